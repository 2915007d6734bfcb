#pragma once

#include "core/commission/check.h"
#include "core/station/profile.h"
#include "core/station/unit_client.h"

namespace fsuscope::commission {

/// One status request, and what came of it.
struct Attempt {
    Contact contact{};
    UnitReply reply{};
    bool asGiven = true;  ///< The profile allows this manner and path.

    bool worked() const { return !reply.problem && !reply.foreign; }
};

/// The steps from TLS to the password that these tries show, up to the first that fails.
Checks unitSteps(const std::vector<Attempt>& attempts);

}  // namespace fsuscope::commission
