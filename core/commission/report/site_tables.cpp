#include "core/analysis/conventions.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/report/site_sections.h"
#include "core/store/table_rows.h"

namespace fsuscope::commission {
namespace {

Section listOf(const char* key, sheet::Page page, QStringList fields) {
    Section section{std::move(page)};
    section.key = key;
    section.fields = std::move(fields);
    section.dense = true;
    return section;
}

/// The unit's own log may go back for months.
bool isOfVisit(const Episode& episode, Span tested) {
    const auto seen = [&](const std::optional<Alarm>& alarm) {
        return alarm && (alarm->source != AlarmSource::Logged || alarm->shownTime() >= WallTime::local(tested.from));
    };
    return seen(episode.begin) || seen(episode.end);
}

sheet::Row alarmRow(const Site& site, const Episode& episode) {
    const Alarm& alarm = episode.event();
    QString began = episode.begin ? episode.begin->shownTime().toString() : Tr::tr("Not seen");
    if (episode.begin && episode.begin->alreadyStanding) began = Tr::tr("Before %1").arg(began);
    QString ended = episode.active() ? Tr::tr("Not ended") : episode.endTime().toString();
    if (episode.ending() != Ending::Clean) ended += '\n' + endingLabel(episode.ending());
    const auto answer = [](const std::optional<Alarm>& event) {
        return event && event->sc.receipt != Receipt::None ? '\n' + Tr::tr("SC: %1").arg(event->sc.label()) : QString();
    };
    began += answer(episode.begin);
    if (episode.end && !episode.end->sc.failed()) ended += answer(episode.end);
    return {levelLabel(site.levelOf(alarm)), pointLabel(site, alarm.key), singleLine(site.textOf(alarm)), began, ended};
}

QString lastValueText(const Site& site, const Point& point) {
    if (!isCurrent(point)) return isInput(point.type) ? Tr::tr("Not read") : QString();
    const Reading& reading = *point.latest;
    QString text = singleLine(site.valueText(point.key, reading));
    if (reading.value && !point.alarmPoint && text == formatNumber(*reading.value))
        text += ' ' + site.unitOf(point.key);
    if (reading.quality == Quality::Invalid) text += " (" + qualityLabel(reading.quality) + ')';
    return text.trimmed().isEmpty() ? Tr::tr("No value") : text.trimmed();
}

sheet::Row namingCells(const Site& site, const PointKey& key) {
    return {site.deviceName(key.device), site.pointName(key),
            key.number.toInt() == 0 ? key.signal : key.signal + '/' + key.number};
}

/// Rows that begin with namingCells(). Numbered points that have all else in common, such as cells, share a row.
std::vector<sheet::Row> withRunsJoined(const std::vector<sheet::Row>& rows) {
    const auto alike = [](const sheet::Row& one, const sheet::Row& other) {
        return one[0] == other[0] && std::equal(one.begin() + 3, one.end(), other.begin() + 3);
    };
    const auto joined = [&](size_t column, size_t from, size_t to) {
        QStringList names;
        for (size_t row = from; row <= to; ++row) names << sheet::textOf(rows[row][column]);
        return sections::joinRuns(names);
    };
    const auto goesOn = [&](size_t row) {
        return row + 1 < rows.size() && alike(rows[row], rows[row + 1]) && joined(1, row, row + 1).size() == 1 &&
               joined(2, row, row + 1).size() == 1;
    };
    std::vector<sheet::Row> fewer;
    for (size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (goesOn(last)) ++last;
        fewer.push_back(rows[first]);
        for (const size_t column : {1U, 2U}) fewer.back()[column] = joined(column, first, last).front();
    }
    return fewer;
}

/// So that a short list is not taken for the whole.
QString gapsIn(const Evidence& e, binterface::Operation operation) {
    constexpr qsizetype kMostNamed = 12;
    const ReadCoverage read = e.read(operation);
    QStringList names;
    for (const QString& device : read.missed.mid(0, kMostNamed)) names << e.site.deviceName(device);
    if (read.missed.size() > kMostNamed) names << Tr::tr("… and %1 more").arg(read.missed.size() - kMostNamed);
    QStringList sentences;
    if (!names.isEmpty())
        sentences << Tr::tr("These devices were not read, or only in part: %1.").arg(names.join(", "));
    if (read.lapse) sentences << Tr::tr("The last read failed, so this may be out of date.");
    return joinSentences(sentences);
}

}  // namespace

Section sections::alarms(const Site& site, Span tested) {
    Section section =
        listOf("alarms",
               {Tr::tr("Alarms of the visit"),
                {Tr::tr("Level"), Tr::tr("Point"), Tr::tr("Description"), Tr::tr("Began"), Tr::tr("Ended")},
                {10, 27, 25, 19, 19}},
               {"level", "point", "text", "start", "end"});
    std::vector<const Episode*> episodes;
    for (const Episode& episode : site.episodes()) {
        if (isOfVisit(episode, tested)) episodes.push_back(&episode);
    }
    std::ranges::stable_partition(episodes, &Episode::active);
    for (const Episode* episode : episodes) section.rows.push_back(alarmRow(site, *episode));
    section.lead = episodes.empty() ? Tr::tr("No alarm was seen in this session.")
                                    : Tr::tr("Alarms seen: %1. Not ended: %2.")
                                          .arg(episodes.size())
                                          .arg(std::ranges::count_if(episodes, &Episode::active));
    return section;
}

Section sections::devices(const Site& site) {
    Section section = listOf("devices",
                             {Tr::tr("Devices"),
                              {Tr::tr("Device"), Tr::tr("DeviceID"), Tr::tr("Model"), Tr::tr("Points")},
                              {34, 26, 28, 12}},
                             {"device", "id", "model", "points"});
    std::map<QString, double> counts;
    for (const auto& [id, device] : site.settings().devices) counts[id] = 0;
    for (const Point& point : site.points()) ++counts[point.key.device];
    for (const auto& [id, count] : counts) {
        const Fields* fields = site.settings().find(Subject::Device, {id});
        section.rows.push_back(
            {site.deviceName(id), id,
             fields ? (fields->text(Role::Brand) + ' ' + fields->text(Role::Model)).trimmed() : QString(), count});
    }
    if (counts.empty()) section.lead = Tr::tr("None were read.");
    return section;
}

Section sections::points(const Evidence& evidence) {
    const Site& site = evidence.site;
    Section section = listOf("points",
                             {Tr::tr("Final points"),
                              {Tr::tr("Device"), Tr::tr("Point"), Tr::tr("ID"), Tr::tr("Type"), Tr::tr("Last value")},
                              {23, 33, 19, 9, 16}},
                             {"device", "point", "id", "type", "value"});
    std::map<PointKey, const Point*> sorted;
    for (const Point& point : site.points()) sorted[point.key] = &point;
    for (const auto& [key, point] : sorted) {
        sheet::Row& row = section.rows.emplace_back(namingCells(site, key));
        row.insert(row.end(), {typeLabel(point->type), lastValueText(site, *point)});
    }
    section.fewerRows = withRunsJoined(section.rows);
    section.lead = sorted.empty() ? Tr::tr("None were read.") : gapsIn(evidence, binterface::Operation::ReadData);
    return section;
}

Section sections::thresholds(const Evidence& evidence) {
    const Site& site = evidence.site;
    const std::map<PointKey, Setting>& settings = site.settings().thresholds;
    Section section =
        listOf("thresholds", {Tr::tr("Final thresholds"), {Tr::tr("Device"), Tr::tr("Point"), Tr::tr("ID")}},
               {"device", "point", "id"});
    std::vector<rows::Column> columns = rows::columnsOf(Subject::Threshold, site);
    std::erase_if(columns, [&](const rows::Column& column) {
        return column.role == Role::AlarmCode || std::ranges::all_of(settings, [&](const auto& each) {
                   return each.second.fields.text(column.role).isEmpty();
               });
    });
    const int count = static_cast<int>(columns.size());
    const int narrow = count > 4 ? 7 : 11;
    const int left = 82 - count * narrow;
    section.widths = {left * 2 / 5, left - left * 2 / 5, 18};
    for (const rows::Column& column : columns) {
        section.headers << Tr::tr(column.header);
        section.fields << column.key;
        section.widths.push_back(narrow);
    }
    for (const auto& [key, setting] : settings) {
        sheet::Row& row = section.rows.emplace_back(namingCells(site, key));
        for (const rows::Column& column : columns) row.push_back(rows::cellOf(setting.fields, column));
    }
    section.fewerRows = withRunsJoined(section.rows);
    section.lead =
        settings.empty() ? Tr::tr("None were read.") : gapsIn(evidence, binterface::Operation::ReadThresholds);
    return section;
}

}  // namespace fsuscope::commission
