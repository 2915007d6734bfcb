#include "core/link/old_tls.h"

#include <QSslSocket>

namespace fsuscope {
namespace {

/// RFC 5246 §E.2: old libraries wrap their first message as SSL 2 did.
bool isSsl2Hello(const QByteArray& bytes) {
    return bytes.size() >= 5 && (bytes[0] & 0x80) != 0 && bytes[2] == 1 && bytes[3] == 3;
}

}  // namespace

QSslConfiguration withOldTls(QSslConfiguration configuration) {
    configuration.setProtocol(QSsl::AnyProtocol);
    // OpenSSL 3 has the old versions' signatures at level 0 only.
    configuration.setBackendConfigurationOption("CipherString", QByteArray("ALL:!aNULL:!eNULL:@SECLEVEL=0"));
    configuration.setSslOption(QSsl::SslOptionDisableLegacyRenegotiation, false);
    return configuration;
}

bool allowsOldTls(const QSslConfiguration& configuration) {
    return configuration.protocol() == QSsl::AnyProtocol;
}

QString oldVersionOf(const QSslSocket& encrypted) {
    QT_WARNING_PUSH
    QT_WARNING_DISABLE_DEPRECATED
    const QSsl::SslProtocol version = encrypted.sessionProtocol();
    return version == QSsl::TlsV1_0 ? "TLS 1.0" : version == QSsl::TlsV1_1 ? "TLS 1.1" : "";
    QT_WARNING_POP
}

QString oldVersionOfferedIn(const QByteArray& hello) {
    const QByteArray version = hello.mid(isSsl2Hello(hello) ? 3 : 9, 2);
    return version == "\x03\x01" ? "TLS 1.0" : version == "\x03\x02" ? "TLS 1.1" : "";
}

bool startsTls(const QByteArray& firstBytes) {
    return firstBytes.startsWith('\x16') || isSsl2Hello(firstBytes);
}

}  // namespace fsuscope
