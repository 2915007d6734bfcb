#include <QRegularExpression>

#include "core/sheet/books/cells.h"
#include "core/sheet/books/formats.h"
#include "core/sheet/books/grid_builder.h"
#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

/// Formatted text is in nested elements.
QString textWithin(pugi::xml_node parent, int depth = 0) {
    QString text;
    for (const pugi::xml_node node : parent.children())
        text += node.type() == pugi::node_element ? textWithin(node, deeper(depth)) : QString::fromUtf8(node.value());
    return text;
}

/// From "RC:R[2]C[1]", which counts from the array's first cell.
Range arrayAt(qint64 column, qint64 row, const QString& name) {
    static const QRegularExpression last(R"(:R(?:\[(\d{1,7})\])?C(?:\[(\d{1,7})\])?$)");
    const QRegularExpressionMatch offsets = last.match(name);
    return Range::at(column, row, offsets.captured(2).toInt() + 1, offsets.captured(1).toInt() + 1);
}

class Xml2003Reader {
public:
    std::vector<Grid> read(pugi::xml_node book) {
        if (!one(book, "Worksheet")) throw Refusal::foreign();
        uncalculated_ = !one(one(book, "ExcelWorkbook"), "Uncalced").empty();
        for (const pugi::xml_node style : all(one(book, "Styles"), "Style")) readStyle(style);
        for (const pugi::xml_node sheet : all(book, "Worksheet")) {
            const QString state = textWithin(one(one(sheet, "WorksheetOptions"), "Visible"));
            builder_.beginSheet(valueOf(sheet, "Name"), state.contains("Hidden"));
            readColumns(one(sheet, "Table"));
            readRows(one(sheet, "Table"));
            builder_.endSheet();
        }
        return builder_.take();
    }

private:
    /// Dates have a type of their own, so a style only tells of percentages.
    void readStyle(pugi::xml_node style) {
        const QString code = valueOf(one(style, "NumberFormat"), "Format");
        const Shown own = code == u"Percent" || shownBy(code) == Shown::Percent ? Shown::Percent : Shown::Number;
        const Shown shown = one(style, "NumberFormat") ? own : styles_.value(valueOf(style, "Parent"), Shown::Number);
        styles_[valueOf(style, "ID")] = shown;
    }

    Shown styleOf(pugi::xml_node node, Shown inherited) const {
        return styles_.value(valueOf(node, "StyleID"), inherited);
    }

    void readColumns(pugi::xml_node table) {
        const Shown usual = styleOf(table, Shown::Number);
        columns_ = {{0, usual}};
        qint64 next = 0;
        for (const pugi::xml_node column : all(table, "Column")) {
            const qint64 first = countOf(column, "Index", next + 1) - 1;
            next = first + 1 + countOf(column, "Span", 0, 0);
            columns_[first] = styleOf(column, usual);
            columns_[next] = usual;
        }
    }

    void readRows(pugi::xml_node table) {
        qint64 number = 0;
        for (const pugi::xml_node row : all(table, "Row")) {
            number = countOf(row, "Index", number + 1, number + 1);
            if (attribute(row, "Hidden").as_bool()) builder_.noteHiddenRow();
            readRow(row, number);
            number += countOf(row, "Span", 0, 0);
        }
    }

    void readRow(pugi::xml_node row, qint64 number) {
        const QString rowStyle = valueOf(row, "StyleID");
        const auto ofRow = styles_.constFind(rowStyle);
        qint64 column = 0;
        for (const pugi::xml_node cell : all(row, "Cell")) {
            column = countOf(cell, "Index", column + 1) - 1;
            const Shown inherited = ofRow != styles_.cend() ? *ofRow : std::prev(columns_.upper_bound(column))->second;
            builder_.put(column, number, cellOf(cell, styleOf(cell, inherited)));
            const qint64 columns = countOf(cell, "MergeAcross", 0, 0) + 1;
            builder_.merge(Range::at(column, number, columns, countOf(cell, "MergeDown", 0, 0) + 1));
            if (attribute(cell, "ArrayRange")) builder_.addArray(arrayAt(column, number, valueOf(cell, "ArrayRange")));
            column += columns;
        }
    }

    SourceCell cellOf(pugi::xml_node cell, Shown shown) const {
        const QString type = valueOf(one(cell, "Data"), "Type");
        const QString text = textWithin(one(cell, "Data"));
        const SourceCell stored = type == u"Number"     ? numberCell(text.trimmed(), shown)
                                  : type == u"DateTime" ? dateCell(text.trimmed())
                                  : type == u"Boolean"  ? truthCell(text.trimmed() == u"1")
                                  : type == u"Error"    ? errorCell(text)
                                                        : SourceCell{text};
        // Libraries leave no mark on a workbook that they did not calculate, so a 0 cannot be told from theirs.
        const bool doubtful = uncalculated_ || (isPlaceholder(stored) && !(type == u"String" && text.isEmpty()));
        const QString formula = valueOf(cell, "Formula");
        return doubtful && !formula.isEmpty() ? uncalculatedCell(formula) : stored;
    }

    GridBuilder builder_;
    QHash<QString, Shown> styles_;
    std::map<qint64, Shown> columns_;  ///< Each holds from its column to the next one's.
    bool uncalculated_ = false;
};

}  // namespace

std::vector<Grid> readXml2003(pugi::xml_node workbook) {
    return Xml2003Reader().read(workbook);
}

}  // namespace fsuscope::sheet
