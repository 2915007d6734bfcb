#pragma once

#include "core/capture/text/program_log.h"

namespace fsuscope::capture {

/// Whether the text has a heading of SSCOM, XCOM, NetAssist, socat or their like.
bool isAssistantLog(const QByteArray& head);

/// A serial or network assistant writes a heading for each read, and then the bytes as hex or as they are. Hex, and a
/// device's own console, are for `others`.
void readAssistantLog(Lines& lines, Log& log, ProgramLog& others);

}  // namespace fsuscope::capture
