#pragma once

#include <QObject>

#include <functional>

namespace fsuscope::ui {

/// Returns a function that runs `work` at once or, if it ran within the last `milliseconds`, once when they are up.
/// Neither function may be used after `owner` has gone.
std::function<void()> throttled(QObject* owner, int milliseconds, std::function<void()> work);

}  // namespace fsuscope::ui
