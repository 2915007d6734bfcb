#include <QDir>
#include <algorithm>

#include "app/cli/job.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/commission/jobs/job_summary.h"

namespace fsuscope::cli {
namespace {

struct JobSummaryArguments {
    QString folder{};
    QString out{};
};

sheet::Row overviewRowOf(const commission::SiteStanding& standing) {
    const ZoneScope scope(standing.zone());
    return {siteStateLabel(standing.state), standing.site.name, standing.site.unitId,
            standing.lastVisit == 0 ? QString("-") : formatInstant(standing.lastVisit),
            standing.visits.empty() ? QString("-") : QString::number(openDefects(standing.defects).size())};
}

/// A row for each site, then why some have not passed, then the count.
void printOverview(const std::vector<commission::SiteStanding>& standings) {
    using enum commission::SiteState;
    std::vector<sheet::Row> rows;
    std::ranges::transform(standings, std::back_inserter(rows), overviewRowOf);
    Output::table({Tr::tr("State"), Tr::tr("Site"), "FSUID", Tr::tr("Last visit"), Tr::tr("Open defects")}, rows);
    for (const commission::SiteStanding& standing : standings) {
        if (standing.state == Passed || standing.text.isEmpty()) continue;
        Output::line(QString());
        Output::line(standing.site.name + "  " + standing.site.unitId);
        printSiteDetails(standing);
    }
    Output::line(QString());
    const auto passed = std::ranges::count(standings, Passed, &commission::SiteStanding::state);
    Output::line(Tr::tr("Sites that passed: %1 of %2.").arg(passed).arg(standings.size()));
}

int summariseJob(const JobSummaryArguments& a, const Output& output) {
    const auto job = commission::JobFolder::open(a.folder);
    if (!job) return Output::fail(BadUsage, job.error());
    if (const auto named = a.out.isEmpty() ? Result<>() : checkSummaryName(*job, a.out); !named)
        return Output::fail(BadUsage, named.error());
    std::vector<commission::SiteStanding> standings;
    bool whole = true;
    for (const commission::JobSite& site : job->sites()) {
        const commission::SiteStanding& standing = standings.emplace_back(standingOf(*job, site));
        if (output.json()) Output::line(siteRecord(standing));
        whole = whole && standing.problems.isEmpty();
    }
    if (!output.json()) printOverview(standings);
    if (const QStringList left = job->unlistedUnits(); !left.isEmpty())
        Output::say(
            Tr::tr("These units have left the site list, and their sessions are kept: %1").arg(listOfUnits(left)));
    if (!a.out.isEmpty()) {
        if (const auto saved = saveJobSummary(*job, standings, a.out); !saved)
            return Output::fail(BadUsage, saved.error());
        Output::say(Tr::tr("Saved %1").arg(QDir::toNativeSeparators(a.out)));
    }
    return whole ? Done : Output::fail(Refused, Tr::tr("Some of the job's files could not be read."));
}

}  // namespace

Command jobSummaryCommand() {
    const auto a = std::make_shared<JobSummaryArguments>();
    return {
        "job summary",
        Tr::tr("Show how each site stands, with nothing sent"),
        {jobFolderOption(&a->folder), {"--out", &a->out, "FILE", Tr::tr("Write the summary as .xlsx, .pdf or .html")}},
        [a](Output& output) { return summariseJob(*a, output); }};
}

}  // namespace fsuscope::cli
