#include "core/link/address.h"

#include <QNetworkInterface>
#include <algorithm>

#include "core/base/tr.h"

namespace fsuscope {

QHostAddress plainAddress(const QHostAddress& address) {
    bool mapped = false;
    const quint32 v4 = address.toIPv4Address(&mapped);
    return mapped && v4 != 0 ? QHostAddress(v4) : address;
}

QString authorityOf(const QString& host, int port) {
    return (host.contains(':') ? '[' + host + ']' : host) + ':' + QString::number(port);
}

Result<QUrl> parseServiceUrl(const QString& typed) {
    QString text = typed.normalized(QString::NormalizationForm_KC).replace(u'。', '.').trimmed();
    if (text.count(':') > 1 && !QHostAddress(text).isNull() && !text.contains('[')) text = '[' + text + ']';
    const bool hasScheme = text.contains("://");
    QUrl url(hasScheme ? text : "http://" + text);
    if (!url.isValid() || url.host().isEmpty() || url.port() == 0 ||
        (url.scheme() != "http" && url.scheme() != "https")) {
        return failure(
            Tr::tr("\"%1\" is not an address. Write it like 192.168.1.10:8080 or https://192.168.1.10:8443/path.")
                .arg(typed));
    }
    if (!url.userInfo().isEmpty()) return failure(Tr::tr("An address must not hold a user name or a password."));
    if (!hasScheme && url.port() < 0) url.setPort(8080);
    if (url.query().compare("wsdl", Qt::CaseInsensitive) == 0) url.setQuery(QString());
    return url;
}

std::vector<LocalAddress> localAddresses() {
    std::vector<LocalAddress> all;
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        if (!adapter.flags().testFlag(QNetworkInterface::IsUp)) continue;
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            QHostAddress address = entry.ip();
            address.setScopeId({});
            all.push_back({adapter.humanReadableName(), address});
        }
    }
    std::ranges::stable_sort(all, {}, [](const LocalAddress& local) {
        const QHostAddress& a = local.address;
        return std::tuple(a.isLoopback(), a.isLinkLocal(), a.protocol() != QAbstractSocket::IPv4Protocol);
    });
    return all;
}

}  // namespace fsuscope
