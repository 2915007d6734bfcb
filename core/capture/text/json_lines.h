#pragma once

#include "core/capture/text/program_log.h"

namespace fsuscope::capture {

/// Whether one of the text's first lines is a JSON object with a time or a message.
bool isJsonLines(const QByteArray& head);

/// An object on each line, as Docker, journald and structured loggers write. Their messages are a log of their own,
/// which is for `inner`. So is any line that is not JSON.
void readJsonLines(Lines& lines, Log& log, ProgramLog& inner);

}  // namespace fsuscope::capture
