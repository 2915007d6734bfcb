#pragma once

#include "core/protocol/cinterface/message.h"

namespace fsuscope::cinterface {

/// The layout of a message's content, as its length and its values show it.
WireFormat layoutOf(int code, std::string_view content);

/// Whether it is of version 3.5.1, whose alarms are longer and whose IDs are numbers.
bool looksOlder(int code, std::string_view content, bool readsAsOurs);

/// From the fields of a message that are not ASCII. Nothing where they would do as either.
std::optional<Charset> charsetOf(const QByteArrayList& texts);

struct FieldText {
    QString text{};
    bool damaged = false;  ///< A character was cut in two, or is not of the charset.
};

/// Without the padding.
QByteArray unpadded(std::string_view field);
FieldText textOf(const QByteArray& bytes, Charset charset);

}  // namespace fsuscope::cinterface
