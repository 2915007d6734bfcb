#include "core/commission/delivery/owed_alarms.h"

#include <algorithm>

#include "core/analysis/present_site.h"
#include "core/analysis/run_record.h"
#include "core/commission/delivery/findings.h"
#include "core/commission/walk_store.h"
#include "core/conversation/b_messages.h"

namespace fsuscope::commission {
namespace {

/// The alarms that we raised ourselves, by tripping sensors or by moving a threshold.
class RaisedByUs {
public:
    RaisedByUs(const Site& site, const WalkTest& walk, const std::optional<RunRecord>& run) {
        for (const WalkItem& item : walk.items()) {
            if (item.measured) continue;
            sensors_ << alarmKey(item.key);
            if (item.crossedWith) sensors_ << alarmKey(*item.crossedWith);
            for (const std::optional<Tick>& tick : {item.began, item.ended, item.uncounted}) {
                // One with no message was made in an earlier session.
                if (tick && tick->message != 0) extendWalk(tick->at);
            }
            if (item.judged >= site.unit().reportingSince && item.judged != 0) extendWalk(item.judged);
        }
        if (run && run->trial && run->trial->alarmMs) trial_ = run->trial;
    }

    const FindingKind* causeOf(const Episode& episode) const {
        const Alarm& first = episode.begin ? *episode.begin : *episode.end;
        if (trial_ && alarmKey(trial_->key) == alarmKey(first.key) && first.message >= trial_->alarmMessage &&
            std::exchange(trialOpen_, false))
            return &finding::kDeliveryWriteCheck;
        // The checklist keeps one trip of each sensor, and a door is opened many more times.
        const bool during = walk_ && walk_->contains(first.at);
        return during && sensors_.contains(alarmKey(first.key)) ? &finding::kDeliveryWalkTest : nullptr;
    }

private:
    void extendWalk(Instant at) {
        walk_ = walk_ ? Span{std::min(walk_->from, at), std::max(walk_->to, at)} : Span{at, at};
    }

    QSet<PointKey> sensors_;
    std::optional<Span> walk_;
    std::optional<Trial> trial_;
    mutable bool trialOpen_ = true;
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
    if (cause && !stands) leaveUnpicked(*cause);
    if (!stands && owed.events.front().flag == AlarmFlag::End) note(owed.notes, finding::kDeliveryBeganEarlier);
    for (const Alarm& event : owed.events) {
        if (earlier.mayBeAtSc(event)) leaveUnpicked(finding::kDeliveryMayRepeat);
        if (event.sc.receipt == Receipt::Refused) leaveUnpicked(finding::kDeliveryRefusedLive);
        if (event.sc.receipt == Receipt::Unanswered) note(owed.notes, finding::kDeliveryUnanswered);
    }
}

std::vector<OwedAlarm> owedIn(const Site& site, const RaisedByUs& raised) {
    const EarlierDeliveries earlier(site.journal());
    std::vector<OwedAlarm> all;
    for (size_t index = 0; index < site.episodes().size(); ++index) {
        const Episode& episode = site.episodes()[index];
        const FindingKind* cause = raised.causeOf(episode);
        OwedAlarm owed{index};
        if (earlier.owes(episode.begin)) owed.events.push_back(*episode.begin);
        if (earlier.owes(episode.end)) owed.events.push_back(*episode.end);
        if (owed.events.empty()) continue;
        if (const FindingKind* obstacle = obstacleTo(episode, earlier, site.unit())) {
            owed.possible = owed.usual = false;
            note(owed.notes, *obstacle);
        } else {
            weigh(owed, episode, earlier, cause);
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
    return lastRun(session).and_then([&](const std::optional<RunRecord>& run) {
        return withoutOverheard(session, owedIn(site, RaisedByUs(site, *walk, run)));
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
