#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

using Logins = std::vector<const Login*>;

// A unit that misses three heartbeats logs in again. That is 6 minutes in one edition, and 30 in another.
constexpr qint64 kQuickLoopMs = 11 * 60'000;
constexpr qint64 kSlowLoopMs = 35 * 60'000;
constexpr size_t kFewestInQuickLoop = 3;
constexpr size_t kFewestInSlowLoop = 5;

struct LoopCause {
    Side side;
    const char* conclusion;
    const char* advice;
};

constexpr char kCompareAccounts[] =
    QT_TRANSLATE_NOOP("Tr", "Compare the unit's FSUID, user and password with what the SC has for it.");
constexpr LoopCause kLoginsRefused{
    Side::Unknown, QT_TRANSLATE_NOOP("Tr", "The SC refused it. The recording cannot tell whose settings are wrong."),
    kCompareAccounts};
constexpr LoopCause kWrongPassword{Side::Unit, QT_TRANSLATE_NOOP("Tr", "The SC refused it, and its password is wrong."),
                                   kCompareAccounts};
constexpr LoopCause kRightPassword{
    Side::Sc, QT_TRANSLATE_NOOP("Tr", "The SC refused it, though its password is right."), kCompareAccounts};
constexpr LoopCause kLoginsIgnored{Side::Sc, QT_TRANSLATE_NOOP("Tr", "The SC did not answer the logins."),
                                   QT_TRANSLATE_NOOP("Tr", "Ask whoever runs the SC for its log at that time.")};
constexpr LoopCause kCrashing{Side::Unit,
                              QT_TRANSLATE_NOOP("Tr", "It took no calls in between, so it probably keeps restarting."),
                              QT_TRANSLATE_NOOP("Tr", "Send this to the unit's vendor, with the unit's own log.")};
constexpr LoopCause kPollsLost{
    Side::Network,
    QT_TRANSLATE_NOOP("Tr",
                      "The SC accepted it, but the SC's own calls did not get through. A firewall or a wrong "
                      "address probably keeps the heartbeat from it."),
    QT_TRANSLATE_NOOP("Tr", "Check that the SC can reach the address and port that the unit gives in its login.")};
constexpr LoopCause kNeverPolled{
    Side::Sc,
    QT_TRANSLATE_NOOP("Tr", "The SC accepted it, but sent no heartbeat, which is probably why it logged in again."),
    QT_TRANSLATE_NOOP("Tr", "Check that the SC has this unit in its list of units to poll.")};
constexpr LoopCause kAcceptedInVain{
    Side::Unit,
    QT_TRANSLATE_NOOP("Tr",
                      "The SC accepted it, so the unit probably does not understand the answer, or keeps restarting."),
    kCrashing.advice};
constexpr LoopCause kLoopUnexplained{Side::Unknown, QT_TRANSLATE_NOOP("Tr", "The recording does not show why."),
                                     QT_TRANSLATE_NOOP("Tr", "Capture both directions, between the unit and the SC.")};

const LoopCause& causeOfLoop(const History& unit, const Logins& logins, Span span, bool pollsSeen) {
    using enum Fault;
    const auto most = [&](Login::Answer answer) {
        return 2 * std::ranges::count(logins, answer, &Login::answer) >= std::ssize(logins);
    };
    const auto failures = during(unit.failures, span);
    if (most(Login::Answer::Refused)) {
        const QString& credentials = logins.front()->credentials;
        return credentials == u"wrong" ? kWrongPassword : credentials == u"verified" ? kRightPassword : kLoginsRefused;
    }
    if (most(Login::Answer::None))
        return hasFault(failures, true, {Reset, Closed, Ignored, HttpError, Unanswered}) ? kLoginsIgnored
                                                                                         : kLoopUnexplained;
    if (hasFault(failures, false, {Refused, Reset, Closed, Ignored, HttpError})) return kCrashing;
    const bool polled = !during(unit.polls, span).empty();
    if (hasFault(failures, false, {NoContact, Unanswered})) return polled ? kLoopUnexplained : kPollsLost;
    const bool hasty = span.to - span.from < std::ssize(logins) * 60'000;
    return polled || hasty ? kAcceptedInVain : pollsSeen ? kNeverPolled : kLoopUnexplained;
}

Incident loopOf(const History& unit, const Logins& logins, const Recording& recording, bool pollsSeen) {
    const Span span{logins.front()->at, logins.back()->at};
    const qint64 everyMs = (span.to - span.from) / (std::ssize(logins) - 1);
    const LoopCause& cause = causeOfLoop(unit, logins, span, pollsSeen);
    const auto headline = [span, everyMs, count = logins.size()] {
        return Tr::tr("Logged in %1 times from %2 to %3, about every %4.")
            .arg(count)
            .arg(timeIn(span.from, span), timeIn(span.to, span), lengthOf({0, everyMs}));
    };
    Incident loop{.unit = unit.id,
                  .kind = Kind::LoginLoop,
                  .start = span.from,
                  .end = span.to,
                  .side = cause.side,
                  .story = {headline, sentence(cause.conclusion)},
                  .evidence = cluesOf(during(unit.failures, span)),
                  .advice = sentence(cause.advice),
                  .ongoing = recording.span.to - span.to < 2 * everyMs,
                  .count = static_cast<int>(logins.size())};
    std::vector<qint64> messages;
    for (const Login* login : logins) messages.push_back(login->message);
    loop.evidence.push_back({span.from, headline, someOf(std::move(messages))});
    const auto refused = std::ranges::find(logins, Login::Answer::Refused, &Login::answer);
    if (refused != logins.end()) loop.evidence.push_back(clueOf(**refused));
    return loop;
}

std::vector<Logins> runsOfLogins(const Logins& logins, qint64 longestGapMs) {
    std::vector<Logins> runs;
    for (const Login* login : logins) {
        if (runs.empty() || login->at - runs.back().back()->at > longestGapMs) runs.emplace_back();
        runs.back().push_back(login);
    }
    return runs;
}

/// A unit that is polled and answers in between has not been waiting for a heartbeat.
bool isSlowLoop(const History& unit, const Logins& run) {
    return run.size() >= kFewestInSlowLoop && during(unit.polls, {run.front()->at, run.back()->at}).size() < run.size();
}

/// The sound login that came well before the loop began is no part of it.
Logins withoutStray(Logins run) {
    const qint64 everyMs = (run.back()->at - run[1]->at) / (std::ssize(run) - 2);
    if (run.size() > kFewestInQuickLoop && run[1]->at - run[0]->at > 4 * everyMs) run.erase(run.begin());
    return run;
}

std::vector<Logins> loopsAmong(const History& unit, const Logins& logins) {
    std::vector<Logins> loops;
    for (const Logins& slow : runsOfLogins(logins, kSlowLoopMs)) {
        const size_t before = loops.size();
        for (const Logins& quick : runsOfLogins(slow, kQuickLoopMs)) {
            if (quick.size() >= kFewestInQuickLoop) loops.push_back(withoutStray(quick));
        }
        if (loops.size() == before && isSlowLoop(unit, slow)) loops.push_back(slow);
    }
    return loops;
}

bool wasCalledIn(const History& unit, const Incident& outage) {
    return std::ranges::any_of(during(unit.failures, {outage.start, outage.end}),
                               [](const Failure& each) { return !each.byUnit; });
}

/// Without those that an outage or the SC's own command explains.
Logins unexplainedLogins(const History& unit, const std::vector<const Incident*>& outages) {
    QSet<const Login*> explained;
    for (const Incident* outage : outages) {
        const bool shared = outage->unit.isEmpty();
        if (!shared && !wasCalledIn(unit, *outage)) continue;
        for (const Login& login : during(unit.logins, {outage->start, outage->end + (shared ? kComebackMs : 0)})) {
            if (login.answer == Login::Answer::None || (shared && login.answer == Login::Answer::Accepted))
                explained.insert(&login);
        }
    }
    Logins logins;
    for (const Login& login : unit.logins) {
        const Span since{&login == unit.logins.data() ? login.at : std::prev(&login)->at, login.at};
        if (!explained.contains(&login) && during(unit.reboots, since).empty()) logins.push_back(&login);
    }
    return logins;
}

/// The gaps between the logins of a loop are a part of its story.
bool isWithinLoop(const History& unit, const Incident& outage, const Incident& loop) {
    const qint64 everyMs = (loop.end - loop.start) / (loop.count - 1);
    const bool within = outage.start >= loop.start && outage.end <= loop.end + 2 * everyMs + unit.usualGapMs;
    const bool seldomPolled = std::ssize(during(unit.polls, {loop.start, loop.end})) < loop.count;
    return within && (outage.end - outage.start < kQuickLoopMs || seldomPolled || !wasCalledIn(unit, outage));
}

class LoginLoopDetector : public Detector {
public:
    void finish(const Recording& recording, std::vector<Incident>& found) override {
        const bool pollsSeen =
            std::ranges::any_of(recording.units, [](const auto& each) { return each.second.replied; });
        const auto outages = byUnit(found, Kind::Outage);
        std::vector<Incident> loops;
        for (const auto& [id, unit] : recording.units) {
            for (const Logins& run : loopsAmong(unit, unexplainedLogins(unit, outages.value(id))))
                loops.push_back(loopOf(unit, run, recording, pollsSeen));
        }
        const auto loopsOf = byUnit(loops, Kind::LoginLoop);
        std::erase_if(found, [&](const Incident& each) {
            return each.kind == Kind::Outage &&
                   std::ranges::any_of(loopsOf.value(each.unit), [&](const Incident* loop) {
                       return isWithinLoop(recording.units.at(each.unit), each, *loop);
                   });
        });
        std::ranges::move(loops, std::back_inserter(found));
    }
};

}  // namespace

std::unique_ptr<Detector> loginLoopDetector() {
    return std::make_unique<LoginLoopDetector>();
}

}  // namespace fsuscope::incidents
