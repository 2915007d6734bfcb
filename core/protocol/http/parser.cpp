#include "core/protocol/http/parser.h"

#include <boost/beast/http/basic_parser.hpp>
#include <boost/beast/http/error.hpp>
#include <variant>

#include "core/base/findings/http.h"
#include "core/base/text.h"
#include "core/protocol/http/chunks.h"
#include "core/protocol/http/findings.h"
#include "core/protocol/http/head.h"
#include "core/protocol/http/packed_body.h"

namespace fsuscope::http {
namespace {

namespace beast = boost::beast;
using ErrorCode = beast::error_code;
using Text = beast::string_view;

QByteArray bytesOf(Text text) {
    return {text.data(), static_cast<qsizetype>(text.size())};
}

/// Beast judges the head, and frames a body that is not chunked. The bytes stay in the message.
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
    size_t on_chunk_body_impl(std::uint64_t, Text, ErrorCode&) override { return 0; }

    size_t on_body_impl(Text body, ErrorCode&) override {
        message_.addBodyPiece(body.data() - message_.wire.constData(), static_cast<qint64>(body.size()));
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
    ChunkReader chunks;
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

    bool chunked() {
        return !done() && withFramer([](auto& f) { return f.chunked(); });
    }

    void fail(int status, const FindingId& id, const QString& argument = {}) {
        state = State::Failed;
        refusal = status;
        note(message.findings, id, {argument});
        if (message.headSize == 0) {
            message.wire.truncate(kMaxHeadBytes);
            readHeadLines(message, headStart, message.wire.size());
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
        put(asView(readHeadLines(message, headStart, end)), error);
        if (error) return fail(error);
        if (message.status / 100 == 1) {  // An interim reply; the real one follows.
            headStart = end;
            message.headSize = 0;
            return readHead();
        }
        if (message.method == "POST" && done() && message.header("Content-Length").isEmpty())
            fail(411, finding::kHttpNoLength);
    }

    void readChunks() {
        switch (chunks.read(message, consumed)) {
            case ChunkReader::State::Done: return complete(true);
            case ChunkReader::State::Malformed: return fail(make_error_code(beast::http::error::bad_chunk));
            case ChunkReader::State::TooLarge: return fail(make_error_code(beast::http::error::body_limit));
            case ChunkReader::State::NeedMore: break;
        }
        if (message.wire.size() > kMaxWireBytes) fail(make_error_code(beast::http::error::body_limit));
    }

    void readBody() {
        if (chunked()) return readChunks();
        while (!done() && consumed < message.wire.size()) {
            ErrorCode error;
            consumed += static_cast<qint64>(put(asView(message.wire).substr(static_cast<size_t>(consumed)), error));
            if (error) return fail(error);
        }
        if (done()) complete(true);
    }

    void complete(bool whole) {
        state = State::Complete;
        // RFC 9112 §6.1: after a message whose end was in doubt, nothing more is read from the connection.
        message.keepAlive = whole && withFramer([](auto& f) { return f.keep_alive(); }) &&
                            !findFinding(message.findings, finding::kHttpTwoLengths);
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
    d.complete(!error);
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
    Parser parser(wire.left(16).trimmed().toUpper().startsWith("HTTP/") ? Parser::Kind::Response
                                                                        : Parser::Kind::Request);
    parser.feed(wire);
    parser.finish();
    return parser.takeMessage();
}

}  // namespace fsuscope::http
