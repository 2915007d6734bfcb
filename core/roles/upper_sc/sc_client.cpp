#include "core/roles/upper_sc/sc_client.h"

#include "core/base/findings/c_interface.h"
#include "core/base/findings/frames.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"
#include "core/protocol/cinterface/protocol.h"
#include "core/protocol/cinterface/writer.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

using namespace cinterface;

constexpr int kLogoutMs = 2000;
// One login for each CRC variant. More could lock the account at a peer that hangs up on a wrong password.
constexpr int kMostUnansweredLogins = 3;
// A write takes longer, because the lower SC passes it on to a unit.
constexpr int kWriteTimeouts = 3;
constexpr size_t kMostWritesRemembered = 64;

QString withPort(const QString& typed) {
    const QString server = sheet::halfWidth(typed).trimmed();
    const bool bare = !server.isEmpty() && (!server.contains(':') || server.endsWith(']'));
    return bare ? server + ':' + QString::number(ScLogin::kUsualPort) : server;
}

}  // namespace

ScClient::ScClient(Recorder& recorder, UnitTracker& unit, WriteLock& lock)
    : channel_(recorder, unit, lock, &cinterface::protocol()) {
    connect(&channel_, &FrameChannel::peerCame, this, &ScClient::logIn);
    connect(&channel_, &FrameChannel::peerGone, this, &ScClient::lose);
    connect(&channel_, &FrameChannel::frameCame, this, &ScClient::take);
    connect(&channel_, &FrameChannel::statusChanged, this, [this](const ChannelStatus& link) {
        if (!link.trouble || !status_.open()) return;
        status_.trouble = link.trouble;
        emit statusChanged();
    });
}

Result<> ScClient::open(const ScLogin& login) {
    const WireFormat format{login.crc.value_or(Crc::Modbus), login.charset.value_or(Charset::Gbk), ' ', false,
                            login.countsIds};
    if (login.user.trimmed().isEmpty()) return failure(Tr::tr("Give the user name for the lower SC."));
    if (const auto fits = encode({.code = Login, .user = login.user, .password = login.password}, format); !fits)
        return failure(fits.error());
    close();
    const QString server = withPort(login.server);
    return channel_.open({.kind = LinkSettings::Kind::TcpConnect, .remote = server}).map([&] {
        login_ = login;
        status_ = {.server = server, .user = login.user, .format = format, .acknowledges = login.acknowledges};
        unansweredLogins_ = 0;
        crcKnown_ = login.crc.has_value();
        everLoggedIn_ = false;
        setState(State::Connecting);
    });
}

void ScClient::logOut(const std::function<void()>& done) {
    const auto end = [this, done](const ScReply&) {
        setState(State::Closed);
        close();
        done();
    };
    if (!status_.online()) return end({});
    setState(State::Connecting);
    transmit({Logout}, kLogoutMs, end);
}

void ScClient::close() {
    if (status_.online()) transmit({Logout}, kLogoutMs, [](const ScReply&) {});
    status_.trouble.reset();
    setState(State::Closed);
    channel_.close();
    heartbeat_.stop();
    queue_.failInFlight(std::bind_front(&ScClient::unanswered, this));
}

void ScClient::setState(State state) {
    status_.state = state;
    emit statusChanged();
}

void ScClient::logIn() {
    setState(State::LoggingIn);
    transmit({.code = Login, .user = login_.user, .password = login_.password}, login_.timeoutMs,
             std::bind_front(&ScClient::judgeLogin, this));
}

void ScClient::judgeLogin(const ScReply& reply) {
    if (!status_.open()) return;
    if (!reply.answer) {
        if (!everLoggedIn_ && ++unansweredLogins_ >= kMostUnansweredLogins)
            return giveUp(makeFinding(finding::kCintLoginUnanswered, {status_.server}));
        if (!crcKnown_) status_.format.crc = static_cast<Crc>(unansweredLogins_);
        if (status_.state == State::LoggingIn) channel_.drop(status_.server, Tr::tr("it does not answer LOGIN"));
        return;
    }
    status_.right = reply.answer->right;
    if (status_.right != MayRead && status_.right != MayWrite)
        return giveUp(makeFinding(finding::kCintLoginRefused, {login_.user}));
    heartbeat_.start(
        login_.heartbeatMs, [this] { transmit({cinterface::Heartbeat}, 0, {}); },
        [this] { channel_.drop(status_.server, Tr::tr("it does not answer heartbeats")); });
    status_.trouble.reset();
    setState(State::Online);
    emit loggedIn(std::exchange(everLoggedIn_, true));
}

void ScClient::giveUp(const Finding& why) {
    close();
    status_.trouble = why;
    channel_.raise(why);
    setState(State::Refused);
}

void ScClient::lose() {
    heartbeat_.stop();
    setState(State::Connecting);
    queue_.failInFlight(std::bind_front(&ScClient::unanswered, this));
    writesSent_.clear();
}

void ScClient::take(const Tracked& frame, const QString&, bool saved) {
    const auto* received = frame.decoded.layer<Received>();
    if (!received) return;
    heartbeat_.heard();
    if (!received->intact) return;
    follow(*received);
    const Message& message = received->message;
    if (message.code == cinterface::Heartbeat) return answer(message);
    if (isReply(message.code)) return takeReply(message);
    if (message.code != SendAlarm || !saved || !login_.acknowledges || status_.state == State::Connecting) return;
    // Peers that use the longer alarm format expect the alarm echoed back.
    answer(message, received->format.longAlarms ? frame.entry.message->wire.mid(kHead).chopped(2) : QByteArray());
}

void ScClient::follow(const Received& received) {
    const WireFormat before = status_.format;
    crcKnown_ = true;
    if (!login_.crc) status_.format.crc = received.format.crc;
    if (!login_.charset && received.showsCharset) status_.format.charset = received.format.charset;
    if (before.crc != status_.format.crc || before.charset != status_.format.charset) emit statusChanged();
}

/// Some peers number their replies themselves. A reply with a serial seen before may be a copy, and any other is
/// matched to the oldest unanswered write.
bool ScClient::answersEarlierWrite(const Message& reply) {
    const auto find = [&](auto test) {
        return std::ranges::find_if(writesSent_,
                                    [&](const WriteSent& w) { return w.code + 1 == reply.code && test(w); });
    };
    if (find([&](const WriteSent& w) { return w.replySerial == reply.serial; }) != writesSent_.end()) return true;
    auto owed = find([&](const WriteSent& w) { return !w.replySerial && w.serial == reply.serial; });
    if (owed == writesSent_.end()) owed = find([](const WriteSent& w) { return !w.replySerial; });
    if (owed == writesSent_.end()) return false;
    owed->replySerial = reply.serial;
    return !queue_.find([&](const Asked& each) { return each.serial == owed->serial; });
}

void ScClient::takeReply(const Message& reply) {
    if (answersEarlierWrite(reply)) return;
    const auto find = [&](auto test) {
        return queue_.find([&](const Asked& each) { return each.code + 1 == reply.code && test(each); });
    };
    const bool grouped = reply.code == DataAck || reply.code == AlarmModeAck;
    const auto sameGroup = [&](const Asked& each) { return !grouped || each.group == reply.group; };
    const Asked* asked = find([&](const Asked& each) { return each.serial == reply.serial && sameGroup(each); });
    if (!asked) asked = find(sameGroup);
    if (!asked && grouped && reply.group == 0)
        asked = find([&](const Asked& each) { return each.serial == reply.serial; });
    if (asked) queue_.finish(*asked, {.sent = true, .answer = reply, .request = asked->message});
}

Result<QByteArray> ScClient::numbered(Message& request) {
    request.serial = lastSerial_ = nextSerial(lastSerial_);
    request.terminal = login_.terminal;
    return encode(request, status_.format);
}

void ScClient::transmit(Message request, int timeoutMs, const Done& done) {
    const Result<QByteArray> wire = numbered(request);
    const qint64 message = wire ? channel_.send(status_.server, *wire) : 0;
    heartbeat_.sent();
    if (!done) return;
    if (!message)
        return done({wire ? makeFinding(finding::kPortNoPeer) : makeFinding(finding::kCintNotSent, {wire.error()})});
    queue_.addSent({request.code, request.serial, request.group, message}, timeoutMs, done);
}

void ScClient::answer(const Message& request, const QByteArray& content) {
    channel_.send(status_.server, wrap(request.code + 1, request.serial, content, status_.format.crc));
    heartbeat_.sent();
}

void ScClient::ask(Message request, const Done& done) {
    status_.online() ? transmit(std::move(request), login_.timeoutMs, done) : done({makeFinding(finding::kPortNoPeer)});
}

void ScClient::write(Message request, WritePermit& permit, const Done& done) {
    if (!status_.online()) return done({makeFinding(finding::kPortNoPeer)});
    const Result<QByteArray> wire = numbered(request);
    if (!wire) return done({makeFinding(finding::kCintNotSent, {wire.error()})});
    const auto message = channel_.write(status_.server, *wire, permit);
    if (!message) return done({message.error()});
    heartbeat_.sent();
    if (writesSent_.size() >= kMostWritesRemembered) writesSent_.pop_front();
    writesSent_.push_back({request.code, request.serial});
    hasWritten_ = true;
    queue_.addSent({request.code, request.serial, 0, *message}, kWriteTimeouts * qint64{login_.timeoutMs}, done);
}

ScReply ScClient::unanswered(const Asked& asked) const {
    const bool write = std::ranges::count(writesSent_, asked.serial, &WriteSent::serial) > 0;
    Finding problem = makeFinding(write ? finding::kCintWriteUnanswered : finding::kCintNoReply, {nameOf(asked.code)});
    problem.message = asked.message;
    return {.problem = problem, .sent = true, .request = asked.message};
}

}  // namespace fsuscope
