#pragma once

#include "core/site/site.h"

namespace fsuscope {

/// What is left to do after a unit has been pointed at us.
struct HandBack {
    QString restore{};              ///< A sentence: put the SC's address back.
    QString alarmsHeading{};        ///< A sentence about the next.
    std::vector<Episode> alarms{};  ///< Those that we acknowledged, which the real SC will therefore never get.
    QStringList alarmLines{};

    QString text() const;
};

/// `since` leaves out what an earlier run recorded in the same session.
HandBack handBackFor(const Site& site, const QString& realSc, Instant since = 0);

}  // namespace fsuscope
