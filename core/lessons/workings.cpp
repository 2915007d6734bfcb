#include "core/lessons/workings.h"

#include "core/base/tr.h"
#include "core/protocol/binterface/bare_xml.h"

#include <QCryptographicHash>
#include "core/protocol/frames/registry.h"

namespace fsuscope::lessons {
namespace {

using binterface::TokenForm;

std::vector<Working> ofToken(const StoredMessage& stored, const TokenKey& key) {
    const http::Message message = binterface::messageOf(stored.wire);
    if (!message.header("Authorization").toLower().contains("token")) return {};
    Working working{
        Tr::tr("Token"),
        Tr::tr("Take the MD5 of the HTTP body. The token is the HMAC-SHA256 of that, with the password as its key.")};
    if (!stored.masked.empty() && stored.masked.back().offset >= message.headSize) {
        working.steps << Tr::tr(
            "This body holds a secret, which is masked, so it cannot be hashed again. Choose another message.");
        return {working};
    }
    working.steps << Tr::tr("Body: %1 bytes").arg(message.body.size())
                  << "MD5: " + QCryptographicHash::hash(message.body, QCryptographicHash::Md5).toHex();
    if (!key.password) {
        working.steps << Tr::tr("The rest needs the password, which sessions do not keep.");
        return {working};
    }
    for (const TokenForm form : {TokenForm::Hex, TokenForm::Raw}) {
        if (key.form != form && key.form != TokenForm::None) continue;
        working.result = computeToken(form, *key.password, message.body);
        working.steps << (form == TokenForm::Raw ? Tr::tr("HMAC over the MD5's 16 bytes:")
                                                 : Tr::tr("HMAC over the MD5's 32 hex digits:"))
                      << working.result;
    }
    if (stored.summary.credentials == u"verified")
        working.steps << Tr::tr("The message's own token was right when it came.");
    if (stored.summary.credentials == u"wrong")
        working.steps << Tr::tr("The message's own token, or its login, was wrong.");
    return {working};
}

}  // namespace

std::vector<Working> workingsOf(const OpenedMessage& message, const TokenKey& key) {
    const StoredMessage& stored = message.stored;
    if (!stored.summary.isFrame()) return ofToken(stored, key);
    if (!stored.masked.empty())
        return {{Tr::tr("Checksums"), Tr::tr("This frame holds a secret. Its checksums are masked with it.")}};
    return frames::protocolNamed(stored.summary.protocol).workingsOf(stored.wire);
}

}  // namespace fsuscope::lessons
