#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

using Readings = std::span<const LoadReading>;

// As in the acceptance checks. Between the two, a shortage that has begun goes on.
constexpr float kShortPercent = 90;
constexpr float kEasedPercent = 80;
// A leak counts before memory is short, once it cannot be chance.
constexpr size_t kFewestInLeak = 12;

struct Resource {
    Gauge gauge;
    const char* name;
    size_t fewestReadings;  ///< In a row, so that one busy moment is no incident.
    qint64 shortestMs;
    const char* headline;
    const char* advice;
};

constexpr Resource kResources[] = {
    {Cpu, "cpu", 3, 3 * 60'000, QT_TRANSLATE_NOOP("Tr", "CPU load was high from %1 to %2, at up to %3 %."),
     QT_TRANSLATE_NOOP("Tr", "Check whether it is polled too often, or by two SCs. If not, send this to its vendor.")},
    {Memory, "memory", 2, 0, QT_TRANSLATE_NOOP("Tr", "Memory was short from %1 to %2, with up to %3 % in use."),
     QT_TRANSLATE_NOOP("Tr", "Send this to the unit's vendor, with the unit's own log.")},
    {Disk, "disk", 1, 0, QT_TRANSLATE_NOOP("Tr", "The disk was nearly full from %1 to %2, with up to %3 % in use."),
     QT_TRANSLATE_NOOP("Tr", "Fetch its old logs, measurements and pictures, and have them removed.")},
};

/// From the first reading that counts, or nothing where it was never short for long enough.
Readings shortageIn(Readings high, const Resource& resource) {
    size_t first = 0;
    for (size_t i = 0; i < high.size(); ++i) {
        if (high[i].percent[resource.gauge] <= kShortPercent) {
            first = i + 1;
        } else if (i + 1 - first >= resource.fewestReadings && high[i].at - high[first].at >= resource.shortestMs) {
            return high.subspan(first);
        }
    }
    return {};
}

std::optional<Incident> shortageOf(const History& unit, Readings high, const Resource& resource) {
    const auto percentOf = [&](const LoadReading& each) { return each.percent[resource.gauge]; };
    const LoadReading& peak = *std::ranges::max_element(high, {}, percentOf);
    const auto climb = resource.gauge == Memory ? climbAtEnd({unit.loads.data(), &peak + 1}) : std::nullopt;
    Readings readings = shortageIn(high, resource);
    if (readings.empty() && climb && during(unit.loads, {climb->from.at, climb->to.at}).size() >= kFewestInLeak)
        readings = high;
    if (readings.empty()) return std::nullopt;

    const Span span{readings.front().at, readings.back().at};
    const auto headline = [span, text = resource.headline, top = qRound(*percentOf(peak))] {
        return Tr::tr(text).arg(timeIn(span.from, span), timeIn(span.to, span)).arg(top);
    };
    Incident incident{
        .unit = unit.id,
        .kind = Kind::Resource,
        .start = span.from,
        .end = span.to,
        .side = Side::Unit,
        .story = {headline},
        .evidence = {{span.from, headline, {readings.front().message, peak.message, readings.back().message}}},
        .advice = sentence(resource.advice),
        .subject = resource.name,
        .ongoing = &readings.back() == &unit.loads.back()};
    if (climb) {
        incident.story.push_back(incident.evidence.emplace_back(climb->clue()).text);
        incident.story.push_back(sentence(QT_TRANSLATE_NOOP("Tr", "Its program probably leaks memory.")));
    }
    return incident;
}

void addShortages(const History& unit, const Resource& resource, std::vector<Incident>& shortages) {
    const auto isHigh = [&](const LoadReading& each) { return each.percent[resource.gauge] > kEasedPercent; };
    for (auto end = unit.loads.begin(); end != unit.loads.end();) {
        const auto first = std::find_if(end, unit.loads.end(), isHigh);
        end = std::find_if_not(first, unit.loads.end(), isHigh);
        if (auto shortage = first != end ? shortageOf(unit, {first, end}, resource) : std::nullopt)
            shortages.push_back(std::move(*shortage));
    }
}

class ResourceDetector : public Detector {
public:
    void finish(const Recording& recording, std::vector<Incident>& found) override {
        std::vector<Incident> shortages;
        for (const auto& [id, unit] : recording.units) {
            for (const Resource& resource : kResources) addShortages(unit, resource, shortages);
        }
        const auto outages = byUnit(found, Kind::Outage);
        for (Incident& shortage : shortages) {
            const Span soonAfter{shortage.end, shortage.end + 2 * recording.units.at(shortage.unit).usualGapMs};
            for (const Incident* outage : outages.value(shortage.unit)) {
                if (outage->side == Side::Unit && soonAfter.contains(outage->start)) shortage.partOf = outage->key();
            }
        }
        std::ranges::move(shortages, std::back_inserter(found));
    }
};

}  // namespace

std::unique_ptr<Detector> resourceDetector() {
    return std::make_unique<ResourceDetector>();
}

}  // namespace fsuscope::incidents
