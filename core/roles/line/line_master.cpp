#include "core/roles/line/line_master.h"

#include "core/base/findings/frames.h"
#include "core/base/findings/line.h"
#include "core/base/findings/writes.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/linemonitor/dissector.h"
#include "core/protocol/linemonitor/findings.h"

namespace fsuscope {
namespace {

using namespace linemonitor;

constexpr Instant kDebugMs = 600'000;  // C.4.6
constexpr size_t kMostDevices = 4096;
constexpr qsizetype kMostAskedAgain = (kLongestContent - 12) / 2;
constexpr int kSecondReplyMs = 1500;
constexpr int kPhotoPatience = 6;  // In time-outs. A camera may have to start and turn first.

LineReply replyIn(const Tracked& frame, qint64 request) {
    const frames::Decoded& decoded = frame.decoded;
    LineReply reply{{}, true, true, decoded.values, decoded.summary, request};
    if (decoded.values.value("Command_Status", kSuccess).toInt() != kSuccess)
        reply.problem.emplace(makeFinding(finding::kLineFailed)).message = frame.entry.message->summary.id;
    return reply;
}

}  // namespace

LineMaster::LineMaster(Recorder& recorder, UnitTracker& unit, WriteLock& lock) : channel_(recorder, unit, lock) {
    announce_.setSingleShot(true);
    connect(&announce_, &QTimer::timeout, this, [this] { emit statusChanged(status()); });
    connect(&channel_, &FrameChannel::statusChanged, this, [this] { announce_.start(0); });
    connect(&channel_, &FrameChannel::frameCame, this, &LineMaster::take);
    connect(&lock, &WriteLock::changed, this, [this](bool open) {
        for (auto& [id, device] : devices_) {
            if (!open && device.awaited)
                std::exchange(device.awaited,
                              {})(makeFinding(finding::kWriteLocked, {subjectLabel(Subject::LineSetting)}));
        }
        announce_.start(0);
    });
}

Result<> LineMaster::open(const LineSettings& settings) {
    close();
    settings_ = settings;
    return channel_.open(settings.link);
}

void LineMaster::close() {
    channel_.close();
    queue_.failInFlight(std::bind_front(&LineMaster::unanswered, this));
    for (auto& [id, device] : std::exchange(devices_, {})) {
        if (device.awaited) device.awaited(makeFinding(finding::kPortNoPeer));
    }
}

LineStatus LineMaster::status() const {
    LineStatus now{channel_.status()};
    for (const auto& [id, device] : devices_)
        now.devices.emplace_back(device.shown).waitsForHeartbeat = bool(device.awaited);
    return now;
}

void LineMaster::expect(const QString& device, const QString& peer) {
    devices_.try_emplace(device, Known{{device, peer}, {device.toLatin1()}});
}

const LineDevice* LineMaster::commandable(const QString& device) const {
    const auto known = devices_.find(device);
    return known != devices_.end() ? &known->second.shown : nullptr;
}

QString LineMaster::peerOf(const Known& device) const {
    const bool fixed = settings_.replyPort != 0 && settings_.link.kind == LinkSettings::Kind::Udp;
    return fixed ? device.shown.peer.section(':', 0, -2) + ':' + QString::number(settings_.replyPort)
                 : device.shown.peer;
}

QByteArray LineMaster::frameOf(const Known& device, const Packet& packet, bool isReply, int number,
                               const QByteArray& content) const {
    Header header = headerOf(packet.edition, device.format.id);
    if (header.numbered == device.format.numbered) header = device.format;
    header.frameType = packet.wireType(isReply);
    header.code = packet.code;
    header.number = number;
    return encode(header, content);
}

void LineMaster::take(const Tracked& frame, const QString& peer, bool saved) {
    const frames::Decoded& decoded = frame.decoded;
    const bool checks = decoded.intact || findFinding(decoded.findings, finding::kFrameShortContent);
    if (!decoded.values.contains("CMD_ID") || !checks || !decoded.fromDevice) return;
    if (devices_.size() >= kMostDevices && !devices_.contains(decoded.device)) return;
    const bool first = !devices_.contains(decoded.device) || devices_[decoded.device].shown.lastAt == 0;
    Known& device = devices_[decoded.device];
    const Recognised& what = recognised(decoded);
    device.shown = {decoded.device,
                    peer,
                    frame.entry.at,
                    frame.entry.message->summary.id,
                    what.proved ? editionName(*what.proved) : device.shown.edition,
                    device.shown.clockAhead};
    if (!announce_.isActive()) announce_.start(200);
    learnFormat(device, frame, first);
    if ((what.kind() == Heartbeat || what.kind() == DeviceClock) && decoded.intact && what.read) {
        const bool set = !findFinding(decoded.findings, finding::kLineClockUnset);
        const qint64 ours = options().secondsOf(WallTime::local(frame.entry.at));
        device.shown.clockAhead =
            set ? std::optional(decoded.values["Clocktime_Stamp"].toLongLong() - ours) : std::nullopt;
    }
    emit heard(decoded.device, first);
    if (decoded.isReply)
        return device.format.numbered ? takeReply(frame, device.shown.host())
                                      : takeUnnumberedReply(frame, device.shown.host());
    // A device discards acknowledged data, so acknowledge only once the frame is saved.
    if (saved) acknowledge(device, frame);
    if (what.kind() == UploadRequest && decoded.intact) takePhotoOffer(frame, device.shown.host());
}

/// A device is answered in its own format.
void LineMaster::learnFormat(Known& device, const Tracked& frame, bool afresh) {
    const QByteArray& wire = frame.entry.message->wire;
    const bool numbered = frame.decoded.values.contains("Frame_No");
    if (std::exchange(device.format.numbered, numbered) != numbered) afresh = true;
    device.format.id = frame.decoded.values["CMD_ID"].toByteArray();
    device.format.syncSwapped = wire.startsWith('\x5A');
    const std::string_view checked =
        asView(wire).substr(0, frames::wordAt(asView(wire), 2, false) + kOverhead2010 + numbered);
    // A CRC with two equal bytes does not show their order.
    if (afresh || checked.back() != checked[checked.size() - 2]) device.format.crc = crcRuleOf(checked);
}

void LineMaster::acknowledge(Known& device, const Tracked& frame) {
    const frames::Decoded& decoded = frame.decoded;
    const int number = decoded.integer("Frame_No");
    const Packet* packet = recognised(decoded).packet;
    if (!packet) return;
    const int kind = packet->kind;
    const auto send = [&](const Packet& answer, bool isReply, const QVariantMap& values) {
        const QByteArray content = frames::write(answer.reply, values).value();
        channel_.send(peerOf(device), frameOf(device, answer, isReply, number, content));
    };
    if (packet->frameType == Data || (packet->frameType == Status && kind != Heartbeat)) {
        const int outcome = decoded.intact ? kSuccess : 0;
        return send(*packet, true, {{"Data_Status", outcome}, {"Command_Status", outcome}});
    }
    if (!decoded.intact) return;
    if (kind == Heartbeat && packet->edition == LineEdition::Of2010)
        send(*packet, true, {{"Command_Status", kSuccess}});
    if (kind == Heartbeat) return takeHeartbeat(device, number);
    if (kind == UploadRequest) channel_.send(peerOf(device), frame.entry.message->wire);
    const Assembler& assembler = channel_.tracker().dissector<LineDissector>().assembler();
    if (const auto wanted = kind == ImageEnd ? assembler.wanted(decoded) : std::nullopt) {
        QByteArray numbers;
        for (const int piece : wanted->mid(0, kMostAskedAgain))
            numbers += frames::wordBytes(static_cast<unsigned>(piece), false);
        QVariantMap values = decoded.values;
        values.remove("Reserved");
        values.insert({{"ComplementPack_Sum", numbers.size() / 2}, {"ComplementPack_No", numbers}});
        send(*packetOfKind(Complement, packet->edition), false, values);
    }
}

QByteArray LineMaster::heartbeatReply(const Known& device, int number, std::optional<bool> debug, qint64 clock) const {
    // The reply has no way to leave the mode alone, so it repeats the one that the user chose last.
    const int mode = debug.value_or(channel_.now() < device.debugUntil) ? 1 : 0;
    const QVariantMap values{{"Command_Status", kSuccess}, {"Mode", mode}, {"Clocktime_Stamp", clock}};
    return frameOf(device, *findPacket(Heartbeat), true, number,
                   frames::write(findPacket(Heartbeat)->reply, values).value());
}

void LineMaster::takeHeartbeat(Known& device, int number) {
    // Only the 2014 draft's reply sets anything, so only it is held back.
    if (device.edition() == LineEdition::Of2014) device.heldBeat = number;
    device.awaited ? std::exchange(device.awaited, {})(std::nullopt) : releaseHeartbeat(device.shown.id);
}

void LineMaster::holdHeartbeat(const QString& id, const Held& held) {
    if (!commandable(id)) return held(makeFinding(finding::kLineNotHeard, {id}));
    if (const Held earlier = std::exchange(devices_[id].awaited, held)) earlier(makeFinding(finding::kPortCancelled));
    announce_.start(0);
}

tl::expected<qint64, Finding> LineMaster::answerHeartbeat(const QString& id, const Wish& wish, WallTime time,
                                                          WritePermit& permit) {
    if (!commandable(id) || !devices_[id].heldBeat) return tl::unexpected(makeFinding(finding::kLineNotHeard, {id}));
    Known& device = devices_[id];
    const QByteArray wire =
        heartbeatReply(device, *device.heldBeat, wish.debug, wish.clock ? options().secondsOf(time) : 0);
    return channel_.write(peerOf(device), wire, permit).map([&](qint64 message) {
        device.heldBeat.reset();
        if (wish.debug) device.debugUntil = *wish.debug ? channel_.now() + kDebugMs : 0;
        return message;
    });
}

void LineMaster::releaseHeartbeat(const QString& id) {
    if (!commandable(id)) return;
    Known& device = devices_[id];
    if (const auto number = std::exchange(device.heldBeat, std::nullopt))
        channel_.send(peerOf(device), heartbeatReply(device, *number, {}, 0));
}

void LineMaster::transmit(const LineCommand& command, WritePermit* permit, const Done& done) {
    if (!commandable(command.device)) return done({.problem = makeFinding(finding::kLineNotHeard, {command.device})});
    const LineDevice& device = devices_[command.device].shown;
    if (device.edition.isEmpty()) return done({.problem = makeFinding(finding::kLineEditionUnknown, {device.id})});
    if (device.edition != editionName(command.packet->edition))
        return done({.problem = makeFinding(finding::kLineNotInEdition, {device.id, device.edition})});
    sendCommand(command, permit, done);
}

void LineMaster::askEdition(const QString& id, const std::function<void()>& ended) {
    if (!commandable(id)) return ended();
    // A1 with a first byte of 00 asks for the network adapter in the 2014 draft, and for the time in 2010 and 2015.
    if (devices_[id].shown.lastAt == 0)
        channel_.send(
            peerOf(devices_[id]),
            encode(*packetOfKind(DeviceClock, LineEdition::Of2010), false, devices_[id].format.id, 0, {}).value());
    sendCommand(LineCommand{id, findPacket(0xA1)}.query(), nullptr, [ended](const LineReply&) { ended(); });
}

void LineMaster::sendCommand(const LineCommand& command, WritePermit* permit, const Done& done) {
    Known& device = devices_[command.device];
    const Packet& packet = *command.packet;
    const auto content = frames::write(packet.layout(false, options()), command.values);
    if (!content || asView(*content).size() > kLongestContent)
        return done({.problem = makeFinding(finding::kLineBadCommand,
                                            {content ? QString::number(content->size()) + " B" : content.error()})});
    // In the 2015 edition, the top bit of Frame_No marks what a device sends unasked.
    const int number = lastNumber_ = lastNumber_ % (packet.edition == LineEdition::Of2015 ? 127 : 255) + 1;
    const QByteArray wire = frameOf(device, packet, false, number, *content);
    const auto message = permit ? channel_.write(peerOf(device), wire, *permit) : channel_.send(peerOf(device), wire);
    if (message.value_or(0) == 0)
        return done({.problem = message ? makeFinding(finding::kPortNoPeer) : message.error()});
    if (packet.reply.empty() && packet.kind != TakePhoto) return done({.sent = true, .request = *message});
    device.unnumbered.addRequest(packet.code);
    device.replies.addRequest({packet.code, number, *content, permit != nullptr, channel_.now()});
    const QString renamed = permit ? command.values.value("NEW_CMD_ID").toString() : QString();
    queue_.addSent({command.device, renamed, device.shown.host(), number, *message, &packet, permit != nullptr},
                   qint64{settings_.timeoutMs} * (packet.reply.empty() ? kPhotoPatience : 1), done);
}

/// In the 2010 edition, the photo is the only answer to the command that takes it.
void LineMaster::takePhotoOffer(const Tracked& frame, const QString& host) {
    const Asked* asked = queue_.find([&](const Asked& each) {
        return each.device == frame.decoded.device && each.host == host && each.packet->reply.empty();
    });
    if (asked) queue_.finish(*asked, replyIn(frame, asked->message));
}

void LineMaster::takeUnnumberedReply(const Tracked& frame, const QString& host) {
    const frames::Decoded& decoded = frame.decoded;
    const int code = decoded.integer("Packet_Type");
    Asked* asked = queue_.find([&](const Asked& each) {
        return each.device == decoded.device && each.host == host && each.packet->code == code;
    });
    if (!asked || !decoded.intact) return;
    UnnumberedReplies& replies = devices_[decoded.device].unnumbered;
    const QByteArray& content = recognised(decoded).content;
    const LineReply reply = replyIn(frame, asked->message);
    const bool doubted = asked->doubted.has_value();
    // A copy of the reply to a setting must not stand in for a read-back that says otherwise.
    if (doubted && replies.answeredLastSetting(code, content)) return;
    const bool mayBeOld = replies.mayBeOld(code, content);
    replies.addReply(code, content, asked->sets);
    if (!mayBeOld) return queue_.finish(*asked, reply);
    asked->doubted = reply;
    if (!doubted) queue_.await(*asked, std::min(settings_.timeoutMs, kSecondReplyMs));
}

void LineMaster::takeReply(const Tracked& frame, const QString& host) {
    const frames::Decoded& decoded = frame.decoded;
    if (!decoded.intact) return;
    const Asked* renaming = queue_.find([&](const Asked& each) { return each.renamed == decoded.device; });
    const QString id = renaming ? renaming->device : decoded.device;
    const auto number = devices_[id].replies.addReply({decoded.integer("Packet_Type"), decoded.integer("Frame_No"),
                                                       recognised(decoded).content,
                                                       decoded.integer("Request_Set_Flag") == 1, frame.entry.at});
    if (id != decoded.device) devices_[decoded.device].replies = devices_[id].replies;
    const Asked* asked =
        queue_.find([&](const Asked& each) { return each.device == id && each.host == host && each.number == number; });
    if (asked) queue_.finish(*asked, replyIn(frame, asked->message));
}

LineReply LineMaster::unanswered(const Asked& asked) {
    if (asked.doubted) return *asked.doubted;
    Finding silence = makeFinding(finding::kLineNoReply, {asked.device});
    silence.message = asked.message;
    channel_.raise(silence);
    return {.problem = silence, .sent = true, .request = silence.message};
}

void LineMaster::ask(const LineCommand& command, const Done& done) {
    if (command.isWrite()) return done({.problem = makeFinding(finding::kChangeNotSent)});
    transmit(command, nullptr, [command, done, layout = command.packet->layout(false, options())](LineReply reply) {
        const QVariantMap sent =
            frames::read(layout, {frames::write(layout, command.values).value_or(QByteArray())}).values;
        for (const frames::Field& field : layout) {
            if (!reply.problem && LineCommand::selects(*command.packet, field) && reply.values.contains(field.name) &&
                reply.values[field.name].toInt() != sent.value(field.name).toInt())
                reply.problem = makeFinding(finding::kLineOtherKind, {field.name});
        }
        done(reply);
    });
}

void LineMaster::command(const LineCommand& command, WritePermit& permit, const Done& done) {
    transmit(command, &permit, [=, this](const LineReply& reply) {
        if (!reply.problem && command.packet == findPacket(DeviceReset) && commandable(command.device))
            devices_[command.device].debugUntil =
                command.values["Reset_Mode"].toInt() == 1 ? channel_.now() + kDebugMs : 0;
        done(reply);
    });
}

}  // namespace fsuscope
