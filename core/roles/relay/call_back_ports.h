#pragma once

#include <map>

#include "core/link/http_server.h"

namespace fsuscope {

/// The address from which this computer calls `peer`. Null where it has no route. Nothing is sent.
QHostAddress ourAddressTowards(const QHostAddress& peer);

/// The places at which we stand in for the unit's own service, besides the port that the unit calls.
class CallBackPorts {
public:
    CallBackPorts(HttpServer::Hooks hooks, HttpServer::Limits limits) : hooks_(std::move(hooks)), limits_(limits) {}

    /// Listens there, unless we do already. Gives the port, which is chosen once where `port` is 0.
    Result<quint16> open(const QHostAddress& address, quint16 port);

private:
    HttpServer::Hooks hooks_;
    HttpServer::Limits limits_;
    std::map<QString, std::unique_ptr<HttpServer>> servers_;  ///< By address and port.
    quint16 chosen_ = 0;
};

}  // namespace fsuscope
