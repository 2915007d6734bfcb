#pragma once

#include "core/roles/upper_sc/sc_client.h"

namespace fsuscope {

struct Subscription {
    cinterface::DataMode mode = cinterface::Timed;
    int seconds = 5;
    std::vector<cinterface::Tid> ids{};
    int group = 0;
};

struct AlarmWish {
    int level = cinterface::LeastSevere;  ///< The least severe that is wanted. 0 is none.
    std::vector<cinterface::Tid> ids{};   ///< With none, every site's.
};

struct UpperStatus : ScClientStatus {
    std::vector<Subscription> subscriptions{};
    AlarmWish alarms{};
};

/// Stands in for the upper SC: subscribes to the lower SC's data and alarms, and again after each login.
class UpperSc : public QObject {
    Q_OBJECT

public:
    UpperSc(Recorder& recorder, UnitTracker& unit, WriteLock& lock);

    /// Forgets the previous link's subscriptions and point types.
    Result<> open(const ScLogin& login);
    ScClient& client() { return client_; }
    UpperStatus status() const { return {client_.status(), subscriptions_, alarms_}; }

    /// Replaces, or with Stop ends, the subscription with the same IDs. Before login, the request is held until then.
    Result<> request(const Subscription& wanted);
    Result<> wish(const AlarmWish& alarms);

    /// What M_Signal says of a site's points.
    void learnTypes(const QHash<PointKey, int>& byRelayedKey);
    std::optional<int> typeOf(const cinterface::Tid& point) const;

signals:
    void statusChanged(const fsuscope::UpperStatus& status);
    /// A request for data or alarms has had its answer, or never will.
    void answered(int code, const fsuscope::ScReply& reply);

private:
    void resume(bool again);
    void send(const Subscription& subscription);
    void sendAlarmMode();
    void ask(const cinterface::Message& request);

    ScClient client_;
    std::vector<Subscription> subscriptions_;
    std::vector<Subscription> unsent_;  ///< One-off requests that wait to be sent.
    AlarmWish alarms_;
    QHash<PointKey, int> types_;
    int lastGroup_ = 0;
};

}  // namespace fsuscope
