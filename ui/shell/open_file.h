#pragma once

#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {

/// A session, a capture or a log gets a tab, unless it has one. A unit's file goes to the Files page of `from`, where
/// it can be added to that session. Several files are read as one.
void openFiles(SessionTabs& tabs, SessionView& from, const QStringList& paths);

/// Reads a capture or a log into a new session, with progress and Cancel. If the source names the session of `from`,
/// the new one replaces it.
void openTraffic(SessionTabs& tabs, SessionView& from, TrafficSource source);

/// What a new session starts with: the engineer's name.
commission::Paperwork newPaperwork(const Services& services);

}  // namespace fsuscope::ui
