#pragma once

#include <deque>

#include "core/link/heartbeat.h"
#include "core/protocol/cinterface/reader.h"
#include "core/roles/frame_channel.h"
#include "core/session/request_queue.h"

namespace fsuscope {

struct ScLogin {
    QString server{};  ///< HOST:PORT, or a host alone for the usual port.
    QString user{};
    QString password{};
    std::optional<cinterface::Crc> crc{};  ///< If empty, follows the peer, as does `charset`.
    std::optional<cinterface::Charset> charset{};
    bool countsIds = false;
    bool acknowledges = true;
    int terminal = 1;
    int heartbeatMs = Heartbeat::kUsualMs;
    int timeoutMs = 10'000;

    static constexpr int kUsualPort = 8110;
};

struct ScClientStatus {
    enum class State { Closed, Connecting, LoggingIn, Online, Refused };

    State state = State::Closed;
    QString server{};
    QString user{};
    int right = cinterface::NoRight;
    cinterface::WireFormat format{};
    bool acknowledges = true;
    std::optional<Finding> trouble{};

    bool open() const { return state != State::Closed && state != State::Refused; }
    bool online() const { return state == State::Online; }
};

struct ScReply {
    std::optional<Finding> problem{};
    bool sent = false;
    std::optional<cinterface::Message> answer{};
    qint64 request = 0;  ///< The stored message.
};

/// Our connection to a lower SC. It logs in, keeps the link alive, acknowledges alarms and pairs replies with requests.
class ScClient : public QObject {
    Q_OBJECT

public:
    using Done = std::function<void(const ScReply&)>;

    ScClient(Recorder& recorder, UnitTracker& unit, WriteLock& lock);

    Result<> open(const ScLogin& login);
    /// Waits a moment for the answer, and closes.
    void logOut(const std::function<void()>& done);
    /// Sends LOGOUT, and does not wait.
    void close();

    const ScClientStatus& status() const { return status_; }
    const ScLogin& login() const { return login_; }
    bool hasWritten() const { return hasWritten_; }
    FrameChannel& channel() { return channel_; }
    /// For the next login.
    void usePassword(const QString& password) { login_.password = password; }

    /// Nothing is queued or retried: while we are not logged in, reads and writes fail at once.
    void ask(cinterface::Message request, const Done& done);
    void write(cinterface::Message request, WritePermit& permit, const Done& done);

signals:
    void statusChanged();
    void loggedIn(bool again);

private:
    using State = ScClientStatus::State;
    struct Asked {
        int code = 0;
        quint32 serial = 0;
        int group = 0;
        qint64 message = 0;
    };

    struct WriteSent {
        int code = 0;
        quint32 serial = 0;
        std::optional<quint32> replySerial{};
    };

    void logIn();
    void judgeLogin(const ScReply& reply);
    void giveUp(const Finding& why);
    void lose();
    void take(const Tracked& frame, const QString& peer, bool saved);
    void follow(const cinterface::Received& received);
    bool answersEarlierWrite(const cinterface::Message& reply);
    void takeReply(const cinterface::Message& reply);
    void transmit(cinterface::Message request, int timeoutMs, const Done& done);
    void answer(const cinterface::Message& request, const QByteArray& content = {});
    Result<QByteArray> numbered(cinterface::Message& request);
    ScReply unanswered(const Asked& asked) const;
    void setState(State state);

    FrameChannel channel_;
    ScLogin login_;
    ScClientStatus status_;
    Heartbeat heartbeat_;
    RequestQueue<Asked, ScReply> queue_{
        {.timedOut = [this](const Asked& asked) { queue_.finish(asked, unanswered(asked)); }}};
    std::deque<WriteSent> writesSent_;  ///< The latest, on this connection.
    quint32 lastSerial_ = 0;
    int unansweredLogins_ = 0;
    bool hasWritten_ = false;
    bool crcKnown_ = false;
    bool everLoggedIn_ = false;
};

}  // namespace fsuscope
