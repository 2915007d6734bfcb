#include "core/protocol/binterface/wire_format.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope::binterface {
namespace {

template <typename Enum>
Enum namedOrFirst(const QStringList& names, const QJsonValue& name) {
    return static_cast<Enum>(std::max<qsizetype>(0, names.indexOf(name.toString())));
}

QString tokenPhrase(TokenForm form) {
    if (form == TokenForm::None) return Tr::tr("no token");
    return form == TokenForm::Raw ? Tr::tr("token over the MD5's bytes") : Tr::tr("token over the MD5's hex text");
}

}  // namespace

QStringList envelopeNames() {
    return {"bare", "soap"};
}

QStringList tokenFormNames() {
    return {"none", "raw", "hex"};
}

QStringList WireFormat::describe() const {
    QStringList phrases{envelope == Envelope::Bare
                            ? Tr::tr("Bare XML")
                            : "SOAP (" + prefixes.call(false) + ", " + prefixes.call(true) + ')'};
    if (envelope == Envelope::Soap && typedPart) phrases << "xsi:type";
    phrases << tokenPhrase(token) << textEncodingNames().at(static_cast<int>(encoding)).toUpper();
    if (!requestForms.isEmpty()) phrases << Tr::tr("requests in the forms of V%1").arg(requestForms);
    if (port != 0) phrases << Tr::tr("port %1").arg(port);
    return phrases;
}

QJsonObject WireFormat::toJson() const {
    return {{"dialect", dialect ? dialect->traits().id : QString()},
            {"envelope", envelopeNames().at(static_cast<int>(envelope))},
            {"token", tokenFormNames().at(static_cast<int>(token))},
            {"encoding", textEncodingNames().at(static_cast<int>(encoding))},
            {"requestPrefix", prefixes.request()},
            {"replyPrefix", prefixes.reply()},
            {"requestForms", requestForms},
            {"port", port}};
}

WireFormat WireFormat::fromJson(const QJsonObject& json) {
    const soap::Prefixes other{true, true};
    const int port = json["port"].toInt();
    return {.dialect = findDialect(json["dialect"].toString()),
            .envelope = namedOrFirst<Envelope>(envelopeNames(), json["envelope"]),
            .token = namedOrFirst<TokenForm>(tokenFormNames(), json["token"]),
            .encoding = namedOrFirst<TextEncoding>(textEncodingNames(), json["encoding"]),
            .prefixes = {json["requestPrefix"] == other.request(), json["replyPrefix"] == other.reply()},
            .requestForms = json["requestForms"].toString(),
            .port = port > 0 && port <= 65535 ? port : 0};
}

std::vector<WireFormat> withEitherPrefix(std::vector<WireFormat> formats) {
    for (WireFormat other : std::vector(formats)) {
        other.prefixes.tnsInRequests = !other.prefixes.tnsInRequests;
        if (other.prefixes.tnsInRequests) other.prefixes.nsInReplies = true;
        if (other.envelope == Envelope::Soap && std::ranges::find(formats, other) == formats.end())
            formats.push_back(other);
    }
    return formats;
}

}  // namespace fsuscope::binterface
