#include "core/commission/walk_run.h"

#include "core/commission/test_period.h"
#include "core/commission/walk_store.h"

namespace fsuscope::commission {

void WalkRun::begin(const Site& site, Instant now, bool asSc, bool afresh) {
    if (!std::exchange(begun_, true)) period_ = {now, now};
    if (afresh) {
        for (const WalkItem& item : std::vector(test_.items())) test_.mark(item.key, WalkState::Waiting);
    } else if (test_.items().empty()) {
        test_ = std::exchange(earlier_, {});
    }
    test_.addPoints(site);
    test_.start(site, now, asSc);
}

std::vector<PointKey> WalkRun::see(const Site& site, const SiteUpdate& update) {
    if (!begun_) return {};
    if (!update.alarms.empty()) {
        for (const Alarm& alarm : update.alarms) period_.to = std::max(period_.to, alarm.at);
        options_.keep({TestPeriod{period_}.toAttachment()});
    }
    std::vector<PointKey> changed;
    for (const Alarm& alarm : update.alarms) std::ranges::copy(test_.take(site, alarm), std::back_inserter(changed));
    for (const Alarm& alarm : update.answered) {
        if (const auto key = test_.takeAnswer(site, alarm)) changed.push_back(*key);
    }
    save();
    return changed;
}

void WalkRun::save() {
    if (std::vector<Attachment> unsaved = test_.takeAttachments(); !unsaved.empty()) options_.keep(std::move(unsaved));
}

Result<> WalkRun::remember(const Site& site) const {
    return rememberWalkTest(options_.dataFolder, site.unit().id, options_.sessionFile);
}

}  // namespace fsuscope::commission
