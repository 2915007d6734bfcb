#pragma once

#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"

/// The cards at the foot of the Start page. Each lists afresh whenever it comes into sight.
namespace fsuscope::ui {

QWidget* makeRecentSessionsCard(const Services& services, SessionOpener& opener);
QWidget* makeSavedProfilesCard(Profiles& profiles, Navigator& navigator, Notices& notices);

}  // namespace fsuscope::ui
