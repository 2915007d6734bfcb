#include "core/protocol/passthrough/protocol.h"

#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/protocol/passthrough/dissector.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/protocol.h"

namespace fsuscope::passthrough {
namespace {

class TunnelProtocol : public frames::FrameProtocol {
public:
    TunnelProtocol()
        : FrameProtocol({.name = "passthrough",
                         .title = QT_TRANSLATE_NOOP("Tr", "Pass-through tunnel"),
                         .party = QT_TRANSLATE_NOOP("Tr", "Serial device"),
                         .purpose = QT_TRANSLATE_NOOP("Tr",
                                                      "The unit passes serial bytes between its SC and a door "
                                                      "controller, without reading them. With no payload, this is its "
                                                      "heartbeat."),
                         .firstBytes = "\xFF"}) {}

    frames::Cut find(std::string_view bytes, frames::Search& search) const override {
        return measure(bytes, search.final);
    }

    bool isLikelyIn(const QByteArray& bytes) const override { return bytes.size() > 8 && bytes.startsWith('\xFF'); }

    frames::Decoded decode(const QByteArray& wire, const frames::Context& context) const override {
        return describe(unpack(wire), context);
    }

    std::optional<QByteArray> payloadOf(const QByteArray& wire) const override { return innerOf(wire); }

    std::unique_ptr<frames::Dissector> makeDissector() const override {
        return std::make_unique<TunnelDissector>(*this);
    }

    std::vector<ByteRange> findSecrets(const QByteArray& wire, const frames::Decoded& decoded,
                                       const QByteArray& request) const override {
        return passthrough::findSecrets(wire, *decoded.layer<Unpacked>(), request);
    }

    /// The check byte goes too. Where it was escaped, that makes the frame a byte shorter.
    void mask(frames::MaskedFrame& frame, const std::vector<ByteRange>& ranges) const override {
        const ByteRange check = unpack(frame.wire).checkInWire;
        FrameProtocol::mask(frame, ranges);
        if (check.length == 0) return;
        frame.wire.replace(check.offset, check.length, "*");
        frame.ranges.push_back({View::Wire, check.offset, 1});
    }

    bool quotesChecksum(const FindingId& id) const override {
        return id == finding::kTunnelXor || ydt1363::protocol().quotesChecksum(id);
    }

    QStringList fieldNames() const override {
        return {"P_header", "P_dest_addr", "P_src_addr",  "P_addr",     "P_subDevType", "P_subDev_addr", "P_pLen",
                "RtnFlag",  "CommType",    "CommandType", "DataLength", "Data",         "P_verify",      "P_tailer"};
    }

    frames::TypeLabels typeLabels() const override {
        return {{"TunnelHeartbeat", QT_TRANSLATE_NOOP("Tr", "Tunnel heartbeat")},
                {"TunnelDown", QT_TRANSLATE_NOOP("Tr", "Tunnel data, down")},
                {"TunnelUp", QT_TRANSLATE_NOOP("Tr", "Tunnel data, up")}};
    }

    std::vector<frames::Working> workingsOf(const QByteArray& wire) const override {
        const QByteArray plain = withoutEscapes(wire);
        if (plain.size() < 4 || !wire.endsWith('\xFE')) return {};
        frames::Working working{Tr::tr("Tunnel check byte"),
                                Tr::tr("Undo the escapes: FD 00 is FF, FD 01 is FE, FD 02 is FD. Then "
                                       "XOR every byte between the start byte and the check byte.")};
        const std::string_view bytes = asView(plain);
        const unsigned check = working.fold(bytes.substr(1, bytes.size() - 3), 0, "⊕", 1,
                                            [](unsigned so, char byte) { return so ^ static_cast<uchar>(byte); });
        working.conclude(frames::hexOf(check, 1), frames::hexOf(frames::byteAt(bytes, bytes.size() - 2), 1));
        std::vector<frames::Working> all = ydt1363::protocol().workingsOf(innerOf(wire));
        all.insert(all.begin(), std::move(working));
        return all;
    }
};

}  // namespace

const frames::FrameProtocol& protocol() {
    static const TunnelProtocol instance;
    return instance;
}

}  // namespace fsuscope::passthrough
