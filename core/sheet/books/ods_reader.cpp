#include <QRegularExpression>
#include <QSet>
#include <algorithm>
#include <array>

#include "core/sheet/books/cells.h"
#include "core/sheet/books/formats.h"
#include "core/sheet/books/grid_builder.h"
#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

constexpr std::array kGroups{"table-rows",    "table-row-group",    "table-header-rows",
                             "table-columns", "table-column-group", "table-header-columns"};

void appendRuns(QString& text, pugi::xml_node parent, int depth) {
    // A count of spaces must not make a small file large, and no value hangs on how many there are.
    constexpr qint64 kMostSpaces = 16;
    for (const pugi::xml_node node : parent.children()) {
        if (node.type() != pugi::node_element) {
            text += QString::fromUtf8(node.value());
        } else if (named(node.name(), "s")) {
            text += QString(qMin(countOf(node, "c", 1, 0), kMostSpaces), ' ');
        } else if (named(node.name(), "tab")) {
            text += '\t';
        } else if (named(node.name(), "line-break")) {
            text += '\n';
        } else if (!named(node.name(), "annotation") && !named(node.name(), "ruby-text")) {
            appendRuns(text, node, deeper(depth));
        }
    }
}

/// What the cell shows, without its comment.
QString paragraphsOf(pugi::xml_node cell) {
    QStringList lines;
    for (const pugi::xml_node paragraph : all(cell, "p")) appendRuns(lines.emplace_back(), paragraph, 0);
    return lines.join('\n');
}

/// OpenDocument has no type for an error. Programs mark one in their own ways, or only show it, with 0 as its value.
bool showsError(pugi::xml_node cell, const QString& shown) {
    static const QRegularExpression error(R"(^(#[\w/]+[!?]|#N/A|(Err|错误)[:：] ?\d+)$)",
                                          QRegularExpression::UseUnicodePropertiesOption);
    return attribute(cell, "error-value") ||
           std::string_view(cell.attribute("calcext:value-type").value()) == "error" ||
           (attribute(cell, "formula") && shown.contains(error));
}

SourceCell storedIn(pugi::xml_node cell, const QString& shown, bool percentStyle) {
    const QString type = valueOf(cell, "value-type");
    if (const QString number = valueOf(cell, "value"); !number.isEmpty() && type != u"string")
        return numberCell(number, percentStyle || type == u"percentage" ? Shown::Percent : Shown::Number);
    if (type == u"date") return dateCell(valueOf(cell, "date-value"));
    if (type == u"boolean") return truthCell(attribute(cell, "boolean-value").as_bool());
    const QString text = valueOf(cell, type == u"time" && shown.isEmpty() ? "time-value" : "string-value");
    return {text.isEmpty() ? shown : text};
}

SourceCell odsCell(pugi::xml_node cell, bool percentStyle) {
    const QString shown = paragraphsOf(cell);
    if (showsError(cell, shown)) return errorCell(shown);
    const SourceCell stored = storedIn(cell, shown, percentStyle);
    const QString formula = valueOf(cell, "formula");
    const QString type = valueOf(cell, "value-type");
    // Nothing says whether a workbook was calculated, so a 0 cannot be told from a library's.
    const bool emptyText = type == u"string" && stored.text.isEmpty() && one(cell, "p");
    if (formula.isEmpty() || emptyText || (!type.isEmpty() && !isPlaceholder(stored))) return stored;
    return uncalculatedCell(formula.mid(qMax<qsizetype>(0, formula.indexOf('='))));
}

class OdsReader {
public:
    std::vector<Grid> read(pugi::xml_node content, pugi::xml_node styles) {
        const pugi::xml_node book = one(one(content, "body"), "spreadsheet");
        if (!book) throw Refusal::foreign();
        readStyles(one(styles, "styles"));
        readStyles(one(content, "automatic-styles"));
        for (const pugi::xml_node sheet : all(book, "table")) {
            builder_.beginSheet(valueOf(sheet, "name"), hiddenStyles_.contains(valueOf(sheet, "style-name")));
            row_ = 1;
            percentColumns_.clear();
            readTable(sheet, 0);
            builder_.endSheet();
        }
        return builder_.take();
    }

private:
    void readStyles(pugi::xml_node group) {
        for (const pugi::xml_node format : all(group, "percentage-style")) percentFormats_ << valueOf(format, "name");
        for (const pugi::xml_node style : all(group, "style")) {
            const QString name = valueOf(style, "name");
            const QString format = valueOf(style, "data-style-name");
            if (valueOf(one(style, "table-properties"), "display") == u"false") hiddenStyles_ << name;
            if (format.isEmpty() ? percentStyles_.contains(valueOf(style, "parent-style-name"))
                                 : percentFormats_.contains(format))
                percentStyles_ << name;
        }
    }

    /// Gnumeric stores a percentage as a plain number, and only its style tells.
    bool hasPercentStyle(pugi::xml_node cell, const QString& rowStyle, qint64 column) const {
        if (attribute(cell, "style-name")) return percentStyles_.contains(valueOf(cell, "style-name"));
        if (!rowStyle.isEmpty()) return percentStyles_.contains(rowStyle);
        const auto ofColumn = percentColumns_.upper_bound(column);
        return ofColumn != percentColumns_.end() && ofColumn->second;
    }

    void readColumn(pugi::xml_node column) {
        const qint64 first = percentColumns_.empty() ? 0 : percentColumns_.rbegin()->first;
        percentColumns_[first + countOf(column, "number-columns-repeated", 1)] =
            percentStyles_.contains(valueOf(column, "default-cell-style-name"));
    }

    void readTable(pugi::xml_node parent, int depth) {
        for (const pugi::xml_node node : parent.children()) {
            const auto is = [&](const char* name) { return named(node.name(), name); };
            if (is("table-row")) readRow(node);
            if (is("table-column")) readColumn(node);
            if (is("table-row-group") && valueOf(node, "display") == u"false") builder_.noteHiddenRow();
            if (std::ranges::any_of(kGroups, is)) readTable(node, deeper(depth));
        }
    }

    void readRow(pugi::xml_node row) {
        const qint64 rows = countOf(row, "number-rows-repeated", 1);
        if (const QString state = valueOf(row, "visibility"); !state.isEmpty() && state != u"visible")
            builder_.noteHiddenRow();
        const QString style = valueOf(row, "default-cell-style-name");
        qint64 column = 0;
        for (const pugi::xml_node cell : row.children()) {
            if (!named(cell.name(), "table-cell") && !named(cell.name(), "covered-table-cell")) continue;
            const qint64 columns = countOf(cell, "number-columns-repeated", 1);
            builder_.put(Range::at(column, row_, columns, rows), odsCell(cell, hasPercentStyle(cell, style, column)));
            readSpans(cell, column);
            column += columns;
        }
        row_ += rows;
    }

    void readSpans(pugi::xml_node cell, qint64 column) {
        const auto span = [&](const char* columns, const char* rows) {
            return Range::at(column, row_, countOf(cell, columns, 1, 0), countOf(cell, rows, 1, 0));
        };
        builder_.merge(span("number-columns-spanned", "number-rows-spanned"));
        if (attribute(cell, "formula"))
            builder_.addArray(span("number-matrix-columns-spanned", "number-matrix-rows-spanned"));
    }

    GridBuilder builder_;
    QSet<QString> hiddenStyles_;
    QSet<QString> percentFormats_;
    QSet<QString> percentStyles_;
    std::map<qint64, bool> percentColumns_;  ///< Runs of columns, by the one after their last.
    qint64 row_ = 1;
};

}  // namespace

std::vector<Grid> readOds(pugi::xml_node content, pugi::xml_node styles) {
    return OdsReader().read(content, styles);
}

}  // namespace fsuscope::sheet
