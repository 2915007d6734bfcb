#include <algorithm>

#include "core/base/text.h"
#include "core/station/write_run.h"
#include "core/store/table_rows.h"
#include "core/writes/field_rules.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

using binterface::Content;
using binterface::Dialect;
using binterface::Operation;

/// What is sent as one piece: a point's threshold or rule, or a whole device.
struct Item {
    PointKey key;
    WriteRun::Indexes changes;
};

using Batch = std::vector<Item>;

class SettingsWrite : public std::enable_shared_from_this<SettingsWrite> {
public:
    SettingsWrite(RunPtr run, Operation operation, Next next)
        : run_(std::move(run)), operation_(operation), next_(std::move(next)) {}

    void start(const Settings& fresh) {
        Batch items = gather(fresh);
        wanted_ = withChanges(fresh, run_->plan);
        const size_t most = wholeDevices() ? 1 : Dialect::kMaxItems;
        for (size_t first = 0; first < items.size(); first += most) {
            queue({items.begin() + qsizetype(first), items.begin() + qsizetype(std::min(items.size(), first + most))});
        }
        sendNext();
    }

private:
    bool wholeDevices() const { return operation_ == Operation::SetDevices; }
    Subject subject() const {
        return wholeDevices()                           ? Subject::Device
               : operation_ == Operation::SetThresholds ? Subject::Threshold
                                                        : Subject::StorageRule;
    }

    /// Sending a device replaces all of it, so it must have been read, with all its signals. And a unit that describes
    /// no device may have the one that is being added.
    bool safeToReplace(const Settings& fresh, const QString& id) const {
        const auto device = fresh.devices.find(id);
        if (device != fresh.devices.end()) {
            const auto given = static_cast<double>(device->second.points.size());
            const auto count = device->second.fields.number(Role::Count);
            return given > 0 ? count.value_or(0) <= given : count == 0 && !run_->tracker.hasSamplesOf(id);
        }
        const auto addsIt = [&](const Change& c) {
            return c.subject == Subject::Device && c.adds() && c.key.device == id;
        };
        return !fresh.devices.empty() && !run_->tracker.hasSamplesOf(id) && std::ranges::any_of(run_->plan, addsIt);
    }

    Batch gather(const Settings& fresh) const {
        Batch items;
        QHash<PointKey, size_t> places;
        for (size_t i = 0; i < run_->plan.size(); ++i) {
            const Change& change = run_->plan[i];
            if (change.state != ChangeState::Planned || !isSetting(change.subject) ||
                writeOperationOf(change.subject) != operation_)
                continue;
            const PointKey key = wholeDevices() ? PointKey{change.key.device} : change.key;
            if (wholeDevices() ? !safeToReplace(fresh, key.device) : !fresh.find(change.subject, key)) {
                run_->conclude(i, ChangeState::Refused, makeFinding("change.empty-read", {key.toString()}));
            } else if (change.before ||
                       !sameValue(change.role, valueIn(fresh, change).value_or(QString()), change.after)) {
                if (!places.contains(key)) places[key] = items.size(), items.push_back({key, {}});
                items[places[key]].changes.push_back(i);
            } else {
                run_->conclude(i, ChangeState::Skipped, makeFinding("change.already"));
            }
        }
        return items;
    }

    Content contentOf(const Batch& batch) const {
        Content content;
        for (const Item& item : batch) {
            if (wholeDevices()) content.devices.push_back(wanted_.devices.at(item.key.device));
            if (operation_ == Operation::SetThresholds) content.thresholds.push_back(wanted_.thresholds.at(item.key));
            if (operation_ == Operation::SetStorageRules)
                content.storageRules.push_back(wanted_.storageRules.at(item.key));
        }
        return content;
    }

    void queue(Batch batch) {
        const Contact& contact = run_->client.contact();
        const Dialect& dialect = *contact.manner.dialect;
        const binterface::MessageSpec* spec = dialect.spec(operation_);
        const qint64 size = spec ? encodeRequest(contact.manner, contact.signer, contact.fullUrl(), false,
                                                 encodePayload(dialect, *spec, false, contentOf(batch)), 0)
                                       .size()
                                 : 0;
        if (batch.size() == 1 || size <= 1'000'000) return batches_.push_back(std::move(batch));
        const auto middle = batch.begin() + std::ssize(batch) / 2;
        queue({batch.begin(), middle});
        queue({middle, batch.end()});
    }

    void sendNext() {
        if (batches_.empty() || run_->stopped) return next_();
        const Batch batch = std::move(batches_.front());
        batches_.pop_front();
        send(batch, false);
    }

    static WriteRun::Indexes changesIn(const Batch& batch) {
        WriteRun::Indexes all;
        for (const Item& item : batch) all.insert(all.end(), item.changes.begin(), item.changes.end());
        return all;
    }

    void send(const Batch& batch, bool again) {
        run_->send(changesIn(batch), {operation_, contentOf(batch)},
                   [self = shared_from_this(), batch, again](const UnitReply& reply) {
                       if (!reply.sent) return self->sendNext();
                       QStringList devices;
                       for (const Item& item : batch) devices << item.key.device;
                       devices.removeDuplicates();
                       self->run_->reader.read(readOperationOf(self->subject()), devices,
                                               [=](const UnitReply& back) { self->judge(batch, again, reply, back); });
                   });
    }

    /// A field that went back untouched and now reads differently.
    std::optional<Finding> sideEffect(const Settings& back, const PointKey& item) const {
        std::vector<std::pair<Subject, PointKey>> parts{{subject(), item}};
        for (const Setting& point : wholeDevices() ? wanted_.devices.at(item.device).points : std::vector<Setting>())
            parts.emplace_back(Subject::Signal, point.key);
        for (const auto& [kind, key] : parts) {
            const Fields* now = back.find(kind, key);
            for (const rows::Column& column : rows::columnsOf(kind)) {
                const QString sent = wanted_.find(kind, key)->text(column.role);
                const QString read = now ? now->text(column.role) : QString();
                if (!sent.isEmpty() && !sameValue(column.role, sent, read))
                    return makeFinding("change.side-effect", {key.toString() + ' ' + column.header, read, sent});
            }
        }
        // A set value that travels with the limits must not have moved either.
        const QString sent = wholeDevices() ? QString() : wanted_.find(subject(), item)->text(Role::SetValue);
        const Fields* now = back.find(subject(), item);
        if (parseNumber(sent) && now && !sameValue(Role::SetValue, sent, now->text(Role::SetValue)))
            return makeFinding("change.side-effect", {item.toString() + " SetValue", now->text(Role::SetValue), sent});
        return std::nullopt;
    }

    /// Gives whether the write of this item failed, which is when the specification has it sent again.
    bool judgeItem(const Item& item, const UnitReply& reply, const Settings& back) {
        const bool refused = refuses(reply, item.key);
        bool allVerified = true;
        for (const size_t index : item.changes) {
            const Change& change = run_->plan[index];
            const auto now = valueIn(back, change);
            const bool done = now && sameValue(change.role, *now, change.after);
            allVerified = allVerified && done;
            if (done) {
                run_->conclude(index, ChangeState::Verified);
            } else if (refused) {
                run_->conclude(index, ChangeState::Refused, refusalOf(reply));
            } else if (!reply.answered) {
                run_->conclude(index, ChangeState::Unknown, reply.problem);
                if (now) note(run_->plan[index].notes, "change.reads", {*now});
            } else {
                run_->conclude(index, now ? ChangeState::Mismatch : ChangeState::Unknown,
                               now ? makeFinding("change.reads", {*now}) : makeFinding("change.not-read-back"));
            }
        }
        if (const auto effect = allVerified ? sideEffect(back, item.key) : std::nullopt) {
            for (const size_t index : item.changes) run_->conclude(index, ChangeState::Mismatch, effect);
        }
        return !allVerified && (refused || !reply.answered);
    }

    void judge(const Batch& batch, bool again, const UnitReply& reply, const UnitReply& readBack) {
        Settings back;
        back.add(readBack.content.thresholds, readBack.content.storageRules, readBack.content.devices);
        if (wholeDevices() && readBack.problem) back.devices.clear();
        Batch failed;
        for (const Item& item : batch) {
            if (judgeItem(item, reply, back)) failed.push_back(item);
            for (const size_t index : again ? item.changes : WriteRun::Indexes())
                note(run_->plan[index].notes, "change.resent");
        }
        run_->journal(changesIn(batch));
        if (!readBack.answered) run_->stopped = readBack.problem;
        const bool unsupported = reply.answered && reply.problem && !reply.content.verdict;
        const bool resent = run_->client.contact().manner.dialect->spec(operation_)->resent;
        if (failed.empty() || again || !resent || unsupported || run_->stopped) return sendNext();
        send(failed, true);  // 4.5 §5.5.7 and §5.5.20: once.
    }

    RunPtr run_;
    Operation operation_;
    Next next_;
    Settings wanted_;
    std::deque<Batch> batches_;
};

}  // namespace

void writeSettings(const RunPtr& run, Operation operation, const Settings& fresh, Next next) {
    std::make_shared<SettingsWrite>(run, operation, std::move(next))->start(fresh);
}

}  // namespace fsuscope
