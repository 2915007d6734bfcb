#include "core/writes/plan.h"

#include <algorithm>
#include <cmath>

#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/reference_time.h"
#include "core/store/table_rows.h"
#include "core/writes/findings.h"
#include "core/writes/own_parts.h"

namespace fsuscope {
namespace {

void skip(Change& change, const FindingId& why) {
    change.leaveOut(ChangeState::Skipped, makeFinding(why));
}

void apply(Settings& settings, const Change& change) {
    if (!change.addsOrRemoves()) {
        const rows::Column* column = rows::columnFor(change.role);
        if (Fields* fields = settings.find(change.subject, change.key))
            change.after.isEmpty() && column && column->numeric ? fields->set(change.role, "NULL")
                                                                : applyTo(*fields, change);
    } else if (change.subject == Subject::Device) {
        settings.devices.try_emplace(change.key.device, Device{change.key.device, change.item});
    } else if (const auto device = settings.devices.find(change.key.device); device != settings.devices.end()) {
        std::erase_if(device->second.points, [&](const Setting& point) { return point.key == change.key; });
        if (change.adds())
            device->second.points.push_back({change.key, PointType::Unknown, withoutCarried(change.item)});
    }
}

bool hasAllOf(const Settings& settings, const QString& id) {
    const auto device = settings.devices.find(id);
    return device != settings.devices.end() && !isShort(device->second);
}

/// Whether the device has gained or lost signals since the change last saw it, which a short read looks like too.
bool deviceDrifted(Change& change, const Settings& fresh) {
    const auto device = fresh.devices.find(change.key.device);
    if (change.subject < Subject::Device || device == fresh.devices.end()) return false;
    const size_t now = device->second.points.size();
    const size_t was = std::exchange(change.deviceSignals, now).value_or(now);
    if (was != now) note(change.notes, finding::kChangeSignalsChanged, {QString::number(was), QString::number(now)});
    return was != now;
}

/// The signal with its storage rule, which the unit drops with it.
Fields wholeSignal(Fields signal, const PointKey& key, const Settings& fresh) {
    const Fields* rule = fresh.find(Subject::StorageRule, key);
    for (const rows::Column& column : rows::columnsOf(Subject::StorageRule)) {
        if (rule && column.role == Role::StorageReference && givesPresent(*rule)) continue;
        if (rule && !rule->text(column.role).isEmpty()) signal.set(column.role, rule->text(column.role));
    }
    for (const Subject subject : {Subject::Threshold, Subject::StorageRule})
        carryUnknown(signal, subject, fresh.find(subject, key));
    return signal;
}

}  // namespace

bool sameValue(Role role, const QString& a, const QString& b) {
    const auto plain = [](const QString& text) {
        return text.compare(u"NULL", Qt::CaseInsensitive) == 0 ? QString() : text;
    };
    if (plain(a) == plain(b)) return true;
    if (role == Role::StorageReference || role == Role::InServiceSince)
        return WallTime::parse(a) && WallTime::parse(a) == WallTime::parse(b);
    const rows::Column* column = rows::columnFor(role);
    const bool numeric = (column && column->numeric) || role == Role::DeviceType || role == Role::DeviceSubType ||
                         role == Role::SignalNumber;
    const auto x = parseNumber(a);
    const auto y = parseNumber(b);
    return numeric && x && y && std::abs(*x - *y) <= 2e-7 * std::max(std::abs(*x), std::abs(*y));
}

bool sameField(Role role, const Fields& earlier, const Fields& later) {
    return sameValue(role, earlier.text(role), later.text(role)) ||
           (role == Role::StorageReference && followsClock(earlier, later));
}

bool isShort(const Device& device) {
    return device.fields.number(Role::Count).value_or(0) > static_cast<double>(device.points.size());
}

std::optional<QString> valueIn(const Settings& settings, const Change& change) {
    const Fields* fields = settings.find(change.subject, change.key);
    if (!change.addsOrRemoves()) return fields ? std::optional(presentValue(*fields, change)) : std::nullopt;
    if (change.subject == Subject::Device) return fields ? change.key.device : QString();
    if (!fields && !hasAllOf(settings, change.key.device)) return std::nullopt;
    return fields ? change.key.signal : QString();
}

Settings withChanges(Settings settings, const Plan& plan) {
    for (const Change& change : plan) {
        if (change.state == ChangeState::Planned) apply(settings, change);
    }
    return settings;
}

Change addition(Subject subject, const PointKey& key, Fields fields) {
    const bool device = subject == Subject::Device;
    return {
        subject,          key, device ? Role::DeviceId : Role::SignalId, QString(), device ? key.device : key.signal,
        std::move(fields)};
}

Change removal(const PointKey& signal, Fields fields) {
    return {Subject::Signal, signal, Role::SignalId, signal.signal, {}, std::move(fields)};
}

bool rebase(Plan& plan, const Settings& fresh) {
    const auto comesWithPlan = [&](const Change& change) {
        return std::ranges::any_of(plan, [&](const Change& other) {
            return other.adds() && other.state == ChangeState::Planned && other.key.device == change.key.device &&
                   (other.subject == Subject::Device || other.key == change.key);
        });
    };
    bool drifted = false;
    for (Change& change : plan) {
        if (isSetting(change.subject)) hideSecret(change);
        if (change.state != ChangeState::Planned || !isSetting(change.subject)) continue;
        const auto now = valueIn(fresh, change);
        drifted = deviceDrifted(change, fresh) || drifted;
        if (!now) {
            // A device that reads as empty or short is not gone. Sending refuses it.
            const bool deviceUnread = change.subject >= Subject::Device && !hasAllOf(fresh, change.key.device);
            if (deviceUnread || comesWithPlan(change)) continue;
            skip(change, finding::kChangeSiteLacks);
            drifted = true;
        } else if (sameValue(change.role, *now, change.after)) {
            skip(change, finding::kChangeAlready);
        } else if (change.before && !sameValue(change.role, *now, *change.before) &&
                   (change.secret.isEmpty() || differsBeyondMasks(*now, *change.before))) {
            std::erase_if(change.notes,
                          [](const Finding& finding) { return finding.id == finding::kChangeUnitChanged; });
            note(change.notes, finding::kChangeUnitChanged, {*change.before, *now});
            drifted = true;
        }
        if (now) change.before = now;
        if (const Fields* whole = change.removes() ? fresh.find(change.subject, change.key) : nullptr)
            change.item = wholeSignal(*whole, change.key, fresh);
        if (now && !change.addsOrRemoves()) rememberEntry(change, *fresh.find(change.subject, change.key));
    }
    return drifted;
}

bool isBySc(const Change& change) {
    return findFinding(change.notes, finding::kChangeBySc) != nullptr;
}

qint64 lastOwnPlan(const Plan& journal) {
    const auto last = std::find_if(journal.rbegin(), journal.rend(), [](const Change& change) {
        return !isBySc(change) && change.subject != Subject::Delivery;
    });
    return last == journal.rend() ? 0 : last->plan;
}

Plan revertPlan(const Plan& done) {
    Plan plan;
    for (auto was = done.rbegin(); was != done.rend(); ++was) {
        if (was->state == ChangeState::Planned || was->state == ChangeState::Skipped ||
            was->state == ChangeState::Refused)
            continue;
        if (isBySc(*was)) {
            skip(plan.emplace_back(Change{was->subject, was->key, was->role, was->after}), finding::kChangeBySc);
            continue;
        }
        // Where one field was written twice, go back to before the first.
        if (const auto later = std::ranges::find_if(
                plan, [&](const Change& c) { return c.state == ChangeState::Planned && c.sameField(*was); });
            later != plan.end() && was->before) {
            later->after = *was->before;
            for (const Fields::Entry& entry : was->addsOrRemoves() ? std::vector<Fields::Entry>() : was->item.entries())
                later->item.add(entry);
            if (replacedSecret(*was)) skip(*later, finding::kChangeIrreversible);
            continue;
        }
        for (const rows::Column& column : rows::columnsOf(Subject::StorageRule)) {
            if (was->removes() && was->item.find(column.role))
                plan.push_back(
                    {Subject::StorageRule, was->key, column.role, std::nullopt, was->item.text(column.role)});
        }
        for (const Subject subject : {Subject::Threshold, Subject::StorageRule}) {
            const Plan parts =
                was->removes() ? restoreUnknown(subject, was->key, nullptr, carriedIn(was->item, subject)) : Plan();
            plan.insert(plan.end(), parts.rbegin(), parts.rend());
        }
        Change& back = plan.emplace_back(
            Change{was->subject, was->key, was->role, was->after, was->before.value_or(QString()), was->item});
        if (was->state != ChangeState::Verified) back.before.reset();  // Only a fresh read can tell.
        const bool readable = (isSetting(was->subject) || was->subject == Subject::Control) && was->before;
        if (!readable || replacedSecret(*was) || (was->subject == Subject::Device && was->adds()))
            skip(back, finding::kChangeIrreversible);
    }
    std::ranges::reverse(plan);
    return plan;
}

Plan restorePlan(const Settings& now, const Settings& snapshot) {
    Plan plan;
    QSet<PointKey> added;
    const Fields none;
    for (const Subject subject : {Subject::Device, Subject::Signal, Subject::Threshold, Subject::StorageRule}) {
        for (const PointKey& key : snapshot.keys(subject)) {
            const Fields& wanted = *snapshot.find(subject, key);
            const Fields* present = now.find(subject, key);
            if (!present && subject >= Subject::Device) {
                plan.push_back(addition(subject, key, wanted));
                added << key;
                continue;
            }
            for (const rows::Column& column : rows::columnsOf(subject)) {
                // A signal's threshold is in two places. It is written once, as a threshold.
                const bool elsewhere = subject == Subject::Signal && column.role != Role::SignalName &&
                                       column.role != Role::Type && snapshot.thresholds.contains(key) &&
                                       now.thresholds.contains(key);
                const QString value = wanted.text(column.role);
                if (elsewhere || !wanted.find(column.role) || sameField(column.role, wanted, present ? *present : none))
                    continue;
                Change& change = plan.emplace_back(
                    Change{subject, key, column.role,
                           present ? std::optional(present->text(column.role)) : std::nullopt, value});
                rememberEntry(change, wanted);
                if (!present && !added.contains(key)) skip(change, finding::kChangeSiteLacks);
            }
            if (present || added.contains(key))
                std::ranges::move(restoreUnknown(subject, key, present, wanted), std::back_inserter(plan));
        }
    }
    for (const PointKey& key : now.keys(Subject::Signal)) {
        if (hasAllOf(snapshot, key.device) && !snapshot.devices.at(key.device).points.empty() &&
            !snapshot.find(Subject::Signal, key))
            plan.push_back(removal(key, *now.find(Subject::Signal, key)));
    }
    return plan;
}

Result<Snapshot> snapshotToRestore(const Site& stored) {
    if (stored.snapshot()) return *stored.snapshot();
    if (stored.settings().empty()) return failure(Tr::tr("That session holds no settings."));
    return Snapshot{0, stored.unit().id, stored.settings()};
}

QString describeSnapshot(const Snapshot& snapshot) {
    return snapshot.at ? Tr::tr("Snapshot of unit %1, taken %2").arg(snapshot.unitId, formatInstant(snapshot.at))
                       : Tr::tr("Settings of unit %1, as last read in that session").arg(snapshot.unitId);
}

std::vector<Subject> subjectsIn(const Settings& settings) {
    std::vector subjects{Subject::Threshold, Subject::StorageRule, Subject::Device};
    std::erase_if(subjects, [&](Subject subject) { return settings.keys(subject).empty(); });
    return subjects;
}

QString summaryOf(const Plan& plan) {
    std::map<ChangeState, int> counts;
    for (const Change& change : plan) ++counts[change.state];
    QStringList parts;
    for (const auto& [state, count] : counts) parts << Tr::tr("%1: %2").arg(stateLabel(state), QString::number(count));
    return parts.join(" · ");
}

qsizetype countIn(const Plan& plan, ChangeState state) {
    return std::ranges::count(plan, state, &Change::state);
}

}  // namespace fsuscope
