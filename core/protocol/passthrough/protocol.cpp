#include "core/protocol/passthrough/protocol.h"

#include "core/base/findings/door.h"
#include "core/base/tr.h"
#include "core/protocol/dlt645/protocol.h"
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

    /// The check byte goes too. A byte that was escaped becomes one `*`, so that the lengths in the frame still hold.
    void mask(frames::MaskedFrame& frame, const std::vector<ByteRange>& ranges) const override {
        std::vector<ByteRange> all = ranges;
        if (const ByteRange check = unpack(frame.wire).checkInWire; check.length > 0) all.push_back(check);
        std::ranges::sort(all, {}, &ByteRange::offset);
        qint64 lost = 0;
        qint64 done = 0;
        for (const ByteRange& each : all) {
            const qint64 from = std::max(each.offset, done);
            done = std::max(done, each.end());
            const ByteRange range{View::Wire, from, done - from};
            if (range.length == 0) continue;
            const qint64 offset = range.offset - lost;
            const qint64 length = withoutEscapes(frame.wire.mid(offset, range.length)).size();
            frame.wire.replace(offset, range.length, QByteArray(length, '*'));
            frame.ranges.push_back({View::Wire, offset, length});
            lost += range.length - length;
        }
    }

    bool quotesChecksum(const FindingId& id) const override {
        return id == finding::kTunnelXor || ydt1363::protocol().quotesChecksum(id) ||
               dlt645::protocol().quotesChecksum(id);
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
        const QByteArray payload = innerOf(wire);
        const frames::FrameProtocol* carried = carriedIn(payload);
        std::vector<frames::Working> all = (carried ? *carried : ydt1363::protocol()).workingsOf(payload);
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
