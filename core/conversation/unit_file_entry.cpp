#include "core/conversation/unit_file_entry.h"

#include "core/base/tr.h"
#include "core/site/reconcile.h"

namespace fsuscope {
namespace {

void placeLoggedAlarms(std::vector<Alarm>& alarms, const Site& site, const UnitInfo& unit) {
    const std::vector<Reconciled> fates = reconcile(alarms, site, 0);
    for (size_t i = 0; i < fates.size(); ++i) {
        alarms[i].at = unit.instantOf(alarms[i].shownTime());
        // The session knows a reported event by the time in the report, which may differ from that in the log.
        if (fates[i].delivery == Delivery::Reported) alarms[i].time = fates[i].reportedTime;
    }
}

qint64 countNewAlarms(std::vector<Alarm> alarms, AlarmBook book) {
    book.settle(alarms);
    return std::ranges::count_if(alarms, &Alarm::settled);
}

}  // namespace

Result<> checkSameUnit(const unitfiles::UnitFile& file, const UnitInfo& unit) {
    if (file.unitId.isEmpty() || unit.id.isEmpty() || file.unitId == unit.id) return {};
    return failure(Tr::tr("That file is unit %1's, and this session is unit %2's.").arg(file.unitId, unit.id));
}

Result<UnitFileEntry> entryOfUnitFile(unitfiles::UnitFile file, const Site& site, const UnitInfo& unit) {
    if (const Result<> same = checkSameUnit(file, unit); !same) return failure(same.error());
    UnitFileEntry read{.entry = {.durable = true},
                       .unitId = file.unitId,
                       .items = std::ssize(file.devices) + std::ssize(file.samples) + std::ssize(file.alarms)};
    SiteUpdate& update = read.entry.update;
    std::ranges::copy_if(file.devices, std::back_inserter(update.devices),
                         [&](const Device& device) { return !site.settings().devices.contains(device.id); });
    update.history = std::move(file.samples);
    unit.placeInTime(update.history);
    // Settling needs the whole log, to tell an event that happened twice from one that is known already.
    update.alarms = std::move(file.alarms);
    placeLoggedAlarms(update.alarms, site, unit);
    read.newAlarms = countNewAlarms(update.alarms, site.alarmBook());
    return read;
}

}  // namespace fsuscope
