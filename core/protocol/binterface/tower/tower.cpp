#include "core/protocol/binterface/tower/tower.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/text.h"
#include "core/protocol/binterface/common_mapping.h"
#include "core/protocol/binterface/numbered.h"
#include "core/protocol/binterface/tower/messages.h"

namespace fsuscope::binterface::tower {
namespace {

constexpr QStringView kAllDevices = u"99999999999999";
constexpr QStringView kAllPoints = u"9999999999";
/// By the kind in a point's ID. The Type field is this index plus two.
constexpr PointType kPointTypes[] = {PointType::DI, PointType::AI, PointType::DO, PointType::AO};
constexpr int kInvalidStatus = 6;

PointType typeAt(int index) {
    return index >= 0 && index < std::ssize(kPointTypes) ? kPointTypes[index] : PointType::Unknown;
}

class Tower : public NumberedDialect {
public:
    // The heartbeat interval is our own choice.
    Tower()
        : NumberedDialect({.id = "tower",
                           .label = QT_TRANSLATE_NOOP("Tr", "China Tower"),
                           .scService = {"SCService", "chinatowercom.com"},
                           .unitService = {"FSUService", "chinatowercom.com"},
                           .envelope = Envelope::Soap,
                           .bareScPath = {},
                           .bareUnitPath = {},
                           .tokenVersion = {},
                           .heartbeatSeconds = 120,
                           .offlineSeconds = 360,
                           .keepAliveSeconds = 0,
                           .fileScheme = "ftp",
                           .codes = "tower",
                           .naming = Naming::OneAtATime,
                           .unitFolders = false},
                          tower::messages(), {"FsuCode", "PaSCword", "SCIP"}) {}

    /// An ID is 0, site class, device type (2), kind, signal (2) and sequence (3).
    PointType typeOfSignal(const QString& id) const override {
        return typeAt(id.size() == 10 ? id[4].digitValue() : -1);
    }
    // Alarms and plain states share a kind, so only the dictionary can tell.
    bool isAlarmSignal(const QString& id) const override {
        return typeOfSignal(id) == PointType::DI && dictionary().signal(id);
    }

    QString typeCode(PointType type) const override {
        const auto found = std::ranges::find(kPointTypes, type);
        return found == std::end(kPointTypes) ? QString() : QString::number(found - kPointTypes + 2);
    }

    /// A device's code is region (6), site class, device type (2) and serial (5).
    QStringList likelySignals(const QString& device) const override {
        return device.size() == 14 ? dictionary().signalsUnder('0' + device.mid(6, 3)) : QStringList();
    }

private:
    void readPoint(const Reader& reader, const PointKey& key, Record& record) const override {
        const Fields& fields = record.fields;
        const bool text = fields.text(Role::Type) == u"6";
        PointType type = typeAt(fields.text(Role::Type).toInt() - 2);
        if (type == PointType::Unknown) type = typeOfSignal(key.signal);
        if (record.item != Item::Sample) {
            auto& settings = record.item == Item::Control ? reader.content.controls : reader.content.thresholds;
            return settings.push_back({key, type, std::move(record.fields)});
        }
        Sample sample{key, type, !text && type == PointType::DI && isAlarmSignal(key.signal)};
        Reading& reading = sample.reading;
        const Role source = type == PointType::AO && fields.text(Role::Value).isEmpty() ? Role::SetValue : Role::Value;
        if (!text) reading.value = fields.number(source);
        reading.text = unlessBareNumber(fields.text(source), reading.value);
        if (!text && !reading.value && !reading.text.isEmpty())
            note(reader.findings, finding::kFieldNotNumber, {"MeasuredVal", reading.text}, at(record));
        const int status = fields.text(Role::Status).toInt();
        reading.quality = status >= kInvalidStatus     ? Quality::Invalid
                          : status >= 1 && status <= 4 ? Quality::Alarm
                                                       : Quality::Normal;
        if (reading.quality == Quality::Alarm) reader.content.levels[key] = status;
        reader.addSample(std::move(sample), record);
    }

    void finishReading(const Reader& reader) const override {
        Content& content = reader.content;
        // Firmware leaves Status at 0 on an alarm point that is raised.
        for (auto* samples : {&content.samples, &content.history}) {
            for (Sample& sample : *samples) {
                Reading& reading = sample.reading;
                if (sample.alarmPoint && reading.quality == Quality::Normal && reading.value.value_or(0) != 0)
                    reading.quality = Quality::Alarm;
            }
        }
        for (PointKey& key : content.selection) {
            if (key.signal == kAllPoints) key.signal.clear();
        }
        if (std::ranges::any_of(content.selection, [&](const PointKey& key) {
                return key.device == kAllDevices || content.deviceCodes.value(key.device) == kAllDevices;
            }))
            content.selection.clear();
        const bool asksForPoints =
            reader.spec.operation == Operation::ReadData || reader.spec.operation == Operation::ReadThresholds;
        if (reader.isReply && asksForPoints && content.verdict && content.verdict->healthy() &&
            content.itemCount() == 0)
            note(reader.findings, finding::kReplyNoValues, {reader.spec.fullName(true)});
    }

    Fields sampleFields(const Sample& sample) const override {
        const Reading& reading = sample.reading;
        const bool text = !reading.value && !reading.text.isEmpty();
        // A sample has no level, so one in alarm gets the lowest.
        const int status = reading.quality == Quality::Invalid ? kInvalidStatus
                           : reading.quality == Quality::Alarm ? 4
                                                               : 0;
        return {{Role::Type, text ? "6" : typeCode(sample.type)},
                {Role::Value, reading.value ? formatNumber(*reading.value) : reading.text},
                {Role::SetValue, "0"},
                {Role::Status, QString::number(status)}};
    }

    void finishWriting(const MessageSpec&, const Content& content, Record& message) const override {
        // Until the unit tells its codes, they are taken to be its IDs, as they are on every unit seen.
        message.fields.setIfAbsent(Role::UnitCode, content.unitId());
        for (Record& child : message.children) {
            child.fields.setIfAbsent(Role::DeviceCode, child.fields.text(Role::DeviceId));
            if (child.item == Item::Alarm) child.fields.set(Role::UnitCode, message.fields.text(Role::UnitCode));
            if (!content.selection.empty() && child.children.empty())
                child.children.push_back({Item::Selected, {{Role::SignalId, kAllPoints.toString()}}});
        }
    }
};

}  // namespace

const Dialect& dialect() {
    static const Tower dialect;
    return dialect;
}

}  // namespace fsuscope::binterface::tower
