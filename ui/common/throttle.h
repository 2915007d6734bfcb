#pragma once

#include <QObject>

#include <functional>

namespace fsuscope::ui {

/// A function that has `work` done at once, or where it was done within the last `milliseconds`, once at their end.
/// Neither may be used after `owner` has gone.
std::function<void()> throttled(QObject* owner, int milliseconds, std::function<void()> work);

}  // namespace fsuscope::ui
