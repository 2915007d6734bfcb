#pragma once

#include "core/scdb/connection.h"
#include "core/site/site.h"

namespace fsuscope::scdb {

/// Where the database does not say what the unit does.
struct Gap {
    enum class Kind { Site, Device, Point, Threshold, Level, Alarm };
    enum class State { Missing, Differs, Extra };

    Kind kind{};
    State state{};
    PointKey key{};
    QString name{};
    sheet::Cell atUnit{};
    sheet::Cell inDatabase{};

    // The names are for scripts.
    QString kindName() const;
    QString kindLabel() const;
    QString stateName() const;
    QString stateLabel() const;
};

struct Arrival {
    QString site{};
    std::vector<Gap> gaps{};
    // How many the unit has, and so were looked for.
    int devices = 0;
    int points = 0;
    int thresholds = 0;
    int alarms = 0;

    QString summary() const;
    static QStringList headers();
    std::vector<sheet::Row> rows() const;
};

/// Looks for all that the unit has in what the database holds for its site. With no `siteId`, it is the one that the
/// unit gives. With `devices`, it looks at no others.
Result<Arrival> checkArrival(Connection& database, const Site& unit, QString siteId = {},
                             const QStringList& devices = {});

}  // namespace fsuscope::scdb
