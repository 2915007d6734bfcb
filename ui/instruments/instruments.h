#pragma once

#include "ui/common/widgets.h"
#include "ui/session/workspace.h"

/// What the Door and Line monitors pages and the serial tap share.
namespace fsuscope::ui {

/// The link that was last opened under this name, and whatever else was remembered with it.
QJsonObject remembered(const Workspace& workspace, const QString& name);
void remember(Workspace& workspace, const QString& name, const QJsonObject& settings);

/// Opens a link in the running session, or else in a new one with no B interface. A failure is shown.
void openInstrument(Workspace& workspace, const QString& page, const std::function<Result<>(MiniSc&)>& open);

/// Shows what will be sent and to whom, and calls `send` if the user agrees with the lock open.
/// With a `warning`, it takes a second confirmation.
void confirmWrite(QWidget* parent, Session& session, const QString& title, const QStringList& lines,
                  const QString& warning, std::function<void()> send);

/// Says what came of a write, in a banner.
void reportWrite(Workspace& workspace, const Plan& plan, const std::optional<Finding>& problem);
void reportProblem(Workspace& workspace, const Finding& problem);

/// Asks for a serial port, and decodes what passes on it.
void chooseLineToTap(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
