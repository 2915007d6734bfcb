#pragma once

#include "core/base/byte_range.h"
#include "core/protocol/binterface/schema.h"

namespace fsuscope::binterface {

// What every dialect does alike between records and Content.

/// For a finding. The decoder widens it to the record's element.
inline ByteRange at(const Record& record) {
    return {View::Payload, record.offset, 0};
}

std::optional<WallTime> readClock(const Fields& header);
void writeClock(Fields& header, WallTime clock);
/// Empty if the text means neither begin nor end.
std::optional<AlarmFlag> readFlag(const QString& text);

/// Items by device, with the devices in the order of their first item.
class DeviceGroups {
public:
    explicit DeviceGroups(Record& message) : message_(message) {}

    std::vector<Record>& of(const QString& device);

private:
    Record& message_;
    QHash<QString, size_t> index_;
};

/// A value's text, which says more than its number where there is none, or where a unit of measurement follows it.
inline QString unlessBareNumber(QString text, const std::optional<double>& number) {
    return number && (text.isEmpty() || text.back().isDigit()) ? QString() : std::move(text);
}

}  // namespace fsuscope::binterface
