#pragma once

#include "core/site/change.h"

/// The one rule by which a write gets its state.
namespace fsuscope {

/// What a device's reply to a write means.
struct Answer {
    enum Kind {
        NotSent,  ///< It is certain that nothing left.
        Unclear,  ///< None came, or one that may answer something else.
        Refused,
        Taken,
    };

    Kind kind = NotSent;
    std::optional<Finding> why{};
};

/// What the device gave when it was asked afterwards.
struct ReadBack {
    enum Kind {
        Impossible,
        Failed,
        AsWritten,
        AsBefore,
        Otherwise,
    };

    Kind kind = Impossible;
    std::optional<Finding> note{};

    /// `same` compares two values as the field does.
    static ReadBack of(const Change& change, const std::optional<QString>& now,
                       const std::function<bool(const QString&, const QString&)>& same = std::equal_to<>());
};

ChangeState stateAfter(Answer::Kind answer, ReadBack::Kind back);

}  // namespace fsuscope
