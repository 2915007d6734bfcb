#include "core/protocol/passthrough/dissector.h"

#include "core/base/findings/frames.h"

namespace fsuscope::passthrough {

void TunnelDissector::dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) {
    const Unpacked outer = unpack(wire);
    SerialStream& stream = streamOf(outer.frame, origin);
    if (!holdsOneFrame(outer.frame.payload)) return addFragment(wire, outer, origin, stream, out);
    addJoined(stream.cutter.flush(), stream, out);
    const auto decodeWith = [&outer](const frames::Context& context) { return describe(outer, context); };
    out.dissector<ydt1363::BusDissector>().addWrapped({protocol(), wire, outer.frame.payload, decodeWith}, origin,
                                                      stream.route, out);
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

    if (stream.cutter.held().isEmpty()) stream.origin = origin;
    const std::vector<frames::Piece> pieces = stream.cutter.feed(payload);
    const bool endsFrame =
        std::ranges::any_of(pieces, [](const frames::Piece& each) { return each.protocol != nullptr; });
    if (!endsFrame && stream.cutter.held().size() < std::min<qsizetype>(payload.size(), ydt1363::kHead))
        note(fragment.decoded.findings, finding::kTunnelUnknownPayload, {}, {View::Payload, 0, payload.size()});
    addJoined(pieces, stream, out);
    if (endsFrame) stream.origin = origin;
}

void TunnelDissector::addJoined(const std::vector<frames::Piece>& pieces, const SerialStream& stream,
                                frames::Dissection& out) {
    for (const frames::Piece& piece : pieces) {
        if (!piece.protocol) continue;
        frames::Dissected& joined =
            out.dissector<ydt1363::BusDissector>().addJoined(piece.bytes, stream.origin, stream.route, out);
        note(joined.decoded.findings, finding::kTunnelReassembled);
    }
}

}  // namespace fsuscope::passthrough
