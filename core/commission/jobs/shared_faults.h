#pragma once

#include "core/commission/jobs/site_standing.h"

namespace fsuscope::commission {

/// What is wrong at two sites or more, and so may have one cause: a firmware, a template, a crew.
struct SharedFault {
    Verdict verdict = Verdict::Fail;
    QString title{};
    QString check{};  ///< Its id, or empty for a defect that no check found.
    QString advice{};
    std::vector<JobSite> sites{};
};

/// Of the checks that fail or warn, and the defects that are open. Failures come first, and then the most widespread.
std::vector<SharedFault> sharedFaults(const std::vector<SiteStanding>& standings);

}  // namespace fsuscope::commission
