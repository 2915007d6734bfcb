#pragma once

#include "core/protocol/frames/frame.h"
#include "core/protocol/http/message.h"

/// Messages that were logged or pasted without their HTTP.
namespace fsuscope::binterface {

/// Whether a request, a response, a SOAP envelope or a WSDL starts at the first byte. One that is not closed ends where
/// the next begins.
/// `searched` is how many of the bytes an earlier call found to need more.
frames::Cut measureXml(std::string_view bytes, bool final, size_t searched = 0);

/// From an HTTP message, or from XML alone, which becomes a body with no head.
http::Message messageOf(const QByteArray& wire);

}  // namespace fsuscope::binterface
