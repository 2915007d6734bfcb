#include "core/store/finding_groups_table.h"

namespace fsuscope::store {

void groupMoreFindings(Database& database, FindingGroups& groups) {
    for (Query row = database.query(
             "SELECT findings.id, kind, arguments, count, message, device, findings.at, ifnull(timing, 0) FROM "
             "findings "
             "LEFT JOIN messages ON messages.id = message WHERE findings.id > ? ORDER BY findings.id LIMIT 20000",
             groups.lastRow);
         row.next();) {
        groups.lastRow = row.integer(0);
        const bool dated = row.integer(6) != 0 && static_cast<Timing>(row.integer(7)) == Timing::Exact;
        groups.add({.id = FindingId::named(row.text(1)),
                    .arguments = row.json(2).toVariant().toStringList(),
                    .count = static_cast<int>(row.integer(3)),
                    .message = row.integer(4)},
                   row.text(5), dated ? std::optional(row.integer(6)) : std::nullopt);
    }
}

}  // namespace fsuscope::store
