#pragma once

#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"

namespace fsuscope::cli {

struct WriteArguments : UnitArguments, WriteSwitches {
    std::vector<Option> writeOptions();
};

/// What a command that writes has to say for itself.
struct PlanMaker {
    /// What must be read before the plan can be made.
    std::function<std::vector<Subject>(const binterface::Dialect&)> reads{};
    /// A failure is bad input, with a line for each fault.
    std::function<Result<Plan>(const binterface::Dialect&, const Settings&, const Site&)> make{};
    /// It is one action, so showing its plan is not what the user came for.
    bool needsWrite = false;
    WriteOptions options{};
    std::function<void(Session&)> prepare{};
    /// Whether `make` gains by a site that has the unit's own names. A unit that will not give them is no error.
    std::function<bool(const binterface::Dialect&)> wantsNames{};
};

/// Reviews the plan and prints it, or with --write, carries it out and prints what came of each change.
int runPlan(WriteArguments arguments, Output& output, const PlanMaker& maker);

/// For a command that is one change, made from its arguments alone.
PlanMaker singleChange(std::function<Result<Change>(const binterface::Dialect&)> make);

}  // namespace fsuscope::cli
