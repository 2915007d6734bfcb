#pragma once

#include "core/roles/sc/profile.h"
#include "core/roles/sc/sc_status.h"
#include "core/site/site.h"

namespace fsuscope {

/// What is left to do after a unit has been pointed at us.
struct HandBack {
    static constexpr size_t kAll = SIZE_MAX;

    QString restore{};              ///< How to put the SC's address back.
    QString alarmsHeading{};        ///< The sentence that introduces `alarms`.
    std::vector<Episode> alarms{};  ///< Those that came to us, and that the real SC has not accepted.
    QStringList alarmLines{};

    QString text() const;
};

/// A sentence for each way in which we have told the unit where to report, and not put it back.
QStringList redirections(const Site& site, const QString& realSc);

/// What anyone who relays must know before stopping.
QString relayStopWarning();
/// For the system's list of what keeps the computer awake.
QString stayAwakeReason();
QString maySleepWarning(const QString& cause);

/// Asks for the address to be put back, and says what is at stake. `realSc` may be empty.
QString restoreSentence(const UnitInfo& unit, const QString& name, const QString& realSc);

/// `caller` names the unit where none was let in. Nothing where no unit is known to be pointed at us.
/// Only the first `mostLines` alarms are put into words.
std::optional<HandBack> handBackFor(const Site& site, const QString& caller, const QString& realSc,
                                    size_t mostLines = HandBack::kAll);

/// The list, where a session has left something to do: the unit was pointed at us, or we told it where to report.
std::optional<HandBack> handBackOwed(const Site& site, const Profile& profile, const ScStatus& status,
                                     size_t mostLines = HandBack::kAll);

}  // namespace fsuscope
