#pragma once

#include <QString>

namespace fsuscope::test {

inline constexpr char kSickUnit[] = "44032026000017";
inline constexpr char kCutOffUnit[] = "44032026000006";
inline constexpr char kSlowUnit[] = "44032026000009";

/// Writes a packet capture of a night with tests/support/night.py, and gives its path. Those three units have their
/// incidents in it, if it is long and large enough to hold them.
QString writeNight(const QString& path, double hours = 6, int units = 24, int heartbeat = 600);

}  // namespace fsuscope::test
