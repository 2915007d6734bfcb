#include "app/cli/plan_run.h"

#include <algorithm>

#include "app/cli/records.h"
#include "core/base/tr.h"
#include "core/station/hand_back.h"
#include "core/writes/plan.h"
#include "core/writes/risks.h"

namespace fsuscope::cli {
namespace {

void print(const Plan& plan, const Site& site, const Output& output) {
    std::vector<sheet::Row> table;
    for (const Change& change : plan) {
        if (output.json()) Output::line(changeRecord(site, change));
        table.push_back({stateLabel(change.state), change.key.toString(),
                         change.key.signal.isEmpty() ? QString() : site.pointName(change.key),
                         rows::describeField(change), change.before.value_or("?") + " → " + change.after,
                         rows::notesOf(change)});
    }
    if (!output.json() && !plan.empty()) {
        Output::table(
            {Tr::tr("State"), Tr::tr("ID"), Tr::tr("Point"), Tr::tr("Field"), Tr::tr("Old → new"), Tr::tr("Notes")},
            table);
    }
}

/// For a script, whose user does not see the table.
void warnOf(const Plan& plan, const Output& output) {
    for (const Change& change : output.json() ? plan : Plan()) {
        for (const Finding& finding : change.notes) {
            if (change.state != ChangeState::Planned || finding.severity() == Severity::Info) continue;
            Output::line(findingRecord(finding)
                             .text("device", change.key.device)
                             .text("signal", change.key.signal)
                             .text("number", change.key.number));
            Output::say((change.key.toString() + "  " + finding.text()).trimmed());
        }
    }
}

int exitCodeOf(const PlanResult& result) {
    if (countIn(result.plan, ChangeState::Unknown) > 0) return NoAnswer;
    if (result.problem) return cli::exitCodeOf({.problem = result.problem});
    return countIn(result.plan, ChangeState::Refused) + countIn(result.plan, ChangeState::Mismatch) > 0 ? Refused
                                                                                                        : Done;
}

class PlanRun {
public:
    PlanRun(const WriteArguments& arguments, Output& output, const PlanMaker& maker, MiniSc& sc, const Site& site)
        : arguments_(arguments), output_(output), maker_(maker), sc_(sc), site_(site) {}

    void start() {
        if (maker_.prepare) maker_.prepare(sc_);
        const auto reads = maker_.reads ? maker_.reads(*sc_.status().manner.dialect) : std::vector<Subject>();
        sc_.desk().read(reads, sc_.profile().devices, [this, reads](const Fresh& fresh) {
            if (fresh.failed) return QCoreApplication::exit(cli::exitCodeOf(*fresh.failed));
            if (!reads.empty() && fresh.settings.empty())
                return end(Refused, Tr::tr("The unit answered, but gave nothing."));
            const auto plan = maker_.make(*sc_.status().manner.dialect, fresh.settings, site_);
            if (plan) return sc_.desk().review(*plan, [this](PlanResult result) { reviewed(std::move(result)); });
            for (const QString& line : plan.error().split('\n')) Output::say(line);
            end(BadUsage, Tr::tr("Nothing was written."));
        });
    }

private:
    static void end(int code, const QString& words) { QCoreApplication::exit(Output::fail(code, words)); }

    void reviewed(PlanResult result) {
        if (result.problem) {
            output_.finding(*result.problem);
            return end(result.problem->id.startsWith("change.") ? BadUsage : exitCodeOf(result),
                       Tr::tr("Nothing was written."));
        }
        const qsizetype risky = noteRisks(result.plan, site_, result.ourAddress);
        const qsizetype planned = countIn(result.plan, ChangeState::Planned);
        warnOf(result.plan, output_);
        const bool heldBack = (risky > 0 || result.drifted) && !arguments_.confirmRisky;
        if (planned > 0 && arguments_.write && !heldBack) return send(result.plan);
        print(result.plan, site_, output_);
        if (planned == 0) return end(Done, Tr::tr("There is nothing to change."));
        if (arguments_.write)
            return end(Refused, Tr::tr("Nothing was written: the warnings need a second confirmation. If they are as "
                                       "you mean, add --confirm-risky."));
        end(maker_.needsWrite ? BadUsage : Done, Tr::tr("Nothing was written. To send this, add --write."));
    }

    void send(const Plan& plan) {
        if (std::ranges::any_of(plan, [](const Change& c) {
                return c.state == ChangeState::Planned && findFinding(c.notes, u"change.irreversible");
            })) {
            Output::say(makeFinding("change.irreversible").text());
        }
        sc_.lock().setOpen(true);
        sc_.desk().apply(plan, maker_.options, [this](const PlanResult& result) {
            warnOf(result.plan, output_);
            print(result.plan, site_, output_);
            if (result.problem) output_.finding(*result.problem);
            for (const QString& line : redirections(site_, sc_.profile().realSc)) Output::say(line);
            if (result.drifted) return end(Refused, Tr::tr("The unit changed meanwhile, so nothing was written."));
            end(exitCodeOf(result), summaryOf(result.plan));
        });
    }

    const WriteArguments& arguments_;
    Output& output_;
    const PlanMaker& maker_;
    MiniSc& sc_;
    const Site& site_;
};

}  // namespace

std::vector<Option> WriteArguments::writeOptions() {
    return std::vector<Option>{{"--write", &write, "", Tr::tr("Allow changes to the unit")},
                               {"--confirm-risky", &confirmRisky, "",
                                Tr::tr("The second confirmation, for changes that draw a warning")}} +
           options();
}

int runPlan(WriteArguments arguments, Output& output, const PlanMaker& maker) {
    if (arguments.write && arguments.session.isEmpty()) arguments.session = journalSession(arguments.profile.unitId);
    std::optional<PlanRun> run;
    return runAgainstUnit(arguments, output, [&](MiniSc& sc, const Site& site) {
        run.emplace(arguments, output, maker, sc, site).start();
    });
}

PlanMaker singleChange(std::function<Result<Change>(const binterface::Dialect&)> make) {
    return {.make = [make = std::move(make)](
                        const binterface::Dialect& dialect, const Settings&,
                        const Site&) { return make(dialect).map([](const Change& change) { return Plan{change}; }); },
            .needsWrite = true};
}

}  // namespace fsuscope::cli
