#include "core/capture/text/plain_lines.h"

#include <QRegularExpression>

#include "core/base/findings/captures.h"
#include "core/capture/text/escaped_markup.h"
#include "core/capture/text/hex_dump.h"
#include "core/capture/text/markup.h"
#include "core/capture/text/raw_frames.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

/// A read may end after a frame's first character or two. Only a mark of direction tells that from "about ~5".
qsizetype findShortOpening(const QString& line, char opener) {
    static const QRegularExpression digits(R"(^.[0-9A-F]*(?:['"\]].*|\s*)$)");
    const qsizetype at = line.lastIndexOf(QLatin1Char(opener));
    const bool opens = at > 0 && !line[at - 1].isLetter() && line.mid(at).contains(digits);
    return opens && !readLogLine(line.left(at)).marks.empty() ? at : -1;
}

/// The first protocol whose frames logs print as text and that has one in this line, and where that starts.
std::pair<const frames::TextForm*, qsizetype> findFrameText(const QString& line) {
    for (const frames::FrameProtocol* protocol : frames::protocols()) {
        const frames::TextForm* form = protocol->traits().textForm;
        if (!form || !line.contains(QLatin1Char(form->opener)) || line.contains(u"\\x")) continue;
        qsizetype at = form->startIn(line);
        if (at < 0) at = findShortOpening(line, form->opener);
        if (at >= 0) return {form, at};
    }
    return {nullptr, -1};
}

/// As a Chinese keyboard or a web page changes the characters of a frame.
QByteArray retyped(const QByteArray& raw, const QString& text) {
    const bool changed = text.count('~') > raw.count('~') || (raw.contains("\xC2\xA0") && raw.isValidUtf8());
    return changed ? text.toUtf8() + '\n' : raw;
}

/// Some loggers put the time after the message.
void takeLaterTime(LogLine& line, const QByteArray& after) {
    if (line.stamped() || !after.contains(':')) return;
    const LogLine later = readLogLine(textOfLine(after));
    line.instant = later.instant;
    line.msOfDay = later.msOfDay;
}

/// With its blanks, and with its terminator where the log shows one. After a prefix, a CR may be the line's own end.
QByteArray frameShownIn(const QByteArray& text, const frames::TextForm& form, bool bare) {
    const qsizetype escaped = text.indexOf("\\r");
    QByteArray frame = form.frameIn(escaped > 0 ? text.left(escaped) : text);
    while (frame.size() < text.size() && text[frame.size()] == ' ') frame += ' ';
    const bool ended = frame.size() == escaped || (bare && text.mid(frame.size()) == form.terminator);
    return ended ? frame + form.terminator : frame;
}

QString labelOf(QString text) {
    return text.removeIf([](QChar c) { return !c.isLetter(); });
}

}  // namespace

void PlainLines::read(const QByteArray& raw, const QString& text, Lines& lines) {
    if (text.trimmed().isEmpty() || readMessage(raw, lines)) return;
    const QByteArray typed = retyped(raw, text);
    if (continueFrameText(typed, text, lines)) return;
    const QString shown = withoutTextColumn(text);
    if (!startFrameText(typed, shown, lines)) readHex(raw, hex_.withoutMarks(shown));
}

bool PlainLines::readMessage(const QByteArray& raw, Lines& lines) {
    const QByteArray plain = withMarkupUnescaped(raw);
    const qsizetype start = findMarkup(plain);
    if (start < 0) return false;
    LogLine line = readLogLine(textOfLine(plain.left(start)));
    auto piece = readMarkup(plain, start, lines, log_.originOf(line, line.text.size()).direction);
    if (!piece) return false;
    if (lines.isInLine() && !line.stamped() && !log_.hasTimedHeading()) {
        const QByteArray rest = lines.next();
        const qsizetype next = findMarkup(rest);
        takeLaterTime(line, next < 0 ? rest : rest.left(next));
        // Or else the time would be the heading of the next message too.
        if (!line.stamped() || next >= 0) lines.putBackRest(line.stamped() ? rest.mid(next) : rest);
    }
    const Origin origin = log_.follow(line, line.text.size());
    log_.texts.close(origin);
    if (piece->message->status / 100 != 1) log_.streams.addMessage(std::move(*piece), origin);
    return true;
}

bool PlainLines::startFrameText(const QByteArray& raw, const QString& text, Lines& lines) {
    const auto [form, at] = findFrameText(text);
    if (!form) return false;
    // From the bytes, since a vendor's text inside it may be GBK.
    const qsizetype start = raw.indexOf(text.mid(at, 2).toLatin1(), at);
    if (start < 0) return false;
    const QByteArray rest = raw.mid(start);
    const bool quoted = start > 0 && (raw[start - 1] == '\'' || raw[start - 1] == '"');
    const bool bracketed = start > 0 && raw[start - 1] == '[';
    const qsizetype close = quoted ? rest.indexOf(raw[start - 1]) : bracketed ? rest.indexOf(']') : -1;
    const QByteArray frame = frameShownIn(close > 0 ? rest.left(close) : rest, *form, start == 0);
    const qsizetype next = rest.indexOf(form->opener, std::max<qsizetype>(1, frame.trimmed().size()));
    LogLine line = readLogLine(text.left(at));
    takeLaterTime(line, next < 0 ? rest : QByteArray());

    const Origin origin = log_.follow(line, at);
    log_.texts.close(origin);
    if (log_.texts.take(asView(frame), origin) == 0) log_.addBytes(frame, origin);
    if (log_.texts.isOpen(origin) && start > 0) framePrefixes_[origin.direction] = raw.left(start);
    if (next > 0) lines.putBackRest(rest.mid(next));
    return true;
}

bool PlainLines::continueFrameText(const QByteArray& raw, const QString& text, Lines& lines) {
    static const QRegularExpression more(
        R"(['"]\K[0-9A-F ]+(?=(?:\\[rn])*['"~])|(?:^|[\]>:：=◆◇\x01] ?| )\K[0-9A-F ]*[0-9A-F][0-9A-F ]*(?=(?:\\[rn]|<CR>|<LF>|\^M)*(?:~|\W*$)))");
    static const QRegularExpression shown(R"(^[^'"~\\\r\n]*)");
    static const QRegularExpression digits(R"(^[0-9A-F -]+$)");
    if (!log_.texts.anyOpen()) return false;
    const LogLine line = readLogLine(text);
    const Origin origin = log_.originOf(line, line.text.size());
    if (!log_.texts.isOpen(origin)) return false;

    const QByteArray& prefix = framePrefixes_[origin.direction];
    const qsizetype start = sizeOfPrefixLike(prefix, raw);
    QString part = start > 0 ? shown.match(QString::fromLatin1(raw.mid(start))).captured() : QString();
    if (prefix.endsWith('[')) part = part.section(']', 0, 0);
    if (!part.contains(digits) && (line.marks.empty() || part.isEmpty())) {
        const auto match = more.match(line.text.section('~', 0, 0));
        const QString label = labelOf(line.text.left(match.capturedStart()));
        const bool ours =
            !line.marks.empty() || label.isEmpty() || label == labelOf(readLogLine(textOfLine(prefix)).text);
        part = ours ? match.captured() : QString();
    }
    if (part.isEmpty() || log_.texts.take(asView(part.toLatin1()), origin) == 0) return false;
    log_.follow(line, line.text.size());
    if (const qsizetype next = raw.indexOf('~', std::max<qsizetype>(0, start)); next >= 0) {
        // It goes back with its line's time and direction, which also tell a lone opener from a word.
        const QByteArray rest = raw.mid(next);
        start > 0 && rest.size() < 16 ? lines.putBack(raw.left(start) + rest) : lines.putBackRest(rest);
    }
    return true;
}

void PlainLines::readHex(const QByteArray& raw, const QString& text) {
    static const QRegularExpression escapes(R"(['"][^'"]*\\x|\\x)");
    static const QRegularExpression bytesLiteral(R"(\bb\K['"])");
    static const QRegularExpression loneDecimal(R"(\[\d{3}\]$)");
    // Times and addresses inside a string of escapes are data.
    qsizetype quoted = text.contains(u"\\x") ? text.indexOf(escapes) : -1;
    if (quoted < 0 && hex_.showsEscapes()) quoted = text.indexOf(bytesLiteral);
    LogLine line = readLogLine(quoted < 0 ? hex_.withoutComments(text) : text.left(quoted));
    if (quoted >= 0) line.text = line.text.replace('\'', ' ').replace('"', ' ') + text.mid(quoted);
    // Among lists of bytes, [126] is no process number.
    if (hex_.showsDecimals() && !line.marks.empty() && text.right(5).contains(loneDecimal))
        line.text.replace(line.text.size() - 5, 5, text.right(5));
    const LineBytes found =
        hex_.read(line, [&](qsizetype start) { return log_.streams.held(log_.originOf(line, start)); });
    reportLostDigit();
    if (found.bytes.isEmpty())
        return isRaw(asView(raw)) ? log_.addBytes(raw, log_.follow({}, 0)) : log_.passOver(line, text);
    lastHex_ = log_.follow(line, found.start);
    log_.addBytes(found.bytes, lastHex_);
}

void PlainLines::reportLostDigit() {
    if (!hex_.takeLostDigit()) return;
    log_.sink.finding(makeFinding(finding::kCaptureOddDigits, {QString::number(std::max<qint64>(1, lastHex_.place))}),
                      lastHex_);
}

void PlainLines::finish() {
    hex_.endOfInput();
    reportLostDigit();
}

}  // namespace fsuscope::capture
