#pragma once

#include <QString>
#include <functional>
#include <memory>

namespace fsuscope::platform {

/// Keeps the computer from sleeping for as long as it lives, or until the process dies. It needs an event loop.
class StayAwake {
public:
    /// The system shows `why` to whoever asks what holds it awake. `refused` may be called at once, later or never.
    StayAwake(const QString& why, std::function<void(const QString& cause)> refused);
    ~StayAwake();

private:
    struct Hold;
    std::unique_ptr<Hold> hold_;
};

}  // namespace fsuscope::platform
