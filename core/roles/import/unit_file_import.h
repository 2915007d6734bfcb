#pragma once

#include "core/protocol/unitfiles/unit_file.h"
#include "core/session/session.h"

/// Adds to a session what a unit's file has and the session lacks: devices, samples or alarms. Another unit's file is
/// refused, and a session that has no unit yet takes the file's.
namespace fsuscope {

struct Imported {
    qint64 added = 0;
    qint64 known = 0;  ///< Items that the session already had.

    QString text() const;
};

/// Into a session that is open. The comparison with what it has stored runs on another thread.
void importUnitFile(Session& session, unitfiles::UnitFile file, std::function<void(Result<Imported>)> done);

/// Into a session file that nobody is recording into. A new one is made with `zone`, or else UTC+8, and keeps `names`.
Result<Imported> importUnitFile(const QString& sessionFile, unitfiles::UnitFile file, const std::optional<Zone>& zone,
                                const QJsonObject& names);

}  // namespace fsuscope
