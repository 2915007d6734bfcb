#include "core/protocol/http/parser.h"

#include <boost/beast/http/basic_parser.hpp>
#include <boost/beast/http/error.hpp>
#include <variant>

#include "core/base/findings/b_interface.h"
#include "core/protocol/http/packed_body.h"

namespace fsuscope::http {
namespace {

namespace beast = boost::beast;
using ErrorCode = beast::error_code;
using Text = beast::string_view;

QByteArray bytesOf(Text text) {
    return {text.data(), static_cast<qsizetype>(text.size())};
}

/// Beast judges the head and does the framing. The bytes stay in the message.
template <bool IsRequest>
class Framer : public beast::http::basic_parser<IsRequest> {
public:
    explicit Framer(Message& message) : message_(message) {
        this->header_limit(2 * kMaxHeadBytes);  // Mending may have doubled its line ends.
        this->body_limit(kMaxBodyBytes);
    }

private:
    void on_request_impl(beast::http::verb, Text method, Text target, int, ErrorCode&) override {
        message_.method = bytesOf(method);
        message_.target = bytesOf(target);
    }
    void on_response_impl(int status, Text, int, ErrorCode&) override { message_.status = status; }
    void on_field_impl(beast::http::field, Text, Text, ErrorCode&) override {}
    void on_header_impl(ErrorCode&) override {}
    void on_body_init_impl(const boost::optional<std::uint64_t>&, ErrorCode&) override {}
    void on_chunk_header_impl(std::uint64_t, Text, ErrorCode&) override {}
    void on_finish_impl(ErrorCode&) override {}
    size_t on_chunk_body_impl(std::uint64_t, Text body, ErrorCode& error) override { return on_body_impl(body, error); }

    size_t on_body_impl(Text body, ErrorCode&) override {
        const ByteRange piece{View::Wire, body.data() - message_.wire.constData(), static_cast<qint64>(body.size())};
        auto& pieces = message_.bodyPieces;
        if (!pieces.empty() && pieces.back().end() == piece.offset) {
            pieces.back().length += piece.length;
        } else {
            pieces.push_back(piece);
        }
        return body.size();
    }

    Message& message_;
};

}  // namespace

struct Parser::Impl {
    Message message;
    std::variant<std::monostate, Framer<true>, Framer<false>> framer;
    State state = State::NeedMore;
    qint64 headStart = 0;
    qint64 consumed = 0;  ///< While the head is incomplete, how far it has been searched for its end.
    int refusal = 400;
    bool stalled = false;  ///< In a chunk's header, for want of bytes.
    QByteArray rest;

    template <typename Call>
    auto withFramer(Call call) {
        return message.isRequest ? call(std::get<Framer<true>>(framer)) : call(std::get<Framer<false>>(framer));
    }

    size_t put(std::string_view bytes, ErrorCode& error) {
        return withFramer([&](auto& f) { return f.put(boost::asio::const_buffer(bytes.data(), bytes.size()), error); });
    }

    bool done() {
        return withFramer([](auto& f) { return f.is_done(); });
    }

    void fail(int status, const FindingId& id, const QString& argument = {}) {
        state = State::Failed;
        refusal = status;
        note(message.findings, id, {argument});
        if (message.headSize == 0) {
            message.wire.truncate(kMaxHeadBytes);
            mendedHead(message.wire.size());
            message.headSize = message.wire.size();
        }
        // What is refused is not kept: it may be huge, and its secrets cannot be found for certain.
        message.wire = message.wire.left(message.headSize);
        message.bodyPieces.clear();
    }

    void fail(const ErrorCode& error) {
        if (error == beast::http::error::body_limit)
            return fail(413, finding::kHttpBodyTooLarge, QString::number(kMaxBodyBytes));
        fail(400, finding::kHttpMalformed, QString::fromStdString(error.message()));
    }

    /// Notes the headers, and returns the head as Beast wants it: it refuses a bare LF and a status with no reason.
    QByteArray mendedHead(qint64 end) {
        QByteArray head;
        message.headers.clear();
        for (qint64 at = headStart; at < end;) {
            const qint64 lineFeed = message.wire.indexOf('\n', at);
            const qint64 lineEnd = lineFeed < 0 ? end : lineFeed;
            QByteArray line = message.wire.mid(at, lineEnd - at);
            if (line.endsWith('\r')) {
                line.chop(1);
            } else if (lineFeed >= 0 && !findFinding(message.findings, finding::kHttpBareLf)) {
                note(message.findings, finding::kHttpBareLf, {}, {View::Wire, lineFeed, 1});
            }
            if (at == headStart && !message.isRequest && line.count(' ') == 1) {
                note(message.findings, finding::kHttpNoReason, {}, {View::Wire, at, line.size()});
                line += ' ';
            } else if (const qsizetype colon = line.indexOf(':'); at != headStart && colon > 0) {
                const QByteArray value = line.mid(colon + 1).trimmed();
                const ByteRange range{View::Wire, at + line.indexOf(value, colon + 1), value.size()};
                message.headers.push_back({line.left(colon).trimmed(), value, range});
            }
            head += line + "\r\n";
            at = lineEnd + 1;
        }
        return head;
    }

    qint64 findHeadEnd() {
        const QByteArray& wire = message.wire;
        while (headStart < wire.size() && (wire[headStart] == '\r' || wire[headStart] == '\n')) ++headStart;
        for (qint64 at = std::max(headStart, consumed - 2); (at = wire.indexOf('\n', at)) >= 0 && at < kMaxHeadBytes;
             ++at) {
            const QByteArray next = wire.mid(at + 1, 2);
            if (next.startsWith('\n')) return at + 2;
            if (next == "\r\n") return at + 3;
        }
        consumed = wire.size();
        return -1;
    }

    void readHead() {
        const qint64 end = findHeadEnd();
        if (end < 0) {
            if (message.wire.size() > kMaxHeadBytes)
                return fail(431, finding::kHttpHeadTooLarge, QString::number(kMaxHeadBytes));
            // TLS or another binary protocol would never end a head.
            if (headStart < message.wire.size() && !QChar::isLetter(static_cast<uchar>(message.wire[headStart]))) {
                fail(make_error_code(beast::http::error::bad_version));
            }
            return;
        }
        if (message.isRequest) {
            framer.emplace<Framer<true>>(message);
        } else {
            framer.emplace<Framer<false>>(message);
        }
        message.headSize = consumed = end;
        ErrorCode error;
        put(asView(mendedHead(end)), error);
        if (error) return fail(error);
        if (message.status / 100 == 1) {  // An interim reply; the real one follows.
            headStart = end;
            message.headSize = 0;
            return readHead();
        }
        if (message.method == "POST" && done() && message.header("Content-Length").isEmpty())
            fail(411, finding::kHttpNoLength);
    }

    void readBody() {
        // Asked again about a last chunk, Beast asserts that it has the five bytes of the shortest.
        while (!done() && message.wire.size() - consumed >= (stalled ? 5 : 1)) {
            ErrorCode error;
            consumed += static_cast<qint64>(put(asView(message.wire).substr(static_cast<size_t>(consumed)), error));
            stalled = error == beast::http::error::need_more;
            if (stalled) break;
            if (error) return fail(error);
        }
        if (done()) return complete();
        if (message.wire.size() > kMaxWireBytes) fail(make_error_code(beast::http::error::body_limit));
    }

    void complete() {
        state = State::Complete;
        message.keepAlive = done() && withFramer([](auto& f) { return f.keep_alive(); });
        rest = message.wire.mid(consumed);
        message.wire.truncate(consumed);
        for (const ByteRange& piece : message.bodyPieces) {
            message.body.append(message.wire.constData() + piece.offset, piece.length);
        }
        unpackBody(message);
    }
};

Parser::Parser(Kind kind) : impl_(std::make_unique<Impl>()) {
    impl_->message.isRequest = kind == Kind::Request;
}

Parser::~Parser() = default;
Parser::Parser(Parser&&) noexcept = default;
Parser& Parser::operator=(Parser&&) noexcept = default;

Parser::State Parser::feed(const QByteArray& bytes) {
    Impl& d = *impl_;
    if (d.state == State::Complete) d.rest += bytes;
    if (d.state != State::NeedMore) return d.state;
    d.message.wire += bytes;
    if (d.message.headSize == 0) d.readHead();
    if (d.state == State::NeedMore && d.message.headSize > 0) d.readBody();
    return d.state;
}

Parser::State Parser::finish() {
    Impl& d = *impl_;
    if (d.state != State::NeedMore) return d.state;
    if (d.message.headSize == 0) {
        d.fail(400, finding::kHttpTruncated);
        return d.state;
    }
    ErrorCode error;
    d.withFramer([&](auto& framer) { framer.put_eof(error); });
    if (error) note(d.message.findings, finding::kHttpTruncated);
    d.complete();
    return d.state;
}

qint64 Parser::bytesHeld() const {
    return impl_->message.wire.size();
}

bool Parser::waitsForContinue() const {
    const Message& message = impl_->message;
    return impl_->state == State::NeedMore && message.headSize == message.wire.size() &&
           message.header("Expect").toLower() == "100-continue";
}

int Parser::refusalStatus() const {
    return impl_->refusal;
}

Message Parser::takeMessage() {
    return std::move(impl_->message);
}

QByteArray Parser::takeRest() {
    return std::move(impl_->rest);
}

Message parse(const QByteArray& wire) {
    Parser parser(wire.left(16).trimmed().startsWith("HTTP/") ? Parser::Kind::Response : Parser::Kind::Request);
    parser.feed(wire);
    parser.finish();
    return parser.takeMessage();
}

}  // namespace fsuscope::http
