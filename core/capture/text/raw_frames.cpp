#include "core/capture/text/raw_frames.h"

#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

bool isControlByte(char c) {
    return c > 0 && c < ' ' && (c < '\t' || c > '\r') && c != '\b' && c != 0x1A && c != 0x1B;
}

bool isBinary(const frames::FrameProtocol& protocol) {
    return protocol.traits().framed && !protocol.traits().textForm && !protocol.traits().firstBytes.empty();
}

/// 0 where no frame starts there.
size_t rawSizeAt(const frames::FrameProtocol& protocol, std::string_view rest, Lines& lines) {
    constexpr qsizetype kLongestFrame = 2 * Input::kBlock;
    frames::Search search;
    frames::Cut cut = protocol.find(rest, search);
    QByteArray longer;
    for (qsizetype more = 256; cut.verdict == frames::Cut::NeedMore && !search.final; more *= 8) {
        const QByteArray next = lines.peek(more);
        longer = QByteArray(rest.data(), std::ssize(rest)) + next;
        search = {.final = next.size() < more || more >= kLongestFrame};
        cut = protocol.find(asView(longer), search);
    }
    if (cut.verdict != frames::Cut::Yes) return 0;
    const std::string_view frame = (longer.isEmpty() ? rest : asView(longer)).substr(0, cut.size);
    return cut.intact || std::ranges::any_of(frame, isControlByte) ? cut.size : 0;
}

/// One that starts among the first `within` bytes.
std::optional<RawSpan> findRawFrameWithin(std::string_view text, size_t within, Lines& lines) {
    std::optional<RawSpan> first;
    for (const frames::FrameProtocol* protocol : frames::protocols()) {
        if (!isBinary(*protocol)) continue;
        for (const char opener : protocol->traits().firstBytes) {
            const std::string_view before = text.substr(0, first ? static_cast<size_t>(first->start) : within);
            for (size_t at = before.find(opener); at != std::string_view::npos; at = before.find(opener, at + 1)) {
                const size_t size = rawSizeAt(*protocol, text.substr(at), lines);
                if (size == 0) continue;
                first = RawSpan{static_cast<qsizetype>(at), static_cast<qsizetype>(size)};
                break;
            }
        }
    }
    return first;
}

}  // namespace

std::optional<RawSpan> findRawFrame(const QByteArray& line, qsizetype from, Lines& lines) {
    // In steps, or each of many frames on one line would have all those after it searched.
    constexpr qsizetype kStep = 256;
    for (; from < line.size(); from += kStep) {
        if (const auto found = findRawFrameWithin(asView(line).substr(static_cast<size_t>(from)), kStep, lines))
            return RawSpan{from + found->start, found->size};
    }
    return std::nullopt;
}

bool isRaw(std::string_view bytes) {
    constexpr qsizetype kOneIn = 16;
    const auto controls = std::ranges::count_if(bytes, isControlByte);
    return controls > 1 && controls * kOneIn >= std::ssize(bytes);
}

}  // namespace fsuscope::capture
