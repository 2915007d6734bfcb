#pragma once

#include "core/analysis/conclusion.h"
#include "core/commission/defects/defect_log.h"
#include "core/commission/jobs/settings_seen.h"

namespace fsuscope::commission {

enum class SiteState { NotVisited, Unreachable, Incomplete, Failed, Passed };

/// "not-visited", "unreachable", "incomplete", "failed" or "passed". Scripts rely on it.
QString siteStateName(SiteState state);
QString siteStateLabel(SiteState state);
Tone toneOf(SiteState state);

/// The attachment by which a session says that its run was stopped for taking too long, and not by the user.
inline constexpr char kOverdueKind[] = "overdue-run";

/// What one session shows of one unit, in the current language.
struct SiteVisit {
    QString session{};
    QString unitId{};
    QString siteName{};
    bool simulated = false;
    Zone zone = Zone::ofChina();
    Instant at = 0;  ///< When it ended.
    SiteState state = SiteState::NotVisited;
    QString trouble{};  ///< Why the unit was not reached.
    std::optional<RunRecord> run{};
    bool overdue = false;
    bool changedSettings = false;           ///< We changed the unit's points or thresholds, or may have.
    Checks checks{};                        ///< None where the unit was not reached.
    std::map<QString, Check> discharges{};  ///< Each string's last.
    Conclusion conclusion{};
    WalkTest walk{};  ///< Without its photos, as is the next.
    DefectLog defects{};
    SettingsSeen settings{};
    /// It has a point list of its own, and would not pass by the one that it was offered.
    bool missesOfferedPoints = false;
    QByteArray laxerTemplate{};  ///< Its own, where the same holds for the template.

    bool reached() const { return state != SiteState::NotVisited && state != SiteState::Unreachable; }
    /// This very unit answered a run that was of all its devices, and was not cancelled.
    bool hasWholeRun() const {
        return reached() && run && !run->cancelled && !run->unidentified && run->devices.isEmpty();
    }
};

/// For any session, in a job or not, even one that is being recorded. With no FSUID it is about the first unit.
/// A session that has no template or point list is judged by that of `otherwise`.
/// It is slow the first time, and again whenever the file has changed. Any thread may call it.
Result<SiteVisit> readVisit(const QString& session, const QString& unitId = {}, const Paperwork& otherwise = {});

/// The FSUIDs in a session. It is kept in the same way.
Result<QStringList> unitsInSession(const QString& session);

}  // namespace fsuscope::commission
