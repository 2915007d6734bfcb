#include <QSet>
#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/logins.h"
#include "core/base/text.h"
#include "core/protocol/binterface/cmcc/mapping.h"
#include "core/protocol/binterface/common_mapping.h"

namespace fsuscope::binterface::cmcc {
namespace {

bool mentions(const QString& cause, std::initializer_list<QStringView> words) {
    return std::ranges::any_of(words, [&](QStringView word) { return cause.contains(word, Qt::CaseInsensitive); });
}

/// A signal ID is device type (3), class (1) and two digits. Classes 0 and 5 are alarms.
int classOf(const QString& signal) {
    return signal.size() == 6 ? signal[3].digitValue() : -1;
}

PointType typeOf(const Fields& fields, const QString& signal) {
    bool numeric = false;
    const uint code = fields.text(Role::Type).toUInt(&numeric);
    if (numeric && code < std::size(kTypeByCode)) return kTypeByCode[code];
    return typeOfSignal(signal);
}

class Mapper {
public:
    Mapper(const Context& context, Findings& findings) : context_(context), findings_(findings) {}

    Content run(Record record) {
        content_.header = std::move(record.fields);
        readHeader();
        size_t samples = 0;
        for (const Record& group : record.children)
            samples += static_cast<size_t>(std::ranges::count(group.children, Item::Sample, &Record::item));
        content_.samples.reserve(samples);
        for (Record& child : record.children) readItem(child, {});
        return std::move(content_);
    }

private:
    void readHeader() {
        const Fields& header = content_.header;
        const Operation operation = context_.spec.operation;
        if (!header.text(Role::Result).isEmpty()) content_.verdict = verdictOf(header);
        content_.clock = readClock(header);
        const QString password = header.text(Role::Password);
        if (operation == Operation::Login && !context_.isReply && context_.edition == Edition::V45) {
            if (header.text(Role::HashAlgorithm).toInt() == 0) note(findings_, finding::kLoginWeakHash);
            if (password != password.toUpper()) note(findings_, finding::kLoginHashCase);
        } else if (context_.isReply && !password.isEmpty()) {
            note(findings_, finding::kSecretPlain, {context_.spec.fullName(true)});
        }
        if (operation == Operation::ReadDevices && !context_.isReply && !header.text(Role::DeviceId).isEmpty()) {
            content_.selection.push_back({header.text(Role::DeviceId)});
        }
    }

    Verdict verdictOf(const Fields& header) {
        Verdict verdict{Outcome::Failure, header.text(Role::Cause), header.text(Role::Result)};
        bool numeric = false;
        const uint code = verdict.code.toUInt(&numeric);
        if (numeric && code < std::size(kOutcomeByCode)) verdict.outcome = kOutcomeByCode[code];
        if (verdict.code.compare(u"SUCCESS", Qt::CaseInsensitive) == 0) verdict.outcome = Outcome::Success;
        if (context_.edition == Edition::V40 && code >= 2 && code <= 4) {
            note(findings_, finding::kResultNotInEdition, {verdict.code});
        }
        if (isFromUnit(context_.spec.operation)) return verdict;

        // One firmware numbers its results differently. Only FailureCause can tell its 2 and 4 from the specified ones.
        const bool noData = mentions(verdict.cause, {u"no data", u"nodata", u"no_data", u"无数据", u"没有数据"});
        const bool denied = mentions(verdict.cause, {u"illegal", u"token", u"denied", u"非法", u"鉴权"});
        if ((code == 4 && noData) || ((code == 2 || code == 3) && denied) || code == 5 || code == 6) {
            note(findings_, finding::kResultVendorNumbering, {verdict.code});
            verdict.outcome = code == 4   ? Outcome::NoData
                              : code == 5 ? Outcome::NotConfigured
                              : code == 6 ? Outcome::NotLoggedIn
                                          : Outcome::Failure;
        } else if (code == 4) {
            note(findings_, finding::kResultAmbiguous);
        }
        return verdict;
    }

    void readItem(Record& record, const QString& device) {
        switch (record.item) {
            case Item::DeviceGroup: return readDeviceGroup(record);
            case Item::Sample: return readSample(record, device);
            case Item::Control: return readSetting(record, device, content_.controls);
            case Item::Threshold: return readSetting(record, device, content_.thresholds);
            case Item::StorageRule: return readSetting(record, device, content_.storageRules);
            case Item::Alarm: return readAlarm(record);
            case Item::Device: return readDevice(record);
            case Item::Selected: return content_.selection.push_back(referenceOf(record, device));
            case Item::Succeeded: return content_.succeeded.push_back(referenceOf(record, device));
            case Item::Failed: return content_.failed.push_back(referenceOf(record, device));
            case Item::Address: return content_.addresses.append(record.fields.text(Role::Address));
            case Item::AddressGroup:
                for (Record& child : record.children) readItem(child, {});
                return;
            case Item::Message:
            case Item::Signal: return;
        }
    }

    void readDeviceGroup(Record& record) {
        const QString device = record.fields.text(Role::DeviceId);
        if (!context_.isReply && !isWrite(context_.spec.operation) && !isFromUnit(context_.spec.operation)) {
            if (device.isEmpty()) return;
            if (record.children.empty()) content_.selection.push_back({device});
        }
        noteLoneFirstPoints(record, device);
        for (Record& child : record.children) readItem(child, device);
    }

    PointKey referenceOf(const Record& record, const QString& device) {
        const QString number = record.fields.text(Role::SignalNumber);
        return {device.isEmpty() ? record.fields.text(Role::DeviceId) : device, record.fields.text(Role::SignalId),
                number.isEmpty() ? QString() : PointKey::normalNumber(number)};
    }

    std::optional<PointKey> keyOf(const Record& record, const QString& device) {
        const QString number = record.fields.text(Role::SignalNumber);
        PointKey key{device, record.fields.text(Role::SignalId), PointKey::normalNumber(number)};
        if (key.device.isEmpty() || key.signal.isEmpty()) {
            note(findings_, finding::kItemNoId, {}, at(record));
            return std::nullopt;
        }
        if (!number.isEmpty() && number != key.number) {
            note(findings_, finding::kPointNumberUnpadded, {number, key.number}, at(record));
        }
        return key;
    }

    /// A reply may be partial, so the dictionary must agree that the signal has one point only.
    void noteLoneFirstPoints(const Record& parent, const QString& device) {
        if (!context_.isReply && !isFromUnit(context_.spec.operation)) return;
        QSet<QString> several;
        for (const Record& child : parent.children) {
            if (child.fields.text(Role::SignalNumber).toInt() > 1) several.insert(child.fields.text(Role::SignalId));
        }
        for (const Record& child : parent.children) {
            if (child.fields.text(Role::SignalNumber).toInt() != 1) continue;
            const QString signal = child.fields.text(Role::SignalId);
            const SignalEntry* entry = context_.dictionary.signal(signal);
            if (entry && !entry->name.english.contains('#') && !several.contains(signal)) {
                note(findings_, finding::kPointSingleNumbered, {device + '/' + signal}, at(child));
            }
        }
    }

    void readSample(const Record& record, const QString& device) {
        auto key = keyOf(record, device);
        if (!key) return;
        const Fields& fields = record.fields;
        const PointType type = typeOf(fields, key->signal);
        Sample sample{std::move(*key), type};

        sample.alarmPoint =
            fields.text(Role::Type) == u"0" || (sample.type == PointType::DI && isAlarmSignal(sample.key.signal));
        if (const QString number = fields.text(Role::SignalNumber); number != sample.key.number)
            sample.numberAsSent = number;
        Reading& reading = sample.reading;
        reading.value = fields.number(Role::Value);
        reading.text = unlessBareNumber(fields.text(Role::Value), reading.value);
        reading.sampledAt = WallTime::parse(fields.text(Role::Time));
        if (const QString status = fields.text(Role::Status);
            !status.isEmpty() && status != u"0" && status != u"NOALARM") {
            reading.quality = Quality::Invalid;
        } else if (sample.alarmPoint && reading.value.value_or(0) != 0) {
            reading.quality = Quality::Alarm;
        }
        content_.samples.push_back(std::move(sample));
    }

    void readSetting(Record& record, const QString& device, std::vector<Setting>& settings) {
        if (const auto key = keyOf(record, device)) {
            settings.push_back({*key, typeOf(record.fields, key->signal), std::move(record.fields)});
        }
    }

    void readAlarm(const Record& record) {
        const Fields& fields = record.fields;

        const QString signal = fields.text(Role::SignalId);
        const int level = fields.text(Role::Level).toInt();
        content_.alarms.push_back(
            {.serial = fields.text(Role::Serial),
             .key = {fields.text(Role::DeviceId), signal,
                     signal.isEmpty() ? QString() : PointKey::normalNumber(fields.text(Role::SignalNumber))},
             // A flag that cannot be read begins an alarm: showing one too many is the lesser harm.
             .flag = readFlag(fields.text(Role::Flag)).value_or(AlarmFlag::Begin),
             .level = level >= 1 && level <= 4 ? level : 0,
             .text = fields.text(Role::Description),
             .value = fields.number(Role::Value),
             .time = WallTime::parse(fields.text(Role::Time)),
             .code = fields.text(Role::AlarmCode),
             .remark = fields.text(Role::Remark)});
    }

    void readDevice(Record& record) {
        Device device{record.fields.text(Role::DeviceId)};
        if (device.id.isEmpty()) return note(findings_, finding::kItemNoId, {}, at(record));
        const QString count = record.fields.text(Role::Count);
        if (!count.isEmpty() && count.toULongLong() != record.children.size()) {
            note(findings_, finding::kFieldCount, {count, QString::number(record.children.size())}, at(record));
        }
        noteLoneFirstPoints(record, device.id);
        for (Record& child : record.children) readSetting(child, device.id, device.points);
        device.fields = std::move(record.fields);
        content_.devices.push_back(std::move(device));
    }

    const Context& context_;
    Findings& findings_;
    Content content_;
};

}  // namespace

bool isAlarmSignal(const QString& id) {
    return classOf(id) == 0 || classOf(id) == 5;
}

PointType typeOfSignal(const QString& id) {
    const int kind = classOf(id);
    return kind < 0 || kind > 5 ? PointType::Unknown : kTypeByCode[kind % 5];
}

Content toContent(const Context& context, Record record, Findings& findings) {
    return Mapper(context, findings).run(std::move(record));
}

}  // namespace fsuscope::binterface::cmcc
