#include "core/protocol/http/message.h"

#include <QDateTime>
#include <QLocale>
#include <algorithm>

#include "core/base/text.h"

namespace fsuscope::http {
namespace {

const char* reasonFor(int status) {
    switch (status) {
        case 200: return "OK";
        case 400: return "Bad Request";
        case 403: return "Forbidden";
        case 405: return "Method Not Allowed";
        case 411: return "Length Required";
        case 413: return "Content Too Large";
        case 431: return "Request Header Fields Too Large";
        case 503: return "Service Unavailable";
        default: return "Internal Server Error";
    }
}

QByteArray write(QByteArray bytes, const Headers& headers, const QByteArray& body) {
    for (auto [name, value] : headers) {
        // A line break in a user name must not start a header of its own.
        std::ranges::replace_if(
            value, [](char c) { return static_cast<uchar>(c) < 0x20 || c == 0x7F; }, ' ');
        bytes += name + ": " + value + "\r\n";
    }
    return bytes + "Content-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body;
}

}  // namespace

QByteArray Message::header(std::string_view name) const {
    const auto found = std::ranges::find_if(
        headers, [&](const Header& header) { return equalsIgnoringCase(asView(header.name), name); });
    return found == headers.end() ? QByteArray() : found->value;
}

void Message::addBodyPiece(qint64 offset, qint64 length) {
    if (!bodyPieces.empty() && bodyPieces.back().end() == offset) {
        bodyPieces.back().length += length;
    } else {
        bodyPieces.push_back({View::Wire, offset, length});
    }
}

std::vector<ByteRange> Message::wireRangesOf(const std::vector<ByteRange>& bodyRanges) const {
    std::vector<ByteRange> ranges;
    auto piece = bodyPieces.begin();
    qint64 start = 0;  // Of `piece` in the body.
    for (const ByteRange& range : bodyRanges) {
        for (; piece != bodyPieces.end(); start += piece->length, ++piece) {
            const qint64 from = std::max(range.offset, start);
            const qint64 to = std::min(range.end(), start + piece->length);
            if (from < to) ranges.push_back({View::Wire, piece->offset + from - start, to - from});
            if (start + piece->length > range.end()) break;
        }
    }
    return ranges;
}

QByteArray writeRequest(const QByteArray& method, const QByteArray& target, const Headers& headers,
                        const QByteArray& body) {
    return write(method + ' ' + target + " HTTP/1.1\r\n", headers, body);
}

QByteArray writeResponse(int status, const Headers& headers, const QByteArray& body) {
    return write("HTTP/1.1 " + QByteArray::number(status) + ' ' + reasonFor(status) + "\r\n", headers, body);
}

QByteArray formatDate(Instant instant) {
    const QDateTime time = QDateTime::fromMSecsSinceEpoch(instant).toUTC();
    return QLocale::c().toString(time, u"ddd, dd MMM yyyy HH:mm:ss 'GMT'").toLatin1();
}

std::optional<Instant> parseDate(const QByteArray& text) {
    const QList<QByteArray> words = text.simplified().split(' ');
    if (words.size() != 6 || words[2].size() != 3 || (words[5] != "GMT" && words[5] != "UTC")) return std::nullopt;
    const qsizetype month = QByteArray("JanFebMarAprMayJunJulAugSepOctNovDec").indexOf(words[2]);
    if (month % 3 != 0) return std::nullopt;
    const QByteArray plain = words[3] + '-' + QByteArray::number(month / 3 + 1) + '-' + words[1] + ' ' + words[4];
    const auto time = WallTime::parse(QString::fromLatin1(plain));
    if (!time) return std::nullopt;
    return time->seconds * 1000;
}

}  // namespace fsuscope::http
