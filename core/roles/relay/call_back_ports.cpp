#include "core/roles/relay/call_back_ports.h"

#include <QNetworkProxy>
#include <QUdpSocket>

#include "core/link/address.h"

namespace fsuscope {
namespace {

// A unit names its own port in its LOGIN, and may name another each time.
constexpr size_t kMostCallBackPorts = 16;

}  // namespace

QHostAddress ourAddressTowards(const QHostAddress& peer) {
    constexpr quint16 kAnyPort = 9;
    QUdpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(peer, kAnyPort);
    return plainAddress(socket.localAddress());
}

Result<quint16> CallBackPorts::open(const QHostAddress& address, quint16 port) {
    if (port == 0) port = chosen_;
    if (servers_.contains(authorityOf(address.toString(), port))) return port;
    auto server = std::make_unique<HttpServer>(hooks_, limits_);
    return server->open(address.toString(), port).map([&](quint16 opened) {
        if (port == 0) chosen_ = opened;
        if (servers_.size() >= kMostCallBackPorts) servers_.erase(servers_.begin());
        servers_[authorityOf(address.toString(), opened)] = std::move(server);
        return opened;
    });
}

}  // namespace fsuscope
