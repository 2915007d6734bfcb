#pragma once

#include "core/link/bytes/byte_link.h"

namespace fsuscope {

struct SerialAdapter {
    QString port{};  ///< COM3, or /dev/ttyUSB0.
    QString description{};
    QString model{};  ///< The USB vendor and product, where it has them.
    QString serialNumber{};
};

std::vector<SerialAdapter> serialAdapters();

/// The port at which an adapter that was unplugged is now, which may be another. Empty while it is not there, or
/// cannot be told from its like.
QString findAgain(const SerialAdapter& wanted, const std::vector<SerialAdapter>& present);

Result<std::unique_ptr<ByteLink>> openSerialLink(const LinkSettings& settings);

}  // namespace fsuscope
