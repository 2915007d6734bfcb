#include "core/writes/write_lock.h"

namespace fsuscope {

WriteLock::WriteLock(int idleMs) {
    idle_.setInterval(idleMs);
    connect(&idle_, &QTimer::timeout, this, [this] { setOpen(false); });
}

void WriteLock::setOpen(bool open) {
    if (open == isOpen()) return;
    open ? idle_.start() : idle_.stop();
    emit changed(open);
}

bool WriteLock::admit() {
    if (isOpen()) idle_.start();
    return isOpen();
}

}  // namespace fsuscope
