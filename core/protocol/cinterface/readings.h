#pragma once

#include <functional>

#include "core/protocol/cinterface/message.h"

namespace fsuscope::cinterface {

/// A point's NodeType, where it is known.
using TypeLookup = std::function<std::optional<int>(const Tid&)>;

/// By China Mobile's dictionary and its rule for signal IDs.
std::optional<int> typeInDictionary(const Tid& id);

/// What a TA or a TD holds.
struct Meaning {
    std::optional<int> nodeType{};
    std::optional<double> value{};  ///< Nothing where it is not a number.
    bool isInteger = false;
    bool againstType = false;  ///< Its type says one thing, and only the other reading makes sense.
};

/// `known` comes before the dictionary. With no type from either, it is the reading that makes sense.
Meaning meaningOf(const Value& value, const TypeLookup& known = {});
/// "53.5 as a float, 1112932352 as an integer".
QString bothReadings(const Value& value);

// Their keys are relayed ones. They have no instants.
Sample sampleOf(const Value& value, const Meaning& meaning);
Alarm alarmOf(const AlarmItem& item);

}  // namespace fsuscope::cinterface
