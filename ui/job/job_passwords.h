#pragma once

#include <QHash>

#include "ui/session/services.h"

namespace fsuscope::ui {

/// The passwords of one job: one for all its sites, and some sites' own. They are never in the job's folder.
/// An empty FSUID stands for the whole job.
class JobPasswords : public QObject {
public:
    JobPasswords(const Services& services, QString jobId) : services_(services), jobId_(std::move(jobId)) {}

    /// Reads the keychain where this site's password may be, or with no FSUID where any may be, and then calls `then`.
    void fetch(const QString& unitId, QObject* context, const std::function<void()>& then);

    /// The site's own, or else the job's. For each, the environment counts last, as the command line reads it.
    /// An empty one means that the unit asks for none.
    std::optional<QString> of(const QString& unitId) const;
    bool isInKeychain(const QString& unitId) const { return kept().contains(keyOf(unitId)); }

    /// It holds until the job is closed. `notKept` is called where the keychain was to keep it too, and could not.
    void set(const QString& unitId, const QString& password, bool inKeychain, const std::function<void()>& notKept);
    void forget(const QString& unitId);

private:
    QString keyOf(const QString& unitId) const { return "job/" + jobId_ + (unitId.isEmpty() ? "" : '/' + unitId); }
    /// The settings list the keys that are in use, so that a job of 500 sites does not ask the keychain 500 times.
    QStringList kept() const;
    void noteKept(const QString& unitId, bool isKept);

    const Services& services_;
    QString jobId_;
    QHash<QString, QString> known_;
};

}  // namespace fsuscope::ui
