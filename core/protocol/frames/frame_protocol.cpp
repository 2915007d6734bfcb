#include "core/protocol/frames/frame_protocol.h"

#include "core/base/tr.h"
#include "core/protocol/frames/dissector.h"

namespace fsuscope::frames {

QString FrameProtocol::title() const {
    return Tr::tr(traits_.title);
}

QString FrameProtocol::party() const {
    return Tr::tr(traits_.party);
}

bool FrameProtocol::isLikelyIn(const QByteArray& bytes) const {
    if (bytes.isEmpty()) return false;
    if (!traits_.firstBytes.empty() && traits_.firstBytes.find(bytes[0]) == std::string_view::npos) return false;
    Search search{.final = true};
    return find(asView(bytes), search).intact;
}

std::optional<FindingId> FrameProtocol::lookalike(std::string_view) const {
    return std::nullopt;
}

std::optional<QByteArray> FrameProtocol::payloadOf(const QByteArray&) const {
    return std::nullopt;
}

std::unique_ptr<Dissector> FrameProtocol::makeDissector() const {
    return std::make_unique<Dissector>(*this);
}

std::vector<ByteRange> FrameProtocol::findSecrets(const QByteArray&, const Decoded&, const QByteArray&) const {
    return {};
}

std::vector<ByteRange> FrameProtocol::findSecretsInSkipped(const QByteArray&) const {
    return {};
}

void FrameProtocol::mask(MaskedFrame& frame, const std::vector<ByteRange>& ranges) const {
    for (const ByteRange& range : ranges) {
        frame.wire.replace(range.offset, range.length, QByteArray(range.length, '*'));
        frame.ranges.push_back(range);
    }
}

bool FrameProtocol::quotesChecksum(const FindingId&) const {
    return false;
}

TypeLabels FrameProtocol::typeLabels() const {
    return {};
}

QStringList FrameProtocol::fieldNames() const {
    return {};
}

void FrameProtocol::addPoints(Dictionary&) const {}

QString FrameProtocol::purposeOf(const QString&) const {
    return Tr::tr(traits_.purpose);
}

std::vector<Working> FrameProtocol::workingsOf(const QByteArray&) const {
    return {};
}

}  // namespace fsuscope::frames
