#pragma once

#include "core/commission/jobs/site_standing.h"

namespace fsuscope::commission {

/// Whether the job's summary can be written under this name. The job's own files are never replaced.
Result<> checkSummaryName(const JobFolder& job, const QString& path);

/// writeJobSummary() for a caller that has the standings already, in the current language. `unwritten` is what a
/// hand-over lacks.
Result<> saveJobSummary(const JobFolder& job, const std::vector<SiteStanding>& standings, const QString& path,
                        const QStringList& unwritten = {});

}  // namespace fsuscope::commission
