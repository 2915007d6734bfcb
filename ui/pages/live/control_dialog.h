#pragma once

#include <QWidget>

#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

/// Asks for the value of a DO or AO point, and goes on to the review, which names the device and the action.
void offerControl(QWidget* parent, const SessionHandle& session, WriteReview& review, const Point& point);

}  // namespace fsuscope::ui
