#pragma once

#include <QSslConfiguration>

class QSslSocket;

namespace fsuscope {

/// It also takes TLS 1.0 and 1.1, short keys, SHA-1, and a server with no secure renegotiation.
QSslConfiguration withOldTls(QSslConfiguration configuration);
bool allowsOldTls(const QSslConfiguration& configuration);

/// "TLS 1.0" or "TLS 1.1". Empty for a later version.
QString oldVersionOf(const QSslSocket& encrypted);
/// Likewise, the best that a caller's first bytes offer.
QString oldVersionOfferedIn(const QByteArray& hello);
bool startsTls(const QByteArray& firstBytes);

/// How much of a ClientHello the last two need.
inline constexpr qint64 kHelloStartBytes = 11;

}  // namespace fsuscope
