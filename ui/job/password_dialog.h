#pragma once

#include <QWidget>
#include <functional>

#include "core/commission/jobs/site_list.h"

namespace fsuscope::ui {

class OpenJob;

/// Asks for the job's password, or for a site's own. With `forAll` ticked at first, what is typed for a site becomes
/// the job's. A site with no FSUID stands for the job. `then` may be null.
void askForJobPassword(QWidget* parent, OpenJob& job, const commission::JobSite& site, bool forAll,
                       const std::function<void()>& then);

}  // namespace fsuscope::ui
