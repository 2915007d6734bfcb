#include "app/cli/plan_run.h"
#include "app/cli/stored_input.h"
#include "core/analysis/paperwork.h"
#include "core/base/tr.h"
#include "core/writes/table_plan.h"

namespace fsuscope::cli {
namespace {

Result<sheet::Tables> tablesToApply(const QString& file) {
    if (!isSessionFile(file)) return sheet::readTables(file, settingsLayout());
    return SessionReader::open(file)
        .and_then([](const auto& session) { return commission::readPaperwork(*session); })
        .and_then([](const commission::Paperwork& paperwork) { return paperwork.thresholds(); })
        .and_then([&](const std::optional<sheet::Tables>& tables) -> Result<sheet::Tables> {
            if (!tables) return failure(Tr::tr("%1 is a session, and holds no threshold template.").arg(file));
            return *tables;
        });
}

}  // namespace

Command applyCommand() {
    const auto unit = std::make_shared<WriteArguments>();
    const auto file = std::make_shared<QString>();
    const std::vector<Option> own{
        {"table", file.get(), "FILE",
         Tr::tr("A table: .xlsx, .xls, .ods, XML 2003 or .csv; or a session, for its template"), true}};
    return {"apply", Tr::tr("Show what a table would change; with --write, change it and read it back"),
            own + unit->writeOptions(), [=](Output& output) {
                const auto tables = tablesToApply(*file);
                if (!tables) return Output::fail(BadUsage, tables.error());
                PlanMaker maker;
                maker.reads = [&](const binterface::Dialect& dialect) { return subjectsToRead(*tables, dialect); };
                maker.wantsNames = [&](const binterface::Dialect& dialect) { return gainsByNames(*tables, dialect); };
                maker.make = [&](const binterface::Dialect& dialect, const Settings& settings,
                                 const Site& site) -> Result<Plan> {
                    const TablePlan planned = planFromTables(*tables, settings, dialect, site);
                    for (const QString& remark : planned.remarks) Output::say(remark);
                    if (!planned.badRows.isEmpty()) return failure(planned.badRows.join('\n'));
                    return planned.plan;
                };
                return runPlan(*unit, output, maker);
            }};
}

}  // namespace fsuscope::cli
