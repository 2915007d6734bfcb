#pragma once

#include "core/capture/input.h"
#include "core/capture/stream.h"

/// Captures, logs, pasted hex and raw bytes, cut into frames.
namespace fsuscope::capture {

enum class Format { Packets, Text, Binary };

/// What an input's first bytes show.
struct Preview {
    Format format = Format::Text;
    std::vector<frames::Piece> frames{};  ///< Without the skipped bytes.

    /// It is for read(), whatever else it may look like.
    bool decisive() const;
};
Preview preview(const QByteArray& head);

/// Reads to the end, or until the input is cancelled. It fails only where nothing can be read.
Result<> read(Input& input, Format format, const Sink& sink);

}  // namespace fsuscope::capture
