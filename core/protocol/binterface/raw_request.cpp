#include "core/protocol/binterface/raw_request.h"

#include <algorithm>

#include "core/base/findings/dialects.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/record_writer.h"

namespace fsuscope::binterface {
namespace {

void addItems(Record& record, std::span<const Field> fields) {
    for (const Field& field : fields) {
        if (field.shape == Field::Shape::Group) addItems(record, field.children());
        const bool has = std::ranges::count(record.children, field.item, &Record::item) > 0;
        if (field.shape == Field::Shape::List && !has)
            addItems(record.children.emplace_back(Record{field.item}), field.children());
    }
}

}  // namespace

QString requestTemplate(const MessageSpec& spec, const UnitInfo& unit) {
    Record record{.fields = unit.requestHeader()};
    addItems(record, spec.request);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + xml::formatted(writeRecord(spec, false, record), true);
}

RawRequest inspectRaw(const Dialect& dialect, const QByteArray& payload) {
    const Decoded decoded = decode({.body = payload}, {&dialect});
    RawRequest raw{decoded.name.startsWith("HTTP") ? "?" : decoded.name, false, decoded.findings,
                   !decoded.content.roster.isEmpty(), decoded.spec};
    if (!decoded.spec || decoded.isReply || isWrite(decoded.spec->operation) || isFromUnit(decoded.spec->operation))
        return raw;

    // Firmware may choose the operation by a second name, by a Code, or by searching the text.
    xml::Document document;
    Findings found;
    document.load(payload, View::Payload, found);
    const auto elements = [](pugi::xml_node parent) { return std::distance(parent.begin(), parent.end()); };
    const QByteArray text = payload.toUpper();
    const int numbered = decoded.spec->code != 0 ? 1 : 0;
    const bool plain = found.empty() && decoded.format.envelope == Envelope::Bare &&
                       elements(document.root().parent()) == 1 && text.count("PK_TYPE") == 2 &&
                       elements(xml::child(document.root(), "PK_Type")) == 1 + numbered && text.count("<NAME") == 1 &&
                       text.count("<CODE") == numbered && !findFinding(decoded.findings, finding::kMessageNameCode);
    raw.isRead = plain && std::ranges::none_of(dialect.messages(), [&](const MessageSpec& spec) {
                     return isWrite(spec.operation) && text.contains(QByteArrayView(spec.name));
                 });
    return raw;
}

}  // namespace fsuscope::binterface
