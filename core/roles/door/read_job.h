#pragma once

#include "core/roles/door/door_jobs.h"
#include "core/session/session.h"

namespace fsuscope::door {

struct Read {
    enum class What { Status, Clock, StatusAndClock, Users, Records, Scan };

    What what = What::Status;
    int address = 1;
    int mostRecords = 0;
    int lastAddress = 0;  ///< This and the next are for a scan.
    int deviceClass = 0;
};

/// Reads a door controller, or scans its bus, in as many requests as it takes.
class ReadJob : public JobOf<Outcome> {
public:
    ReadJob(Session& session, const Read& read);

private:
    void begin() override;
    void interrupt() override { console_.cancel(); }

    DoorConsole& console_;
    Read read_;
};

}  // namespace fsuscope::door
