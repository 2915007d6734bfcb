#include "core/protocol/binterface/protocol.h"

#include "core/base/secrets.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/secrets.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::binterface {
namespace {

struct HttpProgress : frames::Search::Progress {
    explicit HttpProgress(http::Parser::Kind kind) : parser(kind) {}

    http::Parser parser;
    size_t fed = 0;
};

struct XmlProgress : frames::Search::Progress {
    size_t searched = 0;
};

frames::Cut::Verdict startsHttp(std::string_view bytes, bool final) {
    for (const std::string_view start :
         {"POST /", "POST http", "GET /", "GET http", "HTTP/1.1 ", "HTTP/1.0 ", "HTTP/2 ", "http/1.1 ", "http/1.0 "}) {
        if (bytes.starts_with(start)) return frames::Cut::Yes;
        if (!final && start.starts_with(bytes)) return frames::Cut::NeedMore;
    }
    return frames::Cut::No;
}

frames::Cut findHttpMessage(std::string_view bytes, frames::Search& search) {
    using Kind = http::Parser::Kind;
    using State = http::Parser::State;
    constexpr size_t kStep = 16 * 1024;
    if (!search.progress) {
        if (const auto starts = startsHttp(bytes, search.final); starts != frames::Cut::Yes) return {starts};
        search.progress =
            std::make_unique<HttpProgress>(bytes[0] == 'H' || bytes[0] == 'h' ? Kind::Response : Kind::Request);
    }
    auto& progress = static_cast<HttpProgress&>(*search.progress);
    State state = State::NeedMore;
    // Feed the parser in steps, or each small message in a buffer would copy all the bytes after it.
    while (state == State::NeedMore && progress.fed < bytes.size()) {
        const std::string_view step = bytes.substr(progress.fed, kStep);
        state = progress.parser.feed(QByteArray(step.data(), std::ssize(step)));
        progress.fed += step.size();
    }
    if (state == State::NeedMore && !search.final) return {frames::Cut::NeedMore};
    progress.parser.finish();
    search.message = progress.parser.takeMessage();
    return {frames::Cut::Yes, asView(search.message->wire).size(), state == State::Complete};
}

frames::Cut findXmlMessage(std::string_view bytes, frames::Search& search) {
    if (!search.progress) search.progress = std::make_unique<XmlProgress>();
    auto& progress = static_cast<XmlProgress&>(*search.progress);
    const frames::Cut found = measureXml(bytes, search.final, std::exchange(progress.searched, bytes.size()));
    if (found.verdict == frames::Cut::Yes)
        search.message = messageOf({bytes.data(), static_cast<qsizetype>(found.size)});
    return found;
}

class BProtocol : public frames::FrameProtocol {
public:
    BProtocol()
        : FrameProtocol({.name = kProtocolName,
                         .title = QT_TRANSLATE_NOOP("Tr", "B interface"),
                         .party = "FSU",
                         .firstBytes = "PGHh<",
                         .framed = false}) {}

    frames::Cut find(std::string_view bytes, frames::Search& search) const override {
        return bytes[0] == '<' ? findXmlMessage(bytes, search) : findHttpMessage(bytes, search);
    }

    bool isLikelyIn(const QByteArray& bytes) const override {
        return bytes.size() > 8 &&
               (bytes.startsWith("POST ") || bytes.startsWith("HTTP/") || bytes.startsWith("<?xml"));
    }

    frames::Decoded decode(const QByteArray&, const frames::Context&) const override { return {}; }

    std::vector<ByteRange> findSecretsInSkipped(const QByteArray& bytes) const override {
        return maskSecrets({.wire = bytes, .body = bytes, .bodyPieces = {{View::Wire, 0, bytes.size()}}}).ranges;
    }

    void mask(frames::MaskedFrame& frame, const std::vector<ByteRange>& ranges) const override {
        overwrite(frame.wire, ranges);
        std::ranges::copy(ranges, std::back_inserter(frame.ranges));
    }
};

}  // namespace

const frames::FrameProtocol& protocol() {
    static const BProtocol instance;
    return instance;
}

}  // namespace fsuscope::binterface
