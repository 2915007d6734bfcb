#include "core/writes/staging.h"

#include <algorithm>

#include "core/base/findings/writes.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

constexpr size_t kMostUndoSteps = 100;

}  // namespace

void Staging::remember() {
    if (undo_.size() == kMostUndoSteps) undo_.erase(undo_.begin());
    undo_.push_back(plan_);
    redo_.clear();
}

void Staging::stage(const Plan& changes) {
    if (changes.empty()) return;
    remember();
    for (const Change& change : changes) {
        if (change.state == ChangeState::Planned) stageOne(change);
    }
}

void Staging::stageOne(const Change& change) {
    const auto sameItem = [&](const Change& other) {
        return other.subject == change.subject && other.key == change.key;
    };
    const auto added =
        std::ranges::find_if(plan_, [&](const Change& other) { return other.adds() && sameItem(other); });
    if (change.removes()) {
        const bool neverSent = added != plan_.end();
        std::erase_if(plan_, [&](const Change& other) { return other.key == change.key; });
        if (!neverSent) plan_.push_back(change);
    } else if (added != plan_.end() && !change.adds()) {
        added->item.set(change.role, change.after);
    } else if (const auto known =
                   std::ranges::find_if(plan_, [&](const Change& other) { return other.sameField(change); });
               known != plan_.end()) {
        known->after = change.after;
        if (known->before && sameValue(change.role, *known->before, change.after)) plan_.erase(known);
    } else if (!change.before || !sameValue(change.role, *change.before, change.after)) {
        plan_.push_back(change);
    }
}

void Staging::unstage(const Plan& changes) {
    const auto listed = [&](const Change& staged) {
        return std::ranges::any_of(changes, [&](const Change& c) {
            return c.sameField(staged) || (c.subject == Subject::Device && c.addsOrRemoves() &&
                                           c.key.device == staged.key.device && staged.adds());
        });
    };
    if (std::ranges::none_of(plan_, listed)) return;
    remember();
    std::erase_if(plan_, listed);
}

void Staging::settle(const Plan& done) {
    const size_t dropped = std::erase_if(plan_, [&](const Change& staged) {
        return std::ranges::any_of(done, [&](const Change& c) {
            return c.sameField(staged) && c.after == staged.after && c.state != ChangeState::Planned &&
                   !findFinding(c.notes, finding::kChangeNotSent);
        });
    });
    if (dropped == 0) return;
    undo_.clear();
    redo_.clear();
}

void Staging::undo() {
    if (undo_.empty()) return;
    redo_.push_back(std::exchange(plan_, std::move(undo_.back())));
    undo_.pop_back();
}

void Staging::redo() {
    if (redo_.empty()) return;
    undo_.push_back(std::exchange(plan_, std::move(redo_.back())));
    redo_.pop_back();
}

}  // namespace fsuscope
