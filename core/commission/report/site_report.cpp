#include <QImage>

#include "core/analysis/checks.h"
#include "core/analysis/conventions.h"
#include "core/analysis/design/design_comparison.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/defects/open_failures.h"
#include "core/commission/report/discharge_report.h"
#include "core/commission/report/site_sections.h"
#include "core/commission/walk_store.h"
#include "core/store/session_export.h"

namespace fsuscope::commission {
namespace {

constexpr qsizetype kMostDetails = 12;

Section checksSection(Checks checks) {
    Section section{{Tr::tr("Checks"),
                     {Tr::tr("Verdict"), Tr::tr("Check"), Tr::tr("What was found"), Tr::tr("Clause or reason")},
                     {13, 22, 43, 22}}};
    section.key = "checks";
    section.fields = QStringList{"verdict", "check", "found", "basis"};
    sortByConcern(checks);
    for (const Check& check : checks) {
        QString found = check.fullText(kMostDetails);
        if (!check.advice.isEmpty()) found += '\n' + Tr::tr("What to do: %1").arg(check.advice);
        if (check.message != 0) found += "  " + Tr::tr("[message %1]").arg(check.message);
        section.rows.push_back({check.label(), check.title + '\n' + check.id, found, check.basis});
        section.tones.push_back(check.tone());
    }
    return section;
}

/// The check's own row has room for only the first few.
Section designSection(const DesignComparison& compared) {
    Section section{
        {Tr::tr("Differences from the design"), DesignDifference::headers(), {10, 11, 14, 10, 10, 19, 10, 8, 8}}};
    section.key = "design";
    section.dense = true;
    section.lead = joinSentences(QStringList(compared.summary()) + compared.remarks);
    for (const DesignDifference& difference : compared.differences) {
        section.rows.push_back(difference.row());
        section.tones.push_back(difference.tone());
    }
    return section;
}

/// Where the check could not be made, no table may say that points are missing.
bool showsDesignDifferences(const Check& check) {
    return check.id == u"points-design" && (check.verdict == Verdict::Fail || check.verdict == Verdict::Warn);
}

Section walkSection(const WalkTest& walk, const Site& site) {
    Section section{{Tr::tr("Walk test"),
                     {Tr::tr("Verdict"), Tr::tr("Point"), Tr::tr("What was found"), Tr::tr("Remarks")},
                     {14, 28, 38, 20}}};
    section.key = "walk";
    section.fields = QStringList{"verdict", "point", "found", "note"};
    section.lead = walk.items().empty() ? Tr::tr("Not done") : (walk.summary() + '\n' + walk.chainSummary()).trimmed();
    for (const WalkItem& item : walk.items()) {
        section.rows.push_back(
            {walkStateLabel(item.state()), pointLabel(site, item.key), item.outcome(site), item.note});
        section.tones.push_back(toneOf(item.state()));
        for (const QByteArray& photo : item.photos) {
            if (const QImage image = QImage::fromData(photo, "JPEG"); !image.isNull())
                section.pictures.push_back({pointLabel(site, item.key), photo, image.size()});
        }
    }
    return section;
}

Section mappingSection(const mapping::Comparison& comparison) {
    Section section{{Tr::tr("Bus and FSU compared"),
                     {Tr::tr("Verdict"), Tr::tr("On the bus"), Tr::tr("In the FSU"), Tr::tr("What was found")},
                     {12, 25, 23, 40}}};
    section.key = "mapping";
    section.lead = comparison.summary();
    if (comparison.at != 0) {
        section.lead = joinSentences(
            {section.lead, Tr::tr("Compared up to %1. Those that are neither paired nor judged are not listed.")
                               .arg(formatInstant(comparison.at))});
    }
    for (const mapping::Pair& pair : comparison.pairs) {
        if (pair.verdict == mapping::Verdict::Undecided && pair.basis == mapping::Basis::None) continue;
        QString found = singleLine(pair.sentence);
        if (pair.isFault()) found += '\n' + Tr::tr("What to do: %1").arg(pair.advice);
        QString point = pair.fsu.label();
        if (pair.fsu.exists() && pair.basis != mapping::Basis::Meaning) point += '\n' + basisLabel(pair.basis);
        section.rows.push_back({verdictLabel(pair.verdict), pair.bus.label(), point, found});
        section.tones.push_back(pair.tone());
    }
    return section;
}

void countOpenDefects(Conclusion& conclusion, const Defects& defects) {
    const auto open = std::ranges::count_if(defects, &Defect::isOpen);
    if (open == 0) return;
    for (QString* sentences : {&conclusion.text, &conclusion.reasons})
        *sentences = joinSentences({*sentences, Tr::tr("Open defects: %1.").arg(open)});
}

void heedOtherSessions(Conclusion& conclusion, const std::optional<Conclusion>& atBest) {
    if (!atBest || atBest->result <= conclusion.result) return;
    conclusion.result = atBest->result;
    conclusion.reasons = atBest->reasons;
    const bool failed = atBest->result == Conclusion::Result::Failed;
    conclusion.text = joinSentences({failed ? Tr::tr("Not passed.") : Tr::tr("Incomplete."), atBest->reasons});
}

Report withFirstPage(const ReportFacts& facts) {
    Report report = reportOn(facts.evidence.site, Tr::tr("FSU acceptance report"), facts.paperwork);
    report.verdict = facts.conclusion.label();
    report.conclusion = facts.conclusion.text;
    report.tone = facts.conclusion.tone();
    sections::FirstPage page = sections::firstPage(facts);
    report.firstPage = page.sections.size();
    report.sections = std::move(page.sections);
    std::ranges::move(page.inFull, std::back_inserter(report.sections));
    return report;
}

}  // namespace

Result<ReportFacts> gatherReportFacts(SessionReader& session, const ReportOptions& options) {
    const LanguageScope scope(options.language);
    const ZoneScope zone(session.zone());
    ReportFacts facts{.paperwork = options.paperwork};
    return namesOf(session, options.dataFolder)
        .and_then([&](const Dictionary& names) { return gatherEvidence(session, names, options.paperwork); })
        .and_then([&](Evidence evidence) {
            facts.evidence = std::move(evidence);
            return readWalkTest(session);
        })
        .and_then([&](WalkTest walk) {
            facts.walk = std::move(walk);
            return readDefects(session, facts.evidence, facts.walk);
        })
        .and_then([&](DefectLog log) {
            facts.defects = std::move(log.defects);
            // Not the session's span, which also takes in the history that was fetched.
            return session.trafficSpan();
        })
        .map([&](Span tested) {
            facts.tested = tested;
            facts.checks = runChecks(facts.evidence);
            facts.conclusion = conclude(facts.evidence, facts.checks, facts.walk);
            heedOpenFailures(facts.conclusion, facts.defects);
            heedOtherSessions(facts.conclusion, options.atBest);
            countOpenDefects(facts.conclusion, facts.defects);
            return std::move(facts);
        });
}

Result<Report> buildReport(SessionReader& session, const ReportOptions& options) {
    const LanguageScope scope(options.language);
    const ZoneScope zone(session.zone());
    const auto facts = gatherReportFacts(session, options);
    if (!facts) return failure(facts.error());
    const Evidence& e = facts->evidence;
    const auto charts = sections::charts(session, e.site, options.paperwork.charted, options.draw);
    if (!charts) return failure(charts.error());
    const auto discharges = loadSite(session).and_then(
        [&](const Site& withBus) { return dischargeSections(session, withBus, e.batteries, options.draw); });
    if (!discharges) return failure(discharges.error());

    Report report = withFirstPage(*facts);
    std::vector<Section>& all = report.sections;
    all.insert(all.end(), {sections::unit(e.site, options.paperwork, facts->tested), checksSection(facts->checks)});
    if (std::ranges::any_of(facts->checks, showsDesignDifferences)) all.push_back(designSection(compareWithDesign(e)));
    if (!e.mapping.pairs.empty()) all.push_back(mappingSection(e.mapping));
    all.insert(all.end(), {walkSection(facts->walk, e.site), sections::alarms(e.site, facts->tested)});
    all.insert(all.end(), discharges->begin(), discharges->end());
    all.insert(all.end(), {sections::changes(e.site), sections::devices(e.site), sections::points(e),
                           sections::thresholds(e), *charts});
    return report;
}

}  // namespace fsuscope::commission
