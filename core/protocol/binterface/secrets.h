#pragma once

#include <QByteArrayList>

#include "core/protocol/http/message.h"

namespace fsuscope::binterface {

struct MaskedWire {
    QByteArray bytes{};
    std::vector<ByteRange> ranges{};
};

/// The wire with every password, password hash and token overwritten by `*`, at the same length.
/// It scans bytes instead of parsing, so that a malformed or unknown message leaks nothing either. `quoted` are
/// the secrets of the request that it answers. A compressed body is put in unpacked.
MaskedWire maskSecrets(const http::Message& message, const QByteArrayList& quoted = {});

}  // namespace fsuscope::binterface
