#include "core/commission/delivery/owed_alarms.h"

#include <algorithm>

#include "core/analysis/present_site.h"
#include "core/analysis/run_record.h"
#include "core/commission/delivery/findings.h"
#include "core/commission/test_period.h"
#include "core/commission/walk_store.h"
#include "core/conversation/b_messages.h"

namespace fsuscope::commission {
namespace {

/// The alarms that we may have raised ourselves, by tripping sensors or by moving a threshold.
class RaisedByUs {
public:
    RaisedByUs(const Site& site, const WalkTest& walk, const std::optional<RunRecord>& run,
               std::vector<TestPeriod> periods)
        : site_(site), periods_(std::move(periods)) {
        for (const WalkItem& item : walk.items()) {
            if (item.measured) continue;
            sensors_ << alarmKey(item.key);
            if (item.crossedWith) sensors_ << alarmKey(*item.crossedWith);
            for (const std::optional<Tick>& tick : {item.began, item.ended, item.uncounted}) {
                // One with no message was made in an earlier session.
                if (tick && tick->message != 0) extendResults(tick->at);
            }
            if (item.judged >= site.unit().reportingSince && item.judged != 0) extendResults(item.judged);
        }
        if (run && run->trial && run->trial->alarmMs) trial_ = run->trial;
    }

    const FindingKind* causeOf(const Episode& episode) const {
        const Alarm& begin = *episode.begin;
        if (provoked(begin)) return &finding::kDeliveryWriteCheck;
        const bool listed = sensors_.contains(alarmKey(begin.key));
        const bool amongResults = results_ && results_->contains(begin.at);
        const auto isWalk = [](const TestPeriod& each) { return !each.provoked; };
        const auto inWalk = [&](const TestPeriod& each) { return isWalk(each) && each.span.contains(begin.at); };
        // A session from an earlier release has only its results to go by.
        if (!(std::ranges::any_of(periods_, isWalk) ? std::ranges::any_of(periods_, inWalk) : amongResults))
            return nullptr;
        if (listed && amongResults) return &finding::kDeliveryWalkTest;
        // Cutting the mains raises alarms on many points, but they end when it is back.
        return listed || !episode.active() ? &finding::kDeliveryDuringWalk : &finding::kDeliveryOutlastedWalk;
    }

private:
    bool provoked(const Alarm& begin) const {
        if (trial_ && alarmKey(trial_->key) == alarmKey(begin.key) && begin.message == trial_->alarmMessage)
            return true;
        return std::ranges::any_of(periods_, [&](const TestPeriod& each) {
            return each.provoked && each.span.contains(begin.at) &&
                   (alarmKey(*each.provoked) == alarmKey(begin.key) || site_.concerns(begin.key, *each.provoked));
        });
    }

    void extendResults(Instant at) {
        results_ = results_ ? Span{std::min(results_->from, at), std::max(results_->to, at)} : Span{at, at};
    }

    const Site& site_;
    std::vector<TestPeriod> periods_;
    QSet<PointKey> sensors_;
    std::optional<Span> results_;
    std::optional<Trial> trial_;
};

/// What the journal says of earlier deliveries.
class EarlierDeliveries {
public:
    explicit EarlierDeliveries(const Plan& journal) {
        for (const Change& change : journal) {
            if (change.subject != Subject::Delivery) continue;
            if (change.state == ChangeState::Accepted) accepted_ << deliveryKey(change);
            if (change.state == ChangeState::Unknown) unknown_ << deliveryKey(change);
        }
    }

    bool atSc(const Alarm& event) const {
        return event.sc.accepted() || accepted_.contains(deliveryKey(deliveryChange(event)));
    }
    bool mayBeAtSc(const Alarm& event) const { return unknown_.contains(deliveryKey(deliveryChange(event))); }
    /// One that is on its way through the relay is not ours to send.
    bool owes(const std::optional<Alarm>& event) const {
        return Episode::missedBySc(event) && !event->sc.awaited() && !atSc(*event);
    }

private:
    QSet<QString> accepted_;
    QSet<QString> unknown_;
};

bool beganBeforeWeCame(const Episode& episode, const UnitInfo& unit) {
    if (!episode.begin || episode.begin->alreadyStanding) return true;
    if (episode.begin->source == AlarmSource::Reported) return false;
    const Instant began = episode.begin->time ? unit.instantOf(*episode.begin->time) : episode.begin->at;
    return began < std::max(unit.reportingSince, unit.relayingSince);
}

/// Why what the SC lacks of it must not be sent, if there is a reason.
const FindingKind* obstacleTo(const Episode& episode, const EarlierDeliveries& earlier, const UnitInfo& unit) {
    if (!earlier.owes(episode.begin)) {
        const bool scHasBegin = beganBeforeWeCame(episode, unit) || earlier.atSc(*episode.begin);
        return scHasBegin ? nullptr : &finding::kDeliveryNoBegin;
    }
    if (episode.active() || earlier.owes(episode.end)) return nullptr;
    return episode.end->source == AlarmSource::Reported ? &finding::kDeliveryEndAtSc : &finding::kDeliveryNoEnd;
}

void weigh(OwedAlarm& owed, const Episode& episode, const EarlierDeliveries& earlier, const FindingKind* cause) {
    const auto leaveUnpicked = [&](const FindingKind& why) {
        owed.usual = false;
        note(owed.notes, why);
    };
    // Once the SC has a test's BEGIN, only the END clears it.
    const bool stands = episode.begin && earlier.atSc(*episode.begin);
    if (cause && !stands) cause == &finding::kDeliveryOutlastedWalk ? note(owed.notes, *cause) : leaveUnpicked(*cause);
    if (!stands && owed.events.front().flag == AlarmFlag::End) note(owed.notes, finding::kDeliveryBeganEarlier);
    for (const Alarm& event : owed.events) {
        if (earlier.mayBeAtSc(event)) leaveUnpicked(finding::kDeliveryMayRepeat);
        if (event.sc.receipt == Receipt::Refused) leaveUnpicked(finding::kDeliveryRefusedLive);
        if (event.sc.receipt == Receipt::Unanswered) note(owed.notes, finding::kDeliveryUnanswered);
    }
}

/// The reading at which each standing alarm's point last went back to zero, if it has stayed there. The alarm book
/// waits a minute for the END before it believes that, and the session may have stopped sooner.
Result<QHash<PointKey, Reading>> clearedPoints(SessionReader& session, const Site& site) {
    QSet<const Point*> points;
    for (const Episode& episode : site.episodes()) {
        if (episode.active()) points << site.pointLike(episode.begin->key);
    }
    QHash<PointKey, Reading> cleared;
    for (const Point* point : points) {
        if (!point || !point->alarmPoint) continue;
        auto series = session.series(point->key);
        if (!series) return failure(series.error());
        std::erase_if(*series,
                      [](const Reading& r) { return !r.value || r.historic || r.quality == Quality::Invalid; });
        const auto stood =
            std::find_if(series->rbegin(), series->rend(), [](const Reading& r) { return *r.value != 0; });
        if (stood != series->rend() && stood != series->rbegin()) cleared[point->key] = *stood.base();
    }
    return cleared;
}

bool hasCleared(const Episode& episode, const Site& site, const QHash<PointKey, Reading>& cleared) {
    const Point* point = episode.active() ? site.pointLike(episode.begin->key) : nullptr;
    if (!point || !cleared.contains(point->key)) return false;
    const Reading zero = cleared[point->key];
    return zero.at > episode.begin->at && (!zero.sampledAt || zero.sampledAt >= episode.begin->time);
}

std::vector<OwedAlarm> owedIn(const Site& site, const RaisedByUs& raised, const QHash<PointKey, Reading>& cleared) {
    const EarlierDeliveries earlier(site.journal());
    std::vector<OwedAlarm> all;
    for (size_t index = 0; index < site.episodes().size(); ++index) {
        const Episode& episode = site.episodes()[index];
        OwedAlarm owed{index};
        if (earlier.owes(episode.begin)) owed.events.push_back(*episode.begin);
        if (earlier.owes(episode.end)) owed.events.push_back(*episode.end);
        if (owed.events.empty()) continue;
        const FindingKind* obstacle =
            hasCleared(episode, site, cleared) ? &finding::kDeliveryNoEnd : obstacleTo(episode, earlier, site.unit());
        if (obstacle) {
            owed.possible = owed.usual = false;
            note(owed.notes, *obstacle);
        } else {
            weigh(owed, episode, earlier, beganBeforeWeCame(episode, site.unit()) ? nullptr : raised.causeOf(episode));
        }
        all.push_back(std::move(owed));
    }
    return all;
}

Result<std::vector<OwedAlarm>> withoutOverheard(SessionReader& session, std::vector<OwedAlarm> all) {
    std::vector<qint64> ids;
    for (const OwedAlarm& owed : all) ids.push_back(owed.events.front().message);
    return session.summaries(ids).map([&](const std::vector<MessageSummary>& reports) {
        QSet<qint64> overheard;
        for (const MessageSummary& report : reports) {
            if (!cameLive(report)) overheard << report.id;
        }
        std::erase_if(all, [&](const OwedAlarm& owed) { return overheard.contains(owed.events.front().message); });
        return std::move(all);
    });
}

}  // namespace

bool OwedAlarm::hasSerial(const QString& serial) const {
    return std::ranges::any_of(events,
                               [&](const Alarm& each) { return normalSerial(each.serial) == normalSerial(serial); });
}

Result<std::vector<OwedAlarm>> readOwedAlarms(SessionReader& session, const Site& site) {
    const ZoneScope scope(session.zone());
    const auto walk = readWalkTest(session);
    if (!walk) return failure(walk.error());
    const auto periods = readTestPeriods(session);
    if (!periods) return failure(periods.error());
    const auto cleared = clearedPoints(session, site);
    if (!cleared) return failure(cleared.error());
    return lastRun(session).and_then([&](const std::optional<RunRecord>& run) {
        return withoutOverheard(session, owedIn(site, RaisedByUs(site, *walk, run, *periods), *cleared));
    });
}

Change deliveryChange(const Alarm& event) {
    const QString flag = event.flag == AlarmFlag::Begin ? "BEGIN" : "END";
    // Serials start again after a reboot, so the unit's time and ours are a part of what names it.
    return {.subject = Subject::Delivery,
            .key = event.key,
            .after = (flag + ' ' + event.serial).trimmed(),
            .item = {{Role::Serial, event.serial},
                     {Role::Flag, flag},
                     {Role::Description, event.text},
                     {Role::Time, event.time ? event.time->toString() : QString()},
                     {Role::From, QString::number(event.at)}}};
}

QString deliveryKey(const Change& change) {
    QStringList parts{change.key.toString()};
    for (const Role role : {Role::Serial, Role::Flag, Role::Description, Role::Time, Role::From})
        parts << change.item.text(role);
    return parts.join('\n');
}

}  // namespace fsuscope::commission
