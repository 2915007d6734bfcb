#include "core/capture/capture.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/capture/packets/packet_reader.h"
#include "core/capture/packets/pcap_file.h"
#include "core/capture/text/text_reader.h"

namespace fsuscope::capture {
namespace {

using frames::Piece;

Result<> readPackets(Input& input, const Sink& sink) {
    PacketReader packets(sink);
    const Result<> read = readPcap(input, std::bind_front(&PacketReader::add, &packets), sink);
    packets.finish();
    return read;
}

void readBinary(Input& input, const Sink& sink) {
    Stream stream;
    for (QByteArray block = input.next(); !block.isEmpty(); block = input.next()) stream.feed(block, {}, sink.piece);
    stream.flush(sink.piece);
}

Preview readAs(Format format, const QByteArray& head, bool* timed = nullptr) {
    Preview found{format};
    Input input = Input::ofBytes(head);
    const auto keep = [&](Piece piece, const Origin& origin) {
        if (timed && piece.intact && origin.timing != Timing::None) *timed = true;
        if (piece.protocol) found.frames.push_back(std::move(piece));
    };
    std::ignore = read(input, format, {keep, [](const Finding&, const Origin&) {}});
    return found;
}

bool looksLikeText(const QByteArray& head) {
    // Tab to carriage return, the end-of-file mark and the escape of colour codes all occur in logs.
    const auto control = [](char c) { return c >= 0 && c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B; };
    if (head.startsWith("\xFF\xFE") || head.startsWith("\xFE\xFF")) return true;
    return std::ranges::none_of(head, control) && !head.contains('\xFF');
}

}  // namespace

bool Preview::decisive() const {
    return format == Format::Packets || std::ranges::any_of(frames, &Piece::intact);
}

Preview preview(const QByteArray& head) {
    if (startsLikePcap(head)) return readAs(Format::Packets, head);
    bool timed = false;
    Preview text = readAs(Format::Text, head, &timed);
    if (looksLikeText(head) && !text.frames.empty()) return text;
    Preview binary = readAs(Format::Binary, head);
    // Door frames and XML are text, and are found either way. A log may still have a few NULs in it. A line of an
    // access log begins as a request does, so only what is intact counts.
    const auto inText = std::ranges::count_if(text.frames, &Piece::intact);
    const auto inBinary = std::ranges::count_if(binary.frames, &Piece::intact);
    if (inText != inBinary) return inText > inBinary ? text : binary;
    if (timed || (inText == 0 && text.frames.size() > binary.frames.size())) return text;
    const auto controls = std::ranges::count_if(textOfFile(head), [](QChar c) { return c.unicode() < '\t'; });
    return looksLikeText(head) || (text.frames.empty() && controls < head.size() / 64) ? text : binary;
}

Result<> read(Input& input, Format format, const Sink& sink) {
    const QByteArray magic = input.head([](const QByteArray&) { return true; }).left(4);
    if (magic.startsWith("\x1F\x8B\x08") || magic == "PK\x03\x04" || magic == "Rar!" || magic == "7z\xBC\xAF")
        return failure(Tr::tr("it is an archive. Unpack it first"));
    Result<> done;
    if (format == Format::Packets) done = readPackets(input, sink);
    if (format == Format::Text) readText(input, sink);
    if (format == Format::Binary) readBinary(input, sink);
    return input.failure().isEmpty() ? done : failure(input.failure());
}

}  // namespace fsuscope::capture
