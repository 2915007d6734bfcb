#pragma once

#include <QTimer>
#include <functional>

namespace fsuscope {

/// The heartbeat rule of the C interface (5.1.5.6), for either end of one connection.
class Heartbeat {
public:
    static constexpr int kUsualMs = 20'000;

    /// It calls `beat` after `ms` without sending or without hearing, and `lost` if nothing is heard for as long again.
    void start(int ms, std::function<void()> beat, std::function<void()> lost);
    void stop();
    void sent();
    void heard();

private:
    QTimer unsent_;
    QTimer unheard_;
    QTimer overdue_;
};

}  // namespace fsuscope
