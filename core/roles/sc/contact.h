#pragma once

#include "core/protocol/binterface/encoder.h"
#include "core/roles/sc/unit_reply.h"

namespace fsuscope {

/// Where and how we call the unit.
struct Contact {
    QUrl url{};  ///< With no path, the dialect's own is used.
    binterface::WireFormat format{};
    binterface::Signer signer{};
    /// Until the unit has understood a request: the other formats in which a read is tried, the likeliest first.
    std::vector<binterface::WireFormat> untried{};

    QUrl fullUrl() const;
    /// Moves on to the next format that could mend this failure. False where there is none.
    bool tryAnother(const UnitReply& reply);
};

}  // namespace fsuscope
