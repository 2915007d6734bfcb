#pragma once

#include <QByteArray>
#include <optional>
#include <utility>
#include <vector>

#include "core/base/finding.h"
#include "core/base/time.h"

namespace fsuscope::http {

struct Header {
    QByteArray name{};
    QByteArray value{};
    ByteRange range{};  ///< Of the value.
};

struct Message {
    bool isRequest = true;
    QByteArray method{};
    QByteArray target{};
    int status = 0;
    std::vector<Header> headers{};
    bool keepAlive = false;

    QByteArray wire{};
    QByteArray body{};
    qint64 headSize = 0;
    std::vector<ByteRange> bodyPieces{};  ///< Where the body lies in the wire: one piece, or one for each chunk.
    Findings findings{};
    bool packed = false;  ///< The wire has the body compressed, so `body` lies nowhere in it.

    /// Empty where there is no such header.
    QByteArray header(std::string_view name) const;
    /// One that follows on from the last piece is joined to it.
    void addBodyPiece(qint64 offset, qint64 length);
    /// The pieces of the wire that carry these ranges of the body, which must be in order.
    std::vector<ByteRange> wireRangesOf(const std::vector<ByteRange>& bodyRanges) const;
};

using Headers = std::vector<std::pair<QByteArray, QByteArray>>;

/// Always with Content-Length: one unit never answers a chunked request.
QByteArray writeRequest(const QByteArray& method, const QByteArray& target, const Headers& headers,
                        const QByteArray& body);
QByteArray writeResponse(int status, const Headers& headers, const QByteArray& body);

QByteArray formatDate(Instant instant);
std::optional<Instant> parseDate(const QByteArray& text);

}  // namespace fsuscope::http
