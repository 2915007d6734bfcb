#include "core/conversation/b_messages.h"

#include "core/base/findings/b_interface.h"
#include "core/base/text.h"
#include "core/protocol/binterface/secrets.h"
#include "core/protocol/http/parser.h"

namespace fsuscope {

StoredMessage toStored(const http::Message& message, const binterface::Decoded& decoded, MessageSummary known) {
    known.protocol = binterface::kProtocolName;
    known.dialect = decoded.format.dialect ? decoded.format.dialect->traits().id : QString();
    known.name = decoded.name;
    if (known.device.isEmpty()) known.device = singleLine(decoded.content.unitId().left(64));
    known.size = message.wire.size();
    if (const auto& verdict = decoded.content.verdict) {
        known.result = singleLine((verdict->code + ' ' + verdict->cause).left(200)).trimmed();
    }
    binterface::MaskedWire masked = binterface::maskSecrets(message, decoded.quoted);
    return {std::move(known), std::move(masked.bytes), std::move(masked.ranges), decoded.findings};
}

StoredMessage toStored(const QByteArray& ownWire, const binterface::Dialect* dialect, MessageSummary known) {
    const http::Message message = http::parse(ownWire);
    binterface::Decoded decoded = binterface::decode(message, {dialect});
    decoded.findings.clear();  // They would only repeat the unit's own habits, which we echo.
    known.outgoing = true;
    return toStored(message, decoded, std::move(known));
}

binterface::DecodeOptions optionsFor(const StoredMessage& stored) {
    const bool gbk =
        findFinding(stored.findings, finding::kTextGbk) || findFinding(stored.findings, finding::kTextGbkDeclaredUtf8);
    return {.dialect = binterface::findDialect(stored.summary.dialect),
            .encoding = {gbk ? TextEncoding::Gbk : TextEncoding::Utf8, true}};
}

const binterface::MessageSpec* specOf(const MessageSummary& message) {
    const binterface::Dialect* dialect = binterface::findDialect(message.dialect);
    const QStringView name = QStringView(message.name).chopped(message.name.endsWith("_ACK") ? 4 : 0);
    for (const auto& spec : dialect ? dialect->messages() : std::span<const binterface::MessageSpec>()) {
        if (name == QLatin1String(spec.name.data(), std::ssize(spec.name))) return &spec;
    }
    return nullptr;
}

}  // namespace fsuscope
