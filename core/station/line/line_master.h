#pragma once

#include <list>

#include "core/protocol/linemonitor/envelope.h"
#include "core/station/frames/frame_channel.h"
#include "core/station/line/line_command.h"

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
    QString edition{};
    std::optional<qint64> clockAhead{};  ///< In seconds, at its last heartbeat. Nothing where its clock is not set.
    bool waitsForHeartbeat = false;      ///< With a new clock or mode.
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
    Plan plan{};  ///< Of a write: what came of each change.
};

/// The master of any number of line monitors.
class LineMaster : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(const LineReply&)>;

    LineMaster(Recorder& recorder, UnitTracker& unit, WriteLock& lock);

    Result<> open(const LineSettings& settings);
    void close();
    LineStatus status() const;
    FrameChannel& channel() { return channel_; }
    /// So that a device can be asked before it has spoken.
    void expect(const QString& device, const QString& peer);

    /// A query. It refuses a write.
    void ask(const LineCommand& command, const Done& done);
    /// Reads the setting afresh, and says what the write would change.
    void review(const LineCommand& command, const std::function<void(const Result<LineWrite>&)>& done);
    /// Sends it once, and reads a setting back.
    void apply(const LineWrite& write, const Done& done);
    /// The clock and the mode go in the reply to the device's next heartbeat, if the lock is still open then.
    void setAtHeartbeat(const QString& device, bool clock, std::optional<bool> debug, const Done& done);

signals:
    void statusChanged(const fsuscope::LineStatus& status);
    void heard(const QString& device, bool first);

private:
    struct Wish {
        bool clock = false;
        std::optional<bool> debug{};
        Done done{};
    };
    struct Known {
        LineDevice shown{};
        linemonitor::Header manner{};  ///< Its ID's bytes, and how it writes its sync and CRC.
        Instant debugUntil = 0;
        std::optional<Wish> wish{};
    };
    struct Waiting {
        QString device{};
        qint64 message = 0;
        QDeadlineTimer end{};
        Done done{};
    };

    void take(const Tracked& frame, const QString& peer, bool saved);
    void acknowledge(Known& device, const Tracked& frame);
    void answerHeartbeat(Known& device, int number);
    void takeReply(const Tracked& frame);
    void transmit(const LineCommand& command, const std::shared_ptr<Plan>& plan, const Done& done);
    void readBack(const LineWrite& write, LineReply set, const Done& done);
    void expire(bool all);
    QByteArray frameOf(const Known& device, int frameType, int code, int number, const QByteArray& content) const;
    QString peerOf(const Known& device) const;
    const frames::Options& options() { return channel_.tracker().options(); }

    FrameChannel channel_;
    LineSettings settings_;
    std::map<QString, Known> devices_;
    std::list<Waiting> waiting_;
    int lastNumber_ = 0;
    QTimer tick_;
    QTimer announce_;
};

}  // namespace fsuscope
