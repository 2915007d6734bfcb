#pragma once

#include <QPointF>

#include "core/site/model.h"

namespace fsuscope {

/// One point's readings as a line: it knows where data is missing, and reduces itself to what a screen can show.
class Trace {
public:
    struct Node {
        Instant at = 0;
        double value = 0;
        qint64 message = 0;
        bool breakBefore = false;
        Instant holdsUntil = 0;  ///< Later than `at` where the unit's silence meant "no change".
    };

    /// Readings must come in order of arrival; one that is not later than the last is ignored.
    void append(const Reading& reading, const std::vector<Span>& coverage, bool changesOnly);
    /// The same for many, in order of time, among which may be historic ones. Those are joined at their own pace.
    void append(const std::vector<Reading>& readings, const std::vector<Span>& coverage, bool changesOnly);
    /// For a unit that sends only changes: the last value holds to the end of its stretch of coverage.
    void hold(const std::vector<Span>& coverage);

    const std::vector<Node>& nodes() const { return nodes_; }
    /// The node that gives the value at that instant, unless it falls in a gap.
    const Node* at(Instant instant) const;

    /// Unbroken runs of (instant, value) over the span, with at most four points for each of `columns`.
    std::vector<std::vector<QPointF>> lines(Span span, int columns, bool stepped) const;

private:
    std::vector<Node> nodes_;
    std::pair<qint64, Instant> last_{};
    bool interrupted_ = false;
    bool lastWasHistoric_ = false;
    qint64 historicStep_ = 0;
};

}  // namespace fsuscope
