#include "core/protocol/binterface/numbered.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/logins.h"
#include "core/base/quantity.h"
#include "core/base/text.h"

namespace fsuscope::binterface {
namespace {

/// Firmware may fill in only the second of the two IDs.
QString eitherId(const Fields& fields, Role first, Role second) {
    return fields.text(fields.text(first).isEmpty() ? second : first);
}

/// 直流输出电压低(46.1V), but not 烟感告警(2号机房).
std::optional<double> valueInText(const QString& text) {
    static const QRegularExpression bracketed(R"([(（]([^()（）]+)[)）]$)");
    return parseQuantity(bracketed.match(text).captured(1));
}

void readVerdict(Content& content, const MessageSpec& spec, Findings& findings) {
    const Fields& header = content.header;
    const bool login = spec.operation == Operation::Login;
    const QString code = header.text(login ? Role::Rights : Role::Result);
    if (code.isEmpty()) return;
    const bool success = code == u"1" || (login && code == u"2") || code.compare(u"SUCCESS", Qt::CaseInsensitive) == 0;
    const bool hasData =
        !isWrite(spec.operation) && (content.itemCount() > 0 || header.number(Role::Cpu).value_or(0) != 0 ||
                                     header.number(Role::Memory).value_or(0) != 0);
    if (!success && hasData) note(findings, finding::kResultFailureWithData, {spec.fullName(true), code});
    content.verdict = Verdict{success || hasData ? Outcome::Success : Outcome::Failure, {}, code};
}

Record alarmRecord(const Alarm& alarm, const Content& content) {
    Fields fields{{Role::Serial, alarm.serial},
                  {Role::UnitId, content.unitId()},
                  {Role::DeviceId, alarm.key.device},
                  {Role::SignalId, alarm.shownKey().signal},
                  {Role::Time, alarm.time ? alarm.time->toString() : QString()},
                  {Role::Flag, alarm.flag == AlarmFlag::Begin ? "BEGIN" : "END"},
                  {Role::Description, alarm.text}};
    if (alarm.level != 0) fields.set(Role::Level, QString::number(alarm.level));
    if (alarm.value) fields.set(Role::Value, formatNumber(*alarm.value));
    return {Item::Alarm, std::move(fields)};
}

}  // namespace

NumberedDialect::NumberedDialect(Traits traits, std::span<const MessageSpec> messages,
                                 std::vector<std::string_view> ownFields)
    : traits_(std::move(traits)),
      messages_(messages),
      ownFields_(std::move(ownFields)),
      dictionary_(Dictionary::builtIn(traits_.codes)) {}

int NumberedDialect::likeness(const Clues& clues) const {
    int likeness = clues.xmlNamespace.endsWith(traits_.scService.domain) ? 3 : 0;
    // An alarm message may have the dialect's own fields only in its list, three levels down.
    pugi::xml_node parent = clues.info;
    for (int depth = 0; depth < 4 && likeness < 5; ++depth) {
        if (std::ranges::any_of(ownFields_, [&](std::string_view name) { return xml::child(parent, name); }))
            likeness += 5;
        parent = xml::firstElement(parent);
    }
    for (const MessageSpec& spec : messages_) {
        if (clues.code == spec.code || clues.code == spec.code + 1)
            likeness += spec.fullName(clues.code != spec.code) == clues.name ? 2 : 1;
    }
    return likeness;
}

PasswordCheck NumberedDialect::checkPassword(const Fields& login, const QString& password) const {
    const Fields::Entry* sent = login.find(Role::Password);
    return (sent ? sent->text : QString()) == password ? PasswordCheck::Right : PasswordCheck::Wrong;
}

void NumberedDialect::Reader::addSample(Sample sample, const Record& record) const {
    if (spec.operation != Operation::ReportHistory && spec.operation != Operation::ReadHistory) {
        sample.reading.sampledAt = content.reportedAt;
        return content.samples.push_back(std::move(sample));
    }
    sample.reading.sampledAt = WallTime::parse(record.fields.text(Role::Time));
    sample.reading.historic = true;
    sample.reading.sampledAt ? content.history.push_back(std::move(sample))
                             : note(findings, finding::kItemNoTime, {}, at(record));
}

Content NumberedDialect::read(const MessageSpec& spec, bool isReply, Record record, Findings& findings) const {
    Content content{.header = record.fields,
                    .clock = readClock(record.fields),
                    .reportedAt = WallTime::parse(record.fields.text(Role::Time))};
    const Reader reader{spec, isReply, content, findings};
    for (Record& child : record.children) readItem(reader, child, {});
    // A message about a single point carries that point in its header.
    if (record.fields.find(Role::SignalId)) {
        record.item = isWrite(spec.operation) ? Item::Control : Item::Sample;
        readItem(reader, record, record.fields.text(Role::DeviceId));
    }
    if (const QString id = eitherId(content.header, Role::UnitId, Role::UnitCode); !id.isEmpty())
        content.header.set(Role::UnitId, id);
    if (!content.header.text(Role::Password).isEmpty()) note(findings, finding::kSecretPlain, {spec.fullName(isReply)});
    readVerdict(content, spec, findings);
    finishReading(reader);
    return content;
}

void NumberedDialect::readItem(const Reader& reader, Record& record, const QString& device) const {
    Content& content = reader.content;
    const PointKey key{device, record.fields.text(Role::SignalId), PointKey::normalNumber({})};
    if (record.item == Item::Alarm) return readAlarm(reader, record);
    if (record.item == Item::DeviceGroup) {
        const QString id = eitherId(record.fields, Role::DeviceId, Role::DeviceCode);
        const QString code = record.fields.text(Role::DeviceCode);
        if (!id.isEmpty()) content.roster << id;
        if (!code.isEmpty()) content.deviceCodes[id] = code;
        const size_t selected = content.selection.size();
        for (Record& child : record.children) readItem(reader, child, id);
        const bool asks = !reader.isReply && !isWrite(reader.spec.operation) && !isFromUnit(reader.spec.operation);
        if (asks && !id.isEmpty() && content.selection.size() == selected) content.selection.push_back({id});
    } else if (record.item == Item::Selected || record.item == Item::Succeeded || record.item == Item::Failed) {
        auto& keys = record.item == Item::Selected    ? content.selection
                     : record.item == Item::Succeeded ? content.succeeded
                                                      : content.failed;
        if (!key.signal.isEmpty()) keys.push_back({device, key.signal});
    } else if (device.isEmpty() || key.signal.isEmpty()) {
        note(reader.findings, finding::kItemNoId, {}, at(record));
    } else {
        readPoint(reader, key, record);
    }
}

void NumberedDialect::readAlarm(const Reader& reader, const Record& record) const {
    const Fields& fields = record.fields;
    const QString level = fields.text(Role::Level);
    const auto named = std::ranges::find(kAlarmLevels, level, [](const Choice& each) { return asString(each.code); });
    const QString text = fields.text(Role::Description);
    // A flag that cannot be read begins an alarm: showing one too many is the lesser harm.
    Alarm alarm{.serial = fields.text(Role::Serial),
                .key = {eitherId(fields, Role::DeviceId, Role::DeviceCode), fields.text(Role::SignalId),
                        PointKey::normalNumber({})},
                .flag = readFlag(fields.text(Role::Flag)).value_or(AlarmFlag::Begin),
                .level = named == std::end(kAlarmLevels) ? 0 : static_cast<int>((named - kAlarmLevels) % 4 + 1),
                .text = text,
                .value = fields.number(Role::Value) ? fields.number(Role::Value) : valueInText(text),
                .time = WallTime::parse(fields.text(Role::Time))};
    finishAlarm(reader, alarm, record);
    Content& content = reader.content;
    if (content.unitId().isEmpty()) content.header.set(Role::UnitId, eitherId(fields, Role::UnitId, Role::UnitCode));
    content.alarms.push_back(std::move(alarm));
}

Record NumberedDialect::write(const MessageSpec& spec, bool, const Content& content) const {
    Record message{Item::Message, content.header};
    Fields& header = message.fields;
    if (content.verdict) {
        const bool login = spec.operation == Operation::Login;
        const QString own = !content.verdict->healthy() ? "0" : login ? "2" : "1";
        header.set(login ? Role::Rights : Role::Result, content.verdict->code.isEmpty() ? own : content.verdict->code);
    }
    if (content.clock) writeClock(header, *content.clock);
    if (content.reportedAt) header.set(Role::Time, content.reportedAt->toString());

    DeviceGroups groups(message);
    for (const QString& device : content.roster) groups.of(device);
    const auto add = [&](Item item, const PointKey& key, Fields fields, bool fromUnit = false) {
        fields.setIfAbsent(Role::SignalId, key.signal);
        groups.of(key.device).push_back({.item = item, .fields = std::move(fields), .fromUnit = fromUnit});
    };
    for (const auto* samples : {&content.samples, &content.history}) {
        for (const Sample& sample : *samples) {
            if (!spec.carries(sample.type)) continue;
            Fields fields = sampleFields(sample);
            if (sample.reading.historic)
                fields.set(Role::Time, sample.reading.sampledAt.value_or(WallTime()).toString());
            add(Item::Sample, sample.key, std::move(fields));
        }
    }
    for (const auto* settings : {&content.thresholds, &content.controls}) {
        for (const Setting& setting : *settings) {
            Fields fields = setting.fields;
            const bool asRead = settings == &content.thresholds && fields.find(Role::SignalId);
            if (setting.type != PointType::Unknown && !asRead) fields.setIfAbsent(Role::Type, typeCode(setting.type));
            // One message may carry both controls and thresholds.
            add(settings == &content.controls && spec.operation == Operation::SetPoints ? Item::Control
                                                                                        : Item::Threshold,
                setting.key, std::move(fields), setting.fields.find(Role::SignalId) != nullptr);
        }
    }
    for (const PointKey& key : content.selection)
        key.signal.isEmpty() ? void(groups.of(key.device)) : add(Item::Selected, key, {});
    for (const PointKey& key : content.succeeded) add(Item::Succeeded, key, {});
    for (const PointKey& key : content.failed) add(Item::Failed, key, {});
    for (const Alarm& alarm : content.alarms) message.children.push_back(alarmRecord(alarm, content));
    for (Record& child : message.children) {
        if (const QString code = content.deviceCodes.value(child.fields.text(Role::DeviceId)); !code.isEmpty())
            child.fields.set(Role::DeviceCode, code);
    }
    finishWriting(spec, content, message);
    return message;
}

}  // namespace fsuscope::binterface
