#pragma once

#include <QString>
#include <optional>

namespace fsuscope {

/// A number, alone or with a unit of measurement after it: "45.50%RH", "53.5 V". "2号机房" and "1A2B" are none.
std::optional<double> parseQuantity(QStringView text);

}  // namespace fsuscope
