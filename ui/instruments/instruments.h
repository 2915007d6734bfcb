#pragma once

#include "ui/common/widgets.h"
#include "ui/session/workspace.h"

/// What the Door and Line monitors pages and the serial tap share.
namespace fsuscope::ui {

/// The link that was last opened under this name, and whatever else was remembered with it.
QJsonObject remembered(const Workspace& workspace, const QString& name);
void remember(Workspace& workspace, const QString& name, const QJsonObject& settings);

using Opened = Callback<Result<>>;

/// Opens a link in the running session, or else in a new one with no B interface. A failure is shown.
void openInstrument(Workspace& workspace, const QString& page,
                    const std::function<void(SessionHandle&, const Opened&)>& open);

/// One write to a door, a line monitor or a lower SC, as the window offers it.
struct Offer {
    QString title{};
    Write write{};
    /// What will be sent and to whom, from its review.
    std::function<QStringList(const Write&)> lines{};
    /// Told when the device is being asked, and when that is over. It is not called once `parent` has gone.
    std::function<void(bool)> busy = [](bool) {};
};

/// Reviews it, shows it with its warnings, sends it if the user agrees, and says in a banner what came of it.
void offerWrite(QWidget* parent, Workspace& workspace, const Offer& offer);

void reportWrite(Workspace& workspace, const Write& ended);
void reportProblem(Workspace& workspace, const Finding& problem);

/// Asks for a serial port, and decodes what passes on it.
void chooseLineToTap(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
