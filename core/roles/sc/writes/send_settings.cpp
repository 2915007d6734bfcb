#include <algorithm>

#include "core/base/findings/writes.h"
#include "core/roles/sc/settings_reader.h"
#include "core/roles/sc/writes/unit_run.h"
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

Fields withoutSetValue(const Fields& fields) {
    Fields rest;
    for (const Fields::Entry& entry : fields.entries()) {
        if (entry.role != Role::SetValue) rest.add(entry);
    }
    return rest;
}

class SettingsWrite : public std::enable_shared_from_this<SettingsWrite> {
public:
    SettingsWrite(UnitRun run, Operation operation, bool omitSetValues, Next next)
        : run_(std::move(run)), operation_(operation), omitSetValues_(omitSetValues), next_(std::move(next)) {}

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

    /// Sending a device replaces all of it, so it must have been read with all its signals. Adding one is unsafe if the
    /// unit lists no devices, since the device may exist already.
    bool safeToReplace(const Settings& fresh, const QString& id) const {
        const auto device = fresh.devices.find(id);
        if (device != fresh.devices.end()) return isWhole(device->second, run_.tracker);
        const auto addsIt = [&](const Change& c) {
            return c.subject == Subject::Device && c.adds() && c.key.device == id;
        };
        return !fresh.devices.empty() && !run_.tracker.hasSamplesOf(id) && std::ranges::any_of(run_->plan, addsIt);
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
                run_->leaveOut(i, ChangeState::Refused, makeFinding(finding::kChangeEmptyRead, {key.toString()}));
            } else if (change.before ||
                       !sameValue(change.role, valueIn(fresh, change).value_or(QString()), change.after)) {
                if (!places.contains(key)) places[key] = items.size(), items.push_back({key, {}});
                items[places[key]].changes.push_back(i);
            } else {
                run_->leaveOut(i, ChangeState::Skipped, makeFinding(finding::kChangeAlready));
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
        for (Setting& threshold : content.thresholds) {
            // One that is safe to send goes back, since other firmware may clear what a message leaves out.
            if (omitSetValues_ || mayBeCut(run_.tracker, threshold.fields.number(Role::SetValue)))
                threshold.fields = withoutSetValue(threshold.fields);
        }
        return content;
    }

    void queue(Batch batch) {
        const Contact& contact = run_.client.contact();
        const Dialect& dialect = *contact.format.dialect;
        const binterface::MessageSpec* spec = dialect.spec(operation_);
        const qint64 size = spec ? encodeRequest(contact.format, contact.signer, contact.fullUrl(), false,
                                                 encodePayload(dialect, *spec, false, contentOf(batch)), 0)
                                       .size()
                                 : 0;
        if (batch.size() == 1 || size <= 1'000'000) return batches_.push_back(std::move(batch));
        const auto middle = batch.begin() + std::ssize(batch) / 2;
        queue({batch.begin(), middle});
        queue({middle, batch.end()});
    }

    void sendNext() {
        if (batches_.empty() || run_->problem) return next_();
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
        const auto self = shared_from_this();
        const auto replied = [=](const UnitReply& reply) {
            QStringList devices;
            for (const Item& item : batch) devices << item.key.device;
            devices.removeDuplicates();
            self->run_.reader.read(readOperationOf(self->subject()), devices,
                                   [=](const UnitReply& back) { self->judge(batch, again, reply, back); });
        };
        run_.send(changesIn(batch), {operation_, contentOf(batch)}, replied, next_);
    }

    /// Looks for a side effect among the fields that the plan does not change.
    std::optional<Finding> sideEffectOn(const Item& item, const Settings& back) const {
        std::vector<std::pair<Subject, PointKey>> parts{{subject(), item.key}};
        if (wholeDevices()) {
            for (const Setting& point : wanted_.devices.at(item.key.device).points)
                parts.emplace_back(Subject::Signal, point.key);
        }
        for (const auto& [kind, key] : parts) {
            if (auto effect = sideEffect(kind, key, *wanted_.find(kind, key), back.find(kind, key))) return effect;
        }
        return std::nullopt;
    }

    /// Gives whether the write of this item failed, which is when the specification has it sent again.
    bool judgeItem(const Item& item, const UnitReply& reply, const Settings& back) {
        const Answer answer = answerIn(reply, item.key);
        std::vector<ReadBack> reads;
        for (const size_t index : item.changes) {
            const Change& change = run_->plan[index];
            reads.push_back(ReadBack::of(change, valueIn(back, change), std::bind_front(sameValue, change.role)));
        }
        const bool written = std::ranges::count(reads, ReadBack::AsWritten, &ReadBack::kind) == std::ssize(reads);
        const auto effect = written ? sideEffectOn(item, back) : std::nullopt;
        for (size_t i = 0; i < reads.size(); ++i) {
            effect ? run_->judge(item.changes[i], {Answer::Taken}, {ReadBack::Otherwise, effect})
                   : run_->judge(item.changes[i], answer, reads[i]);
        }
        return !written && (answer.kind == Answer::Refused || !reply.answered);
    }

    void judge(const Batch& batch, bool again, const UnitReply& reply, const UnitReply& readBack) {
        Settings back;
        back.add(readBack.content.thresholds, readBack.content.storageRules, readBack.content.devices);
        std::erase_if(back.devices, [&](const auto& each) { return readBack.problem || isShort(each.second); });
        Batch failed;
        for (const Item& item : batch) {
            if (judgeItem(item, reply, back)) failed.push_back(item);
        }
        run_->journal(changesIn(batch));
        if (!readBack.answered) run_->problem = readBack.problem;
        const bool unsupported = reply.answered && reply.problem && !reply.content.verdict;
        if (failed.empty() || again || !run_.dialect().spec(operation_)->resent || unsupported || run_->problem)
            return sendNext();
        send(failed, true);  // 4.5 §5.5.7 and §5.5.20: once.
    }

    UnitRun run_;
    Operation operation_;
    bool omitSetValues_;
    Next next_;
    Settings wanted_;
    std::deque<Batch> batches_;
};

}  // namespace

void sendSettings(const UnitRun& run, Operation operation, const Settings& fresh, bool omitSetValues, Next next) {
    std::make_shared<SettingsWrite>(run, operation, omitSetValues, std::move(next))->start(fresh);
}

}  // namespace fsuscope
