#include "core/analysis/incidents/alarm_faults.h"
#include "core/analysis/incidents/alarm_trail.h"
#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

// Alarms that go wrong in the same way, this close together, are one incident.
constexpr qint64 kAlarmsTogetherMs = 30 * 60'000;
constexpr size_t kMostLivesTold = 5;
// The 30 s that a unit waits for an answer, and as long again.
constexpr qint64 kRetryDueMs = 60'000;

QString nameOfAlarmPoint(const PointKey& key, const QString& dialect) {
    Site names;
    names.setDictionary(binterface::dictionaryOf(dialect));
    return names.deviceName(key.device) + ' ' + names.pointName(key);
}

Words storyOfAlarms(std::span<const FaultyAlarm> alike, const QString& dialect) {
    const AlarmLife& life = *alike.front().life;
    const Alarm& alarm = life.episode.event();
    const bool onlyEnd = alike.front().fault->kind == Kind::AlarmUndelivered && !life.ends.empty() &&
                         alike.front().span.from == life.ends.front().at;
    return [story = alike.front().fault->story, said = alarm.text, key = alarm.key, dialect,
            serial = normalSerial(alarm.serial), onlyEnd, count = alike.size()] {
        const QString text = said.isEmpty() ? nameOfAlarmPoint(key, dialect) : said;
        QString name =
            serial.isEmpty() ? Tr::tr("alarm “%1”").arg(text) : Tr::tr("alarm “%1” (no. %2)").arg(text, serial);
        if (onlyEnd) name = Tr::tr("the END of %1").arg(name);
        const QString told = Tr::tr(story).arg(name);
        return count == 1 ? told : Tr::tr("%1 This befell %2 alarms in all.").arg(told, QString::number(count));
    };
}

/// Clause 5.5.2 has the unit report again what was not answered.
bool wasNotRetried(const FaultyAlarm& alarm, Span recording) {
    const auto once = [&](const std::vector<AlarmReport>& reports) {
        return reports.size() == 1 && reports.front().answer == ScAnswer::Unanswered &&
               recording.to - reports.front().at > kRetryDueMs;
    };
    return alarm.fault->kind == Kind::AlarmUndelivered && (once(alarm.life->begins) || once(alarm.life->ends));
}

Incident incidentOfAlarms(const History& unit, std::span<const FaultyAlarm> alike, Span recording) {
    const AlarmFault& fault = *alike.front().fault;
    Incident incident{.unit = unit.id,
                      .kind = fault.kind,
                      .start = alike.front().span.from,
                      .side = fault.side,
                      .story = {storyOfAlarms(alike, unit.dialect)},
                      .advice = sentence(fault.advice),
                      .subject = fault.name,
                      .ongoing = std::ranges::any_of(alike, &FaultyAlarm::ongoing),
                      .count = static_cast<int>(alike.size())};
    for (const FaultyAlarm& each : alike) incident.end = std::max({incident.start, incident.end, each.span.to});
    if (wasNotRetried(alike.front(), recording))
        incident.story.push_back(
            sentence(QT_TRANSLATE_NOOP("Tr", "The unit should have sent it again, and was not seen to.")));
    for (const FaultyAlarm& each : alike.first(std::min(alike.size(), kMostLivesTold))) {
        std::ranges::move(each.life->steps(), std::back_inserter(incident.evidence));
        if (each.witness) std::ranges::move(each.witness->steps(), std::back_inserter(incident.evidence));
    }
    if (alike.size() <= kMostLivesTold) return incident;
    std::vector<qint64> rest;
    for (const FaultyAlarm& each : alike.subspan(kMostLivesTold)) rest.push_back(each.life->episode.event().message);
    incident.evidence.push_back({alike[kMostLivesTold].span.from,
                                 [count = rest.size()] { return Tr::tr("More alarms like these: %1.").arg(count); },
                                 someOf(rest)});
    return incident;
}

void addAlarmIncidents(const History& unit, std::vector<FaultyAlarm> faulty, Span recording,
                       std::vector<Incident>& found) {
    std::ranges::stable_sort(faulty, {}, [](const FaultyAlarm& each) {
        return std::pair(std::string_view(each.fault->name), each.span.from);
    });
    for (auto first = faulty.begin(); first != faulty.end();) {
        auto end = std::adjacent_find(first, faulty.end(), [](const FaultyAlarm& one, const FaultyAlarm& next) {
            return one.fault != next.fault || next.span.from - one.span.to > kAlarmsTogetherMs;
        });
        if (end != faulty.end()) ++end;
        found.push_back(incidentOfAlarms(unit, {first, end}, recording));
        first = end;
    }
}

class AlarmDetector : public Detector {
public:
    void see(const Observation& message) override {
        if (AlarmTrail::isReport(message)) return trails_[message.unit].see(message);
        if (message.fromUnit || message.summary.request == 0) return;
        if (const auto trail = trails_.find(message.unit); trail != trails_.end()) trail->see(message);
    }

    bool watches(const QString& unit, const Sample& point) const override {
        const auto trail = trails_.constFind(unit);
        return trail != trails_.constEnd() && trail->watches(point);
    }

    void seeSamples(const QString& unit, std::span<const Sample> samples) override {
        const auto trail = trails_.find(unit);
        if (trail == trails_.end()) return;
        for (const Sample& sample : samples) trail->see(sample);
    }

    void finish(const Recording& recording, std::vector<Incident>& found) override {
        std::vector<Incident> ours;
        for (const auto& [id, unit] : recording.units) {
            const std::vector<AlarmLife> lives = trails_.take(id).lives(unit.alarms, unit.failures);
            const QSet<const AlarmLife*> stormy = findStorms(unit, lives, ours);
            addAlarmIncidents(unit, findFaultyAlarms(unit, lives, stormy, recording), recording.span, ours);
        }
        const auto outages = byUnit(found, Kind::Outage);
        for (Incident& incident : ours) {
            for (const Incident* outage : outages.value(incident.unit)) {
                if (incident.kind == Kind::AlarmUndelivered &&
                    Span{outage->start, outage->end}.contains(incident.start))
                    incident.partOf = outage->key();
            }
        }
        std::ranges::move(ours, std::back_inserter(found));
    }

private:
    QHash<QString, AlarmTrail> trails_;
};

}  // namespace

std::unique_ptr<Detector> alarmDetector() {
    return std::make_unique<AlarmDetector>();
}

}  // namespace fsuscope::incidents
