#include "app/cli/output.h"
#include "app/cli/plan_run.h"
#include "app/cli/stored_input.h"
#include "core/base/tr.h"
#include "core/commission/comparison.h"
#include "core/store/session_export.h"
#include "core/writes/plan.h"

namespace fsuscope::cli {
namespace {

using namespace commission;

struct CompareArguments : WriteArguments {
    QString before{};
    QString now{};
    QString out{};
    bool plan = false;
};

int print(const SiteReading& before, const SiteReading& now, const QString& out, const Output& output) {
    const Comparison comparison = compareSites(before, now);
    for (const QString& remark : comparison.remarks) {
        if (output.json()) Output::line(JsonRecord("not-compared").text("text", remark));
        Output::say(remark);
    }
    if (!comparison.possible()) return Output::fail(BadUsage, comparison.sameness());
    std::vector<sheet::Row> table;
    for (const Delta& delta : comparison.deltas) {
        table.push_back(delta.row());

        if (!output.json()) continue;
        Output::line(JsonRecord("delta")
                         .text("kind", delta.kindName())
                         .text("device", delta.key.device)
                         .text("signal", delta.key.signal)
                         .text("number", delta.key.number)
                         .text("name", delta.name)
                         .text("field", delta.field())
                         .cell("before", sheet::cellOf(delta.before))
                         .cell("now", sheet::cellOf(delta.now)));
    }
    if (!output.json() && !table.empty()) Output::table(Delta::headers(), table);
    if (const auto written =
            out.isEmpty() ? Result<>() : sheet::writeTable(out, Delta::headers(), table, output.guard());
        !written)
        return Output::fail(BadUsage, written.error());
    return table.empty() ? Output::fail(comparison.failed ? Refused : Done, comparison.sameness()) : Refused;
}

/// A session of one unit is taken whatever its FSUID, since a unit may be compared with the one that it replaced.
Result<> chooseAmongSeveral(SessionReader& session, const QString& id) {
    return session.units().and_then([&](const std::vector<UnitInfo>& units) {
        return session.chooseUnit(units.size() > 1 ? id : QString()).map([&] { sayWhichUnit(session); });
    });
}

int run(const CompareArguments& a, Output& output) {
    Scratch scratch;
    const auto load = [&](const QString& file, const QString& unitId, Stale stale) {
        return scratch.open(file).and_then([&](const auto& session) {
            return chooseAmongSeveral(*session, unitId)
                .and_then([&] { return namesOf(*session); })
                .and_then([&](const Dictionary& names) { return readingOf(*session, names, stale); });
        });
    };
    const auto before = load(a.before, a.profile.unitId, Stale::Keep);
    if (!before) return Output::fail(BadUsage, before.error());
    if (!a.now.isEmpty()) {
        if (a.plan || a.write || !a.profile.url.isEmpty())
            return Output::fail(BadUsage, Tr::tr("Give a file or a unit, not both."));
        const auto now =
            load(a.now, a.profile.unitId.isEmpty() ? before->site.unit().id : a.profile.unitId, Stale::Drop);
        return now ? print(*before, *now, a.out, output) : Output::fail(BadUsage, now.error());
    }
    if (a.plan || a.write) {
        if (before->site.settings().empty())
            return Output::fail(BadUsage, Tr::tr("The earlier session holds no settings."));
        return runPlan(a, output,
                       {.reads = [&](const binterface::Dialect&) { return subjectsIn(before->site.settings()); },
                        .make = [&](const binterface::Dialect&, const Settings& settings,
                                    const Site&) { return restorePlan(settings, before->site.settings()); }});
    }
    return runAgainstUnit(a, output, [&](Session& session) {
        session.start(std::make_unique<ComparisonRead>(session)).whenFinished(&session, [&](const FreshSite& now) {
            QCoreApplication::exit(now ? print(*before, *now, a.out, output) : exitCodeOf(now.error()));
        });
    });
}

}  // namespace

Command compareCommand() {
    const auto a = std::make_shared<CompareArguments>();
    const std::vector<Option> own{
        {"before", &a->before, "BEFORE", Tr::tr("The earlier session or capture"), true},
        {"now", &a->now, "NOW", Tr::tr("A session or a capture, in place of a unit")},
        {"--out", &a->out, "FILE", Tr::tr("Also write the differences as .csv or .xlsx")},
        {"--plan", &a->plan, "", Tr::tr("Show the changes that would bring the earlier settings back")}};
    return {"compare", Tr::tr("Show what has changed at a site since an earlier session"), own + a->writeOptions(),
            [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
