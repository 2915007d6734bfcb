#include "core/protocol/linemonitor/dissector.h"

#include "core/base/findings/line.h"
#include "core/protocol/linemonitor/decoder.h"

namespace fsuscope::linemonitor {
namespace {

constexpr qsizetype kMostRemembered = 8192;
constexpr size_t kMostAsked = 32;

/// A request for missing pieces is the answer to a photo's end marker, so the two share a key.
QString packetKey(const QString& device, const frames::Decoded& frame) {
    const Packet* packet = recognised(frame).packet;
    const int code = packet && packet->kind == Complement ? packetOfKind(ImageEnd, packet->edition)->code
                                                          : frame.integer("Packet_Type");
    return device + '#' + QString::number(code);
}

QString firstSampleOf(const frames::Decoded& decoded) {
    if (decoded.samples.empty()) return {};
    const Sample& sample = decoded.samples.front();
    return sample.reading.sampledAt ? sample.key.toString() + sample.reading.sampledAt->toString() : QString();
}

}  // namespace

void LineDissector::preview(const QByteArray& wire) {
    const frames::Decoded decoded = decode(wire);
    const auto edition = recognised(decoded).proved;
    if (edition && !editions_.contains(decoded.device)) editions_[decoded.device] = editionName(*edition);
}

void LineDissector::dissect(const QByteArray& wire, const frames::Origin& origin, frames::Dissection& out) {
    frames::Dissected& frame = out.add({.protocol = &protocol(),
                                        .bytes = {wire},
                                        .origin = origin,
                                        .decoded = decodeAndLearn(wire, origin, out.options()),
                                        .sampleTime = frames::Dissected::SampleTime::None});
    if (frame.decoded.intact) frame.decoded.isReply ? pairReply(frame) : rememberRequest(frame);
    assemble(frame, out.options());
}

void LineDissector::abandon(Instant since, frames::SideResults& out) {
    assembler_.abandon(since);
    for (Assembly& each : assembler_.takeFinished()) {
        std::ranges::move(findingsOf(each), std::back_inserter(out.findings));
        out.assemblies.push_back(std::move(each));
    }
}

frames::Decoded LineDissector::decodeAndLearn(const QByteArray& wire, const frames::Origin& origin,
                                              const frames::Options& options) {
    const QString device = frames::idText(wire.mid(4, kIdSize));
    const QString key = device + '#' + wire.mid(kCommonHead - 1, 1).toHex();
    frames::Decoded decoded = decode(wire, {options, editions_.value(device)}, humidityInTenths_.contains(key));
    if (isEcho(decoded, origin)) decoded = decode(wire, {options, editions_.value(device), true});
    // A failed sensor may give one byte of all ones, which must not rescale the readings after it.
    const Finding* tenths = findFinding(decoded.findings, finding::kLineHumidityTenths);
    if (tenths && tenths->arguments.value(1).toInt() != 0xFF && humidityInTenths_.size() < kMostRemembered)
        humidityInTenths_ << key;
    if (const auto edition = recognised(decoded).proved) {
        if (editions_.size() >= kMostRemembered) editions_.clear();
        editions_[device] = editionName(*edition);
    }
    return decoded;
}

/// The master answers an upload request by sending it back. Some give it a Frame_No of their own.
bool LineDissector::isEcho(const frames::Decoded& decoded, const frames::Origin& origin) const {
    if (recognised(decoded).kind() != UploadRequest) return false;
    const auto earlier = asked_.constFind(packetKey(decoded.device, decoded));
    if (earlier == asked_.constEnd() || earlier->empty() || earlier->back().content != recognised(decoded).content)
        return false;
    const Asked& last = earlier->back();
    const bool sided = origin.direction != frames::Direction::Unknown || !origin.from.isEmpty();
    // A device that tries again on a new connection has another port, but the same master.
    const bool turned = last.origin.from != origin.from && last.origin.to != origin.to;
    return sided ? last.origin.direction != origin.direction || turned : !last.answered;
}

void LineDissector::pairReply(frames::Dissected& reply) {
    frames::Decoded& decoded = reply.decoded;
    const int number = decoded.integer("Frame_No");
    std::vector<Asked>& asked = askedOf(decoded.device, decoded);
    auto found =
        std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.number == number && !a.answered; });
    if (found == asked.rend())
        found = std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.number == number; });
    if (found == asked.rend() && !asked.empty() && !asked.back().answered) {
        found = asked.rbegin();
        if (recognised(decoded).kind() != Complement)
            note(decoded.findings, finding::kLineReplyNumber, {QString::number(number), QString::number(found->number)},
                 {View::Wire, kCommonHead, 1});
    }
    if (found == asked.rend()) return;
    found->answered = true;
    reply.request = frames::Request{found->id, found->origin};
}

void LineDissector::rememberRequest(frames::Dissected& request) {
    using SampleTime = frames::Dissected::SampleTime;
    frames::Decoded& decoded = request.decoded;
    const QByteArray& wire = request.bytes.wire;
    if (recognised(decoded).kind() == ImagePiece) return;
    const QString firstSample = firstSampleOf(decoded);
    const bool timed = !firstSample.isEmpty();

    std::vector<Asked>& asked = askedOf(decoded.device, decoded);
    // Some devices never change Frame_No, so a resend is told by having the same bytes. A packet with no time may
    // rightly equal an earlier one, and is a resend only of the last, while that is unanswered.
    const auto same = std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.wire == wire; });
    const bool resent = same != asked.rend() && (timed || (!same->answered && same == asked.rbegin()));
    if (resent) note(decoded.findings, finding::kLineResent, {QString::number(same->id)});
    const bool stuckClock = std::ranges::count(asked, firstSample, &Asked::firstSample) > 0;
    if (!resent || !timed) request.sampleTime = stuckClock ? SampleTime::Arrival : SampleTime::Own;

    const Asked remembered{
        request.id, request.origin, wire, recognised(decoded).content, firstSample, decoded.integer("Frame_No")};
    asked.push_back(remembered);
    // A device that takes a new ID answers under it.
    const QString renamed = decoded.values.value("NEW_CMD_ID").toString();
    if (!renamed.isEmpty() && renamed != decoded.device) askedOf(renamed, decoded).push_back(remembered);
}

void LineDissector::assemble(frames::Dissected& frame, const frames::Options& options) {
    frame.assembly = assembler_.add(frame.decoded, frame.id, frame.origin.at, options);
    frame.side.assemblies = assembler_.takeFinished();
    for (const Assembly& each : frame.side.assemblies) {
        Findings& findings = each.lastMessage == frame.id ? frame.decoded.findings : frame.side.findings;
        std::ranges::move(findingsOf(each), std::back_inserter(findings));
    }
}

std::vector<LineDissector::Asked>& LineDissector::askedOf(const QString& device, const frames::Decoded& frame) {
    const QString key = packetKey(device, frame);
    if (asked_.size() >= kMostRemembered && !asked_.contains(key)) asked_.clear();
    std::vector<Asked>& asked = asked_[key];
    if (asked.size() > kMostAsked) asked.erase(asked.begin());
    return asked;
}

}  // namespace fsuscope::linemonitor
