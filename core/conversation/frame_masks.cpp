#include "core/conversation/frame_masks.h"

#include "core/base/findings/c_interface.h"
#include "core/base/findings/frames.h"
#include "core/protocol/binterface/secrets.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/decoder.h"

namespace fsuscope {

void maskFrame(StoredMessage& message, const QByteArray& request, const QByteArray& innerBefore) {
    using frames::Protocol;
    const Protocol protocol = frames::protocolFromName(message.summary.protocol);
    if (protocol == Protocol::LineMonitor) return;
    QByteArray& wire = message.wire;
    const auto tunnel = protocol == Protocol::Tunnel ? passthrough::unpack(wire) : passthrough::Unpacked();
    // The characters of a door frame are never escaped, so they are the same in the wire.
    const ByteRange inner =
        tunnel.payloadInWire.length > 0 ? tunnel.payloadInWire : ByteRange{View::Wire, 0, wire.size()};
    const QByteArray text = innerBefore + wire.mid(inner.offset, inner.length);
    for (const ByteRange& range : protocol == Protocol::CInterface
                                      ? cinterface::findSecrets(asView(wire))
                                      : ydt1363::findSecrets(asView(text), passthrough::innerOf(request))) {
        const qint64 from = std::max<qint64>(range.offset, innerBefore.size());
        if (range.end() > from)
            message.masked.push_back({View::Wire, from - innerBefore.size() + inner.offset, range.end() - from});
    }
    if (protocol == Protocol::Unknown)
        std::ranges::copy(cinterface::findSecretsInRemains(asView(wire)), std::back_inserter(message.masked));
    for (const ByteRange& range : message.masked)
        wire.replace(range.offset, range.length, QByteArray(range.length, '*'));
    if (!message.masked.empty() && tunnel.checkInWire.length > 0) {
        wire.replace(tunnel.checkInWire.offset, tunnel.checkInWire.length, "*");
        message.masked.push_back({View::Wire, tunnel.checkInWire.offset, 1});
    }
    for (Finding& finding : message.findings) {
        if (!message.masked.empty() &&
            (finding.id == finding::kYdtChksum || finding.id == finding::kTunnelXor || finding.id == finding::kCintCrc))
            finding.arguments.fill("**");
    }
    if (protocol != Protocol::Unknown) return;
    // Skipped bytes may be what is left of a B-interface message.
    binterface::MaskedWire masked = binterface::maskSecrets({.wire = wire, .body = wire, .bodyPieces = {inner}});
    wire = std::move(masked.bytes);
    std::ranges::copy(masked.ranges, std::back_inserter(message.masked));
}

}  // namespace fsuscope
