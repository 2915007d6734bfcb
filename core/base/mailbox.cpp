#include "core/base/mailbox.h"

#include <QDeadlineTimer>
#include <QPointer>

namespace fsuscope {
namespace {

constexpr qint64 kTurnMs = 5;

}  // namespace

void Mailbox::post(std::function<void()> job, const void* topic) {
    const std::scoped_lock lock(mutex_);
    if (topic) std::erase_if(letters_, [&](const Letter& letter) { return letter.topic == topic; });
    letters_.push_back({std::move(job), topic});
    call();
}

void Mailbox::drain() {
    run(-1);
}

void Mailbox::call() {
    if (letters_.empty() || std::exchange(called_, true)) return;
    QMetaObject::invokeMethod(
        this, [this] { run(kTurnMs); }, Qt::QueuedConnection);
}

void Mailbox::run(qint64 milliseconds) {
    const QDeadlineTimer turn(milliseconds, Qt::PreciseTimer);
    const QPointer alive(this);
    std::unique_lock lock(mutex_);
    called_ = false;
    // What comes meanwhile waits, so that it cannot overtake the events that these jobs post.
    for (size_t left = letters_.size(); left > 0 && !letters_.empty(); --left) {
        std::function<void()> job = std::move(letters_.front().job);
        letters_.pop_front();
        lock.unlock();
        {
            std::optional<ZoneScope> scope;
            if (zone_) scope.emplace(*zone_);
            std::exchange(job, {})();
        }
        if (!alive) return;
        lock.lock();
        if (turn.hasExpired()) break;
    }
    call();
}

}  // namespace fsuscope
