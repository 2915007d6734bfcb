#pragma once

#include <optional>

#include "core/protocol/field_node.h"

namespace fsuscope {

/// One field of two messages. A side is nothing where that message lacks the field.
struct FieldPair {
    QString name{};
    QString within{};  ///< The items around it: "Device 170100000000001 › TSemaphore 017301 001".
    std::optional<QString> first{};
    std::optional<QString> second{};

    bool differs() const { return first != second; }
};

/// Every field that has a value, in the first message's order, with the second's own after those of their item. Items
/// are paired by their IDs, so one that is missing or has moved does not make the rest differ.
std::vector<FieldPair> pairFields(const std::vector<FieldNode>& first, const std::vector<FieldNode>& second);

}  // namespace fsuscope
