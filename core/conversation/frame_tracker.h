#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/frames/dissector.h"

namespace fsuscope {

/// A frame, ready for the session.
struct Tracked {
    Entry entry{};
    frames::Decoded decoded{};  ///< With its secrets.
    bool mayBeOld = false;      ///< A reply on a bus that could as well be an earlier request's.
};

/// Hands each frame to its protocol's dissector, and turns what comes back into entries. Live links and captures
/// share it.
class FrameTracker {
public:
    FrameTracker(frames::Options options, std::function<qint64()> nextId) : dissection_(options, std::move(nextId)) {}

    const frames::Options& options() const { return dissection_.options(); }
    void setOptions(const frames::Options& options) { dissection_.setOptions(options); }
    /// For a role, which may ask its own protocol's dissector what it remembers.
    template <typename T>
    T& dissector() {
        return dissection_.dissector<T>();
    }

    /// Shows the dissectors a frame that will come later, from which they may learn how its device speaks.
    void preview(const frames::Piece& piece) { dissection_.preview(piece); }
    /// The frame, and any frames inside it that it completes.
    std::vector<Tracked> add(const frames::Piece& piece, const frames::Origin& origin);
    /// What was still waiting for more.
    std::vector<Tracked> finish();
    /// The transfers, such as photos, that nothing has been added to since that instant.
    std::vector<Tracked> abandon(Instant since);

private:
    frames::Dissection dissection_;
    Instant lastAt_ = 0;
};

}  // namespace fsuscope
