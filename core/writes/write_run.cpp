#include "core/writes/write_run.h"

#include <algorithm>
#include <numeric>

#include "core/base/findings/writes.h"
#include "core/writes/findings.h"

namespace fsuscope {
namespace {

/// 4.5 §5.5.7, §5.5.9 and §5.5.20 have these sent once more if they fail, and §5.1 a report after UNLOGIN. Nothing
/// else ever is.
int mostSendings(Subject subject) {
    if (subject == Subject::Delivery) return 2;
    return subject == Subject::Threshold || subject == Subject::StorageRule || subject == Subject::Login ? 2 : 1;
}

/// Warnings served the review. The journal keeps only the notes on what happened.
bool staysInJournal(const Finding& note) {
    return note.id == finding::kChangeResent || note.id == finding::kChangeCarriesSetValue ||
           note.id == finding::kChangeUnidentified;
}

}  // namespace

WriteRun::WriteRun(Write write, WriteOptions options, Writer& writer, Recorder& recorder, WriteLock& lock)
    : Write(std::move(write)),
      options_(options),
      writer_(writer),
      recorder_(recorder),
      lock_(lock),
      mayBeUnidentified_(options.consent == Consent::Second && findFinding(warnings(), finding::kChangeUnidentified)),
      timesSent_(plan.size()) {}

WriteRun::Indexes WriteRun::all() const {
    Indexes indexes(plan.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    return indexes;
}

std::optional<Finding> WriteRun::obstacle() {
    if (!options_.passesLock && !lock_.admit())
        return makeFinding(finding::kWriteLocked, {subjectLabel(plan.front().subject)});
    if (writer_.destination() != destination) return makeFinding(finding::kWriteMoved);
    if (writer_.othersWrites(plan) != othersWrites) return makeFinding(finding::kWriteOvertaken);
    return std::nullopt;
}

std::optional<Finding> WriteRun::objectionTo(const IdentityCheck& identity) const {
    if (identity.problem || identity.confirmed || mayBeUnidentified_) return identity.problem;
    return makeFinding(finding::kWriteUnidentified);
}

void WriteRun::send(const Indexes& indexes, Transmit transmit, Next notSent) {
    const auto spent = [this](size_t index) { return timesSent_[index] >= mostSendings(plan[index].subject); };
    if (!problem) problem = std::ranges::any_of(indexes, spent) ? makeFinding(finding::kChangeNotSent) : obstacle();
    if (problem) return notSent();
    writer_.identify(*this, [=, self = shared_from_this(), transmit = std::move(transmit),
                             notSent = std::move(notSent)](const IdentityCheck& identity) {
        self->problem = self->objectionTo(identity);
        self->problem ? notSent() : self->commit(indexes, transmit, notSent);
    });
}

void WriteRun::commit(const Indexes& indexes, const Transmit& transmit, const Next& notSent) {
    std::vector<ChangeState> before;
    for (const size_t index : indexes) before.push_back(std::exchange(plan[index].state, ChangeState::Unknown));
    const auto self = shared_from_this();
    const Left left = [=](const std::optional<Finding>& why, qint64 message) {
        for (size_t i = 0; i < indexes.size(); ++i) {
            Change& change = self->plan[indexes[i]];
            if (why) change.state = before[i];
            if (why) continue;
            change.message = message;
            if (++self->timesSent_[indexes[i]] > 1) note(change.notes, finding::kChangeResent);
        }
        if (!why) return;
        self->problem = why;
        notSent();
    };
    record(indexes, [=](bool saved) {
        const auto why = saved ? self->obstacle()
                               : makeFinding(finding::kWriteUnrecorded, {subjectLabel(self->plan.front().subject)});
        why ? left(why, 0) : transmit(PermitPtr(new WritePermit([self] { return self->obstacle(); })), left);
    });
}

void WriteRun::record(const Indexes& indexes, std::function<void(bool)> saved) {
    Entry entry{.durable = true};
    for (const size_t index : indexes) {
        plan[index].at = now();
        entry.update.changes.emplace_back(plan[index]).secret.clear();
    }
    recorder_.record(std::move(entry), &lock_, std::move(saved));
}

void WriteRun::journal(const Indexes& indexes) {
    record(indexes, {});
}

void WriteRun::conclude(size_t index, ChangeState state) {
    Change& change = plan[index];
    change.state = state;
    change.notes = change.allNotes();
    change.risks.clear();
    std::erase_if(change.notes, std::not_fn(staysInJournal));
}

void WriteRun::judge(size_t index, const Answer& answer, const ReadBack& back) {
    conclude(index, stateAfter(answer.kind, back.kind));
    Change& change = plan[index];
    if (answer.why && change.state != ChangeState::Verified) change.notes.push_back(*answer.why);
    if (back.note && change.state != ChangeState::Refused) {
        change.notes.push_back(*back.note);
    } else if (answer.kind == Answer::Taken && back.kind == ReadBack::Failed) {
        note(change.notes, finding::kChangeNotReadBack);
    }
}

void WriteRun::leaveOut(size_t index, ChangeState state, const Finding& why) {
    plan[index].leaveOut(state, why);
}

void WriteRun::finish() {
    for (const size_t index : all()) {
        if (plan[index].state == ChangeState::Planned)
            leaveOut(index, ChangeState::Refused, makeFinding(finding::kChangeNotSent));
        plan[index].secret.clear();
    }
    order.reset();
    journal(all());
}

}  // namespace fsuscope
