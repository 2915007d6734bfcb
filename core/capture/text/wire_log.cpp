#include "core/capture/text/wire_log.h"

#include <QRegularExpression>

#include "core/capture/text/markup.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::capture {
namespace {

QByteArray wireBytesOf(const QByteArray& quoted) {
    // A printable character is never escaped, so "[0x41]" is the message's own.
    static const QRegularExpression escape(R"(\[(?:0x(1?[0-9a-f]|7f|[89a-f][0-9a-f])|\\([rn])|EOL)\])");
    QByteArray bytes;
    qsizetype done = 0;
    for (const auto& match : escape.globalMatch(QString::fromLatin1(quoted))) {
        bytes += quoted.mid(done, match.capturedStart() - done);
        if (match.capturedLength(1) > 0) {
            bytes += static_cast<char>(match.captured(1).toInt(nullptr, 16));
        } else {
            bytes += match.capturedLength(2) == 0 ? "\r\n" : match.captured(2) == u"r" ? "\r" : "\n";
        }
        done = match.capturedEnd();
    }
    return bytes + quoted.mid(done);
}

}  // namespace

bool WireLog::read(const QByteArray& line, Lines& lines) {
    static const QRegularExpression form(R"re(^([^"<]*?)(?:http-outgoing-(\d+) )?(>>|<<) (?:"(.*)"\s*$)?)re");
    static const QRegularExpression logger(R"(\bwire\b|\bheaders\b|http-outgoing-)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (!line.contains(">> ") && !line.contains("<< ")) return false;
    const auto match = form.match(QString::fromLatin1(line));
    if (!match.hasMatch()) return false;
    const bool named = QString::fromLatin1(line.left(match.capturedStart(3))).contains(logger);
    if (match.capturedStart(4) < 0) {
        // The "headers" logger says the same again, and before the wire does.
        if (named && !seen_ && linesUnsearched_-- == 0) {
            seen_ = lines.peek(http::kMaxHeadBytes).contains(R"([\r][\n]")");
            linesUnsearched_ = 16;
        }
        return named && seen_;
    }
    const QByteArray quoted = line.mid(match.capturedStart(4), match.capturedLength(4));
    if (!named && !seen_ && !quoted.endsWith(R"([\n])")) return false;
    seen_ = true;
    LogLine prefix = readLogLine(textOfLine(line.left(match.capturedEnd(1))));
    prefix.marks = {{0, match.captured(3) == u">>" ? Direction::Sent : Direction::Received}};
    Origin origin = log_.follow(prefix, 1);
    origin.conversation = match.captured(2).toLongLong();
    add(quoted, origin);
    return true;
}

void WireLog::add(const QByteArray& quoted, const Origin& origin) {
    if (quoted.startsWith("[read] I/O error") || quoted.startsWith("[write] I/O error")) return;
    if (quoted == "end of stream") return log_.streams.close(origin);
    const QByteArray bytes = wireBytesOf(quoted);
    if (!bytes.startsWith('<') && findMarkup(bytes) == 0) {
        if (log_.streams.held(origin) == bytes) return;  // HttpClient 3 logs a status line twice.
        log_.streams.close(origin);
    }
    log_.addBytes(bytes, origin);
}

}  // namespace fsuscope::capture
