#include "core/site/reconcile.h"

#include <algorithm>
#include <map>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

// Some firmware stamps a report with the time of sending. Serials start again after a reboot, so the time still counts.
constexpr qint64 kSameEventSeconds = 600;
// A report is not sent before its event, though the line may be written a moment after it.
constexpr qint64 kLoggedLateSeconds = 5;

QString eventKeyOf(const Alarm& alarm) {
    return alarmKey(alarm.key).toString() + (alarm.flag == AlarmFlag::Begin ? '+' : '-') + normalSerial(alarm.serial);
}

/// The reports of each identity, by their time.
using Reports = QHash<QString, std::multimap<qint64, const Alarm*>>;

Reports reportsIn(const Site& site) {
    Reports reports;
    for (const Episode& episode : site.episodes()) {
        if (episode.begin && episode.begin->source == AlarmSource::Reported)
            reports[eventKeyOf(*episode.begin)].emplace(episode.begin->shownTime().seconds, &*episode.begin);
        if (episode.end && episode.end->source == AlarmSource::Reported) {
            reports[eventKeyOf(*episode.end)].emplace(episode.end->shownTime().seconds, &*episode.end);
            if (episode.timedByUs())
                reports[eventKeyOf(*episode.end)].emplace(episode.endTime().seconds, &*episode.end);
        }
    }
    return reports;
}

struct Match {
    qint64 apart = 0;
    size_t line = 0;
    const Alarm* report = nullptr;
};

void addMatches(const Alarm& alarm, size_t line, const Reports& reports, std::vector<Match>& matches) {
    const auto own = reports.constFind(eventKeyOf(alarm));
    if (own == reports.constEnd()) return;
    const qint64 time = alarm.shownTime().seconds;
    const qint64 leeway = alarm.serial.isEmpty() ? 0 : kSameEventSeconds;
    for (auto each = own->lower_bound(time - std::min(leeway, kLoggedLateSeconds));
         each != own->end() && each->first <= time + leeway; ++each) {
        if (alike(*each->second, alarm)) matches.push_back({qAbs(each->first - time), line, each->second});
    }
}

/// For each line, the first of a run of lines that tell of one event, as where a unit logs each try.
std::vector<size_t> firstTellings(const std::vector<Alarm>& logged) {
    std::vector<size_t> firsts;
    QHash<PointKey, size_t> last;
    for (const Alarm& alarm : logged) {
        const size_t line = firsts.size();
        const size_t before = last.value(alarmKey(alarm.key), line);
        const Alarm& other = logged[before];
        const bool repeats = other.flag == alarm.flag && other.time == alarm.time && alike(other, alarm);
        last[alarmKey(alarm.key)] = firsts.emplace_back(repeats ? before : line);
    }
    return firsts;
}

}  // namespace

QString deliveryName(Delivery delivery) {
    return delivery == Delivery::Reported        ? "reported"
           : delivery == Delivery::NeverReported ? "never-reported"
                                                 : "not-ours";
}

QString deliveryLabel(Delivery delivery) {
    if (delivery == Delivery::Reported) return Tr::tr("Reported");
    return delivery == Delivery::NeverReported ? Tr::tr("Never reported") : Tr::tr("We were not its SC");
}

std::vector<Reconciled> reconcile(const std::vector<Alarm>& logged, const Site& site, Instant until) {
    const Reports reports = reportsIn(site);
    const std::vector<size_t> firsts = firstTellings(logged);
    std::vector<Match> matches;
    const UnitInfo& unit = site.unit();
    std::vector<Reconciled> results;
    for (const Alarm& alarm : logged) {
        const Instant at = unit.instantOf(alarm.shownTime());
        // The log has whole seconds, so an event in the second of the LOGIN may have come before it.
        const bool ours = unit.reportingSince > 0 && at >= unit.reportingSince && at <= until;
        const size_t line = results.size();
        results.push_back({ours ? Delivery::NeverReported : Delivery::NotOurs});
        if (firsts[line] == line) addMatches(alarm, line, reports, matches);
    }
    std::ranges::stable_sort(matches, {}, &Match::apart);
    QSet<const Alarm*> used;
    for (const Match& match : matches) {
        if (results[match.line].delivery == Delivery::Reported || used.contains(match.report)) continue;
        used << match.report;
        results[match.line] = {Delivery::Reported, match.report->message, match.report->time};
    }
    for (size_t line = 0; line < results.size(); ++line) results[line] = results[firsts[line]];
    return results;
}

}  // namespace fsuscope
