#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/silence.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

constexpr qint64 kLongestOrderedRestartMs = 10 * 60'000;

/// What a silence most likely means.
struct Cause {
    Side side;
    const char* conclusion;
    const char* advice;
};

constexpr Cause kRestarted{Side::Unit, QT_TRANSLATE_NOOP("Tr", "It probably restarted."),
                           QT_TRANSLATE_NOOP("Tr", "Send this to the unit's vendor, with the unit's own log.")};
constexpr Cause kSlowToReturn{
    Side::Unit, QT_TRANSLATE_NOOP("Tr", "The SC had told it to restart, but it did not come back in time."),
    kRestarted.advice};
constexpr Cause kProgramDown{
    Side::Unit, QT_TRANSLATE_NOOP("Tr", "It was on the network, so its program had probably stopped or hung."),
    kRestarted.advice};
constexpr Cause kOutOfMemory{Side::Unit, QT_TRANSLATE_NOOP("Tr", "It probably ran out of memory."), kRestarted.advice};
constexpr Cause kScDown{
    Side::Sc, QT_TRANSLATE_NOOP("Tr", "The SC was on the network and took no calls, so its service was probably down."),
    QT_TRANSLATE_NOOP("Tr", "Ask whoever runs the SC for its log at that time.")};
constexpr Cause kPathDown{
    Side::Network, QT_TRANSLATE_NOOP("Tr", "It went on without logging in again, so the network was probably down."),
    QT_TRANSLATE_NOOP("Tr", "Check the site's transmission link and its VPN at that time.")};
constexpr Cause kPowerOrPath{
    Side::Unknown, QT_TRANSLATE_NOOP("Tr", "The recording cannot tell whether the unit or the network was down."),
    QT_TRANSLATE_NOOP("Tr", "Look in the unit's own log for a restart, and check the site's power and its link.")};
constexpr Cause kNothingSeen{
    Side::Unknown,
    QT_TRANSLATE_NOOP("Tr", "The recording cannot tell whether it was the unit, the SC, the network or the capture."),
    QT_TRANSLATE_NOOP("Tr", "Compare the unit's own log with the SC's at that time.")};
constexpr Cause kSharedPathDown{
    Side::Network, QT_TRANSLATE_NOOP("Tr", "The SC kept calling and reached none, so the network was probably down."),
    QT_TRANSLATE_NOOP("Tr", "Check what the units share: the SC's own link, its firewall and the VPN gateway.")};
constexpr Cause kSharedTurnedAway{
    Side::Unknown,
    QT_TRANSLATE_NOOP("Tr", "The SC's calls were turned away, probably by something that the units share."),
    kSharedPathDown.advice};
constexpr Cause kSharedUnknown{
    Side::Unknown,
    QT_TRANSLATE_NOOP("Tr", "It was probably the SC, the network or the capture, and the recording cannot tell which."),
    QT_TRANSLATE_NOOP("Tr", "Check that the capture was running then. If it was, ask for the SC's log at that time.")};

bool tookNoCalls(std::span<const Failure> failures, bool byUnit) {
    using enum Fault;
    return hasFault(failures, byUnit, {Refused, Reset, Closed, Ignored, HttpError});
}

void conclude(Incident& incident, const Cause& cause) {
    incident.side = cause.side;
    incident.story.push_back(sentence(cause.conclusion));
    incident.advice = sentence(cause.advice);
}

Words headlineOf(const Silence& silence) {
    return [span = silence.span, began = silence.before.has_value(), ended = silence.after.has_value()] {
        const QString pattern = began && ended ? Tr::tr("Offline %1 to %2 (%3).")
                                : began ? Tr::tr("Offline from %1, and still so when the recording ended at %2 (%3).")
                                : ended ? Tr::tr("Already offline when first called at %1, until %2 (%3).")
                                        : Tr::tr("Never answered, from %1 until the recording ended at %2 (%3).");
        return pattern.arg(timeIn(span.from, span), timeIn(span.to, span), lengthOf(span));
    };
}

const char* symptomOf(const Silence& silence) {
    using enum Fault;
    const auto had = [&](std::initializer_list<Fault> faults) { return hasFault(silence.failures, false, faults); };
    if (had({Refused}) && had({Reset})) return QT_TRANSLATE_NOOP("Tr", "It reset and refused connections.");
    if (had({Refused})) return QT_TRANSLATE_NOOP("Tr", "It refused connections.");
    if (had({Reset, Closed})) return QT_TRANSLATE_NOOP("Tr", "It dropped connections without a reply.");
    if (had({HttpError})) return QT_TRANSLATE_NOOP("Tr", "It gave only HTTP errors.");
    if (had({Ignored})) return QT_TRANSLATE_NOOP("Tr", "It took connections, and did not answer.");
    if (had({NoContact})) return QT_TRANSLATE_NOOP("Tr", "Nothing came back when the SC called.");
    if (had({Unanswered})) return QT_TRANSLATE_NOOP("Tr", "The SC's requests got no reply.");
    if (!silence.failures.empty()) return QT_TRANSLATE_NOOP("Tr", "Its own calls to the SC failed.");
    if (silence.reportsStopped) return QT_TRANSLATE_NOOP("Tr", "Its regular reports stopped.");
    return QT_TRANSLATE_NOOP("Tr", "Neither it nor the SC was seen to call.");
}

const Cause& causeOfSilence(const Silence& silence, const RestartSigns& signs, bool climbed) {
    if (signs.command) return kSlowToReturn;
    if (signs.any()) return kRestarted;
    if (tookNoCalls(silence.failures, false)) return kProgramDown;
    if (tookNoCalls(silence.failures, true)) return kScDown;
    if (silence.failures.empty()) return kNothingSeen;
    if (climbed) return kOutOfMemory;
    const bool unreached = hasFault(silence.failures, false, {Fault::NoContact});
    if (unreached && silence.before && silence.after && !silence.login) return kPathDown;
    const bool polled = std::ranges::any_of(silence.failures, [](const Failure& each) { return !each.byUnit; });
    return polled ? kPowerOrPath : kNothingSeen;
}

std::optional<Climb> climbBefore(const Silence& silence) {
    constexpr float kNearlyFull = 90;
    if (!silence.before) return std::nullopt;
    const auto climb = climbAtEnd(during(silence.unit->loads, {0, silence.before->at}));
    const bool recent =
        climb && silence.before->at - climb->to.at < kLongestOrderedRestartMs + silence.unit->usualGapMs;
    return recent && climb->to.percent[Memory] > kNearlyFull ? climb : std::nullopt;
}

void addEnds(std::vector<Clue>& evidence, const std::optional<Mark>& before, const std::optional<Mark>& after) {
    if (before)
        evidence.push_back(
            {before->at, sentence(QT_TRANSLATE_NOOP("Tr", "The last contact before.")), {before->message}});
    if (after)
        evidence.push_back(
            {after->at, sentence(QT_TRANSLATE_NOOP("Tr", "The first contact after.")), {after->message}});
}

std::optional<Incident> outageOf(const Silence& silence) {
    const History& unit = *silence.unit;
    RestartSigns signs = silence.login ? signsBefore(unit, *silence.login) : RestartSigns();
    if (const auto commands =
            during(unit.reboots, {silence.span.from - unit.usualGapMs - kComebackMs, silence.span.from});
        !commands.empty())
        signs.command = commands.back();
    if (signs.command && silence.span.to - silence.span.from <= kLongestOrderedRestartMs) return std::nullopt;

    Incident outage{.unit = unit.id,
                    .start = silence.span.from,
                    .end = silence.span.to,
                    .story = {headlineOf(silence)},
                    .evidence = cluesOf(silence.failures),
                    .ongoing = !silence.after};
    if (unit.id.isEmpty()) {
        outage.subject = unit.address;
        outage.story.insert(outage.story.begin(), [address = unit.address] {
            return Tr::tr("The SC called %1, which never named its unit.").arg(address);
        });
    }
    const std::optional<Climb> climb = climbBefore(silence);
    if (climb) outage.story.push_back(outage.evidence.emplace_back(climb->clue()).text);
    outage.story.push_back(sentence(symptomOf(silence)));
    if (silence.login) {
        outage.story.push_back(sentence(QT_TRANSLATE_NOOP("Tr", "Then it logged in again.")));
        outage.evidence.push_back(clueOf(*silence.login));
    }
    const bool loginIsFirst = silence.login && silence.login->message == silence.after->message;
    addEnds(outage.evidence, silence.before, loginIsFirst ? std::nullopt : silence.after);
    if (signs.memoryFell) outage.evidence.push_back(*signs.memoryFell);
    if (signs.command) outage.evidence.push_back(clueOfReboot(*signs.command));
    conclude(outage, causeOfSilence(silence, signs, climb.has_value()));
    return outage;
}

const Cause& causeOfShared(const SharedSilence& shared, std::span<const Failure> failures) {
    if (tookNoCalls(failures, true)) return kScDown;
    const auto unreached = std::ranges::count_if(
        shared.silences, [](const Silence& each) { return hasFault(each.failures, false, {Fault::NoContact}); });
    if (2 * unreached > std::ssize(shared.silences)) return kSharedPathDown;
    const auto turnedAway = std::ranges::count_if(shared.silences, [](const Silence& each) {
        return hasFault(each.failures, false, {Fault::Refused, Fault::Reset, Fault::Closed, Fault::HttpError});
    });
    return 2 * turnedAway > std::ssize(shared.silences) ? kSharedTurnedAway : kSharedUnknown;
}

Incident outageOf(const SharedSilence& shared) {
    Incident outage{.start = shared.span.from, .end = shared.span.to, .ongoing = true};
    std::vector<Failure> failures;
    std::optional<Mark> last;
    std::optional<Mark> first;
    for (const Silence& silence : shared.silences) {
        outage.units << silence.unit->id;
        failures.insert(failures.end(), silence.failures.begin(), silence.failures.end());
        if (silence.before && (!last || silence.before->at > last->at)) last = silence.before;
        if (silence.after && (!first || silence.after->at < first->at)) first = silence.after;
    }
    outage.ongoing = !first;
    std::ranges::stable_sort(failures, {}, &Failure::at);
    outage.evidence = cluesOf(failures);
    addEnds(outage.evidence, last, first);
    outage.story.emplace_back([span = shared.span, count = outage.units.size()] {
        return Tr::tr("%1 units fell silent together from %2 to %3 (%4), and no other was heard.")
            .arg(count)
            .arg(timeIn(span.from, span), timeIn(span.to, span), lengthOf(span));
    });
    conclude(outage, causeOfShared(shared, failures));
    return outage;
}

class OutageDetector : public Detector {
public:
    void finish(const Recording& recording, std::vector<Incident>& found) override {
        std::vector<Silence> silences;
        for (const auto& [id, unit] : recording.units) {
            if (!unit.framed) std::ranges::copy(silencesOf(unit, recording.span), std::back_inserter(silences));
        }
        for (const SharedSilence& shared : takeShared(silences, recording)) {
            // Other traffic may go on after the units' has been left out of the capture.
            const auto shows = [](const Silence& each) { return each.after || !each.failures.empty(); };
            if (std::ranges::any_of(shared.silences, shows)) found.push_back(outageOf(shared));
        }
        for (const Silence& silence : silences) {
            if (auto outage = silence.showsOutage() ? outageOf(silence) : std::nullopt)
                found.push_back(std::move(*outage));
        }
    }
};

}  // namespace

std::unique_ptr<Detector> outageDetector() {
    return std::make_unique<OutageDetector>();
}

}  // namespace fsuscope::incidents
