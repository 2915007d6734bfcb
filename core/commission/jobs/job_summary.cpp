#include "core/commission/jobs/job_summary.h"

#include <QImage>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/jobs/job_papers.h"
#include "core/commission/jobs/shared_faults.h"
#include "core/commission/report/report.h"

namespace fsuscope::commission {
namespace {

using SummedSites = std::vector<SiteStanding>;

constexpr size_t kMostSitesNamed = 30;

bool isSimulatedStanding(const SiteStanding& standing) {
    return std::ranges::any_of(standing.visits, &SiteVisit::simulated);
}

qsizetype openDefectsAt(const SiteStanding& standing) {
    return std::ranges::count_if(standing.defects, &Defect::isOpen);
}

QString titleWithId(const QString& title, const QString& id) {
    return id.isEmpty() ? title : title + " (" + id + ')';
}

QString summaryRemarks(const SiteStanding& standing) {
    QStringList lines{isSimulatedStanding(standing) ? Tr::tr("SIMULATED SITE") : QString(), standing.text};
    for (const QString& problem : standing.problems) {
        if (!standing.text.contains(problem)) lines << problem;
    }
    lines.removeAll(QString());
    return lines.join('\n');
}

sheet::Row summaryRow(const SiteStanding& standing) {
    const ZoneScope zone(standing.zone());
    QStringList failed;
    for (const Check& check : standing.failed) failed << titleWithId(check.title, check.id);
    const qsizetype open = openDefectsAt(standing);
    const bool seen = standing.lastVisit != 0;
    return {siteStateLabel(standing.state), standing.site.name, standing.site.unitId,
            seen ? formatInstant(standing.lastVisit).chopped(3) : QString(),
            // Nobody has seen that an unvisited site has none.
            seen || open > 0 ? sheet::Cell(static_cast<double>(open)) : sheet::Cell(), failed.join('\n'),
            summaryRemarks(standing)};
}

Section summedSites(const SummedSites& standings) {
    Section section{{Tr::tr("Sites"),
                     {Tr::tr("State"), Tr::tr("Site"), "FSUID", Tr::tr("Last visit"), Tr::tr("Open defects"),
                      Tr::tr("Failed checks"), Tr::tr("Remarks")},
                     {10, 15, 13, 13, 7, 18, 24}}};
    for (const SiteStanding& standing : standings) {
        section.rows.push_back(summaryRow(standing));
        section.tones.push_back(toneOf(standing.state));
    }
    return section;
}

Section summedDefects(const SummedSites& standings) {
    Section section{{Tr::tr("Defects"),
                     {Tr::tr("State"), Tr::tr("Site"), "FSUID", Tr::tr("Defect"), Tr::tr("Found on"), Tr::tr("Owner"),
                      Tr::tr("Due by"), Tr::tr("Remarks")},
                     {7, 13, 13, 29, 9, 8, 9, 12}}};
    for (const bool open : {true, false}) {
        for (const SiteStanding& standing : standings) {
            const ZoneScope zone(standing.zone());
            for (const Defect& defect : standing.defects) {
                if (defect.isOpen() != open) continue;
                section.rows.push_back({defect.stateLabel(), standing.site.name, standing.site.unitId,
                                        QString(defect.title() + '\n' + defect.text()).trimmed(), defect.foundText(),
                                        defect.owner.value, defect.dueText(), defect.note.value});
                section.tones.push_back(defect.tone());
            }
        }
    }
    if (section.rows.empty()) section.lead = Tr::tr("No defect has been recorded.");
    return section;
}

QString namesOfSites(const std::vector<JobSite>& sites) {
    QStringList names;
    for (size_t i = 0; i < std::min(sites.size(), kMostSitesNamed); ++i) names << sites[i].name;
    const QString listed = names.join(currentLanguage() == Language::Chinese ? "、" : ", ");
    return sites.size() > kMostSitesNamed
               ? Tr::tr("%1 and %2 more").arg(listed, QString::number(sites.size() - kMostSitesNamed))
               : listed;
}

Section summedFaults(const SummedSites& standings) {
    Section section{
        {Tr::tr("Shared faults"),
         {Tr::tr("Verdict"), Tr::tr("Fault"), Tr::tr("Number of sites"), Tr::tr("Sites"), Tr::tr("What to do")},
         {9, 24, 8, 31, 28}}};
    for (const SharedFault& fault : sharedFaults(standings)) {
        section.rows.push_back({verdictLabel(fault.verdict), titleWithId(fault.title, fault.check),
                                static_cast<double>(fault.sites.size()), namesOfSites(fault.sites), fault.advice});
        section.tones.push_back(toneOf(fault.verdict));
    }
    if (section.rows.empty()) section.lead = Tr::tr("No fault has been found at more than one site.");
    return section;
}

Section summedJob(const JobFolder& job) {
    Section section{{Tr::tr("About the project"), {}, {18, 82}}};
    const JobFields& fields = job.fields();
    const Instant now = systemNow();
    for (const auto& [name, value] :
         {std::pair(Tr::tr("Project"), job.name()),
          {Tr::tr("Contractor"), fields.contractor},
          {Tr::tr("Network operator"), fields.operatorName},
          {Tr::tr("Engineer"), fields.engineer},
          {Tr::tr("Summed up at"), formatInstant(now) + " (" + Zone::inForce().labelAt(now) + ')'}}) {
        if (!value.isEmpty()) section.rows.push_back({name, value});
    }
    return section;
}

Section summedGaps(const QStringList& unwritten, const QStringList& unlisted) {
    Section section{{Tr::tr("Not in these papers"), {Tr::tr("Description")}, {100}}};
    for (const QString& problem : unwritten) section.rows.push_back({problem});
    for (const QString& id : unlisted)
        section.rows.push_back({Tr::tr("%1 has sessions in the job, and is no longer in its site list.").arg(id)});
    return section;
}

void concludeSummary(Report& report, const SummedSites& standings) {
    const auto count = [&](SiteState state) { return std::ranges::count(standings, state, &SiteStanding::state); };
    QStringList parts{Tr::tr("Sites passed: %1 of %2.").arg(count(SiteState::Passed)).arg(standings.size())};
    const auto add = [&](qsizetype number, const QString& sentence) {
        if (number > 0) parts << sentence.arg(number);
    };
    qsizetype open = 0;
    for (const SiteStanding& standing : standings) open += openDefectsAt(standing);
    add(count(SiteState::Failed), Tr::tr("Not passed: %1."));
    add(count(SiteState::Incomplete), Tr::tr("Incomplete: %1."));
    add(count(SiteState::Unreachable), Tr::tr("Unreachable: %1."));
    add(count(SiteState::NotVisited), Tr::tr("Not visited: %1."));
    add(open, Tr::tr("Defects still open: %1."));
    add(std::ranges::count_if(standings, isSimulatedStanding), Tr::tr("Simulated sites: %1."));
    report.conclusion = joinSentences(parts);
    const bool done = !standings.empty() && count(SiteState::Passed) == std::ssize(standings) && open == 0;
    report.tone = count(SiteState::Failed) > 0 ? Tone::Bad : done ? Tone::Good : Tone::Warning;
}

/// A workbook opens on the sites, and has the job's own facts last.
Result<> saveSummarySheets(Report report, const QString& path) {
    report.sections.front().rows.push_back({Tr::tr("Conclusion"), report.conclusion});
    std::ranges::rotate(report.sections, report.sections.begin() + 1);
    for (Section& section : report.sections) {
        if (section.rows.empty()) section = {{section.name, {}, {100}, {{section.lead}}}};
    }
    return sheet::writeWorkbook(path, report.heading, {report.sections.begin(), report.sections.end()});
}

}  // namespace

Result<> checkSummaryName(const JobFolder& job, const QString& path) {
    QStringList own{job.file(JobFile::Template), job.file(JobFile::Points), job.file(JobFile::Form)};
    for (const JobSite& site : job.sites()) own << job.pointsFile(site.unitId);
    own.removeAll(QString());
    own.removeDuplicates();
    if (std::ranges::any_of(own, [&](const QString& file) { return samePlace(file, path); }))
        return failure(cannotWrite(path, Tr::tr("it is one of the job's own files")));
    return checkReportName(path);
}

Result<> saveJobSummary(const JobFolder& job, const std::vector<SiteStanding>& standings, const QString& path,
                        const QStringList& unwritten) {
    if (auto named = checkSummaryName(job, path); !named) return named;
    const ZoneScope zone(standings.empty() ? Zone::ofChina() : standings.front().zone());
    Report report{
        .title = Tr::tr("FSU acceptance summary"), .pageOf = Tr::tr("Page %1 of %2"), .language = currentLanguage()};
    report.heading = singleLine(report.title + " · " + job.name());
    report.landscape = true;
    concludeSummary(report, standings);
    report.sections = {summedJob(job), summedSites(standings), summedDefects(standings), summedFaults(standings)};
    if (Section gaps = summedGaps(unwritten, job.unlistedUnits()); !gaps.rows.empty())
        report.sections.push_back(std::move(gaps));
    if (path.endsWith(".xlsx", Qt::CaseInsensitive)) return saveSummarySheets(std::move(report), path);
    report.sections.push_back(signaturesSection(job.fields().engineer));
    Letterhead letterhead;
    return letterhead.useLogo(job.file(JobFile::Logo)).and_then([&] {
        report.logo = {{}, letterhead.logo, QImage::fromData(letterhead.logo).size()};
        return saveReport(report, path);
    });
}

Result<> writeJobSummary(const JobFolder& job, const QString& path, const PaperOptions& options) {
    const LanguageScope language(options.language);
    if (auto named = checkSummaryName(job, path); !named) return named;
    SummedSites standings;
    for (const JobSite& site : job.sites()) {
        if (!options.mayGoOn(standings.size(), job.sites().size(), site.name)) return failure(Tr::tr("Cancelled."));
        standings.push_back(standingOf(job, site));
    }
    return saveJobSummary(job, standings, path);
}

}  // namespace fsuscope::commission
