#pragma once

#include "core/scdb/connection.h"
#include "core/site/dictionary.h"
#include "core/site/settings.h"

namespace fsuscope::scdb {

/// The rows of the five M_ tables.
using Configuration = std::map<Table, std::vector<Row>>;

struct SiteSource {
    QString sc{};
    Settings settings{};  ///< Each device has its site and its room.
    const Dictionary* dictionary = nullptr;
    bool chinese = true;
};

Configuration configurationOf(const SiteSource& source);

/// Updates the tables to match, and lists the changes in NodeModify. A signal that is there keeps its storage rule,
/// which is the upper SC's to change.
Result<> writeConfiguration(Connection& database, const Configuration& wanted, WallTime now);

/// Carries out the rows of NodeUpdate, and deletes them. Gives a sentence for each.
Result<QStringList> takeUpdates(Connection& database, const QString& sc, WallTime now);

}  // namespace fsuscope::scdb
