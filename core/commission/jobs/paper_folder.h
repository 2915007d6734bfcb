#pragma once

#include <QDir>
#include <QJsonObject>
#include <QLockFile>
#include <memory>

#include "core/base/result.h"

namespace fsuscope::commission {

/// The folder that a hand-over goes to. Papers are drafted out of sight, and put in place at the end. It remembers the
/// digest of each, so the next hand-over can tell its own stale files from those that a person has added or changed.
/// All names are relative to the folder.
class PaperFolder {
public:
    static Result<std::unique_ptr<PaperFolder>> open(const QString& path, const QString& jobId);
    /// Removes the drafts that are left.
    ~PaperFolder();
    Q_DISABLE_COPY_MOVE(PaperFolder)

    QString pathOf(const QString& name) const { return folder_.filePath(name); }
    /// Where to write the file that is to have that name.
    QString draftOf(const QString& name) const;
    /// A sentence about a draft, as if it were about the file itself.
    static QString withoutDrafts(QString sentence);

    /// Takes the earlier hand-over away, and gives a sentence for each file that has to stay. A file is deleted only
    /// if it is as this job wrote it, and the new hand-over is `whole` or has a draft for it. The others are set aside.
    QStringList retireEarlier(bool whole);
    /// Puts a draft in its place. What is in the way is set aside.
    Result<> publish(const QString& name);
    /// Notes these drafts for the next hand-over. Call it before publish(), so that a kill leaves no file unaccounted
    /// for.
    Result<> remember(const QStringList& names);

    /// Where files have been set aside, or empty.
    QString asideFolder() const { return aside_.isEmpty() ? aside_ : pathOf(aside_); }

private:
    PaperFolder(const QString& path, QString jobId);

    bool holds(const QString& name) const;
    Result<> retire(const QString& name, bool whole);
    Result<> setAside(const QString& name);

    QDir folder_;
    QString jobId_;
    QLockFile lock_;
    QJsonObject digests_;  ///< By name.
    bool sameJob_ = false;
    QString aside_;
};

}  // namespace fsuscope::commission
