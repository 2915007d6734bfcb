#include "app/cli/write_switches.h"

#include "app/cli/records.h"
#include "app/cli/unit_arguments.h"
#include "core/base/findings/door.h"
#include "core/base/findings/frames.h"
#include "core/base/findings/line.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/protocol/dictionaries.h"
#include "core/roles/bus/findings.h"
#include "core/writes/plan.h"

namespace fsuscope::cli {
namespace {

bool unconfirmed(const Write& write) {
    return write.problem && write.problem->id == finding::kWriteUnconfirmed;
}

bool badInput(const Write& write) {
    return write.problem && write.problem->id.topic() == Topic::Change;
}

/// The plan to print, with the write's problem noted on each change that it blocked.
Plan shownPlan(const Write& write) {
    Plan plan = badInput(write) ? Plan() : write.plan;
    for (Change& change : plan) {
        if (change.state != ChangeState::Planned || !write.problem || unconfirmed(write)) continue;
        change.leaveOut(ChangeState::Refused, *write.problem);
    }
    return plan;
}

}  // namespace

Option WriteSwitches::confirmOption() {
    return {"--confirm-risky", &confirmRisky, "", Tr::tr("The second confirmation, for changes that draw a warning")};
}

int refuseWithoutWrite() {
    return Output::fail(BadUsage, Tr::tr("Nothing was written. To send this, add --write."));
}

int concludeWrite(const Write& ended, Output& output) {
    if (unconfirmed(ended))
        return Output::fail(Refused, Tr::tr("Nothing was written: the warnings need a second confirmation. If they are "
                                            "as you mean, add --confirm-risky."));
    if (ended.problem) output.finding(*ended.problem);
    if (ended.drifted && !ended.problem)
        return Output::fail(Refused, Tr::tr("The unit changed meanwhile, so nothing was written."));
    if (countIn(ended.plan, ChangeState::Unknown) > 0) return NoAnswer;
    if (badInput(ended) && ended.hasPlanned()) return BadUsage;
    if (!ended.problem)
        return countIn(ended.plan, ChangeState::Refused) + countIn(ended.plan, ChangeState::Mismatch) ? Refused : Done;
    const bool silence = ended.problem->id.isAnyOf(
        {finding::kPortNoPeer, finding::kDoorNoReply, finding::kLineNotHeard, finding::kBusNoReply});
    return silence ? NoAnswer : exitCodeOf({.problem = ended.problem});
}

void printChanges(const Plan& plan, const Output& output) {
    Site site;
    useBuiltInNames(site);
    for (const Change& change : plan) {
        const QString values =
            change.after.isEmpty() ? QString() : (change.before ? *change.before + " → " : QString()) + change.after;
        output.result(changeRecord(site, change),
                      QStringList{stateLabel(change.state), change.key.device, subjectLabel(change.subject),
                                  change.key.signal, values, change.notesText()}
                          .join("  ")
                          .simplified());
    }
}

void runWrite(Session& session, const Write& write, const WriteSwitches& switches, Output& output,
              std::function<void(int)> done, std::function<void()> more) {
    const WriteDone end = [=, &output](const Write& ended) {
        printChanges(shownPlan(ended), output);
        if (more) more();
        for (const Change& change : ended.plan) {
            for (const Finding& each : change.allNotes()) {
                if (each.severity() == Severity::Error && each.id.topic() != Topic::Change) output.finding(each);
            }
        }
        if (ended.plan.empty()) Output::say(Tr::tr("There is nothing to change."));
        done(switches.write || ended.problem || ended.plan.empty() ? concludeWrite(ended, output)
                                                                   : refuseWithoutWrite());
    };
    switches.write ? session.writes().run(write, {switches.consent()}, end) : session.writes().review(write, end);
}

}  // namespace fsuscope::cli
