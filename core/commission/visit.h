#pragma once

#include "core/analysis/check.h"
#include "core/analysis/evidence.h"
#include "core/analysis/walk_test.h"
#include "core/commission/whereabouts.h"

namespace fsuscope::commission {

/// One step of a visit to a site, in the current language.
struct VisitStep {
    enum class Kind { Connect, PointList, Thresholds, Checks, WalkTest, Report, HandBack };
    enum class State { ToDo, Failed, Done, NotNeeded };

    Kind kind = Kind::Connect;
    State state = State::ToDo;
    QString text{};  ///< What shows that it is done, or what is left of it.

    bool isLeft() const { return state == State::ToDo || state == State::Failed; }
    /// Scripts rely on these two.
    QString id() const;
    QString stateName() const;
    QString title() const;
    QString stateLabel() const;
};

/// Every step, in the order of `Kind`.
using VisitSteps = std::vector<VisitStep>;

/// The steps follow from the session alone. `checks` and `walk` are the session's own.
Result<VisitSteps> visitSteps(SessionReader& session, const Evidence& evidence, const Checks& checks,
                              const WalkTest& walk);
/// Names the steps that are left, or says that there are none.
QString whatIsLeft(const VisitSteps& steps);

/// What a session keeps once a report has been saved from it. It stops counting when the results change.
Result<Attachment> reportMark(SessionReader& session, const QString& reportFile, Instant now);
/// That the unit reports to the real SC again: on the engineer's word, unless it was `seen` to leave.
Attachment handBackMark(Instant now, const Whereabouts& seen = {});

}  // namespace fsuscope::commission
