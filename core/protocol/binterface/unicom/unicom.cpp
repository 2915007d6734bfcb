#include "core/protocol/binterface/unicom/unicom.h"

#include <QRegularExpression>
#include <cmath>

#include "core/base/findings/dialects.h"
#include "core/base/text.h"
#include "core/protocol/binterface/common_mapping.h"
#include "core/protocol/binterface/numbered.h"
#include "core/protocol/binterface/unicom/findings.h"
#include "core/protocol/binterface/unicom/messages.h"

namespace fsuscope::binterface::unicom {
namespace {

// A point's ID is device type (3), class (1), signal (3), state (2) and sequence (3).
enum Class { Analogue = 1, AnalogueAlarm, Digital, DigitalAlarm, Control, Adjustable };
constexpr int kInvalidState = 5;

int classOf(const QString& id) {
    return id.size() == 12 ? id[3].digitValue() : -1;
}

/// Only inputs have state digits. An output's digits are unit-specific, so its ID is sent back unchanged.
bool hasState(const QString& id) {
    return classOf(id) >= Analogue && classOf(id) <= DigitalAlarm;
}

std::optional<int> stateOf(const QString& id) {
    if (!hasState(id) || !id[7].isDigit() || !id[8].isDigit()) return std::nullopt;
    return id.mid(7, 2).toInt();
}

QString withState(QString id, int state) {
    return hasState(id) ? id.replace(7, 2, QString::number(state).rightJustified(2, '0')) : id;
}

/// V3 firmware gives its load as fractions of 1. The memory figure reveals this, since no unit uses under 1 %.
bool scaleLoad(Fields& header) {
    const auto isFraction = [&](Role role) {
        const auto number = header.number(role);
        return number && *number >= 0 && *number <= 1 && !header.text(role).contains('%');
    };
    if (!isFraction(Role::Memory) || header.number(Role::Memory) == 0 || header.number(Role::Cpu) > 1) return false;
    for (const Role role : {Role::Cpu, Role::Memory}) {
        if (isFraction(role)) header.set(role, formatNumber(std::round(*header.number(role) * 10'000) / 100));
    }
    return true;
}

void markAsV3(Content& content) {
    content.header.set(Role::Edition, "3.0");
}

/// A point of the text is in the header, has no element name, or is called Id.
bool isSignalElement(const Record& point, const Content& content) {
    return point.offset > 0 && !point.fields.find(Role::Element) && !content.header.find(Role::Element);
}

class Unicom : public NumberedDialect {
public:
    // The text names no heartbeat interval.
    Unicom()
        : NumberedDialect({.id = "unicom",
                           .label = QT_TRANSLATE_NOOP("Tr", "China Unicom"),
                           .scService = {"SCService", "chinaunicom.com"},
                           .unitService = {"SUService", "chinaunicom.com"},
                           .envelope = Envelope::Soap,
                           .bareScPath = {},
                           .bareUnitPath = {},
                           .tokenVersion = {},
                           .heartbeatSeconds = 120,
                           .offlineSeconds = 360,
                           .keepAliveSeconds = 0,
                           .fileScheme = "ftp",
                           .codes = "unicom",
                           .naming = Naming::Preferred,
                           .unitFolders = false},
                          unicom::messages(), {"SUId", "SURId"}) {}

    PointType typeOfSignal(const QString& id) const override {
        using enum PointType;
        constexpr PointType kTypes[] = {AI, AI, DI, DI, DO, AO};
        return classOf(id) >= Analogue && classOf(id) <= Adjustable ? kTypes[classOf(id) - 1] : Unknown;
    }

    bool isAlarmSignal(const QString& id) const override {
        return classOf(id) == AnalogueAlarm || classOf(id) == DigitalAlarm;
    }
    QString signalOf(const QString& sent) const override { return withState(sent, 0); }
    QString typeCode(PointType) const override { return {}; }

private:
    void readPoint(const Reader& reader, const PointKey& sent, Record& record) const override {
        const PointKey key{sent.device, withState(sent.signal, 0), sent.number};
        const PointType type = reader.spec.part;
        if (isSignalElement(record, reader.content)) markAsV3(reader.content);
        if (record.item == Item::Control) return reader.content.controls.push_back({key, type, {}});
        if (record.item == Item::Threshold) {
            // Limits may come under a measured point's ID, and SetValue is then not that point's value.
            const auto value = record.fields.number(Role::SetValue);
            const bool measured = hasState(key.signal);
            if (reader.isReply && !measured && value) reader.addSample({key, type, false, {.value = value}}, record);
            return reader.content.thresholds.push_back(
                {key, measured ? typeOfSignal(key.signal) : type, std::move(record.fields)});
        }
        const std::optional<int> state = stateOf(sent.signal);
        Sample sample{key, type, type == PointType::DI && isAlarmSignal(key.signal)};
        Reading& reading = sample.reading;
        reading.value = record.fields.number(Role::Value);
        reading.text = unlessBareNumber(record.fields.text(Role::Value), reading.value);
        if (type == PointType::DI && !reading.value && reading.text.isEmpty()) reading.value = state;
        if (state == kInvalidState) {
            reading.quality = Quality::Invalid;
        } else if (sample.alarmPoint ? reading.value.value_or(0) != 0
                                     : type == PointType::AI && state.value_or(0) != 0) {
            reading.quality = Quality::Alarm;
        }
        reader.addSample(std::move(sample), record);
    }

    void finishAlarm(const Reader& reader, Alarm& alarm, const Record& record) const override {
        if (record.fields.find(Role::Flag) && record.fields.find(Role::Value)) markAsV3(reader.content);
        const QString sent = std::exchange(alarm.key.signal, withState(alarm.key.signal, 0));
        if (sent != alarm.key.signal) alarm.signalAsSent = sent;
        if (readFlag(record.fields.text(Role::Flag)) || stateOf(sent) != 0 ||
            reader.spec.operation == Operation::ReadAlarms)
            return;
        alarm.flag = AlarmFlag::End;
        note(reader.findings, finding::kAlarmEndByState, {sent}, at(record));
    }

    void finishReading(const Reader& reader) const override {
        static const QRegularExpression later(R"(^[vV]?[3-9]\.)");
        Fields& header = reader.content.header;
        const bool fractions = scaleLoad(header);
        if (fractions) note(reader.findings, finding::kLoadAsFractions);
        // Fractions alone could be a habit of any firmware. V3.0's status also has no Result.
        if (header.find(Role::Port) || header.text(Role::Version).contains(later) ||
            (fractions && !header.find(Role::Result)))
            markAsV3(reader.content);
    }

    Fields sampleFields(const Sample& sample) const override {
        const Reading& reading = sample.reading;
        const bool digital = sample.type == PointType::DI;
        const int state = reading.quality == Quality::Invalid         ? kInvalidState
                          : digital && reading.value.value_or(0) != 0 ? 1
                                                                      : 0;
        Fields fields{{Role::SignalId, withState(sample.key.signal, state)}};
        if (!digital) fields.set(Role::Value, reading.value ? formatNumber(*reading.value) : reading.text);
        return fields;
    }

    void finishWriting(const MessageSpec& spec, const Content& content, Record& message) const override {
        for (Record& child : message.children) {
            const QString id = child.fields.text(Role::SignalId);
            const bool ends = readFlag(child.fields.text(Role::Flag)) == AlarmFlag::End;
            if (child.item == Item::Alarm && (ends || stateOf(id) == 0))
                child.fields.set(Role::SignalId, withState(id, ends ? 0 : 1));
        }
        // SET_DODATA and the text's SEND_DIDATA have their one point in the header.
        if (spec.part == PointType::Unknown || content.itemCount() != 1 || message.children.empty() ||
            message.children[0].children.empty())
            return;
        const Record& device = message.children[0];
        for (const Role role : {Role::DeviceId, Role::DeviceCode}) message.fields.set(role, device.fields.text(role));
        message.fields.set(Role::SignalId, device.children[0].fields.text(Role::SignalId));
    }
};

}  // namespace

const Dialect& dialect() {
    static const Unicom dialect;
    return dialect;
}

}  // namespace fsuscope::binterface::unicom
