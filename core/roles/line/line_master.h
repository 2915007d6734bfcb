#pragma once

#include "core/protocol/linemonitor/envelope.h"
#include "core/roles/frame_channel.h"
#include "core/roles/line/line_command.h"
#include "core/roles/line/line_replies.h"
#include "core/session/request_queue.h"

namespace fsuscope {

struct LineSettings {
    LinkSettings link{.kind = LinkSettings::Kind::Udp, .port = 7788};
    /// C.2.1 has devices receive on UDP 2000. Behind NAT only the port that they send from works, which is 0 here.
    int replyPort = 0;
    int timeoutMs = 10'000;
};

struct LineDevice {
    QString id{};
    QString peer{};
    Instant lastAt = 0;
    qint64 lastMessage = 0;
    QString edition{};                   ///< Empty until one of its frames has shown it.
    std::optional<qint64> clockAhead{};  ///< In seconds, at its last heartbeat. Nothing where its clock is not set.
    bool waitsForHeartbeat = false;      ///< A new clock or mode awaits the next heartbeat.

    /// Its address without the port, which a NAT changes.
    QString host() const { return peer.contains(':') ? peer.section(':', 0, -2) : peer; }
};

struct LineStatus {
    ChannelStatus channel{};
    std::vector<LineDevice> devices{};
};

struct LineReply {
    std::optional<Finding> problem{};
    bool sent = false;
    bool answered = false;
    QVariantMap values{};
    QString summary{};
    qint64 request = 0;  ///< The stored message.
};

/// The master of any number of line monitors.
class LineMaster : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(const LineReply&)>;
    using Held = std::function<void(const std::optional<Finding>& givenUp)>;
    /// What the reply to a heartbeat is to set.
    struct Wish {
        bool clock = false;
        std::optional<bool> debug{};
    };

    LineMaster(Recorder& recorder, UnitTracker& unit, WriteLock& lock);

    Result<> open(const LineSettings& settings);
    void close();
    LineStatus status() const;
    FrameChannel& channel() { return channel_; }
    const frames::Options& options() { return channel_.tracker().options(); }
    /// Null unless it has been heard, or is expected.
    const LineDevice* commandable(const QString& device) const;
    /// So that a device can be asked before it has spoken.
    void expect(const QString& device, const QString& peer);

    /// Draws out a device's edition with a query that every edition takes for a read. `heard` tells of the answer.
    void askEdition(const QString& device, const std::function<void()>& ended);

    /// A query. It refuses a write.
    void ask(const LineCommand& command, const Done& done);
    void command(const LineCommand& command, WritePermit& permit, const Done& done);

    /// Calls back at the device's next heartbeat, which stays unanswered until one of the two functions below is
    /// called. Gives up when the lock or the link closes.
    void holdHeartbeat(const QString& device, const Held& held);
    tl::expected<qint64, Finding> answerHeartbeat(const QString& device, const Wish& wish, WallTime time,
                                                  WritePermit& permit);
    void releaseHeartbeat(const QString& device);

signals:
    void statusChanged(const fsuscope::LineStatus& status);
    void heard(const QString& device, bool first);

private:
    struct Known {
        LineDevice shown{};
        linemonitor::Header format{};  ///< Its ID's bytes, and how it writes its sync and CRC.
        Instant debugUntil = 0;
        Held awaited{};
        std::optional<int> heldBeat{};  ///< The Frame_No of a heartbeat that is not answered yet.
        LineReplies replies{};
        UnnumberedReplies unnumbered{};

        std::optional<linemonitor::LineEdition> edition() const { return linemonitor::lineEditionNamed(shown.edition); }
    };
    struct Asked {
        QString device{};
        QString renamed{};  ///< The ID under which it may answer.
        QString host{};
        int number = 0;
        qint64 message = 0;
        const linemonitor::Packet* packet = nullptr;
        bool sets = false;
        std::optional<LineReply> doubted{};  ///< A reply that counts if no other follows it.
    };

    void take(const Tracked& frame, const QString& peer, bool saved);
    void learnFormat(Known& device, const Tracked& frame, bool afresh);
    void acknowledge(Known& device, const Tracked& frame);
    void takeHeartbeat(Known& device, int number);
    QByteArray heartbeatReply(const Known& device, int number, std::optional<bool> debug, qint64 clock) const;
    void takeReply(const Tracked& frame, const QString& host);
    void takeUnnumberedReply(const Tracked& frame, const QString& host);
    void takePhotoOffer(const Tracked& frame, const QString& host);
    void transmit(const LineCommand& command, WritePermit* permit, const Done& done);
    void sendCommand(const LineCommand& command, WritePermit* permit, const Done& done);
    LineReply unanswered(const Asked& asked);
    QByteArray frameOf(const Known& device, const linemonitor::Packet& packet, bool isReply, int number,
                       const QByteArray& content) const;
    QString peerOf(const Known& device) const;

    FrameChannel channel_;
    LineSettings settings_;
    std::map<QString, Known> devices_;
    RequestQueue<Asked, LineReply> queue_{
        {.timedOut = [this](const Asked& asked) { queue_.finish(asked, unanswered(asked)); }}};
    int lastNumber_ = 0;
    QTimer announce_;
};

}  // namespace fsuscope
