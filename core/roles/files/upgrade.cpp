#include "core/roles/files/upgrade.h"

#include <QFileInfo>

#include "core/base/findings/files.h"
#include "core/link/files/unit_folders.h"
#include "core/roles/files/file_role.h"
#include "core/roles/sc/sc_role.h"
#include "core/writes/actions.h"

namespace fsuscope {
namespace {

void askVersion(Session& session, bool loginIsFresh, std::function<void(QString)> done) {
    if (!session.find<ScRole>()) return done({});
    const binterface::Dialect* dialect = dialectOf(session);
    if (dialect && !dialect->field(binterface::Operation::ReadLoginInfo, true, Role::Version))
        return done(loginIsFresh ? session.unit().facts.text(Role::Version) : QString());
    scOf(session).client().send(
        {binterface::Operation::ReadLoginInfo}, &session,
        [&session, loginIsFresh, done = std::move(done)](const UnitReply& reply) {
            const QString told = reply.content.header.text(Role::Version);
            done(told.isEmpty() && loginIsFresh ? session.unit().facts.text(Role::Version) : told);
        });
}

}  // namespace

void reviewUpgrade(Session& session, const QString& local, WriteDone done) {
    session.writes().review(remote::upload(local, QFileInfo(local).fileName().toUtf8(), true), std::move(done));
}

void uploadUpgrade(Session& session, const QString& local, Consent consent, TransferQueue::Done done) {
    using Folder = std::pair<RemotePath, std::vector<RemoteEntry>>;
    const binterface::Dialect* dialect = dialectOf(session);
    filesOf(session).browse<Folder>(
        [toRoot = dialect && !dialect->traits().unitFolders](FileLink& link) {
            return (toRoot ? FileResult<RemotePath>("/") : findUnitFolder(link, UnitFolder::Upgrade))
                .and_then([&](const RemotePath& path) {
                    return link.list(path).map([&](std::vector<RemoteEntry> entries) {
                        return Folder{path, std::move(entries)};
                    });
                });
        },
        [&session, local, consent, done = std::move(done)](const FileResult<Folder>& folder) {
            if (!folder)
                return done(
                    {.kind = Transfer::Kind::Upload, .state = Transfer::State::Failed, .problem = folder.error()});
            const QByteArray name = QFileInfo(local).fileName().toUtf8();
            QStringList others;
            for (const RemoteEntry& entry : folder->second) {
                if (entry.name != name && !entry.unfinished() && !entry.directory) others << entry.shownName();
            }
            session.role<FileRole>().writer().queue(
                remote::upload(local, joinPath(folder->first, name), true), consent, [=](Transfer transfer) {
                    if (!others.isEmpty())
                        transfer.notes.push_back(makeFinding(finding::kFilesOtherUpgrades, {others.join(", ")}));
                    done(std::move(transfer));
                });
        });
}

void readVersion(Session& session, std::function<void(QString)> done) {
    askVersion(session, true, std::move(done));
}

Finding Restarted::outcome() const {
    if (reboot.problem) return *reboot.problem;
    if (!returned())
        return reboot.plan.front().notes.empty() ? makeFinding(finding::kFilesVersionUnread)
                                                 : reboot.plan.front().notes.back();
    if (after.isEmpty() || before.isEmpty()) return makeFinding(finding::kFilesVersionUnread);
    return makeFinding(after == before ? finding::kFilesSameVersion : finding::kFilesUpgraded, {before, after});
}

ChangeState Restarted::state() const {
    if (!returned())
        return reboot.problem || reboot.plan.front().state == ChangeState::Refused ? ChangeState::Refused
                                                                                   : ChangeState::Unknown;
    if (before.isEmpty() && after.isEmpty()) return ChangeState::Accepted;
    if (before.isEmpty() || after.isEmpty()) return ChangeState::Unknown;
    return after == before ? ChangeState::Mismatch : ChangeState::Verified;
}

Write restartAfter(const Transfer& upgrade) {
    Change reboot = actions::reboot();
    if (const Finding* others = findFinding(upgrade.notes, finding::kFilesOtherUpgrades)) reboot.notes = {*others};
    return {{reboot}};
}

void restartForUpgrade(Session& session, const Write& reviewed, const WriteOptions& options,
                       std::function<void(Restarted)> done) {
    readVersion(session, [&session, reviewed, options, done = std::move(done)](const QString& before) {
        session.writes().apply(reviewed, options, [=, &session, logins = session.tracker().logins()](Write reboot) {
            Restarted restarted{before, {}, std::move(reboot)};
            if (!restarted.returned()) return done(restarted);
            askVersion(session, session.tracker().logins() > logins, [=, &session](const QString& after) mutable {
                restarted.after = after;
                session.recorder().record({.findings = {restarted.outcome()}, .quiet = true});
                done(restarted);
            });
        });
    });
}

}  // namespace fsuscope
