#include "core/protocol/frames/cutter.h"

#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/linemonitor/envelope.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/envelope.h"

namespace fsuscope::frames {
namespace {

constexpr size_t kHttpStep = 16 * 1024;

Protocol protocolStartingWith(std::string_view bytes, Protocol only) {
    // It shares its first byte with a line monitor's swapped sync.
    if (bytes.starts_with(cinterface::kHeader.substr(0, only == Protocol::CInterface ? 1 : 2)))
        return Protocol::CInterface;
    switch (bytes[0]) {
        case '\xA5':
        case '\x5A': return Protocol::LineMonitor;
        case '\xFF': return Protocol::Tunnel;
        case '~': return Protocol::Ydt1363;
        case 'P':
        case 'G':
        case 'H':
        case '<': return Protocol::BInterface;
        default: return Protocol::Unknown;
    }
}

Cut::Verdict startsHttp(std::string_view bytes, bool final) {
    for (const std::string_view start : {"POST /", "POST http", "GET /", "GET http", "HTTP/1.1 ", "HTTP/1.0 "}) {
        if (bytes.starts_with(start)) return Cut::Yes;
        if (!final && start.starts_with(bytes)) return Cut::NeedMore;
    }
    return Cut::No;
}

}  // namespace

std::vector<Piece> Cutter::feed(const QByteArray& bytes) {
    buffer_ += bytes;
    return cut(false);
}

std::vector<Piece> Cutter::flush() {
    std::vector<Piece> pieces = cut(true);
    if (skipped_.size > 0) pieces.push_back(std::exchange(skipped_, {}));
    return pieces;
}

std::vector<Piece> Cutter::settle() {
    const Cut found = linemonitor::measure(asView(buffer_), true);
    return found.intact && found.size == asView(buffer_).size() ? cut(true) : std::vector<Piece>();
}

std::vector<Piece> Cutter::cut(bool final) {
    std::vector<Piece> pieces;
    std::string_view rest = asView(buffer_);
    while (!rest.empty()) {
        Piece piece{protocolStartingWith(rest, only_)};
        const bool wanted =
            piece.protocol != Protocol::Unknown && (only_ == Protocol::Unknown || only_ == piece.protocol);
        const Cut found = wanted ? measure(rest, final, piece) : Cut();
        if (found.verdict == Cut::NeedMore) break;
        const size_t size = found.verdict == Cut::Yes ? found.size : 1;
        if (found.verdict == Cut::Yes) {
            if (skipped_.size > 0) pieces.push_back(std::exchange(skipped_, {}));
            piece.bytes = piece.message ? piece.message->wire : QByteArray(rest.data(), static_cast<qsizetype>(size));
            piece.offset = offset_;
            piece.size = static_cast<qint64>(size);
            piece.intact = found.intact;
            pieces.push_back(std::move(piece));
        } else {
            if (skipped_.size++ == 0) skipped_.offset = offset_;
            if (skipped_.bytes.size() < Piece::kMostSkippedKept) skipped_.bytes += rest[0];
        }
        rest.remove_prefix(size);
        offset_ += static_cast<qint64>(size);
    }
    // An empty buffer gives its memory back: a capture has thousands of streams.
    rest.empty() ? buffer_.clear() : void(buffer_.remove(0, buffer_.size() - std::ssize(rest)));
    return pieces;
}

Cut Cutter::measure(std::string_view bytes, bool final, Piece& piece) {
    if (piece.protocol == Protocol::LineMonitor) return linemonitor::measure(bytes, final);
    if (piece.protocol == Protocol::Tunnel) return passthrough::measure(bytes, final);
    if (piece.protocol == Protocol::CInterface) return cinterface::measure(bytes, final);
    if (piece.protocol == Protocol::Ydt1363) return ydt1363::measure(bytes, final);
    if (bytes[0] != '<') return measureHttp(bytes, final, piece);
    const Cut found = binterface::measureXml(bytes, final, xmlSearched_);
    xmlSearched_ = found.verdict == Cut::NeedMore ? bytes.size() : 0;
    if (found.verdict == Cut::Yes)
        piece.message = binterface::messageOf({bytes.data(), static_cast<qsizetype>(found.size)});
    return found;
}

Cut Cutter::measureHttp(std::string_view bytes, bool final, Piece& piece) {
    using State = http::Parser::State;
    if (!http_) {
        if (const Cut::Verdict starts = startsHttp(bytes, final); starts != Cut::Yes) return {starts};
        http_.emplace(bytes[0] == 'H' ? http::Parser::Kind::Response : http::Parser::Kind::Request);
        httpFed_ = 0;
    }
    State state = State::NeedMore;
    // In steps, or each of many small messages in one buffer would copy all those after it.
    while (state == State::NeedMore && httpFed_ < bytes.size()) {
        const std::string_view step = bytes.substr(httpFed_, kHttpStep);
        state = http_->feed(QByteArray(step.data(), std::ssize(step)));
        httpFed_ += step.size();
    }
    if (state == State::NeedMore && !final) return {Cut::NeedMore};
    const bool whole = state == State::Complete;
    http_->finish();
    piece.message = http_->takeMessage();
    http_.reset();
    return {Cut::Yes, asView(piece.message->wire).size(), whole};
}

}  // namespace fsuscope::frames
