#pragma once

#include <algorithm>
#include <optional>
#include <vector>

namespace fsuscope {

/// Of an even number, the higher of the two in the middle.
inline std::optional<double> medianOf(std::vector<double> values) {
    if (values.empty()) return std::nullopt;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

}  // namespace fsuscope
