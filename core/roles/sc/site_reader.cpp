#include "core/roles/sc/site_reader.h"

#include <algorithm>

#include "core/base/findings/dialects.h"

namespace fsuscope {

using binterface::Content;
using binterface::Naming;
using binterface::Operation;

namespace {

constexpr int kPollsByName = 5;

bool hasTwoForms(std::span<const binterface::Field> fields) {
    return std::ranges::any_of(fields, [](const binterface::Field& field) {
        return field.form != binterface::Form::Both || hasTwoForms(field.children());
    });
}

}  // namespace

struct SiteReader::Task {
    std::vector<const binterface::MessageSpec*> messages;  ///< Those still to send, the present one first.
    QStringList devices;
    UnitClient::Done done;
    UnitReply gathered{};
    std::deque<std::vector<PointKey>> selections{};

    bool optional = false;  ///< A refusal of the present message does not spoil the rest.
    bool lost = false;

    Operation operation() const { return messages.front()->operation; }

    void add(const UnitReply& reply) {
        lost = !reply.answered;
        const auto append = [](auto& to, const auto& from) { to.insert(to.end(), from.begin(), from.end()); };
        Content& all = gathered.content;
        append(all.samples, reply.content.samples);
        append(all.devices, reply.content.devices);
        append(all.thresholds, reply.content.thresholds);
        append(all.storageRules, reply.content.storageRules);
        if (optional && reply.status != 0) return;
        if (!gathered.problem || !reply.answered) {
            all.verdict = reply.content.verdict;
            gathered.problem = reply.problem;
            gathered.answered = reply.answered;
            gathered.status = reply.status;
        }
    }
};

void SiteReader::read(Operation operation, const QStringList& devices, UnitClient::Done done) {
    const binterface::Dialect* dialect = client_.contact().format.dialect;
    // The client says why it cannot be sent.
    if (!dialect || !dialect->spec(operation))
        return client_.send({.operation = operation, .priority = priority_}, this, std::move(done));
    const auto task = std::make_shared<Task>(Task{dialect->specs(operation), devices, std::move(done)});
    if (operation != Operation::ReadAlarms) return start(task);
    learnFormOf(operation, devices, [this, task](const auto&) { start(task); });
}

bool SiteReader::knowsFormOf(Operation operation) const {
    const binterface::Dialect* dialect = client_.contact().format.dialect;
    return !dialect || formAsked_ || tracker_.devicesListed() || tracker_.sampledCount() > 0 ||
           std::ranges::none_of(dialect->specs(operation), [](const auto* spec) { return hasTwoForms(spec->request); });
}

void SiteReader::learnFormOf(Operation operation, const QStringList& devices,
                             const std::function<void(const std::optional<UnitReply>&)>& then) {
    if (knowsFormOf(operation)) return then({});
    read(Operation::ReadData, devices, [this, operation, then](const UnitReply& reply) {
        formAsked_ = reply.answered;
        const bool known = knowsFormOf(operation) || tracker_.unit().facts.find(Role::Edition);
        then(known ? std::nullopt : std::optional(reply));
    });
}

void SiteReader::readPoints(const QStringList& devices, UnitClient::Done done) {
    read(Operation::ReadData, devices, [this, devices, done = std::move(done)](const UnitReply& data) {
        if (!data.answered) return done(data);
        start(std::make_shared<Task>(Task{.messages = client_.contact().format.dialect->specs(Operation::ReadControls),
                                          .devices = devices,
                                          .done = done,
                                          .gathered = data,
                                          .optional = true}));
    });
}

void SiteReader::start(const TaskPtr& task) {
    if (task->messages.empty()) return task->done(task->gathered);
    if (!task->devices.isEmpty()) return askByName(task, task->devices);
    const Naming naming = client_.contact().format.dialect->traits().naming;
    if (naming == Naming::OneAtATime && !tracker_.devicesListed() &&
        (!std::exchange(listAsked_, true) || tracker_.devices().isEmpty())) {
        return client_.send(
            {.operation = Operation::ReadLoginInfo, .priority = priority_}, this, [this, task](const UnitReply& reply) {
                if (!tracker_.devices().isEmpty()) return askByName(task, tracker_.devices());
                UnitReply none = reply;
                if (reply.answered)
                    none.problem = makeFinding(finding::kRequestNoDevice, {task->messages.front()->fullName(false)});
                if (reply.answered && priority_ == Priority::User) client_.announce(*none.problem);
                task->done(none);
            });
    }
    const Operation operation = task->operation();
    const bool tooMany =
        operation != Operation::ReadDevices && tracker_.pointCount() > qsizetype(binterface::Dialect::kMaxItems);
    const bool byName = operation == Operation::ReadData && pollsByName_ > 0 && pollsByName_-- > 0;
    // An empty alarm list ends the standing alarms, so the request must name the devices that it covers.
    const bool named = naming == Naming::OneAtATime || (naming == Naming::Preferred && tracker_.devicesListed()) ||
                       (operation == Operation::ReadAlarms && !tracker_.devices().isEmpty());
    tooMany || byName || named ? askByName(task, tracker_.devices()) : askForAll(task);
}

void SiteReader::nextMessage(const TaskPtr& task) {
    task->messages.erase(task->messages.begin(), task->lost ? task->messages.end() : task->messages.begin() + 1);
    start(task);
}

void SiteReader::send(const TaskPtr& task, std::vector<PointKey> selection, UnitClient::Done done) {
    client_.send({.operation = task->operation(),
                  .content = {.selection = std::move(selection)},
                  .priority = priority_,
                  .part = task->messages.front()->part},
                 this, std::move(done));
}

void SiteReader::askForAll(const TaskPtr& task) {
    send(task, {}, [this, task](const UnitReply& reply) {
        if (reply.content.itemCount() > 0) answersForAll_.insert(task->messages.front());
        const bool unsupported = reply.problem && !reply.content.verdict;
        if (unsupported || answersForAll_.contains(task->messages.front())) {
            task->add(reply);
            return nextMessage(task);
        }
        // NODATA may only mean that nothing has changed. Any other empty answer is likely to be the same next time.
        const bool noData = reply.content.verdict && reply.content.verdict->outcome == binterface::Outcome::NoData;
        if (task->operation() == Operation::ReadData && !noData && !tracker_.devices().isEmpty())
            pollsByName_ = kPollsByName;
        const auto nameThem = [this, task, reply] {
            if (!tracker_.devices().isEmpty()) return askByName(task, tracker_.devices());
            task->add(reply);
            nextMessage(task);
        };
        if (task->operation() == Operation::ReadData || !tracker_.devices().isEmpty()) return nameThem();
        client_.send({.operation = Operation::ReadData, .priority = priority_}, this,
                     [nameThem](const UnitReply&) { nameThem(); });
    });
}

void SiteReader::askByName(const TaskPtr& task, const QStringList& devices) {
    const bool singly = task->operation() == Operation::ReadDevices ||
                        client_.contact().format.dialect->traits().naming == Naming::OneAtATime;
    qsizetype room = 0;
    for (const QString& device : devices) {
        const qsizetype points = qMax<qsizetype>(1, tracker_.pointCount(device));
        if (points > room || singly) {
            task->selections.emplace_back();
            room = binterface::Dialect::kMaxItems;
        }
        task->selections.back().push_back({device});
        room -= points;
    }
    askNext(task);
}

std::vector<PointKey> SiteReader::likelyPoints(const QString& device) const {
    QStringList ids = client_.contact().format.dialect->likelySignals(device);
    if (client_.contact().format.dialect->traits().naming == Naming::OneAtATime) ids << tracker_.signalsOf(device);
    ids << client_.expectedSignals(device);
    ids.removeDuplicates();
    ids = ids.mid(0, binterface::Dialect::kMaxItems);
    std::vector<PointKey> keys;
    for (const QString& id : ids) keys.push_back({device, id});
    return keys;
}

void SiteReader::askNext(const TaskPtr& task) {
    if (task->selections.empty()) return nextMessage(task);
    const std::vector<PointKey> selection = std::move(task->selections.front());
    task->selections.pop_front();
    const QString device = selection.front().device;
    const QString question = task->messages.front()->fullName(false) + device;
    const auto take = [this, task](const UnitReply& reply) {
        task->add(reply);
        if (!reply.answered) task->selections.clear();
        askNext(task);
    };
    const auto listThem = [=, this] {
        send(task, likelyPoints(device), [=, this](const UnitReply& reply) {
            reply.content.itemCount() > 0 ? void(wantsIds_.insert(question)) : void(wantsIds_.remove(question));
            take(reply);
        });
    };
    if (wantsIds_.contains(question)) return listThem();
    send(task, selection, [=, this](const UnitReply& reply) {
        reply.problem || reply.content.itemCount() > 0 || likelyPoints(device).empty() ? take(reply) : listThem();
    });
}

}  // namespace fsuscope
