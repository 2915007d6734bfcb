#pragma once

#include <QJsonObject>
#include <QStringList>

#include "core/protocol/binterface/soap.h"
#include "core/protocol/binterface/token.h"
#include "core/site/unit_info.h"

namespace fsuscope::binterface {

class Dialect;

enum class Envelope { Bare, Soap };

/// As profiles and the command line name them, in the order of the enumerations.
QStringList envelopeNames();
QStringList tokenFormNames();

/// One unit's habits: all that we must know to be understood by it. They are separate choices, because firmware mixes
/// them.
struct WireFormat {
    const Dialect* dialect = nullptr;
    Envelope envelope = Envelope::Bare;
    TokenForm token = TokenForm::None;
    bool typedPart = false;
    TextEncoding encoding = TextEncoding::Utf8;
    soap::Prefixes prefixes{};
    QString requestForms{};  ///< The later edition whose forms it takes, as in Role::Edition. Empty for the text's.
    int port = 0;            ///< Where its service was found by trying. 0 where the address or the LOGIN tells.

    /// One phrase for each habit but the dialect.
    QStringList describe() const;
    QJsonObject toJson() const;
    /// What is not valid is left at its default.
    static WireFormat fromJson(const QJsonObject& json);
    bool operator==(const WireFormat&) const = default;
};

/// The same formats, and after them each one in SOAP with the other request prefix.
std::vector<WireFormat> withEitherPrefix(std::vector<WireFormat> formats);

}  // namespace fsuscope::binterface
