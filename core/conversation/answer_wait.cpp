#include "core/conversation/answer_wait.h"

#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/conversation/sc_answer.h"

namespace fsuscope {
namespace {

// By then the unit has long stopped waiting.
constexpr qint64 kWaitMs = 60'000;
constexpr qint64 kMostHeldBytes = 16 * 1024 * 1024;

qint64 weightOf(const Entry& entry) {
    return 1024 + (entry.message ? entry.message->wire.size() : 0);
}

/// An END that the SC did not accept leaves its alarm standing there, so the report says so.
void noteEnds(Entry& report, const FindingKind& kind) {
    QStringList serials;
    for (const Alarm& alarm : reportedIn(report)) {
        if (alarm.flag == AlarmFlag::End) serials << alarm.serial;
    }
    if (!serials.isEmpty()) note(report.message->findings, kind, {serials.join(", ")});
}

}  // namespace

void AnswerWait::add(Entry entry) {
    const bool isMessage = entry.message && !entry.message->summary.isFrame();
    if (isMessage && entry.message->summary.request != 0) answer(*entry.message);
    const bool waits = isMessage && !reportedIn(entry).empty();
    // A message saved with no time is dated by its content, which cannot show that the wait is over.
    const bool timed = entry.message && entry.message->summary.timing != Timing::None;
    const Instant now = entry.at;
    heldBytes_ += weightOf(entry);
    held_.push_back({std::move(entry), waits});
    while (!held_.empty() &&
           (!held_.front().waits || (timed && now - held_.front().entry.at > kWaitMs) || heldBytes_ > kMostHeldBytes))
        release();
}

void AnswerWait::finish() {
    while (!held_.empty()) release();
}

void AnswerWait::answer(const StoredMessage& reply) {
    bothWays_ = bothWays_ || reply.summary.name.startsWith("SEND_") || reply.summary.name == u"LOGIN_ACK";
    const auto report = std::find_if(held_.rbegin(), held_.rend(), [&](const Held& each) {
        return each.entry.message && each.entry.message->summary.id == reply.summary.request;
    });
    if (report == held_.rend() || !std::exchange(report->waits, false)) return;
    const ScAnswer answer = answerIn(reply, report->entry.message->summary);
    setScAnswer(report->entry, answer);
    if (answer.receipt == Receipt::Refused) noteEnds(report->entry, finding::kAlarmEndRefused);
    if (answer.receipt == Receipt::Unanswered) noteEnds(report->entry, finding::kAlarmEndUnanswered);
}

void AnswerWait::noteGap(const QString& to) {
    for (Held& each : held_)
        each.mayBeMissed = each.mayBeMissed || (each.waits && each.entry.message->summary.peer == to);
}

void AnswerWait::release() {
    Held first = std::move(held_.front());
    held_.pop_front();
    heldBytes_ -= weightOf(first.entry);
    // In a log of one direction, or a pasted report, a missing answer is not the SC's fault.
    if (first.waits && bothWays_ && !first.mayBeMissed) {
        setScAnswer(first.entry, {Receipt::Unanswered});
        noteEnds(first.entry, finding::kAlarmEndUnanswered);
    }
    out_(std::move(first.entry));
}

}  // namespace fsuscope
