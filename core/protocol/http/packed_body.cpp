#include "core/protocol/http/packed_body.h"

#define ZLIB_CONST
#include <zlib.h>

#include <QScopeGuard>
#include <array>

#include "core/base/findings/http.h"
#include "core/base/text.h"
#include "core/protocol/http/findings.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::http {
namespace {

constexpr std::string_view kGzipMagic = "\x1F\x8B\x08";

struct Inflated {
    QByteArray bytes{};  ///< It stops once they are over the limit.
    bool whole = false;
    QString damage{};
};

/// RFC 9110 §8.4.1.2: "deflate" has zlib's wrapper, which some senders leave out.
int windowBitsFor(std::string_view packed) {
    if (packed.starts_with(kGzipMagic)) return MAX_WBITS + 16;
    const bool wrapped = packed.size() >= 2 && (packed[0] & 0x8F) == Z_DEFLATED &&
                         (static_cast<uchar>(packed[0]) << 8 | static_cast<uchar>(packed[1])) % 31 == 0;
    return wrapped ? MAX_WBITS : -MAX_WBITS;
}

Inflated inflated(std::string_view packed) {
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    int status = inflateInit2(&stream, windowBitsFor(packed));
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    Inflated out;
    std::array<char, 16 * 1024> block{};
    while (status == Z_OK && out.bytes.size() <= kMaxBodyBytes) {
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = block.size();
        status = inflate(&stream, Z_NO_FLUSH);
        out.bytes.append(block.data(), std::ssize(block) - stream.avail_out);
        // RFC 1952 §2.2: one gzip member may follow another.
        if (status == Z_STREAM_END && packed.substr(packed.size() - stream.avail_in).starts_with(kGzipMagic))
            status = inflateReset(&stream);
    }
    out.whole = status == Z_STREAM_END;
    if (!out.whole && status != Z_BUF_ERROR) out.damage = QString::fromLatin1(stream.msg ? stream.msg : zError(status));
    return out;
}

/// Empty where neither the head nor the body says that it is compressed.
QString codingOf(const Message& message) {
    if (asView(message.body).starts_with(kGzipMagic)) return "gzip";
    if (message.header("Transfer-Encoding").toLower().contains("deflate")) return "deflate";
    const QString coding = QString::fromLatin1(message.header("Content-Encoding")).toLower();
    return QStringList{"gzip", "x-gzip", "deflate", "br", "zstd", "compress"}.contains(coding) ? coding : QString();
}

bool startsLikeMarkup(const QByteArray& body) {
    const QByteArray start = body.left(64).replace("\xEF\xBB\xBF", "").trimmed();
    return start.isEmpty() || start.startsWith('<');
}

}  // namespace

void unpackBody(Message& message) {
    const QString coding = codingOf(message);
    if (coding.isEmpty()) return;
    const bool known = coding.endsWith("gzip") || coding == u"deflate";
    Inflated plain = known ? inflated(asView(message.body)) : Inflated();
    // Tools that log a message unpack its body, and leave its head as it was.
    if (!plain.whole && startsLikeMarkup(message.body)) return;
    const QByteArray packed = std::exchange(message.body, {});
    message.packed = true;
    message.bodyPieces.clear();
    if (!known) return note(message.findings, finding::kHttpContentEncoding, {coding});
    if (plain.bytes.size() > kMaxBodyBytes)
        return note(message.findings, finding::kHttpBodyTooLarge, {QString::number(kMaxBodyBytes)});
    if (!plain.damage.isEmpty()) return note(message.findings, finding::kHttpPackedDamaged, {coding, plain.damage});
    if (!plain.whole && !findFinding(message.findings, finding::kHttpTruncated))
        note(message.findings, finding::kHttpTruncated);
    note(message.findings, finding::kHttpPacked, {coding, QString::number(packed.size())});
    message.body = std::move(plain.bytes);
}

Message withPlainBody(const Message& packed) {
    // Each new name is as long as the old.
    static constexpr std::array<std::pair<std::string_view, const char*>, 3> kRenamed{
        {{"Content-Encoding", "X-Was-Compressed"},
         {"Content-Length", "X-Packed-Bytes"},
         {"Transfer-Encoding", "X-Packed-Transfer"}}};
    QByteArray head = packed.wire.left(packed.headSize);
    for (const Header& header : packed.headers) {
        for (const auto& [name, renamed] : kRenamed) {
            if (equalsIgnoringCase(asView(header.name), name))
                head.replace(head.lastIndexOf(header.name, header.range.offset - 1), header.name.size(), renamed);
        }
    }
    head.chop(head.endsWith("\r\n") ? 2 : 1);
    head += "Content-Length: " + QByteArray::number(packed.body.size()) + "\r\n\r\n";
    Message plain = packed;
    plain.packed = false;
    plain.wire = head + packed.body;
    plain.headSize = head.size();
    plain.bodyPieces = {{View::Wire, head.size(), packed.body.size()}};
    return plain;
}

}  // namespace fsuscope::http
