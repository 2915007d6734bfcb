#pragma once

#include "core/capture/text/lines.h"
#include "core/protocol/frames/cutter.h"
#include "core/protocol/frames/origin.h"

namespace fsuscope::capture {

/// Where an HTTP message or one of our XML documents may start in a line, or -1.
qsizetype findMarkup(const QByteArray& line);

/// Reads the message that starts there, over as many lines as it takes, and puts back what follows it.
/// Nothing where it turns out to be none of ours. A body may be in a later record that has the same `direction`.
std::optional<frames::Piece> readMarkup(const QByteArray& line, qsizetype start, Lines& lines,
                                        frames::Direction direction = frames::Direction::Unknown);

}  // namespace fsuscope::capture
