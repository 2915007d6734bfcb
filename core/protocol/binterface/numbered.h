#pragma once

#include "core/protocol/binterface/common_fields.h"
#include "core/protocol/binterface/common_mapping.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope::binterface {

inline constexpr Choice kTwoResults[] = {{"0", QT_TRANSLATE_NOOP("Tr", "failure")},
                                         {"1", QT_TRANSLATE_NOOP("Tr", "success")}};
inline constexpr Choice kRights[] = {{"0", QT_TRANSLATE_NOOP("Tr", "no rights")},
                                     {"1", QT_TRANSLATE_NOOP("Tr", "may read")},
                                     {"2", QT_TRANSLATE_NOOP("Tr", "may read and write")}};
inline constexpr Choice kAlarmFlags[] = {{"BEGIN", QT_TRANSLATE_NOOP("Tr", "begins")},
                                         {"END", QT_TRANSLATE_NOOP("Tr", "ends")},
                                         {"开始", QT_TRANSLATE_NOOP("Tr", "begins")},
                                         {"结束", QT_TRANSLATE_NOOP("Tr", "ends")}};
inline constexpr Choice kAlarmLevels[] = {
    {"1", QT_TRANSLATE_NOOP("Tr", "1 Critical")},    {"2", QT_TRANSLATE_NOOP("Tr", "2 Major")},
    {"3", QT_TRANSLATE_NOOP("Tr", "3 Minor")},       {"4", QT_TRANSLATE_NOOP("Tr", "4 Hint")},
    {"一级", QT_TRANSLATE_NOOP("Tr", "1 Critical")}, {"二级", QT_TRANSLATE_NOOP("Tr", "2 Major")},
    {"三级", QT_TRANSLATE_NOOP("Tr", "3 Minor")},    {"四级", QT_TRANSLATE_NOOP("Tr", "4 Hint")}};

inline constexpr Field kTwoWayResult =
    element("Result", choice(Role::Result, kTwoResults, QT_TRANSLATE_NOOP("Tr", "Result")));
inline constexpr Field kRightLevel =
    element("RightLevel", choice(Role::Rights, kRights, QT_TRANSLATE_NOOP("Tr", "Rights")));
inline constexpr Field kScAddress =
    element("SCIP", text(Role::Collector, 64, QT_TRANSLATE_NOOP("Tr", "Address to report to")));
inline constexpr Field kAlarmSerial =
    element("SerialNo", text(Role::Serial, 10, QT_TRANSLATE_NOOP("Tr", "Serial number")));
inline constexpr Field kAlarmTime = element("AlarmTime", dateTime(Role::Time, QT_TRANSLATE_NOOP("Tr", "Alarm time")));
inline constexpr Field kAlarmLevel =
    element("AlarmLevel", choice(Role::Level, kAlarmLevels, QT_TRANSLATE_NOOP("Tr", "Alarm level")));
inline constexpr Field kAlarmFlag =
    element("AlarmFlag", choice(Role::Flag, kAlarmFlags, QT_TRANSLATE_NOOP("Tr", "Alarm flag")));
inline constexpr auto kYearsTime = timeFields("Years");
inline constexpr Field kLoad[] = {element("CPUUsage", real(Role::Cpu, QT_TRANSLATE_NOOP("Tr", "CPU"))),
                                  element("MEMUsage", real(Role::Memory, QT_TRANSLATE_NOOP("Tr", "Memory")))};

constexpr Datum detail(const char* label) {
    return text(Role::Detail, 0, label);
}

/// What the dialects that number their messages share: SOAP, plain passwords, two results, and two IDs for a device.
class NumberedDialect : public Dialect {
public:
    /// `ownFields` are those that no other dialect has.
    NumberedDialect(Traits traits, std::span<const MessageSpec> messages, std::vector<std::string_view> ownFields);

    const Traits& traits() const override { return traits_; }
    std::span<const MessageSpec> messages() const override { return messages_; }
    const Dictionary& dictionary() const override { return dictionary_; }
    int likeness(const Clues& clues) const override;
    Content read(const MessageSpec& spec, bool isReply, Record record, Findings& findings) const override;
    Record write(const MessageSpec& spec, bool isReply, const Content& content) const override;
    PasswordCheck checkPassword(const Fields& login, const QString& password) const override;
    void putPassword(Fields& login, const QString& password, Hash) const override {
        login.set(Role::Password, password);
    }

protected:
    struct Reader {
        const MessageSpec& spec;
        bool isReply;
        Content& content;
        Findings& findings;

        /// Adds the sample to the history instead if the message is about the past.
        void addSample(Sample sample, const Record& record) const;
    };

    /// A sample, a threshold or a control, with both its IDs.
    virtual void readPoint(const Reader& reader, const PointKey& key, Record& record) const = 0;
    /// `alarm` already holds the fields that both dialects share.
    virtual void finishAlarm(const Reader&, Alarm&, const Record&) const {}
    virtual void finishReading(const Reader& reader) const = 0;

    virtual Fields sampleFields(const Sample& sample) const = 0;
    /// `message` already holds the fields that both dialects share.
    virtual void finishWriting(const MessageSpec& spec, const Content& content, Record& message) const = 0;

private:
    void readItem(const Reader& reader, Record& record, const QString& device) const;
    void readAlarm(const Reader& reader, const Record& record) const;

    Traits traits_;
    std::span<const MessageSpec> messages_;
    std::vector<std::string_view> ownFields_;
    Dictionary dictionary_;
};

}  // namespace fsuscope::binterface
