#pragma once

#include "core/protocol/http/message.h"

namespace fsuscope::http {

/// Notes the headers that lie between these offsets of the wire, and each departure from RFC 9112 that can be read.
/// Gives what decides the framing, in the strict form that Beast wants. What cannot be mended is left for it to refuse.
QByteArray readHeadLines(Message& message, qint64 start, qint64 end);

}  // namespace fsuscope::http
