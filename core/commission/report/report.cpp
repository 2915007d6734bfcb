#include "core/commission/report/report.h"

#include "core/analysis/checks.h"
#include "core/analysis/conclusion.h"
#include "core/analysis/conventions.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/report/discharge_report.h"
#include "core/commission/walk_store.h"
#include "core/store/session_export.h"
#include "core/store/table_rows.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QImage>

#include <algorithm>
#include <deque>

namespace fsuscope::commission {
namespace {

constexpr qsizetype kMostDetails = 12;
constexpr size_t kMostCharts = 6;
constexpr size_t kMostLinesInChart = 8;

void addFact(Section& section, const QString& name, const QString& value) {
    if (!value.trimmed().isEmpty()) section.rows.push_back({name, value.trimmed()});
}

Section summarySection(const Evidence& e, const Checks& checks, const WalkTest& walk, const Paperwork& paperwork,
                       Span tested) {
    Section section = siteSection(e.site, paperwork, tested);
    addFact(section, Tr::tr("Threshold template"), paperwork.templateName);
    addFact(section, Tr::tr("Checks"), summaryOf(checks));
    addFact(section, Tr::tr("Walk test"), walk.items().empty() ? Tr::tr("Not done") : walk.summary());
    addFact(section, Tr::tr("Remarks"), paperwork.remarks);
    return section;
}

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

Section walkSection(const WalkTest& walk, const Site& site) {
    Section section{{Tr::tr("Walk test"),
                     {Tr::tr("Verdict"), Tr::tr("Point"), Tr::tr("What was found"), Tr::tr("Remarks")},
                     {14, 28, 38, 20}}};
    section.key = "walk";
    section.fields = QStringList{"verdict", "point", "found", "note"};
    section.lead = walk.items().empty() ? Tr::tr("Not done") : walk.summary();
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

Section devicesSection(const Site& site) {
    Section section{{Tr::tr("Devices"),
                     {Tr::tr("Device"), Tr::tr("DeviceID"), Tr::tr("Model"), Tr::tr("Points")},
                     {34, 26, 28, 12}}};
    section.key = "devices";
    std::map<QString, double> points;
    for (const auto& [id, device] : site.settings().devices) points[id] = 0;
    for (const Point& point : site.points()) ++points[point.key.device];
    for (const auto& [id, count] : points) {
        const Fields* fields = site.settings().find(Subject::Device, {id});
        section.rows.push_back(
            {site.deviceName(id), id,
             fields ? (fields->text(Role::Brand) + ' ' + fields->text(Role::Model)).trimmed() : QString(), count});
    }
    if (points.empty()) section.lead = Tr::tr("None were read.");
    return section;
}

Section changesSection(const Site& site) {
    Section section{
        {Tr::tr("Changes made"),
         {Tr::tr("Time"), Tr::tr("Name"), Tr::tr("Field"), Tr::tr("Before"), Tr::tr("After"), Tr::tr("State")},
         {20, 28, 16, 12, 12, 12}}};
    section.key = "changes";
    for (const Change& change : site.journal()) {
        section.rows.push_back({formatInstant(change.at),
                                change.key.device.isEmpty() ? QString() : pointLabel(site, change.key),
                                rows::describeField(change), rows::valueCell(change, change.before),
                                rows::valueCell(change, change.after), stateLabel(change.state)});
    }
    if (section.rows.empty()) section.lead = Tr::tr("Nothing was written to the unit in this session.");
    return section;
}

/// One of each kind of main measurement.
std::vector<PointKey> usualCharts(const Site& site) {
    const CodePattern meters(site, "meters");
    std::vector<PointKey> keys;
    QSet<QString> kinds;
    for (const Point& point : site.points()) {
        const QString kind = site.unitOf(point.key) + (validValue(point) > 100 ? "+" : "");
        if (!meters.fits(point.key.signal) || !validValue(point) || kinds.contains(kind) || keys.size() == kMostCharts)
            continue;
        kinds.insert(kind);
        keys.push_back(point.key);
    }
    return keys;
}

/// Each point by itself, but a string's cells together.
std::vector<std::vector<PointKey>> chartGroups(const Site& site, const std::vector<PointKey>& keys) {
    std::vector<std::vector<PointKey>> groups;
    for (const PointKey& key : keys) {
        const QString name = chartGroupOf(site, key);
        auto group = std::ranges::find_if(
            groups, [&](const auto& other) { return !name.isEmpty() && chartGroupOf(site, other[0]) == name; });
        if (group == groups.end()) group = groups.emplace(groups.end());
        group->push_back(key);
    }
    return groups;
}

Result<> addChart(Section& section, SessionReader& session, const Site& site, const std::vector<PointKey>& keys,
                  const DrawChart& draw) {
    std::deque<Trace> traces;
    std::optional<Span> span;
    for (const PointKey& key : keys) {
        const auto readings = session.series(key);
        if (!readings) return failure(readings.error());
        extendTrace(traces.emplace_back(), site, key, *readings);
        const auto& nodes = traces.back().nodes();
        if (nodes.size() < 2) continue;
        const Span own{nodes.front().at, std::max(nodes.back().at, nodes.back().holdsUntil)};
        span = span ? Span{std::min(span->from, own.from), std::max(span->to, own.to)} : own;
    }
    if (!span || span->to - span->from < 1000) return {};
    TimeChart chart{.span = *span, .bands = keys.size() > kMostLinesInChart};
    for (size_t i = 0; i < keys.size(); ++i) {
        chart.series.push_back(
            describeSeries(site, keys[i], traces[i], Colors().ofTrace(section.pictures.size() + i), span->from));
    }
    const QString caption = keys.size() == 1 ? pointLabel(site, keys[0]) : site.deviceName(keys[0].device);
    return chartPicture(draw, chart, caption).map([&](const sheet::Picture& picture) {
        section.pictures.push_back(picture);
    });
}

Result<Section> chartsSection(SessionReader& session, const Site& site, const std::vector<PointKey>& keys,
                              const DrawChart& draw) {
    Section section{{Tr::tr("Charts")}};
    for (const std::vector<PointKey>& group : chartGroups(site, keys)) {
        if (const auto added = addChart(section, session, site, group, draw); !added) return failure(added.error());
    }
    if (section.pictures.empty()) section.lead = Tr::tr("The session is too short to chart.");
    return section;
}

Result<> writeSheets(const Report& report, const QString& path) {
    std::vector<sheet::Page> pages(report.sections.begin(), report.sections.end());
    {
        const LanguageScope scope(report.language);
        pages.front().rows.insert(pages.front().rows.begin(), {Tr::tr("Conclusion"), report.conclusion});
    }
    for (size_t index = 0, major = 0; index < pages.size(); ++index) {
        if (report.sections[index].minor) {
            // Its own name holds a device's, and a time, which a sheet's cannot.
            pages[index].rows.insert(pages[index].rows.begin(), {QString(), pages[index].name});
            pages[index].name = report.sections[major].name + ' ' + QString::number(index - major);
        } else {
            major = index;
        }
        const QString& lead = report.sections[index].lead;
        if (pages[index].rows.empty() && !lead.isEmpty()) pages[index] = {pages[index].name, {}, {100}, {{lead}}};
    }
    return sheet::writeWorkbook(path, report.heading, pages);
}

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

}  // namespace

Result<sheet::Picture> chartPicture(const DrawChart& draw, const Chart& chart, const QString& caption, QSize size) {
    return draw(chart, size).map([&](const QImage& image) {
        QBuffer png;
        image.save(&png, "PNG");
        return sheet::Picture{caption, png.data(), image.size()};
    });
}

const Section* Report::find(const QString& key) const {
    const auto found = std::ranges::find(sections, key, &Section::key);
    return found == sections.end() ? nullptr : &*found;
}

Report reportOn(const Site& site, const QString& title) {
    Report report{.title = title, .pageOf = Tr::tr("Page %1 of %2"), .language = currentLanguage()};
    QStringList heading{site.unit().simulated ? Tr::tr("SIMULATED SITE") : QString(), report.title, site.siteName(),
                        site.unit().id};
    heading.removeAll(QString());
    heading.removeDuplicates();
    report.heading = singleLine(heading.join(" · "));
    return report;
}

Section siteSection(const Site& site, const Paperwork& paperwork, Span tested) {
    Section section{{Tr::tr("Site and unit"), {}, {25, 75}}};
    section.key = "site";
    const UnitInfo& unit = site.unit();
    const binterface::Dialect* dialect = binterface::findDialect(unit.dialect);
    const auto fact = [&](Role role) { return unit.facts.text(role); };
    addFact(section, Tr::tr("Site"), site.siteName() + "  " + fact(Role::SiteId));
    addFact(section, Tr::tr("Room"), fact(Role::RoomName));
    addFact(section, "FSUID", unit.id);
    addFact(section, Tr::tr("Model"), fact(Role::Brand) + ' ' + fact(Role::Model));
    addFact(section, Tr::tr("Firmware"), fact(Role::Version));
    addFact(section, Tr::tr("Dialect"), dialect ? dialect->label() : QString());
    addFact(section, Tr::tr("Address"), unit.url.isEmpty() ? fact(Role::Address) : unit.url);
    addFact(section, Tr::tr("Tested"),
            tested.to == 0 ? QString() : formatInstant(tested.from) + " – " + formatInstant(tested.to));
    addFact(section, Tr::tr("Time zone"),
            Tr::tr("%1. An alarm's time is by the unit's clock and any other by ours, unless it says "
                   "otherwise.")
                .arg(unit.zone().labelAt(tested.to)));
    addFact(section, Tr::tr("Engineer"), paperwork.engineer);
    return section;
}

Section signaturesSection(const QString& engineer) {
    const QString none;
    Section section{{Tr::tr("Signatures"),
                     {Tr::tr("Party"), Tr::tr("Full name"), Tr::tr("Signature"), Tr::tr("Date")},
                     {22, 22, 34, 22},
                     {{Tr::tr("Engineer"), engineer, none, none},
                      {Tr::tr("Supervisor"), none, none, none},
                      {Tr::tr("For the operator"), none, none, none}}}};
    section.key = "signatures";
    section.signatures = true;
    return section;
}

Result<Report> buildReport(SessionReader& session, const ReportOptions& options) {
    const LanguageScope scope(options.language);
    const ZoneScope zone(session.zone());
    const Paperwork& paperwork = options.paperwork;
    const auto e = namesOf(session, options.dataFolder).and_then([&](const Dictionary& names) {
        return gatherEvidence(session, names, paperwork);
    });
    if (!e) return failure(e.error());
    const auto walk = readWalkTest(session);
    if (!walk) return failure(walk.error());
    // Not the session's span, which also takes in the history that was fetched.
    const auto tested = session.trafficSpan();
    if (!tested) return failure(tested.error());
    const Site& site = e->site;
    const auto charts =
        chartsSection(session, site, paperwork.charted.empty() ? usualCharts(site) : paperwork.charted, options.draw);
    if (!charts) return failure(charts.error());
    const auto discharges = loadSite(session).and_then(
        [&](const Site& withBus) { return dischargeSections(session, withBus, e->batteries, options.draw); });
    if (!discharges) return failure(discharges.error());
    const Checks checks = runChecks(*e);

    Report report = reportOn(site, Tr::tr("FSU acceptance report"));
    const Conclusion conclusion = conclude(*e, checks, *walk);
    report.conclusion = conclusion.text;
    report.tone = conclusion.tone();
    report.sections = {summarySection(*e, checks, *walk, paperwork, *tested),
                       checksSection(checks),
                       walkSection(*walk, site),
                       devicesSection(site),
                       changesSection(site),
                       *charts,
                       signaturesSection(paperwork.engineer)};
    report.sections.insert(report.sections.begin() + 3, discharges->begin(), discharges->end());
    if (!e->mapping.pairs.empty()) report.sections.insert(report.sections.begin() + 2, mappingSection(e->mapping));
    return report;
}

Result<> checkReportName(const QString& path) {
    if (!QStringList{"pdf", "html", "htm", "xlsx"}.contains(formatOf(path)))
        return failure(Tr::tr("A report's name ends in .pdf, .html or .xlsx, and %1 does not.")
                           .arg(QDir::toNativeSeparators(path)));
    return {};
}

Result<> saveReport(const Report& report, const QString& path) {
    if (formatOf(path) == u"pdf")
        return reportPdf(report).and_then([&](const QByteArray& bytes) { return writeWholeFile(path, bytes); });
    return formatOf(path) == u"xlsx" ? writeSheets(report, path)
                                     : writeWholeFile(path, reportHtml(report, false).toUtf8());
}

Result<> writeReport(SessionReader& session, const ReportOptions& options, const QString& path) {
    return checkReportName(path)
        .and_then([&] { return buildReport(session, options); })
        .and_then([&](const Report& report) { return saveReport(report, path); });
}

}  // namespace fsuscope::commission
