#include "core/capture/text/markup.h"

#include <QRegularExpression>

#include "core/base/findings/captures.h"
#include "core/base/findings/http.h"
#include "core/capture/text/hex_runs.h"
#include "core/capture/text/log_line.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/protocol.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::capture {
namespace {

using frames::Cut;

constexpr auto kAnyCase = QRegularExpression::CaseInsensitiveOption;
constexpr qsizetype kMostTrailingBlanks = 4;

qsizetype find(const QByteArray& bytes, const QRegularExpression& form) {
    return QString::fromLatin1(bytes).indexOf(form);
}

qsizetype findHttp(const QByteArray& line) {
    static const QRegularExpression form(
        R"((?:POST|GET) \S+ HTTP/1\.[01]\s*$|(?<!\S )(?<!["'])HTTP/1\.[01] \d{3}(?!\d)|(?<=[\]:<] )HTTP/1\.[01] \d{3}(?!\d))");
    return line.contains("HTTP/1.") ? find(line, form) : -1;
}

/// Neither Python's <Response [200]> nor Java's List<Response> is one.
qsizetype findRoot(const QByteArray& text) {
    static const QRegularExpression form(
        R"(<(?:[\w-]+:)?(?:Request|Response|Envelope|definitions)(?=\s*$|\s+[\w:-]+\s*=|\s*>\s*(?:$|<)))", kAnyCase);
    return find(text, form);
}

QByteArray withoutEnd(QByteArray line) {
    while (line.endsWith('\n') || line.endsWith('\r')) line.chop(1);
    return line;
}

/// Reads on from a first line, whose prefix the next ones may repeat.
class Block {
public:
    Block(const QByteArray& prefix, Lines& lines, Direction direction)
        : prefix_(prefix), lines_(lines), direction_(direction) {}

    /// The document that `text` begins, and whether it is closed.
    std::optional<std::pair<QByteArray, bool>> readXml(QByteArray text) {
        const qsizetype given = text.size();
        Cut cut = binterface::measureXml(asView(text), false);
        while (cut.verdict == Cut::NeedMore) {
            const QByteArray line = nextOfXml(text);
            const size_t searched = asView(text).size();
            text += line;
            cut = binterface::measureXml(asView(text), line.isEmpty(), searched);
        }
        lines_.putBackRest(text.mid(cut.verdict == Cut::Yes ? static_cast<qsizetype>(cut.size) : given));
        if (cut.verdict != Cut::Yes) return std::nullopt;
        return std::pair(text.left(static_cast<qsizetype>(cut.size)), cut.intact);
    }

    /// Nothing where the first line stands alone, as in a web server's access log.
    std::optional<http::Message> readHttp(const QByteArray& firstLine) {
        static const QRegularExpression header(
            R"(^(?!(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR)\s*:)[A-Za-z][\w-]*[ \t]*:)");
        // Saving or pasting text changes its line ends, so these say nothing of the sender's.
        QByteArray head = withoutEnd(firstLine) + "\r\n";
        while (head.size() < http::kMaxHeadBytes) {
            const QByteArray raw = lines_.next();
            const QByteArray line = withoutEnd(stripped(raw));
            if (find(line, header) < 0 || startsRecord(line)) {
                const bool bare = head.count('\n') == 1 && !(line.trimmed().isEmpty() && isBareHead(firstLine));
                if (bare || !line.trimmed().isEmpty()) lines_.putBack(raw);
                if (bare) return std::nullopt;
                break;
            }
            head += line + "\r\n";
        }
        head += "\r\n";
        const http::Message alone = http::parse(head);
        if (firstLine.mid(8, 2) == " 1") return alone;  // An interim reply.
        if (alone.header("Transfer-Encoding").toLower().contains("chunked")) return readChunks(head);
        const QByteArray declared = alone.header("Content-Length");
        if (declared == "0" || firstLine.startsWith("GET")) return alone;
        return readBody(head, declared.isEmpty() ? -1 : declared.toLongLong());
    }

private:
    bool isBareHead(const QByteArray& firstLine) const {
        return prefix_.size() <= 2 || firstLine.startsWith("HTTP/1.1 100");
    }

    QByteArray stripped(const QByteArray& line) const {
        if (prefix_.trimmed().isEmpty()) return line;
        if (const qsizetype size = sizeOfPrefixLike(prefix_, line); size >= 0) return line.mid(size);
        const bool empty = sizeOfPrefixLike(prefix_.trimmed(), line.trimmed()) == line.trimmed().size();
        return empty ? line.mid(withoutEnd(line).size()) : line;
    }

    /// The first line of a body that was logged as a read of its own, after a heading or on one line with it.
    QByteArray nextReadOfBody() {
        const QByteArray record = lines_.next();
        const qsizetype start = findMarkup(record);
        const LogLine heading = readLogLine(textOfLine(start < 0 ? record : record.left(start)));
        const bool same =
            direction_ != Direction::Unknown && heading.directionBefore(heading.text.size()) == direction_;
        const QByteArray next = same && start < 0 ? lines_.next() : QByteArray();
        const QByteArray line = start < 0 ? next : record.mid(start);
        if (same && line.startsWith('<')) return line;
        lines_.putBack(record + next);
        return {};
    }

    /// Empty where the next line begins something else.
    QByteArray nextOfXml(QByteArray& soFar) {
        const QByteArray line = lines_.next();
        const bool record = startsRecord(line);
        const bool another =
            findMarkup(line) >= 0 && findRoot(soFar.left(1024)) >= 0 && !soFar.left(1024).contains("CDATA");
        const bool tagged = line.contains('<') || line.contains("=\"") || line.contains("/>");
        // Each read has its own line, which may end in the middle of a word.
        if (record && tagged && !another && stripped(line) != line) {
            if (!soFar.trimmed().endsWith('>')) soFar = withoutEnd(soFar);
            return stripped(line);
        }
        const bool frame = !line.contains('<') && showsFrameStart(QString::fromLatin1(line));
        // A reply may follow on the line that closes its request.
        if ((findHttp(line) < 0 || line.startsWith("</")) && !frame && !(record && (!line.contains('<') || another)))
            return record ? line.mid(line.indexOf('<')) : stripped(line);
        lines_.putBack(line);
        return {};
    }

    /// Empty where the next line begins something else.
    QByteArray nextOfBody() {
        // curl -v says what it is doing, between a head and its body.
        const bool curl = prefix_ == "> " || prefix_ == "< ";
        QByteArray raw;
        QByteArray line;
        do {
            raw = lines_.next();
            line = stripped(raw);
        } while (curl && (line.startsWith("* ") || line.startsWith("} [") || line.startsWith("{ [")));
        const bool frame = !line.contains('<') && showsFrameStart(QString::fromLatin1(line));
        if (!startsRecord(line) && !frame && (findHttp(line) < 0 || line.indexOf('<') == 0) &&
            !(curl && findHttp(raw) == 2))
            return line;
        lines_.putBack(raw);
        return {};
    }

    http::Message readChunks(const QByteArray& head) {
        static const QRegularExpression sizeLine(R"(^[0-9A-Fa-f]{1,6}(;.*)?\s*$)");
        QByteArray body = nextOfBody();
        if (find(body, sizeLine) < 0) {  // Whoever saved it has joined the chunks.
            lines_.putBack(body);
            return readBody(head, -1);
        }
        for (QByteArray line = std::exchange(body, {}); !line.isEmpty() && body.size() < http::kMaxWireBytes;
             line = nextOfBody()) {
            const bool size = find(line, sizeLine) == 0;
            if (size && body.endsWith('\n') && !body.endsWith("\r\n")) body.insert(body.size() - 1, '\r');
            body += size ? withoutEnd(line) + "\r\n" : line;
            if (line.trimmed() == "0") return http::parse(head + body + "\r\n");
        }
        return http::parse(head + body);
    }

    http::Message readBody(QByteArray head, qint64 declared) {
        QByteArray body;
        QByteArray line = nextOfBody();
        for (; !line.isEmpty() && line.trimmed().isEmpty(); line = nextOfBody()) body += line;
        if (line.isEmpty() && declared > 0 && !(line = nextReadOfBody()).isEmpty()) body.clear();
        const qsizetype start = line.indexOf('<');
        const bool markup = start >= 0 && (line.left(start).trimmed().isEmpty() || line.left(start) == "\xEF\xBB\xBF");
        const auto xml = markup ? readXml(line.mid(start)) : std::nullopt;
        if (!xml) return readPlainBody(head, body + line, declared);
        body += line.left(start) + xml->first;
        if (!xml->second && declared > body.size()) return http::parse(head + body);

        const QByteArray windows = QByteArray(body).replace("\r\n", "\n").replace("\n", "\r\n");
        for (QByteArray form : {body, windows, QByteArray(body).replace("\r\n", "\n")}) {
            if (declared < form.size() || declared > form.size() + kMostTrailingBlanks) continue;
            if (form != body)
                form += QByteArray(form == windows ? "\r\n\r\n" : "\n\n\n\n").left(declared - form.size());
            form += takeBlanks(declared - form.size());
            if (form.size() == declared) return http::parse(head + form);
        }
        static const QRegularExpression framing(R"(^(Content-Length|Transfer-Encoding)[ \t]*:.*\n)",
                                                kAnyCase | QRegularExpression::MultilineOption);
        const bool unframed = head.startsWith("HTTP/") && find(head, framing) < 0;
        if (unframed) return http::parse(head + body);
        head = QString::fromLatin1(head).remove(framing).toLatin1().chopped(2) +
               "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n";
        http::Message message = http::parse(head + body);
        note(message.findings, finding::kCaptureReformatted);
        return message;
    }

    QByteArray takeBlanks(qsizetype wanted) {
        QByteArray blanks;
        while (blanks.size() < wanted) {
            const QByteArray line = lines_.next();
            const QByteArray part = line.left(wanted - blanks.size());
            const bool blank = !part.isEmpty() && part.trimmed().isEmpty();
            lines_.putBack(blank ? line.mid(part.size()) : line);
            if (!blank) break;
            blanks += part;
        }
        return blanks;
    }

    http::Message readPlainBody(const QByteArray& head, QByteArray body, qint64 declared) {
        while (!body.isEmpty() && (declared < 0 || body.size() < declared) && body.size() < http::kMaxBodyBytes) {
            const QByteArray line = nextOfBody();
            if (line.isEmpty()) break;
            body += line;
        }
        if (declared >= 0) lines_.putBack(body.mid(declared));
        return http::parse(head + (declared >= 0 ? body.left(declared) : body));
    }

    QByteArray prefix_;
    Lines& lines_;
    Direction direction_;
};

}  // namespace

qsizetype findMarkup(const QByteArray& line) {
    qsizetype first = findHttp(line);
    if (!line.contains('<')) return first;
    for (const qsizetype start : {line.indexOf("<?xml"), findRoot(line)})
        first = start >= 0 && (first < 0 || start < first) ? start : first;
    return first;
}

std::optional<frames::Piece> readMarkup(const QByteArray& line, qsizetype start, Lines& lines, Direction direction) {
    Block block(line.left(start), lines, direction);
    frames::Piece piece{.protocol = &binterface::protocol()};
    if (line[start] != '<') {
        piece.message = block.readHttp(line.mid(start));
        if (!piece.message) return std::nullopt;
        piece.intact = !findFinding(piece.message->findings, finding::kHttpTruncated);
    } else if (const auto xml = block.readXml(line.mid(start))) {
        piece.message = binterface::messageOf(xml->first);
        piece.intact = xml->second;
    } else {
        return std::nullopt;
    }
    piece.bytes = piece.message->wire;
    piece.size = piece.bytes.size();
    return piece;
}

}  // namespace fsuscope::capture
