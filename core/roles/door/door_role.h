#pragma once

#include "core/roles/door/door_writer.h"
#include "core/session/session.h"

namespace fsuscope {

/// Stands in for the SC towards the door controllers on one bus.
class DoorRole : public SessionRole {
public:
    explicit DoorRole(Session& session);

    DoorConsole& console() { return console_; }
    DoorWriter& writer() { return writer_; }
    void stop() override { console_.close(); }

private:
    DoorConsole console_;
    DoorWriter writer_{console_};
};

inline DoorConsole& doorOf(Session& session) {
    return session.role<DoorRole>().console();
}

}  // namespace fsuscope
