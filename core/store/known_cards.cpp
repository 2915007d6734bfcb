#include "core/store/known_cards.h"

#include "core/protocol/frames/frame.h"
#include "core/store/packing.h"

namespace fsuscope::store {
namespace {

constexpr qsizetype kCardDigits = 10;
/// A smaller card number could be mistaken for a point's ordinary reading.
constexpr qint64 kLowestValue = 1'000'000;

}  // namespace

KnownCards::KnownCards(const QSet<QByteArray>& numbers) {
    for (const QByteArray& number : numbers) {
        // A record's source may be a filler, or an alarm's small number, which means something else anywhere else.
        if (number.startsWith("0000000") || number.count(number.front()) == number.size()) continue;
        numbers_ << number;
        if (const qint64 value = number.toLongLong(); value >= kLowestValue) values_ << static_cast<double>(value);
    }
}

std::vector<ByteRange> KnownCards::findIn(const QByteArray& bytes) const {
    std::vector<ByteRange> ranges;
    for (qsizetype from = 0, end = 0; from < bytes.size(); from = ++end) {
        while (end < bytes.size() && frames::hexDigit(bytes[end]) >= 0) ++end;
        // A unit may leave out the zeros in front.
        const qsizetype size = end - from;
        if (size >= kCardDigits - 2 && size <= kCardDigits &&
            numbers_.contains(bytes.mid(from, size).toUpper().rightJustified(kCardDigits, '0')))
            ranges.push_back({View::Wire, from, size});
    }
    return ranges;
}

QString KnownCards::masked(const QString& text) const {
    QByteArray bytes = text.toUtf8();
    const std::vector<ByteRange> ranges = findIn(bytes);
    for (const ByteRange& range : ranges) bytes.replace(range.offset, range.length, QByteArray(range.length, '*'));
    return ranges.empty() ? text : QString::fromUtf8(bytes);
}

bool KnownCards::mask(Reading& reading) const {
    const bool isValue = reading.value && values_.contains(*reading.value);
    const QString text = isValue ? QString(kCardDigits, '*') : masked(reading.text);
    if (isValue) reading.value.reset();
    return std::exchange(reading.text, text) != text;
}

void KnownCards::maskColumn(Database& copy, const std::string& table, const std::string& column) const {
    copy.script("CREATE TEMP TABLE IF NOT EXISTS masks (plain TEXT PRIMARY KEY, masked TEXT)");
    for (Query row = copy.query("SELECT " + column + " FROM " + table); row.next();) {
        if (const QString text = masked(row.text(0)); text != row.text(0))
            copy.run("INSERT OR IGNORE INTO temp.masks VALUES (?, ?)", row.text(0), text);
    }
    copy.run("UPDATE " + table + " SET " + column + " = masks.masked FROM temp.masks WHERE masks.plain = " + column);
}

void KnownCards::maskReadings(Database& copy, const std::string& table) const {
    const std::string next = "SELECT min(id) FROM " + table + " WHERE id > ?";
    for (qint64 id = copy.number(next, 0); id != 0; id = copy.number(next, id)) {
        std::vector<PointReading> readings;
        if (Query row = copy.query("SELECT readings FROM " + table + " WHERE id = ?", id); row.next())
            readings = unpackReadings(row.blob(0));
        bool changed = false;
        for (PointReading& each : readings) changed = mask(each.reading) || changed;
        if (changed) copy.run("UPDATE " + table + " SET readings = ? WHERE id = ?", packReadings(readings), id);
    }
}

void KnownCards::maskValues(Database& copy) const {
    copy.script("CREATE TEMP TABLE cards (card REAL PRIMARY KEY)");
    for (const double value : values_) copy.run("INSERT INTO temp.cards VALUES (?)", value);
    copy.run("UPDATE alarms SET value = NULL WHERE value IN temp.cards");
    copy.run("UPDATE history SET value = NULL, text = ? WHERE value IN temp.cards", QString(kCardDigits, '*'));
    copy.run("UPDATE blocks SET lowest = NULL, highest = NULL WHERE lowest IN temp.cards OR highest IN temp.cards");
}

void KnownCards::maskTables(Database& copy) const {
    for (const auto& [table, column] : {std::pair<const char*, const char*>{"messages", "result"},
                                        {"findings", "arguments"},
                                        {"alarms", "text"},
                                        {"alarms", "remark"},
                                        {"changes", "old"},
                                        {"changes", "new"},
                                        {"changes", "item"},
                                        {"changes", "notes"},
                                        {"history", "text"},
                                        {"papers", "json"},
                                        {"notes", "text"},
                                        {"devices", "json"},
                                        {"snapshots", "json"}})
        maskColumn(copy, table, column);
    for (const char* table : {"batches", "blocks"}) maskReadings(copy, table);
    maskValues(copy);
}

}  // namespace fsuscope::store
