#include "core/analysis/incidents/alarm_faults.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

using Lives = std::vector<const AlarmLife*>;

struct Density {
    size_t alarms;
    qint64 withinMs;
};

constexpr Density kFlapping{10, 30 * 60'000};
// A mains failure rightly raises a dozen at once.
constexpr Density kFlood{20, 5 * 60'000};

Instant arrivalOf(const AlarmLife* life) {
    return life->begins.front().at;
}

/// After a login a unit sends what stands, and what it could not deliver.
bool isBacklog(const History& unit, const AlarmLife& life) {
    const Instant at = arrivalOf(&life);
    return !during(unit.logins, {at - kComebackMs, at}).empty() &&
           at - life.episode.begin->shownTime().asLocalInstant() > kFlood.withinMs;
}

/// The stretches that are so dense both in arriving and by the unit's own clock.
std::vector<Lives> denseRuns(const Lives& lives, Density density) {
    std::vector<Lives> runs;
    size_t taken = 0;
    for (size_t first = 0, last = density.alarms - 1; last < lives.size(); ++first, ++last) {
        const auto raised = [&](size_t i) { return lives[i]->episode.begin->shownTime().seconds * 1000; };
        if (arrivalOf(lives[last]) - arrivalOf(lives[first]) > density.withinMs ||
            qAbs(raised(last) - raised(first)) > density.withinMs)
            continue;
        if (first >= taken) runs.emplace_back();
        for (taken = std::max(taken, first); taken <= last; ++taken) runs.back().push_back(lives[taken]);
    }
    return runs;
}

/// An alarm with no point is known by its text.
std::vector<Lives> byPointOf(const Lives& lives) {
    std::map<std::pair<PointKey, QString>, Lives> points;
    for (const AlarmLife* life : lives) {
        const Alarm& alarm = *life->episode.begin;
        points[{alarmKey(alarm.key), alarm.key.signal.isEmpty() ? alarm.text : QString()}].push_back(life);
    }
    std::vector<Lives> all;
    all.reserve(points.size());
    for (auto& [point, own] : points) all.push_back(std::move(own));
    std::ranges::stable_sort(all, std::greater(), &Lives::size);
    return all;
}

Clue clueOfPoint(const Lives& own) {
    std::vector<qint64> messages;
    for (const AlarmLife* life : own) messages.push_back(life->begins.front().message);
    const Alarm& alarm = *own.front()->episode.begin;
    const auto words = [text = alarm.text, point = alarm.shownKey().toString(), count = own.size()] {
        return Tr::tr("“%1” on %2: raised ×%3.").arg(text, point, QString::number(count));
    };
    return {arrivalOf(own.front()), words, someOf(std::move(messages))};
}

Incident stormOf(const History& unit, const Lives& lives) {
    constexpr size_t kMostPoints = 8;
    const std::vector<Lives> points = byPointOf(lives);
    const Span span{arrivalOf(lives.front()), arrivalOf(lives.back())};
    const bool flaps = points.front().size() >= kFlapping.alarms;
    Incident incident{.unit = unit.id,
                      .kind = Kind::AlarmStorm,
                      .start = span.from,
                      .end = span.to,
                      .side = flaps ? Side::Unit : Side::Unknown,
                      .count = static_cast<int>(lives.size())};
    incident.story.emplace_back([span, count = lives.size()] {
        return Tr::tr("%1 alarms were raised from %2 to %3 (%4).")
            .arg(QString::number(count), timeIn(span.from, span), timeIn(span.to, span), lengthOf(span));
    });
    if (flaps) {
        incident.story.emplace_back([text = points.front().front()->episode.begin->text,
                                     count = points.front().size()] {
            return Tr::tr(
                       "“%1” was raised %2 times. Its reading probably hovers at the threshold, or a contact is loose.")
                .arg(text, QString::number(count));
        });
        incident.advice =
            sentence(QT_TRANSLATE_NOOP("Tr", "Check that point's wiring, and give it a hysteresis or a delay."));
    } else {
        incident.story.emplace_back([count = points.size()] {
            return Tr::tr("They came from %1 points, so they probably have one cause, at the site or in the unit.")
                .arg(count);
        });
        incident.advice = sentence(QT_TRANSLATE_NOOP(
            "Tr", "Start with the first alarm, and check what the points share: their power, and their bus."));
    }
    for (size_t i = 0; i < std::min(points.size(), kMostPoints); ++i)
        incident.evidence.push_back(clueOfPoint(points[i]));
    return incident;
}

}  // namespace

QSet<const AlarmLife*> findStorms(const History& unit, const std::vector<AlarmLife>& lives,
                                  std::vector<Incident>& found) {
    Lives raised;
    for (const AlarmLife& life : lives) {
        if (!life.begins.empty() && !isBacklog(unit, life)) raised.push_back(&life);
    }
    std::ranges::stable_sort(raised, {}, arrivalOf);
    std::vector<Lives> runs = denseRuns(raised, kFlood);
    for (const Lives& own : byPointOf(raised)) std::ranges::move(denseRuns(own, kFlapping), std::back_inserter(runs));
    std::ranges::stable_sort(runs, {}, [](const Lives& run) { return arrivalOf(run.front()); });

    // Runs that overlap are one storm.
    QSet<const AlarmLife*> stormy;
    for (auto run = runs.begin(); run != runs.end();) {
        Lives storm;
        for (Instant until = arrivalOf(run->front()); run != runs.end() && arrivalOf(run->front()) <= until; ++run) {
            until = std::max(until, arrivalOf(run->back()));
            std::ranges::copy_if(*run, std::back_inserter(storm), [&](auto* life) { return !stormy.contains(life); });
            for (const AlarmLife* life : *run) stormy << life;
        }
        std::ranges::stable_sort(storm, {}, arrivalOf);
        found.push_back(stormOf(unit, storm));
    }
    return stormy;
}

}  // namespace fsuscope::incidents
