#pragma once

#include <array>

#include "core/capture/stream.h"

namespace fsuscope::capture {

enum TcpFlag { Fin = 0x01, Syn = 0x02, Rst = 0x04, Ack = 0x10 };

/// Follows one TCP connection, and says what became of a call that got no reply. A finding's origin goes from the
/// caller to the called, and has the time at which the call began.
class CallWatch {
public:
    struct Segment {
        size_t side = 0;
        unsigned flags = 0;
        quint32 sequence = 0;
        quint32 acknowledgement = 0;
        quint32 size = 0;
    };

    CallWatch() = default;
    CallWatch(const Sink& sink, qint64 conversation, std::array<QString, 2> addresses)
        : sink_(&sink), conversation_(conversation), addresses_(std::move(addresses)) {}

    void see(const Segment& segment, const Origin& origin);
    /// A whole request has come from that address.
    void asked(const Origin& origin);
    /// Whether time alone may yet show a fault.
    bool waits() const { return state_ != State::Idle; }
    void passTime(Instant now);
    /// The call is over: no more will be seen of the connection, or another begins on it.
    void finish(Instant now);

private:
    enum class State { Idle, Opening, Asking };
    struct Direction {
        std::optional<quint32> next{};  ///< The number after the last byte seen.
        Instant wroteAt = 0;
    };

    bool follow(const Segment& segment, Instant at);
    void seeOpening(const Segment& segment, Instant at);
    void seeCaller(const Segment& segment, Instant at);
    void seeCalled(const Segment& segment, Instant at);
    void noteResend();
    void giveUp(Instant now);
    void conclude(const FindingKind& kind, const QStringList& more = {});
    void report(const FindingKind& kind, const QStringList& more = {}) const;

    const Sink* sink_ = nullptr;
    qint64 conversation_ = 0;
    std::array<QString, 2> addresses_{};
    std::array<Direction, 2> directions_{};
    State state_ = State::Idle;
    size_t caller_ = 0;
    std::optional<size_t> lastWriter_{};
    Origin began_{};
    std::optional<Instant> callerLeftAt_{};
    bool opened_ = false;
    bool everAsked_ = false;
    bool delivered_ = false;  ///< The request was acknowledged.
    bool resent_ = false;
    bool replySkipped_ = false;  ///< The numbers show a reply, which may yet come out of order.
};

}  // namespace fsuscope::capture
