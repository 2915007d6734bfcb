#pragma once

#include "core/roles/sc/site_reader.h"

namespace fsuscope {

/// Keeps the picture of the site fresh: polls values, keeps the heartbeat, and now and then reads the configuration.
class Poller : public QObject {
public:
    struct Options {
        int pollMs = 10'000;
        int heartbeatMs = 120'000;
        QStringList devices{};
        /// After each poll, and after a heartbeat that was not answered.
        std::function<void(const UnitReply&)> polled{};
    };

    Poller(UnitClient& client, UnitTracker& tracker, Recorder& recorder, Options options);

    /// Polls now, and reads the configuration again.
    void refresh();
    void setHeartbeat(int ms) { heartbeat_.start(ms); }

private:
    void poll();
    void polled(const UnitReply& reply);
    void beat();
    void readConfiguration();
    /// Reads, in order, those of the operations that the dialect has.
    void readAll(std::vector<binterface::Operation> operations, const std::function<void()>& then);

    UnitClient& client_;
    UnitTracker& tracker_;
    Recorder& recorder_;
    Options options_;
    SiteReader reader_;
    QTimer poll_;
    QTimer heartbeat_;
    QDeadlineTimer nextPoll_;
    QDeadlineTimer configurationFresh_;
    qsizetype devicesConfigured_ = 0;
    bool polling_ = false;
    bool beating_ = false;
    bool configuring_ = false;
};

}  // namespace fsuscope
