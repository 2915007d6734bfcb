#pragma once

#include "core/conversation/entry.h"
#include "core/protocol/unitfiles/unit_file.h"

namespace fsuscope {

/// What one of a unit's files adds to a session.
struct UnitFileEntry {
    Entry entry{};
    QString unitId{};      ///< Where the file's name gives it.
    qint64 items = 0;      ///< All the devices, samples and alarm events in the file.
    qint64 newAlarms = 0;  ///< The entry has every event, including those that the site knows.

    qint64 added() const { return std::ssize(entry.update.devices) + std::ssize(entry.update.history) + newAlarms; }
};

/// Fails where the file and the unit both have an ID, and they differ.
Result<> checkSameUnit(const unitfiles::UnitFile& file, const UnitInfo& unit);

/// Puts the file's times on our clock, and leaves out the devices that `site` has: what the unit has told us itself is
/// never replaced. A site holds no past samples, so the caller drops those that the session has stored.
Result<UnitFileEntry> entryOfUnitFile(unitfiles::UnitFile file, const Site& site, const UnitInfo& unit);

}  // namespace fsuscope
