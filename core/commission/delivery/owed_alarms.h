#pragma once

#include "core/base/result.h"
#include "core/site/site.h"

namespace fsuscope {
class SessionReader;
}  // namespace fsuscope

namespace fsuscope::commission {

/// An alarm of which the real SC lacks the BEGIN, the END or both.
struct OwedAlarm {
    size_t episode = 0;           ///< Its index in the site.
    std::vector<Alarm> events{};  ///< What the SC lacks, the BEGIN first. They are picked together.
    bool possible = true;         ///< If not, sending them would leave the SC wrong, and a note says why.
    bool usual = true;            ///< It is picked unless the user says otherwise.
    Findings notes{};

    bool hasSerial(const QString& serial) const;
};

/// In the order in which they began. What a capture or a log shows never came to us, and is not among them.
Result<std::vector<OwedAlarm>> readOwedAlarms(SessionReader& session, const Site& site);

/// How the journal records the delivery of this event.
Change deliveryChange(const Alarm& event);
/// The same for every report of one event, and for its changes in the journal.
QString deliveryKey(const Change& change);

}  // namespace fsuscope::commission
