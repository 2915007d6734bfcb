#include "core/writes/write.h"

#include <QSet>
#include <algorithm>

#include "core/base/findings/c_interface.h"
#include "core/base/findings/door.h"
#include "core/base/findings/writes.h"

namespace fsuscope {
namespace {

/// These warnings only describe the action that the user asked for, so they need no second confirmation.
bool restatesTheRequest(const Finding& warning) {
    return warning.id.isAnyOf({finding::kChangeAdmitsAll, finding::kCintChangesPassword, finding::kCintSetsClock,
                               finding::kCintRewritesAlarms, finding::kDoorUncheckedBytes});
}

}  // namespace

bool Write::hasPlanned() const {
    return std::ranges::count(plan, ChangeState::Planned, &Change::state) > 0;
}

Findings Write::warnings() const {
    Findings all;
    QSet<QString> seen;
    for (const Change& change : plan) {
        for (const Finding& each : change.allNotes()) {
            const QString words = each.id.name() + each.arguments.join('\n');
            if (change.state != ChangeState::Planned || each.severity() == Severity::Info || seen.contains(words))
                continue;
            seen << words;
            all.push_back(each);
        }
    }
    return all;
}

bool Write::risky() const {
    return drifted || !std::ranges::all_of(warnings(), restatesTheRequest);
}

}  // namespace fsuscope
