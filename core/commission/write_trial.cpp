#include "core/commission/write_trial.h"

#include "core/analysis/conventions.h"
#include "core/base/findings/files.h"
#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/commission/test_period.h"
#include "core/roles/sc/sc_role.h"
#include "core/writes/plan.h"

#include <QPointer>

#include <algorithm>
#include <cmath>

namespace fsuscope::commission {
namespace {

constexpr int kPollMs = 1000;
constexpr int kLateAlarmMs = 60'000;  // A unit may report its alarm after we have stopped waiting.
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

void restoreThreshold(Session& session, const PendingRestore& pending, std::function<void(ChangeState)> done) {
    const auto end = [&session, pending, done = std::move(done)](ChangeState state) {
        if (state == ChangeState::Verified || state == ChangeState::Skipped) {
            if (const auto removed = PendingRestores(session.dataFolder()).remove(pending.unitId); !removed)
                session.recorder().raise(makeFinding(finding::kFilesLocal, {removed.error()}));
        }
        done(state);
    };
    session.writes().review({{pending.change()}}, [&session, pending, end](const Write& reviewed) {
        const Change& change = reviewed.plan.front();
        if (reviewed.problem || !change.before) return end(ChangeState::Unknown);
        const auto stands = [&](const QString& tried) { return sameValue(change.role, tried, *change.before); };
        if (std::ranges::none_of(pending.tried, stands)) return end(ChangeState::Skipped);
        session.writes().apply(reviewed, {Consent::Standing, true}, [end](const Write& result) {
            const ChangeState state = result.plan.front().state;
            end(state == ChangeState::Planned ? ChangeState::Unknown : state);
        });
    });
}

WriteTrial::WriteTrial(Session& session, int alarmWaitMs)
    : session_(session),
      site_(session.site()),
      alarmWaitMs_(alarmWaitMs),
      reader_(scOf(session).client(), session.tracker(), Priority::User) {
    deadline_.setSingleShot(true);
    connect(&deadline_, &QTimer::timeout, this, &WriteTrial::restore);
    connect(&session.recorder(), &Recorder::updated, this, &WriteTrial::see);
    connect(&poll_, &QTimer::timeout, this, [this] {
        if (std::exchange(polling_, true)) return;
        look([this](const UnitReply&) { polling_ = false; });
    });
}

void WriteTrial::begin() {
    if (!session_.lock().isOpen()) return finish({.end = Trial::End::Locked});
    const PendingRestores restores(session_.dataFolder());
    const auto candidate = choose(site_);
    // While an earlier restore is pending, the unit's present threshold is not the original value.
    const auto owed = restores.of(site_.unit().id);
    const auto noted = !owed                 ? failure(owed.error())
                       : candidate && !*owed ? restores.add(candidate->restore)
                                             : Result<>();
    if (!noted) session_.recorder().raise(makeFinding(finding::kFilesLocal, {noted.error()}));
    if (!candidate || !noted || *owed) return finish({.end = Trial::End::NoPoint});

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
    session_.writes().run({{change}}, {Consent::Standing},
                          [this, alive = QPointer(this), done = std::move(done)](Write result) {
                              if (alive && result.problem && result.problem->id == finding::kWriteUnidentified)
                                  trial_.end = Trial::End::Unidentified;
                              if (result.plan.front().state == ChangeState::Planned)
                                  result.plan.front().state = ChangeState::Refused;
                              if (alive) done(result.plan.front());
                          });
}

void WriteTrial::look(UnitClient::Done done) {
    // An alarm on a point's own limit has no alarm point, so it shows only in the alarm list.
    const bool listed =
        pending_.role != Role::Threshold && dialectOf(session_)->spec(binterface::Operation::ReadAlarms);
    reader_.read(listed ? binterface::Operation::ReadAlarms : binterface::Operation::ReadData, {trial_.key.device},
                 std::move(done));
}

void WriteTrial::provoke() {
    const Instant now = session_.recorder().now();
    const TestPeriod period{{now, now + alarmWaitMs_ + kLateAlarmMs},
                            pending_.role == Role::Threshold ? trial_.key : measured_};
    session_.recorder().record({.attachments = {period.toAttachment()}});
    watching_ = true;  // The alarm may come before the threshold has been read back.
    write(pending_.tried.last(), [this](const Change& change) {
        trial_.provoked = change.state;
        if (change.state != ChangeState::Verified || !watching_) return restore();
        deadline_.start(alarmWaitMs_);
        poll_.start(kPollMs);
    });
}

void WriteTrial::see(const SiteUpdate& update) {
    if (!watching_) return;
    const auto ours = std::find_if_not(site_.journal().rbegin(), site_.journal().rend(), isBySc);
    if (ours == site_.journal().rend()) return;
    const auto show = [this, writtenAt = ours->at](Instant at, qint64 message, bool reported) {
        if (!trial_.alarmMs || reported) {
            trial_.alarmMs = std::max<qint64>(0, at - writtenAt);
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
            show(alarm.source == AlarmSource::Listed ? session_.recorder().now() : alarm.at, alarm.message,
                 alarm.source == AlarmSource::Reported);
    }
}

void WriteTrial::interrupt() {
    trial_.end = Trial::End::Cancelled;
    watching_ = false;
    if (deadline_.isActive()) deadline_.start(0);
}

void WriteTrial::restore() {
    watching_ = false;
    poll_.stop();
    restoreThreshold(session_, pending_, [this, alive = QPointer(this)](ChangeState state) {
        if (!alive) return;
        trial_.restored = state;
        // So that the session sees the alarm end.
        look([this](const UnitReply&) { finish(trial_); });
    });
}

}  // namespace fsuscope::commission
