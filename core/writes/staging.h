#pragma once

#include "core/site/change.h"

namespace fsuscope {

/// The edits that have not been sent yet, with undo. Each remembers what its field held when it was first edited.
class Staging {
public:
    const Plan& plan() const { return plan_; }

    /// One step of undo. An edit back to what the unit has is no edit, and edits of an added item go into it.
    void stage(const Plan& changes);
    /// One step of undo. It drops the edits of the same fields.
    void unstage(const Plan& changes);
    /// Drops the edits that this finished plan has settled, and the history, which no longer fits the unit.
    void settle(const Plan& done);

    bool canUndo() const { return !undo_.empty(); }
    bool canRedo() const { return !redo_.empty(); }
    void undo();
    void redo();

private:
    void remember();
    void stageOne(const Change& change);

    Plan plan_;
    std::vector<Plan> undo_;
    std::vector<Plan> redo_;
};

}  // namespace fsuscope
