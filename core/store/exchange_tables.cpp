#include "core/store/exchange_tables.h"

namespace fsuscope::store {

std::vector<qint64> readExchangeIds(Database& database, const QStringList& names, const QString& unit) {
    std::vector<qint64> ids;
    for (Query row = database.query(
             "WITH asked AS (SELECT id FROM messages WHERE instr(?1, ' ' || name || ' ') AND NOT unregistered "
             "AND (?2 = '' OR unit = ?2 OR unit = '')) "
             "SELECT id FROM asked UNION SELECT id FROM messages WHERE request IN asked ORDER BY 1",
             QString(' ' + names.join(' ') + ' '), unit);
         row.next();)
        ids.push_back(row.integer(0));
    return ids;
}

std::vector<FindingId> readFindingIds(Database& database, qint64 message) {
    std::vector<FindingId> ids;
    for (Query row = database.query("SELECT kind FROM findings WHERE message = ?", message); row.next();)
        ids.push_back(FindingId::named(row.text(0)));
    return ids;
}

}  // namespace fsuscope::store
