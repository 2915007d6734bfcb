#include "core/protocol/http/chunks.h"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "core/base/findings/http.h"
#include "core/base/text.h"
#include "core/protocol/http/findings.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::http {

ChunkReader::State ChunkReader::read(Message& message, qint64& at) {
    const QByteArray& wire = message.wire;
    State state = State::NeedMore;
    while (state == State::NeedMore && at < wire.size()) {
        if (part_ == Part::Data) {
            state = readData(message, at);
            continue;
        }
        if (part_ == Part::Size && !std::isxdigit(static_cast<uchar>(wire[at]))) return State::Malformed;
        if (part_ == Part::DataEnd && wire[at] != '\r' && wire[at] != '\n') return State::Malformed;
        const qint64 lineFeed = wire.indexOf('\n', std::max(at, searched_));
        searched_ = lineFeed < 0 ? wire.size() : 0;
        if (lineFeed < 0) break;
        std::string_view line(wire.constData() + at, static_cast<size_t>(lineFeed - at));
        if (!line.ends_with('\r') && !findFinding(message.findings, finding::kHttpBareLf))
            note(message.findings, finding::kHttpBareLf, {}, {View::Wire, lineFeed, 1});
        while (line.ends_with('\r')) line.remove_suffix(1);
        state = readLine(message, line, std::exchange(at, lineFeed + 1));
    }
    return state;
}

ChunkReader::State ChunkReader::readData(Message& message, qint64& at) {
    const qint64 size = std::min<qint64>(left_, message.wire.size() - at);
    message.addBodyPiece(at, size);
    at += size;
    left_ -= size;
    if (left_ == 0) part_ = Part::DataEnd;
    return State::NeedMore;
}

ChunkReader::State ChunkReader::readLine(Message& message, std::string_view line, qint64 at) {
    if (part_ == Part::Size) return readSize(message, line, at);
    if (part_ == Part::Trailer) return line.empty() ? State::Done : State::NeedMore;
    part_ = Part::Size;
    return line.empty() ? State::NeedMore : State::Malformed;
}

ChunkReader::State ChunkReader::readSize(Message& message, std::string_view line, qint64 at) {
    const char* end = line.data() + line.size();
    const auto [after, error] = std::from_chars(line.data(), end, left_, 16);
    if (error != std::errc() || left_ > kMaxBodyBytes - total_) return State::TooLarge;
    if (after != end && *after != ';') {
        // "0x5" must not pass for the last chunk.
        if (std::isalnum(static_cast<uchar>(*after))) return State::Malformed;
        if (!findFinding(message.findings, finding::kHttpLooseChunk))
            note(message.findings, finding::kHttpLooseChunk, {}, {View::Wire, at, std::ssize(line)});
    }
    total_ += left_;
    part_ = left_ == 0 ? Part::Trailer : Part::Data;
    return State::NeedMore;
}

}  // namespace fsuscope::http
