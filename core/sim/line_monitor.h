#pragma once

#include <QTimer>
#include <deque>
#include <random>

#include "core/link/bytes/byte_link.h"
#include "core/protocol/frames/cutter.h"
#include "core/sim/line_readings.h"

namespace fsuscope::sim {

struct MonitorOptions {
    LinkSettings link{};
    QString id = kLineMonitorId;
    double loss = 0;  ///< The share of frames that is lost, each way.
    unsigned seed = 1;
    double speed = 1;       ///< Shortens the specification's waits, and the period.
    int periodMs = 30'000;  ///< Between rounds of its data.
    int firstPiece = 1;
    linemonitor::LineEdition edition = linemonitor::LineEdition::Of2014;
};

/// A line monitor on a real link. It sends every kind of data and a photo, each until it is acknowledged, and keeps
/// what it is set to.
class LineMonitor : public QObject {
public:
    static Result<std::unique_ptr<LineMonitor>> start(const MonitorOptions& options);

    const MonitorOptions& options() const { return options_; }
    int port() const { return link_->port(); }
    void spoilChecksums(bool on) { spoils_ = on; }
    /// How many commands with this code it has carried out, queries aside.
    int obeyed(int code) const { return obeyed_.value(code); }

private:
    /// A frame that is sent until it is answered, five times at most.
    struct Report {
        int kind = 0;
        QVariantMap values{};
        int number = 0;
        int tries = 0;
    };

    LineMonitor(const MonitorOptions& options, std::unique_ptr<ByteLink> link);
    void beginRound();
    void queueData(int kind, qint64 time);
    void queuePhoto(int channel, int preset);
    void sendReport();
    void nextReport();
    void take(const frames::Decoded& frame);
    void sendPieces(const QList<int>& numbers);
    void obey(const frames::Decoded& command);
    void keep(const frames::Decoded& command, QVariantMap& kept);
    void queueHistory(const frames::Decoded& command);
    const linemonitor::Packet* packetOf(int kind) const { return packetOfKind(kind, options_.edition); }
    QVariantMap& settingOf(const frames::Decoded& command);
    void send(const linemonitor::Packet& packet, bool isReply, int number, const QVariantMap& values);
    bool lost() { return std::generate_canonical<double, 32>(chance_) < options_.loss; }
    int scaled(int ms) const { return qRound(ms / options_.speed); }
    qint64 clock() const { return systemNow() / 1000 + clockAhead_; }

    MonitorOptions options_;
    std::mt19937 chance_;
    QByteArrayList pieces_ = linePhotoPieces();
    frames::Cutter cutter_;
    std::deque<Report> reports_;
    std::map<QString, QVariantMap> settings_;
    QHash<int, int> obeyed_;
    qint64 clockAhead_ = 0;
    int lastNumber_ = 0;
    bool photoOwed_ = true;
    bool begun_ = false;
    bool spoils_ = false;
    QTimer round_;
    QTimer resend_;
    std::unique_ptr<ByteLink> link_;
};

}  // namespace fsuscope::sim
