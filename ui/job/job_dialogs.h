#pragma once

#include <QWidget>

#include "core/commission/jobs/site_list.h"

namespace fsuscope::ui {

class OpenJob;
struct Services;

/// Asks for a site list and what the sites have in common, and opens the new job.
void askForNewJob(QWidget* parent, OpenJob& job, const Services& services);
/// The same for the job that is open.
void askToChangeJob(QWidget* parent, OpenJob& job, const Services& services);
/// One row of the list, and the site's own point list. A site with no FSUID is a new one.
void askToChangeSite(QWidget* parent, OpenJob& job, const commission::JobSite& site);

}  // namespace fsuscope::ui
