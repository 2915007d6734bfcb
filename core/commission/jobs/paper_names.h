#pragma once

#include <QStringList>

#include "core/commission/jobs/site_list.h"

namespace fsuscope::commission {

/// The text as one short part of a path that Windows takes too. It is never empty, hidden, or a device's name.
QString nameForPath(const QString& text);

/// "NAME_FSUID" for each site. No two are the same, even where case does not count.
QStringList siteFolderNames(const std::vector<JobSite>& sites);

}  // namespace fsuscope::commission
