#include "core/commission/hand_back_watch.h"

#include <QNetworkProxy>

#include "core/base/findings/hand_back.h"
#include "core/commission/visit.h"

namespace fsuscope::commission {

using binterface::Operation;

HandBackWatch::HandBackWatch(Session& session) : SessionRole(session), sc_(scOf(session)) {
    next_.setSingleShot(true);
    knock_.setProxy(QNetworkProxy::NoProxy);
    connect(&next_, &QTimer::timeout, this, &HandBackWatch::ask);
    connect(&knock_, &QTcpSocket::connected, this, [this] {
        seen_.scReached = knocked_;
        knock_.disconnectFromHost();
    });
    connect(&sc_, &ScRole::statusChanged, this, &HandBackWatch::follow);
    follow(sc_.status());
}

void HandBackWatch::begin() {
    if (std::exchange(watching_, true)) return;
    seen_.handBackBegan = session().recorder().now();
    seen_.asked = seen_.aliveSince = 0;
    ask();
}

void HandBackWatch::stop() {
    watching_ = false;
    next_.stop();
    knock_.abort();
}

void HandBackWatch::follow(const ScStatus& status) {
    const RelayStatus& relay = status.relay;
    seen_.heartbeatMs = status.heartbeatSeconds * 1000LL;
    if (seen_.scCalled != 0)
        seen_.longestScPauseMs = std::max(seen_.longestScPauseMs, relay.scCalledAt - seen_.scCalled);
    seen_.scCalled = relay.scCalledAt;
    if (std::exchange(seen_.unitCalled, relay.unitCalledAt) != relay.unitCalledAt) marked_ = false;
    if (std::exchange(loggedIn_, status.loggedIn) != status.loggedIn) seen_.loggedOut = !status.loggedIn;
}

void HandBackWatch::ask() {
    constexpr qint64 kMostBetweenQuestionsMs = 5000;
    if (!watching_) return;
    next_.start(static_cast<int>(std::clamp<qint64>(seen_.heartbeatMs / 2, 500, kMostBetweenQuestionsMs)));
    const binterface::Dialect* dialect = sc_.client().contact().format.dialect;
    if (!dialect || std::exchange(asking_, true)) return;
    const bool tellsItsSc = dialect->field(Operation::ReadLoginInfo, true, Role::Collector);
    const Instant now = session().recorder().now();
    sc_.client().send({.operation = tellsItsSc ? Operation::ReadLoginInfo : Operation::ReadStatus, .quiet = true}, this,
                      [this, now](const UnitReply& reply) { hear(reply, now); });
    if (seen_.scOverdue() != 0 && now >= seen_.scOverdue() && seen_.scReached < seen_.scOverdue()) knockAtSc();
}

void HandBackWatch::hear(const UnitReply& reply, Instant asked) {
    asking_ = false;
    session().recorder().record(
        {.findings = {{.id = finding::kRequestHandBack, .message = reply.request}}, .quiet = true});
    if (!watching_) return;
    // Without the password we are refused, which shows as well as an answer that the unit is running.
    const bool alive = (reply.answered || reply.status == 401) && !reply.fromOtherUnit();
    seen_.asked = asked;
    seen_.aliveSince = !alive ? 0 : seen_.aliveSince != 0 ? seen_.aliveSince : asked;
    readScAddress(reply.content.header.text(Role::Collector), asked);
    findUnreportedAlarm();
    const Whereabouts now = whereabouts();
    if (std::exchange(marked_, now.left()) || !now.left()) return;
    session().recorder().record({.attachments = {handBackMark(session().recorder().now(), now)}});
}

void HandBackWatch::readScAddress(const QString& address, Instant asked) {
    seen_.namedSc.clear();
    if (address.isEmpty()) return;
    if (address == sc_.status().reachedAt) {
        seen_.namedUs = asked;
    } else if (address == QUrl(sc_.profile().scUrl).host() ||
               address == QUrl::fromUserInput(sc_.profile().realSc).host()) {
        seen_.namedSc = address;
    }
}

// A point that the unit never reported may be masked, and one that stood at our first reading may be old.
void HandBackWatch::findUnreportedAlarm() {
    seen_.unreportedAt = 0;
    QSet<PointKey> reported;
    for (const Episode& episode : session().site().episodes()) {
        const Alarm& alarm = episode.event();
        if (episode.begin && episode.begin->source == AlarmSource::Reported) reported << alarm.key;
        if (episode.wasReported() || alarm.alreadyStanding || alarm.at <= seen_.unitCalled ||
            !reported.contains(alarm.key))
            continue;
        seen_.unreportedAt = alarm.at;
        seen_.unreported = session().site().textOf(alarm);
        return;
    }
}

// An SC that is down has stopped calling too.
void HandBackWatch::knockAtSc() {
    const QUrl url(sc_.status().relay.sc);
    knocked_ = session().recorder().now();
    knock_.abort();
    knock_.connectToHost(url.host(), static_cast<quint16>(url.port(url.scheme() == "https" ? 443 : 80)));
}

}  // namespace fsuscope::commission
