#pragma once

#include <map>

#include "core/protocol/frames/assembly.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope::linemonitor {

using frames::Assembly;

/// Collects the pieces of photos, waveforms and tracks, from any number of devices at once.
class Assembler {
public:
    /// Gives the id of the assembly that the frame belongs to, or 0. It may add to the frame's findings.
    qint64 add(frames::Decoded& frame, qint64 message, Instant at, const frames::Options& options);
    /// Gives up on those that nothing has been added to since that instant.
    void abandon(Instant since);
    /// Each is handed over once: when it is whole, or when no more of it can come.
    std::vector<Assembly> takeFinished() { return std::exchange(finished_, {}); }

    /// The pieces to ask for, of the photo that this end marker belongs to. Nothing where we know of no such photo.
    std::optional<QList<int>> wanted(const frames::Decoded& end) const;

private:
    struct Open {
        Assembly about{};
        std::map<int, QByteArray> pieces{};
        bool handedOver = false;
        bool ended = false;
        std::map<int, bool> afterEnd{};  ///< The pieces since the end marker, and whether each filled a gap.

        /// Nothing where the pieces so far do not tell.
        std::optional<int> firstNumber() const;
        QList<int> missingFrom(int first) const;
        /// The pieces below that number which came after the end marker, and so began the next transfer.
        std::map<int, QByteArray> takeBack(int before);
    };

    Open& begin(const QString& key, const frames::Decoded& frame, qint64 message, int total);
    void addPiece(Open& open, frames::Decoded& frame, int number, const QByteArray& bytes);
    void handOver(Open& open);
    qint64 bytesHeld() const;
    void dropOldest();

    std::map<QString, Open> open_;
    QHash<QString, int> firstNumbers_;  ///< How each device counted last time.
    std::vector<Assembly> finished_;
    qint64 frames_ = 0;
};

/// The pieces that were missing, repeated or late.
Findings findingsOf(const Assembly& assembly);

}  // namespace fsuscope::linemonitor
