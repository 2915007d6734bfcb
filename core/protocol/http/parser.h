#pragma once

#include <memory>

#include "core/protocol/http/message.h"

namespace fsuscope::http {

inline constexpr qint64 kMaxHeadBytes = 32 * 1024;
inline constexpr qint64 kMaxBodyBytes = 16 * 1024 * 1024;
/// Chunk headers count towards this one.
inline constexpr qint64 kMaxWireBytes = kMaxBodyBytes + 2 * 1024 * 1024;

/// Reads one HTTP message from bytes that arrive in any pieces.
class Parser {
public:
    enum class Kind { Request, Response };
    enum class State { NeedMore, Complete, Failed };

    explicit Parser(Kind kind);
    ~Parser();
    Parser(Parser&&) noexcept;
    Parser& operator=(Parser&&) noexcept;

    State feed(const QByteArray& bytes);
    /// The peer has closed. A body that was cut short is Complete, with a finding: the XML tells whether it is whole.
    State finish();

    qint64 bytesHeld() const;
    /// The peer sent its head and waits for "100 Continue".
    bool waitsForContinue() const;
    /// The HTTP status that refuses a Failed request.
    int refusalStatus() const;

    /// After Failed, this has the head, and a finding with the cause.
    Message takeMessage();
    /// What came after the message.
    QByteArray takeRest();

private:
    struct Impl;
    std::unique_ptr<Impl> impl_;
};

/// Reads a whole stored message, of either kind.
Message parse(const QByteArray& wire);

}  // namespace fsuscope::http
