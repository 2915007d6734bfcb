#include "core/protocol/binterface/secrets.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/secrets.h"
#include "core/protocol/http/packed_body.h"

namespace fsuscope::binterface {
namespace {

std::optional<ByteRange> credentialIn(const http::Header& header) {
    const QByteArray name = header.name.toLower();
    if (!(name.endsWith("authorization") || name.endsWith("cookie")) || header.value.isEmpty()) return std::nullopt;
    static const QRegularExpression token(R"(\btoken\s*=\s*["']?([^"',;]*))",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto match = token.match(QString::fromLatin1(header.value));
    if (!match.hasMatch() || name.endsWith("cookie")) return header.range;
    return ByteRange{View::Wire, header.range.offset + match.capturedStart(1), match.capturedLength(1)};
}

}  // namespace

MaskedWire maskSecrets(const http::Message& message, const QByteArrayList& quoted) {
    if (message.packed) return maskSecrets(http::withPlainBody(message), quoted);
    MaskedWire masked{message.wire};
    for (const http::Header& header : message.headers) {
        if (const auto range = credentialIn(header)) masked.ranges.push_back(*range);
    }
    // A sender that skips HTTP has its XML where the head should be.
    for (const ByteRange& range : rangesOf(secretsIn(asView(message.wire.left(message.headSize)), quoted))) {
        masked.ranges.push_back({View::Wire, range.offset, range.length});
    }
    std::ranges::copy(message.wireRangesOf(rangesOf(secretsIn(asView(message.body), quoted))),
                      std::back_inserter(masked.ranges));
    const auto covered = [](const ByteRange& a, const ByteRange& b) { return b.end() <= a.end(); };
    std::ranges::sort(masked.ranges, {}, [](const ByteRange& range) { return std::pair(range.offset, -range.length); });
    masked.ranges.erase(std::unique(masked.ranges.begin(), masked.ranges.end(), covered), masked.ranges.end());
    overwrite(masked.bytes, masked.ranges);
    return masked;
}

}  // namespace fsuscope::binterface
