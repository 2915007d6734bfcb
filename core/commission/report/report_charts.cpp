#include <QBuffer>
#include <QImage>
#include <deque>

#include "core/analysis/conventions.h"
#include "core/base/tr.h"
#include "core/commission/report/site_sections.h"

namespace fsuscope::commission {
namespace {

constexpr size_t kMostCharts = 6;
constexpr size_t kMostLinesInChart = 8;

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

}  // namespace

Result<sheet::Picture> chartPicture(const DrawChart& draw, const Chart& chart, const QString& caption, QSize size) {
    return draw(chart, size).map([&](const QImage& image) {
        QBuffer png;
        image.save(&png, "PNG");
        return sheet::Picture{caption, png.data(), image.size()};
    });
}

Result<Section> sections::charts(SessionReader& session, const Site& site, const std::vector<PointKey>& chosen,
                                 const DrawChart& draw) {
    Section section{{Tr::tr("Charts")}};
    section.key = "charts";
    for (const std::vector<PointKey>& group : chartGroups(site, chosen.empty() ? usualCharts(site) : chosen)) {
        if (const auto added = addChart(section, session, site, group, draw); !added) return failure(added.error());
    }
    if (section.pictures.empty()) section.lead = Tr::tr("The session is too short to chart.");
    return section;
}

}  // namespace fsuscope::commission
