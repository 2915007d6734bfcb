#include "core/commission/jobs/job_check.h"

#include <QTimer>

#include "app/cli/event_loop.h"
#include "app/cli/job.h"
#include "app/cli/unit_arguments.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::cli {
namespace {

using namespace commission;

struct JobCheckArguments {
    QString folder{};
    JobCheckOptions check{};
    double timeoutSeconds = 15;
    double limitSeconds = 600;
    bool askEach = false;
};

std::optional<QString> fromEnvironment(const QString& name) {
    const QByteArray key = name.toUtf8();
    return qEnvironmentVariableIsSet(key) ? std::optional(qEnvironmentVariable(key)) : std::nullopt;
}

std::optional<QString> ownPassword(const JobSite& site, bool mayAsk) {
    if (const auto set = fromEnvironment("FSUSCOPE_PASSWORD_" + site.unitId); set || !mayAsk) return set;
    const auto typed =
        platform::askSecret(Tr::tr("The password of %1 (%2), or Enter for the job's: ").arg(site.name, site.unitId));
    return typed && !typed->isEmpty() ? typed : std::nullopt;
}

/// All questions are asked before the first site is called.
JobCheckOptions jobCheckOptions(const JobCheckArguments& a, const std::vector<JobSite>& sites) {
    JobCheckOptions options = a.check;
    bool sharesPassword = false;
    for (const JobSite& site : sites) {
        if (!JobCheck::needsPassword(site)) continue;
        const auto own = ownPassword(site, a.askEach);
        if (own) options.sitePasswords[site.unitId] = *own;
        sharesPassword = sharesPassword || !own;
    }
    if (sharesPassword) options.password = passwordFromUser();
    if (sharesPassword && !options.password) Output::say(Tr::tr("No password was given, so requests are not signed."));
    SiteCheckOptions& each = options.each;
    each.dataFolder = platform::dataFolder();
    each.zone = givenZoneName();
    each.timeoutMs = qRound(a.timeoutSeconds * 1000);
    each.limitMs = qRound(a.limitSeconds * 1000);
    each.usualFileService = each.usualFileService || each.filesPort > 0;
    each.filesPassword = fromEnvironment("FSUSCOPE_FILES_PASSWORD");
    return options;
}

/// Prints each site as it ends, and counts those that passed.
class JobCheckPrinter : public QObject {
public:
    JobCheckPrinter(const JobCheck& check, const Output& output) : check_(check), output_(output) {
        connect(&check, &JobCheck::siteEnded, this, &JobCheckPrinter::print);
        connect(&check, &JobCheck::resumed, this, [](Instant began, int checked) {
            Output::say(
                Tr::tr("Going on with the run of %1. Sites that it checked: %2. To check them again, add --restart.")
                    .arg(formatInstant(began))
                    .arg(checked));
        });
    }

    int passed() const { return passed_; }

private:
    void print(const SiteCheck& check, const SiteStanding& standing) {
        passed_ += standing.state == SiteState::Passed ? 1 : 0;
        const QString count = QString("%1/%2  ").arg(check_.progress().done).arg(check_.progress().all);
        if (output_.json()) {
            Output::say(count + singleLine(standing.site.name));
            return Output::line(siteRecord(standing).text("outcome", check.outcomeName()).text("cause", check.cause));
        }
        Output::line(count + siteLine(standing));
        printSiteDetails(standing);
        if (!standing.text.contains(check.cause))
            Output::line("    " + Tr::tr("Not checked this time: %1").arg(check.cause));
    }

    const JobCheck& check_;
    const Output& output_;
    int passed_ = 0;
};

int checkJob(const JobCheckArguments& a, Output& output) {
    const auto job = JobFolder::open(a.folder);
    const auto sites =
        job.and_then([&](const JobFolder& opened) { return JobCheck::chosenSites(opened, a.check.unitIds); });
    if (!sites) return Output::fail(BadUsage, sites.error());
    JobCheck check(*job, jobCheckOptions(a, *sites));
    const JobCheckPrinter printer(check, output);
    QObject::connect(&check, &Job::finished, [] { QCoreApplication::exit(Done); });
    QTimer::singleShot(0, &check, &Job::start);
    runEventLoop(0, NoAnswer);
    check.cancel();
    while (!check.isFinished()) QCoreApplication::exec();
    if (!*check.result()) return Output::fail(BadUsage, check.result()->error());
    if (check.progress().done < std::ssize(*sites))
        return Output::fail(NoAnswer,
                            Tr::tr("The run was cancelled. The same command goes on with the sites that are left."));
    Output::say(Tr::tr("Sites that passed: %1 of %2.").arg(printer.passed()).arg(sites->size()));
    return printer.passed() == std::ssize(*sites) ? Done : Refused;
}

}  // namespace

Command jobCheckCommand() {
    const auto a = std::make_shared<JobCheckArguments>();
    SiteCheckOptions& each = a->check.each;
    return {
        "job check",
        Tr::tr("The read-only acceptance run on each site that has an address"),
        {jobFolderOption(&a->folder),
         {"--id", &a->check.unitIds, "FSUID", Tr::tr("Only this site; may be repeated")},
         {"--parallel",
          &a->check.parallel,
          "N",
          Tr::tr("How many sites at a time (%1)").arg(JobCheckOptions::kUsualParallel),
          false,
          {},
          1,
          JobCheckOptions::kMostParallel},
         {"--restart", &a->check.restart, "", Tr::tr("Begin anew, instead of going on with an interrupted run")},
         {"--ask-each", &a->askEach, "", Tr::tr("Ask for each site's own password")},
         replyTimeoutOption(&a->timeoutSeconds),
         {"--site-limit", &a->limitSeconds, "SECONDS", Tr::tr("How long one site may take (600)"), false, {}, 1, 86400},
         {"--file-service", &each.usualFileService, "",
          Tr::tr("Where the list gives no file service, call the usual port of the site's address")},
         {"--files-port", &each.filesPort, "N", Tr::tr("The same, on this port"), false, {}, 1, 65535},
         {"--accept-host-key", &each.trustsNewHostKeys, "", Tr::tr("Pin the host key, if none is known yet")},
         {"--old-algorithms", &each.oldAlgorithms, "",
          Tr::tr("Allow TLS 1.0 and 1.1; for SFTP, ssh-rsa, SHA-1 key exchange and CBC")}},
        [a](Output& output) { return checkJob(*a, output); }};
}

}  // namespace fsuscope::cli
