#pragma once

#include "core/link/http_call.h"
#include "core/link/http_server.h"

/// Passing one request on and its reply back, in either direction. Bodies and tokens stay as they are.
namespace fsuscope::relay {

/// The request as it goes to `to`, whatever host it names. It keeps its own path where `to` has none. Only its target,
/// Host and Expect change, and it gains `via` as a Via header unless that is empty.
QByteArray onwardRequest(const http::Message& request, const QUrl& to, const QByteArray& via = {});

/// What the caller gets: the reply's own bytes, but a WSDL names us where it named the service at `to`. Empty where
/// nothing came, so that HttpServer hangs up.
QByteArray returnedReply(const HttpServer::Request& request, const HttpOutcome& outcome, const QUrl& to);

/// Whether the caller's connection can take another request after that reply.
bool staysOpen(const HttpServer::Request& request, const HttpOutcome& outcome);

/// The message with another body, which is neither chunked nor compressed. `replaced` gives new values to its headers.
QByteArray withBody(const http::Message& message, const QByteArray& body, const http::Headers& replaced = {});

}  // namespace fsuscope::relay
