#include "core/capture/text/escaped_markup.h"

#include <QRegularExpression>

namespace fsuscope::capture {
namespace {

QByteArray withoutBackslashes(const QByteArray& text) {
    QByteArray plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (text[at] != '\\' || at + 1 == text.size()) {
            plain += text[at];
            continue;
        }
        const char kind = text[++at];
        const int digits = kind == 'x' ? 2 : kind == 'u' ? 4 : 0;
        bool numbered = false;
        const char16_t code = text.mid(at + 1, digits).toUShort(&numbered, 16);
        if (numbered) {
            plain += kind == 'x' ? QByteArray(1, static_cast<char>(code)) : QString(QChar(code)).toUtf8();
            at += digits;
        } else {
            plain += kind == 'n' ? '\n' : kind == 'r' ? '\r' : kind == 't' ? '\t' : kind;
        }
    }
    return plain;
}

}  // namespace

QByteArray withMarkupUnescaped(const QByteArray& line) {
    static const QRegularExpression opening(
        R"((<|&lt;|\\u003[cC])(?:\?xml|(?:[\w-]+:)?(?:Request|Response|Envelope)\b))");
    static const QRegularExpression backslashed(
        R"(^\\u|>\\[rnt]|=\\(?:["']|x2[27])|<\\/|\\u003[ce]|\\x(?i:[c-e][0-9a-f]\\x[89ab]|0A))");
    static const QRegularExpression doubledQuotes(R"(=""[^\s/>])");
    if (!line.contains('<') && !line.contains("&lt;") && !line.contains("\\u003")) return line;
    const QString text = QString::fromLatin1(line);
    const QRegularExpressionMatch match = opening.match(text);
    if (!match.hasMatch()) return line;

    QByteArray rest = line.mid(match.capturedStart());
    const QString shown = text.mid(match.capturedStart(), 4096);
    if (shown.contains(backslashed)) rest = withoutBackslashes(rest);
    if (shown.contains(doubledQuotes)) rest.replace("\"\"", "\"");
    if (shown.contains(u">#01")) rest.replace("#015", "\r").replace("#012", "\n").replace("#011", "\t");
    if (match.captured(1) == u"&lt;")
        rest.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&#34;", "\"")
            .replace("&amp;", "&");
    return line.left(match.capturedStart()) + rest;
}

}  // namespace fsuscope::capture
