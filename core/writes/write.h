#pragma once

#include <any>

#include "core/site/change.h"

namespace fsuscope {

/// One write to any kind of device: as it was asked for, then as it was reviewed, then with what came of it.
struct Write {
    Plan plan{};
    /// What its protocol needs besides the plan, such as a door frame's bytes.
    std::any order{};
    /// Why the plan, or the rest of it, was not sent.
    std::optional<Finding> problem{};
    /// The device is no longer as the plan had it, and nothing was sent. The plan is brought up to date, for review.
    bool drifted = false;
    /// Where the review found the device. It is sent nowhere else.
    QString destination{};
    /// Writer::othersWrites() when the review began.
    int othersWrites = 0;

    bool hasPlanned() const;
    /// The planned changes' warnings, each once.
    Findings warnings() const;
    /// Whether it takes the second confirmation: a warning says more than the user did in asking for it.
    bool risky() const;
};

using WriteDone = std::function<void(Write)>;

enum class Consent {
    First,
    Second,    ///< The user has confirmed the review's warnings too.
    Standing,  ///< Given beforehand, in the profile or for the write checks. It never covers an unidentified device.
};

struct WriteOptions {
    Consent consent = Consent::First;
    bool passesLock = false;     ///< The profile allows it, or it puts back what a write check changed.
    bool atOnce = false;         ///< It is applied straight after the review, with no wait for the user.
    int rebootWaitMs = 300'000;  ///< 0 does not watch the unit return.
};

inline Consent consentOf(bool confirmedWarnings) {
    return confirmedWarnings ? Consent::Second : Consent::First;
}

}  // namespace fsuscope
