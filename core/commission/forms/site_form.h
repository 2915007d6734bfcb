#pragma once

#include "core/commission/report/report.h"

/// An operator's own acceptance form, filled in with what a site's report says.
namespace fsuscope::commission {

/// Whether it could be filled in, and has the ending that the filled form must have.
Result<> checkForm(const QString& form);
/// It draws no chart, and may run on any thread.
Result<> writeForm(SessionReader& session, const ReportOptions& options, const QString& form, const QString& path);
/// A .docx to start from.
Result<> saveExampleForm(const QString& path);

}  // namespace fsuscope::commission
