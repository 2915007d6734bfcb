#pragma once

#include <QHash>
#include <QMap>
#include <functional>
#include <future>
#include <map>

#include "core/analysis/paperwork.h"
#include "core/commission/jobs/site_list.h"

namespace fsuscope::commission {

class PointListIndex;

/// What every report of a job says.
struct JobFields {
    QString project{};
    QString contractor{};
    QString operatorName{};
    QString engineer{};

    bool operator==(const JobFields&) const = default;
};

/// The user's files of which a job keeps a copy.
enum class JobFile { Template, Points, Logo, Form };
/// "template", "points", "logo" or "form".
QString jobFileKey(JobFile kind);

/// What to change in a job. What is not given stays.
struct JobChange {
    std::optional<std::vector<JobSite>> sites{};  ///< The whole list. A site that leaves it keeps its sessions.
    std::optional<QString> project{};
    std::optional<QString> contractor{};
    std::optional<QString> operatorName{};
    std::optional<QString> engineer{};
    std::map<JobFile, QString> files{};       ///< The paths to copy from. An empty one drops the job's copy.
    std::map<QString, QString> sitePoints{};  ///< The same for one site's own point list, by FSUID.
};

/// Gives `work` the template and the point list of `otherwise`, where it has none of its own.
void takeMissingTables(Paperwork& work, const Paperwork& otherwise);

/// A job (项目): a folder with a site list, what the sites have in common, and each site's sessions. This is a value,
/// the folder as it was when it was read, so a copy may go to any thread.
class JobFolder {
public:
    static constexpr int kFormatVersion = 1;
    static constexpr char kFileName[] = "job.json";

    /// The folder may exist, but may not be a job already. Nothing is made if any part of `content` is refused.
    static Result<JobFolder> create(const QString& folder, const JobChange& content);
    /// The folder, or its job.json. It writes nothing.
    static Result<JobFolder> open(const QString& folder);
    /// Changes the job as it now is on disk, wholly or not at all, and becomes that.
    Result<> change(const JobChange& change);

    /// Absolute, as are all the paths that it gives.
    const QString& path() const { return path_; }
    /// The project's, or else the folder's.
    QString name() const;
    /// The same wherever the folder goes, so the keychain knows the job by it.
    const QString& id() const { return id_; }
    const JobFields& fields() const { return fields_; }
    const std::vector<JobSite>& sites() const { return sites_; }
    /// Null where the list has no such FSUID.
    const JobSite* find(const QString& unitId) const;
    /// The same, with an error that says so.
    Result<JobSite> site(const QString& unitId) const;

    /// Empty where the job has none.
    QString file(JobFile kind) const;
    /// The name that the file had when it was given.
    QString fileName(JobFile kind) const;
    /// The site's own point list, or else the job's, or empty.
    QString pointsFile(const QString& unitId) const;
    /// `kept` with the job's fields and logo, and the site's name and address, laid over it. It gets the job's
    /// engineer, template and point list where it has none of its own.
    Result<Paperwork> paperworkFor(const JobSite& site, Paperwork kept = {}) const;

    QString sessionFolder(const QString& unitId) const;
    /// By name. With no FSUID, here and in newSession(), they are those that were begun before the unit was known.
    /// These count for whichever sites they hold.
    QStringList sessionsOf(const QString& unitId) const;
    /// Where to record a visit. No other caller gets the same name, in this process or another.
    Result<QString> newSession(const QString& unitId) const;
    /// The FSUIDs that have sessions here and are no longer in the list.
    QStringList unlistedUnits() const;

private:
    /// A user's file in the job. Its path is ASCII, since zip programs disagree on the encoding of names.
    struct Copy {
        QString path{};  ///< Relative to the folder.
        QString name{};  ///< What the user called it.
    };

    explicit JobFolder(const QString& folder);

    Result<> load();
    Result<> read(const QJsonObject& json);
    Result<> save(const JobChange& change);
    Result<> setSites(const std::vector<JobSite>& sites);
    Result<> checkChange(const JobChange& change) const;
    Result<> takeFile(const QString& key, const QString& source);
    QString fileAt(const QString& key) const;
    Result<Paperwork> readCommonPaperwork() const;

    QString path_;
    QString id_;
    JobFields fields_;
    std::vector<JobSite> sites_;
    QHash<QString, size_t> rows_;
    QMap<QString, Copy> files_;                     ///< By "template", "points", "logo", "form" or "points-FSUID".
    std::shared_future<Result<Paperwork>> common_;  ///< The files, read when first needed and once for all sites.
    std::shared_future<std::shared_ptr<const PointListIndex>> commonPoints_;
};

}  // namespace fsuscope::commission
