#pragma once

#include "core/roles/line/line_master.h"
#include "core/writes/write_run.h"

namespace fsuscope {

struct LineOrder {
    LineCommand asked{};     ///< With no packet, for what goes in the reply to a heartbeat.
    LineCommand complete{};  ///< With omitted fields filled in from the device.
    QStringList lines{};     ///< What it will change, for people.
    QString host{};          ///< Where the device was at the review.
    LineMaster::Wish wish{};
};

/// A setting, a reset or a move of the camera.
Write lineWrite(const LineCommand& command);
/// The clock and the mode go in the reply to the device's next heartbeat, if the lock is still open then. A
/// device of 2010 or 2015 has a command for its clock instead, and no mode.
Write lineWriteAtHeartbeat(const QString& device, LineMaster::Wish wish);

/// The line monitors' part in a write.
class LineWriter : public Writer {
public:
    explicit LineWriter(LineMaster& master) : master_(master) {}

    QString destination() const override { return master_.channel().opening(); }
    void identify(const Write& write, const Identified& done) override;
    void inspect(Write write, WriteDone done) override;
    void prepare(Write write, const WriteOptions& options, WriteDone done) override;
    void carryOut(const RunPtr& run, Next done) override;

private:
    void sendAtHeartbeat(const RunPtr& run, const Next& done);
    WallTime planClock(const RunPtr& run);
    void sendClock(const RunPtr& run, const Next& done);
    void readClockBack(const RunPtr& run, const LineCommand& query, const Next& done);
    void readBack(const RunPtr& run, const QString& device, const Next& done);

    LineMaster& master_;
};

}  // namespace fsuscope
