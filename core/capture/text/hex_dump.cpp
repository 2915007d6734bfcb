#include "core/capture/text/hex_dump.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/protocol/frames/frame.h"

namespace fsuscope::capture {
namespace {

constexpr qint64 kLongestRepeat = 16 * 1024 * 1024;

/// Whether this is the column that shows these bytes as text, which may look like more hex.
/// Each tool has its own sign for a byte that it cannot print.
bool isTextOf(const QString& column, const QByteArray& bytes) {
    static const QRegularExpression unprintable(R"(\\[rn0]|\^[@-Z]|[^!-~]|[.?|])");
    return !column.trimmed().isEmpty() && column.trimmed().size() <= 2 * bytes.size() + 2 &&
           QString(column).remove(unprintable) == QString::fromLatin1(bytes).remove(unprintable);
}

QByteArray lowByteFirst(QStringView word) {
    QByteArray bytes = QByteArray::fromHex(word.toLatin1());
    std::ranges::reverse(bytes);
    return bytes;
}

QByteArray bytesIn(const QString& area, bool swapped) {
    // Groups of digits with one blank or dash between them. After more blanks, the text column may begin.
    static const QRegularExpression groups(
        R"(\G([ \t]*|-)((?:[0-9A-Fa-f]{2})+(?![^ \t|-])(?:[ \t-](?:[0-9A-Fa-f]{2})+(?![^ \t|-]))*))");
    QByteArray bytes;
    for (const auto& match : groups.globalMatch(area)) {
        const bool apart = !swapped && !bytes.isEmpty() && match.capturedLength(1) > 1;
        if (apart && (match.capturedLength(1) > 3 || isTextOf(area.mid(match.capturedStart(2)), bytes))) break;
        if (!swapped) {
            bytes += QByteArray::fromHex(match.capturedView(2).toLatin1());
            continue;
        }
        for (const QStringView word : match.capturedView(2).split(' ')) bytes += lowByteFirst(word);
    }
    return bytes;
}

QString withDots(QByteArray bytes) {
    std::ranges::replace_if(
        bytes, [](char c) { return c < ' ' || c > '~'; }, '.');
    return QString::fromLatin1(bytes);
}

/// The bytes of a row of xxd -e, which only its text column tells from any other. Where that fits both orders,
/// `asBefore` decides.
std::optional<QByteArray> littleEndianRow(const QString& area, bool asBefore) {
    static const QRegularExpression word(R"(\G *((?:[0-9A-Fa-f]{2}){1,16})(?= |$))");
    constexpr qsizetype kWidestRow = 1024;
    if (area.size() > kWidestRow || (!asBefore && area.indexOf(' ') == 2)) return std::nullopt;
    QByteArray bytes;
    QByteArray straight;
    for (const auto& match : word.globalMatch(area)) {
        bytes += lowByteFirst(match.capturedView(1));
        straight += QByteArray::fromHex(match.capturedView(1).toLatin1());
        const QStringView column = QStringView(area).mid(match.capturedEnd()).trimmed();
        if (column.size() > bytes.size()) continue;
        if (!asBefore && column == withDots(straight).trimmed()) break;
        if (column == withDots(bytes).trimmed()) return bytes;
    }
    return std::nullopt;
}

/// Whether this is the row in which od -c spells out these bytes, under their hex.
bool spellsOut(const QString& text, const QByteArray& bytes) {
    if (!text.startsWith(u"      ")) return false;
    QString spelled;
    for (const char c : bytes) {
        const qsizetype named = QByteArrayView("\0\a\b\t\n\v\f\r", 8).indexOf(c);
        spelled += named >= 0             ? QString('\\') + QLatin1Char("0abtnvfr"[named])
                   : c >= ' ' && c <= '~' ? QString(QLatin1Char(c))
                                          : QString::number(static_cast<uchar>(c), 8).rightJustified(3, '0');
    }
    return QString(text).remove(' ') == spelled.remove(' ');
}

}  // namespace

QString withoutTextColumn(const QString& text) {
    static const QRegularExpression row(
        R"((?<!\S)((?:[0-9A-Fa-f]{2} {1,2}){0,31}[0-9A-Fa-f]{2})  +\|?(?=(.{1,33}?)\|?\s*$))");
    const auto match = text.size() < 256 && text.contains(u"  ") ? row.match(text) : QRegularExpressionMatch();
    const bool shown =
        match.hasMatch() && isTextOf(match.captured(2), QByteArray::fromHex(match.captured(1).toLatin1()));
    return shown ? text.left(match.capturedEnd(1)) : text;
}

qint64 HexDump::offsetOf(const QString& digits, std::optional<qint64> expected) {
    for (const int radix : {16, 8, 10}) {
        bool valid = false;
        const qint64 offset = digits.toLongLong(&valid, radix);
        if (radix_ == 0 && valid && expected && offset <= *expected && offset > *expected - wordSize_) radix_ = radix;
    }
    return digits.toLongLong(nullptr, radix_ ? radix_ : 16);
}

std::optional<HexDump::Line> HexDump::read(const QString& text) {
    static const QRegularExpression ruler(
        R"(^\s*(\+[-+]+\+|\|?\s*(Offset\S*)?\s+0?0\s+0?1\s+0?2\s+0?3\s+0?4\s+0?5\s+0?6\s+0?7\s+0?8\s+0?9(\s+0?[a-f]){6}\b.*)\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression start(R"(^\s*\|?(?:0x)?([0-9A-Fa-f]{4,8})(h?:|\||h| -|)(\s+|$))");
    static const QRegularExpression singleBytes(R"(^[0-9A-Fa-f]{2}(\s|$))");
    static const QRegularExpression words(R"(^((?:[0-9A-Fa-f]{4}){1,2}|[0-9A-Fa-f]{16})(\s|$))");
    if (next_ && text.trimmed() == u"*") {
        repeats_ = true;
        return Line();
    }
    if (next_ && spellsOut(text, last_)) return Line();
    const auto match = start.match(text);
    // Only with its frame, or a line of bytes that count up would be lost.
    if (!match.hasMatch() && (text.contains('+') || text.contains('|') || text.contains(u"ffset")) &&
        text.contains(ruler))
        return Line();
    const auto expected = std::exchange(next_, std::nullopt);
    const bool repeats = std::exchange(repeats_, false);
    if (!match.hasMatch()) return std::nullopt;

    const qint64 offset = offsetOf(match.captured(1), expected);
    const QString area = text.mid(match.capturedEnd());
    const qsizetype width = match.capturedLength(1);
    const bool marked = match.capturedLength(2) > 0;
    // The words of hexdump and od are low byte first.
    const qsizetype wordDigits = (width == 6 || width == 7) && !marked ? words.match(area).capturedLength(1) : 0;
    const bool swapped = wordDigits > 0;
    const qint64 skipped = expected ? offset - *expected : 0;
    const bool follows = expected && (skipped == 0 || (repeats && skipped > 0 && skipped < kLongestRepeat) ||
                                      (area.isEmpty() && skipped < 0 && -skipped < wordSize_));
    const bool apart = marked || match.capturedLength(3) > 1 || (width > 4 && offset == 0);
    const bool shaped = (marked || swapped || area.contains(singleBytes)) && apart && match.captured(1).startsWith('0');
    if (!follows && !shaped) return std::nullopt;

    if (!follows) radix_ = 0;
    Line line{{}, !follows, follows && skipped < 0 ? -skipped : 0};
    while (follows && !last_.isEmpty() && line.bytes.size() < skipped) line.bytes += last_;
    const auto little = match.capturedView(2) == u":" ? littleEndianRow(area, littleEndian_) : std::nullopt;
    littleEndian_ = little.has_value();
    wordSize_ = std::max<qsizetype>(2, wordDigits / 2);
    last_ = little ? *little : bytesIn(area, swapped);
    if (last_.isEmpty() && !follows) return std::nullopt;
    line.bytes += last_;
    next_ = offset + last_.size();
    return line;
}

}  // namespace fsuscope::capture
