#pragma once

#include "core/analysis/conclusion.h"
#include "core/commission/defects/defect.h"

namespace fsuscope::commission {

struct ReportOptions;

/// All that a site's report says, and an operator's form with it.
struct ReportFacts {
    Evidence evidence{};
    Checks checks{};
    WalkTest walk{};
    Conclusion conclusion{};
    Defects defects{};  ///< Open or not.
    Paperwork paperwork{};
    Span tested{};
};

/// In the options' language.
Result<ReportFacts> gatherReportFacts(SessionReader& session, const ReportOptions& options);

}  // namespace fsuscope::commission
