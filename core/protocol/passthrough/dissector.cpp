#include "core/protocol/passthrough/dissector.h"

#include "core/base/findings/door.h"
#include "core/protocol/ydt1363/dissector.h"

namespace fsuscope::passthrough {
namespace {

frames::CarriedDissector& carrierOf(const frames::FrameProtocol* protocol, frames::Dissection& out) {
    return dynamic_cast<frames::CarriedDissector&>(*out.dissectorOf(protocol));
}

/// Whether what is held is enough to take the payload for a part of a frame. After skipped bytes, that needs more.
bool goesOnWithFrame(const frames::Cutter& cutter, const QByteArray& payload) {
    const bool afterSkipped = cutter.heldOffset() > cutter.pendingOffset();
    const qsizetype enough = afterSkipped ? ydt1363::kHead : std::min<qsizetype>(payload.size(), ydt1363::kHead);
    return !cutter.guessingInNoise() && cutter.held().size() >= enough;
}

}  // namespace

void TunnelDissector::dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) {
    const Unpacked outer = unpack(wire);
    SerialStream& stream = streamOf(outer.frame, origin);
    const frames::FrameProtocol* carried = carriedIn(outer.frame.payload);
    if (!carried) return addFragment(wire, outer, origin, stream, out);
    addJoined(stream.cutter.flush(), stream, out);
    const auto decodeWith = [&outer](const frames::Context& context) { return describe(outer, context); };
    carrierOf(carried, out).addWrapped({protocol(), wire, outer.frame.payload, decodeWith}, origin, stream.route, out);
}

void TunnelDissector::finish(frames::Dissection& out) {
    for (auto& [key, stream] : streams_) addJoined(stream.cutter.flush(), stream, out);
    streams_.clear();
}

TunnelDissector::SerialStream& TunnelDissector::streamOf(const Frame& frame, const frames::Origin& origin) {
    constexpr size_t kMostStreams = 8192;
    if (streams_.size() >= kMostStreams) streams_.clear();
    const QString unit = frames::idText(frame.unitId);
    SerialStream& stream = streams_[QString::number(origin.conversation) + '/' + unit + '/' +
                                    frame.port.within(QString::number(frame.kind))];
    stream.route = {unit, frame.port, frame.kind != Frame::Down};
    return stream;
}

/// A tunnel frame whose payload is anything but exactly one frame is a message of its own.
void TunnelDissector::addFragment(const QByteArray& wire, const Unpacked& outer, const frames::Origin& origin,
                                  SerialStream& stream, frames::Dissection& out) {
    const QByteArray& payload = outer.frame.payload;
    const QByteArray request = out.dissector<ydt1363::BusDissector>().awaited(origin, stream.route.unit);
    frames::Dissected& fragment = out.add({&protocol(), {wire}, origin, describe(outer, {out.options()})},
                                          findSecrets(wire, outer, request, stream.cutter.held()));
    if (payload.isEmpty()) return;

    if (stream.cutter.held().isEmpty() || stream.cutter.guessingInNoise()) stream.origin = origin;
    std::vector<frames::Piece> pieces = stream.cutter.feed(payload);
    if (stream.cutter.guessing()) std::ranges::move(stream.cutter.settle(), std::back_inserter(pieces));
    const bool endsFrame =
        std::ranges::any_of(pieces, [](const frames::Piece& each) { return each.protocol != nullptr; });
    if (!endsFrame && !goesOnWithFrame(stream.cutter, payload))
        note(fragment.decoded.findings, finding::kTunnelUnknownPayload, {}, {View::Payload, 0, payload.size()});
    addJoined(pieces, stream, out);
    if (endsFrame) stream.origin = origin;
}

void TunnelDissector::addJoined(const std::vector<frames::Piece>& pieces, const SerialStream& stream,
                                frames::Dissection& out) {
    for (const frames::Piece& piece : pieces) {
        if (!piece.protocol) continue;
        frames::Dissected& joined =
            carrierOf(piece.protocol, out).addJoined(piece.bytes, stream.origin, stream.route, out);
        note(joined.decoded.findings, finding::kTunnelReassembled);
    }
}

}  // namespace fsuscope::passthrough
