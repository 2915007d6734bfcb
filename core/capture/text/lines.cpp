#include "core/capture/text/lines.h"

#include "core/base/byte_range.h"

namespace fsuscope::capture {
namespace {

constexpr size_t kLongestLine = 2 * 1024 * 1024;
constexpr size_t kShortestPart = 512;
constexpr qsizetype kLongRest = 8192;

/// Where a long line can be cut: before a door frame, or between two tags. 0 where it ends first.
size_t endOfPart(std::string_view text) {
    for (size_t at = 0; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
        if (at >= kShortestPart && (text[at] == '~' || (text[at] == '<' && text[at - 1] == '>'))) return at;
    }
    return 0;
}

}  // namespace

Lines::Lines(Input& input) : input_(input) {
    const QByteArray& head = input.head([](const QByteArray& bytes) { return bytes.size() >= 4; });
    const auto marked = QStringDecoder::encodingForData(head);
    if (marked == QStringDecoder::Utf8) {
        input.take(3);
    } else if (marked) {
        wide_.emplace(*marked);
    }
}

bool Lines::fill() {
    const QByteArray block = input_.next();
    buffer_ += wide_ ? QString((*wide_)(block)).toUtf8() : block;
    return !block.isEmpty();
}

QByteArray Lines::next() {
    constexpr size_t kNone = std::string_view::npos;
    if (const size_t size = inParts_ ? endOfPart(asView(buffer_)) : 0) {
        const QByteArray part = buffer_.first(static_cast<qsizetype>(size));
        buffer_.remove(0, part.size());
        open_ = true;
        return part;
    }
    inParts_ = false;
    size_t end = kNone;
    for (size_t searched = 0;;) {
        const std::string_view text = asView(buffer_);
        end = text.find_first_of("\r\n", searched);
        searched = std::min(end, text.size());
        // A carriage return at the end of a block may have its line feed in the next.
        const bool sure = end != kNone && (text[end] == '\n' || end + 1 < text.size());
        if (sure || (end == kNone && text.size() >= kLongestLine) || !fill()) break;
    }
    const std::string_view text = asView(buffer_);
    size_t size = end == kNone ? text.size() : end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    if (end == kNone && size >= kLongestLine) {
        if (const size_t gap = text.substr(size - 16).find_last_of(" ,-"); gap != kNone) size -= 15 - gap;
    }
    const QByteArray line(text.data(), static_cast<qsizetype>(size));
    buffer_.remove(0, line.size());
    open_ = end == kNone;
    ended_ += !open_;
    return line;
}

void Lines::putBack(const QByteArray& bytes) {
    buffer_.prepend(bytes);
    ended_ -= bytes.count('\n') + bytes.count('\r') - bytes.count("\r\n");
}

void Lines::putBackRest(const QByteArray& bytes) {
    putBack(bytes);
    inParts_ = inParts_ || bytes.size() > kLongRest;
}

}  // namespace fsuscope::capture
