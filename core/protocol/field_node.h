#pragma once

#include <QVariant>
#include <vector>

#include "core/base/text.h"

namespace fsuscope {

/// One node of a message's field tree. It knows its bytes.
struct FieldNode {
    QString name{};     ///< The specification's own.
    QVariant value{};   ///< A double, a string, or nothing.
    QString meaning{};  ///< In the current language.
    ByteRange range{};
    std::vector<FieldNode> children{};
    QString shown{};  ///< For people, where that is not the value: a code in hex.

    QString valueText() const {
        if (!shown.isEmpty()) return shown;
        return value.typeId() == QMetaType::Double ? formatNumber(value.toDouble())
                                                   : singleLine(value.toString().left(500));
    }
};

}  // namespace fsuscope
