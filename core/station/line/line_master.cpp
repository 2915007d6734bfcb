#include "core/station/line/line_master.h"

#include "core/protocol/linemonitor/decoder.h"

namespace fsuscope {
namespace {

using namespace linemonitor;

constexpr Instant kDebugMs = 600'000;  // C.4.6
constexpr size_t kMostDevices = 4096;
constexpr qsizetype kMostAskedAgain = (kLongestContent - 4) / 2;

LineReply concluded(FrameChannel& channel, Plan plan, LineReply reply) {
    for (Change& change : plan) {
        change.state = !reply.problem                  ? ChangeState::Accepted
                       : reply.sent && !reply.answered ? ChangeState::Unknown
                                                       : ChangeState::Refused;
        if (reply.problem) change.notes.push_back(*reply.problem);
    }
    channel.conclude(plan);
    reply.plan = std::move(plan);
    return reply;
}

}  // namespace

LineMaster::LineMaster(Recorder& recorder, UnitTracker& unit, WriteLock& lock) : channel_(recorder, unit, lock) {
    announce_.setSingleShot(true);
    connect(&announce_, &QTimer::timeout, this, [this] { emit statusChanged(status()); });
    connect(&channel_, &FrameChannel::statusChanged, this, [this] { announce_.start(0); });
    connect(&channel_, &FrameChannel::frameCame, this, &LineMaster::take);
    connect(&tick_, &QTimer::timeout, this, [this] { expire(false); });
    connect(&lock, &WriteLock::changed, this, [this](bool open) {
        for (auto& [id, device] : devices_) {
            if (!open && device.wish)
                std::exchange(device.wish, std::nullopt)
                    ->done({.problem = makeFinding("write.locked", {subjectLabel(Subject::LineSetting)})});
        }
        announce_.start(0);
    });
}

Result<> LineMaster::open(const LineSettings& settings) {
    close();
    settings_ = settings;
    return channel_.open(settings.link).map([this] { tick_.start(100); });
}

void LineMaster::close() {
    channel_.close();
    tick_.stop();
    expire(true);
    for (auto& [id, device] : std::exchange(devices_, {})) {
        if (device.wish) device.wish->done({.problem = makeFinding("port.no-peer")});
    }
}

LineStatus LineMaster::status() const {
    LineStatus now{channel_.status()};
    for (const auto& [id, device] : devices_)
        now.devices.emplace_back(device.shown).waitsForHeartbeat = device.wish.has_value();
    return now;
}

void LineMaster::expect(const QString& device, const QString& peer) {
    devices_.try_emplace(device, Known{{device, peer, 0, 0, kOurEdition.toString()}, {device.toLatin1()}});
}

QString LineMaster::peerOf(const Known& device) const {
    const bool fixed = settings_.replyPort != 0 && settings_.link.kind == LinkSettings::Kind::Udp;
    return fixed ? device.shown.peer.section(':', 0, -2) + ':' + QString::number(settings_.replyPort)
                 : device.shown.peer;
}

QByteArray LineMaster::frameOf(const Known& device, int frameType, int code, int number,
                               const QByteArray& content) const {
    return encode({device.manner.id, frameType, code, number, device.manner.syncSwapped, device.manner.crc}, content);
}

void LineMaster::take(const Tracked& frame, const QString& peer, bool saved) {
    const frames::Decoded& decoded = frame.decoded;
    const QByteArray& wire = frame.entry.message->wire;
    const bool checks = decoded.intact || findFinding(decoded.findings, u"frame.short-content");
    if (!decoded.values.contains("CMD_ID") || !checks || !decoded.fromDevice) return;
    if (devices_.size() >= kMostDevices && !devices_.contains(decoded.device)) return;
    const bool first = !devices_.contains(decoded.device) || devices_[decoded.device].shown.lastAt == 0;
    Known& device = devices_[decoded.device];
    device.shown = {decoded.device,         peer, frame.entry.at, frame.entry.message->summary.id, decoded.edition,
                    device.shown.clockAhead};
    if (!announce_.isActive()) announce_.start(200);
    if (decoded.edition != kOurEdition) return;  // Our reply would mean something else to it.

    // It is answered as it writes. A CRC whose two bytes are equal shows nothing of their order.
    device.manner.id = decoded.values["CMD_ID"].toByteArray();
    device.manner.syncSwapped = wire.startsWith('\x5A');
    const std::string_view checked = asView(wire).substr(0, frames::wordAt(asView(wire), 2, false) + kOverhead - 1);
    if (first || checked.back() != checked[checked.size() - 2]) device.manner.crc = crcRuleOf(checked);
    if (decoded.integer("Packet_Type") == Heartbeat && decoded.intact) {
        const bool set = !findFinding(decoded.findings, u"line.clock-unset");
        const qint64 ours = options().secondsOf(WallTime::local(frame.entry.at));
        device.shown.clockAhead =
            set ? std::optional(decoded.values["Clocktime_Stamp"].toLongLong() - ours) : std::nullopt;
    }
    emit heard(decoded.device, first);
    if (decoded.isReply) return takeReply(frame);
    // A device drops what has been acknowledged, so that waits until the session has it.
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
    if (code == Heartbeat) return answerHeartbeat(device, number);
    if (code == UploadRequest) channel_.send(peerOf(device), frame.entry.message->wire);
    if (const auto wanted = code == ImageEnd ? channel_.tracker().assembler().wanted(decoded) : std::nullopt) {
        QByteArray numbers;
        for (const int piece : wanted->mid(0, kMostAskedAgain))
            numbers += frames::wordBytes(static_cast<unsigned>(piece), false);
        QVariantMap values = decoded.values;
        values.insert({{"ComplementPack_Sum", numbers.size() / 2}, {"ComplementPack_No", numbers}});
        send(ImageControl, Complement, frames::write(findPacket(Complement)->request, values).value());
    }
}

void LineMaster::answerHeartbeat(Known& device, int number) {
    const Instant now = channel_.now();
    const std::optional<Wish> wish = std::exchange(device.wish, std::nullopt);
    // The reply has no way to leave the mode alone, so it repeats the one that the user chose last.
    const auto replyWith = [&](bool debug, qint64 clock) {
        const QVariantMap values{{"Command_Status", kSuccess}, {"Mode", debug ? 1 : 0}, {"Clocktime_Stamp", clock}};
        return frameOf(device, Status + 1, Heartbeat, number,
                       frames::write(findPacket(Heartbeat)->reply, values).value());
    };
    const bool debugging = now < device.debugUntil;
    const QByteArray plain = replyWith(debugging, 0);
    const QString peer = peerOf(device);
    if (!wish) return void(channel_.send(peer, plain));

    const WallTime time = WallTime::local(now);
    const QString id = device.shown.id;
    const auto plan = std::make_shared<Plan>();
    const auto& ahead = device.shown.clockAhead;
    if (wish->clock)
        plan->push_back({.subject = Subject::LineSetting,
                         .key = {id, "Clocktime_Stamp"},
                         .before = ahead ? std::optional(WallTime{time.seconds + *ahead}.toString()) : std::nullopt,
                         .after = time.toString()});
    if (wish->debug)
        plan->push_back({.subject = Subject::LineSetting, .key = {id, "Mode"}, .after = QString::number(*wish->debug)});
    channel_.write(peer, replyWith(wish->debug.value_or(debugging), wish->clock ? options().secondsOf(time) : 0), plan,
                   [=, this](const std::optional<Finding>& problem, qint64) {
                       if (problem) channel_.send(peer, plain);
                       if (!problem && wish->debug && devices_.contains(id))
                           devices_[id].debugUntil = *wish->debug ? now + kDebugMs : 0;
                       wish->done(concluded(channel_, *plan, {.problem = problem, .sent = !problem}));
                   });
}

void LineMaster::setAtHeartbeat(const QString& id, bool clock, std::optional<bool> debug, const Done& done) {
    if (!channel_.unlocked())
        return done({.problem = makeFinding("write.locked", {subjectLabel(Subject::LineSetting)})});
    const auto device = devices_.find(id);
    if (device == devices_.end() || device->second.shown.edition != kOurEdition)
        return done({.problem = makeFinding("line.not-heard", {id})});
    if (!clock && !debug) return done({});
    if (const auto earlier = std::exchange(device->second.wish, Wish{clock, debug, done}))
        earlier->done({.problem = makeFinding("port.cancelled")});
    announce_.start(0);
}

void LineMaster::transmit(const LineCommand& command, const std::shared_ptr<Plan>& plan, const Done& done) {
    const auto device = devices_.find(command.device);
    if (device == devices_.end() || device->second.shown.edition != kOurEdition)
        return done({.problem = makeFinding("line.not-heard", {command.device})});
    const Packet& packet = *command.packet;
    const auto content = frames::write(packet.layout(false, options()), command.values);
    if (!content || asView(*content).size() > kLongestContent)
        return done({.problem = makeFinding("line.bad-command",
                                            {content ? QString::number(content->size()) + " B" : content.error()})});
    const int number = lastNumber_ = lastNumber_ % 255 + 1;
    const QByteArray wire = frameOf(device->second, packet.frameType, packet.code, number, *content);
    const auto left = [=, this](const std::optional<Finding>& problem, qint64 message) {
        if (problem) return done({.problem = problem});
        waiting_.push_back({command.device, message, QDeadlineTimer(settings_.timeoutMs), done});
    };
    if (plan) return channel_.write(peerOf(device->second), wire, plan, left);
    const qint64 message = channel_.send(peerOf(device->second), wire);
    left(message ? std::nullopt : std::optional(makeFinding("port.no-peer")), message);
}

void LineMaster::takeReply(const Tracked& frame) {
    const frames::Decoded& decoded = frame.decoded;
    const auto found = std::ranges::find(waiting_, frame.entry.message->summary.request, &Waiting::message);
    if (found == waiting_.end() || !decoded.intact) return;
    const Done done = found->done;
    waiting_.erase(found);
    LineReply reply{.sent = true, .answered = true, .values = decoded.values, .summary = decoded.summary};
    if (decoded.integer("Command_Status") != kSuccess)
        reply.problem.emplace(makeFinding("line.failed")).message = frame.entry.message->summary.id;
    done(reply);
}

void LineMaster::expire(bool all) {
    std::vector<Waiting> over;
    for (auto each = waiting_.begin(); each != waiting_.end();) {
        const bool late = all || each->end.hasExpired();
        if (late) over.push_back(*each);
        each = late ? waiting_.erase(each) : std::next(each);
    }
    for (const Waiting& each : over) {
        Finding silence = makeFinding("line.no-reply", {each.device});
        silence.message = each.message;
        channel_.raise(silence);
        each.done({.problem = silence, .sent = true});
    }
}

void LineMaster::ask(const LineCommand& command, const Done& done) {
    if (command.isWrite()) return done({.problem = makeFinding("change.not-sent")});
    transmit(command, nullptr, [command, done, layout = command.packet->layout(false, options())](LineReply reply) {
        for (const frames::Field& field : layout) {
            if (!reply.problem && LineCommand::selects(*command.packet, field) && reply.values.contains(field.name) &&
                reply.values[field.name].toInt() != command.values.value(field.name).toInt())
                reply.problem = makeFinding("line.other-kind", {field.name});
        }
        done(reply);
    });
}

void LineMaster::review(const LineCommand& command, const std::function<void(const Result<LineWrite>&)>& done) {
    if (!LineCommand::isSetting(*command.packet)) return done(planLineWrite(command, std::nullopt, options()));
    if (const Result<> given = checkGiven(command.query(), options()); !given) return done(failure(given.error()));
    ask(command.query(), [=, this](const LineReply& now) {
        const auto write = planLineWrite(command, now.problem ? std::nullopt : std::optional(now.values), options());
        done(write || !now.problem ? write : failure(now.problem->text() + ' ' + write.error()));
    });
}

void LineMaster::apply(const LineWrite& write, const Done& done) {
    if (write.plan.empty()) return done({});
    const auto plan = std::make_shared<Plan>(write.plan);
    transmit(write.command, plan, [=, this](const LineReply& reply) {
        const LineReply set = concluded(channel_, *plan, reply);
        const LineCommand& command = write.command;
        if (!reply.problem && command.values.contains("Reset_Mode") && devices_.contains(command.device))
            devices_[command.device].debugUntil =
                command.values["Reset_Mode"].toInt() == 1 ? channel_.now() + kDebugMs : 0;
        reply.problem || !LineCommand::isSetting(*command.packet) ? done(set) : readBack(write, set, done);
    });
}

void LineMaster::readBack(const LineWrite& write, LineReply set, const Done& done) {
    LineCommand query = write.command.query();
    query.device = frames::idText(set.values["CMD_ID"].toByteArray());  // It may have a new one now.
    ask(query, [=, this](const LineReply& back) mutable {
        for (Change& change : set.plan) {
            const QString now =
                change.key.signal == u"NEW_CMD_ID" ? query.device : back.values.value(change.key.signal).toString();
            if (!back.problem) change.state = now == change.after ? ChangeState::Verified : ChangeState::Mismatch;
            if (change.state != ChangeState::Verified)
                change.notes.push_back(back.problem ? makeFinding("change.not-read-back")
                                                    : makeFinding("change.reads", {now}));
        }
        channel_.conclude(set.plan);
        if (!back.problem) set.values = back.values;
        done(set);
    });
}

}  // namespace fsuscope
