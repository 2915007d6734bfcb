#pragma once

#include "core/analysis/design/unit_points.h"

namespace fsuscope::commission {

/// No device's ID is as short as the code of a kind.
inline constexpr qsizetype kLongestKindCode = 4;

/// One device as a point list speaks of it, and what that is in the unit.
struct DesignDevice {
    enum class Reach {
        Each,  ///< It is named, so each of `found` must have its points.
        Kind,  ///< Only its kind is given, and devices of one kind may share the points out.
        Any,   ///< The list gives no device.
    };

    QString id{};
    QString name{};
    QString kind{};
    std::vector<const DesignRow*> rows{};
    Reach reach = Reach::Each;
    QStringList found{};
    bool renamed = false;  ///< The unit has another name for it.

    QString label() const { return !name.isEmpty() ? name : !kind.isEmpty() ? kind : id; }
};

/// Groups the rows by device, and finds each in the unit: by its ID, else its name, else its kind, else its points.
std::vector<DesignDevice> matchDevices(const QList<DesignRow>& rows, const Evidence& e, const UnitPoints& unit);

/// "Battery 2" without its number, and in plain form.
QString stemOfName(const QString& name);
/// The same for 1#空调, 1号空调 and 空调 001.
QString numberedName(const QString& name);

}  // namespace fsuscope::commission
