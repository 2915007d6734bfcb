#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace fsuscope {

/// Takes jobs from any thread, and runs them in order on its own. It runs them a few milliseconds at a time, so that
/// timers, input and painting get their turn however many are waiting.
class Mailbox : public QObject {
public:
    /// A job with a `topic` takes the place of one on that topic that is still waiting.
    void post(std::function<void()> job, const void* topic = nullptr);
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
    bool called_ = false;
};

}  // namespace fsuscope
