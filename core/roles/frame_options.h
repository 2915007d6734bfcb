#pragma once

#include "core/roles/frame_channel.h"
#include "core/session/session.h"

namespace fsuscope {

/// The channel reads its frames as the session does, now and after each change.
inline void followFrameOptions(Session& session, FrameChannel& channel) {
    const auto use = [&channel](const frames::Options& options) { channel.tracker().setOptions(options); };
    QObject::connect(&session, &Session::frameOptionsChanged, &channel, use);
    use(session.frameOptions());
}

}  // namespace fsuscope
