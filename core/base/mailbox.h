#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

#include "core/base/zone.h"

namespace fsuscope {

/// Takes jobs from any thread, and runs them in order on its own. It runs them a few milliseconds at a time, so that
/// timers, input and painting get their turn however many are waiting.
class Mailbox : public QObject {
public:
    /// A job with a `topic` takes the place of one on that topic that is still waiting.
    void post(std::function<void()> job, const void* topic = nullptr);
    /// Its jobs run with this zone in force. Call it on the mailbox's own thread.
    void setZone(const Zone& zone) { zone_ = zone; }
    /// Runs all that is waiting, now.
    void drain();

private:
    struct Letter {
        std::function<void()> job;
        const void* topic;
    };

    void run(qint64 milliseconds);
    void call();

    std::mutex mutex_;
    std::deque<Letter> letters_;
    std::optional<Zone> zone_;
    bool called_ = false;
};

}  // namespace fsuscope
