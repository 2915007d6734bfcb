#pragma once

#include "core/base/finding.h"
#include "core/protocol/binterface/content.h"
#include "core/site/unit_info.h"

/// Why something must not be sent to a unit: it holds one of our masks, or a character that the unit's encoding lacks.
namespace fsuscope::binterface {

/// `what` names the item in the finding.
std::optional<Finding> unsendable(const Fields& fields, const QString& what, TextEncoding encoding);
std::optional<Finding> unsendable(const Content& content, TextEncoding encoding);
std::optional<Finding> unsendableRaw(const QByteArray& payload, TextEncoding encoding);

}  // namespace fsuscope::binterface
