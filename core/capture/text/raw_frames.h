#pragma once

#include "core/base/byte_range.h"
#include "core/capture/text/lines.h"

namespace fsuscope::capture {

struct RawSpan {
    qsizetype start = 0;
    qsizetype size = 0;
};

/// The first binary frame that a program wrote into its log as it is. One that has a line end among its bytes goes on
/// past `line`, into what `lines` has not given yet.
std::optional<RawSpan> findRawFrame(const QByteArray& line, qsizetype from, Lines& lines);

/// Whether these are bytes of some kind and no text. A run of NULs, as a power cut leaves in a log, does not count.
bool isRaw(std::string_view bytes);

}  // namespace fsuscope::capture
