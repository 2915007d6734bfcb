#pragma once

#include "core/store/session_reader.h"

#include <QTemporaryDir>

namespace fsuscope::cli {

/// Opens it, and puts its zone in force for what the command prints.
Result<std::shared_ptr<SessionReader>> openSession(const QString& path);

/// A folder for sessions that the user did not ask to keep.
class Scratch {
public:
    QString newSession() { return folder_.filePath(QString::number(++count_) + ".fsus"); }
    /// A session as it is. A capture or a log is read into one: `keepAs`, or else one that goes with this folder.
    Result<QString> sessionOf(const QString& file, const QString& unitId = {}, const QString& keepAs = {});
    Result<std::shared_ptr<SessionReader>> open(const QString& file) { return sessionOf(file).and_then(openSession); }

private:
    QTemporaryDir folder_;
    int count_ = 0;
};

}  // namespace fsuscope::cli
