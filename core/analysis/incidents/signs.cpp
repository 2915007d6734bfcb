#include "core/analysis/incidents/signs.h"

#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

constexpr float kHighMemory = 80;
constexpr float kLeastClimb = 25;
constexpr float kMemoryNoise = 8;
constexpr float kLeastFall = 20;
constexpr qsizetype kFewestInClimb = 4;
constexpr size_t kMostInClimb = 5000;
constexpr qint64 kLongestRebootMs = 15 * 60'000;

std::optional<Clue> fallOfMemory(const History& unit, Instant since, Instant login) {
    const auto readings = during(unit.loads, {since - 3 * unit.usualGapMs - kComebackMs, login + kLongestRebootMs});
    for (size_t i = 1; i < readings.size() && readings[i - 1].at <= login; ++i) {
        const auto before = readings[i - 1].percent[Memory];
        const auto after = readings[i].percent[Memory];
        if (!before || !after || *before - *after < kLeastFall || readings[i].at <= since) continue;
        const auto words = [before, after] {
            return Tr::tr("Memory in use fell from %1 to %2 %.").arg(qRound(*before)).arg(qRound(*after));
        };
        return Clue{readings[i].at, words, {readings[i - 1].message, readings[i].message}};
    }
    return std::nullopt;
}

}  // namespace

Clue Climb::clue() const {
    const auto words = [from = from, to = to] {
        return Tr::tr("Memory had risen from %1 to %2 % in %3.")
            .arg(qRound(*from.percent[Memory]))
            .arg(qRound(*to.percent[Memory]))
            .arg(lengthOf({from.at, to.at}));
    };
    return {from.at, words, {from.message, to.message}};
}

std::optional<Climb> climbAtEnd(std::span<const LoadReading> readings) {
    if (readings.empty() || readings.back().percent[Memory] <= kHighMemory) return std::nullopt;
    const auto memoryOf = [](const LoadReading& reading) { return reading.percent[Memory].value_or(0); };
    readings = readings.last(std::min(readings.size(), kMostInClimb));
    auto lowest = readings.rbegin();
    for (auto each = lowest; each != readings.rend(); ++each) {
        if (!each->percent[Memory] || memoryOf(*each) > memoryOf(*lowest) + kMemoryNoise) break;
        if (memoryOf(*each) < memoryOf(*lowest)) lowest = each;
    }
    const float rise = memoryOf(readings.back()) - memoryOf(*lowest);
    const auto jumps = [&](const auto& later, const auto& earlier) {
        return memoryOf(later) - memoryOf(earlier) > rise / 3;
    };
    if (rise < kLeastClimb || lowest - readings.rbegin() < kFewestInClimb ||
        std::adjacent_find(readings.rbegin(), lowest + 1, jumps) != lowest + 1)
        return std::nullopt;
    return Climb{*lowest, readings.back()};
}

RestartSigns signsBefore(const History& unit, const Login& login) {
    const std::optional<Mark> heard = contactBefore(unit, login.at - kComebackMs);
    const Instant lastLogin = &login == unit.logins.data() ? 0 : std::prev(&login)->at;
    RestartSigns signs{.since = std::max(heard ? heard->at : 0, lastLogin)};
    const auto commands = during(unit.reboots, {std::max(lastLogin, signs.since - kComebackMs), login.at});
    if (!commands.empty()) signs.command = commands.back();
    const auto failures = during(unit.failures, {signs.since, login.at});
    signs.refused = hasFault(failures, false, {Fault::Refused});
    signs.dropped = hasFault(failures, false, {Fault::Reset, Fault::Closed, Fault::HttpError});
    signs.memoryFell = fallOfMemory(unit, signs.since, login.at);
    return signs;
}

Clue clueOf(const Login& login) {
    const auto words = [answer = login.answer, result = login.result] {
        if (answer != Login::Answer::Refused) return Tr::tr("The unit logged in.");
        return Tr::tr("The SC refused its login: %1").arg(result);
    };
    return {login.at, words, someOf({login.message, login.reply})};
}

Clue clueOfReboot(const Mark& command) {
    return {command.at, sentence(QT_TRANSLATE_NOOP("Tr", "The SC told the unit to restart.")), {command.message}};
}

bool hasFault(std::span<const Failure> failures, bool byUnit, std::initializer_list<Fault> faults) {
    return std::ranges::any_of(failures, [&](const Failure& each) {
        return each.byUnit == byUnit && std::ranges::find(faults, each.fault) != faults.end();
    });
}

}  // namespace fsuscope::incidents
