#include "core/sheet/forms/form_sheet.h"

#include <QRegularExpression>
#include <cmath>

#include "core/sheet/books/refusal.h"
#include "core/sheet/books/xml.h"

namespace fsuscope::sheet {
namespace {

constexpr double kUsualFont = 11;
constexpr double kLineToFont = 1.4;
constexpr double kHighestRow = 409;
constexpr int kMostColumns = 16384;

void setAttribute(pugi::xml_node node, const char* name, const QString& value) {
    (node.attribute(name) ? node.attribute(name) : node.append_attribute(name)) = value.toUtf8().constData();
}

/// Excel reads _x0041_ as A.
QString escapeInCell(QString text) {
    static const QRegularExpression code("_(?=x[0-9A-Fa-f]{4}_)");
    return text.replace(code, "_x005F_");
}

/// In digits of the usual font.
double widthOfText(QStringView text) {
    double width = 0;
    for (const QChar c : text) width += c.unicode() < 0x2000 ? 1.1 : 2.1;
    return width;
}

pugi::xml_node nodeAt(const std::vector<pugi::xml_node>& nodes, size_t index) {
    return index < nodes.size() ? nodes[index] : pugi::xml_node();
}

QString rangeName(const Range& range, qint64 top, qint64 bottom) {
    return cellName(static_cast<int>(range.left), static_cast<int>(top)) + ':' +
           cellName(static_cast<int>(range.right), static_cast<int>(bottom));
}

}  // namespace

FormSheet::FormSheet(pugi::xml_node root, FormBook& book) : root_(root), book_(book) {
    for (const pugi::xml_node merge : all(one(root, "mergeCells"), "mergeCell")) {
        const Range range = rangeOf(valueOf(merge, "ref"));
        if (range.left < 0 || range.top < 1 || range.bottom < range.top || range.bottom > kMostRows)
            throw Refusal::damaged();
        merges_[{range.top, range.left}] = range;
    }
    const double usual = one(root, "sheetFormatPr").attribute("defaultColWidth").as_double(9);
    widths_[0] = usual;
    for (const pugi::xml_node columns : all(one(root, "cols"), "col")) {
        widths_[qBound(1, columns.attribute("min").as_int(), kMostColumns) - 1] =
            columns.attribute("width").as_double(usual);
        widths_.try_emplace(qBound(1, columns.attribute("max").as_int(), kMostColumns), usual);
    }
    numberCells();
    unshareFormulas();
    findRepeats();
}

/// A writer may leave out a place that follows from the one before.
void FormSheet::numberCells() {
    int number = 0;
    for (const pugi::xml_node row : all(one(root_, "sheetData"), "row")) {
        number = static_cast<int>(countOf(row, "r", number + 1, number + 1));
        if (number > kMostRows) throw Refusal::damaged();
        rows_[number] = row;
        int column = -1;
        for (const pugi::xml_node cell : all(row, "c")) {
            column = std::max(column + 1, placeOf(valueOf(cell, "r")).first);
            setAttribute(cell, "r", cellName(column, number));
        }
    }
}

/// A shared formula is told by its distance from the first, which repeated rows change.
void FormSheet::unshareFormulas() {
    QHash<QString, std::pair<QString, std::pair<int, int>>> firsts;
    for (pugi::xml_node formula : outermost(one(root_, "sheetData"), {"f"})) {
        if (valueOf(formula, "t") != u"shared") continue;
        const auto place = placeOf(valueOf(formula.parent(), "r"));
        if (formula.attribute("ref")) firsts[valueOf(formula, "si")] = {QString::fromUtf8(formula.text().get()), place};
        const auto [text, first] = firsts.value(valueOf(formula, "si"));
        formula.remove_attributes();
        formula.text() = moveReferences(text, place.first - first.first, place.second - first.second).toUtf8().data();
        book_.placeholders.willCopy(formula, 1);
    }
}

/// A list's cell may be merged over several rows, which then repeat together.
void FormSheet::findRepeats() {
    Repeat repeat;
    int top = 0;
    int bottom = 0;
    for (const auto& [number, row] : rows_) {
        if (number > bottom) {
            if (repeat.count > 1) shift_.add(top, bottom, repeat.count);
            repeat = {};
            top = bottom = number;
        }
        for (const pugi::xml_node cell : all(row, "c")) {
            const QString text = textOfPieces(piecesOf(textOfCell(cell)));
            Repeat own;
            book_.placeholders.addRepeat(own, text);
            if (own.list.isEmpty()) continue;
            book_.placeholders.addRepeat(repeat, text);
            if (const auto merge = merges_.find({number, placeOf(valueOf(cell, "r")).first}); merge != merges_.end())
                bottom = std::max(bottom, static_cast<int>(merge->second.bottom));
        }
    }
    if (repeat.count > 1) shift_.add(top, bottom, repeat.count);
}

pugi::xml_node FormSheet::textOfCell(pugi::xml_node cell) const {
    return valueOf(cell, "t") == u"s" ? nodeAt(book_.strings, one(cell, "v").text().as_uint(UINT_MAX))
                                      : one(cell, "is");
}

void FormSheet::fill(const RowShifts& shifts) {
    for (auto at = rows_.begin(); at != rows_.end();) {
        const RowShift::Block* block = shift_.blockAt(at->first);
        const auto end = block ? rows_.upper_bound(block->bottom) : std::next(at);
        pugi::xml_node last = std::prev(end)->second;
        for (auto row = at; block && row != end; ++row) book_.placeholders.willCopy(row->second, block->count - 1);
        for (int item = 1; block && item < block->count; ++item) {
            for (auto row = at; row != end; ++row) {
                last = last.parent().insert_copy_after(row->second, last);
                fillRow(last, row->first, {block, item}, shifts);
            }
        }
        for (; at != end; ++at) fillRow(at->second, at->first, {block, 0}, shifts);
    }
    repeatMerges();
}

void FormSheet::fillRow(pugi::xml_node row, int original, RowCopy copy, const RowShifts& shifts) {
    const int number = shift_.first(original) + (copy.block ? copy.item * copy.block->height() : 0);
    setAttribute(row, "r", QString::number(number));
    for (pugi::xml_node cell : all(row, "c")) {
        const int column = placeOf(valueOf(cell, "r")).first;
        const auto merge = merges_.find({original, column});
        const Range place = merge == merges_.end() ? Range::at(column, original, 1, 1) : merge->second;
        setAttribute(cell, "r", cellName(column, number));
        if (copy.item > 0 && place.bottom > copy.block->bottom) {
            // A label that is merged past the list stands beside all of it, once.
            cell.remove_children();
            cell.remove_attribute("t");
        } else if (const pugi::xml_node formula = one(cell, "f")) {
            formula.text() = shiftReferences(QString::fromUtf8(formula.text().get()), shifts, copy).toUtf8().data();
            if (formula.attribute("ref"))
                setAttribute(formula, "ref", shiftReferences(valueOf(formula, "ref"), shifts, copy));
            cell.remove_child(one(cell, "v"));  // It was worked out from the placeholders.
        } else if (const QString text = fillCell(cell, copy.item); !text.isEmpty()) {
            makeRoom(row, cell, place, text);
        }
    }
}

/// Gives the text that it wrote, if any.
QString FormSheet::fillCell(pugi::xml_node cell, size_t item) {
    const QString text = textOfPieces(piecesOf(textOfCell(cell)));
    if (!Placeholders::mayBeIn(text)) return {};
    if (const auto number = book_.placeholders.numberFor(text, item)) {
        cell.remove_children();
        cell.remove_attribute("t");
        cell.append_child(nameLike(cell, "v").c_str()).text() = textOf(*number).toUtf8().constData();
        return {};
    }
    if (const pugi::xml_node shared = textOfCell(cell); shared.parent() != cell) {
        book_.placeholders.willCopy(shared, 1);
        cell.remove_children();
        cell.append_copy(shared).set_name(nameLike(cell, "is").c_str());
        setAttribute(cell, "t", "inlineStr");
    }
    const TextPieces pieces = piecesOf(one(cell, "is"));
    book_.placeholders.fill(pieces, item, escapeInCell);
    const QString filled = textOfPieces(pieces);
    if (filled.size() > kLongestCell)
        throw Refusal{Tr::tr("the text for %1 is longer than a cell can hold").arg(valueOf(cell, "r"))};
    return filled;
}

/// A spreadsheet does not fit a row to text that wraps, if the row has a height or the cell is merged.
void FormSheet::makeRoom(pugi::xml_node row, pugi::xml_node cell, const Range& place, const QString& text) const {
    const pugi::xml_node style = nodeAt(book_.styles, cell.attribute("s").as_uint());
    if (!one(style, "alignment").attribute("wrapText").as_bool()) return;
    const double font =
        one(nodeAt(book_.fonts, style.attribute("fontId").as_uint()), "sz").attribute("val").as_double(kUsualFont);
    double width = 0;
    for (qint64 column = place.left; column <= place.right; ++column)
        width += std::prev(widths_.upper_bound(static_cast<int>(column)))->second;
    double lines = 0;
    for (const QStringView line : QStringView(text).split(u'\n'))
        lines += std::max(1.0, std::ceil(widthOfText(line) * font / kUsualFont / std::max(width - 1, 1.0)));
    const double usual = one(root_, "sheetFormatPr").attribute("defaultRowHeight").as_double(15);
    const double needed = lines * font * kLineToFont - static_cast<double>(place.bottom - place.top) * usual;
    if (lines == 1 || !(needed > row.attribute("ht").as_double(usual))) return;
    setAttribute(row, "ht", QString::number(std::min(needed, kHighestRow)));
    setAttribute(row, "customHeight", "1");
}

void FormSheet::repeatMerges() {
    pugi::xml_node list = one(root_, "mergeCells");
    if (shift_.isEmpty() || !list) return;
    list.remove_children();
    list.remove_attribute("count");
    const auto add = [&](const Range& range, int top, int bottom) {
        const pugi::xml_node merge = list.append_child(nameLike(list, "mergeCell").c_str());
        setAttribute(merge, "ref", rangeName(range, top, bottom));
        book_.placeholders.willCopy(merge, 1);
    };
    for (const auto& [first, range] : merges_) {
        const int top = first.first;
        const auto bottom = static_cast<int>(range.bottom);
        const RowShift::Block* block = shift_.blockAt(top);
        if (!block || bottom > block->bottom) {
            add(range, shift_.first(top), shift_.last(bottom));
            continue;
        }
        for (int item = 0; item < block->count; ++item)
            add(range, shift_.first(top) + item * block->height(), shift_.first(bottom) + item * block->height());
    }
}

}  // namespace fsuscope::sheet
