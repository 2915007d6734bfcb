#include "core/writes/write_pipeline.h"

#include <algorithm>

#include "core/base/findings/http.h"
#include "core/base/findings/writes.h"
#include "core/writes/findings.h"

namespace fsuscope {
namespace {

Write withIdentity(Write write, const IdentityCheck& identity) {
    if (!write.problem) write.problem = identity.problem;
    for (Change& change : write.plan) {
        std::erase_if(change.risks, [](const Finding& each) { return each.id == finding::kChangeUnidentified; });
        if (change.state == ChangeState::Planned && !identity.confirmed)
            note(change.risks, finding::kChangeUnidentified);
    }
    return write;
}

/// A reading may have moved since the review, so that a harmless threshold now raises an alarm.
bool warnsOfMore(const Write& now, const Findings& reviewed) {
    return std::ranges::any_of(now.warnings(), [&](const Finding& each) { return !findFinding(reviewed, each.id); });
}

Write asOvertaken(Write write) {
    write.drifted = true;
    for (Change& change : write.plan) {
        if (change.state == ChangeState::Planned) note(change.notes, finding::kChangeOvertaken);
    }
    return write;
}

}  // namespace

void WritePipeline::add(Writer& writer, std::initializer_list<Subject> subjects) {
    for (const Subject subject : subjects) writers_[subject] = &writer;
}

void WritePipeline::review(Write write, WriteDone done) {
    write.problem.reset();
    write.drifted = false;
    if (!write.hasPlanned()) return done(std::move(write));
    // The session has no link to that kind of device.
    if (!writers_.contains(write.plan.front().subject))
        return done(withIdentity(std::move(write), {makeFinding(finding::kLinkNoUnit)}));
    Writer& writer = writerOf(write);
    write.othersWrites = writer.othersWrites(write.plan);
    writer.identify(write, [&writer, write, done = std::move(done)](const IdentityCheck& first) mutable {
        if (first.problem) return done(withIdentity(std::move(write), first));
        write.destination = writer.destination();
        writer.inspect(std::move(write), [&writer, first, done](const Write& inspected) {
            if (first.confirmed || inspected.problem) return done(withIdentity(inspected, {}));
            // The reads may have shown which of the device's replies name it.
            writer.identify(inspected, [=](const IdentityCheck& second) { done(withIdentity(inspected, second)); });
        });
    });
}

std::optional<Finding> WritePipeline::objectionTo(const Write& reviewed, const WriteOptions& options) const {
    if (reviewed.problem) return reviewed.problem;
    if (!options.passesLock && !lock_.isOpen())
        return makeFinding(finding::kWriteLocked, {subjectLabel(reviewed.plan.front().subject)});
    if (options.consent == Consent::First && reviewed.risky()) return makeFinding(finding::kWriteUnconfirmed);
    if (options.consent == Consent::Standing && findFinding(reviewed.warnings(), finding::kChangeUnidentified))
        return makeFinding(finding::kWriteUnidentified);
    if (!writers_.contains(reviewed.plan.front().subject)) return makeFinding(finding::kLinkNoUnit);
    if (writerOf(reviewed).destination() != reviewed.destination) return makeFinding(finding::kWriteMoved);
    return std::nullopt;
}

void WritePipeline::apply(Write reviewed, WriteOptions options, WriteDone done) {
    if (!reviewed.hasPlanned()) return done(std::move(reviewed));
    reviewed.problem = objectionTo(reviewed, options);
    reviewed.drifted = false;
    if (reviewed.problem) return done(std::move(reviewed));
    Writer& writer = writerOf(reviewed);
    const Findings warned = reviewed.warnings();
    writer.prepare(std::move(reviewed), options, [=, this, &writer, done = std::move(done)](Write ready) {
        if (!ready.problem && writer.othersWrites(ready.plan) != ready.othersWrites)
            return review(std::move(ready), [done](Write afresh) { done(asOvertaken(std::move(afresh))); });
        ready.drifted = ready.drifted || (options.consent != Consent::Standing && warnsOfMore(ready, warned));
        ready = withIdentity(std::move(ready), {.confirmed = !findFinding(warned, finding::kChangeUnidentified)});
        if (ready.problem || ready.drifted || ready.plan.empty()) return done(std::move(ready));
        carryOut(std::move(ready), options, done);
    });
}

void WritePipeline::carryOut(Write write, const WriteOptions& options, const WriteDone& done) {
    Writer& writer = writerOf(write);
    recorder_.numberPlan(write.plan);
    const auto run = std::make_shared<WriteRun>(std::move(write), options, writer, recorder_, lock_);
    run->journal(run->all());
    const Next finish = [run, done] {
        run->finish();
        done(*run);
    };
    run->hasPlanned() ? writer.carryOut(run, finish) : finish();
}

void WritePipeline::run(Write write, WriteOptions options, WriteDone done) {
    options.atOnce = true;
    review(std::move(write), [this, options, done = std::move(done)](Write reviewed) {
        reviewed.drifted ? done(std::move(reviewed)) : apply(std::move(reviewed), options, done);
    });
}

}  // namespace fsuscope
