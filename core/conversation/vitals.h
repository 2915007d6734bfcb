#pragma once

#include <array>

#include "core/site/unit_info.h"

namespace fsuscope {

struct MessageSummary;
namespace http {
struct Message;
}
namespace binterface {
struct Content;
}

/// CPU, memory and disk, in percent.
using Load = std::array<std::optional<float>, 3>;

/// What a B-interface message shows of its sender's own state. Times are in seconds ahead of the message's own.
struct Vitals {
    Load load{};
    std::optional<ClockOffset> clock{};  ///< By a time that it wrote as it sent the message.
    /// By its newest measurement or alarm. That may have waited, so the clock is at least this far ahead.
    std::optional<qint64> stamped{};
};

/// It goes by the zone in force.
Vitals vitalsOf(const http::Message& message, const binterface::Content& content, const MessageSummary& summary);

}  // namespace fsuscope
