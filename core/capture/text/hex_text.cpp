#include "core/capture/text/hex_text.h"

#include <QRegularExpression>

#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

/// Fewer than these, among words, are taken for a number that the words speak of.
constexpr size_t kSureRun = 4;
constexpr size_t kMostDescribing = 3;

QString lettersOf(QStringView text) {
    QString letters;
    for (const QChar c : text) {
        if (c.isLetter()) letters += c;
    }
    return letters;
}

/// What leads into data that starts there, such as a colon.
QString leadOf(QStringView text, qsizetype start) {
    return text.left(start).trimmed().right(1).toString();
}

/// "\xa5\x5a", and Python's b'\xa5Z&\x00'.
std::optional<LineBytes> readEscaped(const QString& text, bool awaited) {
    static const QRegularExpression literal(R"re((["'])((?:\\.|(?!\1)[^\\])*+)\1|((?:\\x[0-9A-Fa-f]{2} ?)++))re");
    static const QRegularExpression part(R"(\\x([0-9A-Fa-f]{1,2})|\\(.)|(.))");
    if (!awaited && !text.contains(u"\\x")) return std::nullopt;
    std::optional<LineBytes> found;
    for (const auto& match : literal.globalMatch(text)) {
        const QString inside = match.captured(2) + match.captured(3).remove(' ');
        const bool ofBytes = QStringView(text).left(match.capturedStart()).endsWith('b');
        if (!inside.contains(u"\\x") && !(awaited && ofBytes)) continue;
        if (!found) found = LineBytes{{}, match.capturedStart()};
        for (const auto& each : part.globalMatch(inside)) {
            const qsizetype control = each.capturedLength(2) ? QStringView(u"0abtnvfr").indexOf(each.captured(2)) : -1;
            found->bytes += each.capturedLength(1) ? QByteArray::fromHex(each.captured(1).toLatin1())
                            : control >= 0         ? QByteArray(1, static_cast<char>(control ? control + 6 : 0))
                                                   : (each.captured(2) + each.captured(3)).toUtf8();
        }
    }
    return found;
}

/// Go prints bytes as [165 90 38 0].
QString withCommas(QString text) {
    static const QRegularExpression list(R"(\[(?=[\d ]*\d{3})(?:(?:0|[1-9]\d{0,2}) ){8,}+\d{1,3}\])");
    for (const auto& match : list.globalMatch(text))
        std::replace(text.begin() + match.capturedStart(), text.begin() + match.capturedEnd(), u' ', u',');
    return text;
}

bool startsFrame(const QByteArray& bytes) {
    return std::ranges::any_of(frames::protocols(), [&](const auto* protocol) { return protocol->isLikelyIn(bytes); });
}

/// Whether these few bytes could be a frame's first.
bool mayOpenFrame(const HexRun& run) {
    const QByteArray bytes = run.bytes();
    return !bytes.isEmpty() && (QByteArray("\xA5\xFF~").contains(bytes[0]) || bytes.startsWith("Zk"));
}

bool endsFrame(const QByteArray& bytes) {
    frames::Cutter cutter;
    std::vector<frames::Piece> pieces = cutter.feed(bytes);
    std::ranges::move(cutter.flush(), std::back_inserter(pieces));
    return !pieces.empty() && pieces.back().intact;
}

/// The last run that has just these letters before it, or null. `words` is the line without its runs.
const HexRun* lastRunAfter(const QString& label, const std::vector<HexRun>& runs, QStringView words) {
    const HexRun* found = nullptr;
    QString letters;
    qsizetype done = 0;
    for (const HexRun& run : runs) {
        letters += lettersOf(words.mid(done, run.start() - done));
        done = run.start();
        if (label.isEmpty() || letters.size() > label.size()) break;
        if (letters == label) found = &run;
    }
    return found;
}

/// A description after a frame may start with something like "12 V" or "C1".
void dropDescription(HexRun& run, const QByteArray& held) {
    HexRun shorter = run;
    for (size_t dropped = 0; dropped <= kMostDescribing && !shorter.tokens.empty();
         ++dropped, shorter.tokens.pop_back()) {
        if (!endsFrame(held + shorter.bytes())) continue;
        run = shorter;
        return;
    }
}

}  // namespace

QString HexText::withoutComments(QString line) {
    static const QRegularExpression opening(R"(/\*|(?<!:)//|(?<!\S)#\s)");
    inComment_ = inComment_ && !showsFrameStart(line);
    for (qsizetype at = 0; at < line.size() && (inComment_ || line.contains('/') || line.contains('#'));) {
        const QRegularExpressionMatch found = inComment_ ? QRegularExpressionMatch() : opening.match(line, at);
        if (!inComment_ && !found.hasMatch()) break;
        const qsizetype start = inComment_ ? at : found.capturedStart();
        const bool block = inComment_ || found.captured() == u"/*";
        const qsizetype close = block ? line.indexOf(u"*/", inComment_ ? start : start + 2) : -1;
        // "Accept: */*" and "mapped to /*" open nothing, and a shell's "# " hides no frame.
        const QStringView before = QStringView(line).left(start).trimmed();
        const bool inWords =
            !inComment_ && close < 0 && !before.isEmpty() && !QStringView(u",{;").contains(before.back());
        at = close < 0 ? line.size() : close + 2;
        if (block ? inWords : showsFrameStart(line.mid(start))) break;
        inComment_ = block && close < 0;
        std::fill(line.begin() + start, line.begin() + at, u' ');
    }
    return line;
}

QString HexText::withoutMarks(QString line) {
    static const QRegularExpression marked(
        R"((?<![0-9A-Za-z:.])[0-9A-Fa-f]{2}((?=[ ,]{0,2}[.${}()/_%#&])[ ,.${}()/_%#&]{1,4})[0-9A-Fa-f]{2}(?:\1[0-9A-Fa-f]{2})*+(?![0-9A-Za-z]))");
    // Visual Basic's &H7E and a PLC's 16#7E.
    static const QRegularExpression radix(R"((?:&H|\b16#)(?=[0-9A-F]{1,2}\b(?!=)))",
                                          QRegularExpression::CaseInsensitiveOption);
    if (line.contains('&') || line.contains('#')) {
        for (const auto& match : radix.globalMatch(line))
            line.replace(match.capturedStart(), match.capturedLength(),
                         QString("0x").rightJustified(match.capturedLength()));
    }
    // Fewer could be an address or a date.
    constexpr qsizetype kSureBytes = 7;
    for (const auto& match : marked.globalMatch(line)) {
        const QString marks = match.captured(1);
        const qsizetype step = 2 + marks.size();
        const qsizetype count = match.capturedLength() / step + 1;
        const bool last = lettersOf(QStringView(line).mid(match.capturedEnd())).isEmpty() &&
                          line.size() - match.capturedEnd() <= step;
        const bool lettered = !lettersOf(match.capturedView()).isEmpty();
        if (count < kSureBytes && !(last && (marks == marks_ || lettered))) continue;
        marks_ = marks;
        for (qsizetype at = match.capturedStart() + 2; at < match.capturedEnd(); at += step)
            std::fill_n(line.begin() + at, marks.size(), u' ');
    }
    return line;
}

LineBytes HexText::read(const LogLine& line, const Held& held) {
    const QString& text = line.text;
    const bool directed = !line.marks.empty();
    std::optional<LineBytes> found = readSpaced(text);
    if (auto escaped = found ? std::nullopt : readEscaped(text, inEscapes_ && !held(text.size()).isEmpty())) {
        inEscapes_ = true;
        return *escaped;
    }
    if (!found) found = readDecimals(withCommas(text), directed);
    if (!found) found = readHex(text, directed, held);
    inEscapes_ = inEscapes_ && found->bytes.isEmpty();
    return *found;
}

std::optional<LineBytes> HexText::readSpaced(const QString& text) {
    static const QRegularExpression form(
        R"(^(?:[^\d\\]*[\x01:：\]])? *((?:[0-9A-Fa-f]{2} ){7,}+(?:[0-9A-Fa-f]{2})?) *$)");
    const auto match = form.match(text);
    if (!match.hasMatch()) return std::nullopt;
    inDecimals_ = false;
    lastLabel_ = lettersOf(QStringView(text).left(match.capturedStart(1)));
    lastLead_ = leadOf(text, match.capturedStart(1));
    endOfInput();
    return LineBytes{QByteArray::fromHex(match.capturedView(1).toLatin1()), match.capturedStart(1)};
}

std::optional<LineBytes> HexText::readDecimals(const QString& text, bool directed) {
    static const QRegularExpression list(
        R"((?<![\w.-])(?:(?:\(byte\) ?)?-?\d{1,3}(?![\w.]|-\w)[ \t]*(?:,[ \t]*|(?=[\]}]|$)))++)");
    static const QRegularExpression number(R"(-?\d+)");
    const bool wasOpen = std::exchange(inDecimals_, false);
    if (!text.contains(',') && !text.contains(u"[-") && !wasOpen && !seenDecimals_) return std::nullopt;
    QRegularExpressionMatch longest;
    for (const auto& match : list.globalMatch(text))
        longest = match.capturedLength() > longest.capturedLength() ? match : longest;
    const QString before = text.left(std::max<qsizetype>(0, longest.capturedStart())).trimmed();
    const QString after = text.mid(longest.capturedEnd());
    if (!longest.hasMatch() || (!after.isEmpty() && after[0] != ']' && after[0] != '}')) {
        inDecimals_ = wasOpen && lettersOf(text).isEmpty() && !text.contains(']') && !text.contains('}');
        return std::nullopt;
    }
    LineBytes found{{}, longest.capturedStart()};
    bool notHex = false;
    for (const auto& each : number.globalMatch(longest.captured())) {
        const int value = each.captured().toInt();
        if (value < -128 || value > 255) return std::nullopt;
        notHex = notHex || value < 0 || value > 99;
        found.bytes += static_cast<char>(value);
    }
    const bool opens = before.endsWith('[') || before.endsWith('{');
    const bool sure = notHex && (asView(found.bytes).size() >= kSureRun || startsFrame(found.bytes));
    // One number in brackets is more often a thread's or a process's.
    const bool read = directed && opens && after.trimmed() == u"]" && (seenDecimals_ || found.bytes == "\xA5");
    if (!sure && !read && !wasOpen &&
        !(seenDecimals_ && opens && (found.bytes.size() > 1 || longest.captured().contains('-'))))
        return std::nullopt;
    seenDecimals_ = true;
    inDecimals_ = after.isEmpty();
    return found;
}

const HexRun* HexText::shortRunIn(const std::vector<HexRun>& runs, const QString& words, bool directed,
                                  const Held& held) const {
    const auto labelOf = [&](const HexRun& run) { return lettersOf(QStringView(words).left(run.start())); };
    const auto enclosed = [&](const HexRun& run) {
        return (run.start() > 0 && words[run.start() - 1] == '=') ||
               (run.end() < words.size() && QStringView(u"]>\"").contains(words[run.end()]));
    };
    const bool worded = !lettersOf(words).isEmpty();
    const HexRun* run = lastRunAfter(lastLabel_.value_or(QString()), runs, words);
    const bool labelled = run && leadOf(words, run->start()) == lastLead_;
    if (!run) {
        const bool first = worded && labelOf(runs.front()).isEmpty() && labelOf(runs.back()) != lastLabel_;
        run = first ? &runs.front() : &runs.back();
    }
    const bool waited = !held(run->start()).isEmpty();
    const bool last = run->end() == words.size();
    const bool paired = run->digits() % 2 == 0;
    if (!worded && (waited || !run->isDecimal() || paired)) return run;
    if ((last && mayOpenFrame(*run)) || (labelled && directed && paired && (last || enclosed(*run)))) return run;
    if (waited) return labelOf(*run).isEmpty() || labelOf(*run) == lastLabel_ ? run : nullptr;
    const auto opener = std::ranges::find_if(
        runs, [&](const HexRun& each) { return each.digits() < 8 && enclosed(each) && mayOpenFrame(each); });
    return directed && opener != runs.end() ? &*opener : nullptr;
}

LineBytes HexText::readHex(QString text, bool directed, const Held& held) {
    static const QRegularExpression declaration(R"(^[^{]*(?:=|\])\s*\{|\((?:byte|char|uint8_t|u8|unsigned char)\)\s*)");
    for (const auto& match : declaration.globalMatch(text))
        std::fill_n(text.begin() + match.capturedStart(), match.capturedLength(), u' ');
    std::vector<HexRun> runs = findHexRuns(text);
    if (runs.empty()) return {};

    QString rest = text;
    for (const HexRun& run : runs) std::fill(rest.begin() + run.start(), rest.begin() + run.end(), u' ');
    const bool worded = !lettersOf(rest).isEmpty();
    const auto labelOf = [&](const HexRun& run) { return lettersOf(QStringView(rest).left(run.start())); };
    const auto sure = [&](const HexRun& run) {
        if (run.isHardwareAddress() && (worded || runs.size() > 1)) return false;
        return run.wholeBytes() >= kSureRun || startsFrame(run.bytes()) ||
               (!worded && !run.isDecimal() && asView(run.bytes()).size() >= kSureRun);
    };
    std::vector<HexRun> taken;
    std::ranges::copy_if(runs, std::back_inserter(taken), sure);
    if (taken.empty()) {
        const HexRun* run = shortRunIn(runs, rest, directed, held);
        if (!run) return {};
        taken = {*run};
    }
    lastLabel_ = labelOf(taken.front());
    const qsizetype start = taken.front().start();
    lastLead_ = leadOf(rest, start);
    const QByteArray before = held(start);
    if (!lettersOf(QStringView(rest).mid(taken.back().end())).isEmpty())
        dropDescription(taken.back(), taken.size() == 1 ? before : QByteArray());

    // Unspaced hex may be wrapped in the middle of a byte.
    HexToken& first = taken.front().tokens.front();
    if (!spareDigit_.isEmpty() && taken.front().tokens.size() == 1 && !worded)
        first.digits.prepend(std::exchange(spareDigit_, {}));
    endOfInput();
    HexToken& last = taken.back().tokens.back();
    if (last.digits.size() % 2 == 1 &&
        (last.digits.size() > 2 || (taken.back().tokens.size() == 1 && !last.prefixed))) {
        spareDigit_ = last.digits.right(1);
        last.digits.chop(1);
    }
    LineBytes found{{}, start};
    for (const HexRun& run : taken) {
        found.bytes += run.bytes();
        lostDigit_ = lostDigit_ || std::ranges::any_of(run.tokens, [](const HexToken& t) {
                         return t.digits.size() > 2 && t.digits.size() % 2;
                     });
    }
    return found;
}

}  // namespace fsuscope::capture
