#include "core/commission/write_trial.h"

#include "core/analysis/conventions.h"
#include "core/base/findings/files.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/writes/plan.h"

#include <QPointer>

#include <algorithm>
#include <cmath>

namespace fsuscope::commission {
namespace {

constexpr int kPollMs = 1000;
constexpr double kMargin = 2;

struct Candidate {
    PendingRestore restore{};
    PointKey measured{};
    int harm = 0;
};

/// An upper limit on the room's climate: no rectifier or battery acts on those. Humidity is the least likely to start
/// an air conditioner.
std::optional<Candidate> choose(const Site& site) {
    const CodePattern meters(site, "meters");
    std::optional<Candidate> best;
    for (const auto& [key, setting] : site.settings().thresholds) {
        const SignalEntry* entry = site.entry(key);
        const Role role = hasLimits(setting.fields) ? Role::HighLimit : Role::Threshold;
        const auto limit = setting.fields.number(role);
        if (!limit || !entry || (role == Role::Threshold && (entry->watches.isEmpty() || !entry->raisedAbove)))
            continue;
        const Point* measured = site.pointLike({key.device, site.watchedBy(key).value(0), key.number});
        if (!measured || !meters.fits(measured->key.signal)) continue;
        const auto value = validValue(*measured);
        const QString unit = site.unitOf(measured->key);
        if (!value || (!isCelsius(unit) && !unit.startsWith("%RH")) || *limit - 1 < *value + kMargin) continue;
        const double below = std::floor(*value - kMargin);
        if (role == Role::HighLimit && setting.fields.number(Role::LowLimit).value_or(below - 1) >= below) continue;
        const int harm = (isCelsius(unit) ? 10 : 0) - static_cast<int>(setting.fields.number(Role::Level).value_or(0));
        if (best && best->harm <= harm) continue;
        best = {{site.unit().id, key, role, setting.fields.text(role), {formatNumber(*limit - 1), formatNumber(below)}},
                measured->key,
                harm};
    }
    return best;
}

}  // namespace

void restoreThreshold(MiniSc& sc, const PendingRestore& pending, std::function<void(ChangeState)> done) {
    const auto finish = [&sc, pending, done = std::move(done)](ChangeState state) {
        if (state == ChangeState::Verified || state == ChangeState::Skipped) {
            if (const auto removed = PendingRestores(sc.dataFolder()).remove(pending.unitId); !removed)
                sc.recorder().raise(makeFinding(finding::kFilesLocal, {removed.error()}));
        }
        done(state);
    };
    sc.writes().review({{pending.change()}}, [&sc, pending, finish](const Write& reviewed) {
        const Change& change = reviewed.plan.front();
        if (reviewed.problem || !change.before) return finish(ChangeState::Unknown);
        const auto stands = [&](const QString& tried) { return sameValue(change.role, tried, *change.before); };
        if (std::ranges::none_of(pending.tried, stands)) return finish(ChangeState::Skipped);
        sc.writes().apply(reviewed, {Consent::Standing, true}, [finish](const Write& result) {
            const ChangeState state = result.plan.front().state;
            finish(state == ChangeState::Planned ? ChangeState::Unknown : state);
        });
    });
}

WriteTrial::WriteTrial(MiniSc& sc, const Site& site, int alarmWaitMs, std::function<void(Trial)> done)
    : sc_(sc),
      site_(site),
      alarmWaitMs_(alarmWaitMs),
      done_(std::move(done)),
      reader_(sc.client(), sc.tracker(), Priority::User) {
    deadline_.setSingleShot(true);
    connect(&deadline_, &QTimer::timeout, this, &WriteTrial::restore);
    connect(&sc.recorder(), &Recorder::updated, this, &WriteTrial::see);
    connect(&poll_, &QTimer::timeout, this, [this] {
        if (std::exchange(polling_, true)) return;
        look([this](const UnitReply&) { polling_ = false; });
    });
}

void WriteTrial::start() {
    if (!sc_.lock().isOpen()) return done_({.end = Trial::End::Locked});
    const PendingRestores restores(sc_.dataFolder());
    const auto candidate = choose(site_);
    // While an earlier one is owed, what the unit has is not the value to go back to.
    const auto owed = restores.of(site_.unit().id);
    const auto noted = !owed                 ? failure(owed.error())
                       : candidate && !*owed ? restores.add(candidate->restore)
                                             : Result<>();
    if (!noted) sc_.recorder().raise(makeFinding(finding::kFilesLocal, {noted.error()}));
    if (!candidate || !noted || *owed) return done_({.end = Trial::End::NoPoint});

    pending_ = candidate->restore;
    measured_ = candidate->measured;
    trial_ = {.key = pending_.key, .original = pending_.original};
    write(pending_.tried.first(), [this](const Change& change) {
        trial_.changed = change.state;
        trial_.message = change.message;
        change.state == ChangeState::Verified&& alarmWaitMs_ > 0 && trial_.end == Trial::End::Done ? provoke()
                                                                                                   : restore();
    });
}

void WriteTrial::write(const QString& value, std::function<void(const Change&)> done) {
    Change change = pending_.change();
    change.before = trial_.changed ? pending_.tried.first() : pending_.original;
    change.after = value;
    sc_.writes().run({{change}}, {Consent::Standing},
                     [this, alive = QPointer(this), done = std::move(done)](Write result) {
                         if (alive && result.problem && result.problem->id == finding::kWriteUnidentified)
                             trial_.end = Trial::End::Unidentified;
                         if (result.plan.front().state == ChangeState::Planned)
                             result.plan.front().state = ChangeState::Refused;
                         if (alive) done(result.plan.front());
                     });
}

void WriteTrial::look(UnitClient::Done done) {
    // An alarm on a point's own limit has no point to show it.
    const bool listed =
        pending_.role != Role::Threshold && sc_.status().format.dialect->spec(binterface::Operation::ReadAlarms);
    reader_.read(listed ? binterface::Operation::ReadAlarms : binterface::Operation::ReadData, {trial_.key.device},
                 std::move(done));
}

void WriteTrial::provoke() {
    watching_ = true;  // The alarm may come before the threshold has been read back.
    write(pending_.tried.last(), [this](const Change& change) {
        trial_.provoked = change.state;
        if (change.state != ChangeState::Verified || !watching_) return restore();
        deadline_.start(alarmWaitMs_);
        poll_.start(kPollMs);
    });
}

void WriteTrial::see(const SiteUpdate& update) {
    if (!watching_ || site_.journal().empty()) return;
    const auto show = [this](Instant at, qint64 message, bool reported) {
        if (!trial_.alarmMs || reported) {
            trial_.alarmMs = std::max<qint64>(0, at - site_.journal().back().at);
            trial_.alarmMessage = message;
        }
        trial_.alarmReported = trial_.alarmReported || reported;
        if (!reported && site_.unit().reportingSince != 0) return;
        watching_ = false;
        if (deadline_.isActive()) deadline_.start(0);
    };
    for (const Alarm& alarm : update.alarms) {
        const bool own = pending_.role == Role::Threshold ? alarmKey(alarm.key) == alarmKey(trial_.key)
                                                          : site_.concerns(alarm.key, measured_);
        if (own && alarm.flag == AlarmFlag::Begin && watching_)
            show(alarm.source == AlarmSource::Listed ? sc_.recorder().now() : alarm.at, alarm.message,
                 alarm.source == AlarmSource::Reported);
    }
}

void WriteTrial::cancel() {
    trial_.end = Trial::End::Cancelled;
    watching_ = false;
    if (deadline_.isActive()) deadline_.start(0);
}

void WriteTrial::restore() {
    watching_ = false;
    poll_.stop();
    restoreThreshold(sc_, pending_, [this, alive = QPointer(this)](ChangeState state) {
        if (!alive) return;
        trial_.restored = state;
        // So that the session sees the alarm end.
        look([this](const UnitReply&) { done_(trial_); });
    });
}

}  // namespace fsuscope::commission
