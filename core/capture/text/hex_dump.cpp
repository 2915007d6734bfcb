#include "core/capture/text/hex_dump.h"

#include <QRegularExpression>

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

QByteArray bytesIn(const QString& area, bool swapped) {
    // Groups of digits with one blank or dash between them. After more blanks, the text column may begin.
    static const QRegularExpression groups(
        R"(\G([ \t]*|-)((?:[0-9A-Fa-f]{2})+(?![^ \t|-])(?:[ \t-](?:[0-9A-Fa-f]{2})+(?![^ \t|-]))*))");
    QByteArray bytes;
    for (const auto& match : groups.globalMatch(area)) {
        const bool apart = !swapped && !bytes.isEmpty() && match.capturedLength(1) > 1;
        if (apart && (match.capturedLength(1) > 3 || isTextOf(area.mid(match.capturedStart(2)), bytes))) break;
        bytes += QByteArray::fromHex(match.capturedView(2).toLatin1());
    }
    for (qsizetype at = 0; swapped && at + 1 < bytes.size(); at += 2) std::swap(bytes[at], bytes[at + 1]);
    return bytes;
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
        if (radix_ == 0 && valid && expected && (offset == *expected || offset == *expected - 1)) radix_ = radix;
    }
    return digits.toLongLong(nullptr, radix_ ? radix_ : 16);
}

std::optional<HexDump::Line> HexDump::read(const QString& text) {
    static const QRegularExpression ruler(
        R"(^\s*(\+[-+]+\+|\|?\s*(Offset\S*)?\s+0?0\s+0?1\s+0?2\s+0?3\s+0?4\s+0?5\s+0?6\s+0?7\s+0?8\s+0?9(\s+0?[a-f]){6}\b.*)\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression start(R"(^\s*\|?(?:0x)?([0-9A-Fa-f]{4,8})(h?:|\||h| -|)(\s+|$))");
    static const QRegularExpression singleBytes(R"(^[0-9A-Fa-f]{2}(\s|$))");
    static const QRegularExpression words(R"(^[0-9A-Fa-f]{4}(\s|$))");
    if (next_ && text.trimmed() == u"*") {
        repeats_ = true;
        return Line();
    }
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
    const bool swapped = (width == 6 || width == 7) && !marked && area.contains(words);
    const qint64 skipped = expected ? offset - *expected : 0;
    const bool follows = expected && (skipped == 0 || (repeats && skipped > 0 && skipped < kLongestRepeat) ||
                                      (area.isEmpty() && skipped == -1));
    const bool apart = marked || match.capturedLength(3) > 1 || (width > 4 && offset == 0);
    const bool shaped = (marked || swapped || area.contains(singleBytes)) && apart && match.captured(1).startsWith('0');
    if (!follows && !shaped) return std::nullopt;

    if (!follows) radix_ = 0;
    Line line{{}, !follows, follows && skipped < 0 ? 1 : 0};
    while (follows && !last_.isEmpty() && line.bytes.size() < skipped) line.bytes += last_;
    last_ = bytesIn(area, swapped);
    if (last_.isEmpty() && !follows) return std::nullopt;
    line.bytes += last_;
    next_ = offset + last_.size();
    return line;
}

}  // namespace fsuscope::capture
