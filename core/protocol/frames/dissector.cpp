#include "core/protocol/frames/dissector.h"

#include "core/base/findings/captures.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::frames {
namespace {

const FindingKind kLineNoise{Chapter::Frames,
                             "capture.noise",
                             Severity::Warning,
                             "",
                             QT_TRANSLATE_NOOP("Tr", "%1 bytes look like noise, and were skipped: %2"),
                             QT_TRANSLATE_NOOP("Tr", "Check the baud rate, the wiring and the bus's bias resistors.")};

/// A spike, or a sender at too low a baud rate, reads as bytes whose bits are zeros and then ones. Zeros alone may be
/// padding.
bool looksLikeNoise(const QByteArray& bytes) {
    const auto glitch = [](char c) { return (static_cast<uchar>(~c) & (static_cast<uchar>(~c) + 1)) == 0; };
    return std::ranges::all_of(bytes, glitch) && bytes.count('\0') < bytes.size();
}

}  // namespace

void Dissector::dissect(const QByteArray& wire, const Origin& origin, Dissection& out) {
    out.add({&protocol_, {wire}, origin, protocol_.decode(wire, {out.options()})});
}

void Dissector::preview(const QByteArray&) {}

std::vector<ByteRange> Dissector::findSecretsInSkipped(const QByteArray&, const Origin&) {
    return {};
}

bool Dissector::adopt(const QByteArray&, const Origin&, Dissection&) {
    return false;
}

void Dissector::finish(Dissection&) {}

void Dissector::abandon(Instant, SideResults&) {}

Dissection::Dissection(Options options, std::function<qint64()> nextId)
    : options_(options), nextId_(std::move(nextId)) {
    for (const FrameProtocol* protocol : protocols()) {
        if (protocol->traits().framed) dissectors_.push_back(protocol->makeDissector());
    }
}

Dissector* Dissection::dissectorOf(const FrameProtocol* protocol) {
    for (const auto& each : dissectors_) {
        if (&each->protocol() == protocol) return each.get();
    }
    return nullptr;
}

void Dissection::preview(const Piece& piece) {
    if (Dissector* own = dissectorOf(piece.protocol)) own->preview(piece.bytes);
}

std::vector<Dissected> Dissection::dissect(const Piece& piece, const Origin& origin) {
    Dissector* own = dissectorOf(piece.protocol);
    own ? own->dissect(piece.bytes, origin, *this) : addSkipped(piece, origin);
    return std::exchange(added_, {});
}

std::vector<Dissected> Dissection::finish() {
    for (const auto& each : dissectors_) each->finish(*this);
    return std::exchange(added_, {});
}

SideResults Dissection::abandon(Instant since) {
    SideResults results;
    for (const auto& each : dissectors_) each->abandon(since, results);
    return results;
}

Dissected& Dissection::add(Dissected frame) {
    // A reply that may be an earlier request's need not hold what this request asks for, and may hold a secret.
    const QByteArray request = frame.request && !frame.mayBeOld ? frame.request->wire : QByteArray();
    const std::vector<ByteRange> secrets = frame.protocol->findSecrets(frame.bytes.wire, frame.decoded, request);
    return add(std::move(frame), secrets);
}

Dissected& Dissection::add(Dissected frame, const std::vector<ByteRange>& secrets) {
    frame.id = nextId_();
    frame.size = frame.bytes.wire.size();
    if (!secrets.empty()) {
        frame.protocol->mask(frame.bytes, secrets);
        for (Finding& finding : frame.decoded.findings) {
            if (frame.protocol->quotesChecksum(finding.id)) finding.arguments.fill("**");
        }
    }
    return added_.emplace_back(std::move(frame));
}

void Dissection::addSkipped(const Piece& piece, const Origin& origin) {
    MaskedFrame bytes{piece.bytes};
    const auto maskAs = [&](const FrameProtocol& protocol, const std::vector<ByteRange>& secrets) {
        if (!secrets.empty()) protocol.mask(bytes, secrets);
    };
    for (const auto& each : dissectors_) maskAs(each->protocol(), each->findSecretsInSkipped(piece.bytes, origin));
    for (const FrameProtocol* protocol : protocols()) maskAs(*protocol, protocol->findSecretsInSkipped(piece.bytes));
    const auto adopts = [&](const auto& each) { return each->adopt(piece.bytes, origin, *this); };
    if (bytes.ranges.empty() && std::ranges::any_of(dissectors_, adopts)) return;
    Dissected& skipped = add({&unknownProtocol(), std::move(bytes), origin});
    skipped.size = piece.size;
    // From the masked bytes, because the summary quotes them.
    skipped.decoded = unknownProtocol().decode(skipped.bytes.wire, {});
    skipped.decoded.fromDevice = true;
    const FindingKind& cause = looksLikeNoise(piece.bytes) ? kLineNoise : finding::kCaptureSkipped;
    note(skipped.decoded.findings, piece.lookalike().value_or(cause),
         {QString::number(piece.size), skipped.decoded.summary}, {View::Wire, 0, skipped.bytes.wire.size()});
}

}  // namespace fsuscope::frames
