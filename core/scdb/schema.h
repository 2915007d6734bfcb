#pragma once

#include <QVariantMap>
#include <span>

#include "core/protocol/frames/layout.h"
#include "core/sheet/sheet_writer.h"
#include "core/site/model.h"

namespace fsuscope::scdb {

enum class Table {
    Area,
    Site,
    Room,
    Device,
    Signal,
    History,
    ActiveAlarm,
    PastAlarm,
    Statistic,
    Event,
    NodeUpdate,
    NodeModify
};

struct Column {
    enum class Type { Counter, Whole, Real, Id, Words, Time, Digit };

    const char* name;
    Type type;
    const char* label;
    int size = 0;  ///< Of text, in bytes.
    frames::Choices (*choices)() = nullptr;
};

struct TableSpec {
    Table id;
    const char* name;
    std::span<const Column> columns;
    size_t keys = 0;  ///< How many of its first columns identify a row of the configuration.
    const char* time = nullptr;
    const char* node = nullptr;  ///< The column that has a TID, in a table with no columns for its parts.

    const Column* find(const QString& column) const;
    QStringList names(size_t count = SIZE_MAX) const;
};

/// The twelve of 5.2.3, in the order of Table.
std::span<const TableSpec> tables();
inline const TableSpec& specOf(Table table) {
    return tables()[static_cast<size_t>(table)];
}

/// Whether a database's name for a table or a column is the specification's, in any case or known spelling.
bool sameName(const QString& found, const char* specified);

/// By the specification's column names. A value is a double or a string, and absent where it is NULL.
using Row = QVariantMap;

QString textIn(const Row& row, const char* column);
std::optional<double> numberIn(const Row& row, const char* column);
sheet::Cell cellIn(const Row& row, const char* column);
/// With an enumeration's meaning in place of its number.
QString wordsIn(const Row& row, const Column& column);
PointKey keyIn(const Row& row);
/// Those columns' values, as one text that tells rows apart.
QString identityOf(const Row& row, const QStringList& columns);

}  // namespace fsuscope::scdb
