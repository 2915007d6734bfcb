#include "app/cli/defects.h"
#include "app/cli/event_loop.h"
#include "app/cli/file_arguments.h"
#include "app/cli/relay_guard.h"
#include "app/cli/site_visit.h"
#include "app/cli/stored_input.h"
#include "app/cli/visit.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/commission/acceptance.h"
#include "core/roles/sc/sc_role.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

#include <QPointer>

namespace fsuscope::cli {
namespace {

using namespace commission;

struct CheckArguments : FileArguments, VisitArguments, ReportArguments {
    QString file{};
    double seconds = 0;
    double handBackSeconds = -1;
    bool provoke = false;
    bool takeNames = false;
};

int judge(const CheckArguments& a, const QString& sessionFile, const Paperwork& paperwork, const Output& output) {
    const auto session = openSession(sessionFile, a.file.isEmpty() ? QString() : a.profile.unitId);
    if (session) sayWhichUnit(**session);
    const auto judged = session.and_then([&](const auto& opened) { return judgeSession(*opened, paperwork); });
    if (!judged) return Output::fail(BadUsage, judged.error());
    const Checks& checks = judged->checks;
    for (const Check& check : checks) printCheck("check", check, output);
    printRemedies(**session, checks, a, a.templateFile.isEmpty() ? sessionFile : a.templateFile, output);
    Output::say(summaryOf(checks));
    printConclusion(judged->conclusion, output);
    if (const auto written = a.writeReports(**session, paperwork, output); !written)
        return Output::fail(BadUsage, written.error());
    if (!a.file.isEmpty() && countOf(checks, Verdict::Skipped) == std::ssize(checks))
        return Output::fail(BadUsage, Tr::tr("Nothing could be checked."));
    return judged->conclusion.result == Conclusion::Result::Failed ? Refused : Done;
}

int judgeStored(const CheckArguments& a, const QString& sessionFile, const Output& output) {
    const auto paperwork = openSession(sessionFile).map([](const auto&) {}).and_then([&] {
        return a.paperworkFor(sessionFile, a.profile.unitId);
    });
    if (!paperwork) return Output::fail(BadUsage, paperwork.error());
    const Entry given{.attachments = paperwork->unsaved,
                      .names = a.takeNames ? std::optional(namesToKeep()) : std::nullopt,
                      .unit = a.profile.unitId};
    const auto kept =
        given.attachments.empty() && !given.names ? Result<>() : amendSession(sessionFile, {&given, 1}, givenZone());
    if (!kept && given.names) return Output::fail(BadUsage, kept.error());
    if (!kept) Output::say(kept.error() + '\n' + Tr::tr("The template and notes count for this run only."));
    return judge(a, sessionFile, paperwork->whole, output);
}

/// Restores a threshold that an earlier run left changed. Without --write, only reports it.
void settleDebt(Session& session, bool write, bool& restoring, const std::function<void()>& then) {
    scOf(session).reach(Priority::User, [&session, write, &restoring, then](const std::optional<UnitReply>& failed) {
        const auto owed = PendingRestores(session.dataFolder()).of(session.unit().id);
        if (!owed) Output::say(owed.error());
        if (!owed || !*owed) return then();
        Output::say((*owed)->text());
        if (!write || failed) {
            Output::say(Tr::tr("To restore it, run check with --write."));
            return then();
        }
        restoring = true;
        restoreThreshold(session, **owed, [then](ChangeState state) {
            Output::say(Tr::tr("Restoring it: %1").arg(stateLabel(state)));
            then();
        });
    });
}

Result<AcceptanceOptions> acceptanceOptions(const CheckArguments& a) {
    if (a.provoke && !a.write) return failure(Tr::tr("--provoke-alarm changes a threshold, so it needs --write."));
    return a.fileUrl().map([&](const FileUrl& url) {
        return AcceptanceOptions{qRound(a.seconds * 1000), url.settings, passwordFor(url.settings, true),
                                 a.acceptHostKey,          a.write,      a.provoke};
    });
}

int runLive(const CheckArguments& a, Scratch& scratch, Output& output) {
    const auto wanted = acceptanceOptions(a);
    auto options = wanted.and_then([&](const auto&) { return a.visitScOptions(a); });
    if (!options) return Output::fail(BadUsage, options.error());
    // What is written, and the alarms that we acknowledge, must stay on record.
    if (options->session.file.isEmpty())
        options->session.file =
            wanted->writes || a.port >= 0 ? journalSession(options->profile.unitId) : scratch.newSession();
    const auto paperwork = a.paperworkFor(options->session.file, {}, options->profile.unitId);
    if (!paperwork) return Output::fail(BadUsage, paperwork.error());
    options->session.attachments = paperwork->unsaved;
    options->poll = a.seconds > 0 || a.port >= 0;
    const Instant began = systemNow();
    const auto opened = openAsSc(*options, a.unitReplaced);
    if (!opened) return Output::fail(BadUsage, opened.error());
    Session& session = **opened;
    session.lock().setOpen(wanted->writes);
    RelayGuard guard(session, output);

    QPointer<Acceptance> run;
    bool restoring = false;
    bool stopping = false;
    const auto begin = [&] {
        restoring = false;
        if (stopping) return QCoreApplication::exit();
        session.lock().setOpen(wanted->writes);
        run = &session.start(std::make_unique<Acceptance>(session, *wanted));
        QObject::connect(run, &Job::progressed, [](const JobProgress& now) {
            Output::say(QString("%1/%2  %3").arg(now.done + 1).arg(now.all).arg(now.doing));
        });
        run->whenFinished(run, [](bool answered) { QCoreApplication::exit(answered ? Done : NoAnswer); });
    };
    a.whenThere(session, output, [&] {
        scOf(session).client().contact().url.isEmpty() ? begin()
                                                       : settleDebt(session, wanted->writes, restoring, begin);
    });
    constexpr int kInterrupted = -1;
    int code = runEventLoop(0, kInterrupted);
    stopping = true;
    if (code == kInterrupted && ((run && !run->isFinished()) || restoring)) {
        if (run) run->cancel();
        QCoreApplication::exec();  // Waits for a threshold to be restored, despite signals or failed output.
    }
    guard.handBack(a.handBackSeconds);
    const auto stopped = session.close();
    printHandBack(session);
    if (!stopped) return Output::fail(Refused, stopped.error());
    settleVisitDefects(options->session.file, session.unit().id, began, output);
    const bool refused =
        code == NoAnswer && !scOf(session).status().caller.isEmpty() && !scOf(session).status().loggedIn;
    const int judged = judge(a, options->session.file, paperwork->whole, output);
    if (judged != BadUsage) noteReports(options->session.file, a.files);
    if (code == kInterrupted) return Output::fail(NoAnswer, Tr::tr("The run was cancelled."));
    return code == NoAnswer && !refused ? Output::fail(NoAnswer, Tr::tr("The unit never answered.")) : judged;
}

int run(const CheckArguments& a, Output& output) {
    if (const auto checked = a.checkReports(); !checked) return Output::fail(BadUsage, checked.error());
    Scratch scratch;
    if (a.file.isEmpty()) return runLive(a, scratch, output);
    if (!a.profile.url.isEmpty() || a.port >= 0 || a.write)
        return Output::fail(BadUsage, Tr::tr("Give a file or a unit, not both."));
    const auto session = scratch.sessionOf(a.file, a.profile.unitId, a.session);
    return session ? judgeStored(a, *session, output) : Output::fail(BadUsage, session.error());
}

}  // namespace

Command checkCommand() {
    const auto a = std::make_shared<CheckArguments>();
    const std::vector<Option> own{
        {"file", &a->file, "FILE", Tr::tr("A session or a capture, in place of a unit")},
        {"--for",
         &a->seconds,
         "SECONDS",
         Tr::tr("Go on watching, for the checks that need it; 360 is enough for all"),
         false,
         {},
         0.001,
         86400},
        {"--files", &a->filesUrl, "URL",
         Tr::tr("The file service, where it is not the usual port and GET_FTP's account")},
        {"--write", &a->write, "", Tr::tr("Also change a threshold and restore it")},
        {"--provoke-alarm", &a->provoke, "",
         Tr::tr("With --write, also raise a real alarm by its threshold, and time it")},
        {"--take-names", &a->takeNames, "", Tr::tr("Give a stored session this computer's imported names")},
        handBackOption(a->handBackSeconds),
        a->pollOption()};
    return {"check", Tr::tr("The acceptance run: say whether the site is right"),
            own + a->reportOptions() + a->visitOptions(*a) + a->fileOptions() + a->options(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
