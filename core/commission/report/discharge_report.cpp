#include "core/commission/report/discharge_report.h"

#include <algorithm>

#include "core/analysis/battery_view.h"
#include "core/analysis/discharge/watch.h"
#include "core/analysis/mains_outages.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/session_export.h"

namespace fsuscope::commission {
namespace {

using discharge::Discharge;
using discharge::quantityText;

constexpr size_t kMostDischargesInFull = 12;
// Narrower than other charts, so that their words are as large as the text's on paper.
constexpr QSize kStringCurveSize(700, 290);
constexpr QSize kCellChartSize(700, 200);

QString cellList(const std::vector<discharge::Cell>& cells, const QString& between) {
    QStringList texts;
    for (const discharge::Cell& cell : cells) texts << cellText(cell);
    return texts.join(between);
}

Section dischargeTable(const discharge::Survey& survey, const MainsRecord& mains) {
    Section section{{Tr::tr("Discharge test"),
                     {Tr::tr("Verdict"), Tr::tr("Battery string"), Tr::tr("Began"), Tr::tr("Duration"),
                      Tr::tr("Discharged"), Tr::tr("End voltage"), Tr::tr("Weakest cell")},
                     {10, 17, 14, 13, 12, 12, 22}}};
    for (const Discharge& d : survey.discharges) {
        section.rows.push_back({d.check.label(), d.string.name, formatInstant(d.span.from), formatDuration(d.seconds()),
                                quantityText(d.ampereHours, 1, "Ah"), quantityText(d.string.voltage, 2, "V"),
                                d.ranked.empty() ? Tr::tr("No cell was read") : cellList(weakestCells(d), "\n")});
        section.tones.push_back(d.check.tone());
    }
    QStringList lead{mains.account(latestDischarges(survey).front()->span)};
    if (survey.discharges.size() > kMostDischargesInFull) {
        lead << Tr::tr("Only %1 of these are set out below: the worst, and then the longest.")
                    .arg(kMostDischargesInFull);
    }
    section.lead = joinSentences(lead + survey.remarks);
    return section;
}

Section dischargeFigures(const Discharge& d, const MainsRecord& mains, const QStringList& remarks) {
    Section section{{d.string.name + " · " + formatInstant(d.span.from), {}, {20, 80}}};
    section.minor = true;
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty()) section.rows.push_back({name, value});
    };
    const auto known = [](std::optional<double> value, int decimals, const QString& unit) {
        return value ? quantityText(value, decimals, unit) : Tr::tr("Not known");
    };
    add(Tr::tr("Verdict"), d.check.label() + '\n' + d.check.fullText(d.check.details.size()));
    add(Tr::tr("What to do"), d.check.advice);
    add(Tr::tr("Mains"), mains.account(d.span));
    add(Tr::tr("Under load"), formatInstant(d.span.from) + " – " + formatInstant(d.span.to));
    add(Tr::tr("Mean current"), known(d.meanAmperes, 1, "A"));
    add(Tr::tr("Rated capacity"), known(d.string.capacity, 0, "Ah"));
    add(Tr::tr("Lowest voltage"), known(d.lowestVoltage, 2, "V"));
    QStringList ranked;
    for (const discharge::Cell& cell : d.ranked)
        ranked
            << QString("#%1\u00a0%2").arg(cell.number).arg(quantityText(cell.lowest, 3, "V").replace(' ', u'\u00a0'));
    add(Tr::tr("Each cell at its lowest"), ranked.join(",  "));
    add(Tr::tr("Basis of the verdict"), d.check.basis);
    add(Tr::tr("Remarks"), remarks.filter(d.string.name).join('\n'));
    return section;
}

Result<std::map<PointKey, Trace>> dischargeTraces(SessionReader& session, const Site& site,
                                                  const std::vector<PointKey>& keys) {
    std::map<PointKey, Trace> traces;
    for (const PointKey& key : keys) {
        const auto readings = session.series(key);
        if (!readings) return failure(readings.error());
        extendTrace(traces[key], site, key, *readings);
    }
    return traces;
}

/// The string's curve, its cells' curves if one is weak, and its cells at the end.
Result<> addDischargeCharts(Section& section, SessionReader& session, const Site& site, const Discharge& d,
                            const DrawChart& draw) {
    const auto traces = dischargeTraces(session, site, curveKeys(d.string));
    if (!traces) return failure(traces.error());
    const std::vector<ChartSeries> series = curvesOf(site, d.string, *traces, Colors());
    const auto firstCell = series.end() - std::ssize(d.string.cells);
    // A legend gives the last values in sight, and those must be the ones under load.
    const Span span{spanAround(d).from, d.span.to};
    std::vector<std::pair<Chart, QSize>> charts;
    if (firstCell != series.begin())
        charts.emplace_back(TimeChart{{series.begin(), firstCell}, span}, kStringCurveSize);
    if (std::ranges::any_of(d.ranked, &discharge::Cell::weak))
        charts.emplace_back(TimeChart{.series = {firstCell, series.end()}, .span = span, .bands = true},
                            kCellChartSize);
    if (!d.ranked.empty()) {
        charts.emplace_back(cellBars(d.string, Tr::tr("%1: cells at the end of the discharge").arg(d.string.name)),
                            kCellChartSize);
    }
    for (const auto& [chart, size] : charts) {
        const auto picture = chartPicture(draw, chart, d.string.name, size);
        if (!picture) return failure(picture.error());
        section.pictures.push_back(*picture);
    }
    return {};
}

std::vector<const Discharge*> dischargesInFull(const discharge::Survey& survey) {
    std::vector<const Discharge*> chosen;
    for (const Discharge& each : survey.discharges) chosen.push_back(&each);
    std::ranges::stable_sort(chosen, {}, [](const Discharge* d) { return std::pair(rankOf(d->check), -d->seconds()); });
    chosen.resize(std::min(chosen.size(), kMostDischargesInFull));
    return chosen;
}

void concludeOnDischarges(Report& report, const discharge::Survey& survey) {
    const std::vector<const Discharge*> latest = latestDischarges(survey);
    QStringList sentences;
    for (const Discharge* each : latest) sentences << headlineOf(*each);
    report.tone = latest.empty() ? Tone::Warning : latest.front()->check.tone();
    if (survey.discharges.size() > latest.size()) sentences << Tr::tr("Earlier discharges are listed below.");
    if (survey.strings.empty()) {
        sentences << Tr::tr("No point is known to be a battery's, so nothing was tested.");
    } else if (latest.empty()) {
        sentences << Tr::tr("No discharge was found, so the batteries were not tested.") << survey.remarks;
    }
    report.conclusion = joinSentences(sentences);
}

}  // namespace

Result<std::vector<Section>> dischargeSections(SessionReader& session, const Site& site,
                                               const discharge::Survey& survey, const DrawChart& draw) {
    std::vector<Section> sections;
    if (survey.discharges.empty()) return sections;
    const auto mains = MainsRecord::read(session, site);
    if (!mains) return failure(mains.error());
    sections.push_back(dischargeTable(survey, *mains));
    for (const Discharge* each : dischargesInFull(survey)) {
        sections.push_back(dischargeFigures(*each, *mains, survey.remarks));
        if (const auto drawn = addDischargeCharts(sections.back(), session, site, *each, draw); !drawn)
            return failure(drawn.error());
    }
    return sections;
}

Result<Report> buildDischargeReport(SessionReader& session, const ReportOptions& options) {
    const LanguageScope scope(options.language);
    const ZoneScope zone(session.zone());
    const auto site = loadSite(session);
    if (!site) return failure(site.error());
    const auto survey = discharge::surveySession(session, *site, options.paperwork.battery);
    if (!survey) return failure(survey.error());
    const auto sections = dischargeSections(session, *site, *survey, options.draw);
    if (!sections) return failure(sections.error());
    const auto recorded = session.span();
    if (!recorded) return failure(recorded.error());

    Report report = reportOn(*site, Tr::tr("Battery discharge report"), options.paperwork);
    concludeOnDischarges(report, *survey);
    report.sections = {siteSection(*site, options.paperwork, *recorded)};
    if (!options.paperwork.remarks.isEmpty())
        report.sections.front().rows.push_back({Tr::tr("Remarks"), options.paperwork.remarks});
    std::ranges::copy(*sections, std::back_inserter(report.sections));
    report.sections.push_back(signaturesSection(options.paperwork.engineer));
    return report;
}

Result<> writeDischargeReport(SessionReader& session, const ReportOptions& options, const QString& path) {
    return checkReportName(path)
        .and_then([&] { return buildDischargeReport(session, options); })
        .and_then([&](const Report& report) { return saveReport(report, path); });
}

}  // namespace fsuscope::commission
