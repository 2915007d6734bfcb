#pragma once

#include "app/cli/unit_arguments.h"
#include "app/cli/write_switches.h"

namespace fsuscope::cli {

struct WriteArguments : UnitArguments, WriteSwitches {
    std::vector<Option> writeOptions();
};

/// The parts of a write that differ from command to command.
struct PlanMaker {
    /// What must be read before the plan can be made.
    std::function<std::vector<Subject>(const binterface::Dialect&)> reads{};
    /// A failure is bad input, with a line for each fault.
    std::function<Result<Plan>(const binterface::Dialect&, const Settings&, const Site&)> make{};
    /// The command is a single action, so running it without --write is a usage error.
    bool needsWrite = false;
    WriteOptions options{};
    std::function<void(Session&)> prepare{};
    /// Whether to read the unit's own names for `make`. It is no error if the unit refuses them.
    std::function<bool(const binterface::Dialect&)> wantsNames{};
};

/// Reviews the plan and prints it, or with --write, carries it out and prints what came of each change.
int runPlan(WriteArguments arguments, Output& output, const PlanMaker& maker);

/// For a command that is one change, made from its arguments alone.
PlanMaker singleChange(std::function<Result<Change>(const binterface::Dialect&)> make);

}  // namespace fsuscope::cli
