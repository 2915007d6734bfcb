#pragma once

#include <QFile>
#include <QLockFile>

#include "core/commission/jobs/site_check.h"

namespace fsuscope::commission {

/// How far a check of a job's sites has come, in the job's folder, so that the next can go on after a kill.
/// Each choice of sites has its own, and only one process has it at a time.
class CheckJournal {
public:
    /// Older results say too little of the sites as they are now.
    static constexpr qint64 kResumableMs = 24 * 3600 * 1000LL;

    /// `unitIds` is the choice as the user made it, and `sites` what that comes to.
    static Result<std::unique_ptr<CheckJournal>> open(const JobFolder& job, const QStringList& unitIds,
                                                      const std::vector<JobSite>& sites,
                                                      const SiteCheckOptions& options, bool restart);
    ~CheckJournal();

    Instant began() const { return began_; }
    /// The sessions of the sites that the interrupted run checked, by FSUID. Those that gave no answer are tried again.
    const QHash<QString, QString>& checked() const { return checked_; }
    /// Where to record the site with this number until its session is whole.
    QString draft(size_t number) const;

    void add(const SiteCheck& check);
    /// The run has come to its end, so the next begins anew.
    void finish() { file_.remove(); }

private:
    CheckJournal(const QString& stem, std::unique_ptr<QLockFile> lock);

    void recall(const JobFolder& job);
    void removeDrafts() const;
    Result<> start();
    bool append(const QJsonObject& line);

    QString stem_;
    std::unique_ptr<QLockFile> lock_;
    QFile file_;
    Instant began_ = 0;
    QHash<QString, QString> terms_;  ///< A digest of what each site is checked with, by FSUID.
    QHash<QString, QString> checked_;
};

}  // namespace fsuscope::commission
