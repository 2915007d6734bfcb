#pragma once

#include "core/protocol/binterface/schema.h"
#include "core/protocol/field_node.h"
#include "core/protocol/xml/document.h"

namespace fsuscope::binterface {

/// Reads an Info element by its table, noting what departs from it. With `tree`, also builds the field tree.
Record readRecord(const xml::Document& document, pugi::xml_node info, std::span<const Field> fields, Findings& findings,
                  std::vector<FieldNode>* tree, bool withItems);

/// The finding that this text would raise in this field, if any.
std::optional<Finding> checkValue(const QString& name, const Datum& datum, const QString& text);

}  // namespace fsuscope::binterface
