#include "ui/session/password_vault.h"

#include <qt6keychain/keychain.h>

namespace fsuscope::ui {
namespace {

/// The job starts once the event loop runs, and deletes itself.
template <typename Job>
Job* startJob(const QString& profile) {
    auto* job = new Job("FSU Scope");
    job->setKey(profile);
    job->start();
    return job;
}

}  // namespace

void PasswordVault::read(const QString& profile, QObject* context, std::function<void(std::optional<QString>)> done) {
    auto* job = startJob<QKeychain::ReadPasswordJob>(profile);
    QObject::connect(job, &QKeychain::Job::finished, context, [job, done = std::move(done)] {
        done(job->error() == QKeychain::NoError ? std::optional(job->textData()) : std::nullopt);
    });
}

void PasswordVault::write(const QString& profile, const QString& password, QObject* context,
                          std::function<void(bool)> done) {
    auto* job = startJob<QKeychain::WritePasswordJob>(profile);
    job->setTextData(password);
    QObject::connect(job, &QKeychain::Job::finished, context,
                     [job, done = std::move(done)] { done(job->error() == QKeychain::NoError); });
}

void PasswordVault::forget(const QString& profile) {
    startJob<QKeychain::DeletePasswordJob>(profile);
}

}  // namespace fsuscope::ui
