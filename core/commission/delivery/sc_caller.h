#pragma once

#include "core/commission/delivery/delivery_order.h"
#include "core/conversation/b_request.h"
#include "core/link/http_call.h"
#include "core/roles/relay/sc_pin.h"
#include "core/writes/outcome.h"

namespace fsuscope::commission {

/// What came of one request to the real SC.
struct ScOutcome {
    Answer answer{};
    bool wantsLogin = false;   ///< It said that the unit is not logged in.
    bool blamesToken = false;  ///< Its refusal names the token.
    qint64 request = 0;        ///< The stored message.
    qint64 reply = 0;
    std::optional<qint64> delayMs{};
};

/// Calls the real SC in the unit's name. Each request is signed afresh, leaves once, and is recorded with its reply.
class ScCaller : public QObject {
public:
    using LastWord = std::function<std::optional<Finding>()>;

    ScCaller(Session& session, DeliveryTarget target);

    void send(const OwnRequest& request, LastWord lastWord, std::function<void(ScOutcome)> done);

private:
    ScOutcome hear(const HttpOutcome& outcome, const BRequest& asked);

    Session& session_;
    DeliveryTarget target_;
    ScPin pin_;
};

}  // namespace fsuscope::commission
