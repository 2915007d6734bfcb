#include "ui/common/throttle.h"

#include <QTimer>

#include <memory>

namespace fsuscope::ui {

std::function<void()> throttled(QObject* owner, int milliseconds, std::function<void()> work) {
    auto* rest = new QTimer(owner);
    rest->setSingleShot(true);
    const auto wanted = std::make_shared<bool>(false);
    const auto run = [=, work = std::move(work)] {
        if (!std::exchange(*wanted, false)) return;
        work();
        rest->start(milliseconds);
    };
    QObject::connect(rest, &QTimer::timeout, owner, run);
    return [=] {
        *wanted = true;
        if (!rest->isActive()) run();
    };
}

}  // namespace fsuscope::ui
