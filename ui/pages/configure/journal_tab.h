#pragma once

#include <QWidget>

#include "ui/review/review_dialog.h"
#include "ui/session/navigator.h"

namespace fsuscope::ui {

/// Every write of the session, and the ways back: reverting changes, and restoring a snapshot.
QWidget* makeJournalTab(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator,
                        const QString& sessionFolder);

}  // namespace fsuscope::ui
