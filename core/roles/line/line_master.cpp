#include "core/roles/line/line_master.h"

#include "core/base/findings/frames.h"
#include "core/base/findings/writes.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/linemonitor/dissector.h"

namespace fsuscope {
namespace {

using namespace linemonitor;

constexpr Instant kDebugMs = 600'000;  // C.4.6
constexpr size_t kMostDevices = 4096;
constexpr qsizetype kMostAskedAgain = (kLongestContent - 4) / 2;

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
    devices_.try_emplace(device, Known{{device, peer, 0, 0, kOurEdition.toString()}, {device.toLatin1()}});
}

const LineDevice* LineMaster::commandable(const QString& device) const {
    const auto known = devices_.find(device);
    return known != devices_.end() && known->second.shown.edition == kOurEdition ? &known->second.shown : nullptr;
}

QString LineMaster::peerOf(const Known& device) const {
    const bool fixed = settings_.replyPort != 0 && settings_.link.kind == LinkSettings::Kind::Udp;
    return fixed ? device.shown.peer.section(':', 0, -2) + ':' + QString::number(settings_.replyPort)
                 : device.shown.peer;
}

QByteArray LineMaster::frameOf(const Known& device, int frameType, int code, int number,
                               const QByteArray& content) const {
    return encode({device.format.id, frameType, code, number, device.format.syncSwapped, device.format.crc}, content);
}

void LineMaster::take(const Tracked& frame, const QString& peer, bool saved) {
    const frames::Decoded& decoded = frame.decoded;
    const QByteArray& wire = frame.entry.message->wire;
    const bool checks = decoded.intact || findFinding(decoded.findings, finding::kFrameShortContent);
    if (!decoded.values.contains("CMD_ID") || !checks || !decoded.fromDevice) return;
    if (devices_.size() >= kMostDevices && !devices_.contains(decoded.device)) return;
    const bool first = !devices_.contains(decoded.device) || devices_[decoded.device].shown.lastAt == 0;
    Known& device = devices_[decoded.device];
    device.shown = {decoded.device,         peer, frame.entry.at, frame.entry.message->summary.id, decoded.edition,
                    device.shown.clockAhead};
    if (!announce_.isActive()) announce_.start(200);
    if (decoded.edition != kOurEdition) return;  // Other editions would misread our reply.

    // Reply in the device's own format. A CRC with two equal bytes does not show their order.
    device.format.id = decoded.values["CMD_ID"].toByteArray();
    device.format.syncSwapped = wire.startsWith('\x5A');
    const std::string_view checked = asView(wire).substr(0, frames::wordAt(asView(wire), 2, false) + kOverhead - 1);
    if (first || checked.back() != checked[checked.size() - 2]) device.format.crc = crcRuleOf(checked);
    if (decoded.integer("Packet_Type") == Heartbeat && decoded.intact) {
        const bool set = !findFinding(decoded.findings, finding::kLineClockUnset);
        const qint64 ours = options().secondsOf(WallTime::local(frame.entry.at));
        device.shown.clockAhead =
            set ? std::optional(decoded.values["Clocktime_Stamp"].toLongLong() - ours) : std::nullopt;
    }
    emit heard(decoded.device, first);
    if (decoded.isReply) return takeReply(frame, device.shown.host());
    // A device discards acknowledged data, so acknowledge only once the frame is saved.
    if (saved) acknowledge(device, frame);
}

void LineMaster::acknowledge(Known& device, const Tracked& frame) {
    const frames::Decoded& decoded = frame.decoded;
    const int code = decoded.integer("Packet_Type");
    const int number = decoded.integer("Frame_No");
    const Packet* packet = findPacket(code);
    if (!packet || code == ImagePiece) return;
    const auto send = [&](int frameType, int replyCode, const QByteArray& content) {
        channel_.send(peerOf(device), frameOf(device, frameType, replyCode, number, content));
    };
    if (packet->frameType == Data || code == Fault)
        return send(packet->frameType + 1, code, QByteArray(1, decoded.intact ? '\xFF' : '\0'));
    if (!decoded.intact) return;
    if (code == Heartbeat) return takeHeartbeat(device, number);
    if (code == UploadRequest) channel_.send(peerOf(device), frame.entry.message->wire);
    const Assembler& assembler = channel_.tracker().dissector<LineDissector>().assembler();
    if (const auto wanted = code == ImageEnd ? assembler.wanted(decoded) : std::nullopt) {
        QByteArray numbers;
        for (const int piece : wanted->mid(0, kMostAskedAgain))
            numbers += frames::wordBytes(static_cast<unsigned>(piece), false);
        QVariantMap values = decoded.values;
        values.insert({{"ComplementPack_Sum", numbers.size() / 2}, {"ComplementPack_No", numbers}});
        send(ImageControl, Complement, frames::write(findPacket(Complement)->request, values).value());
    }
}

QByteArray LineMaster::heartbeatReply(const Known& device, int number, std::optional<bool> debug, qint64 clock) const {
    // The reply has no way to leave the mode alone, so it repeats the one that the user chose last.
    const int mode = debug.value_or(channel_.now() < device.debugUntil) ? 1 : 0;
    const QVariantMap values{{"Command_Status", kSuccess}, {"Mode", mode}, {"Clocktime_Stamp", clock}};
    return frameOf(device, Status + 1, Heartbeat, number, frames::write(findPacket(Heartbeat)->reply, values).value());
}

void LineMaster::takeHeartbeat(Known& device, int number) {
    if (!device.awaited) return void(channel_.send(peerOf(device), heartbeatReply(device, number, {}, 0)));
    device.heldBeat = number;
    std::exchange(device.awaited, {})(std::nullopt);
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
    Known& device = devices_[command.device];
    const Packet& packet = *command.packet;
    const auto content = frames::write(packet.layout(false, options()), command.values);
    if (!content || asView(*content).size() > kLongestContent)
        return done({.problem = makeFinding(finding::kLineBadCommand,
                                            {content ? QString::number(content->size()) + " B" : content.error()})});
    const int number = lastNumber_ = lastNumber_ % 255 + 1;
    const QByteArray wire = frameOf(device, packet.frameType, packet.code, number, *content);
    const auto message = permit ? channel_.write(peerOf(device), wire, *permit) : channel_.send(peerOf(device), wire);
    if (message.value_or(0) == 0)
        return done({.problem = message ? makeFinding(finding::kPortNoPeer) : message.error()});
    device.replies.addRequest({packet.code, number, *content, permit != nullptr, channel_.now()});
    const QString renamed = permit ? command.values.value("NEW_CMD_ID").toString() : QString();
    queue_.addSent({command.device, renamed, device.shown.host(), number, *message}, settings_.timeoutMs, done);
}

void LineMaster::takeReply(const Tracked& frame, const QString& host) {
    const frames::Decoded& decoded = frame.decoded;
    if (!decoded.intact) return;
    const Asked* renaming = queue_.find([&](const Asked& each) { return each.renamed == decoded.device; });
    const QString id = renaming ? renaming->device : decoded.device;
    const auto number = devices_[id].replies.addReply({decoded.integer("Packet_Type"), decoded.integer("Frame_No"),
                                                       frame.entry.message->wire.mid(kHead).chopped(kOverhead - kHead),
                                                       decoded.integer("Request_Set_Flag") == 1, frame.entry.at});
    if (id != decoded.device) devices_[decoded.device].replies = devices_[id].replies;
    const Asked* asked =
        queue_.find([&](const Asked& each) { return each.device == id && each.host == host && each.number == number; });
    if (!asked) return;
    LineReply reply{{}, true, true, decoded.values, decoded.summary, asked->message};
    if (decoded.integer("Command_Status") != kSuccess)
        reply.problem.emplace(makeFinding(finding::kLineFailed)).message = frame.entry.message->summary.id;
    queue_.finish(*asked, reply);
}

LineReply LineMaster::unanswered(const Asked& asked) {
    Finding silence = makeFinding(finding::kLineNoReply, {asked.device});
    silence.message = asked.message;
    channel_.raise(silence);
    return {.problem = silence, .sent = true, .request = silence.message};
}

void LineMaster::ask(const LineCommand& command, const Done& done) {
    if (command.isWrite()) return done({.problem = makeFinding(finding::kChangeNotSent)});
    transmit(command, nullptr, [command, done, layout = command.packet->layout(false, options())](LineReply reply) {
        for (const frames::Field& field : layout) {
            if (!reply.problem && LineCommand::selects(*command.packet, field) && reply.values.contains(field.name) &&
                reply.values[field.name].toInt() != command.values.value(field.name).toInt())
                reply.problem = makeFinding(finding::kLineOtherKind, {field.name});
        }
        done(reply);
    });
}

void LineMaster::command(const LineCommand& command, WritePermit& permit, const Done& done) {
    transmit(command, &permit, [=, this](const LineReply& reply) {
        if (!reply.problem && command.values.contains("Reset_Mode") && commandable(command.device))
            devices_[command.device].debugUntil =
                command.values["Reset_Mode"].toInt() == 1 ? channel_.now() + kDebugMs : 0;
        done(reply);
    });
}

}  // namespace fsuscope
