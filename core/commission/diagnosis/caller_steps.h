#pragma once

#include "core/analysis/check.h"
#include "core/link/http_server.h"
#include "core/roles/sc/gatekeeper.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {

/// What has come to our port.
struct Heard {
    bool reached = false;
    bool admitted = false;
    Findings findings{};
    std::optional<Finding> callBack{};  ///< Why our calls to the unit fail.
    QStringList unseen{};               ///< The steps that the traffic received did not exercise.
};

/// The steps of a unit that calls us, up to the first that fails.
Checks callerSteps(const Heard& heard, int port);

/// Holds our port, and judges what comes as the SC role would, but accepts nothing: the unit keeps its alarms, and
/// is not redirected.
class Doorbell {
public:
    /// `judged` is called once a request has arrived that settles the diagnosis.
    Doorbell(const ScOptions& options, std::function<void()> judged);

    Result<quint16> open(const Profile& profile) {
        return server_.open(profile.bind, static_cast<quint16>(profile.port));
    }
    const Heard& heard() const { return heard_; }

private:
    void ring(const HttpServer::Request& request, const HttpServer::Respond& respond);

    const binterface::Dialect* dialect_;
    Gatekeeper gatekeeper_;
    std::function<void()> judged_;
    Heard heard_;
    HttpServer server_;
};

}  // namespace fsuscope::commission
