#pragma once

#include <QByteArray>
#include <QString>
#include <optional>

namespace fsuscope::binterface {

/// What the HMAC is taken over: the 16 bytes of the body's MD5, or its 32 hex digits.
enum class TokenForm { None, Raw, Hex };

enum class Hash { Md5, Sha256, Sm3 };

struct Authorization {
    QString appId{};
    QByteArray token{};
};

/// Nothing where the header has no token.
std::optional<Authorization> parseAuthorization(const QByteArray& header);

QByteArray computeToken(TokenForm form, const QString& password, const QByteArray& body);

/// The form in which the token is right, or None.
TokenForm verifyToken(const QByteArray& token, const QString& password, const QByteArray& body);

/// In upper-case hex. Empty where this build of OpenSSL lacks the algorithm.
QString hashPassword(Hash hash, const QString& password);

/// In constant time, ignoring case.
bool sameDigest(const QByteArray& a, const QByteArray& b);

}  // namespace fsuscope::binterface
