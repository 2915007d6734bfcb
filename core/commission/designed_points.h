#pragma once

#include "core/session/session.h"

namespace fsuscope::commission {

/// Some units give only the points that a request names. From now on the session's requests name those of its point
/// list too, since a point that was not asked for can be neither found nor missed. `then` is not called once `context`
/// has gone.
void askForDesignedPoints(Session& session, QObject* context, std::function<void()> then);

}  // namespace fsuscope::commission
