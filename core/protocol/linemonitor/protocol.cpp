#include "core/protocol/linemonitor/protocol.h"

#include "core/base/findings/captures.h"
#include "core/base/tr.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/linemonitor/dissector.h"

namespace fsuscope::linemonitor {
namespace {

class LineProtocol : public frames::FrameProtocol {
public:
    LineProtocol()
        : FrameProtocol({.name = "line-monitor",
                         .title = QT_TRANSLATE_NOOP("Tr", "Line monitor"),
                         .party = QT_TRANSLATE_NOOP("Tr", "Line monitor"),
                         .purpose = QT_TRANSLATE_NOOP("Tr",
                                                      "A 5AA5 packet between a line monitor and its master. A reply "
                                                      "repeats the packet's type and frame number."),
                         .firstBytes = "\xA5\x5A",
                         .syncDigits = "A5",
                         .wholeDatagrams = true}) {}

    frames::Cut find(std::string_view bytes, frames::Search& search) const override {
        return measure(bytes, search.final);
    }

    bool isLikelyIn(const QByteArray& bytes) const override {
        return bytes.contains("\xA5\x5A") || startsWithSync(asView(bytes));
    }

    std::optional<FindingId> lookalike(std::string_view skipped) const override {
        if (!startsWithSync(skipped)) return std::nullopt;
        return finding::kCaptureLookalike;
    }

    frames::Decoded decode(const QByteArray& wire, const frames::Context& context) const override {
        return linemonitor::decode(wire, context);
    }

    std::unique_ptr<frames::Dissector> makeDissector() const override { return std::make_unique<LineDissector>(*this); }

    QStringList fieldNames() const override {
        QStringList names{"Sync",     "Packet_Length", "CMD_ID", "Frame_Type", "Packet_Type",
                          "Frame_No", "Content",       "CRC16",  "End"};
        for (const Packet& packet : packets())
            names << frames::namesIn(packet.request) << frames::namesIn(packet.reply);
        return names;
    }

    frames::TypeLabels typeLabels() const override {
        frames::TypeLabels labels;
        for (const LineEdition edition : kLineEditions) {
            for (const Packet& packet : packets(edition)) labels[packet.name] = packet.label;
        }
        return labels;
    }

    void addPoints(Dictionary& dictionary) const override {
        // The 2014 draft comes last, since it numbers the sensors of points that 2010 has only one of.
        for (const LineEdition edition : {LineEdition::Of2010, LineEdition::Of2015, LineEdition::Of2014}) {
            for (const Packet& packet : packets(edition))
                frames::addPointsOf(packet.request, traits().party, dictionary);
        }
    }

    std::vector<frames::Working> workingsOf(const QByteArray& wire) const override {
        const std::string_view frame = asView(wire);
        if (frame.size() < kOverhead || frame.back() != kTail) return {};
        frames::Working working{
            "CRC-16/MODBUS",
            Tr::tr("Start from FFFF. For each byte from the length to the end of the content: XOR it in, then shift "
                   "right eight times, and XOR A001 whenever a 1 falls out. The high byte is sent first.")};
        const unsigned crc = working.foldCrc16(frame.substr(2, frame.size() - 5), 0xFFFF);
        working.conclude(frames::hexOf(crc, 2), frames::hexOf(frames::wordAt(frame, frame.size() - 3, true), 2));
        return {working};
    }
};

}  // namespace

const frames::FrameProtocol& protocol() {
    static const LineProtocol instance;
    return instance;
}

}  // namespace fsuscope::linemonitor
