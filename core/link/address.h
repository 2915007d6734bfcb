#pragma once

#include <QHostAddress>
#include <QUrl>

#include "core/base/result.h"

namespace fsuscope {

/// A dual-stack socket reports an IPv4 peer as ::ffff:a.b.c.d. This gives a.b.c.d.
QHostAddress plainAddress(const QHostAddress& address);

/// "10.0.0.5:8080" or "[fe80::1]:8080".
QString authorityOf(const QString& host, int port);

/// Reads an address as people type it: with or without scheme, port and path, and with full-width punctuation.
/// With no scheme and no port, the port is 8080.
Result<QUrl> parseServiceUrl(const QString& typed);

struct LocalAddress {
    QString adapter{};
    QHostAddress address{};
};

/// The addresses at which a unit could call this computer, the likeliest first.
std::vector<LocalAddress> localAddresses();

}  // namespace fsuscope
