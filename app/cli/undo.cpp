#include <algorithm>

#include "app/cli/plan_run.h"
#include "core/base/tr.h"
#include "core/store/session_export.h"
#include "core/writes/plan.h"

// The two commands that revert changes recorded in a session's journal.
namespace fsuscope::cli {
namespace {

struct UndoArguments : WriteArguments {
    QString source{};
    int plan = 0;

    Option sourceOption() { return {"from-session", &source, "SESSION", Tr::tr("The session"), true}; }
    Result<Site> storedSite() const {
        return SessionReader::open(source).and_then(
            [](const std::shared_ptr<SessionReader>& file) { return loadSite(*file); });
    }
};

int revert(const UndoArguments& arguments, Output& output) {
    const auto stored = arguments.storedSite();
    if (!stored) return Output::fail(BadUsage, stored.error());
    Plan done = stored->journal();
    const qint64 wanted = arguments.plan > 0 ? arguments.plan : lastOwnPlan(done);
    std::erase_if(done, [&](const Change& change) { return change.plan != wanted; });
    if (done.empty()) return Output::fail(BadUsage, Tr::tr("The session's journal has no such plan."));
    return runPlan(arguments, output,
                   {.make = [&](const binterface::Dialect&, const Settings&, const Site& site) -> Result<Plan> {
                       if (site.unit().id != stored->unit().id)
                           return failure(Tr::tr("That session belongs to unit %1, not %2. Choose another file.")
                                              .arg(stored->unit().id, site.unit().id));
                       return revertPlan(done);
                   }});
}

int restore(const UndoArguments& arguments, Output& output) {
    const auto snapshot = arguments.storedSite().and_then(&snapshotToRestore);
    if (!snapshot) return Output::fail(BadUsage, snapshot.error());
    Output::say(describeSnapshot(*snapshot));
    return runPlan(arguments, output,
                   {[&](const binterface::Dialect&) { return subjectsIn(snapshot->settings); },
                    [&](const binterface::Dialect&, const Settings& now, const Site&) -> Result<Plan> {
                        Plan plan = restorePlan(now, snapshot->settings);
                        // With --device, other devices were not read, so they must not count as missing.
                        const QStringList only = arguments.chosenProfile()->devices;
                        std::erase_if(plan, [&](const Change& change) {
                            return !only.isEmpty() && !only.contains(change.key.device);
                        });
                        return plan;
                    }});
}

}  // namespace

Command revertCommand() {
    const auto a = std::make_shared<UndoArguments>();
    const std::vector<Option> own{
        a->sourceOption(),
        {"--plan", &a->plan, "N", Tr::tr("Which plan in its journal; by default, the last"), false, {}, 1}};
    return {"revert", Tr::tr("Undo a journalled write, as a new plan"), own + a->writeOptions(),
            [a](Output& output) { return revert(*a, output); }};
}

Command restoreCommand() {
    const auto a = std::make_shared<UndoArguments>();
    return {"restore", Tr::tr("Apply a session's snapshot to its unit, or to a replacement"),
            std::vector{a->sourceOption()} + a->writeOptions(), [a](Output& output) { return restore(*a, output); }};
}

}  // namespace fsuscope::cli
