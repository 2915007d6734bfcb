#include "core/sheet/forms/row_shift.h"

#include <QRegularExpression>

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

/// One end of a reference. A whole row has no column, and a whole column no row.
struct Corner {
    int column = -1;
    int row = 0;
    bool fixedColumn = false;
    bool fixedRow = false;

    static Corner parse(QString text) {
        static const QRegularExpression digit("\\d");
        Corner corner;
        const qsizetype digits = text.indexOf(digit);
        corner.fixedRow = digits > 0 && text[digits - 1] == u'$';
        corner.fixedColumn = text.startsWith('$') && digits != 1;
        std::tie(corner.column, corner.row) = placeOf(text.remove('$'));
        return corner;
    }

    QString text() const {
        const QString letters = column < 0 ? QString() : (fixedColumn ? "$" : "") + cellName(column, 1).chopped(1);
        return row == 0 ? letters : letters + (fixedRow ? "$" : "") + QString::number(row);
    }
};

struct Reference {
    QString sheet{};
    Corner from{};
    std::optional<Corner> to{};
};

QString changeReferences(const QString& formula, const std::function<void(Reference&)>& change) {
    // Text in quotes, and a table's columns in brackets, are matched only so that they are passed over.
    static const QRegularExpression token(
        R"("[^"]*+"|\[[^\[\]]*+\](?![\w'])|(?<![\w.$\]'])((?:'((?:[^']|'')++)'|((?:\[\d+\])?[\w.]++))!)?)"
        R"((?|(\$?[A-Z]{1,3}\$?[1-9]\d{0,6})(?::(\$?[A-Z]{1,3}\$?[1-9]\d{0,6}))?|(\$?[1-9]\d{0,6}):(\$?[1-9]\d{0,6}))"
        R"(|(\$?[A-Z]{1,3}):(\$?[A-Z]{1,3}))(?![\w(.!]))",
        QRegularExpression::UseUnicodePropertiesOption);
    QString changed;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(formula)) {
        if (!match.hasCaptured(4)) continue;
        Reference reference{(match.captured(2).replace("''", "'") + match.captured(3)).toLower(),
                            Corner::parse(match.captured(4))};
        if (match.hasCaptured(5)) reference.to = Corner::parse(match.captured(5));
        change(reference);
        changed += formula.mid(copied, match.capturedStart(4) - copied) + reference.from.text();
        if (reference.to) changed += ':' + reference.to->text();
        copied = match.capturedEnd();
    }
    return changed + formula.mid(copied);
}

}  // namespace

void RowShift::add(int top, int bottom, size_t count) {
    const int before = first(top) - top;
    if (before + top + (bottom - top + 1) * static_cast<qint64>(count) > kMostRows) throw Refusal::tooLarge();
    blocks_[top] = {top, bottom, static_cast<int>(count), before};
}

const RowShift::Block* RowShift::blockAt(int row) const {
    const auto after = blocks_.upper_bound(row);
    return after != blocks_.begin() && row <= std::prev(after)->second.bottom ? &std::prev(after)->second : nullptr;
}

int RowShift::first(int row) const {
    const auto after = blocks_.upper_bound(row);
    if (after == blocks_.begin()) return row;
    const Block& block = std::prev(after)->second;
    const int added = block.before + (row > block.bottom ? (block.count - 1) * block.height() : 0);
    return std::min(row + added, static_cast<int>(kMostRows));
}

int RowShift::last(int row) const {
    const Block* block = blockAt(row);
    return first(row) + (block ? (block->count - 1) * block->height() : 0);
}

QString shiftReferences(const QString& formula, const RowShifts& shifts, RowCopy copy, bool spreads) {
    return changeReferences(formula, [&](Reference& reference) {
        const auto shift = shifts.constFind(reference.sheet);
        if (shift == shifts.cend() || reference.from.row == 0) return;
        const auto follows = [&](const Corner& corner) {
            return copy.block && reference.sheet.isEmpty() && !corner.fixedRow && corner.row >= copy.block->top &&
                   corner.row <= copy.block->bottom;
        };
        const auto inCopy = [&](int row) { return shift->first(row) + copy.item * copy.block->height(); };
        if (spreads && !reference.to && shift->blockAt(reference.from.row)) reference.to = reference.from;
        if (auto& to = reference.to) to->row = follows(*to) ? inCopy(to->row) : shift->last(to->row);
        Corner& from = reference.from;
        from.row = follows(from) ? inCopy(from.row) : shift->first(from.row);
    });
}

QString moveReferences(const QString& formula, int columns, int rows) {
    const auto move = [&](Corner& corner) {
        if (corner.column >= 0 && !corner.fixedColumn) corner.column = std::max(0, corner.column + columns);
        if (corner.row > 0 && !corner.fixedRow) corner.row = std::max(1, corner.row + rows);
    };
    return changeReferences(formula, [&](Reference& reference) {
        move(reference.from);
        if (reference.to) move(*reference.to);
    });
}

}  // namespace fsuscope::sheet
