#include <algorithm>

#include "core/base/text.h"
#include "core/protocol/binterface/cmcc/mapping.h"
#include "core/protocol/binterface/common_mapping.h"

namespace fsuscope::binterface::cmcc {
namespace {

/// Fields that came from the unit keep their type and number, and a setting that lacks them is not given any.
Record pointRecord(Item item, const PointKey& key, PointType type, Fields fields = {}) {
    const bool fromUnit = fields.find(Role::SignalId) != nullptr;
    if (fromUnit && item != Item::Control) return {.item = item, .fields = std::move(fields), .fromUnit = true};
    fields.setIfAbsent(Role::Type, typeCode(type));
    fields.setIfAbsent(Role::SignalId, key.signal);
    fields.setIfAbsent(Role::SignalNumber, key.number);
    return {.item = item, .fields = std::move(fields), .fromUnit = fromUnit};
}

Record sampleRecord(const Sample& sample) {
    const Reading& reading = sample.reading;
    Fields fields{{Role::Status, reading.quality == Quality::Invalid ? "1" : "0"}};
    if (reading.value || !reading.text.isEmpty()) {
        fields.set(Role::Value, reading.value ? formatNumber(*reading.value) : reading.text);
    }
    if (reading.sampledAt) fields.set(Role::Time, reading.sampledAt->toString());
    return pointRecord(Item::Sample, sample.key, sample.type, std::move(fields));
}

Record alarmRecord(const Alarm& alarm) {
    Fields fields{{Role::Serial, alarm.serial},
                  {Role::DeviceId, alarm.key.device},
                  {Role::AlarmCode, alarm.code},
                  {Role::Time, alarm.time ? alarm.time->toString() : QString()},
                  {Role::Level, QString::number(alarm.level)},
                  {Role::Flag, alarm.flag == AlarmFlag::Begin ? "BEGIN" : "END"},
                  {Role::Description, alarm.text},
                  {Role::Value, alarm.value ? formatNumber(*alarm.value) : QString()},
                  {Role::Remark, alarm.remark}};
    if (!alarm.key.signal.isEmpty()) {
        fields.set(Role::SignalId, alarm.key.signal);
        fields.set(Role::SignalNumber, alarm.key.number);
    }
    return {Item::Alarm, std::move(fields)};
}

Record deviceRecord(const Device& device) {
    Record record{
        .item = Item::Device, .fields = device.fields, .fromUnit = device.fields.find(Role::DeviceId) != nullptr};
    record.fields.setIfAbsent(Role::DeviceId, device.id);
    record.fields.set(Role::Count, QString::number(device.points.size()));
    for (const Setting& point : device.points) {
        record.children.push_back(pointRecord(Item::Signal, point.key, point.type, point.fields));
    }
    return record;
}

void writeVerdict(Fields& header, Edition edition, const Verdict& verdict) {
    auto code = std::ranges::find(kOutcomeByCode, verdict.outcome) - kOutcomeByCode;
    if (edition == Edition::V40) code = verdict.healthy() ? 1 : 0;
    header.set(Role::Result, verdict.code.isEmpty() ? QString::number(code) : verdict.code);
    header.set(Role::Cause, verdict.cause.isEmpty() ? "NULL" : verdict.cause);
}

void writeAddresses(Record& message, const QStringList& addresses) {
    for (const bool v6 : {false, true}) {
        Record family{Item::AddressGroup, {{Role::AddressFamily, v6 ? "IPV6" : "IPV4"}}};
        for (const QString& address : addresses) {
            if (address.contains(':') == v6) family.children.push_back({Item::Address, {{Role::Address, address}}});
        }
        if (!family.children.empty()) message.children.push_back(std::move(family));
    }
}

class Items : public DeviceGroups {
public:
    explicit Items(Record& message) : DeviceGroups(message), message_(message) {}

    void add(Item item, const std::vector<Setting>& settings) {
        for (const Setting& s : settings) of(s.key.device).push_back(pointRecord(item, s.key, s.type, s.fields));
    }

    void add(Item item, const std::vector<PointKey>& keys) {
        for (const PointKey& key : keys) {
            if (!key.signal.isEmpty()) {
                of(key.device).push_back(pointRecord(item, key, PointType::Unknown));
            } else if (item == Item::Selected) {
                of(key.device);
            } else {
                message_.children.push_back({item, {{Role::DeviceId, key.device}}});
            }
        }
    }

private:
    Record& message_;
};

}  // namespace

QString typeCode(PointType type) {
    for (size_t code = 1; code < std::size(kTypeByCode); ++code) {
        if (kTypeByCode[code] == type) return QString::number(code);
    }
    return {};
}

Record toRecord(const Context& context, const Content& content) {
    Record message{Item::Message, content.header};
    if (content.verdict) writeVerdict(message.fields, context.edition, *content.verdict);
    if (content.clock) writeClock(message.fields, *content.clock);
    if (context.spec.operation == Operation::ReadDevices && !content.selection.empty()) {
        message.fields.set(Role::DeviceId, content.selection.front().device);
    }
    Items groups(message);
    for (const Sample& sample : content.samples) groups.of(sample.key.device).push_back(sampleRecord(sample));
    groups.add(Item::Control, content.controls);
    groups.add(Item::Threshold, content.thresholds);
    groups.add(Item::StorageRule, content.storageRules);
    groups.add(Item::Selected, content.selection);
    groups.add(Item::Succeeded, content.succeeded);
    groups.add(Item::Failed, content.failed);
    for (const Alarm& alarm : content.alarms) message.children.push_back(alarmRecord(alarm));
    for (const Device& device : content.devices) message.children.push_back(deviceRecord(device));
    writeAddresses(message, content.addresses);
    return message;
}

}  // namespace fsuscope::binterface::cmcc
