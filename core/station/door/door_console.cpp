#include "core/station/door/door_console.h"

#include "core/base/tr.h"
#include "core/protocol/ydt1363/commands.h"

namespace fsuscope {
namespace {

using frames::Protocol;

constexpr int kTriesOfARead = 2;
// An empty reply that comes twice would pass for the answer to the next write.
constexpr int kRestAfterWriteMs = 200;
constexpr qsizetype kUnitIdSize = 20;

}  // namespace

std::optional<Finding> DoorStatus::trouble() const {
    return channel.trouble ? channel.trouble
           : lost          ? std::optional(makeFinding("door.tunnel-lost", {unitId}))
                           : std::nullopt;
}

DoorConsole::DoorConsole(Recorder& recorder, UnitTracker& unit, WriteLock& lock) : channel_(recorder, unit, lock) {
    for (QTimer* timer : {&timeout_, &rest_, &silence_}) timer->setSingleShot(true);
    silence_.setTimerType(Qt::PreciseTimer);
    connect(&timeout_, &QTimer::timeout, this, &DoorConsole::miss);
    connect(&rest_, &QTimer::timeout, this, &DoorConsole::sendNext);
    connect(&silence_, &QTimer::timeout, this, [this] {
        status_.lost = true;
        channel_.raise(makeFinding("door.tunnel-lost", {status_.unitId}));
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
    manner_ = {.unitId = id, .deviceAddress = std::max(0, settings.subAddress)};
    status_ = {.tunnel = settings.tunnel, .unitId = settings.tunnel ? QString::fromUtf8(id) : QString()};
    return channel_.open(settings.link);
}

void DoorConsole::close() {
    cancel();
    silence_.stop();
    unitPeer_.clear();
    strangers_.clear();
    toldOfTunnel_ = false;
    status_ = {};
    channel_.close();
    if (current_ && current_->message) finish({.problem = makeFinding("door.no-reply"), .sent = true});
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
    // Anybody may call a port that we listen on. We stay with one caller, and a tunnel's FSU is known by its frames.
    if (!unitPeer_.isEmpty()) return unitPeer_;
    return !settings_.tunnel || (!settings_.unitId.isEmpty() && !strangers_.contains(latest)) ? latest : QString();
}

bool DoorConsole::unproven() const {
    return settings_.tunnel && !called() && unitPeer_.isEmpty();
}

void DoorConsole::announce() {
    status_.channel = channel_.status();
    status_.ready = status_.channel.open && !peer().isEmpty();
    if (status_.ready && status_.tunnel && !status_.lost && !silence_.isActive()) silence_.start(settings_.lostAfterMs);
    emit statusChanged(status_);
}

void DoorConsole::ask(DoorRequest request, Done done) {
    waiting_.push_back({std::move(request), std::move(done)});
    if (!current_ && !rest_.isActive()) rest_.start(0);
}

void DoorConsole::cancel() {
    ++cancellations_;
    for (const Job& job : std::exchange(waiting_, {})) job.done({.problem = makeFinding("port.cancelled")});
}

void DoorConsole::sendNext() {
    if (current_ || waiting_.empty()) return;
    // A caller that has not said who it is gets a read, whose answer does, before a password or a command.
    if (Job& next = waiting_.front(); next.request.change && unproven() && !std::exchange(next.vetted, true)) {
        const int address = ydt1363::parse(asView(next.request.bytes)).value_or(ydt1363::Frame{.address = 1}).address;
        const auto status = ydt1363::doorRequest(*ydt1363::findCommand(u"ReadStatus"), address, {{"Filler", 0}});
        waiting_.push_front({{.bytes = ydt1363::encode(status.value())}, [](const DoorReply&) {}});
    }
    current_ = std::move(waiting_.front());
    waiting_.pop_front();
    transmit();
}

void DoorConsole::transmit() {
    Job& job = *current_;
    ++job.tries;
    passthrough::Frame down = manner_;
    down.kind = passthrough::Frame::Down;
    down.payload = job.request.bytes;
    const QByteArray wire = settings_.tunnel ? passthrough::encode(down) : job.request.bytes;
    const auto left = [this, size = job.request.bytes.size()](const std::optional<Finding>& problem, qint64 message) {
        if (problem) return finish({.problem = problem});
        current_->message = message;
        // The line itself takes a while: a byte a millisecond at 9600 baud, and as much again for an answer.
        const bool serial = settings_.link.kind == LinkSettings::Kind::Serial;
        const qint64 onTheLine = (size + 60) * 10'000 / (serial ? std::max(1, settings_.link.baud) : 9600);
        timeout_.start(static_cast<int>(onTheLine) + (current_->request.probe
                                                          ? std::min(settings_.timeoutMs, settings_.tunnel ? 1000 : 500)
                                                          : settings_.timeoutMs));
    };
    if (!status_.ready || (job.request.change && unproven())) return left(makeFinding("port.no-peer"), 0);
    if (!settings_.tunnel) unitPeer_ = peer();
    if (job.request.change)
        return channel_.write(peer(), wire, job.plan = std::make_shared<Plan>(1, *job.request.change), left);
    const qint64 message = channel_.send(peer(), wire);
    left(message ? std::nullopt : std::optional(makeFinding("port.no-peer")), message);
}

bool DoorConsole::followTunnel(const Tracked& frame, const QString& from) {
    const passthrough::Unpacked outer = passthrough::unpack(frame.entry.message->wire);
    const QString id = frames::idText(outer.frame.unitId);
    const bool sound = outer.intact || frame.decoded.intact;  // A mask spoils the check byte.
    if (!sound || outer.frame.kind == passthrough::Frame::Down) return false;
    if (!status_.unitId.isEmpty() && id != status_.unitId) {
        if (!strangers_.contains(from)) channel_.raise(makeFinding("door.other-unit", {id, status_.unitId}));
        strangers_.insert(from);
        announce();
        return false;
    }
    const int subAddress =
        settings_.subAddress >= 0 || !unitPeer_.isEmpty() ? manner_.deviceAddress : outer.frame.deviceAddress;
    manner_ = {.unitId = outer.frame.unitId, .deviceAddress = subAddress, .highFirst = outer.frame.highFirst};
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
    if (!current_ || current_->message == 0 || summary.id < current_->message) return false;
    // Bytes in a vendor's own framing are answered by whatever comes next.
    if (!ydt1363::parse(asView(current_->request.bytes))) return !inner.isEmpty();
    // Our own writes are answered with no data, so a reply that has some is to another master on the bus.
    const auto& change = current_->request.change;
    const auto reply = ydt1363::parse(asView(inner));
    if (change && change->subject != Subject::DoorFrame && reply && reply->code == 0 && !reply->info.isEmpty())
        return false;
    return summary.request != 0 && summary.request >= current_->message;
}

void DoorConsole::take(const Tracked& frame, const QString& from) {
    const StoredMessage& message = *frame.entry.message;
    const bool tunnelled = message.summary.protocol == frames::protocolName(Protocol::Tunnel);
    if (tunnelled && !settings_.tunnel && !std::exchange(toldOfTunnel_, true))
        channel_.raise(makeFinding("door.is-tunnel"));
    if (tunnelled ? !settings_.tunnel || !followTunnel(frame, from)
                  : settings_.tunnel && !frame.decoded.device.startsWith(status_.unitId + '/'))
        return;
    const QByteArray inner = passthrough::innerOf(message.wire);
    if (!answersCurrent(frame, inner)) return;

    DoorReply reply{
        .sent = true, .answered = true, .decoded = frame.decoded, .message = message.summary, .bytes = inner};
    if (frame.decoded.values.contains("RTN") && !frame.decoded.intact) return miss();
    if (const int code = frame.decoded.integer("RTN"); code != 0) {
        // The request was damaged on its way.
        const DoorRequest& request = current_->request;
        if ((code == 0x02 || code == 0x03) && !request.change && !request.probe && current_->tries < kTriesOfARead)
            return transmit();
        reply.problem = makeFinding(code == 0x07   ? "door.no-permission"
                                    : code == 0xE0 ? "door.wrong-password"
                                                   : "ydt.refused",
                                    {frames::hexOf(code, 1)});
        reply.problem->message = message.summary.id;
    }
    finish(std::move(reply));
}

void DoorConsole::miss() {
    timeout_.stop();
    const DoorRequest& request = current_->request;
    if (!request.change && !request.probe && current_->tries < kTriesOfARead) return transmit();
    Finding silence = makeFinding(request.change ? "door.outcome-unknown" : "door.no-reply");
    silence.message = current_->message;
    if (!request.probe) channel_.raise(silence);
    if (!request.probe && !settings_.tunnel) unitPeer_.clear();  // It may have called again.
    finish({.problem = silence, .sent = true});
}

void DoorConsole::finish(DoorReply reply) {
    timeout_.stop();
    const Job job = *std::exchange(current_, std::nullopt);
    // A reply does not say what it answers, so one that may still come is waited out.
    const bool mayStillCome = reply.sent && !job.request.probe && (!reply.answered || job.tries > 1);
    rest_.start(mayStillCome ? settings_.timeoutMs : job.request.change ? kRestAfterWriteMs : 0);
    if (job.request.change) {
        Plan plan = job.plan ? *job.plan : Plan{*job.request.change};
        Change& change = plan.front();
        const bool understood = reply.decoded.values.contains("RTN");
        change.state = !reply.sent || (reply.answered && reply.problem) ? ChangeState::Refused
                       : reply.answered && understood                   ? ChangeState::Accepted
                                                                        : ChangeState::Unknown;
        if (reply.problem) change.notes.push_back(*reply.problem);
        channel_.conclude(plan);
        reply.change = change;
    }
    job.done(reply);
}

}  // namespace fsuscope
