#pragma once

#include "app/cli/command.h"

namespace fsuscope::commission {
struct SiteStanding;
}

/// The commands of the `job` group. Each is named "job NAME", and is listed in jobCommands().
namespace fsuscope::cli {

class JsonRecord;

std::vector<Command> jobCommands();
Command jobNewCommand();
Command jobSetCommand();
Command jobAddCommand();
Command jobCheckCommand();
Command jobSummaryCommand();
Command jobHandOverCommand();

/// Gives --job to a command that visits a site.
void offerJob(Command& command);
/// What --job says, or empty.
QString givenJob();

Option jobFolderOption(QString* folder);
JsonRecord siteRecord(const commission::SiteStanding& standing);
QString siteLine(const commission::SiteStanding& standing);
/// Why it stands so, and its failed checks, indented.
void printSiteDetails(const commission::SiteStanding& standing);

}  // namespace fsuscope::cli
