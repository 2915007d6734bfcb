#pragma once

#include "core/analysis/incidents/history.h"

/// Evidence that incidents of several kinds rest on.
namespace fsuscope::incidents {

/// A unit that starts may answer polls for this long before it logs in.
inline constexpr qint64 kComebackMs = 180'000;
/// Indexes into a Load.
enum Gauge : size_t { Cpu, Memory, Disk };

/// A steady rise in the memory in use.
struct Climb {
    LoadReading from{};
    LoadReading to{};

    Clue clue() const;
};

/// The one that ends with the last of these readings, if that is high.
std::optional<Climb> climbAtEnd(std::span<const LoadReading> readings);

struct RestartSigns {
    Instant since = 0;  ///< It went down after this.
    std::optional<Mark> command{};
    bool refused = false;
    bool dropped = false;  ///< It reset or closed connections.
    std::optional<Clue> memoryFell{};

    bool any() const { return command || refused || dropped || memoryFell; }
};

/// Whether the unit had restarted when it sent this, one of its own logins.
RestartSigns signsBefore(const History& unit, const Login& login);

Clue clueOf(const Login& login);
Clue clueOfReboot(const Mark& command);
bool hasFault(std::span<const Failure> failures, bool byUnit, std::initializer_list<Fault> faults);

}  // namespace fsuscope::incidents
