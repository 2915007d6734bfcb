#pragma once

#include <QHash>
#include <QSet>

#include "core/protocol/frames/frame_protocol.h"
#include "core/protocol/passthrough/tunnel.h"

namespace fsuscope::passthrough {

/// Finds card numbers by their place in a session's door frames, tunnelled, bare or in remains. It is shown the
/// messages in order.
class DoorCards {
public:
    /// `devices` are all that the session has heard.
    explicit DoorCards(const QStringList& devices);

    /// Whether that protocol's messages may hold door frames.
    static bool areIn(const frames::FrameProtocol& protocol);
    std::vector<ByteRange> find(const frames::FrameProtocol& protocol, const QByteArray& wire,
                                const QByteArray& request);
    /// What was typed into the console, as a frame's characters or as bytes in hex, without its cards.
    QString maskTyped(const QString& typed);
    /// Those that were read as such, in upper case.
    const QSet<QByteArray>& numbers() const { return numbers_; }

private:
    std::vector<ByteRange> findInFrames(const QByteArray& text, const QByteArray& request);
    std::vector<ByteRange> findInFragment(const QByteArray& text, const Unpacked& tunnel);

    bool hasDoors_;
    QSet<QByteArray> numbers_;
    QHash<QString, QByteArray> unfinished_;  ///< By tunnel, the head of the frame that its next payload continues.
};

}  // namespace fsuscope::passthrough
