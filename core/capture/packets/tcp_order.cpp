#include "core/capture/packets/tcp_order.h"

namespace fsuscope::capture {
namespace {

// Without the peer's acknowledgements, these say when a missing segment will not come.
constexpr qint64 kMostHeld = 4 * 1024 * 1024;
constexpr Instant kLongestWaitMs = 120'000;
constexpr size_t kMostBeforeBeginning = 64;

}  // namespace

qint64 TcpOrder::positionOf(quint32 sequence) const {
    return next_ + static_cast<qint32>(sequence - *base_ - static_cast<quint32>(next_));
}

bool TcpOrder::isNear(quint32 sequence) const {
    return base_ && std::abs(positionOf(sequence) - next_) <= kMostHeld;
}

void TcpOrder::synchronise(quint32 sequence) {
    sawStart_ = true;
    if (base_) return;
    base_ = sequence + 1;
    start_ = 0;
}

bool TcpOrder::add(quint32 sequence, Segment segment, const Out& out) {
    if (!base_) base_ = sequence;
    const qint64 at = positionOf(sequence);
    const qint64 end = at + segment.bytes.size() + segment.uncaptured;
    latest_ = segment.origin.at;
    if (start_ && end <= *start_ && segment.bytes.size() > 1) {  // From before the capture began, so it is new to us.
        out.broken(0, segment.origin);
        out.bytes(segment.bytes, segment.origin);
        out.broken(0, segment.origin);
        start_ = at;
        return true;
    }
    if (start_ && end <= next_ && !(segment.finishes && end == next_))
        return segment.bytes.size() <= 1;  // Or a keep-alive.
    Segment& slot = held_[at];
    if (slot.bytes.size() >= segment.bytes.size() && !slot.bytes.isEmpty()) {
        slot.finishes = slot.finishes || (segment.finishes && slot.bytes.size() == segment.bytes.size());
        return false;
    }
    heldBytes_ += segment.bytes.size() - slot.bytes.size();
    slot = std::move(segment);
    if (held_.size() >= kMostBeforeBeginning) begin(out);
    drain(out, false);
    return true;
}

void TcpOrder::acknowledge(quint32 sequence, const Out& out) {
    if (!base_) return;
    begin(out);
    acknowledged_ = std::max(acknowledged_, positionOf(sequence));
    drain(out, false);
}

void TcpOrder::begin(const Out& out) {
    if (start_ || held_.empty()) return;
    start_ = acknowledged_ = next_ = held_.begin()->first;
    drain(out, false);
}

void TcpOrder::finish(const Out& out) {
    begin(out);
    drain(out, true);
    out.broken(0, {});
}

void TcpOrder::drain(const Out& out, bool forced) {
    while (start_ && !held_.empty()) {
        const qint64 at = held_.begin()->first;
        const Origin& origin = held_.begin()->second.origin;
        const bool givenUp =
            forced || acknowledged_ >= at || heldBytes_ > kMostHeld || latest_ - origin.at > kLongestWaitMs;
        if (at > next_ && !givenUp) return;
        if (at > next_) out.broken(at - next_, origin);
        next_ = std::max(next_, at);
        const Segment segment = std::move(held_.extract(held_.begin()).mapped());
        heldBytes_ -= segment.bytes.size();
        const qint64 captured = at + segment.bytes.size();
        if (captured > next_) out.bytes(segment.bytes.mid(next_ - at), segment.origin);
        next_ = std::max(next_, captured);
        if (const qint64 lost = captured + segment.uncaptured - next_; lost > 0) {
            out.broken(lost, segment.origin);
            next_ += lost;
        }
        if (segment.finishes) out.broken(0, segment.origin);
    }
}

}  // namespace fsuscope::capture
