#pragma once

#include "core/commission/jobs/job_folder.h"
#include "core/commission/jobs/site_state.h"

namespace fsuscope::commission {

/// What all of a site's sessions come to.
struct SiteStanding {
    JobSite site{};
    SiteState state = SiteState::NotVisited;
    SiteState lastResult = SiteState::NotVisited;  ///< The same, but for the tries that did not reach it since.
    QString text{};                                ///< Why, in sentences.
    Checks failed{};                               ///< Those that failed, and have not been made again since.
    Defects defects{};                             ///< Open or not, and without the bytes of their photos.
    Instant lastVisit = 0;                         ///< The last time that it answered, or 0.
    Instant lastTry = 0;
    QString session{};  ///< The one to report from. Where it never answered, the last try's. Empty if there is none.
    std::vector<SiteVisit> visits{};  ///< Oldest first.
    QStringList problems{};           ///< The sessions that could not be read. With any, it has not passed.

    QStringList failedIds() const;
    /// That of its last session, by which its times are shown on any computer.
    Zone zone() const { return visits.empty() ? Zone::ofChina() : visits.back().zone; }
};

/// The visits may be in any order.
SiteStanding standingFrom(const JobSite& site, std::vector<SiteVisit> visits, const QStringList& problems = {});
/// Each item as it was last judged, from walk tests in the order of their visits.
WalkTest joinWalkTests(std::vector<WalkTest> tests);

/// These read sessions, so keep them off the window's thread. Any thread may call them.
SiteStanding standingOf(const JobFolder& job, const JobSite& site);
/// In the order of the list. `goOn` is told the sites done; if it returns false, the rest are left out.
std::vector<SiteStanding> standingsOf(const JobFolder& job, const std::function<bool(int)>& goOn = {});

}  // namespace fsuscope::commission
