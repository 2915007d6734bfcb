#include "core/store/note_table.h"

namespace fsuscope::store {

void writeNotes(Database& database, const std::vector<Note>& notes) {
    for (const Note& each : notes) {
        const NoteTarget& on = each.on;
        each.isEmpty() ? database.run("DELETE FROM notes WHERE message = ? AND incident = ?", on.message, on.incident)
                       : database.run("INSERT OR REPLACE INTO notes VALUES (?, ?, ?, ?, ?, ?)", on.message, on.unit,
                                      on.incident, each.text, each.bookmark, each.at);
    }
}

std::vector<Note> readNotes(Database& database) {
    std::vector<Note> notes;
    for (Query row = database.query("SELECT * FROM notes ORDER BY message, unit, incident"); row.next();)
        notes.push_back({{row.integer(0), row.text(1), row.text(2)}, row.text(3), row.integer(4) != 0, row.integer(5)});
    return notes;
}

}  // namespace fsuscope::store
