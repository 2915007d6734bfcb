#pragma once

#include <QObject>
#include <functional>

namespace fsuscope::ui {

/// Where a command's answer goes. `then` runs on the window's thread, unless `context` has gone.
template <typename Value>
struct Callback {
    QObject* context;
    std::function<void(Value)> then;
};

}  // namespace fsuscope::ui
