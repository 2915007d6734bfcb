#include "core/capture/text/hex_runs.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/protocol/frames/frame.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

bool isHex(QChar c) {
    return c.unicode() < 0x80 && frames::hexDigit(c.toLatin1()) >= 0;
}

bool isWordCharacter(QChar c) {
    return c.unicode() < 0x80 && (c.isLetterOrNumber() || c == '_');
}

bool allDecimal(const HexToken& token) {
    return !token.prefixed && std::ranges::all_of(token.digits, [](QChar c) { return c.isDigit(); });
}

std::vector<HexToken> tokensOf(const QString& text) {
    const auto at = [&](qsizetype i) { return i >= 0 && i < text.size() ? text[i].toLower() : QChar(); };
    const auto prefixAt = [&](qsizetype i) { return at(i) == '0' && at(i + 1) == 'x' && isHex(at(i + 2)); };
    static const QRegularExpression singleByte(R"((?<!\w)(?:0x)?[0-9A-Fa-f]{1,2}(?!\w))");
    const bool inWords = !text.contains(u"ffffff", Qt::CaseInsensitive) || !text.contains(singleByte);
    std::vector<HexToken> tokens;
    for (qsizetype i = 0; i < text.size();) {
        if (!isWordCharacter(text[i])) {
            ++i;
            continue;
        }
        HexToken token{{}, i, i, prefixAt(i)};
        const qsizetype first = i += token.prefixed ? 2 : 0;
        while (isHex(at(i)) && !(token.prefixed && i > first && prefixAt(i))) ++i;
        token.digits = text.mid(first, i - first);
        // printf("%02x") of a signed char.
        if (token.digits.size() == 8 && token.digits.startsWith(u"ffffff", Qt::CaseInsensitive) &&
            token.digits[6] >= '8' && !inWords)
            token.digits.remove(0, 6);
        if (i > first && (token.prefixed ? at(i) == 'u' : at(i) == 'h' && i - first == 2)) ++i;
        token.end = i;
        const bool fraction =
            (at(i) == '.' && at(i + 1).isDigit()) || (at(token.start - 1) == '.' && at(token.start - 2).isDigit());
        if (token.prefixed && prefixAt(i)) {
            tokens.push_back(std::move(token));
        } else if (isWordCharacter(at(i)) || fraction) {
            while (isWordCharacter(at(i))) ++i;
        } else {
            tokens.push_back(std::move(token));
        }
    }
    return tokens;
}

/// A colon with a space after it ends a label.
bool separates(const QString& gap) {
    const QString mark = gap.trimmed();
    return mark.isEmpty() || gap == u":" || gap == u"][" || gap == u"><" || gap == u"', '" || gap == u"','" ||
           gap == u"\", \"" || gap == u"\",\"" || (mark.size() == 1 && QStringView(u",-|;，、").contains(mark[0]));
}

/// In "7,33,A5 5A 26", the columns before the data are set off otherwise than its bytes are.
void dropOtherColumns(HexRun& run) {
    auto& tokens = run.tokens;
    if (tokens.size() < 5) return;
    const QString usual = tokens[tokens.size() / 2].gap;
    const auto other = [&](const QString& gap) {
        return gap != usual && (gap.contains('\t') || gap.trimmed() != usual.trimmed());
    };
    if (allDecimal(tokens[0]) && tokens[1].gap.size() > usual.size()) tokens.erase(tokens.begin());
    while (tokens.size() > 2 && allDecimal(tokens[0]) && other(tokens[1].gap)) tokens.erase(tokens.begin());
    while (tokens.size() > 2 && allDecimal(tokens.back()) && other(tokens.back().gap)) tokens.pop_back();
}

/// In "3,30 46 0D", a column gives the number of bytes.
void dropCount(HexRun& run) {
    auto& tokens = run.tokens;
    if (tokens.size() < 2 || tokens[0].prefixed || tokens[0].digits != QString::number(tokens.size() - 1)) return;
    const bool paired =
        std::all_of(tokens.begin() + 1, tokens.end(), [](const HexToken& t) { return t.digits.size() == 2; });
    if (paired && (tokens.size() == 2 ? tokens[1].gap != u" " : tokens[1].gap != tokens[2].gap))
        tokens.erase(tokens.begin());
}

/// An ID, a process number or an offset, before bytes that are written one by one.
void dropLongNumbers(HexRun& run) {
    auto& tokens = run.tokens;
    const auto number = [](const HexToken& t) {
        return t.digits.size() > 2 && (allDecimal(t) || (!t.prefixed && t.digits.size() == 4 && t.digits[0] == '0'));
    };
    const auto bytes = std::ranges::find_if_not(tokens, number);
    if (bytes != tokens.end() &&
        std::all_of(bytes, tokens.end(), [](const HexToken& t) { return t.digits.size() <= 2; }))
        tokens.erase(tokens.begin(), bytes);
}

bool isSync(const HexToken& token) {
    return std::ranges::any_of(frames::protocols(), [&](const frames::FrameProtocol* protocol) {
        const char* sync = protocol->traits().syncDigits;
        return sync && token.digits.startsWith(QLatin1String(sync), Qt::CaseInsensitive);
    });
}

/// A line's number, or a word like "add", before bytes that are written two digits each.
void dropOddEnds(HexRun& run) {
    auto& tokens = run.tokens;
    const bool unpadded =
        std::count_if(tokens.begin() + 1, tokens.end(), [](const HexToken& t) { return t.digits.size() == 1; }) > 0;
    const auto odd = [&](const HexToken& t) { return !t.prefixed && t.digits.size() % 2 == 1 && t.digits.size() < 8; };
    while (tokens.size() > 1 && odd(tokens[0]) && (tokens[0].digits.size() > 1 || isSync(tokens[1])) &&
           (!unpadded || isSync(tokens[1])))
        tokens.erase(tokens.begin());
}

}  // namespace

QByteArray HexRun::bytes() const {
    QByteArray all;
    for (const HexToken& token : tokens) {
        const qsizetype size = token.digits.size();
        all += QByteArray::fromHex(token.digits.left(size == 1 ? 1 : size - size % 2).toLatin1());
    }
    return all;
}

qsizetype HexRun::digits() const {
    qsizetype count = 0;
    for (const HexToken& token : tokens) count += token.digits.size();
    return count;
}

size_t HexRun::wholeBytes() const {
    return static_cast<size_t>(std::ranges::count_if(
        tokens, [](const HexToken& t) { return t.digits.size() == 2 || (t.prefixed && t.digits.size() == 1); }));
}

bool HexRun::isDecimal() const {
    return std::ranges::all_of(tokens, allDecimal);
}

bool HexRun::isHardwareAddress() const {
    return tokens.size() == 6 && wholeBytes() == 6 && (tokens[1].gap == u":" || tokens[1].gap == u"-");
}

bool showsFrameStart(const QString& text) {
    static const QRegularExpression start(
        R"(A5[ ,:-]{0,2}(?:0x)?5A(?:[ ,:-]{0,2}(?:0x)?[0-9A-F]{2}){10}|7E(?:[ ,:-]{0,2}(?:0x)?[34][0-9]){10}|~[12][0-9A-F]{15})",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(start);
}

std::vector<HexRun> findHexRuns(const QString& text) {
    std::vector<HexRun> runs;
    for (HexToken& token : tokensOf(text)) {
        const HexToken* previous = runs.empty() ? nullptr : &runs.back().tokens.back();
        if (previous) token.gap = text.mid(previous->end, token.start - previous->end);
        // "00:11:22:33:44:55 A5 5A" is an address and then data.
        const bool afterAddress = previous && runs.back().isHardwareAddress() && token.gap != previous->gap;
        if (!previous || previous->prefixed != token.prefixed || !separates(token.gap) || afterAddress)
            runs.emplace_back();
        runs.back().tokens.push_back(std::move(token));
    }
    for (HexRun& run : runs) {
        dropCount(run);
        dropOtherColumns(run);
        dropLongNumbers(run);
        dropOddEnds(run);
    }
    return runs;
}

}  // namespace fsuscope::capture
