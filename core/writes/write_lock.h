#pragma once

#include <QTimer>

namespace fsuscope {

/// While it is closed, only reads leave this computer. It starts closed, and closes itself when left idle.
class WriteLock : public QObject {
    Q_OBJECT

public:
    static constexpr int kIdleMs = 15 * 60 * 1000;

    explicit WriteLock(int idleMs = kIdleMs);

    bool isOpen() const { return idle_.isActive(); }
    void setOpen(bool open);
    /// Whether a write may leave now. One that may starts the idle time again.
    bool admit();

signals:
    void changed(bool open);

private:
    QTimer idle_;
};

}  // namespace fsuscope
