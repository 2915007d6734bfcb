#include "app/cli/file_arguments.h"

#include <QCoreApplication>
#include <QDir>
#include <array>

#include "app/cli/records.h"
#include "core/base/findings/files.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/files/file_role.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::cli {
namespace {

constexpr int kProgressEveryMs = 2000;

void showProgress(Session& session) {
    QObject::connect(&filesOf(session).queue(), &TransferQueue::changed, &session,
                     [next = QDeadlineTimer(kProgressEveryMs)](const std::vector<Transfer>& all) mutable {
                         if (all.empty() || all.back().ended() || !next.hasExpired()) return;
                         next.setRemainingTime(kProgressEveryMs);
                         Output::say(formatSize(all.back().bytes) + " / " + formatSize(all.back().totalBytes));
                     });
}

}  // namespace

std::vector<Option> FileArguments::fileOptions() {
    return {{"--accept-host-key", &acceptHostKey, "", Tr::tr("Pin the host key, if none is known yet")},
            {"--key", &keyFile, "FILE", Tr::tr("Log in with this private key")},
            {"--active", &activeFtp, "", Tr::tr("Use active FTP")}};
}

Result<FileUrl> FileArguments::fileUrl() const {
    return chosenProfile().and_then([&](const Profile& chosen) {
        const FileSettings& saved = chosen.files;
        return (filesUrl.isEmpty() ? Result<FileUrl>(FileUrl{saved}) : parseFileUrl(filesUrl)).map([&](FileUrl url) {
            url.settings.keyFile = keyFile.isEmpty() ? saved.keyFile : keyFile;
            url.settings.oldAlgorithms = profile.oldTls || saved.oldAlgorithms;
            url.settings.activeFtp = activeFtp || saved.activeFtp;
            return url;
        });
    });
}

void endWith(const Finding& problem, Output& output) {
    output.finding(problem);
    if (output.json() && problem.severity() != Severity::Error) Output::say(problem.text());
    for (const auto& [id, option] : {std::pair<FindingId, QString>(finding::kFilesHostKeyNew, "--accept-host-key"),
                                     {finding::kFilesHostKeyChanged, "--unit-replaced"},
                                     {finding::kFilesOldAlgorithms, "--old-algorithms"}}) {
        if (problem.id == id) Output::say(Tr::tr("To go on, add %1.").arg(option));
    }
    const bool usage = problem.id.isAnyOf({finding::kFilesLocal, finding::kFilesBadKey, finding::kFilesNoAddress,
                                           finding::kFilesNoAccount, finding::kFilesBadName});
    QCoreApplication::exit(usage ? BadUsage : isLinkFault(problem) ? NoAnswer : exitCodeOf({.problem = problem}));
}

void openFiles(Session& session, const FileArguments& arguments, const FileSettings& settings, Output& output,
               std::function<void()> then) {
    const bool canAskUnit = dialectOf(session) != nullptr;
    const auto password = passwordFor(settings, canAskUnit);
    if (!password && !canAskUnit && settings.keyFile.isEmpty() && !settings.user.isEmpty())
        Output::say(Tr::tr("FSUSCOPE_FILES_PASSWORD is not set, so an empty password is tried."));
    showProgress(session);
    filesOf(session).useOneConnection();
    const auto opened = [&output, then = std::move(then)](const FileResult<>& outcome) {
        outcome ? then() : endWith(outcome.error(), output);
    };
    filesOf(session).open(settings, password, [=, &session, &arguments](const FileResult<>& outcome) {
        const FindingId id = outcome ? FindingId() : outcome.error().id;
        const bool trusted = id == finding::kFilesHostKeyNew
                                 ? arguments.acceptHostKey || arguments.unitReplaced
                                 : id == finding::kFilesHostKeyChanged && arguments.unitReplaced;
        if (!trusted) return opened(outcome);
        if (const auto pinned = filesOf(session).trustHostKey(); !pinned)
            return opened(fileFault(finding::kFilesLocal, {pinned.error()}));
        Output::say(Tr::tr("Pinned the host key %1").arg(outcome.error().arguments.first()));
        filesOf(session).open(settings, password, opened);
    });
}

bool report(const Transfer& transfer, Output& output) {
    for (const Finding& finding : transfer.notes) output.finding(finding);
    constexpr std::array kKinds{"download", "upload", "fill-gaps", "bundle"};
    const QString local = QDir::toNativeSeparators(transfer.local);
    const JsonRecord record = JsonRecord("transfer")
                                  .text("kind", kKinds.at(static_cast<size_t>(transfer.kind)))
                                  .text("remote", transfer.remote)
                                  .text("local", local)
                                  .text("state", transfer.stateName())
                                  .integer("files", transfer.files)
                                  .integer("bytes", transfer.bytes)
                                  .integer("resumed", transfer.resumedBytes);
    output.result(
        record, Tr::tr("%1: %2").arg(transfer.stateLabel(),
                                     QStringList{transfer.remote, local, transfer.amountText()}.join("  ").trimmed()));
    if (transfer.problem) endWith(*transfer.problem, output);
    return !transfer.problem;
}

void printLastChange(const Site& site, const Output& output) {
    if (site.journal().empty()) return;
    const Change& change = site.journal().back();
    output.result(changeRecord(site, change), QStringList{stateLabel(change.state), subjectLabel(change.subject),
                                                          change.before.value_or(QString()), change.after}
                                                  .join("  ")
                                                  .trimmed());
}

std::optional<QString> passwordFor(const FileSettings& settings, bool canAskUnit) {
    if (settings.user.isEmpty()) return std::nullopt;
    if (qEnvironmentVariableIsSet("FSUSCOPE_FILES_PASSWORD")) return qEnvironmentVariable("FSUSCOPE_FILES_PASSWORD");
    if (canAskUnit || !settings.keyFile.isEmpty()) return std::nullopt;
    return platform::askSecret(Tr::tr("The password of %1: ").arg(settings.user));
}

}  // namespace fsuscope::cli
