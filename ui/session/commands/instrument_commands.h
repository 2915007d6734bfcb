#pragma once

#include "core/roles/door/read_job.h"
#include "ui/session/session_handle.h"

/// What a session does over its other links: to doors, to line monitors, to a lower SC, and on a serial line.
namespace fsuscope::ui::command {

void openDoorLink(SessionHandle& session, const DoorSettings& settings, Callback<Result<>> done);
void closeDoorLink(SessionHandle& session);
JobId readDoor(SessionHandle& session, const door::Read& what, Callback<door::Outcome> done);
/// Fails all that waits for the door link, writes too.
void stopDoor(SessionHandle& session);

void openLineLink(SessionHandle& session, const LineSettings& settings, Callback<Result<>> done);
void closeLineLink(SessionHandle& session);
void askLineMonitor(SessionHandle& session, const LineCommand& query, Callback<LineReply> done);

void openTap(SessionHandle& session, const LinkSettings& settings, Callback<Result<>> done);
void closeTap(SessionHandle& session);

/// After the login, requests the data of `sites`, if any are named.
void logInToLowerSc(SessionHandle& session, const ScLogin& login, const std::vector<cinterface::Tid>& sites,
                    Callback<Result<>> done);
void logOutOfLowerSc(SessionHandle& session);
void subscribe(SessionHandle& session, const Subscription& wanted, Callback<Result<>> done);
void wishForAlarms(SessionHandle& session, const AlarmWish& wanted, Callback<Result<>> done);
/// From the intermediate database, as the C interface's values do not show their types.
void learnPointTypes(SessionHandle& session, const QHash<PointKey, int>& types);

}  // namespace fsuscope::ui::command
