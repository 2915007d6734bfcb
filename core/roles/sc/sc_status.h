#pragma once

#include "core/base/finding.h"
#include "core/protocol/binterface/dialect.h"
#include "core/roles/relay/relay_status.h"

namespace fsuscope {

enum class LinkState { Waiting, Connecting, Online, NotAnswering, Offline };

QString linkStateName(LinkState state);
QString linkStateLabel(LinkState state);

/// How the SC role stands now.
struct ScStatus {
    LinkState link = LinkState::Connecting;
    quint16 port = 0;  ///< The port that we listen on, or 0.
    bool loggedIn = false;
    QString unitId{};  ///< The unit that we call.
    QString caller{};  ///< The first unit that called us, let in or not. It is pointed at us, and must be handed back.
    QString reachedAt{};              ///< Our address in its last LOGIN.
    bool unsignedRequests = false;    ///< The dialect has tokens, and we have no key.
    binterface::WireFormat format{};  ///< The unit's habits, as far as we know them.
    bool formatWorks = false;         ///< The unit has taken a request in that format, so it is worth keeping.
    int heartbeatSeconds = 0;
    std::optional<Finding> trouble{};  ///< Why the last poll failed.
    RelayStatus relay{};
    CallBackStatus callBack{};
};

}  // namespace fsuscope
