#include "core/station/site_reader.h"

namespace fsuscope {

using binterface::Content;
using binterface::Operation;

constexpr int kPollsByName = 5;

struct SiteReader::Task {
    Operation operation;
    UnitClient::Done done;
    UnitReply gathered{};
    std::deque<std::vector<PointKey>> selections{};

    void add(const UnitReply& reply) {
        const auto append = [](auto& to, const auto& from) { to.insert(to.end(), from.begin(), from.end()); };
        Content& all = gathered.content;
        append(all.samples, reply.content.samples);
        append(all.devices, reply.content.devices);
        append(all.thresholds, reply.content.thresholds);
        append(all.storageRules, reply.content.storageRules);
        if (!gathered.problem || !reply.answered) {
            all.verdict = reply.content.verdict;
            gathered.problem = reply.problem;
            gathered.answered = reply.answered;
            gathered.status = reply.status;
        }
    }
};

void SiteReader::read(Operation operation, const QStringList& devices, UnitClient::Done done) {
    const auto task = std::make_shared<Task>(Task{operation, std::move(done)});
    if (!devices.isEmpty()) return askByName(task, devices);
    const bool tooMany =
        operation != Operation::ReadDevices && tracker_.pointCount() > qsizetype(binterface::Dialect::kMaxItems);
    const bool byName = operation == Operation::ReadData && pollsByName_ > 0 && pollsByName_-- > 0;
    if (tooMany || byName) return askByName(task, tracker_.devices());
    askForAll(task);
}

void SiteReader::askForAll(const TaskPtr& task) {
    client_.send({.operation = task->operation, .priority = priority_}, this, [this, task](const UnitReply& reply) {
        const int operation = int(task->operation);
        if (reply.content.itemCount() > 0) answersForAll_.insert(operation);
        const bool unsupported = reply.problem && !reply.content.verdict;
        if (unsupported || answersForAll_.contains(operation)) {
            task->add(reply);
            return task->done(task->gathered);
        }
        // NODATA may only mean that nothing has changed. Any other empty answer is likely to be the same next time.
        const bool noData = reply.content.verdict && reply.content.verdict->outcome == binterface::Outcome::NoData;
        if (task->operation == Operation::ReadData && !noData && !tracker_.devices().isEmpty())
            pollsByName_ = kPollsByName;
        const auto nameThem = [this, task, reply] {
            if (!tracker_.devices().isEmpty()) return askByName(task, tracker_.devices());
            task->add(reply);
            task->done(task->gathered);
        };
        if (task->operation == Operation::ReadData || !tracker_.devices().isEmpty()) return nameThem();
        client_.send({.operation = Operation::ReadData, .priority = priority_}, this,
                     [nameThem](const UnitReply&) { nameThem(); });
    });
}

void SiteReader::askByName(const TaskPtr& task, const QStringList& devices) {
    qsizetype room = 0;
    for (const QString& device : devices) {
        const qsizetype points = qMax<qsizetype>(1, tracker_.pointCount(device));
        if (points > room || task->operation == Operation::ReadDevices) {
            task->selections.emplace_back();
            room = binterface::Dialect::kMaxItems;
        }
        task->selections.back().push_back({device});
        room -= points;
    }
    askNext(task);
}

void SiteReader::askNext(const TaskPtr& task) {
    if (task->selections.empty()) return task->done(task->gathered);
    const UnitRequest request{task->operation, {.selection = task->selections.front()}, priority_};
    task->selections.pop_front();
    client_.send(request, this, [this, task](const UnitReply& reply) {
        task->add(reply);
        if (!reply.answered) task->selections.clear();
        askNext(task);
    });
}

}  // namespace fsuscope
