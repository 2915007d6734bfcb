#include "core/roles/sc/poller.h"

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
    reader_.read(Operation::ReadData, options_.devices, [this](const UnitReply& reply) {
        // A unit that does not report to us shows its alarms only when polled for them.
        if (!reply.answered || tracker_.logins() > 0) return polled(reply);
        readAll({Operation::ReadAlarms}, [this, reply] { polled(reply); });
    });
}

void Poller::polled(const UnitReply& reply) {
    polling_ = false;
    poll_.start(static_cast<int>(nextPoll_.remainingTime()));
    const auto received = static_cast<qsizetype>(reply.content.samples.size());
    if (reply.problem && received == 0) tracker_.breakCoverage();
    if (!reply.problem && options_.devices.isEmpty() && received * 2 < tracker_.polledCount() &&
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
    readAll({Operation::ReadDevices}, [this] {
        devicesConfigured_ = tracker_.devices().size();
        readAll({Operation::ReadThresholds, Operation::ReadControls, Operation::ReadAlarms}, [this] {
            // The reply holds the password in plain text, so ask only while we lack its other facts.
            const Fields& facts = tracker_.unit().facts;
            configuring_ = !facts.find(Role::SiteId) && !facts.find(Role::SiteName) &&
                           client_.contact().format.dialect->field(Operation::ReadLoginInfo, true, Role::SiteId);
            if (!configuring_) return;
            client_.send({.operation = Operation::ReadLoginInfo, .priority = Priority::Background}, this,
                         [this](const UnitReply&) { configuring_ = false; });
        });
    });
}

void Poller::readAll(std::vector<Operation> operations, const std::function<void()>& then) {
    std::erase_if(operations, [&](Operation each) { return !client_.contact().format.dialect->spec(each); });
    if (operations.empty()) return then();
    reader_.read(operations.front(), options_.devices, [=, this](const UnitReply&) {
        readAll({operations.begin() + 1, operations.end()}, then);
    });
}

}  // namespace fsuscope
