#include "core/station/poller.h"

namespace fsuscope {
namespace {

using binterface::Operation;

constexpr qint64 kConfigurationLastsMs = 10 * 60 * 1000;

}  // namespace

Poller::Poller(UnitClient& client, UnitTracker& tracker, Recorder& recorder, Options options)
    : client_(client),
      tracker_(tracker),
      recorder_(recorder),
      options_(std::move(options)),
      reader_(client, tracker, Priority::Background) {
    poll_.setSingleShot(true);
    poll_.setTimerType(Qt::PreciseTimer);
    connect(&poll_, &QTimer::timeout, this, &Poller::poll);
    connect(&heartbeat_, &QTimer::timeout, this, &Poller::beat);
    heartbeat_.start(options_.heartbeatMs);
    poll();
}

void Poller::refresh() {
    configurationFresh_ = {};
    poll();
}

void Poller::poll() {
    if (std::exchange(polling_, true)) return;
    nextPoll_ = QDeadlineTimer(options_.pollMs, Qt::PreciseTimer);
    reader_.read(Operation::ReadData, options_.devices, std::bind_front(&Poller::polled, this));
}

void Poller::polled(const UnitReply& reply) {
    polling_ = false;
    poll_.start(static_cast<int>(nextPoll_.remainingTime()));
    const auto received = static_cast<qsizetype>(reply.content.samples.size());
    if (reply.problem && received == 0) tracker_.breakCoverage();
    if (!reply.problem && options_.devices.isEmpty() && received * 2 < tracker_.sampledCount() &&
        !tracker_.unit().changesOnly) {
        UnitInfo unit = tracker_.unit();
        unit.changesOnly = true;
        recorder_.record({.update = tracker_.setUnit(unit)});
    }
    options_.polled(reply);
    if (!reply.answered) {
        configurationFresh_ = {};  // It may come back restarted, or replaced.
    } else if (configurationFresh_.hasExpired() || tracker_.devices().size() > devicesConfigured_) {
        readConfiguration();
    }
}

void Poller::beat() {
    if (std::exchange(beating_, true)) return;
    client_.send({.operation = Operation::ReadStatus, .priority = Priority::Background}, this,
                 [this](const UnitReply& reply) {
                     beating_ = false;
                     if (reply.status == 0) options_.polled(reply);
                 });
}

void Poller::readConfiguration() {
    if (std::exchange(configuring_, true)) return;
    configurationFresh_ = QDeadlineTimer(kConfigurationLastsMs);
    devicesConfigured_ = tracker_.devices().size();
    beat();
    reader_.read(Operation::ReadDevices, options_.devices, [this](const UnitReply&) {
        devicesConfigured_ = tracker_.devices().size();
        reader_.read(Operation::ReadThresholds, options_.devices, [this](const UnitReply&) {
            // Its reply holds the password in plain text, so it is asked for only while we lack what else it tells.
            const Fields& facts = tracker_.unit().facts;
            configuring_ = !facts.find(Role::SiteId) && !facts.find(Role::SiteName);
            if (!configuring_) return;
            client_.send({.operation = Operation::ReadLoginInfo, .priority = Priority::Background}, this,
                         [this](const UnitReply&) { configuring_ = false; });
        });
    });
}

}  // namespace fsuscope
