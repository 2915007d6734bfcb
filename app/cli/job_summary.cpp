#include "app/cli/job.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/commission/jobs/site_standing.h"

namespace fsuscope::cli {
namespace {

struct JobSummaryArguments {
    QString folder{};
};

void printSiteLines(const commission::SiteStanding& standing) {
    for (const QString& line : siteLine(standing).split('\n')) Output::line(line);
}

int summariseJob(const JobSummaryArguments& a, const Output& output) {
    const auto job = commission::JobFolder::open(a.folder);
    if (!job) return Output::fail(BadUsage, job.error());
    bool whole = true;
    for (const commission::JobSite& site : job->sites()) {
        const commission::SiteStanding standing = standingOf(*job, site);
        output.json() ? Output::line(siteRecord(standing)) : printSiteLines(standing);
        whole = whole && standing.problems.isEmpty();
    }
    if (const QStringList left = job->unlistedUnits(); !left.isEmpty())
        Output::say(
            Tr::tr("These units have left the site list, and their sessions are kept: %1").arg(listOfUnits(left)));
    return whole ? Done : Output::fail(Refused, Tr::tr("Some of the job's files could not be read."));
}

}  // namespace

Command jobSummaryCommand() {
    const auto a = std::make_shared<JobSummaryArguments>();
    return {"job summary",
            Tr::tr("Show how each site stands, with nothing sent"),
            {jobFolderOption(&a->folder)},
            [a](Output& output) { return summariseJob(*a, output); }};
}

}  // namespace fsuscope::cli
