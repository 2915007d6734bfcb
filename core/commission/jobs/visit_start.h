#pragma once

#include "core/commission/jobs/site_standing.h"
#include "core/conversation/entry.h"

namespace fsuscope::commission {

/// What a site's next session begins with.
struct VisitStart {
    Paperwork paperwork{};
    /// For SessionOptions, or to record once the unit has logged in: the paperwork, and the defects that are open.
    std::vector<Attachment> attachments{};
    DefectLog defects{};  ///< Of the earlier visits.
};

/// It reads the site's sessions. The rest of a visit is JobSite::profile() and JobFolder::newSession().
Result<VisitStart> startOfVisit(const JobFolder& job, const JobSite& site);

/// The site's walk test so far, with its photos, ready to go on in another session. Empty where it has none.
Result<WalkTest> walkTestOf(const SiteStanding& standing);

/// The site's defects with their photos.
Result<DefectLog> defectsOf(const SiteStanding& standing);

/// A masked copy of the session to report from, of this unit alone. It is given the job's fields, and the walk test
/// and defects of the site's other sessions, so that its report is the site's.
Result<> saveSiteSession(const JobFolder& job, const SiteStanding& standing, const QString& target);

}  // namespace fsuscope::commission
