#include "core/protocol/binterface/sendable.h"

#include "core/base/findings/b_interface.h"
#include "core/base/findings/xml.h"
#include "core/base/secrets.h"
#include "core/protocol/binterface/message_text.h"
#include "core/protocol/binterface/record_writer.h"

namespace fsuscope::binterface {
namespace {

std::optional<Finding> unwritable(const QByteArray& utf8, TextEncoding encoding) {
    const QString character = unwritableIn(QString::fromUtf8(utf8), encoding);
    if (character.isEmpty()) return std::nullopt;
    return makeFinding(finding::kTextUnwritable, {character, QString::fromLatin1(declaredName(encoding))});
}

}  // namespace

std::optional<Finding> unsendable(const Fields& fields, const QString& what, TextEncoding encoding) {
    for (const Fields::Entry& entry : fields.entries()) {
        if (entry.lacksSecret()) return makeFinding(finding::kSecretMaskNotSent, {what});
        if (auto fault = unwritable(entry.spelling.toUtf8() + markupOf(entry), encoding)) return fault;
    }
    return std::nullopt;
}

std::optional<Finding> unsendable(const Content& content, TextEncoding encoding) {
    std::optional<Finding> fault = unsendable(content.header, content.unitId(), encoding);
    const auto check = [&](const std::vector<Setting>& settings) {
        for (const Setting& setting : settings) {
            if (!fault) fault = unsendable(setting.fields, setting.key.toString(), encoding);
        }
    };
    for (const Device& device : content.devices) {
        if (!fault) fault = unsendable(device.fields, device.id, encoding);
        check(device.points);
    }
    check(content.thresholds);
    check(content.storageRules);
    check(content.controls);
    return fault;
}

std::optional<Finding> unsendableRaw(const QByteArray& payload, TextEncoding encoding) {
    if (holdsMask(QString::fromUtf8(payload))) return makeFinding(finding::kSecretMaskInRequest);
    return unwritable(payload, encoding);
}

}  // namespace fsuscope::binterface
