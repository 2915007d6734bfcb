#pragma once

#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/commands.h"
#include "core/roles/frame_channel.h"
#include "core/session/request_queue.h"

namespace fsuscope {

struct DoorSettings {
    LinkSettings link{.kind = LinkSettings::Kind::TcpListen, .port = 9000};
    bool tunnel = true;
    QString unitId{};     ///< The FSU whose tunnel to use. Empty takes the first that speaks.
    int subAddress = -1;  ///< P_subDev_addr. Negative takes the one in the FSU's heartbeat, or in a door's frames.
    int subType = 0;      ///< P_subDevType. 0 learns it as for subAddress.
    int timeoutMs = 2000;
    int lostAfterMs = 360'000;  ///< Without a heartbeat (A.2.2).
};

struct DoorStatus {
    ChannelStatus channel{};
    bool tunnel = false;
    QString unitId{};
    passthrough::Port port{};
    bool ready = false;  ///< There is somebody to send to.
    Instant lastHeartbeat = 0;
    bool lost = false;

    std::optional<Finding> trouble() const;
};

struct DoorRequest {
    QByteArray bytes{};  ///< Without the tunnel.
    bool probe = false;  ///< Silence is a valid result, so a probe is not retried.
    /// Every request but a read needs a permit, and is sent at most once.
    PermitPtr permit{};
    std::optional<passthrough::Port> port{};  ///< Instead of the present one.
    bool ownWrite = false;                    ///< A write that we built, so its answer holds no data.
};

struct DoorReply {
    std::optional<Finding> problem{};  ///< Empty only if the device reported success.
    bool sent = false;
    bool answered = false;
    bool mayBeOld = false;  ///< The only reply that came may belong to an earlier request.
    qint64 request = 0;
    frames::Decoded decoded{};
    MessageSummary message{};
    QByteArray bytes{};  ///< The answer, without the tunnel, as the session has it.
};

/// The effect of sending bytes that may hold one frame, several, or none.
ydt1363::Effect effectOfBytes(const QByteArray& bytes);

/// Asks the devices on one bus, one request at a time: through an FSU's tunnel, or directly.
class DoorConsole : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(const DoorReply&)>;

    DoorConsole(Recorder& recorder, UnitTracker& unit, WriteLock& lock);

    Result<> open(const DoorSettings& settings);
    void close();
    const DoorStatus& status() const { return status_; }
    FrameChannel& channel() { return channel_; }

    /// Whether the other end of a tunnel called us, and has yet to name its FSU.
    bool unproven() const;
    /// The other end, as the link has it. Empty where there is none to send to.
    QString peer() const;
    /// Whether the link has lately repeated a reply, or owes one to a write.
    bool unsteady() const { return !unsteady_.hasExpired(); }
    /// How long a write would wait, for any copy of the last reply to pass.
    int quietInMs() const { return static_cast<int>(quiet_.remainingTime()); }

    void ask(DoorRequest request, Done done);
    /// Fails the queued requests. A request already sent is still awaited, but its job sends nothing more.
    void cancel();

signals:
    /// Tells a job of many requests to stop.
    void cancelled();
    void statusChanged(const fsuscope::DoorStatus& status);

private:
    struct Asked {
        DoorRequest request{};
        qint64 message = 0;  ///< 0 until it has left.
        int tries = 0;
        std::optional<DoorReply> held{};  ///< A possibly stale reply, kept while we wait for a better one.
    };

    void transmit(Asked& asked);
    void take(const Tracked& frame, const QString& peer);
    bool followTunnel(const Tracked& frame, const QString& peer);
    void learnPort(const passthrough::Frame& frame, const ydt1363::Frame* inner);
    bool answersCurrent(const Tracked& frame, const QByteArray& inner) const;
    DoorReply replyIn(const Tracked& frame, const QByteArray& inner) const;
    void expire(Asked& asked);
    void miss(Asked& asked);
    void finish(DoorReply reply);
    bool called() const;
    void announce();

    FrameChannel channel_;
    DoorSettings settings_;
    DoorStatus status_;
    passthrough::Frame format_;  ///< How the FSU writes its tunnel frames.
    QString unitPeer_;
    QSet<QString> strangers_;  ///< Peers that are other FSUs.
    QStringList beatingPorts_;
    bool portKnown_ = false;
    bool toldOfTunnel_ = false;
    QDeadlineTimer quiet_;
    QDeadlineTimer unsteady_;
    RequestQueue<Asked, DoorReply> queue_{
        {.send = [this](Asked& asked) { transmit(asked); },
         .timedOut = [this](Asked& asked) { expire(asked); },
         .holdMs = [this](const Asked& asked) { return asked.request.permit ? quietInMs() : 0; }}};
    QTimer silence_;
};

}  // namespace fsuscope
