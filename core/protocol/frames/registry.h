#pragma once

#include "core/protocol/frames/frame_protocol.h"
#include "core/site/dictionary.h"

/// The list of protocols, and the questions that are put to all of them.
namespace fsuscope::frames {

using Protocols = std::span<const FrameProtocol* const>;

Protocols protocols();
/// Those whose frames may start with this byte, in the order in which they are tried.
Protocols protocolsStartingWith(char byte);
/// Stands in for a protocol where bytes are in none. It is not among protocols().
const FrameProtocol& unknownProtocol();
/// By the name that sessions store. A name that this release does not know gives unknownProtocol().
const FrameProtocol& protocolNamed(const QString& name);

/// What a tunnel's frame carries. Any other bytes are given back as they are.
QByteArray unwrapped(const QByteArray& wire);

/// A message's type, in the current language. A B-interface name stays as it is.
QString labelOfType(const QString& name);
/// The names and units of the points that frames carry.
const Dictionary& dictionary();

/// Lists one more protocol for as long as it lives, as a test needs. No other thread may be reading frames when it is
/// made or destroyed.
class ScopedProtocol {
public:
    explicit ScopedProtocol(const FrameProtocol& protocol);
    ScopedProtocol(const ScopedProtocol&) = delete;
    ~ScopedProtocol();

private:
    const FrameProtocol& protocol_;
};

}  // namespace fsuscope::frames
