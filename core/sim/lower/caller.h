#pragma once

#include <QDeadlineTimer>
#include <deque>

#include "core/protocol/cinterface/protocol.h"
#include "core/protocol/cinterface/reader.h"
#include "core/protocol/frames/cutter.h"
#include "core/sim/lower/interests.h"
#include "core/sim/lower/lower_sc.h"

namespace fsuscope::sim {

/// The lower SC's side of one upper SC's connection.
class Caller : public QObject {
    Q_OBJECT

public:
    Caller(LowerSc& sc, QString peer);

    void receive(const QByteArray& bytes);
    /// The connection has gone. It deletes itself.
    void leave();

private:
    struct Subscription {
        Feed feed;
        QDeadlineTimer due{};
    };
    struct Report {
        cinterface::Message message{};
        QDeadlineTimer due{};
        int tries = 1;
    };

    void take(const cinterface::Received& received);
    void handle(const cinterface::Message& request);
    void logIn(const cinterface::Message& request);
    void forget();
    void serveValues(const cinterface::Message& request);
    void serveAlarms(const cinterface::Message& request);
    bool changePassword(const cinterface::Message& request);
    bool setClock(const cinterface::Message& request);
    void follow(const std::vector<cinterface::AlarmItem>& alarms);
    void report(std::vector<cinterface::AlarmItem> alarms);
    void tick();
    void send(const cinterface::Message& message);
    void log(const QString& line) { sc_.log(peer_ + "  " + line); }

    LowerSc& sc_;
    QString peer_;
    frames::Cutter cutter_{&cinterface::protocol()};
    cinterface::WireFormat format_;
    QString user_;
    cinterface::Right right_ = cinterface::NoRight;
    std::map<std::pair<int, int>, Subscription> subscriptions_;  ///< By terminal and group.
    AlarmFilter filter_;
    std::deque<Report> unacknowledged_;
    quint32 lastSerial_ = 0;
    Heartbeat heartbeat_;
    QTimer tick_;
};

}  // namespace fsuscope::sim
