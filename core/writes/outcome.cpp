#include "core/writes/outcome.h"

#include "core/base/findings/writes.h"

namespace fsuscope {

ReadBack ReadBack::of(const Change& change, const std::optional<QString>& now,
                      const std::function<bool(const QString&, const QString&)>& same) {
    if (!now) return {Failed};
    if (same(*now, change.after)) return {AsWritten};
    return {!change.before || same(*now, *change.before) ? AsBefore : Otherwise,
            makeFinding(finding::kChangeReads, {*now})};
}

ChangeState stateAfter(Answer::Kind answer, ReadBack::Kind back) {
    using enum ChangeState;
    if (answer == Answer::NotSent) return Refused;
    if (back == ReadBack::AsWritten) return Verified;
    // A request whose answer was lost may still be on its way.
    if (answer == Answer::Unclear) return Unknown;
    if (answer == Answer::Refused) return back == ReadBack::Otherwise ? Mismatch : Refused;
    return back == ReadBack::Impossible ? Accepted : back == ReadBack::Failed ? Unknown : Mismatch;
}

}  // namespace fsuscope
