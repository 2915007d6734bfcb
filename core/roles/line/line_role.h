#pragma once

#include "core/roles/line/line_writer.h"
#include "core/session/session.h"

namespace fsuscope {

/// Stands in for the line monitors' master.
class LineRole : public SessionRole {
public:
    explicit LineRole(Session& session);

    LineMaster& master() { return master_; }
    void stop() override { master_.close(); }

private:
    LineMaster master_;
    LineWriter writer_{master_};
};

inline LineMaster& linesOf(Session& session) {
    return session.role<LineRole>().master();
}

}  // namespace fsuscope
