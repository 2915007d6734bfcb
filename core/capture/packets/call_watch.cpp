#include "core/capture/packets/call_watch.h"

#include "core/base/findings/http.h"
#include "core/protocol/http/link_findings.h"

namespace fsuscope::capture {
namespace {

// No stack resends sooner. A closer copy is the same packet, captured on two interfaces.
constexpr qint64 kSoonestResendMs = 100;
// A caller that closes sooner has only said that its request is whole, or was itself stopped.
constexpr qint64 kShortestPatienceMs = 3000;
constexpr qint64 kReplyDueMs = 10'000;
constexpr qint64 kLongestOpeningMs = 35'000;
constexpr qint64 kLongestAskingMs = 120'000;

/// Sequence numbers wrap.
qint32 bytesBetween(quint32 from, quint32 to) {
    return static_cast<qint32>(to - from);
}

}  // namespace

void CallWatch::see(const Segment& segment, const Origin& origin) {
    if ((segment.flags & (Syn | Ack)) == Syn && !std::exchange(opened_, true)) {
        state_ = State::Opening;
        caller_ = segment.side;
        began_ = origin;
    }
    if (state_ == State::Opening) {
        seeOpening(segment, origin.at);
    } else if (state_ == State::Asking) {
        segment.side == caller_ ? seeCaller(segment, origin.at) : seeCalled(segment, origin.at);
    }
    if (follow(segment, origin.at)) noteResend();
}

/// Says whether the segment is a resend.
bool CallWatch::follow(const Segment& segment, Instant at) {
    if (segment.flags & Rst) return false;
    Direction& own = directions_[segment.side];
    const quint32 end = segment.sequence + segment.size + (segment.flags & Syn ? 1 : 0);
    // A keep-alive repeats one byte.
    if (own.next && bytesBetween(*own.next, end) <= 0) return segment.size > 1 && at - own.wroteAt >= kSoonestResendMs;
    own.next = end;
    if (segment.size == 0) return false;
    own.wroteAt = at;
    lastWriter_ = segment.side;
    return false;
}

void CallWatch::seeOpening(const Segment& segment, Instant at) {
    if (segment.flags & Rst) return conclude(segment.side == caller_ ? finding::kLinkNoContact : finding::kLinkRefused);
    if (segment.side == caller_ && segment.flags & Syn) {
        resent_ = resent_ || at - began_.at >= kSoonestResendMs;
    } else {
        state_ = State::Idle;  // The caller goes on only if it was answered, though the capture may not show that.
    }
}

void CallWatch::seeCaller(const Segment& segment, Instant at) {
    // A FIN takes one number too.
    if (segment.flags & Ack && bytesBetween(*directions_[1 - caller_].next, segment.acknowledgement) > 1)
        replySkipped_ = true;
    if (replySkipped_) return;
    if (segment.flags & (Fin | Rst) && !callerLeftAt_ && at - began_.at >= kShortestPatienceMs) callerLeftAt_ = at;
    if (!(segment.flags & Rst)) return;
    if (callerLeftAt_) giveUp(at);
    state_ = State::Idle;
}

void CallWatch::seeCalled(const Segment& segment, Instant at) {
    const qint32 skipped = bytesBetween(*directions_[segment.side].next, segment.sequence);
    if (segment.flags & Ack && bytesBetween(*directions_[caller_].next, segment.acknowledgement) >= 0)
        delivered_ = true;
    if (segment.size > 0 && (replySkipped_ || skipped + qint64{segment.size} > 0)) {
        state_ = State::Idle;
    } else if (replySkipped_ || (skipped > 0 && !(segment.flags & Rst))) {
        replySkipped_ = true;
    } else if (segment.flags & (Fin | Rst)) {
        callerLeftAt_ ? giveUp(at) : conclude(segment.flags & Rst ? finding::kLinkReset : finding::kLinkClosed);
    }
}

void CallWatch::noteResend() {
    if (!std::exchange(resent_, true) && everAsked_) report(finding::kTcpResent);
}

void CallWatch::asked(const Origin& origin) {
    caller_ = origin.from == addresses_[0] ? 0 : 1;
    began_ = origin;
    callerLeftAt_.reset();
    delivered_ = replySkipped_ = false;
    resent_ = resent_ && !everAsked_;
    everAsked_ = true;
    if (resent_) report(finding::kTcpResent);
    // A capture of one direction cannot show that no reply came.
    state_ = directions_[1 - caller_].next && lastWriter_ == caller_ ? State::Asking : State::Idle;
}

void CallWatch::passTime(Instant now) {
    // A reply may still follow the caller's close.
    if (state_ == State::Asking && callerLeftAt_ && now - *callerLeftAt_ > 3 * kReplyDueMs) finish(now);
    if (now - began_.at > (state_ == State::Opening ? kLongestOpeningMs : kLongestAskingMs)) finish(now);
}

void CallWatch::finish(Instant now) {
    if (state_ == State::Opening && (resent_ || now - began_.at >= kReplyDueMs)) conclude(finding::kLinkNoContact);
    if (state_ == State::Asking) giveUp(now);
    state_ = State::Idle;
}

void CallWatch::giveUp(Instant now) {
    if (replySkipped_) return conclude(finding::kCaptureReplyMissed);
    const qint64 waitedMs = std::min(callerLeftAt_.value_or(now) - began_.at, kLongestAskingMs);
    if (!callerLeftAt_ && waitedMs < kReplyDueMs) return;
    if (resent_ && !delivered_) return conclude(finding::kLinkNoContact);
    conclude(finding::kLinkTimeout, {QString::number((waitedMs + 500) / 1000)});
}

void CallWatch::conclude(const FindingKind& kind, const QStringList& more) {
    state_ = State::Idle;
    report(kind, more);
}

void CallWatch::report(const FindingKind& kind, const QStringList& more) const {
    Origin origin = began_;
    origin.from = addresses_[caller_];
    origin.to = addresses_[1 - caller_];
    origin.conversation = conversation_;
    sink_->finding(Finding{kind, QStringList{origin.to} + more}, origin);
}

}  // namespace fsuscope::capture
