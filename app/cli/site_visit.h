#pragma once

#include "app/cli/output.h"
#include "app/cli/unit_arguments.h"
#include "core/commission/check.h"
#include "core/commission/report/report.h"

namespace fsuscope::cli {

/// The options of a command that may either watch a unit or be its SC.
struct VisitArguments {
    int port = -1;
    double waitSeconds = 120;

    std::vector<Option> visitOptions(UnitArguments& unit);
    Result<ScOptions> visitScOptions(const UnitArguments& unit) const;
    /// Calls `then` once: at once when watching, and as the SC when the unit has logged in and answered, or never will.
    void whenThere(MiniSc& sc, const Output& output, std::function<void()> then) const;
};

struct ReportArguments {
    QStringList files{};
    commission::ReportOptions report{};

    std::vector<Option> reportOptions();
    /// Before any work is done.
    Result<> checkReports() const;
    Result<> writeReports(SessionReader& session, const Output& output) const;
};

/// `kind` is the JSON record's.
void printCheck(const char* kind, const commission::Check& check, const Output& output);

}  // namespace fsuscope::cli
