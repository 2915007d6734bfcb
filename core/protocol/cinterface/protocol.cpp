#include "core/protocol/cinterface/protocol.h"

#include "core/base/findings/c_interface.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/decoder.h"
#include "core/protocol/cinterface/dissector.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {
namespace {

class ScProtocol : public frames::FrameProtocol {
public:
    ScProtocol()
        : FrameProtocol({.name = "c-interface",
                         .title = QT_TRANSLATE_NOOP("Tr", "C interface"),
                         .party = QT_TRANSLATE_NOOP("Tr", "Lower SC"),
                         .purpose = QT_TRANSLATE_NOOP("Tr", "A frame of the C interface, between two SCs."),
                         .firstBytes = kHeader.substr(0, 1)}) {}

    frames::Cut find(std::string_view bytes, frames::Search& search) const override {
        return measure(bytes, search.final);
    }

    bool isLikelyIn(const QByteArray& bytes) const override {
        return asView(bytes).find(kHeader) != std::string_view::npos;
    }

    frames::Decoded decode(const QByteArray& wire, const frames::Context&) const override {
        return cinterface::decode(wire);
    }

    QStringList fieldNames() const override {
        return QStringList{"Header", "Length", "SerialsNo", "PK_Type", "Info", "CRC16"} + contentNames();
    }

    std::unique_ptr<frames::Dissector> makeDissector() const override { return std::make_unique<ScDissector>(*this); }

    std::vector<ByteRange> findSecrets(const QByteArray& wire, const frames::Decoded&,
                                       const QByteArray&) const override {
        return cinterface::findSecrets(asView(wire));
    }

    std::vector<ByteRange> findSecretsInSkipped(const QByteArray& bytes) const override {
        return findSecretsInRemains(asView(bytes));
    }

    bool quotesChecksum(const FindingId& id) const override { return id == finding::kCintCrc; }

    QString purposeOf(const QString& type) const override {
        for (const auto& spec : messageSpecs()) {
            if (type == spec.name) return Tr::tr(spec.label);
        }
        return FrameProtocol::purposeOf(type);
    }

    std::vector<frames::Working> workingsOf(const QByteArray& wire) const override {
        const std::string_view frame = asView(wire);
        if (frame.size() < kOverhead || frame.size() != longAt(frame, 4)) return {};
        const bool arc = crcVariantOf(frame) == Crc::Arc;
        frames::Working working{
            crcLabel(arc ? Crc::Arc : Crc::Modbus),
            Tr::tr("Start from %1. For each byte from Length to the end of Info: XOR it in, then shift right "
                   "eight times, and XOR A001 whenever a 1 falls out. The low byte is sent first.")
                .arg(arc ? "0000" : "FFFF")};
        const unsigned crc = working.foldCrc16(frame.substr(4, frame.size() - 6), arc ? 0 : 0xFFFF);
        working.conclude(frames::hexOf(crc, 2), frames::hexOf(frames::wordAt(frame, frame.size() - 2, false), 2));
        return {working};
    }
};

}  // namespace

const frames::FrameProtocol& protocol() {
    static const ScProtocol instance;
    return instance;
}

}  // namespace fsuscope::cinterface
