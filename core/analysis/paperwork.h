#pragma once

#include "core/analysis/discharge/discharge.h"
#include "core/analysis/point_list.h"
#include "core/sheet/table_reader.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

/// What the reports of all of a project's sites have in common.
struct Letterhead {
    QString project{};
    QString contractor{};
    QString operatorName{};
    QByteArray logo{};  ///< PNG.

    /// Takes the file's picture, made small enough to keep in each session. An empty path drops the logo.
    Result<> useLogo(const QString& path);
    bool operator==(const Letterhead&) const = default;
};

/// What the engineer brings to a session's verdict and report. The session keeps it, so that they come out the same
/// on any computer.
struct Paperwork {
    QString engineer{};
    QString remarks{};
    std::vector<PointKey> charted{};  ///< With none, the main measurements.
    QString templateName{};           ///< Of the file with the operator's thresholds, or empty.
    QByteArray templateBytes{};
    discharge::Options battery{};
    PointList points{};  ///< The design's.
    Letterhead letterhead{};
    QString siteName{};     ///< It goes before the unit's own. Tower's and Unicom's units tell none.
    QString siteAddress{};  ///< The street address.

    /// The name given here, or else the unit's own. It may be empty.
    QString nameOf(const Site& site) const;

    /// Takes the file's content, if it is a table of thresholds. An empty path drops the template.
    Result<> useTemplate(const QString& path);
    /// Nothing where there is no template.
    Result<std::optional<sheet::Tables>> thresholds() const;

    /// Takes the file's rows, if it is a point list. An empty path drops the list.
    Result<> usePoints(const QString& path);

    /// The attachments to store, to bring a session that has `before` up to date.
    std::vector<Attachment> attachmentsSince(const Paperwork& before) const;
    bool operator==(const Paperwork&) const = default;
};

Result<Paperwork> readPaperwork(SessionReader& session);

}  // namespace fsuscope::commission
