#pragma once

#include <QWidget>

/// What can be done with a whole job, each with its dialogs. Results are told by the job's notices.
namespace fsuscope::ui {

class OpenJob;
struct Services;

/// A job's folder, or the file in it that describes the job.
bool isJobPath(const QString& path);
void openJobAt(QWidget* parent, OpenJob& job, const QString& path);
void chooseJobToOpen(QWidget* parent, OpenJob& job, const Services& services);

/// Each path is a session, or a folder of them such as a colleague's copy of the job.
void addSessionsToJob(QWidget* parent, OpenJob& job, const QStringList& paths);
/// Their sessions stay in the folder.
void askToRemoveSites(QWidget* parent, OpenJob& job, const QStringList& unitIds);
/// With no FSUIDs, all of them.
void askToCheckSites(QWidget* parent, OpenJob& job, const QStringList& unitIds);
void saveJobSummary(QWidget* parent, OpenJob& job, const Services& services);
void handJobOver(QWidget* parent, OpenJob& job, const Services& services);

}  // namespace fsuscope::ui
