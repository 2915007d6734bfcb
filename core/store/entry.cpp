#include "core/store/entry.h"

namespace fsuscope {

void Entry::settle(AlarmBook& book) {
    // The unit drops what we have acknowledged.
    durable = durable || !update.history.empty() || (!update.alarms.empty() && !listScope);
    for (Alarm& end : listScope ? book.endedBy(update.alarms, *listScope, at) : std::vector<Alarm>()) {
        end.message = message->summary.id;
        update.alarms.push_back(std::move(end));
    }
    std::vector<Alarm> fresh;
    for (Alarm& alarm : update.alarms) {
        if (book.add(alarm)) {
            fresh.push_back(std::move(alarm));
        } else if (message && alarm.source != AlarmSource::Listed) {
            note(message->findings, "alarm.resent", {alarm.serial});
        }
    }
    for (const Sample& sample : update.samples) {
        if (auto implied = book.impliedBy(sample); implied && book.add(*implied)) fresh.push_back(std::move(*implied));
    }
    update.alarms = std::move(fresh);
    if (!message) return;
    for (Finding& finding : message->findings) {
        finding.message = message->summary.id;
        message->summary.worst = std::max(message->summary.worst, std::optional(finding.severity()));
    }
}

}  // namespace fsuscope
