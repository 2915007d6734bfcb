#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

constexpr qint64 kSteadyMs = 10 * 60'000;

const Incident* endedBy(const std::vector<const Incident*>& incidents, const Login& login, qint64 slackMs) {
    const auto found = std::ranges::find_if(incidents, [&](const Incident* each) {
        return Span{each->start, each->end + slackMs}.contains(login.at);
    });
    return found == incidents.end() ? nullptr : *found;
}

/// Some firmware renews its login by the clock.
bool logsInByHabit(const History& unit) {
    if (unit.logins.size() < 3) return false;
    std::vector<qint64> gaps;
    for (size_t i = 1; i < unit.logins.size(); ++i) gaps.push_back(unit.logins[i].at - unit.logins[i - 1].at);
    const auto [shortest, longest] = std::ranges::minmax(gaps);
    return longest - shortest < longest / 50;
}

/// A unit logs in when it starts, gets a new address, or misses the heartbeat. This says that only the first is left.
bool wasBeingPolled(const History& unit, const Login& login) {
    const Span before{login.at - std::max(kSteadyMs, 2 * unit.usualGapMs), login.at};
    const Login* earlier = &login == unit.logins.data() ? nullptr : std::prev(&login);
    if (earlier ? earlier->answer == Login::Answer::Refused || earlier->at > login.at - kComebackMs : unit.live)
        return false;
    if (!during(unit.logouts, before).empty() || during(unit.failures, before).size() > 1) return false;
    if (std::ranges::any_of(unit.moves, [&](Span move) { return move.contains(login.at); })) return false;
    const auto polls = during(unit.polls, {std::max(before.from, earlier ? earlier->at : 0), login.at});
    Instant last = std::max(before.from, earlier ? earlier->at : 0);
    const auto inTime = [&](Instant at) { return at - std::exchange(last, at) < 5 * unit.usualGapMs / 2; };
    return !polls.empty() && (earlier || unit.polls.front() < before.from) && std::ranges::all_of(polls, inTime) &&
           inTime(login.at);
}

void tellRestart(Incident& restart, const RestartSigns& signs) {
    const Span span{restart.start, restart.end};
    restart.story.emplace_back([span, ordered = signs.command.has_value()] {
        return (ordered ? Tr::tr("The SC told it to restart at %1, and it logged in again at %2.")
                        : Tr::tr("It probably restarted between %1 and %2, when it logged in again."))
            .arg(timeIn(span.from, span), timeIn(span.to, span));
    });
    if (signs.command) {
        restart.side = Side::Sc;
        restart.evidence.push_back(clueOfReboot(*signs.command));
        restart.advice = sentence(QT_TRANSLATE_NOOP("Tr", "If nobody meant to restart it, ask whoever runs the SC."));
        return;
    }
    restart.side = Side::Unit;
    if (signs.refused || signs.dropped)
        restart.story.push_back(sentence(QT_TRANSLATE_NOOP("Tr", "It had been refusing or dropping connections.")));
    if (signs.memoryFell) restart.story.push_back(signs.memoryFell->text);
    if (!signs.any())
        restart.story.push_back(sentence(
            QT_TRANSLATE_NOOP("Tr", "The SC had kept up its heartbeat, so it had no other reason to log in.")));
    restart.advice = sentence(QT_TRANSLATE_NOOP("Tr", "Send this to the unit's vendor, with the unit's own log."));
}

Incident restartOf(const History& unit, const Login& login, const RestartSigns& signs, const Incident* outage) {
    const auto failures = during(unit.failures, {signs.since, login.at});
    const std::optional<Mark> heard = contactBefore(unit, login.at);
    const Instant start = signs.command       ? signs.command->at
                          : !failures.empty() ? failures.front().at
                          : heard             ? heard->at
                                              : login.at;
    Incident restart{.unit = unit.id,
                     .kind = Kind::Restart,
                     .start = start,
                     .end = login.at,
                     .evidence = cluesOf(failures),
                     .partOf = outage ? outage->key() : QString()};
    restart.evidence.push_back(clueOf(login));
    if (signs.memoryFell) restart.evidence.push_back(*signs.memoryFell);
    tellRestart(restart, signs);
    return restart;
}

class RestartDetector : public Detector {
public:
    void finish(const Recording& recording, std::vector<Incident>& found) override {
        outages_ = byUnit(found, Kind::Outage);
        loops_ = byUnit(found, Kind::LoginLoop);
        for (const auto& [id, unit] : recording.units) {
            units_ += unit.framed ? 0 : 1;
            for (const Login& login : unit.logins) {
                if (!endedBy(loops_.value(id), login, 0)) logins_.push_back(login.at);
            }
        }
        std::ranges::sort(logins_);
        std::vector<Incident> restarts;
        for (const auto& [id, unit] : recording.units) addRestarts(unit, restarts);
        std::ranges::move(restarts, std::back_inserter(found));
    }

private:
    /// When most units log in at once, it is the SC that has started afresh.
    bool isAmongMany(const Login& login) const {
        const size_t count = during(logins_, {login.at - kComebackMs, login.at + kComebackMs}).size();
        return count > 1 && 2 * count > units_;
    }

    void addRestarts(const History& unit, std::vector<Incident>& restarts) const {
        const bool habit = logsInByHabit(unit);
        for (const Login& login : unit.logins) {
            if (endedBy(loops_.value(unit.id), login, 0)) continue;
            const RestartSigns signs = signsBefore(unit, login);
            const Incident* outage = endedBy(outages_.value(unit.id), login, kComebackMs);
            // A firewall that the units share may refuse connections in their name.
            if (outage && outage->unit.isEmpty() && !signs.command && !signs.memoryFell) continue;
            if (signs.any() || (!outage && !habit && !isAmongMany(login) && wasBeingPolled(unit, login)))
                restarts.push_back(restartOf(unit, login, signs, outage));
        }
    }

    QHash<QString, std::vector<const Incident*>> outages_;
    QHash<QString, std::vector<const Incident*>> loops_;
    std::vector<Instant> logins_;
    size_t units_ = 0;
};

}  // namespace

std::unique_ptr<Detector> restartDetector() {
    return std::make_unique<RestartDetector>();
}

}  // namespace fsuscope::incidents
