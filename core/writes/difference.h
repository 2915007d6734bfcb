#pragma once

#include "core/site/settings.h"

namespace fsuscope {

/// One way in which a configuration file and the unit disagree. For a device or a signal that one of them lacks, the
/// field is its ID, and that side has nothing.
struct Difference {
    Subject subject = Subject::Device;
    PointKey key{};
    QString field{};  ///< The specification's name.
    std::optional<QString> inFile{};
    std::optional<QString> inUnit{};
};

std::vector<Difference> compareDevices(const std::vector<Device>& file, const Settings& unit);

}  // namespace fsuscope
