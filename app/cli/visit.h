#pragma once

#include "app/cli/site_visit.h"

namespace fsuscope::cli {

Command visitCommand();

/// For each remedy that the checks call for, the command that carries it out. `templateFile` may be the session.
void printRemedies(SessionReader& session, const commission::Checks& checks, const UnitArguments& given,
                   const QString& templateFile, const Output& output);

/// Has a session that nobody has open keep that these reports were saved from it. A failure is only said.
void noteReports(const QString& sessionFile, const QStringList& reports, const QString& unitId = {});

}  // namespace fsuscope::cli
