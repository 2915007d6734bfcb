#pragma once

#include <QWidget>

#include "core/store/session_export.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

/// Copying and exporting sessions, each with its dialog.
namespace fsuscope::ui {

void saveSessionCopy(QWidget* parent, const SessionHandle& session, Notices& notices);
/// `suggestion` is the name to offer for the table, where the session's own will not do.
void exportSessionPart(QWidget* parent, const SessionHandle& session, Notices& notices, SessionPart part,
                       const QString& suggestion = {});

}  // namespace fsuscope::ui
