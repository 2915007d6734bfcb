#pragma once

#include "core/roles/sc/profile.h"
#include "core/session/session.h"
#include "core/sim/demo_site.h"

namespace fsuscope::lessons {

struct DemoOptions {
    SessionOptions session{};
    Profile profile{};  ///< Only its wire format counts, and whether it relays. With no dialect, the first.
    std::optional<sim::Scenario> scenario{};
};

/// The demo: a simulated site on loopback that calls the session's own SC, door and line roles. The tap listens to
/// its bus. Relayed, it has a simulated real SC too.
class DemoRole : public SessionRole {
public:
    static Result<std::unique_ptr<Session>> openSession(DemoOptions options);

    DemoRole(Session& session, sim::DemoSite site) : SessionRole(session), site_(std::move(site)) {}

    sim::DemoSite& site() { return site_; }
    /// The simulators go on until the session is deleted, so that no link is recorded as lost.
    void stop() override {}

private:
    sim::DemoSite site_;
};

}  // namespace fsuscope::lessons
