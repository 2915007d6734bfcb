#pragma once

#include "core/protocol/frames/frame.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::frames {

/// A frame, or with Protocol::Unknown a run of bytes that belong to none.
struct Piece {
    static constexpr qsizetype kMostSkippedKept = 1024;

    Protocol protocol = Protocol::Unknown;
    QByteArray bytes{};
    qint64 offset = 0;  ///< In the stream.
    qint64 size = 0;    ///< Of a long run of skipped bytes, only the first are kept.
    bool intact = false;
    std::optional<http::Message> message{};  ///< For the B interface.
};

/// Cuts a stream into the frames of any of our protocols, and finds its way back after noise. How the stream is split
/// into reads makes no difference.
class Cutter {
public:
    /// With a protocol, it looks for no other.
    explicit Cutter(Protocol only = Protocol::Unknown) : only_(only) {}

    std::vector<Piece> feed(const QByteArray& bytes);
    /// Nothing follows what was fed: the stream has ended, gone quiet, or lost some bytes.
    std::vector<Piece> flush();
    /// A line or a datagram has ended. A frame that could still have been the start of a longer one is taken as it is.
    std::vector<Piece> settle();

    /// The beginning of a frame that is not whole yet.
    const QByteArray& held() const { return buffer_; }
    qint64 heldOffset() const { return offset_; }
    /// Where the earliest piece still to come starts.
    qint64 pendingOffset() const { return skipped_.size > 0 ? skipped_.offset : offset_; }

private:
    std::vector<Piece> cut(bool final);
    Cut measure(std::string_view bytes, bool final, Piece& piece);
    Cut measureHttp(std::string_view bytes, bool final, Piece& piece);

    Protocol only_;
    QByteArray buffer_;
    qint64 offset_ = 0;
    Piece skipped_;
    std::optional<http::Parser> http_;  ///< For the message at the start of the buffer, of which it has had
    size_t httpFed_ = 0;                ///< this much.
    size_t xmlSearched_ = 0;
};

}  // namespace fsuscope::frames
