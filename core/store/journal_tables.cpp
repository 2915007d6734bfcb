#include "core/store/journal_tables.h"

namespace fsuscope::store {

void writeJournal(Database& database, const SiteUpdate& update) {
    if (const auto& snapshot = update.snapshot) {
        database.run("INSERT INTO snapshots VALUES (NULL, ?, ?, ?)", snapshot->at, snapshot->unitId,
                     snapshot->settings.toJson());
    }
    for (const Change& c : update.changes) {
        QJsonArray notes;
        for (const Finding& finding : c.allNotes())
            notes.append(QJsonArray::fromStringList(QStringList{finding.id.name()} + finding.arguments));
        database.run("INSERT OR REPLACE INTO changes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", c.id, c.plan,
                     c.at, c.message, c.subject, c.key.device, c.key.signal, c.key.number, roleName(c.role), c.before,
                     c.after, c.item.toJson(), c.state, notes);
    }
}

void readJournal(Database& database, SiteUpdate& site) {
    if (Query row = database.query("SELECT at, unit, json FROM snapshots ORDER BY id LIMIT 1"); row.next()) {
        site.snapshot = Snapshot{row.integer(0), row.text(1), Settings::fromJson(row.json(2).toObject())};
    }
    for (Query row = database.query("SELECT * FROM changes ORDER BY id"); row.next();) {
        Change change{.subject = static_cast<Subject>(row.integer(4)),
                      .key = {row.text(5), row.text(6), row.text(7)},
                      .role = roleFromName(row.text(8)),
                      .before = row.isNull(9) ? std::nullopt : std::optional(row.text(9)),
                      .after = row.text(10),
                      .item = Fields::fromJson(row.json(11).toArray()),
                      .state = static_cast<ChangeState>(row.integer(12)),
                      .id = row.integer(0),
                      .plan = row.integer(1),
                      .at = row.integer(2),
                      .message = row.integer(3)};
        for (const QJsonValue each : row.json(13).toArray()) {
            const QStringList words = each.toVariant().toStringList();
            change.notes.push_back({FindingId::named(words.value(0)), words.mid(1)});
        }
        site.changes.push_back(std::move(change));
    }
}

}  // namespace fsuscope::store
