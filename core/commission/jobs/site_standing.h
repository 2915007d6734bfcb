#pragma once

#include "core/analysis/conclusion.h"
#include "core/commission/jobs/job_folder.h"

namespace fsuscope::commission {

enum class SiteState { NotVisited, Unreachable, Incomplete, Failed, Passed };

/// "not-visited", "unreachable", "incomplete", "failed" or "passed". Scripts rely on it.
QString siteStateName(SiteState state);
QString siteStateLabel(SiteState state);
Tone toneOf(SiteState state);

/// What one session shows of one unit, in the current language.
struct SiteVisit {
    QString session{};
    QString unitId{};
    QString siteName{};
    Instant at = 0;  ///< When it ended.
    SiteState state = SiteState::NotVisited;
    bool hasRun = false;
    bool wholeRun = false;  ///< Its run was not cancelled, and was of all devices.
    Checks checks{};
    Conclusion conclusion{};
    WalkTest walk{};  ///< Without its photos.
};

/// For any session, in a job or not, even one that is being recorded. With no FSUID it is about the first unit.
/// It is slow the first time, and again whenever the file has changed.
Result<SiteVisit> readVisit(const QString& session, const QString& unitId = {});

/// What all of a site's sessions come to.
struct SiteStanding {
    JobSite site{};
    SiteState state = SiteState::NotVisited;
    SiteState lastResult = SiteState::NotVisited;  ///< The same, but for the tries that did not reach it since.
    QString text{};                                ///< Why, in sentences.
    Checks failed{};                               ///< Those that failed, and have not been made again since.
    Instant lastVisit = 0;                         ///< The last time that it answered, or 0.
    Instant lastTry = 0;
    QString session{};  ///< The one to report from. Where it never answered, the last try's. Empty if there is none.
    std::vector<SiteVisit> visits{};  ///< Oldest first.
    QStringList problems{};           ///< The sessions that could not be read. With any, it has not passed.

    QStringList failedIds() const;
};

/// These read sessions, so keep them off the window's thread. Any thread may call them.
SiteStanding standingOf(const JobFolder& job, const JobSite& site);
/// In the order of the list. `goOn` is told the sites done; if it returns false, the rest are left out.
std::vector<SiteStanding> standingsOf(const JobFolder& job, const std::function<bool(int)>& goOn = {});

}  // namespace fsuscope::commission
