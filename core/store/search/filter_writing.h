#pragma once

#include "core/protocol/field_node.h"
#include "core/store/message_tables.h"

/// Helps the window to write a filter.
namespace fsuscope {

struct FilterCompletion {
    qsizetype position = 0;  ///< A choice replaces this part of the text.
    qsizetype length = 0;
    QStringList choices{};  ///< Those that begin with what was typed come first. They are quoted where they need it.
};

/// Names and joining words, or after an operator that name's values. `kinds` gives the session's units and types.
FilterCompletion completeFilter(const QString& text, qsizetype cursor, const MessageKinds& kinds = {});

/// `unit = 44032026000017`, quoted where it needs it. The name is a built-in one, or any field's.
QString conditionFor(const QString& name, const QString& value, const QString& comparison = "=");
/// Matches the messages that have this field with this value, or for a field with no value, its name.
QString conditionFor(const FieldNode& field);
/// Both ends are included. It is written in the zone that is in force.
QString conditionFor(Span time);
/// Matches what both do. Either may be empty.
QString bothFilters(const QString& first, const QString& second);

}  // namespace fsuscope
