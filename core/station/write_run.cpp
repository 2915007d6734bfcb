#include "core/station/write_run.h"

#include <algorithm>

namespace fsuscope {

void WriteRun::journal(const Indexes& indexes) {
    Entry entry{.durable = true};
    for (const size_t index : indexes) {
        plan[index].at = recorder.now();
        entry.update.changes.emplace_back(plan[index]).secret.clear();
    }
    recorder.record(std::move(entry));
}

void WriteRun::conclude(size_t index, ChangeState state, std::optional<Finding> why) {
    Change& change = plan[index];
    change.state = state;
    // Warnings were for deciding. What stays is what happened.
    std::erase_if(change.notes, [](const Finding& finding) { return finding.id != "change.resent"; });
    if (why) change.notes.push_back(*why);
}

void WriteRun::send(const Indexes& indexes, UnitRequest request, UnitClient::Done done) {
    std::vector<ChangeState> before;
    for (const size_t index : indexes) before.push_back(std::exchange(plan[index].state, ChangeState::Unknown));
    journal(indexes);
    request.passesLock = passesLock;
    client.send(std::move(request), context, [this, indexes, before, done = std::move(done)](const UnitReply& reply) {
        for (size_t i = 0; i < indexes.size(); ++i) {
            if (reply.sent) plan[indexes[i]].message = reply.request;
            if (!reply.sent) plan[indexes[i]].state = before[i];
        }
        if (!reply.sent) stopped = reply.problem;
        done(reply);
    });
}

bool refuses(const UnitReply& reply, const PointKey& key) {
    const auto lists = [&](const std::vector<PointKey>& keys) {
        return std::ranges::any_of(keys, [&](const PointKey& k) {
            return k.device == key.device && (k.signal.isEmpty() || k.signal == key.signal) &&
                   (k.number.isEmpty() || k.number == key.number);
        });
    };
    return reply.answered && (lists(reply.content.failed) || (reply.problem && !lists(reply.content.succeeded)));
}

Finding refusalOf(const UnitReply& reply) {
    return reply.problem.value_or(makeFinding("change.listed-failed"));
}

binterface::Operation readOperationOf(Subject subject) {
    using enum binterface::Operation;
    return subject == Subject::Threshold     ? ReadThresholds
           : subject == Subject::StorageRule ? ReadStorageRules
           : isSetting(subject)              ? ReadDevices
                                             : ReadData;
}

}  // namespace fsuscope
