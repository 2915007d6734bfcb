#pragma once

#include <QJsonObject>
#include <vector>

#include "core/base/result.h"

namespace fsuscope {
struct Profile;
}

namespace fsuscope::commission {

inline constexpr qsizetype kMostSites = 20'000;

/// One row of a job's site list. It never holds a password.
struct JobSite {
    QString name{};
    QString unitId{};
    QString url{};      ///< The unit's service, or empty where it is not known.
    QString dialect{};  ///< Detected if empty.
    QString user{};
    QString location{};  ///< The street address, for the report.
    QString filesUrl{};  ///< The unit's file service, where it is not the usual one.

    /// For watching the unit, or for being its SC where it has no address.
    Profile profile() const;

    QJsonObject toJson() const;
    static JobSite fromJson(const QJsonObject& json);
    bool operator==(const JobSite&) const = default;
};

struct SiteList {
    std::vector<JobSite> sites{};
    QStringList notes{};  ///< What was not taken from the table, such as a column of passwords.
};

/// All of the table, or an error that names each bad row.
Result<SiteList> readSiteList(const QString& path);

/// The site with its FSUID, addresses and dialect in their usual form, or why it cannot be used.
Result<JobSite> checkedSite(JobSite site);

}  // namespace fsuscope::commission
