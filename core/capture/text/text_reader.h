#pragma once

#include "core/capture/input.h"
#include "core/capture/stream.h"

namespace fsuscope::capture {

/// Logs, dumps, source code and pasted text, in UTF-8, GBK or UTF-16. The first block decides the layout.
void readText(Input& input, const Sink& sink, qint64 linesBefore = 0);

}  // namespace fsuscope::capture
