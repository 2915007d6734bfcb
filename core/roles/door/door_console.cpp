#include "core/roles/door/door_console.h"

#include "core/base/findings/door.h"
#include "core/base/findings/frames.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr int kTriesOfARead = 2;
constexpr int kLongestQuietMs = 2000;
constexpr int kUnsteadyMs = 30'000;
constexpr qsizetype kUnitIdSize = 20;

bool mayAskAgain(const DoorRequest& request, int tries) {
    return !request.permit && !request.probe && tries < kTriesOfARead;
}

}  // namespace

ydt1363::Effect effectOfBytes(const QByteArray& bytes) {
    using ydt1363::Effect;
    Effect worst = passthrough::holdsOneFrame(bytes) ? Effect::Reads : Effect::Unknown;
    for (qsizetype at = bytes.indexOf('~'); at >= 0; at = bytes.indexOf('~', at + 1)) {
        const auto frame = ydt1363::parse(asView(bytes).substr(static_cast<size_t>(at)));
        const Effect effect = frame ? ydt1363::effectOf(*frame) : Effect::Unknown;
        if (effect == Effect::Harms) return effect;
        worst = std::max(worst, effect);
    }
    return worst;
}

std::optional<Finding> DoorStatus::trouble() const {
    return channel.trouble ? channel.trouble
           : lost          ? std::optional(makeFinding(finding::kDoorTunnelLost, {unitId}))
                           : std::nullopt;
}

DoorConsole::DoorConsole(Recorder& recorder, UnitTracker& unit, WriteLock& lock) : channel_(recorder, unit, lock) {
    silence_.setSingleShot(true);
    silence_.setTimerType(Qt::PreciseTimer);
    connect(&silence_, &QTimer::timeout, this, [this] {
        status_.lost = true;
        channel_.raise(makeFinding(finding::kDoorTunnelLost, {status_.unitId}));
        announce();
    });
    connect(&channel_, &FrameChannel::statusChanged, this, &DoorConsole::announce);
    connect(&channel_, &FrameChannel::frameCame, this, &DoorConsole::take);
    connect(&channel_, &FrameChannel::peerGone, this, [this](const QString& peer) {
        if (peer == unitPeer_) unitPeer_.clear();
        announce();
    });
}

Result<> DoorConsole::open(const DoorSettings& settings) {
    close();
    const QByteArray id = settings.unitId.trimmed().toUtf8();
    if (settings.tunnel && id.size() > kUnitIdSize) return failure(Tr::tr("An FSUID has at most 20 characters."));
    settings_ = settings;
    format_ = {.unitId = id, .port = {std::max(1, settings.subType), std::max(0, settings.subAddress)}};
    portKnown_ = settings.subAddress >= 0 && settings.subType > 0;
    status_ = {.tunnel = settings.tunnel, .unitId = settings.tunnel ? QString::fromUtf8(id) : QString()};
    return channel_.open(settings.link);
}

void DoorConsole::close() {
    cancel();
    silence_.stop();
    unitPeer_.clear();
    strangers_.clear();
    beatingPorts_.clear();
    toldOfTunnel_ = false;
    status_ = {};
    channel_.close();
    if (const Asked* asked = queue_.current(); asked && asked->message)
        finish({.problem = makeFinding(finding::kDoorNoReply), .sent = true});
    quiet_ = unsteady_ = {};
}

bool DoorConsole::called() const {
    const LinkSettings& link = settings_.link;
    return link.kind == LinkSettings::Kind::TcpConnect || link.kind == LinkSettings::Kind::Serial ||
           (link.kind == LinkSettings::Kind::Udp && !link.remote.isEmpty());
}

QString DoorConsole::peer() const {
    const QString& latest = channel_.status().peer;
    if (settings_.tunnel && status_.unitId.isEmpty()) return {};
    if (called()) return latest;
    // Anybody may connect to our port, so keep to one caller. A tunnel's FSU is identified by its frames.
    if (!unitPeer_.isEmpty()) return unitPeer_;
    return !settings_.tunnel || (!settings_.unitId.isEmpty() && !strangers_.contains(latest)) ? latest : QString();
}

bool DoorConsole::unproven() const {
    return settings_.tunnel && !called() && unitPeer_.isEmpty();
}

void DoorConsole::announce() {
    status_.channel = channel_.status();
    status_.port = format_.port;
    // With no port from the FSU or the user, proceed only if the user named the FSU, which then picks the port.
    const bool portChosen = !settings_.tunnel || portKnown_ || settings_.subAddress >= 0 || !settings_.unitId.isEmpty();
    status_.ready = status_.channel.open && !peer().isEmpty() && portChosen;
    if (status_.ready && status_.tunnel && !status_.lost && !silence_.isActive()) silence_.start(settings_.lostAfterMs);
    emit statusChanged(status_);
}

void DoorConsole::ask(DoorRequest request, Done done) {
    queue_.add({std::move(request)}, std::move(done));
}

void DoorConsole::cancel() {
    emit cancelled();
    queue_.cancelWaiting({.problem = makeFinding(finding::kPortCancelled)});
}

void DoorConsole::transmit(Asked& asked) {
    DoorRequest& request = asked.request;
    ++asked.tries;
    request.port = request.port.value_or(format_.port);
    const passthrough::Frame down{passthrough::Frame::Down, format_.unitId, *request.port, format_.highFirst,
                                  request.bytes};
    const QByteArray wire = settings_.tunnel ? passthrough::encode(down) : request.bytes;
    if (!request.permit && effectOfBytes(request.bytes) != ydt1363::Effect::Reads)
        return finish({.problem = makeFinding(finding::kWriteLocked, {subjectLabel(Subject::DoorFrame)})});
    if (!status_.ready || (request.permit && unproven())) return finish({.problem = makeFinding(finding::kPortNoPeer)});
    if (request.permit && settings_.subAddress < 0 && beatingPorts_.size() > 1)
        return finish({.problem = makeFinding(finding::kDoorWhichPort, {beatingPorts_.join(", ")})});
    if (!settings_.tunnel) unitPeer_ = peer();
    const auto left = request.permit ? channel_.write(peer(), wire, *request.permit) : channel_.send(peer(), wire);
    if (left.value_or(0) == 0) return finish({.problem = left ? makeFinding(finding::kPortNoPeer) : left.error()});
    asked.message = *left;
    // The line itself takes a while: a byte a millisecond at 9600 baud, and as much again for an answer.
    const bool serial = settings_.link.kind == LinkSettings::Kind::Serial;
    const qint64 onTheLine = (request.bytes.size() + 60) * 10'000 / (serial ? std::max(1, settings_.link.baud) : 9600);
    const int patience =
        request.probe ? std::min(settings_.timeoutMs, settings_.tunnel ? 1000 : 500) : settings_.timeoutMs;
    queue_.await(asked, onTheLine + patience);
}

/// Learns the port only from a heartbeat or a door's frame: other devices may be on other ports.
void DoorConsole::learnPort(const passthrough::Frame& frame, const ydt1363::Frame* inner) {
    const bool tells = frame.kind == passthrough::Frame::Heartbeat || (inner && inner->isDoor());
    const bool fits = (settings_.subAddress < 0 || settings_.subAddress == frame.port.address) &&
                      (settings_.subType == 0 || settings_.subType == frame.port.type);
    if (frame.kind == passthrough::Frame::Heartbeat && fits && !beatingPorts_.contains(frame.port.name()))
        beatingPorts_ << frame.port.name();
    if (portKnown_ || !tells || !fits) return;
    portKnown_ = true;
    format_.port = frame.port;
}

bool DoorConsole::followTunnel(const Tracked& frame, const QString& from) {
    const passthrough::Unpacked& outer = *frame.decoded.layer<passthrough::Unpacked>();
    const QString id = frames::idText(outer.frame.unitId);
    if (!outer.intact || outer.frame.kind == passthrough::Frame::Down) return false;
    if (!status_.unitId.isEmpty() && id != status_.unitId) {
        if (!strangers_.contains(from)) channel_.raise(makeFinding(finding::kDoorOtherUnit, {id, status_.unitId}));
        strangers_.insert(from);
        announce();
        return false;
    }
    format_.unitId = outer.frame.unitId;
    format_.highFirst = outer.frame.highFirst;
    learnPort(outer.frame, frame.decoded.layer<ydt1363::Frame>());
    status_.unitId = id;
    unitPeer_ = from;
    if (outer.frame.kind == passthrough::Frame::Heartbeat) {
        status_.lastHeartbeat = frame.entry.at;
        status_.lost = false;
        silence_.start(settings_.lostAfterMs);
    }
    announce();
    return outer.frame.kind == passthrough::Frame::Up;
}

bool DoorConsole::answersCurrent(const Tracked& frame, const QByteArray& inner) const {
    const MessageSummary& summary = frame.entry.message->summary;
    const Asked* asked = queue_.current();
    if (!asked || asked->message == 0 || summary.id < asked->message) return false;
    const DoorRequest& request = asked->request;
    if (const auto* tunnel = frame.decoded.layer<passthrough::Unpacked>()) {
        const passthrough::Port from = tunnel->frame.port;
        const bool leftToFsu = *request.port == passthrough::Port() && settings_.subAddress < 0;
        if (!leftToFsu && (*request.port == passthrough::Port() ? from.address & 0xF : !request.port->reaches(from)))
            return false;
    }
    // Bytes in a vendor's own framing are answered by whatever comes next.
    if (!ydt1363::parse(asView(request.bytes))) return !inner.isEmpty();
    // The answer to our own write has no data, so a reply with data is stale or another master's.
    const auto* reply = frame.decoded.layer<ydt1363::Frame>();
    if (request.ownWrite && reply && reply->code == 0 && !reply->info.isEmpty()) return false;
    return summary.request != 0 && summary.request >= asked->message;
}

DoorReply DoorConsole::replyIn(const Tracked& frame, const QByteArray& inner) const {
    const MessageSummary& summary = frame.entry.message->summary;
    DoorReply reply{.sent = true,
                    .answered = true,
                    .mayBeOld = frame.mayBeOld,
                    .decoded = frame.decoded,
                    .message = summary,
                    .bytes = inner};
    if (const int code = frame.decoded.integer("RTN"); code != 0) {
        reply.problem = makeFinding(code == 0x07   ? finding::kDoorNoPermission
                                    : code == 0xE0 ? finding::kDoorWrongPassword
                                                   : finding::kYdtRefused,
                                    {frames::hexOf(code, 1)});
        reply.problem->message = summary.id;
    }
    return reply;
}

void DoorConsole::take(const Tracked& frame, const QString& from) {
    const StoredMessage& message = *frame.entry.message;
    const auto* tunnel = frame.decoded.layer<passthrough::Unpacked>();
    if (tunnel && !settings_.tunnel && !std::exchange(toldOfTunnel_, true))
        channel_.raise(makeFinding(finding::kDoorIsTunnel));
    if (tunnel ? !settings_.tunnel || !followTunnel(frame, from)
               : settings_.tunnel && !frame.decoded.device.startsWith(status_.unitId + '/'))
        return;
    const QByteArray inner = tunnel ? tunnel->payloadIn(message.wire) : message.wire;
    if (findFinding(message.findings, finding::kYdtExtraReply)) unsteady_.setRemainingTime(kUnsteadyMs);
    if (!answersCurrent(frame, inner)) return;

    Asked& asked = *queue_.current();
    if (frame.decoded.values.contains("RTN") && !frame.decoded.intact) return miss(asked);
    DoorReply reply = replyIn(frame, inner);
    // The request was damaged on its way.
    const int code = frame.decoded.integer("RTN");
    if ((code == 0x02 || code == 0x03) && mayAskAgain(asked.request, asked.tries)) return transmit(asked);
    if (reply.mayBeOld && !asked.request.probe) return void(asked.held = std::move(reply));
    finish(std::move(reply));
}

void DoorConsole::expire(Asked& asked) {
    asked.held ? finish(*asked.held) : miss(asked);
}

void DoorConsole::miss(Asked& asked) {
    const DoorRequest& request = asked.request;
    if (mayAskAgain(request, asked.tries)) return transmit(asked);
    Finding silence = makeFinding(request.permit ? finding::kDoorOutcomeUnknown : finding::kDoorNoReply);
    silence.message = asked.message;
    if (request.permit) unsteady_.setRemainingTime(kUnsteadyMs);
    if (!request.probe) channel_.raise(silence);
    if (!request.probe && !settings_.tunnel) unitPeer_.clear();  // It may have called again.
    finish({.problem = silence, .sent = true});
}

void DoorConsole::finish(DoorReply reply) {
    const Asked& asked = *queue_.current();
    // A reply does not say which request it answers, so nothing is sent while a late one may still come.
    if (reply.sent && !asked.request.probe && (!reply.answered || asked.tries > 1)) queue_.rest(settings_.timeoutMs);
    if (reply.answered && !reply.mayBeOld) quiet_.setRemainingTime(std::min(settings_.timeoutMs, kLongestQuietMs));
    reply.request = asked.message;
    queue_.finish(asked, reply);
}

}  // namespace fsuscope
