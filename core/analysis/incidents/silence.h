#pragma once

#include "core/analysis/incidents/history.h"

namespace fsuscope::incidents {

/// A stretch without contact that the unit's own rhythm does not explain.
struct Silence {
    const History* unit = nullptr;
    std::optional<Mark> before{};
    std::optional<Mark> after{};
    Span span{};  ///< From its first failed call, or else its last contact, to its next or the end of the recording.
    std::span<const Failure> failures{};
    const Login* login = nullptr;  ///< With which it came back.
    bool reportsStopped = false;   ///< It had been reporting regularly of its own accord.

    /// Without this, the SC may merely have stopped polling.
    bool showsOutage() const { return !failures.empty() || login || reportsStopped; }
};

std::vector<Silence> silencesOf(const History& unit, Span recording);

/// Silences of most units at once, with no other unit heard meanwhile.
struct SharedSilence {
    Span span{};
    std::vector<Silence> silences{};
};

/// Moves those that were shared out of `silences`.
std::vector<SharedSilence> takeShared(std::vector<Silence>& silences, const Recording& recording);

}  // namespace fsuscope::incidents
