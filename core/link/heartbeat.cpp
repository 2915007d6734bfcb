#include "core/link/heartbeat.h"

namespace fsuscope {

void Heartbeat::start(int ms, std::function<void()> beat, std::function<void()> lost) {
    stop();
    const auto ask = [this, beat = std::move(beat)] {
        unsent_.start();
        unheard_.start();
        if (!overdue_.isActive()) overdue_.start();
        beat();
    };
    overdue_.setSingleShot(true);
    overdue_.setInterval(ms);
    overdue_.callOnTimeout(&overdue_, std::move(lost), Qt::QueuedConnection);
    for (QTimer* timer : {&unsent_, &unheard_}) {
        timer->setTimerType(Qt::PreciseTimer);
        timer->callOnTimeout(ask);
        timer->start(ms);
    }
}

void Heartbeat::stop() {
    for (QTimer* timer : {&unsent_, &unheard_, &overdue_}) {
        timer->stop();
        timer->disconnect();
    }
}

void Heartbeat::sent() {
    if (unsent_.isActive()) unsent_.start();
}

void Heartbeat::heard() {
    overdue_.stop();
    if (unheard_.isActive()) unheard_.start();
}

}  // namespace fsuscope
