#pragma once

#include "core/analysis/incidents/detector.h"

namespace fsuscope::incidents {

/// Pairs each request with its reply or its fault, and keeps each unit's History.
class HistoryBuilder {
public:
    /// It names the observation's unit where only the request does.
    void add(Observation& message);
    void add(Instant at, const Finding& finding);
    void add(const QString& unit, const std::vector<Alarm>& alarms);
    /// The recording was running at this instant.
    void cover(Instant at);
    Recording finish();

    qint64 untimed() const { return untimed_; }

private:
    struct Call {
        History* unit = nullptr;
        Instant at = 0;
        bool byUnit = false;
        bool live = false;
        std::optional<size_t> login{};
    };

    History& historyOf(const QString& unit);
    void describe(History& unit, const Observation& message);
    void addRequest(History& unit, const Observation& message);
    void addReply(History& unit, const Observation& message, const std::optional<Call>& call);
    void noteCalled(History& unit, const MessageSummary& request);
    void excuseUnheard(History& unit);
    void settle(qint64 request, const Call& call);

    Recording recording_;
    QHash<QString, History*> byId_;
    QHash<qint64, Call> open_;
    QHash<qint64, Fault> faults_;
    QSet<qint64> missedReplies_;
    QHash<History*, std::pair<QString, Instant>> lastCalledAt_;
    QSet<QString> calledAddresses_;
    QSet<History*> unsettled_;                   ///< Those with a request of which nothing shows the outcome.
    QHash<QString, std::vector<Instant>> gaps_;  ///< By the address whose bytes are missing.
    bool scReplied_ = false;
    qint64 untimed_ = 0;
};

}  // namespace fsuscope::incidents
