#include "core/protocol/binterface/token.h"

#include <openssl/crypto.h>
#include <openssl/evp.h>
#include <openssl/hmac.h>

#include <QRegularExpression>

namespace fsuscope::binterface {
namespace {

QByteArray digest(const char* algorithm, const QByteArray& bytes) {
    QByteArray out(EVP_MAX_MD_SIZE, '\0');
    size_t size = 0;
    EVP_Q_digest(nullptr, algorithm, nullptr, bytes.constData(), static_cast<size_t>(bytes.size()),
                 reinterpret_cast<uchar*>(out.data()), &size);
    return out.left(static_cast<qsizetype>(size));
}

QByteArray tokenOverMd5(TokenForm form, const QString& password, const QByteArray& md5) {
    const QByteArray key = password.toUtf8();
    const QByteArray text = form == TokenForm::Hex ? md5.toHex() : md5;
    QByteArray mac(EVP_MAX_MD_SIZE, '\0');
    unsigned size = 0;
    HMAC(EVP_sha256(), key.constData(), static_cast<int>(key.size()), reinterpret_cast<const uchar*>(text.constData()),
         static_cast<size_t>(text.size()), reinterpret_cast<uchar*>(mac.data()), &size);
    const QByteArray hex = mac.left(size).toHex();
    return form == TokenForm::Hex ? hex : hex.toUpper();
}

}  // namespace

std::optional<Authorization> parseAuthorization(const QByteArray& header) {
    static const QRegularExpression pair(R"re((\w+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|([^\s,;]*)))re");
    static const QRegularExpression escaped(R"(\\(.))");
    Authorization authorization;
    for (const QRegularExpressionMatch& match : pair.globalMatch(QString::fromUtf8(header))) {
        const QString name = match.captured(1).toLower();
        const QString value = match.captured(2).replace(escaped, "\\1") + match.captured(3) + match.captured(4);
        if (name == "appid") authorization.appId = value;
        if (name == "token") authorization.token = value.trimmed().toLatin1();
    }
    if (authorization.token.isEmpty()) return std::nullopt;
    return authorization;
}

QByteArray computeToken(TokenForm form, const QString& password, const QByteArray& body) {
    return tokenOverMd5(form, password, digest("MD5", body));
}

TokenForm verifyToken(const QByteArray& token, const QString& password, const QByteArray& body) {
    const QByteArray md5 = digest("MD5", body);
    for (const TokenForm form : {TokenForm::Raw, TokenForm::Hex}) {
        if (sameDigest(token, tokenOverMd5(form, password, md5))) return form;
    }
    return TokenForm::None;
}

QString hashPassword(Hash hash, const QString& password) {
    const char* algorithm = hash == Hash::Md5 ? "MD5" : hash == Hash::Sha256 ? "SHA256" : "SM3";
    return QString::fromLatin1(digest(algorithm, password.toUtf8()).toHex().toUpper());
}

bool sameDigest(const QByteArray& a, const QByteArray& b) {
    return !a.isEmpty() && a.size() == b.size() &&
           CRYPTO_memcmp(a.toUpper().constData(), b.toUpper().constData(), static_cast<size_t>(a.size())) == 0;
}

}  // namespace fsuscope::binterface
