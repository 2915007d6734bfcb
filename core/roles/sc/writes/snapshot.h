#pragma once

#include "core/roles/sc/settings_reader.h"
#include "core/writes/writer.h"

namespace fsuscope {

/// Before the session's first write: keeps the thresholds, rules and devices. What comes short is read once more, and
/// if it is short again, left out with a finding. `signalCounts` are what each device had when it was last read: one
/// that has fewer now is believed when a second read agrees.
void takeSnapshot(SettingsReader& reader, const UnitTracker& tracker, Recorder& recorder,
                  QHash<QString, size_t> signalCounts, Next next);

}  // namespace fsuscope
