#pragma once

#include <QBoxLayout>
#include <QTabWidget>

#include "core/protocol/unitfiles/unit_file.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/services.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// What the tabs of one file share.
struct OpenUnitFile {
    unitfiles::UnitFile file{};
    Site site{};  ///< For names and units: the session's where the file is its unit's, and the file's own.
    bool sessionsUnit = false;
};
using OpenUnitFilePtr = std::shared_ptr<const OpenUnitFile>;

/// A configuration, performance or alarm file, with its bad lines and a way into the session.
QWidget* makeUnitFileView(SessionHandle& session, const Services& services, Notices& notices, Navigator& navigator,
                          SessionOpener& opener, unitfiles::UnitFile file);

// Each kind's tabs, in a file of their own. They put their buttons at the start of `tools`.
void addDeviceTabs(QTabWidget* tabs, QBoxLayout* tools, SessionHandle& session, Notices& notices,
                   const OpenUnitFilePtr& open);
void addMeasurementTabs(QTabWidget* tabs, const OpenUnitFilePtr& open);
void addAlarmLogTab(QTabWidget* tabs, SessionHandle& session, Navigator& navigator, const OpenUnitFilePtr& open);

}  // namespace fsuscope::ui
