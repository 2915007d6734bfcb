#include <QRegularExpression>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/dialect.h"
#include "core/protocol/unitfiles/readers.h"
#include "core/sheet/books/book_reader.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::unitfiles {
namespace {

// In the order of 4.5 §5.6.5.
enum Column {
    OrdinalColumn,
    TimeColumn,
    DeviceIdColumn,
    SignalIdColumn,
    NumberColumn,
    DescriptionColumn,
    TypeColumn,
    ValueColumn
};

sheet::Layout layout() {
    return {{{OrdinalColumn, {"序号", "No", "Index"}},
             {TimeColumn, {"性能数据采集时间", "采集时间", "时间", "Time", "RecordTime", "CollectTime"}},
             {DeviceIdColumn, {"DeviceID", "设备ID"}},
             {SignalIdColumn, {"监控点ID", "ID", "SignalID"}},
             {NumberColumn, {"SignalNumber", "顺序号"}},
             {DescriptionColumn, {"监控点描述", "Description", "SignalName"}},
             {TypeColumn, {"监控点数据类型", "数据类型", "Type"}},
             {ValueColumn, {"监控点数据测量值", "测量值", "Value", "MeasuredVal"}}},
            [](const QSet<int>& found) {
                return found.contains({TimeColumn, DeviceIdColumn, SignalIdColumn, ValueColumn});
            },
            Tr::tr("no row has the headers 性能数据采集时间, DeviceID, 监控点ID and 监控点数据测量值")};
}

/// The separator, if the first line is already a row of data.
QString separatorOfBareRows(const QString& text) {
    static const QRegularExpression row(R"(^\s*"?\d+"? *([,;\t]) *"?\d{14}"? *\1(?:[^\n]*?\1){5})");
    return row.match(text.left(2000)).captured(1);
}

std::optional<PointType> typeCalled(const QString& text) {
    static const QHash<QString, PointType> types{{"AI", PointType::AI}, {"遥测", PointType::AI}, {"3", PointType::AI},
                                                 {"DI", PointType::DI}, {"遥信", PointType::DI}, {"4", PointType::DI},
                                                 {"0", PointType::DI},  {"AO", PointType::AO},   {"2", PointType::AO},
                                                 {"DO", PointType::DO}, {"1", PointType::DO}};
    const auto found = types.constFind(text.trimmed().toUpper().remove("信号"));
    return found == types.constEnd() ? std::nullopt : std::optional(*found);
}

/// Firmware does not quote a description that holds a comma. The type, next to last, shows where it ends.
sheet::TableRow withDescriptionJoined(const sheet::Table& table, sheet::TableRow row) {
    const bool asSpecified = table.has(DescriptionColumn) && table.columns.at(DescriptionColumn) == DescriptionColumn &&
                             table.columns.at(ValueColumn) == ValueColumn;
    const QString type = row.cells[row.cells.size() - 2].text.trimmed();
    if (!asSpecified || row.cells.size() <= ValueColumn + 1 || !typeCalled(type) || type[0].isDigit()) return row;
    for (; row.cells.size() > ValueColumn + 1; row.cells.erase(row.cells.begin() + DescriptionColumn + 1))
        row.cells[DescriptionColumn].text += ',' + row.cells[DescriptionColumn + 1].text;
    row.overflows = false;
    return row;
}

Result<Sample> sampleIn(const sheet::Table& table, const sheet::TableRow& row) {
    const auto text = [&](Column column) { return table.cell(row, column).text; };
    if (row.overflows)
        return failure(Tr::tr("The row has more cells than the header. Is there a decimal comma without quotes?"));
    if (!table.separator.isNull() && std::ssize(row.cells) <= table.columns.at(ValueColumn))
        return failure(Tr::tr("It ends before its last fields."));
    const auto time = readTime(text(TimeColumn));
    const auto key = readKey(text(DeviceIdColumn), text(SignalIdColumn), text(NumberColumn));
    if (!time || !key) return failure(time ? key.error() : time.error());
    if (key->device.isEmpty() || key->signal.isEmpty()) return failure(Tr::tr("The ID is blank."));

    const binterface::Dialect& dialect = binterface::dialectOfFiles();
    Sample sample{*key, typeCalled(text(TypeColumn)).value_or(dialect.typeOfSignal(key->signal))};
    sample.alarmPoint = sample.type == PointType::DI && dialect.isAlarmSignal(key->signal);
    Reading& reading = sample.reading = {.sampledAt = *time, .historic = true};
    const QString value = text(ValueColumn);
    static const QRegularExpression decimalComma(R"(^-?\d+,\d+$)");
    reading.value = parseNumber(value);
    if (QString plain = reading.value ? QString() : sheet::halfWidth(value); !plain.isEmpty()) {
        const bool mayBeGrouped = table.separator != ';' && plain.indexOf(',') == plain.size() - 4;
        reading.value = parseNumber(plain.contains(decimalComma) && !mayBeGrouped ? plain.replace(',', '.') : plain);
    }
    if (!reading.value && !value.isEmpty() && value.compare(u"NULL", Qt::CaseInsensitive) != 0)
        return failure(Tr::tr("\"%1\" is not a number.").arg(value));
    reading.quality = !reading.value                             ? Quality::Invalid
                      : sample.alarmPoint && *reading.value != 0 ? Quality::Alarm
                                                                 : Quality::Normal;
    return sample;
}

}  // namespace

bool looksLikeMeasurements(const QString& head) {
    return !separatorOfBareRows(head).isEmpty() ||
           sheet::tablesInText(head.left(head.lastIndexOf('\n')).remove('"'), layout());
}

Result<> readMeasurements(const QByteArray& bytes, UnitFile& file) {
    QString header;
    const bool workbook = sheet::isWorkbook(bytes);
    const QString text = workbook ? QString() : textOfFile(bytes).replace("\n\r", "\n");
    if (!workbook && text.trimmed().isEmpty()) return {};
    if (const QString separator = separatorOfBareRows(text); !separator.isEmpty()) {
        for (const sheet::Heading& heading : layout().headings) header += heading.names.first() + separator;
        header.back() = '\n';
    }
    auto tables = workbook ? sheet::tablesInBytes(bytes, layout()) : sheet::tablesInText(header + text, layout());
    // A stray quotation mark must not make the other lines unreadable.
    if (!tables && text.contains('"')) tables = sheet::tablesInText(header + QString(text).remove('"'), layout());
    if (!tables) return failure(tables.error());

    for (const sheet::Table& table : tables->tables) {
        for (const sheet::TableRow& written : table.rows) {
            const auto joined = written.overflows ? std::optional(withDescriptionJoined(table, written)) : std::nullopt;
            const sheet::TableRow& row = joined ? *joined : written;
            auto sample = sampleIn(table, row);
            if (!sample) {
                file.reject(row.number - (header.isEmpty() ? 0 : 1), sample.error());
                continue;
            }
            if (const QString name = table.cell(row, DescriptionColumn).text; !name.isEmpty())
                file.descriptions[sample->key] = name;
            file.samples.push_back(std::move(*sample));
        }
    }
    return {};
}

}  // namespace fsuscope::unitfiles
