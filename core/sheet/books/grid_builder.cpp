#include "core/sheet/books/grid_builder.h"

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

constexpr qint64 kLastRow = 1 << 24;
constexpr size_t kMostSheets = 10'000;
// One long text that many cells share is small in the file, and is read once for each of them.
constexpr qint64 kMostCharacters = 128 * 1024 * 1024;

}  // namespace

void GridBuilder::beginSheet(const QString& name, bool hidden) {
    if (grids_.size() == kMostSheets) throw Refusal::tooLarge();
    grids_.push_back({.name = name, .hidden = hidden});
}

void GridBuilder::put(const Range& range, const SourceCell& cell) {
    if (cell.text.isEmpty()) return;
    if (range.bottom > kLastRow || range.right > kMostCells || range.bottom - range.top >= kMostRows ||
        (range.right + 1) * (range.bottom - range.top + 1) > kMostCells)
        throw Refusal::tooLarge();
    for (qint64 number = range.top; number <= range.bottom; ++number) {
        const auto [row, added] = grids_.back().rows.try_emplace(static_cast<int>(number));
        if (added && ++rows_ > kMostRows) throw Refusal::tooLarge();
        for (qint64 column = range.left; column <= range.right; ++column) set(row->second, column, cell);
    }
}

void GridBuilder::merge(const Range& range) {
    if (range.right == range.left && range.bottom == range.top) return;
    spend(1);
    merges_.push_back(range);
}

void GridBuilder::addArray(const Range& range) {
    arrays_.push_back(range);
}

void GridBuilder::endSheet() {
    for (const Range& range : std::exchange(arrays_, {})) {
        if (const SourceCell first = firstOf(range); first.unreadable && first.text.startsWith('='))
            spread(range, first);
    }
    int merge = 0;
    for (const Range& range : std::exchange(merges_, {})) {
        SourceCell first = firstOf(range);
        first.merge = ++merge;
        spread(range, first);
    }
}

void GridBuilder::spend(qint64 cells) {
    if ((cells_ += cells) > kMostCells) throw Refusal::tooLarge();
}

void GridBuilder::set(std::vector<SourceCell>& row, qint64 column, const SourceCell& cell) {
    spend(1 + qMax<qint64>(0, column - std::ssize(row)));
    if ((characters_ += cell.text.size()) > kMostCharacters) throw Refusal::tooLarge();
    if (column >= std::ssize(row)) row.resize(static_cast<size_t>(column) + 1);
    row[static_cast<size_t>(column)] = cell;
}

SourceCell GridBuilder::firstOf(const Range& range) const {
    const auto& rows = grids_.back().rows;
    const auto row = rows.find(static_cast<int>(qMin(range.top, kLastRow + 1)));
    if (row == rows.end() || range.left < 0 || range.left >= std::ssize(row->second)) return {};
    return row->second[static_cast<size_t>(range.left)];
}

void GridBuilder::spread(const Range& range, const SourceCell& cell) {
    if (range.left < 0 || range.right < range.left || range.top > kLastRow) return;
    auto& rows = grids_.back().rows;
    for (auto row = rows.lower_bound(static_cast<int>(range.top)); row != rows.end() && row->first <= range.bottom;
         ++row) {
        for (qint64 column = range.left; column <= range.right; ++column) set(row->second, column, cell);
    }
}

std::pair<int, int> placeOf(QStringView name) {
    int column = 0;
    qsizetype at = 0;
    for (; at < qMin<qsizetype>(name.size(), 3) && name[at] >= u'A' && name[at] <= u'Z'; ++at)
        column = column * 26 + name[at].unicode() - 'A' + 1;
    return {column - 1, name.sliced(at).toInt()};
}

Range rangeOf(const QString& name) {
    const auto [left, top] = placeOf(name.section(':', 0, 0));
    const auto [right, bottom] = placeOf(name.section(':', -1));
    return {left, top, right, bottom};
}

}  // namespace fsuscope::sheet
