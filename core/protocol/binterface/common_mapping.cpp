#include "core/protocol/binterface/common_mapping.h"

namespace fsuscope::binterface {
namespace {

constexpr Role kClockRoles[] = {Role::Year, Role::Month, Role::Day, Role::Hour, Role::Minute, Role::Second};

}  // namespace

std::optional<WallTime> readClock(const Fields& header) {
    if (!header.find(Role::Year)) return std::nullopt;
    const auto part = [&](size_t i) { return header.text(kClockRoles[i]).toInt(); };
    return WallTime::fromParts({part(0), part(1), part(2), part(3), part(4), part(5)});
}

void writeClock(Fields& header, WallTime clock) {
    const WallTime::Parts p = clock.parts();
    const int parts[] = {p.year, p.month, p.day, p.hour, p.minute, p.second};
    for (size_t i = 0; i < std::size(parts); ++i) header.set(kClockRoles[i], QString::number(parts[i]));
}

std::optional<AlarmFlag> readFlag(const QString& text) {
    if (text.compare(u"END", Qt::CaseInsensitive) == 0 || text == u"结束") return AlarmFlag::End;
    if (text.compare(u"BEGIN", Qt::CaseInsensitive) == 0 || text == u"开始") return AlarmFlag::Begin;
    return std::nullopt;
}

std::vector<Record>& DeviceGroups::of(const QString& device) {
    if (!index_.contains(device)) {
        index_[device] = message_.children.size();
        message_.children.push_back({Item::DeviceGroup, {{Role::DeviceId, device}}});
    }
    return message_.children[index_[device]].children;
}

}  // namespace fsuscope::binterface
