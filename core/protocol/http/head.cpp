#include "core/protocol/http/head.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/findings/http.h"
#include "core/base/text.h"
#include "core/protocol/http/findings.h"

namespace fsuscope::http {
namespace {

QByteArray strictStatusLine(Message& message, const QByteArray& line, ByteRange range) {
    static const QRegularExpression form(R"(^HTTP/(?:1\.([01])|[23](?:\.0)?)[ \t]+(\d{3})(?!\d))",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(QString::fromLatin1(line));
    if (!match.hasMatch()) return line;
    const QByteArray strict = (match.captured(1) == u"0" ? "HTTP/1.0 " : "HTTP/1.1 ") + match.captured(2).toLatin1();
    if (line == strict) {
        note(message.findings, finding::kHttpNoReason, {}, range);
    } else if (!line.startsWith(strict + ' ')) {
        note(message.findings, finding::kHttpLooseHead, {}, range);
    }
    return strict + ' ';
}

bool isWellFormed(const QByteArray& line) {
    static const QRegularExpression form(R"(^[\w!#$%&'*+.^`|~-]+:[^\x00-\x08\x0A-\x1F\x7F]*$)");
    return QString::fromLatin1(line).contains(form);
}

/// False where the line is no header at all.
bool readHeader(Message& message, const QByteArray& line, ByteRange range) {
    const bool folded = (line[0] == ' ' || line[0] == '\t') && !message.headers.empty();
    const qsizetype colon = line.indexOf(':');
    if (!folded && colon < 0) return false;
    if (!isWellFormed(line)) note(message.findings, finding::kHttpLooseHead, {}, range);
    if (folded) {
        // The line end becomes spaces, so that a place in the value is the same place in its range.
        Header& last = message.headers.back();
        last.value += QByteArray(range.offset - last.range.end(), ' ') + line;
        last.range.length = last.value.size();
        return true;
    }
    const QByteArray value = line.mid(colon + 1).trimmed();
    message.headers.push_back(
        {line.left(colon).trimmed(), value, {View::Wire, range.offset + line.indexOf(value, colon + 1), value.size()}});
    return true;
}

std::vector<Header> headersNamed(const Message& message, std::string_view name) {
    std::vector<Header> found;
    std::ranges::copy_if(message.headers, std::back_inserter(found),
                         [&](const Header& header) { return equalsIgnoringCase(asView(header.name), name); });
    return found;
}

QByteArray linesOf(const std::vector<Header>& headers) {
    QByteArray lines;
    for (const Header& header : headers) lines += header.name + ": " + header.value + "\r\n";
    return lines;
}

/// Chunks go before a length (RFC 9112 §6.3). Of a reply's lengths the last counts, up to its last digit, as for curl.
QByteArray framingLines(Message& message) {
    static const QRegularExpression number(R"(^\s*\+?(\d+))");
    std::vector<Header> lengths = headersNamed(message, "Content-Length");
    const bool chunked = std::ranges::any_of(headersNamed(message, "Transfer-Encoding"), [](const Header& header) {
        return header.value.toLower().contains("chunked");
    });
    if (lengths.size() + chunked > 1) note(message.findings, finding::kHttpTwoLengths, {}, lengths.front().range);
    if (chunked) return "Transfer-Encoding: chunked\r\n";
    if (message.isRequest || lengths.empty()) return linesOf(lengths);
    Header& last = lengths.back();
    const QByteArray digits = number.match(QString::fromLatin1(last.value)).captured(1).toLatin1();
    if (!digits.isEmpty() && std::exchange(last.value, digits) != digits)
        note(message.findings, finding::kHttpLooseHead, {}, last.range);
    return linesOf({last});
}

}  // namespace

QByteArray readHeadLines(Message& message, qint64 start, qint64 end) {
    QByteArray strict;
    message.headers.clear();
    for (qint64 at = start; at < end;) {
        const qint64 lineFeed = message.wire.indexOf('\n', at);
        const qint64 lineEnd = lineFeed < 0 ? end : lineFeed;
        QByteArray line = message.wire.mid(at, lineEnd - at);
        if (line.endsWith('\r')) {
            line.chop(1);
        } else if (lineFeed >= 0 && !findFinding(message.findings, finding::kHttpBareLf)) {
            note(message.findings, finding::kHttpBareLf, {}, {View::Wire, lineFeed, 1});
        }
        const ByteRange range{View::Wire, at, line.size()};
        if (at == start) {
            strict = (message.isRequest ? line : strictStatusLine(message, line, range)) + "\r\n";
        } else if (!line.isEmpty() && !readHeader(message, line, range)) {
            strict += line + "\r\n";
        }
        at = lineEnd + 1;
    }
    const bool closes = message.header("Connection").toLower().contains("close");
    const bool stays = message.header("Connection").toLower().contains("keep-alive");
    if (closes || stays) strict += closes ? "Connection: close\r\n" : "Connection: keep-alive\r\n";
    return strict + framingLines(message) + "\r\n";
}

}  // namespace fsuscope::http
