#include "core/conversation/b_messages.h"

#include "core/base/findings/xml.h"

namespace fsuscope {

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

bool cameLive(const MessageSummary& message) {
    return message.place == 0 && message.timing == Timing::Exact;
}

bool isOfDelivery(const MessageSummary& message) {
    if (!cameLive(message) || message.relayed || message.outgoing != (message.request == 0)) return false;
    const binterface::MessageSpec* spec = specOf(message);
    return spec && isFromUnit(spec->operation) && message.outgoing != message.name.endsWith("_ACK");
}

}  // namespace fsuscope
