#include "core/site/reconcile.h"

#include "core/base/tr.h"

namespace fsuscope {
namespace {

// Some firmware stamps a report with the time of sending. Serials start again after a reboot, so the time still counts.
constexpr qint64 kSameEventSeconds = 600;

QString identityOf(const Alarm& alarm) {
    return alarmKey(alarm.key).toString() + (alarm.flag == AlarmFlag::Begin ? '+' : '-') + normalSerial(alarm.serial);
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
    QMultiHash<QString, const Alarm*> reports;
    for (const Episode& episode : site.episodes()) {
        for (const auto* event : {&episode.begin, &episode.end}) {
            if (*event && (*event)->source == AlarmSource::Reported) reports.insert(identityOf(**event), &**event);
        }
    }
    const UnitInfo& unit = site.unit();
    std::vector<Reconciled> results;
    for (const Alarm& alarm : logged) {
        const Instant at = unit.instantOf(alarm.shownTime());
        // The log has whole seconds, so an event in the second of the LOGIN may have come before it.
        const bool ours = unit.reportingSince > 0 && at >= unit.reportingSince && at <= until;
        Reconciled& result = results.emplace_back(Reconciled{ours ? Delivery::NeverReported : Delivery::NotOurs});
        for (const Alarm* report : reports.values(identityOf(alarm))) {
            if (qAbs(report->shownTime().seconds - alarm.shownTime().seconds) <=
                (alarm.serial.isEmpty() ? 0 : kSameEventSeconds))
                result = {Delivery::Reported, report->message};
        }
    }
    return results;
}

}  // namespace fsuscope
