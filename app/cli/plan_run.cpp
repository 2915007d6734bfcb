#include "app/cli/plan_run.h"

#include <algorithm>

#include "app/cli/records.h"
#include "core/analysis/conventions.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/commission/hand_back.h"
#include "core/roles/sc/sc_role.h"
#include "core/writes/plan.h"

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

/// Prints the plan's warnings in JSON mode, where the user does not see the table.
void warnOf(const Plan& plan, const Site& site, const Output& output) {
    for (const Change& change : output.json() ? plan : Plan()) {
        for (const Finding& finding : change.allNotes()) {
            if (change.state != ChangeState::Planned || finding.severity() == Severity::Info) continue;
            const QString name = change.key.device.isEmpty() ? QString() : commission::pointLabel(site, change.key);
            Output::line(findingRecord(finding)
                             .text("device", change.key.device)
                             .text("signal", change.key.signal)
                             .text("number", change.key.number)
                             .text("name", name));
            Output::say((name + "  " + change.key.toString() + "  " + finding.text()).trimmed());
        }
    }
}

class PlanRun {
public:
    PlanRun(const WriteArguments& arguments, Output& output, const PlanMaker& maker, Session& session, const Site& site)
        : arguments_(arguments), output_(output), maker_(maker), session_(session), site_(site) {}

    void start() {
        if (maker_.prepare) maker_.prepare(session_);
        if (!maker_.wantsNames || !maker_.wantsNames(*dialectOf(session_))) return readAndPlan();
        scOf(session_).settings().read({Subject::Device}, scOf(session_).profile().devices,
                                       [this](const Fresh&) { readAndPlan(); });
    }

private:
    void readAndPlan() {
        const auto reads = maker_.reads ? maker_.reads(*dialectOf(session_)) : std::vector<Subject>();
        scOf(session_).settings().read(reads, scOf(session_).profile().devices, [this, reads](const Fresh& fresh) {
            if (fresh.failed) return QCoreApplication::exit(cli::exitCodeOf(*fresh.failed));
            if (!reads.empty() && fresh.settings.empty())
                return end(Refused, Tr::tr("The unit answered, but gave nothing."));
            const auto plan = maker_.make(*dialectOf(session_), fresh.settings, site_);
            if (plan && std::ranges::any_of(*plan, lacksLimits)) {
                // Only its readings tell a point with no limits from one that is not there.
                return scOf(session_).settings().read(
                    {Subject::Control}, scOf(session_).profile().devices,
                    [this, fresh](const Fresh&) { review(maker_.make(*dialectOf(session_), fresh.settings, site_)); });
            }
            review(plan);
        });
    }

    static bool lacksLimits(const Change& change) {
        return change.subject == Subject::Threshold && findFinding(change.notes, finding::kChangeSiteLacks);
    }

    void review(const Result<Plan>& plan) {
        if (plan) return session_.writes().review({*plan}, std::bind_front(&PlanRun::reviewed, this));
        for (const QString& line : plan.error().split('\n')) Output::say(line);
        end(BadUsage, Tr::tr("Nothing was written."));
    }

    static void end(int code, const QString& words) { QCoreApplication::exit(Output::fail(code, words)); }

    void reviewed(const Write& write) {
        if (write.problem) return end(concludeWrite(write, output_), Tr::tr("Nothing was written."));
        warnOf(write.plan, site_, output_);
        if (write.hasPlanned() && arguments_.write) return send(write);
        print(write.plan, site_, output_);
        if (!write.hasPlanned()) return end(Done, Tr::tr("There is nothing to change."));
        end(maker_.needsWrite ? BadUsage : Done, Tr::tr("Nothing was written. To send this, add --write."));
    }

    void send(const Write& write) {
        if (std::ranges::any_of(write.plan, [](const Change& c) {
                return c.state == ChangeState::Planned && findFinding(c.risks, finding::kChangeIrreversible);
            })) {
            Output::say(makeFinding(finding::kChangeIrreversible).text());
        }
        session_.lock().setOpen(true);
        WriteOptions options = maker_.options;
        options.consent = arguments_.consent();
        session_.writes().apply(write, options, [this](const Write& ended) {
            if (ended.drifted) warnOf(ended.plan, site_, output_);
            print(ended.plan, site_, output_);
            for (const QString& line : redirections(site_, scOf(session_).profile().realSc)) Output::say(line);
            const int code = concludeWrite(ended, output_);
            ended.hasPlanned() ? QCoreApplication::exit(code) : end(code, summaryOf(ended.plan));
        });
    }

    const WriteArguments& arguments_;
    Output& output_;
    const PlanMaker& maker_;
    Session& session_;
    const Site& site_;
};

}  // namespace

std::vector<Option> WriteArguments::writeOptions() {
    return std::vector<Option>{{"--write", &write, "", Tr::tr("Allow changes to the unit")}, confirmOption()} +
           options();
}

int runPlan(WriteArguments arguments, Output& output, const PlanMaker& maker) {
    if (arguments.write && arguments.session.isEmpty()) arguments.session = journalSession(arguments.profile.unitId);
    std::optional<PlanRun> run;
    return runAgainstUnit(arguments, output, [&](Session& session) {
        const Site& site = session.site();
        run.emplace(arguments, output, maker, session, site).start();
    });
}

PlanMaker singleChange(std::function<Result<Change>(const binterface::Dialect&)> make) {
    return {.make = [make = std::move(make)](
                        const binterface::Dialect& dialect, const Settings&,
                        const Site&) { return make(dialect).map([](const Change& change) { return Plan{change}; }); },
            .needsWrite = true};
}

}  // namespace fsuscope::cli
