#include "core/site/reference_time.h"

#include <algorithm>

namespace fsuscope {
namespace {

// A reply may take this long.
constexpr qint64 kMomentSeconds = 10;
// How wrong a clock may have been without our knowing.
constexpr qint64 kUnnoticedSeconds = 86'400;

/// How far the reference time is ahead of the reading.
std::optional<qint64> leadOf(const Fields& rule) {
    const auto reference = WallTime::parse(rule.text(Role::StorageReference));
    const auto read = WallTime::parse(rule.text(Role::Time));
    return reference && read ? std::optional(reference->seconds - read->seconds) : std::nullopt;
}

}  // namespace

void stampRules(std::vector<Setting>& rules, const UnitInfo& unit, Instant at) {
    if (rules.empty()) return;
    // A unit that was never given a zone runs on UTC.
    const qint64 utc = at / 1000 + (unit.clock ? unit.clock->seconds : 0);
    const std::array clocks{unit.wallTimeAt(at).seconds, unit.zone().wallTime(at).seconds, utc};
    for (Setting& rule : rules) {
        const auto reference = WallTime::parse(rule.fields.text(Role::StorageReference));
        if (!reference) continue;
        const auto shown = std::ranges::find_if(
            clocks, [&](qint64 clock) { return qAbs(clock - reference->seconds) <= kMomentSeconds; });
        rule.fields.set(Role::Time, WallTime{shown == clocks.end() ? clocks.front() : *shown}.toString());
    }
}

bool givesPresent(const Fields& rule) {
    const auto lead = leadOf(rule);
    return lead && qAbs(*lead) <= kMomentSeconds;
}

bool followsClock(const Fields& earlier, const Fields& later) {
    if (givesPresent(earlier)) return true;
    const auto was = leadOf(earlier);
    const auto is = leadOf(later);
    if (givesPresent(later) && qAbs(was.value_or(0)) <= kUnnoticedSeconds) return true;
    // A clock that is wrong by an unknown amount has still moved as far as ours.
    return was && is && qAbs(*was - *is) <= kMomentSeconds;
}

}  // namespace fsuscope
