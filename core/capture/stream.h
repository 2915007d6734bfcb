#pragma once

#include <deque>

#include "core/protocol/frames/cutter.h"

namespace fsuscope::capture {

enum class Direction { Unknown, Sent, Received };

/// When and where some bytes passed, as far as the input says.
struct Origin {
    Instant at = 0;
    Timing timing = Timing::None;
    Direction direction = Direction::Unknown;  ///< As a log marks it.
    QString from{};                            ///< With its port, as is the next.
    QString to{};
    QString peer{};           ///< The one address that a log gives.
    qint64 conversation = 0;  ///< Requests are answered within one.
    qint64 place = 0;         ///< The line or the packet, counted from 1.
};

/// Where a reader puts what it finds, in the order of the input.
struct Sink {
    std::function<void(frames::Piece, const Origin&)> piece;
    std::function<void(Finding, const Origin&)> finding;
};

/// The bytes of one direction. Each piece gets the origin of its first byte.
class Stream {
public:
    using Out = std::function<void(frames::Piece, const Origin&)>;

    void feed(const QByteArray& bytes, const Origin& origin, const Out& out);
    void settle(const Out& out) { pass(cutter_.settle(), out); }
    void flush(const Out& out) { pass(cutter_.flush(), out); }
    /// The beginning of a frame that is not whole yet.
    const QByteArray& held() const { return cutter_.held(); }

private:
    void pass(std::vector<frames::Piece> pieces, const Out& out);
    void forgetBefore(qint64 offset, size_t kept);

    frames::Cutter cutter_;
    qint64 fed_ = 0;
    std::deque<std::pair<qint64, Origin>> marks_;
};

}  // namespace fsuscope::capture
