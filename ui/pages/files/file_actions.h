#pragma once

#include "ui/session/workspace.h"

/// What can be done to the unit's files, each with its questions.
namespace fsuscope::ui {

/// The one last chosen, or the user's own.
QString downloadFolder(const Workspace& workspace);
void chooseDownload(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries);
/// Asks first where something of that name is there already.
void downloadInto(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries,
                  const QString& folder);

void confirmUpload(QWidget* parent, Workspace& workspace, const QStringList& local, const RemotePath& folder);
void confirmRename(QWidget* parent, Workspace& workspace, const RemoteEntry& entry);
void confirmDelete(QWidget* parent, Workspace& workspace, const std::vector<RemoteEntry>& entries);

void askToFillGaps(QWidget* parent, Workspace& workspace);
void chooseBundle(QWidget* parent, Workspace& workspace);

}  // namespace fsuscope::ui
