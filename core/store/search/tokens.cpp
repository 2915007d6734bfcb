#include "core/store/search/tokens.h"

#include <QHash>
#include <QRegularExpression>

namespace fsuscope::search {
namespace {

/// Signs and brackets may be full-width, and quotes curly, as a Chinese keyboard gives them.
const QRegularExpression& tokenPattern() {
    static const QRegularExpression pattern(
        R"re("((?:[^"\\]++|\\.?)*+)("?)|'([^']*+)('?)|[“”]([^“”]*+)([“”]?))re"
        R"re(|(?:[<>!=＜＞！＝][=＝]|[<>=~()!＜＞＝～（）！]|&&|\|\|))re"
        R"re(|(?:(?![!！][=＝]|&&|\|\|)[^\s<>=~()"＜＞＝～（）“”])++)re",
        QRegularExpression::UseUnicodePropertiesOption | QRegularExpression::DotMatchesEverythingOption);
    return pattern;
}

Token unquotedToken(const QString& text) {
    using enum Token::Kind;
    static const QHash<QString, Token::Kind> kinds{{"(", Open}, {")", Close}, {"and", And}, {"&&", And},
                                                   {"or", Or},  {"||", Or},   {"not", Not}, {"!", Not}};
    static const QHash<QString, Comparison> comparisons{{"=", Comparison::Equal},    {"==", Comparison::Equal},
                                                        {"!=", Comparison::Unequal}, {"<", Comparison::Less},
                                                        {"<=", Comparison::AtMost},  {">", Comparison::Greater},
                                                        {">=", Comparison::AtLeast}, {"~", Comparison::Contains}};
    const QString plain = text.normalized(QString::NormalizationForm_KC).toLower();
    return {.kind = comparisons.contains(plain) ? Operator : kinds.value(plain, Bare),
            .text = text,
            .comparison = comparisons.value(plain)};
}

Token tokenFrom(const QRegularExpressionMatch& match) {
    static const QRegularExpression escape(R"(\\(["\\]))");
    const int closer = match.lastCapturedIndex();
    if (closer == 0) return unquotedToken(match.captured());
    QString text = match.captured(closer - 1);
    if (closer == 2) text.replace(escape, R"(\1)");
    return {.kind = match.capturedLength(closer) > 0 ? Token::Kind::Quoted : Token::Kind::Unclosed, .text = text};
}

}  // namespace

std::vector<Token> tokensOf(const QString& filter) {
    // Half a surrogate pair would make the pattern find nothing at all.
    QString text = filter;
    if (!text.isValidUtf16())
        std::ranges::replace_if(
            text, [](QChar c) { return c.isSurrogate(); }, QChar(u'\uFFFD'));
    std::vector<Token> tokens;
    for (const QRegularExpressionMatch& match : tokenPattern().globalMatch(text)) {
        Token& token = tokens.emplace_back(tokenFrom(match));
        token.position = match.capturedStart();
        token.length = match.capturedLength();
    }
    tokens.push_back({.position = text.size()});
    return tokens;
}

QString asWord(const QString& text) {
    const Token first = tokensOf(text).front();
    return first.kind == Token::Kind::Bare && first.length == text.size() ? text : inQuotes(text);
}

QString inQuotes(QString text) {
    return '"' + text.replace('\\', R"(\\)").replace('"', R"(\")") + '"';
}

}  // namespace fsuscope::search
