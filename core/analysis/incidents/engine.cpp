#include "core/analysis/incidents/engine.h"

#include "core/analysis/incidents/findings.h"
#include "core/analysis/incidents/history_builder.h"
#include "core/base/findings/captures.h"
#include "core/base/tr.h"
#include "core/store/session_reader.h"

namespace fsuscope::incidents {
namespace {

void addAlarmsTo(UnitSummary& summary, const History& unit, Span recording) {
    for (const Episode& episode : unit.alarms.episodes()) {
        const Alarm& first = episode.begin ? *episode.begin : *episode.end;
        const Instant end = episode.end ? episode.end->at : recording.to;
        summary.standingAlarms += episode.active() ? 1 : 0;
        summary.alarms.push_back({{first.at, std::max(first.at, end)},
                                  episode.event().level,
                                  episode.active(),
                                  first.message,
                                  episode.event().text});
    }
}

/// Between two contacts, or from the last to the last call that failed.
std::optional<qint64> longestSilenceOf(const History& unit) {
    std::optional<qint64> longest;
    for (size_t i = 1; i < unit.contacts.size(); ++i)
        longest = std::max(longest.value_or(0), unit.contacts[i].at - unit.contacts[i - 1].at);
    if (!unit.contacts.empty() && !unit.failures.empty() && unit.failures.back().at > unit.contacts.back().at)
        longest = std::max(longest.value_or(0), unit.failures.back().at - unit.contacts.back().at);
    return longest;
}

UnitSummary summaryOf(const History& unit, Span recording) {
    UnitSummary summary{.unit = unit.id,
                        .address = unit.address,
                        .dialect = unit.dialect,
                        .framed = unit.framed,
                        .messages = unit.messages,
                        .loginCount = std::ssize(unit.logins) + unit.untimedLogins,
                        .unanswered = std::ranges::count(unit.failures, false, &Failure::byUnit),
                        .worstReplyMs = unit.worstReplyMs,
                        .longestSilenceMs = longestSilenceOf(unit)};
    if (!unit.contacts.empty()) summary.heard = {unit.contacts.front().at, unit.contacts.back().at};
    for (const Login& login : unit.logins) summary.logins.push_back({login.at, login.message});
    addAlarmsTo(summary, unit, recording);
    return summary;
}

void countIn(QHash<QString, UnitSummary>& units, const Incident& incident) {
    const Span span{incident.start, incident.end};
    for (const QString& unit : incident.kind == Kind::Outage ? incident.units : QStringList())
        units[unit].outages.push_back(span);
    if (incident.unit.isEmpty()) return;
    UnitSummary& unit = units[incident.unit];
    unit.unit = incident.unit;
    ++unit.incidents;
    if (incident.kind == Kind::AlarmUndelivered) unit.undeliveredAlarms += incident.count;
    if (incident.kind != Kind::Outage) return;
    unit.offlineMs += span.to - span.from;
    unit.outages.push_back(span);
    unit.longestSilenceMs = std::max(unit.longestSilenceMs.value_or(0), span.to - span.from);
}

bool isWorse(const UnitSummary& one, const UnitSummary& other) {
    return std::tie(other.offlineMs, other.undeliveredAlarms, other.incidents, other.unanswered, one.unit) <
           std::tie(one.offlineMs, one.undeliveredAlarms, one.incidents, one.unanswered, other.unit);
}

}  // namespace

Engine::Engine(const frames::Options& reading)
    : reading_(reading), histories_(std::make_unique<HistoryBuilder>()), detectors_(makeDetectors()) {}

Engine::~Engine() = default;

void Engine::add(const Entry& entry) {
    if (entry.message) {
        Observation message(
            entry.message->summary, [&] { return *entry.message; }, reading_, entry.vitals);
        add(message);
        for (const Finding& finding : entry.message->findings) add(entry.at, finding);
        add(message.unit, entry.update.alarms);
        addSamples(message.unit, entry.update.samples);
    }
    for (const Finding& finding : entry.findings) add(entry.at, finding);
    for (const frames::Assembly& assembly : entry.assemblies) add(assembly);
}

void Engine::add(Observation& message) {
    if (message.summary.isSkipped()) {
        for (const auto& detector : detectors_) detector->seeSkipped(message);
        return;
    }
    histories_->add(message);
    for (const auto& detector : detectors_) detector->see(message);
}

void Engine::add(Instant at, const Finding& finding) {
    histories_->add(at, finding);
    if (finding.message == 0 && finding.severity() != Severity::Info && finding.id != finding::kCaptureSeveralUnits &&
        finding.id.name().startsWith(u"capture."))
        note(blindSpots_, finding.id, finding.arguments);
}

void Engine::add(const QString& unit, const std::vector<Alarm>& alarms) {
    histories_->add(unit, alarms);
}

void Engine::add(const frames::Assembly& assembly) {
    for (const auto& detector : detectors_) detector->seeAssembly(assembly);
}

bool Engine::watches(const QString& unit, const Sample& point) const {
    return std::ranges::any_of(detectors_, [&](const auto& detector) { return detector->watches(unit, point); });
}

void Engine::addSamples(const QString& unit, std::span<const Sample> samples) {
    if (samples.empty()) return;
    for (const auto& detector : detectors_) detector->seeSamples(unit, samples);
}

Analysis Engine::finish() {
    const Recording recording = histories_->finish();
    if (!recording.unheard.isEmpty()) note(blindSpots_, finding::kCaptureUnheard, {listOfUnits(recording.unheard)});
    Analysis analysis{.span = recording.span, .untimed = histories_->untimed(), .blindSpots = blindSpots_};
    for (const auto& detector : detectors_) {
        detector->finish(recording, analysis.incidents);
        std::ranges::move(detector->blindSpots(), std::back_inserter(analysis.blindSpots));
    }
    std::ranges::stable_sort(analysis.incidents, [](const Incident& one, const Incident& other) {
        return std::tie(one.start, one.unit, one.kind, one.subject) <
               std::tie(other.start, other.unit, other.kind, other.subject);
    });
    QHash<QString, UnitSummary> units;
    for (const auto& [id, unit] : recording.units) {
        if (!unit.id.isEmpty()) units.insert(id, summaryOf(unit, recording.span));
    }
    for (Incident& incident : analysis.incidents) {
        std::ranges::stable_sort(incident.evidence, {}, &Clue::at);
        countIn(units, incident);
    }
    std::ranges::move(units, std::back_inserter(analysis.units));
    std::ranges::sort(analysis.units, isWorse);
    return analysis;
}

QString noIncidentText(const Analysis& analysis) {
    return analysis.blindSpots.empty() && analysis.untimed == 0
               ? Tr::tr("No incident was found.")
               : Tr::tr("The recording is incomplete, so an incident cannot be ruled out. What it holds shows none.");
}

Analysis onlyUnit(Analysis analysis, const QString& unit) {
    std::erase_if(analysis.units, [&](const UnitSummary& each) { return each.unit != unit; });
    std::erase_if(analysis.incidents,
                  [&](const Incident& each) { return each.unit != unit && !each.units.contains(unit); });
    for (Incident& shared : analysis.incidents) {
        if (!shared.units.isEmpty()) shared.units = QStringList{unit};
    }
    return analysis;
}

}  // namespace fsuscope::incidents
