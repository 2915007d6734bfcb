#pragma once

#include <QTimer>
#include <deque>

#include "core/protocol/binterface/encoder.h"

namespace fsuscope::sim {

/// The specification's timings. Tests shorten them.
struct Timings {
    int tickMs = 1000;
    int loginRetryMs = 60'000;
    int replyTimeoutMs = 30'000;
    int reconnectMs = 5000;
    int keepAliveMs = 300'000;
    int rebootMs = 5000;
    int slowReplyMs = 12'000;
};

/// The calling side of a simulated unit: logs in, then reports in order, with the specification's retries.
class Reporter : public QObject {
public:
    struct Hooks {
        std::function<binterface::Signer()> signer{};
        std::function<QByteArray(const binterface::MessageSpec&, const binterface::Content&)> payload{};
        std::function<binterface::Content()> login{};
        std::function<Instant()> now{};
        std::function<void(const Fields& answer)> loggedIn{};
        std::function<void(const QString&)> log{};
    };

    Reporter(binterface::WireFormat format, QUrl sc, Timings timings, Hooks hooks);

    /// The report waits until we are logged in. Operations that the dialect lacks are dropped.
    void report(binterface::Operation operation, const binterface::Content& content);
    /// While held, the reporter still logs in, but its reports wait.
    void hold(bool held);

private:
    struct Report {
        const binterface::MessageSpec* spec;
        binterface::Content content;
        int tries = 0;
    };
    /// `answer` has no verdict if no reply came. `reached` is false if the request was not even sent.
    using Done = std::function<void(const binterface::Content& answer, bool reached)>;

    void next();
    void logIn();
    void sendFirst();
    void call(const binterface::MessageSpec& spec, const binterface::Content& content, Done done);

    binterface::WireFormat format_;
    QUrl sc_;
    Timings timings_;
    Hooks hooks_;
    std::deque<Report> queue_;
    QTimer pause_;
    QTimer alarmsQuiet_;
    QTimer dataQuiet_;
    bool loggedIn_ = false;
    bool calling_ = false;
    bool held_ = false;
    int failedLogins_ = 0;
};

}  // namespace fsuscope::sim
