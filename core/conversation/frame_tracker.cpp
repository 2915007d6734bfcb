#include "core/conversation/frame_tracker.h"

#include "core/base/findings/frames.h"
#include "core/conversation/frame_masks.h"
#include "core/protocol/cinterface/decoder.h"
#include "core/protocol/frames/protocols.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/passthrough/tunnel.h"

namespace fsuscope {
namespace {

using capture::Direction;
using capture::Origin;
using frames::Decoded;
using frames::Piece;
using frames::Protocol;

constexpr qsizetype kMostRemembered = 8192;
constexpr size_t kMostRequestsKept = 32;
constexpr qint64 kLongestLogin = 78;  // MODIFY_PA, on the C interface.

QString lineKey(const QString& device, int code) {
    return device + '#' + QString::number(code == linemonitor::Complement ? linemonitor::ImageEnd : code);
}

QString busKey(const Origin& origin, const QString& unit) {
    return QString::number(origin.conversation) + '/' + unit;
}

void link(MessageSummary& reply, qint64 request, const Origin& asked) {
    reply.request = request;
    if (reply.timing != Timing::None && asked.timing == reply.timing && reply.at >= asked.at)
        reply.roundTripMs = reply.at - asked.at;
}

/// A sample with a time of its own is charted at that time, so that history falls into place.
void placeSamples(Tracked& tracked, bool byOwnTime) {
    const MessageSummary& summary = tracked.entry.message->summary;
    for (Sample sample : tracked.decoded.samples) {
        Reading& reading = sample.reading;
        reading.historic = byOwnTime && reading.sampledAt;
        reading.at = reading.historic ? reading.sampledAt->asLocalInstant() : summary.at;
        reading.message = summary.id;
        (reading.historic ? tracked.entry.update.history : tracked.entry.update.samples).push_back(std::move(sample));
    }
}

}  // namespace

void FrameTracker::preview(const Piece& piece) {
    if (piece.protocol != Protocol::LineMonitor) return;
    const Decoded decoded = linemonitor::decode(piece.bytes);
    const QString edition = linemonitor::editionProvedBy(decoded);
    if (!edition.isEmpty() && !editions_.contains(decoded.device)) editions_[decoded.device] = edition;
}

std::vector<Tracked> FrameTracker::add(const Piece& piece, const Origin& origin) {
    lastAt_ = origin.at;
    if (piece.protocol == Protocol::Tunnel) return addTunnelFrame(piece.bytes, origin);
    std::vector<Tracked> one;
    one.push_back(piece.protocol == Protocol::LineMonitor  ? addLineFrame(piece.bytes, origin)
                  : piece.protocol == Protocol::Ydt1363    ? addBusFrame(piece.protocol, piece.bytes, origin, nullptr)
                  : piece.protocol == Protocol::CInterface ? addScFrame(piece.bytes, origin)
                                                           : addSkipped(piece, origin));
    return one;
}

std::vector<Tracked> FrameTracker::finish() {
    std::vector<Tracked> rest;
    for (auto& [key, inner] : inners_) addInnerFrames(inner.cutter.flush(), inner, rest);
    inners_.clear();
    std::ranges::move(abandon(std::numeric_limits<Instant>::max()), std::back_inserter(rest));
    return rest;
}

std::vector<Tracked> FrameTracker::abandon(Instant since) {
    std::vector<Tracked> rest;
    assembler_.abandon(since);
    Entry entry{.at = lastAt_, .assemblies = assembler_.takeFinished()};
    for (const auto& each : entry.assemblies) std::ranges::move(each.findings(), std::back_inserter(entry.findings));
    if (!entry.assemblies.empty()) rest.push_back({std::move(entry)});
    return rest;
}

std::vector<FrameTracker::Asked>& FrameTracker::askedOf(const QString& key) {
    if (asked_.size() >= kMostRemembered && !asked_.contains(key)) asked_.clear();
    std::vector<Asked>& asked = asked_[key];
    if (asked.size() > kMostRequestsKept) asked.erase(asked.begin());
    return asked;
}

BusDialogue& FrameTracker::busOf(const Origin& origin, const QString& unit) {
    const QString key = busKey(origin, unit);
    if (buses_.size() >= kMostRemembered && !buses_.contains(key)) buses_.clear();
    return buses_[key];
}

Tracked FrameTracker::entryOf(Protocol protocol, const QByteArray& wire, Decoded decoded, const Origin& origin) {
    const bool outgoing =
        origin.direction == Direction::Unknown ? !decoded.fromDevice : origin.direction == Direction::Sent;
    const QString peer = !origin.peer.isEmpty() ? origin.peer : decoded.fromDevice ? origin.from : origin.to;
    MessageSummary summary{.id = nextId_(),
                           .at = origin.at,
                           .protocol = frames::protocolName(protocol),
                           .dialect = decoded.edition,
                           .name = decoded.name,
                           .outgoing = outgoing,
                           .peer = peer,
                           .result = decoded.summary,
                           .size = wire.size(),
                           .device = decoded.device,
                           .isReply = decoded.isReply,
                           .timing = origin.timing,
                           .place = origin.place};
    StoredMessage message{std::move(summary), wire, {}, decoded.findings};
    return {{.at = origin.at, .message = std::move(message)}, std::move(decoded)};
}

Tracked FrameTracker::addSkipped(const Piece& piece, const Origin& origin) {
    Tracked tracked = entryOf(Protocol::Unknown, piece.bytes, {.name = "Skipped", .fromDevice = true}, origin);
    StoredMessage& message = *tracked.entry.message;
    if (std::exchange(brokenLogin_, {}) == origin.conversation)
        message.masked.push_back({View::Wire, 0, std::min<qint64>(message.wire.size(), kLongestLogin)});
    maskFrame(message, {});
    message.summary.size = piece.size;
    message.summary.result = frames::decode(Protocol::Unknown, message.wire).summary;
    const bool lookalike = piece.size > 16 && linemonitor::startsWithSync(asView(piece.bytes));
    note(message.findings, lookalike ? finding::kCaptureLookalike : finding::kCaptureSkipped,
         {QString::number(piece.size), message.summary.result}, {View::Wire, 0, message.wire.size()});
    return tracked;
}

Tracked FrameTracker::addScFrame(const QByteArray& wire, const Origin& origin) {
    const auto received = std::make_shared<cinterface::Received>(cinterface::read(wire, {.types = types_}));
    Decoded decoded = cinterface::describe(*received, types_);
    decoded.fromDevice = dialogue_.isFromLower(received->message, origin, decoded.fromDevice);
    Tracked tracked = entryOf(Protocol::CInterface, wire, std::move(decoded), origin);
    tracked.fromSc = received;
    const bool secret =
        received->message.code == cinterface::Login || received->message.code == cinterface::ModifyPassword;
    brokenLogin_ = secret && !received->intact ? std::optional(origin.conversation) : std::nullopt;
    MessageSummary& summary = tracked.entry.message->summary;
    maskFrame(*tracked.entry.message, {});
    placeSamples(tracked, false);
    for (Alarm alarm : tracked.decoded.alarms) {
        alarm.at = summary.at;
        alarm.message = summary.id;
        tracked.entry.update.alarms.push_back(std::move(alarm));
    }
    if (const auto request = dialogue_.add(received->message, summary.id, origin))
        link(summary, request->id, request->origin);
    return tracked;
}

Tracked FrameTracker::addLineFrame(const QByteArray& wire, const Origin& origin) {
    const QString device = frames::idText(wire.mid(4, linemonitor::kIdSize));
    // An upload request that comes again from the other side is the master's echo.
    const auto earlier = asked_.constFind(lineKey(device, linemonitor::UploadRequest));
    const Asked* last = earlier == asked_.constEnd() || earlier->empty() ? nullptr : &earlier->back();
    const bool sided = origin.direction != Direction::Unknown || !origin.from.isEmpty();
    const bool echo =
        last && last->wire == wire &&
        (sided ? last->origin.direction != origin.direction || last->origin.from != origin.from : !last->answered);
    const QString kind = lineKey(device, wire.mid(linemonitor::kHead - 2, 1).toHex().toInt(nullptr, 16));
    Decoded decoded =
        linemonitor::decode(wire, {options_, editions_.value(device), echo, {}, inTenths_.contains(kind)});
    // A failed sensor may give one byte of all ones, which must not rescale the readings after it.
    const Finding* tenths = findFinding(decoded.findings, finding::kLineHumidityTenths);
    if (tenths && tenths->arguments.value(1).toInt() != 0xFF && inTenths_.size() < kMostRemembered) inTenths_ << kind;
    if (const QString edition = linemonitor::editionProvedBy(decoded); !edition.isEmpty()) {
        if (editions_.size() >= kMostRemembered) editions_.clear();
        editions_[device] = edition;
    }

    Tracked tracked = entryOf(Protocol::LineMonitor, wire, std::move(decoded), origin);
    StoredMessage& message = *tracked.entry.message;
    if (tracked.decoded.intact) tracked.decoded.isReply ? pairLineReply(tracked) : rememberLineRequest(tracked, origin);
    message.summary.assembly = assembler_.add(tracked.decoded, message.summary.id, origin.at, options_);
    message.findings = tracked.decoded.findings;
    tracked.entry.assemblies = assembler_.takeFinished();
    for (const auto& each : tracked.entry.assemblies) {
        std::ranges::move(
            each.findings(),
            std::back_inserter(each.lastMessage == message.summary.id ? message.findings : tracked.entry.findings));
    }
    return tracked;
}

void FrameTracker::pairLineReply(Tracked& reply) {
    Decoded& decoded = reply.decoded;
    const int code = decoded.integer("Packet_Type");
    const int number = decoded.integer("Frame_No");
    std::vector<Asked>& asked = askedOf(lineKey(decoded.device, code));
    auto found =
        std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.number == number && !a.answered; });
    if (found == asked.rend())
        found = std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.number == number; });
    if (found == asked.rend() && !asked.empty() && !asked.back().answered) {
        found = asked.rbegin();
        if (code != linemonitor::Complement)
            note(decoded.findings, finding::kLineReplyNumber, {QString::number(number), QString::number(found->number)},
                 {View::Wire, 23, 1});
    }
    if (found == asked.rend()) return;
    found->answered = true;
    link(reply.entry.message->summary, found->id, found->origin);
}

void FrameTracker::rememberLineRequest(Tracked& request, const Origin& origin) {
    Decoded& decoded = request.decoded;
    const StoredMessage& message = *request.entry.message;
    const int code = decoded.integer("Packet_Type");
    if (code == linemonitor::ImagePiece) return;
    const Sample* sample = decoded.samples.empty() ? nullptr : &decoded.samples.front();
    const QString about = sample && sample->reading.sampledAt
                              ? sample->key.toString() + sample->reading.sampledAt->toString()
                              : QString();

    std::vector<Asked>& asked = askedOf(lineKey(decoded.device, code));
    // Some devices never change Frame_No, so only the same bytes are a resend, and without a time only unanswered ones.
    const auto same =
        std::find_if(asked.rbegin(), asked.rend(), [&](const Asked& a) { return a.wire == message.wire; });
    request.resent = same != asked.rend() && (!about.isEmpty() || (!same->answered && same == asked.rbegin()));
    if (request.resent) note(decoded.findings, finding::kLineResent, {QString::number(same->id)});
    const bool stuckClock = std::ranges::count(asked, about, &Asked::about) > 0;
    if (!request.resent || about.isEmpty()) placeSamples(request, !stuckClock);
    asked.push_back({message.summary.id, origin, message.wire, about, decoded.integer("Frame_No")});
    // A device that takes a new ID answers under it.
    if (const QString renamed = decoded.values.value("NEW_CMD_ID").toString();
        !renamed.isEmpty() && renamed != decoded.device) {
        const Asked copy = asked.back();
        askedOf(lineKey(renamed, code)).push_back(copy);
    }
}

std::vector<Tracked> FrameTracker::addTunnelFrame(const QByteArray& wire, const Origin& origin) {
    const passthrough::Unpacked outer = passthrough::unpack(wire);
    const passthrough::Frame& frame = outer.frame;
    const QString unit = frames::idText(frame.unitId);
    if (std::ssize(inners_) >= kMostRemembered) inners_.clear();
    Inner& inner = inners_[busKey(origin, unit) + '/' + frame.port.within(QString::number(frame.kind))];
    inner.unit = unit;
    inner.port = frame.port;
    inner.up = frame.kind != passthrough::Frame::Down;

    std::vector<Tracked> out;
    if (passthrough::holdsOneFrame(frame.payload)) {
        addInnerFrames(inner.cutter.flush(), inner, out);
        out.push_back(addBusFrame(Protocol::Tunnel, wire, origin, &inner));
        return out;
    }
    out.push_back(entryOf(Protocol::Tunnel, wire, passthrough::decode(wire, {options_}), origin));
    StoredMessage& message = *out.back().entry.message;
    maskFrame(message, busOf(origin, unit).awaited(), inner.cutter.held());
    if (frame.payload.isEmpty()) return out;

    if (inner.cutter.held().isEmpty()) inner.origin = origin;
    const std::vector<Piece> pieces = inner.cutter.feed(frame.payload);
    const bool framed = std::ranges::count(pieces, Protocol::Ydt1363, &Piece::protocol) > 0;
    if (!framed && inner.cutter.held().size() < std::min<qsizetype>(frame.payload.size(), ydt1363::kHead))
        note(message.findings, finding::kTunnelUnknownPayload, {}, {View::Payload, 0, frame.payload.size()});
    addInnerFrames(pieces, inner, out);
    if (framed) inner.origin = origin;
    return out;
}

void FrameTracker::addInnerFrames(const std::vector<Piece>& pieces, const Inner& inner, std::vector<Tracked>& out) {
    for (const Piece& piece : pieces) {
        if (piece.protocol != Protocol::Ydt1363) continue;
        out.push_back(addBusFrame(piece.protocol, piece.bytes, inner.origin, &inner));
        note(out.back().entry.message->findings, finding::kTunnelReassembled);
    }
}

Tracked FrameTracker::addBusFrame(Protocol protocol, const QByteArray& wire, const Origin& origin,
                                  const Inner* tunnel) {
    const ydt1363::Frame frame = ydt1363::parse(asView(passthrough::innerOf(wire))).value_or(ydt1363::Frame());
    const bool isReply = tunnel ? tunnel->up : frame.looksLikeReply();
    BusDialogue::Said said{0, origin, wire, frame, tunnel ? tunnel->port : passthrough::Port()};
    BusDialogue& bus = busOf(origin, tunnel ? tunnel->unit : QString());
    const auto explains = [&](const QByteArray& request) {
        return std::ranges::none_of(frames::decode(protocol, wire, {options_, {}, true, request}).findings,
                                    [](const Finding& each) { return each.severity() != Severity::Info; });
    };
    const BusDialogue::Pairing pairing = isReply ? bus.addReply(said, explains) : BusDialogue::Pairing();
    const QByteArray request = pairing.request ? pairing.request->wire : QByteArray();

    Decoded decoded = frames::decode(protocol, wire, {options_, {}, isReply, request});
    const QString host = (isReply ? origin.from : origin.to).section(':', 0, -2);
    const QString place = tunnel ? tunnel->port.within(tunnel->unit) : host;
    if (protocol == Protocol::Ydt1363 && !place.isEmpty()) decoded.device.prepend(place + '/');
    for (Sample& sample : decoded.samples) sample.key.device = decoded.device;
    if (pairing.extra) note(decoded.findings, finding::kYdtExtraReply);

    Tracked tracked = entryOf(protocol, wire, std::move(decoded), origin);
    tracked.mayBeOld = pairing.mayBeOld;
    StoredMessage& message = *tracked.entry.message;
    // An old reply is not what its request makes of it, and may be a user with a PIN.
    maskFrame(message, pairing.mayBeOld ? QByteArray() : request);
    message.requestWire = request;
    placeSamples(tracked, false);
    if (pairing.request) link(message.summary, pairing.request->id, pairing.request->origin);
    said.id = message.summary.id;
    said.wire = message.wire;
    if (const qint64 missed = isReply ? 0 : bus.addRequest(std::move(said)))
        tracked.entry.findings.emplace_back(makeFinding(finding::kYdtUnanswered)).message = missed;
    return tracked;
}

}  // namespace fsuscope
