#pragma once

#include <QWidget>

#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

/// The writes that concern the unit itself, a card for each.
QWidget* makeAdministrationTab(const SessionHandle& session, WriteReview& review);

}  // namespace fsuscope::ui
