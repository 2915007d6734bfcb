#pragma once

#include "core/base/finding.h"
#include "core/protocol/cinterface/readings.h"
#include "core/protocol/field_node.h"

namespace fsuscope::cinterface {

struct Received {
    Message message{};
    WireFormat format{};  ///< As far as this frame shows it.
    bool showsCharset = false;
    bool older = false;   ///< It is of version 3.5.1, and its content was not read.
    bool intact = false;  ///< It is whole, its CRC holds, and its content fits its message.
    Findings findings{};
    std::vector<FieldNode> fields{};
};

struct ReadOptions {
    bool fields = false;
    TypeLookup types{};
};

/// Reads a frame as measure() cut it, finding out how its sender writes.
Received read(const QByteArray& wire, const ReadOptions& options = {});

}  // namespace fsuscope::cinterface
