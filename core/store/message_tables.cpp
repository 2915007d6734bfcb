#include "core/store/message_tables.h"

#include <array>

#include "core/store/packing.h"

namespace fsuscope::store {
namespace {

const std::string kFindingColumns = "kind, arguments, view, start, length, message, at";

Finding findingFrom(const Query& row) {
    return {.id = FindingId::named(row.text(0)),
            .arguments = row.json(1).toVariant().toStringList(),
            .range = {static_cast<View>(row.integer(2)), row.integer(3), row.integer(4)},
            .count = static_cast<int>(row.integer(7)),
            .message = row.integer(5)};
}

// The bits of the column is_reply. Only a frame has the first, and only a B-interface message the second.
constexpr int kReplyBit = 1;
constexpr int kRelayedBit = 2;

}  // namespace

void writeMessage(Database& database, const StoredMessage& message) {
    const MessageSummary& m = message.summary;
    const int bits = (m.isReply ? kReplyBit : 0) | (m.relayed ? kRelayedBit : 0);
    database.run("INSERT INTO messages VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", m.id, m.at,
                 m.protocol, m.dialect, m.name, m.outgoing, m.peer, m.request, m.roundTripMs, m.result, m.credentials,
                 m.unregistered, m.size, m.worst, m.device, bits, m.timing, m.place, m.assembly, m.unit);
    database.run("INSERT OR IGNORE INTO kinds VALUES (?, ?, ?)", m.device, m.name, m.protocol);
    QJsonArray masked;
    for (const ByteRange& range : message.masked) masked.append(QJsonArray{range.offset, range.length});
    database.run("INSERT INTO wires VALUES (?, ?, ?)", m.id, compress(message.wire), masked);
    writeFindings(database, m.at, message.findings);
}

void writeFindings(Database& database, Instant at, const Findings& findings, const QString& unit) {
    for (const Finding& f : findings) {
        database.run("INSERT INTO findings VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", at, f.message, f.id.name(),
                     QJsonArray::fromStringList(f.arguments), f.range.view, f.range.offset, f.range.length, f.count,
                     unit);
        database.run("UPDATE messages SET worst = ?1 WHERE id = ?2 AND ifnull(worst, -1) < ?1", f.severity(),
                     f.message);
    }
}

std::vector<qint64> readMessageIds(Database& database, const MessageFilter& filter, qint64 after) {
    constexpr std::array kShown = {"1", "worst > 0", "unregistered", "worst > 1", "worst >= 0"};
    constexpr std::array kOrders = {"id",   "outgoing", "name",  "result", "round_trip_ms",
                                    "size", "peer",     "worst", "device"};
    const std::string sql =
        std::string("SELECT id FROM messages WHERE id > ?1 AND ") + kShown.at(static_cast<size_t>(filter.show)) +
        (filter.unit.isEmpty() ? " AND ?7 = ''" : " AND unit = ?7") +
        " AND (?3 = '' OR device = ?3) AND (?4 = '' OR name = ?4) AND (?6 IS NULL OR outgoing = ?6)"
        " AND (?5 = '' OR EXISTS (SELECT 1 FROM findings WHERE message = messages.id AND kind = ?5))"
        " AND (?2 = '' OR instr(lower(name || ' ' || device || ' ' || peer || ' ' || result), lower(?2)) OR EXISTS "
        "(SELECT 1 FROM "
        "findings WHERE message = messages.id AND instr(kind, lower(?2)))) ORDER BY " +
        kOrders.at(static_cast<size_t>(filter.order)) + (filter.descending ? " DESC" : "") + ", id";
    std::vector<qint64> ids;
    for (Query row = database.query(sql, after, filter.text, filter.device, filter.name, filter.finding,
                                    filter.outgoing, filter.unit);
         row.next();)
        ids.push_back(row.integer(0));
    return ids;
}

MessageKinds readMessageKinds(Database& database) {
    const auto distinct = [&](const std::string& column) {
        QStringList all;
        for (Query row = database.query("SELECT DISTINCT " + column + " FROM kinds WHERE " + column +
                                        " != '' ORDER BY 1 LIMIT 1000");
             row.next();)
            all << row.text(0);
        return all;
    };
    return {distinct("device"), distinct("name"), distinct("protocol")};
}

std::vector<qint64> readLastMessageIds(Database& database, const QString& protocol) {
    std::vector<qint64> ids;
    for (Query row = database.query("SELECT ifnull(max(CASE WHEN NOT outgoing THEN id END), max(id)) FROM messages "
                                    "WHERE protocol = ? AND ifnull(worst, 0) < 2 GROUP BY device",
                                    protocol);
         row.next();)
        ids.push_back(row.integer(0));
    return ids;
}

std::optional<MessageSummary> readSummary(Database& database, qint64 id) {
    Query row = database.query("SELECT * FROM messages WHERE id = ?", id);
    if (!row.next()) return std::nullopt;
    return MessageSummary{
        .id = id,
        .at = row.integer(1),
        .protocol = row.text(2),
        .dialect = row.text(3),
        .name = row.text(4),
        .outgoing = row.integer(5) != 0,
        .peer = row.text(6),
        .request = row.integer(7),
        .roundTripMs = row.isNull(8) ? std::nullopt : std::optional(row.integer(8)),
        .result = row.text(9),
        .credentials = row.text(10),
        .unregistered = row.integer(11) != 0,
        .size = row.integer(12),
        .worst = row.isNull(13) ? std::nullopt : std::optional(static_cast<Severity>(row.integer(13))),
        .device = row.text(14),
        .isReply = (row.integer(15) & kReplyBit) != 0,
        .timing = static_cast<Timing>(row.integer(16)),
        .place = row.integer(17),
        .assembly = row.integer(18),
        .unit = row.text(19),
        .relayed = (row.integer(15) & kRelayedBit) != 0};
}

void readContent(Database& database, StoredMessage& message) {
    const MessageSummary& summary = message.summary;
    const qint64 id = summary.id;
    if (Query row = database.query("SELECT bytes, masked FROM wires WHERE message = ?", id); row.next()) {
        message.wire = decompress(row.blob(0));
        for (const QJsonValue range : row.json(1).toArray()) {
            message.masked.push_back({View::Wire, range[0].toInteger(), range[1].toInteger()});
        }
    }
    if (summary.request != 0 && summary.isFrame()) {
        if (Query row = database.query("SELECT bytes FROM wires WHERE message = ?", summary.request); row.next())
            message.requestWire = decompress(row.blob(0));
    }
    if (!summary.worst) return;
    for (Query row =
             database.query("SELECT " + kFindingColumns + ", count FROM findings WHERE message = ? ORDER BY id", id);
         row.next();) {
        message.findings.push_back(findingFrom(row));
    }
}

std::optional<StoredMessage> readMessage(Database& database, qint64 id) {
    auto summary = readSummary(database, id);
    if (!summary) return std::nullopt;
    StoredMessage message{std::move(*summary)};
    readContent(database, message);
    return message;
}

Findings readFindingKinds(Database& database) {
    Findings kinds;
    // With min(), SQLite takes the other columns from the row that has it.
    for (Query row = database.query("SELECT " + kFindingColumns +
                                    ", count(*), min(id) AS first FROM findings GROUP BY kind ORDER BY first");
         row.next();) {
        kinds.push_back(findingFrom(row));
    }
    return kinds;
}

void forEachFinding(Database& database, const std::function<void(Instant, const Finding&)>& visit,
                    const QString& unit) {
    const char* whose =
        unit.isEmpty() ? "?1 = ''"
                       : "message IN (SELECT id FROM messages WHERE unit = ?1 UNION ALL SELECT 0) AND unit IN ('', ?1)";
    for (Query row = database.query(
             "SELECT " + kFindingColumns + ", count FROM findings WHERE " + whose + " ORDER BY id", unit);
         row.next();) {
        visit(row.integer(6), findingFrom(row));
    }
}

}  // namespace fsuscope::store
