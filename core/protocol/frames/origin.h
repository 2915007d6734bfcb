#pragma once

#include "core/base/time.h"

namespace fsuscope::frames {

enum class Direction { Unknown, Sent, Received };

/// When and where some bytes passed, as far as the input says.
struct Origin {
    Instant at = 0;
    Timing timing = Timing::None;
    Direction direction = Direction::Unknown;  ///< As a log marks it.
    QString from{};                            ///< With its port, as is the next.
    QString to{};
    QString peer{};           ///< The one address that a log gives.
    qint64 conversation = 0;  ///< Requests are answered within one.
    qint64 place = 0;         ///< The line or the packet, counted from 1.
};

}  // namespace fsuscope::frames
