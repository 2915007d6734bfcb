#pragma once

#include "core/protocol/frames/frame.h"
#include "core/site/dictionary.h"

/// All the binary protocols behind one door.
namespace fsuscope::frames {

/// The one way from a frame to its meaning, for captures, live traffic and stored sessions alike.
Decoded decode(Protocol protocol, const QByteArray& wire, const Context& context = {});

/// A message's type, in the current language. A B-interface name stays as it is.
QString labelOfType(const QString& name);

/// The names and units of the points that frames carry.
const Dictionary& dictionary();

}  // namespace fsuscope::frames
