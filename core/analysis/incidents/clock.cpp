#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

using binterface::Operation;

constexpr qint64 kAllowedSeconds = 10;
// A measurement may be this old with a right clock.
constexpr qint64 kOldestStampSeconds = 600;
// Messages of data are many and large, and a clock changes slowly.
constexpr qint64 kDataReadEveryMs = 5 * 60'000;

struct ClockReading {
    Instant at = 0;
    qint64 message = 0;
    qint64 seconds = 0;
};

/// Readings in a row that were all wrong.
struct WrongSpell {
    ClockReading first{};
    ClockReading last{};
    ClockReading worst{};
    int count = 0;
    bool open = true;
    bool byStamps = false;
    std::optional<ClockReading> setBySc{};

    Span span() const { return {first.at, last.at}; }
};

struct UnitClock {
    std::vector<WrongSpell> stated{};   ///< By what it gave as the present time.
    std::vector<WrongSpell> stamped{};  ///< By the times of its measurements and alarms.
    std::optional<ClockReading> lastSet{};
    Instant dataReadAt = 0;
    bool read = false;
    bool stampsRight = false;
};

void addReading(std::vector<WrongSpell>& spells, ClockReading reading, bool wrong, bool right, WrongSpell fresh) {
    const bool open = !spells.empty() && spells.back().open;
    if (open && right) spells.back().open = false;
    if (!wrong) return;
    if (!open) spells.push_back(fresh);
    WrongSpell& spell = spells.back();
    if (spell.count++ == 0) spell.first = spell.worst = reading;
    spell.last = reading;
    if (qAbs(reading.seconds) > qAbs(spell.worst.seconds)) spell.worst = reading;
}

/// Old stamps show a slow clock only if they keep pace. Otherwise they are stale values, or alarms that waited.
bool stampsShowClock(const WrongSpell& spell) {
    if (spell.worst.seconds > 0) return true;
    const qint64 lasted = (spell.last.at - spell.first.at) / 1000;
    return spell.count >= 2 && lasted >= 240 &&
           std::max(spell.first.seconds, spell.last.seconds) - spell.worst.seconds < lasted / 10;
}

std::vector<WrongSpell> spellsOf(const UnitClock& clock) {
    std::vector<WrongSpell> spells;
    for (const WrongSpell& spell : clock.stated) {
        // Some web servers put local time in the Date header, and call it GMT.
        const qint64 zone = Zone::inForce().offsetAt(spell.first.at);
        if (!(clock.stampsRight && qAbs(spell.worst.seconds - zone) <= kAllowedSeconds)) spells.push_back(spell);
    }
    if (!spells.empty()) return spells;
    std::ranges::copy_if(clock.stamped, std::back_inserter(spells), stampsShowClock);
    return spells;
}

Words offsetInWords(qint64 seconds) {
    return [seconds] {
        const QString size = lengthOf({0, qAbs(seconds) * 1000});
        return (seconds > 0 ? Tr::tr("The unit's clock was %1 ahead.") : Tr::tr("The unit's clock was %1 behind."))
            .arg(size);
    };
}

void explainClock(Incident& incident, const WrongSpell& spell) {
    const qint64 size = qAbs(spell.worst.seconds);
    const qint64 hours = (size + 1800) / 3600;
    incident.side = spell.setBySc ? Side::Sc : Side::Unit;
    incident.advice = sentence(
        QT_TRANSLATE_NOOP("Tr", "Have the SC set the unit's clock. Until then, the times of its alarms are wrong."));
    if (spell.setBySc) {
        incident.story.push_back(sentence(QT_TRANSLATE_NOOP("Tr", "The SC had set it to that time.")));
        incident.evidence.push_back({spell.setBySc->at, incident.story.back(), {spell.setBySc->message}});
        incident.advice = sentence(QT_TRANSLATE_NOOP("Tr", "Check the clock and the time zone of the SC's server."));
    } else if (hours >= 1 && hours <= 14 && qAbs(size - hours * 3600) <= 60) {
        incident.story.push_back(
            sentence(QT_TRANSLATE_NOOP("Tr", "That is whole hours, so its time zone is probably wrong.")));
        incident.advice = sentence(QT_TRANSLATE_NOOP("Tr", "Correct the time zone in the unit."));
    } else if (spell.worst.seconds < -365 * 86400) {
        incident.story.push_back(sentence(
            QT_TRANSLATE_NOOP("Tr", "It probably lost the time in a restart, and its clock battery is flat.")));
    }
}

Incident clockOf(const QString& unit, const WrongSpell& spell) {
    const auto when = [span = spell.span(), byStamps = spell.byStamps] {
        return (byStamps ? Tr::tr("Its measurements and alarms show this from %1 to %2.")
                         : Tr::tr("Its messages show this from %1 to %2."))
            .arg(timeIn(span.from, span), timeIn(span.to, span));
    };
    Incident incident{.unit = unit,
                      .kind = Kind::Clock,
                      .start = spell.first.at,
                      .end = spell.last.at,
                      .story = {offsetInWords(spell.worst.seconds), when},
                      .ongoing = spell.open};
    if (spell.count == 1) incident.story.pop_back();
    qint64 shown = 0;
    for (const ClockReading& each : {spell.first, spell.worst, spell.last}) {
        if (std::exchange(shown, each.message) != each.message)
            incident.evidence.push_back({each.at, offsetInWords(each.seconds), {each.message}});
    }
    explainClock(incident, spell);
    return incident;
}

using UnitSpell = std::pair<QString, WrongSpell>;

Incident sharedClockOf(std::span<const UnitSpell> alike) {
    const WrongSpell& one = alike.front().second;
    Incident incident = clockOf({}, one);
    for (const auto& [unit, spell] : alike) {
        incident.units << unit;
        incident.start = std::min(incident.start, spell.first.at);
        incident.end = std::max(incident.end, spell.last.at);
    }
    incident.units.sort();
    incident.units.removeDuplicates();
    incident.story = {[count = incident.units.size(), size = qAbs(one.worst.seconds) * 1000] {
        return Tr::tr(
                   "The clocks of %1 units were all wrong by about %2. It is probably the clock or the time zone of "
                   "the SC, or of the computer that recorded them.")
            .arg(count)
            .arg(lengthOf({0, size}));
    }};
    incident.side = Side::Unknown;
    incident.advice = sentence(QT_TRANSLATE_NOOP("Tr", "Check those two clocks, and the session's time zone."));
    return incident;
}

class ClockDetector : public Detector {
public:
    void see(const Observation& message) override {
        const MessageSummary& summary = message.summary;
        if (!message.spec || message.unit.isEmpty() || summary.timing != Timing::Exact) return;
        if (message.fromUnit) return read(clocks_[message.unit], message);
        if (!message.is(Operation::SetClock)) return;
        if (const auto& given = message.vitals().clock)
            clocks_[message.unit].lastSet = ClockReading{summary.at, summary.id, given->seconds};
    }

    void finish(const Recording&, std::vector<Incident>& found) override {
        std::vector<UnitSpell> spells;
        for (const auto& [unit, clock] : clocks_) {
            for (const WrongSpell& spell : spellsOf(clock)) spells.emplace_back(unit, spell);
        }
        std::ranges::stable_sort(spells, {}, [](const UnitSpell& each) { return each.second.worst.seconds; });
        const auto read = std::ranges::count_if(clocks_, [](const auto& each) { return each.second.read; });
        for (auto first = spells.begin(); first != spells.end();) {
            const auto end = std::find_if(first, spells.end(), [&](const UnitSpell& each) {
                return each.second.worst.seconds > first->second.worst.seconds + 2 * kAllowedSeconds;
            });
            QSet<QString> units;
            std::for_each(first, end, [&](const UnitSpell& each) { units.insert(each.first); });
            if (units.size() >= 3 && 4 * units.size() >= 3 * read) {
                found.push_back(sharedClockOf({first, end}));
            } else {
                std::for_each(first, end, [&](const auto& each) { found.push_back(clockOf(each.first, each.second)); });
            }
            first = end;
        }
    }

private:
    static void read(UnitClock& clock, const Observation& message) {
        const MessageSummary& summary = message.summary;
        const bool small = message.is(Operation::ReadStatus) || message.is(Operation::Login) ||
                           message.is(Operation::SetClock) || message.is(Operation::ReportAlarms);
        if (!small) {
            const bool data = message.is(Operation::ReadData) || message.is(Operation::ReportData);
            if (!data || qAbs(summary.at - clock.dataReadAt) < kDataReadEveryMs) return;
            clock.dataReadAt = summary.at;
        }
        const Vitals& vitals = message.vitals();
        clock.read = clock.read || vitals.clock || (vitals.stamped && !small);
        const auto fresh = [&](qint64 seconds, bool byStamps) {
            const bool asSet = clock.lastSet && qAbs(clock.lastSet->seconds) > kAllowedSeconds &&
                               qAbs(clock.lastSet->seconds - seconds) <= kAllowedSeconds;
            return WrongSpell{.byStamps = byStamps, .setBySc = asSet ? clock.lastSet : std::nullopt};
        };
        // A request may have been written long before it got through.
        if (vitals.clock && (message.isReply || vitals.clock->seconds > -kAllowedSeconds ||
                             vitals.clock->seconds < -kOldestStampSeconds)) {
            const qint64 seconds = vitals.clock->seconds;
            addReading(clock.stated, {summary.at, summary.id, seconds}, qAbs(seconds) > kAllowedSeconds,
                       qAbs(seconds) <= kAllowedSeconds / 2, fresh(seconds, false));
        }
        if (!vitals.stamped) return;
        const qint64 seconds = *vitals.stamped;
        const bool wrong = seconds > kAllowedSeconds || seconds < -kOldestStampSeconds;
        clock.stampsRight = clock.stampsRight || !wrong;
        // An alarm that is sent again is older each time, and says nothing new.
        const bool ahead = !clock.stamped.empty() && clock.stamped.back().worst.seconds > 0;
        addReading(clock.stamped, {summary.at, summary.id, seconds}, wrong, !wrong && !(ahead && small),
                   fresh(seconds, true));
    }

    std::map<QString, UnitClock> clocks_;
};

}  // namespace

std::unique_ptr<Detector> clockDetector() {
    return std::make_unique<ClockDetector>();
}

}  // namespace fsuscope::incidents
