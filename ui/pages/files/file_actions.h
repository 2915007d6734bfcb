#pragma once

#include <QSettings>
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"

/// What can be done to the unit's files, each with its questions.
namespace fsuscope::ui {

/// The one last chosen, or the user's own.
QString downloadFolder(QSettings& settings);
void chooseDownload(QWidget* parent, SessionHandle& session, QSettings& settings, Notices& notices,
                    const std::vector<RemoteEntry>& entries);
/// Asks first where something of that name is there already.
void downloadInto(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<RemoteEntry>& entries,
                  const QString& folder);

void confirmUpload(QWidget* parent, SessionHandle& session, Notices& notices, const QStringList& local,
                   const RemotePath& folder);
void confirmRename(QWidget* parent, SessionHandle& session, Notices& notices, const RemoteEntry& entry);
void confirmDelete(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<RemoteEntry>& entries);

void askToFillGaps(QWidget* parent, SessionHandle& session, Notices& notices);
void chooseBundle(QWidget* parent, SessionHandle& session, Notices& notices);

}  // namespace fsuscope::ui
