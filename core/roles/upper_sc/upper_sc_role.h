#pragma once

#include "core/roles/upper_sc/sc_writer.h"
#include "core/roles/upper_sc/upper_sc.h"
#include "core/session/session.h"

namespace fsuscope {

/// Stands in for the upper SC on the C interface.
class UpperScRole : public SessionRole {
public:
    explicit UpperScRole(Session& session);

    UpperSc& upper() { return upper_; }
    void stop() override { upper_.client().close(); }

private:
    UpperSc upper_;
    ScWriter writer_{upper_.client()};
};

inline UpperSc& upperScOf(Session& session) {
    return session.role<UpperScRole>().upper();
}

}  // namespace fsuscope
