#include "core/sheet/books/cells.h"

#include <QRegularExpression>
#include <cmath>

#include "core/base/text.h"
#include "core/base/time.h"

namespace fsuscope::sheet {

Shown shownBy(const QString& code) {
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
    static const QRegularExpression dateLetter("[ydh]", QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype kLongestCode = 255;  // Excel's limit.
    const QString marks = code.left(kLongestCode).remove(literal);
    return marks.contains('%') ? Shown::Percent : marks.contains(dateLetter) ? Shown::Date : Shown::Number;
}

SourceCell numberCell(double number, Shown shown, bool from1904) {
    if (shown == Shown::Percent) number *= 100;
    if (!std::isfinite(number)) return errorCell("#NUM!");
    if (shown == Shown::Date && number > 366 && number < 2'900'000) {
        const WallTime time{std::llround((number - (from1904 ? 24107 : 25569)) * 86400)};
        return {.text = time.toString(), .number = true};
    }
    // A spreadsheet keeps 15 digits. Beyond them the text has an exponent, which shows that an ID was rounded.
    const double value = QString::number(number, 'g', 15).toDouble();
    return {.text = formatNumber(value) + (shown == Shown::Percent ? "%" : ""), .number = true};
}

SourceCell numberCell(const QString& stored, Shown shown, bool from1904) {
    const auto number = parseNumber(stored);
    return number ? numberCell(*number, shown, from1904) : SourceCell{.text = stored, .number = true};
}

SourceCell dateCell(const QString& stored) {
    const auto time = WallTime::parse(stored.contains('T') ? stored.left(19).replace('T', ' ') : stored + " 00:00:00");
    return {.text = time ? time->toString() : stored, .number = true};
}

SourceCell truthCell(bool truth) {
    return {truth ? "TRUE" : "FALSE"};
}

SourceCell errorCell(const QString& name) {
    return {name.isEmpty() ? "#N/A" : name, true};
}

SourceCell uncalculatedCell(const QString& formula) {
    return {formula.startsWith('=') ? formula : '=' + formula, true};
}

bool isPlaceholder(const SourceCell& result) {
    return result.text.isEmpty() || result.text == u"0" || result.text == u"0%";
}

Shown NumberStyles::shown(size_t style) const {
    const int id = style < formats_.size() ? formats_[style] : 0;
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return custom_.value(id, id == 9 || id == 10 ? Shown::Percent : date ? Shown::Date : Shown::Number);
}

}  // namespace fsuscope::sheet
