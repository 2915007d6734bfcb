#include "core/conversation/heard_units.h"

namespace fsuscope {

void HeardUnits::resume(UnitInfo unit) {
    const QString id = unit.id;
    unit.keptZone = first_.unit().keptZone;
    others_.try_emplace(id, std::move(unit), UnitTracker::kShortestGapMs).first->second.listNothing();
}

void HeardUnits::hear(const QString& id, const QString& peer) {
    const QString host = hostOf(peer);
    if (!host.isEmpty() && (byHost_.size() < 4 * kMostUnits || byHost_.contains(host))) byHost_[host] = id;
    if (heard_.contains(id)) return;
    if (first_.unit().id.isEmpty()) {
        UnitInfo unit = first_.unit();
        unit.id = id;
        first_.setUnit(unit);
    } else if (!trackerOf(id)) {
        if (std::ssize(others_) + 1 >= kMostUnits) return;
        resume({.id = id, .simulated = simulated_});
    }
    heard_ << id;
    ids_ << id;
}

UnitTracker* HeardUnits::trackerOf(const QString& id) {
    if (id.isEmpty()) return others_.empty() ? &first_ : nullptr;
    if (id == first_.unit().id) return &first_;
    const auto found = others_.find(id);
    return found == others_.end() ? nullptr : &found->second;
}

}  // namespace fsuscope
