#include <QDir>

#include "app/cli/job.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/commission/jobs/added_sessions.h"

namespace fsuscope::cli {
namespace {

using namespace commission;

struct JobContentArguments {
    QString folder{};
    QString sites{};
    JobFields fields{};
    std::map<JobFile, QString> files{};
    QStringList sitePoints{};
    QStringList dropped{};

    std::vector<Option> options(bool isNew) {
        return {
            jobFolderOption(&folder),
            {"--sites", &sites, "TABLE", Tr::tr("The site list: Name, FSUID, and if known Address, Dialect and User"),
             isNew},
            {"--template", &files[JobFile::Template], "TABLE", Tr::tr("The operator's thresholds, to compare with")},
            {"--points", &files[JobFile::Points], "TABLE", Tr::tr("The design's point list, for every site")},
            {"--site-points", &sitePoints, "FSUID=TABLE", Tr::tr("One site's own point list; may be repeated")},
            {"--project", &fields.project, "NAME", Tr::tr("The project's name, for the report")},
            {"--contractor", &fields.contractor, "NAME", Tr::tr("The contractor, for the report")},
            {"--operator", &fields.operatorName, "NAME", Tr::tr("The operator, for the report")},
            {"--engineer", &fields.engineer, "NAME", Tr::tr("The engineer's name, for the report")},
            {"--logo", &files[JobFile::Logo], "FILE", Tr::tr("A picture for the report's first page")},
            {"--form", &files[JobFile::Form], "FILE", Tr::tr("The operator's form, to fill in for each site")}};
    }

    Result<JobChange> change() const {
        JobChange change;
        const auto field = [&](const char* name, const QString& value) {
            return value.isEmpty() && !dropped.contains(name) ? std::nullopt : std::optional(value);
        };
        change.project = field("project", fields.project);
        change.contractor = field("contractor", fields.contractor);
        change.operatorName = field("operator", fields.operatorName);
        change.engineer = field("engineer", fields.engineer);
        for (const auto& [kind, path] : files) {
            if (!path.isEmpty() || dropped.contains(jobFileKey(kind))) change.files[kind] = path;
        }
        for (const QString& given : sitePoints) {
            if (!given.contains('=')) return failure(Tr::tr("\"%1\" is not of the form FSUID=TABLE.").arg(given));
            change.sitePoints[given.section('=', 0, 0)] = given.section('=', 1);
        }
        if (sites.isEmpty()) return change;
        return readSiteList(sites).map([&](SiteList list) {
            std::ranges::for_each(list.notes, Output::say);
            change.sites = std::move(list.sites);
            return change;
        });
    }
};

int printJob(const Result<JobFolder>& job, const Output& output) {
    if (!job) return Output::fail(BadUsage, job.error());
    const QString folder = QDir::toNativeSeparators(job->path());
    const QStringList left = job->unlistedUnits();
    output.result(JsonRecord("job")
                      .text("folder", folder)
                      .text("name", job->name())
                      .integer("sites", std::ssize(job->sites()))
                      .text("template", job->fileName(JobFile::Template))
                      .text("points", job->fileName(JobFile::Points))
                      .texts("unlisted", left),
                  Tr::tr("The job is in %1. Sites: %2").arg(folder, QString::number(job->sites().size())));
    if (!left.isEmpty())
        Output::say(
            Tr::tr("These units have left the site list, and their sessions are kept: %1").arg(listOfUnits(left)));
    return Done;
}

int makeJob(const JobContentArguments& a, const Output& output) {
    if (a.sites.isEmpty()) return Output::fail(BadUsage, Tr::tr("%1 needs a value").arg("--sites"));
    return printJob(a.change().and_then(std::bind_front(JobFolder::create, a.folder)), output);
}

int changeJob(const JobContentArguments& a, const Output& output) {
    return printJob(JobFolder::open(a.folder).and_then([&](JobFolder job) {
        return a.change().and_then([&](const JobChange& change) { return job.change(change); }).map([&] {
            return job;
        });
    }),
                    output);
}

int addToJob(const QString& folder, const QStringList& paths, const Output& output) {
    const auto job = JobFolder::open(folder);
    if (!job) return Output::fail(BadUsage, job.error());
    int code = Done;
    for (const AddedSession& each : addSessions(*job, paths)) {
        output.result(JsonRecord("added")
                          .text("file", QDir::toNativeSeparators(each.source))
                          .text("unit", each.unitId)
                          .text("outcome", each.outcomeName())
                          .text("session", QDir::toNativeSeparators(each.session))
                          .text("text", each.text),
                      each.text);
        if (each.outcome == AddedSession::Outcome::NotListed) code = std::max<int>(code, Refused);
        if (each.outcome == AddedSession::Outcome::Failed) code = BadUsage;
    }
    return code;
}

}  // namespace

Command jobNewCommand() {
    const auto a = std::make_shared<JobContentArguments>();
    return {"job new", Tr::tr("Make a job from a site list"), a->options(true),
            [a](Output& output) { return makeJob(*a, output); }};
}

Command jobSetCommand() {
    const auto a = std::make_shared<JobContentArguments>();
    std::vector<Option> options = a->options(false);
    options.push_back({"--drop",
                       &a->dropped,
                       "",
                       Tr::tr("Take this out of the job; may be repeated"),
                       false,
                       {"template", "points", "logo", "form", "project", "contractor", "operator", "engineer"}});
    return {"job set", Tr::tr("Change a job's site list, tables or report fields"), options,
            [a](Output& output) { return changeJob(*a, output); }};
}

Command jobAddCommand() {
    const auto folder = std::make_shared<QString>();
    const auto paths = std::make_shared<QStringList>();
    return {"job add",
            Tr::tr("Add a colleague's sessions to the sites that have their FSUIDs"),
            {jobFolderOption(folder.get()),
             {"sessions", paths.get(), "SESSION", Tr::tr("Sessions, or folders to search for them"), true}},
            [=](Output& output) { return addToJob(*folder, *paths, output); }};
}

}  // namespace fsuscope::cli
