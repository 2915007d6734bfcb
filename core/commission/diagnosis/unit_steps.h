#pragma once

#include "core/analysis/check.h"
#include "core/roles/sc/profile.h"
#include "core/roles/sc/unit_client.h"

namespace fsuscope::commission {

/// One request, and what came of it.
struct Attempt {
    Contact contact{};
    UnitReply reply{};
    bool asGiven = true;  ///< The profile allows this wire format and path.

    bool worked() const { return !reply.problem && !reply.foreign; }
};

/// The unit's replies to deliberately wrong requests. Unless it refuses those, accepting a right one proves nothing.
struct Decoys {
    std::optional<UnitReply> wrongId{};
    std::optional<UnitReply> wrongPassword{};
};

bool carriesPassword(const Contact& contact);
/// Whether the unit turned it down without naming the FSUID or the credentials, and so may only lack that message.
bool refusedUnexplained(const Attempt& attempt);

/// The steps from TLS to the password that these tries show, up to the first that fails.
Checks unitSteps(const std::vector<Attempt>& attempts, const Decoys& decoys);

}  // namespace fsuscope::commission
