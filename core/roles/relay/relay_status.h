#pragma once

#include "core/base/finding.h"
#include "core/base/time.h"

namespace fsuscope {

/// How the real SC stands, as far as relaying has shown it. A time of 0 means never.
struct RelayStatus {
    QString sc{};                      ///< Its address. Empty where we do not relay.
    std::optional<Finding> trouble{};  ///< Why it did not answer the last request. Empty before the first, too.
    Instant scAnsweredAt = 0;
    Instant scCalledAt = 0;
    Instant unitCalledAt = 0;  ///< The unit's last request, of any kind.
    int inFlight = 0;          ///< The unit's requests that the SC has yet to answer.

    bool active() const { return !sc.isEmpty(); }
};

/// How the real SC's calls to the unit stand.
struct CallBackStatus {
    quint16 port = 0;     ///< Where we stand in for the unit's service, or 0.
    QString steeredTo{};  ///< Where the SC has told the unit to report, if that is past us.
};

}  // namespace fsuscope
