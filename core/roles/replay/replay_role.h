#pragma once

#include "core/roles/replay/replay.h"
#include "core/session/session.h"

namespace fsuscope {

/// Fills the session from a stored one, message by message.
class ReplayRole : public SessionRole {
public:
    /// It begins paused. Of several units, it plays that one, or else the first.
    static Result<> attachTo(Session& session, const QString& stored, const QString& unitId = {}) {
        return Replay::open(stored, session.recorder(), unitId).map([&](std::unique_ptr<Replay> replay) {
            session.attach<ReplayRole>(std::move(replay));
        });
    }

    ReplayRole(Session& session, std::unique_ptr<Replay> replay) : SessionRole(session), replay_(std::move(replay)) {}

    Replay& replay() { return *replay_; }
    void stop() override {
        if (replay_->status().playing) replay_->pause();
    }

private:
    std::unique_ptr<Replay> replay_;
};

}  // namespace fsuscope
