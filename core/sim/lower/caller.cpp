#include "core/sim/lower/caller.h"

#include "core/base/findings/c_interface.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/decoder.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/writer.h"

namespace fsuscope::sim {
namespace {

using namespace cinterface;

constexpr int kTickMs = 50;
constexpr size_t kMostSubscriptions = 256;
constexpr size_t kMostUnacknowledged = 1024;
constexpr int kAlarmTries = 3;

qint64 intervalMsOf(const Message& request) {
    return 1000 * qint64{std::max(1, request.seconds)};
}

}  // namespace

Caller::Caller(LowerSc& sc, QString peer)
    : QObject(&sc),
      sc_(sc),
      peer_(std::move(peer)),
      format_{sc.options().crc.value_or(Crc::Modbus), sc.options().charset.value_or(Charset::Gbk), ' ',
              sc.options().longAlarms} {
    heartbeat_.start(
        sc.options().heartbeatMs,
        [this] {
            send({cinterface::Heartbeat, lastSerial_ = nextSerial(lastSerial_)});
        },
        [this] {
            log(Tr::tr("does not answer heartbeats, and is dropped"));
            sc_.link().drop(peer_, {});
        });
    connect(&sc.site(), &LowerSite::advanced, this, &Caller::follow);
    connect(&tick_, &QTimer::timeout, this, &Caller::tick);
    tick_.start(kTickMs);
    log(Tr::tr("has connected"));
}

void Caller::leave() {
    log(Tr::tr("has disconnected"));
    forget();
    heartbeat_.stop();
    deleteLater();
}

void Caller::forget() {
    right_ = NoRight;
    subscriptions_.clear();
    unacknowledged_.clear();
    filter_ = {};
}

void Caller::receive(const QByteArray& bytes) {
    for (const frames::Piece& piece : cutter_.feed(bytes)) {
        piece.protocol ? take(read(piece.bytes))
                       : log(Tr::tr("%1 bytes that are no frame were skipped").arg(piece.size));
    }
}

void Caller::take(const Received& received) {
    const Message& message = received.message;
    const bool routine = message.code == cinterface::Heartbeat || isReply(message.code);
    if (!routine || !received.intact) log("← " + nameOf(message.code) + "  " + summaryOf(message));
    for (const Finding& finding : received.findings) {
        // The CRC of a password is not for a log.
        if (!received.intact || (finding.severity() != Severity::Info && finding.id != finding::kCintCrcZero))
            log(finding.id == finding::kCintCrc ? Tr::tr("Its CRC holds by no known variant, so it was not answered.")
                                                : finding.text());
    }
    if (!received.intact) return;
    heartbeat_.heard();
    if (!sc_.options().crc) format_.crc = received.format.crc;
    if (!sc_.options().charset && received.showsCharset) format_.charset = received.format.charset;
    handle(message);
}

void Caller::handle(const Message& request) {
    const auto reply = [this, code = request.code, serial = request.serial](bool success, std::vector<Tid> ids = {}) {
        send({.code = code + 1, .serial = serial, .result = success, .ids = std::move(ids)});
    };
    const bool writes = right_ == MayWrite;
    switch (request.code) {
        case Login: return logIn(request);
        case Logout: forget(); return reply(true);
        case cinterface::Heartbeat: return reply(true);
        case SetDataMode: return serveValues(request);
        case SetAlarmMode: return serveAlarms(request);
        case SendAlarmAck:
            std::erase_if(unacknowledged_,
                          [&](const Report& report) { return report.message.serial == request.serial; });
            return;
        case SyncAlarm: return writes ? sc_.site().syncAlarms(this, reply) : reply(false);
        case SetPoint: {
            const Value& value = request.values.front();
            Tid id = value.id;
            for (const Value& known : sc_.site().values())
                id.type = known.id.key() == id.key() ? known.id.type : id.type;
            return reply(writes && sc_.site().setPoint(value, user_), {id});
        }
        case ModifyPassword: return reply(changePassword(request));
        case TimeCheck: return reply(writes && setClock(request));
        default: return;
    }
}

void Caller::logIn(const Message& request) {
    forget();
    user_ = request.user;
    right_ = sc_.rightOf(request.user, request.password);
    send({.code = LoginAck, .serial = request.serial, .right = right_});
}

bool Caller::changePassword(const Message& request) {
    const bool allowed = right_ != NoRight && request.user == user_ &&
                         sc_.rightOf(user_, request.password) != NoRight && !request.newPassword.isEmpty();
    if (allowed) sc_.setPassword(user_, request.newPassword);
    return allowed;
}

bool Caller::setClock(const Message& request) {
    const std::optional<WallTime> time = WallTime::fromParts(request.time);
    if (time) log(Tr::tr("moved our clock by %1 s").arg(sc_.site().setClock(*time)));
    return time.has_value();
}

void Caller::serveValues(const Message& request) {
    const std::pair key(request.terminal, request.group);
    Message refusal{.code = DataAck, .serial = request.serial, .terminal = request.terminal, .group = request.group};
    if (right_ == NoRight || request.mode < Once || request.mode > Stop) return send(refusal);
    const bool ran = request.mode != Once && subscriptions_.erase(key) > 0;
    if (request.mode == Stop) {
        // If the Stop came in a group of its own, its IDs say which subscription to end.
        std::erase_if(subscriptions_, [&](const auto& each) {
            return !ran && each.first.first == request.terminal && each.second.feed.request().ids == request.ids;
        });
        refusal.result = 1;
        return send(refusal);
    }
    if (request.mode != Once && subscriptions_.size() >= kMostSubscriptions) return send(refusal);
    Feed feed(request);
    const Message first = feed.first(sc_.site().values());
    if (request.mode != Once && first.result == 1)
        subscriptions_.emplace(key, Subscription{std::move(feed), QDeadlineTimer(intervalMsOf(request))});
    send(first);
}

void Caller::serveAlarms(const Message& request) {
    const std::vector<Value> all = sc_.site().values();
    std::vector<Tid> known;
    std::ranges::copy_if(request.ids, std::back_inserter(known), [&](const Tid& id) {
        return std::ranges::any_of(all, [&](const Value& value) { return id.covers(value.id); });
    });
    const bool valid =
        right_ != NoRight && request.mode >= 0 && request.mode <= LeastSevere && known.empty() == request.ids.empty();
    if (valid) filter_.set(request.mode, known);
    send({.code = AlarmModeAck, .serial = request.serial, .group = request.group, .result = valid});
    if (valid) report(sc_.site().standingAlarms());  // 5.1.5.3
}

void Caller::follow(const std::vector<AlarmItem>& alarms) {
    if (right_ != NoRight) report(alarms);
    std::vector<Message> changes;
    const std::vector<Value> all = subscriptions_.empty() ? std::vector<Value>() : sc_.site().values();
    for (auto& [key, each] : subscriptions_) {
        if (auto changed = each.feed.request().mode == OnChange ? each.feed.next(all) : std::nullopt)
            changes.push_back(std::move(*changed));
    }
    for (const Message& message : changes) send(message);
}

void Caller::report(std::vector<AlarmItem> alarms) {
    std::erase_if(alarms, [this](const AlarmItem& alarm) { return !filter_.passes(alarm); });
    if (alarms.empty()) return;
    for (Message part : split({.code = SendAlarm, .alarms = alarms}, format_)) {
        part.serial = lastSerial_ = nextSerial(lastSerial_);
        if (unacknowledged_.size() >= kMostUnacknowledged) unacknowledged_.pop_front();
        unacknowledged_.push_back({part, QDeadlineTimer(sc_.options().heartbeatMs)});
        send(part);
    }
}

void Caller::tick() {
    // Sending may end the connection, and so empty both lists.
    std::vector<Message> due;
    for (auto& [key, each] : subscriptions_) {
        if (each.feed.request().mode != Timed || !each.due.hasExpired()) continue;
        each.due.setRemainingTime(intervalMsOf(each.feed.request()));
        if (auto values = each.feed.next(sc_.site().values())) due.push_back(std::move(*values));
    }
    std::erase_if(unacknowledged_, [&](const Report& report) {
        const bool over = report.due.hasExpired() && report.tries == kAlarmTries;
        if (over) log(Tr::tr("never acknowledged SEND_ALARM %1").arg(report.message.serial));
        return over;
    });
    for (Report& report : unacknowledged_) {
        if (!report.due.hasExpired() || report.tries == kAlarmTries) continue;
        report = {report.message, QDeadlineTimer(sc_.options().heartbeatMs), report.tries + 1};
        due.push_back(report.message);
    }
    for (const Message& message : due) send(message);
}

void Caller::send(const Message& message) {
    const bool routine = message.code == cinterface::Heartbeat || message.code == HeartbeatAck ||
                         (message.code == DataAck && message.result == 1);
    if (!routine) log("→ " + nameOf(message.code) + "  " + summaryOf(message));
    heartbeat_.sent();
    for (const Message& part : split(message, format_)) {
        const Result<QByteArray> wire = encode(part, format_);
        if (!wire) return log(makeFinding(finding::kCintNotSent, {wire.error()}).text());
        // Drop a peer that does not read what it is sent: it would only lose frames from here on.
        if (!sc_.link().send(peer_, *wire)) return sc_.link().drop(peer_, {});
    }
}

}  // namespace fsuscope::sim
