#include "core/sheet/decimal_marks.h"

#include <QRegularExpression>

#include "core/base/tr.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::sheet {
namespace {

/// The digits and marks of a number that may have a unit after it. Empty for anything else.
QString numberIn(const QString& text) {
    static const QRegularExpression number(R"(^\s*'?([-+]?\d[\d.,]*)[^\d.,]*$)");
    return number.match(halfWidth(text).remove(' ')).captured(1);
}

bool mayBeGrouped(const QString& number) {
    static const QRegularExpression thousands(R"(^[-+]?[1-9]\d{0,2}[.,]\d{3}$)");
    return number.contains(thousands);
}

}  // namespace

void DecimalMarks::see(const QString& text, bool knownAsNumber) {
    static const QRegularExpression anyMark("[.,，．。]");
    const QString number = text.contains(anyMark) ? numberIn(text) : QString();
    if (number.isEmpty() || mayBeGrouped(number)) return;
    const QChar last = number.lastIndexOf(',') > number.lastIndexOf('.') ? ',' : '.';
    if (number.count(last) != 1 || number.endsWith(last)) return;
    commas_ = commas_ || last == ',';
    points_ = points_ || (last == '.' && knownAsNumber);
}

Result<> DecimalMarks::checkPoint(const QString& text) const {
    const QString number = commas_ || commaIsDecimal() ? numberIn(text) : QString();
    if (!number.contains('.') || !mayBeGrouped(number)) return {};
    // The suggested spelling must not have three decimals, or it would be ambiguous too.
    QString fraction = number.endsWith('0') ? QString::number(number.toDouble()) : number + '0';
    return failure(Tr::tr("\"%1\" may mean %2 or %3 in a table with decimal commas or semicolons. Write one of those.")
                       .arg(text, fraction.replace('.', ','), QString(number).remove('.')));
}

}  // namespace fsuscope::sheet
