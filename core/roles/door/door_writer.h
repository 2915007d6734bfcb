#pragma once

#include "core/roles/door/door_console.h"
#include "core/writes/write_run.h"

namespace fsuscope {

struct DoorOrder {
    QByteArray bytes{};  ///< Without the tunnel. Empty for the clock, whose frame is made as it leaves.
    int address = 1;
    std::optional<WallTime> time{};  ///< The time to set. Empty means this computer's.
    passthrough::Port port{};        ///< As it was at the review.
};

/// The writes to a door controller, or to another device on its bus, from what the user typed.
namespace door {

/// `password` is ten hex digits.
Result<Write> permission(int address, const QString& password);
Write opening(int address);
Write clockSetting(int address, std::optional<WallTime> time = {});
/// Any frame, with its checksums filled in. `info` is hex.
Result<Write> builtFrame(int version, int address, int deviceClass, int code, const QString& info);
/// Hex, or a door frame's own text, sent as it is.
Result<Write> rawBytes(const QString& typed);

}  // namespace door

/// The door link's part in a write.
class DoorWriter : public QObject, public Writer {
    Q_OBJECT

public:
    explicit DoorWriter(DoorConsole& console) : console_(console) {}

    QString destination() const override;
    /// Sends an unidentified caller a read, whose answer names it, before any password or command.
    void identify(const Write& write, const Identified& done) override;
    void inspect(Write write, WriteDone done) override;
    void carryOut(const RunPtr& run, Next done) override;

signals:
    void answered(const fsuscope::DoorReply& reply);

private:
    void readClockBack(const RunPtr& run, const Answer& answer, WallTime wanted, const Next& done);

    DoorConsole& console_;
};

}  // namespace fsuscope
