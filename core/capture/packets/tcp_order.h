#pragma once

#include <map>

#include "core/capture/stream.h"

namespace fsuscope::capture {

/// Puts one direction of a TCP connection back in order.
class TcpOrder {
public:
    struct Segment {
        QByteArray bytes{};
        qint64 uncaptured = 0;  ///< Bytes after these, which the capture cut off.
        bool finishes = false;
        Origin origin{};
    };
    struct Out {
        std::function<void(const QByteArray&, const Origin&)> bytes;
        /// With no bytes lost, the stream has ended.
        std::function<void(qint64 lost, const Origin&)> broken;
    };

    /// Whether this SYN begins another connection than the one so far.
    bool isAnother(quint32 sequence) const {
        return base_ && *base_ != sequence + 1 && positionOf(sequence + 1) != start_;
    }
    /// Whether this number is close enough to those so far to be of the same connection.
    bool isNear(quint32 sequence) const;
    /// Whether it is that of the next byte, after some have passed.
    bool goesOnAt(quint32 sequence) const { return start_ && next_ > *start_ && positionOf(sequence) == next_; }
    bool sawStart() const { return sawStart_; }
    void synchronise(quint32 sequence);
    /// False for a resend that has nothing new.
    bool add(quint32 sequence, Segment segment, const Out& out);
    void acknowledge(quint32 sequence, const Out& out);
    /// A capture that begins within a connection may begin out of order. Its first segments wait for this call.
    void begin(const Out& out);
    bool waitsToBegin() const { return base_ && !start_; }
    /// Passes on all that it holds, over any gaps.
    void finish(const Out& out);

private:
    qint64 positionOf(quint32 sequence) const;
    void drain(const Out& out, bool forced);

    std::optional<quint32> base_;
    std::optional<qint64> start_;
    bool sawStart_ = false;
    qint64 next_ = 0;
    qint64 acknowledged_ = 0;
    std::map<qint64, Segment> held_;
    qint64 heldBytes_ = 0;
    Instant latest_ = 0;
};

}  // namespace fsuscope::capture
