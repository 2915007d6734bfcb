#include "core/commission/whereabouts.h"

#include <algorithm>
#include <array>

#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

constexpr std::array kWhereaboutsNames{
    "unknown", "here", "quiet", "dead", "names-sc", "sc-calls-elsewhere", "alarm-went-elsewhere", "logged-out"};
/// After so many, the specifications call a unit offline.
constexpr int kMissedHeartbeats = 3;
constexpr qint64 kLongestReportDelayMs = 60'000;

}  // namespace

QString Whereabouts::name() const {
    return kWhereaboutsNames.at(static_cast<size_t>(state));
}

Whereabouts::State Whereabouts::stateNamed(const QString& name) {
    const auto found = std::ranges::find_if(kWhereaboutsNames, [&](const char* each) { return name == each; });
    return found == kWhereaboutsNames.end() ? State::Unknown : static_cast<State>(found - kWhereaboutsNames.begin());
}

QString Whereabouts::text() const {
    const QString time = formatInstant(since);
    if (!left() && !detail.isEmpty())
        return Tr::tr(
                   "The unit has raised \"%1\", and has not reported it here. Wait up to a minute, in case the report "
                   "is only late.")
            .arg(detail);
    switch (state) {
        case State::Unknown: break;
        case State::Here: return Tr::tr("The unit still reports to this computer: it called at %1.").arg(time);
        case State::Quiet:
            return Tr::tr(
                "The unit answers, but nothing shows yet that it has left. Trip a sensor that you tested before, or "
                "ask the SC's staff whether it has logged in from its own address.");
        case State::Dead:
            return Tr::tr(
                "The unit does not answer, which is no sign that it has left. It may be restarting, off or unplugged.");
        case State::NamesSc: return Tr::tr("The unit has left: it now gives %1 as its SC's address.").arg(detail);
        case State::ScCallsElsewhere:
            return Tr::tr(
                       "The unit has left: it and the real SC are both up, and neither has called the other through "
                       "this computer since %1.")
                .arg(time);
        case State::AlarmWentElsewhere:
            return Tr::tr(
                       "The unit has left: it raised \"%1\" at %2, and no longer reported that point to this "
                       "computer. Ask the SC's staff whether the alarm arrived.")
                .arg(detail, time);
        case State::LoggedOut:
            return Tr::tr("The unit has left: it logged out at %1, still answers, and has not logged in here again.")
                .arg(time);
    }
    return Tr::tr("It is not known yet where the unit reports to.");
}

Instant Sightings::scOverdue() const {
    if (scCalled == 0) return 0;
    return std::max({scCalled, unitCalled, aliveSince}) +
           std::max(kMissedHeartbeats * heartbeatMs, 2 * longestScPauseMs);
}

Whereabouts Sightings::judge() const {
    using enum Whereabouts::State;
    if (asked != 0 && aliveSince == 0 && unitCalled < asked) return {Dead};
    if (aliveSince != 0 && asked > unitCalled) {
        const qint64 patience = kMissedHeartbeats * heartbeatMs;
        if (!namedSc.isEmpty() && namedUs != 0 && namedUs >= unitCalled) return {NamesSc, 0, namedSc};
        if (unreportedAt > unitCalled &&
            asked >= std::max(unreportedAt, aliveSince) + std::min(patience, kLongestReportDelayMs))
            return {AlarmWentElsewhere, unreportedAt, unreported};
        if (loggedOut && asked >= std::max(unitCalled, aliveSince) + patience) return {LoggedOut, unitCalled};
        if (scOverdue() != 0 && std::min(asked, scReached) >= scOverdue())
            return {ScCallsElsewhere, std::max(scCalled, unitCalled)};
    }
    const QString awaited = aliveSince != 0 && unreportedAt > unitCalled ? unreported : QString();
    if (unitCalled >= handBackBegan && unitCalled != 0) return {Here, unitCalled, awaited};
    return {aliveSince != 0 ? Quiet : Unknown, 0, awaited};
}

}  // namespace fsuscope::commission
