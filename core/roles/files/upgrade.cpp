#include "core/roles/files/upgrade.h"

#include <QFileInfo>

#include "core/base/findings/files.h"
#include "core/link/files/unit_folders.h"
#include "core/writes/actions.h"

namespace fsuscope {
namespace {

void askVersion(MiniSc& sc, bool loginIsFresh, std::function<void(QString)> done) {
    const binterface::Dialect* dialect = sc.status().format.dialect;
    if (dialect && !dialect->field(binterface::Operation::ReadLoginInfo, true, Role::Version))
        return done(loginIsFresh ? sc.unit().facts.text(Role::Version) : QString());
    sc.client().send({binterface::Operation::ReadLoginInfo}, &sc,
                     [&sc, loginIsFresh, done = std::move(done)](const UnitReply& reply) {
                         const QString told = reply.content.header.text(Role::Version);
                         done(told.isEmpty() && loginIsFresh ? sc.unit().facts.text(Role::Version) : told);
                     });
}

}  // namespace

void reviewUpgrade(MiniSc& sc, const QString& local, WriteDone done) {
    sc.writes().review(remote::upload(local, QFileInfo(local).fileName().toUtf8(), true), std::move(done));
}

void uploadUpgrade(MiniSc& sc, const QString& local, Consent consent, TransferQueue::Done done) {
    using Folder = std::pair<RemotePath, std::vector<RemoteEntry>>;
    const binterface::Dialect* dialect = sc.status().format.dialect;
    sc.files().browse<Folder>(
        [toRoot = dialect && !dialect->traits().unitFolders](FileLink& link) {
            return (toRoot ? FileResult<RemotePath>("/") : findUnitFolder(link, UnitFolder::Upgrade))
                .and_then([&](const RemotePath& path) {
                    return link.list(path).map([&](std::vector<RemoteEntry> entries) {
                        return Folder{path, std::move(entries)};
                    });
                });
        },
        [&sc, local, consent, done = std::move(done)](const FileResult<Folder>& folder) {
            if (!folder)
                return done(
                    {.kind = Transfer::Kind::Upload, .state = Transfer::State::Failed, .problem = folder.error()});
            const QByteArray name = QFileInfo(local).fileName().toUtf8();
            QStringList others;
            for (const RemoteEntry& entry : folder->second) {
                if (entry.name != name && !entry.unfinished() && !entry.directory) others << entry.shownName();
            }
            sc.fileWriter().queue(
                remote::upload(local, joinPath(folder->first, name), true), consent, [=](Transfer transfer) {
                    if (!others.isEmpty())
                        transfer.notes.push_back(makeFinding(finding::kFilesOtherUpgrades, {others.join(", ")}));
                    done(std::move(transfer));
                });
        });
}

void readVersion(MiniSc& sc, std::function<void(QString)> done) {
    askVersion(sc, true, std::move(done));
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

void restartForUpgrade(MiniSc& sc, const Write& reviewed, const WriteOptions& options,
                       std::function<void(Restarted)> done) {
    readVersion(sc, [&sc, reviewed, options, done = std::move(done)](const QString& before) {
        sc.writes().apply(reviewed, options, [=, &sc, logins = sc.tracker().logins()](Write reboot) {
            Restarted restarted{before, {}, std::move(reboot)};
            if (!restarted.returned()) return done(restarted);
            askVersion(sc, sc.tracker().logins() > logins, [=, &sc](const QString& after) mutable {
                restarted.after = after;
                sc.recorder().record({.findings = {restarted.outcome()}, .quiet = true});
                done(restarted);
            });
        });
    });
}

}  // namespace fsuscope
