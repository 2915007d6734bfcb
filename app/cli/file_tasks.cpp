// The commands that need both the unit and its files.

#include <QCoreApplication>
#include <QFileInfo>
#include <QTemporaryDir>

#include "app/cli/file_arguments.h"
#include "app/cli/output.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/roles/files/gap_fill.h"
#include "core/roles/files/support_bundle.h"
#include "core/roles/files/upgrade.h"
#include "core/roles/sc/sc_role.h"
#include "core/store/schema.h"
#include "core/writes/field_rules.h"

namespace fsuscope::cli {
namespace {

struct FileTasksArguments : FileArguments {
    QString file{};
    QString from{};
    QString to{};
    bool reboot = false;
    double waitSeconds = 600;

    std::vector<Option> common() {
        return std::vector<Option>{{"--files", &filesUrl, "URL",
                                    Tr::tr("The file service; by default, as GET_FTP and the dialect say")}} +
               fileOptions() + options();
    }
};

/// The status request gives the unit's clock, which its files' times follow.
int runTask(const FileTasksArguments& arguments, Output& output, const SessionWork& task,
            bool onlyUnitFolders = false) {
    const auto url = arguments.fileUrl();
    if (!url) return Output::fail(BadUsage, url.error());
    return runAgainstUnit(arguments, output, [&](Session& session) {
        scOf(session).client().send({binterface::Operation::ReadStatus}, &session, [&](const UnitReply&) {
            if (onlyUnitFolders && !dialectOf(session)->traits().unitFolders) return task(session);
            openFiles(session, arguments, url->settings, output, [&] { task(session); });
        });
    });
}

TransferQueue::Done endAfter(Output& output) {
    return [&output](const Transfer& transfer) {
        if (report(transfer, output)) QCoreApplication::exit(Done);
    };
}

int fill(const FileTasksArguments& arguments, Output& output) {
    if (arguments.session.isEmpty())
        return Output::fail(BadUsage, Tr::tr("Name the session to fill with --session FILE."));
    const auto from = readTypedTime(arguments.from);
    const auto to = arguments.to.isEmpty() ? WallTime::local(systemNow()) : readTypedTime(arguments.to);
    if (!from || !to) return Output::fail(BadUsage, from ? to.error() : from.error());
    if (*to < *from) return Output::fail(BadUsage, Tr::tr("The time range ends before it begins."));
    return runTask(
        arguments, output,
        [&](Session& session) {
            fillGaps(session, {from->asLocalInstant(), to->asLocalInstant() + 999}, endAfter(output));
        },
        true);
}

int bundle(FileTasksArguments arguments, Output& output) {
    const QTemporaryDir scratch;
    if (arguments.session.isEmpty()) arguments.session = scratch.filePath(QString("unit") + store::kSessionSuffix);
    return runTask(arguments, output, [&](Session& session) {
        scOf(session).settings().read(
            {Subject::Device, Subject::Threshold, Subject::StorageRule, Subject::Control}, {},
            [&](const Fresh&) { saveSupportBundle(session, arguments.file, endAfter(output)); });
    });
}

void printRestart(const Restarted& restarted, const Site& site, Output& output) {
    if (restarted.reboot.hasPlanned()) return QCoreApplication::exit(concludeWrite(restarted.reboot, output));
    printLastChange(site, output);
    const ChangeState state = restarted.state();
    output.result(JsonRecord("upgrade")
                      .text("before", restarted.before)
                      .text("after", restarted.after)
                      .flag("returned", restarted.returned())
                      .text("state", stateName(state)),
                  restarted.outcome().text());
    if (output.json()) output.finding(restarted.outcome());
    QCoreApplication::exit(state == ChangeState::Unknown ? NoAnswer : state >= ChangeState::Refused ? Refused : Done);
}

void sendUpgrade(Session& session, const FileTasksArguments& arguments, Output& output) {
    uploadUpgrade(session, arguments.file, arguments.consent(), [&](const Transfer& transfer) {
        if (transfer.problem && transfer.problem->id == finding::kWriteUnconfirmed)
            return QCoreApplication::exit(concludeWrite({.problem = transfer.problem}, output));
        printLastChange(session.site(), output);
        if (!report(transfer, output)) return;
        if (!arguments.reboot)
            return QCoreApplication::exit(Output::fail(
                Done, Tr::tr("The unit installs it at its next restart. To restart it now, add --reboot.")));
        session.writes().review(restartAfter(transfer), [&](const Write& reviewed) {
            restartForUpgrade(session, reviewed,
                              {.consent = arguments.consent(), .rebootWaitMs = qRound(arguments.waitSeconds * 1000)},
                              [&](const Restarted& restarted) { printRestart(restarted, session.site(), output); });
        });
    });
}

int upgrade(FileTasksArguments arguments, Output& output) {
    if (!QFileInfo(arguments.file).isFile() || QFileInfo(arguments.file).size() == 0)
        return Output::fail(BadUsage, Tr::tr("\"%1\" is not a file to upload.").arg(arguments.file));
    if (!arguments.write) return refuseWithoutWrite();
    if (arguments.session.isEmpty()) arguments.session = journalSession(arguments.profile.unitId);
    return runTask(arguments, output, [&](Session& session) {
        session.lock().setOpen(true);
        reviewUpgrade(session, arguments.file, [&](const Write& reviewed) {
            if (reviewed.problem) return QCoreApplication::exit(concludeWrite(reviewed, output));
            for (const Finding& warning : reviewed.warnings()) output.finding(warning);
            sendUpgrade(session, arguments, output);
        });
    });
}

}  // namespace

std::vector<Command> fileTaskCommands() {
    using Options = std::vector<Option>;
    const auto a = std::make_shared<FileTasksArguments>();
    return {
        {"fill-gaps", Tr::tr("Fetch the unit's stored values for a time range into a session"),
         Options{{"--from", &a->from, "TIME", Tr::tr("From"), true}, {"--to", &a->to, "TIME", Tr::tr("To")}} +
             a->common(),
         [a](Output& output) { return fill(*a, output); }},
        {"bundle", Tr::tr("Save a session with the unit's configuration, logs and recent alarm files"),
         Options{{"--out", &a->file, "FILE", Tr::tr("The zip to write"), true}} + a->common(),
         [a](Output& output) { return bundle(*a, output); }},
        {"upgrade", Tr::tr("Upload an upgrade, verify it, and with --reboot, install it"),
         Options{{"file", &a->file, "FILE", Tr::tr("The upgrade file"), true},
                 {"--write", &a->write, "", Tr::tr("Allow changes to the unit")},
                 {"--reboot", &a->reboot, "", Tr::tr("Restart the unit, and watch it return")},
                 a->confirmOption(),
                 {"--wait", &a->waitSeconds, "SECONDS", Tr::tr("How long to wait for it (600)"), false, {}, 1, 86400}} +
             a->common(),
         [a](Output& output) { return upgrade(*a, output); }}};
}

}  // namespace fsuscope::cli
