#pragma once

#include "core/protocol/binterface/decoder.h"
#include "core/site/change.h"

/// What the real SC writes through us, in the journal's terms.
namespace fsuscope {

/// The changes that a request asks for, with no outcome yet. None for a read. A request that we cannot read may do
/// anything, so it is one raw change unless its name says that it is a read.
Plan changesAskedIn(const binterface::Decoded& request);

}  // namespace fsuscope
