#pragma once

#include "core/roles/frame_options.h"

namespace fsuscope {

/// Listens to a serial line, and sends nothing.
class TapRole : public SessionRole {
public:
    explicit TapRole(Session& session)
        : SessionRole(session), channel_(session.recorder(), session.tracker(), session.lock()) {
        followFrameOptions(session, channel_);
    }

    FrameChannel& channel() { return channel_; }
    void stop() override { channel_.close(); }

private:
    FrameChannel channel_;
};

inline FrameChannel& tapOf(Session& session) {
    return session.role<TapRole>().channel();
}

}  // namespace fsuscope
