#pragma once

#include <QVariant>
#include <vector>

#include "core/base/byte_range.h"

namespace fsuscope {

/// One node of a message's field tree. It knows its bytes.
struct FieldNode {
    QString name{};     ///< The specification's own.
    QVariant value{};   ///< A double, a string, or nothing.
    QString meaning{};  ///< In the current language.
    ByteRange range{};
    std::vector<FieldNode> children{};
};

}  // namespace fsuscope
