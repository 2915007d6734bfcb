#pragma once

#include "ui/session/profiles.h"

#include <QWidget>

namespace fsuscope::ui {

/// "Why is it not connecting?", for the live session, or with none, for what is in the form.
void showDiagnosis(QWidget* parent, const SessionHandle& session, const Draft& draft, const QString& dataFolder);

}  // namespace fsuscope::ui
