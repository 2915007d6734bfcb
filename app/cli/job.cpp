#include "app/cli/job.h"

#include <QDir>

#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/commission/jobs/site_standing.h"

namespace fsuscope::cli {

std::vector<Command> jobCommands() {
    std::vector<Command> all;
    all.push_back({"job", Tr::tr("Work on a job of many sites"), {}, {}});
    all.push_back(jobNewCommand());
    all.push_back(jobSetCommand());
    all.push_back(jobAddCommand());
    all.push_back(jobCheckCommand());
    all.push_back(jobSummaryCommand());
    all.push_back(jobHandOverCommand());
    return all;
}

Option jobFolderOption(QString* folder) {
    return {"folder", folder, "FOLDER", Tr::tr("The job's folder"), true};
}

JsonRecord siteRecord(const commission::SiteStanding& standing) {
    const ZoneScope scope(standing.zone());
    const auto orNull = [](const QString& text) { return text.isEmpty() ? sheet::Cell() : sheet::Cell(text); };
    const auto timeOf = [&](Instant at) { return orNull(at == 0 ? QString() : formatInstant(at)); };
    return JsonRecord("site")
        .text("name", standing.site.name)
        .text("unit", standing.site.unitId)
        .text("state", siteStateName(standing.state))
        .texts("failed", standing.failedIds())
        .cell("session", orNull(QDir::toNativeSeparators(standing.session)))
        .cell("address", orNull(standing.site.url))
        .text("last_result", siteStateName(standing.lastResult))
        .cell("last_visit", timeOf(standing.lastVisit))
        .cell("last_try", timeOf(standing.lastTry))
        .integer("open_defects", std::ssize(openDefects(standing.defects)))
        .integer("sessions", std::ssize(standing.visits))
        .text("text", standing.text)
        .texts("problems", standing.problems);
}

QString siteLine(const commission::SiteStanding& standing) {
    const ZoneScope scope(standing.zone());
    QStringList parts{'[' + siteStateLabel(standing.state) + ']', standing.site.name, standing.site.unitId};
    if (standing.lastVisit != 0) parts << formatInstant(standing.lastVisit);
    if (const auto open = openDefects(standing.defects).size(); open > 0) parts << Tr::tr("Open defects: %1").arg(open);
    return parts.join("  ");
}

void printSiteDetails(const commission::SiteStanding& standing) {
    Output::paragraph(standing.text);
    for (const commission::Check& check : standing.failed)
        Output::paragraph('[' + check.label() + "] " + check.title + " (" + check.id + ')');
}

}  // namespace fsuscope::cli
