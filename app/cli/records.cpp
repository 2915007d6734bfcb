#include "app/cli/records.h"

#include <QJsonDocument>
#include <QUrl>

#include "app/cli/sample_records.h"
#include "core/protocol/dictionaries.h"

namespace fsuscope::cli {
namespace {

JsonRecord& addColumns(JsonRecord& record, const Fields& fields, std::span<const rows::Column> columns) {
    for (const rows::Column& column : columns) record.cell(column.key, rows::cellOf(fields, column));
    return record;
}

JsonRecord& addRange(JsonRecord& record, const ByteRange& range) {
    return record.text("view", viewName(range.view)).integer("offset", range.offset).integer("length", range.length);
}

std::vector<JsonRecord> fieldRecords(const std::vector<FieldNode>& nodes) {
    std::vector<JsonRecord> records;
    for (const FieldNode& node : nodes) {
        const sheet::Cell value = !node.value.isValid()                      ? sheet::Cell()
                                  : node.value.typeId() == QMetaType::Double ? sheet::Cell(node.value.toDouble())
                                                                             : sheet::Cell(node.value.toString());
        addRange(records.emplace_back().text("name", node.name).cell("value", value).text("meaning", node.meaning),
                 node.range)
            .list("fields", fieldRecords(node.children));
    }
    return records;
}

}  // namespace

JsonRecord& addKey(JsonRecord& record, const PointKey& key) {
    if (key.isRelayed()) record.text("site", key.site());
    return record.text("device", key.withoutSite().device).text("signal", key.signal).text("number", key.number);
}

QString fsuidOf(const Site& site, const PointKey& key) {
    const QString& id = site.unit().id;
    return isUnitPoint(key) || key.device.startsWith(id + '/') ? id : QString();
}

JsonRecord sampleRecord(const Site& site, const Sample& sample) {
    return SampleRecords(site).of(sample);
}

sheet::Cell scCell(const ScAnswer& answer) {
    return answer.receipt == Receipt::None ? sheet::Cell() : sheet::Cell(answer.name());
}

JsonRecord alarmRecord(const Site& site, const Alarm& alarm) {
    JsonRecord record("alarm");
    addKey(record.text("serial", alarm.serial), alarm.shownKey())
        .integer("level", site.levelOf(alarm))
        .text("flag", alarm.flag == AlarmFlag::Begin ? "begin" : "end")
        .text("text", site.textOf(alarm))
        .text("time", alarm.shownTime().toString())
        .number("value", alarm.value)
        .text("source", sourceName(alarm.source))
        .text("received", formatInstant(alarm.at))
        .text("fsuid", fsuidOf(site, alarm.key))
        .cell("sc", scCell(alarm.sc))
        .integer("sc_ms", alarm.sc.delayMs)
        .flag("delivered", alarm.sc.delivered);
    const Episode* ended = site.alarmBook().endedWith(alarm);
    return ended ? record.text("ending", endingName(ended->ending())).integer("seconds", ended->seconds()) : record;
}

JsonRecord findingRecord(const Finding& finding) {
    JsonRecord record("finding");
    record.text("id", finding.id.name())
        .text("severity", severityName(finding.severity()))
        .text("text", finding.text());
    record.text("advice", finding.advice()).text("clause", finding.clause());
    record.integer("message", finding.message ? std::optional(finding.message) : std::nullopt);
    return finding.range.length > 0 ? addRange(record, finding.range) : record;
}

JsonRecord findingGroupRecord(const FindingGroup& group) {
    const Finding all = group.merged();
    const auto time = [&](Instant Span::*end) {
        return group.span() ? sheet::Cell(formatInstant(*group.span().*end)) : sheet::Cell();
    };
    const QStringList units(group.units().begin(), group.units().end());
    return JsonRecord("finding-group")
        .text("id", all.id.name())
        .text("severity", severityName(all.severity()))
        .text("text", all.text())
        .text("advice", all.advice())
        .integer("count", all.count)
        .put("units", QJsonDocument(QJsonArray::fromStringList(units)).toJson(QJsonDocument::Compact))
        .cell("start", time(&Span::from))
        .cell("end", time(&Span::to))
        .integer("message", all.message ? std::optional(all.message) : std::nullopt);
}

JsonRecord messageRecord(const OpenedMessage& message) {
    const MessageSummary& m = message.stored.summary;
    const QString raw = QString::fromLatin1(message.stored.wire.toHex());
    const auto place = m.place ? std::optional(m.place) : std::nullopt;
    if (m.isSkipped() && !message.stored.findings.empty())
        return findingRecord(message.stored.findings.front())
            .integer("skipped", m.size)
            .integer("place", place)
            .text("raw", raw);
    std::vector<JsonRecord> findings;
    for (const Finding& finding : message.stored.findings) findings.push_back(findingRecord(finding));
    std::vector<JsonRecord> masked;
    for (const ByteRange& range : message.stored.masked) addRange(masked.emplace_back(), range);
    return JsonRecord("message")
        .text("protocol", m.protocol)
        .text("type", m.name)
        .integer("id", m.id)
        .cell("time", m.timing == Timing::None ? sheet::Cell() : sheet::Cell(formatAsKnown(m.at, m.timing)))
        .text("direction", m.outgoing ? "sent" : "received")
        .flag("relayed", m.relayed)
        .text("peer", m.peer)
        .text("device", m.device)
        .text("fsuid", m.unit)
        .text("summary", m.result)
        .text("holds", message.holds)
        .integer("place", place)
        .text("dialect", m.dialect)
        .integer("request", m.request ? std::optional(m.request) : std::nullopt)
        .integer("round_trip_ms", m.roundTripMs)
        .text("credentials", m.credentials)
        .flag("unregistered", m.unregistered)
        .list("findings", findings)
        .list("fields", fieldRecords(message.fields))
        .list("masked", masked)
        .text("raw", raw);
}

JsonRecord assemblyRecord(const frames::Assembly& assembly) {
    using Kind = frames::Assembly::Kind;
    const auto array = [](const auto& numbers) {
        QByteArrayList items;
        for (const double number : numbers) items << QByteArray::number(number, 'g', 7);
        return QByteArray('[' + items.join(',') + ']');
    };
    JsonRecord record(qPrintable(assembly.kindName()));
    record.text("device", assembly.device)
        .integer("channel", assembly.channel)
        .cell("time", assembly.takenAt ? sheet::Cell(assembly.takenAt->toString()) : sheet::Cell())
        .integer("message", assembly.id)
        .flag("complete", assembly.whole())
        .integer("pieces", assembly.total)
        .integer("first_piece", assembly.firstNumber)
        .put("missing", array(assembly.missing))
        .put("repeated", array(assembly.repeated))
        .put("out_of_order", array(assembly.late));
    if (assembly.kind == Kind::Photo)
        return record.integer("preset", assembly.preset).integer("size", assembly.bytes().size());
    QByteArrayList values;
    for (const auto& run : assembly.points()) {
        for (const auto& point : run)
            values << (assembly.kind == Kind::Track ? array(point) : QByteArray::number(point[0]));
    }
    return record.put("values", '[' + values.join(',') + ']');
}

JsonRecord settingRecord(const char* kind, const Site& site, const Setting& setting, Subject subject) {
    JsonRecord record(kind);
    addKey(record, setting.key).text("type", typeName(setting.type)).text("name", site.pointName(setting.key));
    return addColumns(record, setting.fields, rows::columnsOf(subject, site));
}

JsonRecord changeRecord(const Site& site, const Change& change) {
    std::vector<JsonRecord> notes;
    for (const Finding& finding : change.allNotes())
        notes.emplace_back()
            .text("id", finding.id.name())
            .text("severity", severityName(finding.severity()))
            .text("text", finding.text());
    JsonRecord record("change");
    std::vector<JsonRecord> item(change.addsOrRemoves() ? 1 : 0);
    for (JsonRecord& whole : item) addColumns(whole, change.item, rows::columnsOf(change.subject));
    return addKey(record, change.key)
        .text("field", rows::fieldName(change))
        .cell("old", rows::valueCell(change, change.before))
        .cell("new", rows::valueCell(change, change.after))
        .text("state", stateName(change.state))
        .text("subject", subjectName(change.subject))
        .text("name", site.pointName(change.key))
        .integer("plan", change.plan ? std::optional(change.plan) : std::nullopt)
        .cell("time", change.at ? sheet::Cell(formatInstant(change.at)) : sheet::Cell())
        .list("notes", notes)
        .list("item", item);
}

JsonRecord deviceRecord(const Site& site, const Device& device) {
    std::vector<JsonRecord> points;
    for (const Setting& point : device.points) points.push_back(settingRecord("signal", site, point, Subject::Signal));
    JsonRecord record("device");
    return addColumns(record.text("device", device.id), device.fields, rows::columnsOf(Subject::Device))
        .list("signals", points);
}

JsonRecord habitsRecord(const binterface::WireFormat& format, const QString& url) {
    const QJsonObject named = format.toJson();
    const bool inSoap = format.envelope == binterface::Envelope::Soap;
    const QUrl called(url);
    JsonRecord record;
    for (const char* key : {"dialect", "envelope", "token", "encoding"}) record.text(key, named[key].toString());
    return record.text("request_prefix", inSoap ? format.prefixes.request() : QString())
        .text("reply_prefix", inSoap ? format.prefixes.reply() : QString())
        .text("request_forms", format.requestForms)
        .integer("port", called.port(called.scheme() == u"https" ? 443 : 80));
}

JsonRecord infoRecord(const UnitInfo& unit) {
    JsonRecord record("info");
    record.text("unit", unit.id).text("dialect", unit.dialect).text("url", unit.url).flag("simulated", unit.simulated);
    return addColumns(record, unit.facts, rows::unitColumns())
        .integer("clock_offset", unit.clock ? std::optional(unit.clock->seconds) : std::nullopt)
        .cell("clock_source", unit.clock ? sheet::Cell(unit.clock->sourceName()) : sheet::Cell());
}

}  // namespace fsuscope::cli
