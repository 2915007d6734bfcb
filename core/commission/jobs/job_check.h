#pragma once

#include <atomic>
#include <deque>

#include "core/base/worker.h"
#include "core/commission/jobs/site_check.h"
#include "core/commission/jobs/site_standing.h"
#include "core/session/job.h"

namespace fsuscope::commission {

class CheckJournal;

struct JobCheckOptions {
    static constexpr int kUsualParallel = 48;
    static constexpr int kMostParallel = 256;

    QStringList unitIds{};  ///< With none, every site.
    int parallel = kUsualParallel;
    bool restart = false;  ///< Do not go on with an interrupted run.
    std::optional<QString> password{};
    QHash<QString, QString> sitePasswords{};  ///< By FSUID. They count before the job's.
    SiteCheckOptions each{};
};

/// In the list's order.
using SiteChecks = std::vector<SiteCheck>;

/// The read-only acceptance run on a job's sites, several at a time, each on a thread of its own. After a kill or a
/// cancel, the next one for the same sites goes on with those that are left. It fails only where it cannot begin.
/// Deleting it cancels it, and waits.
class JobCheck : public JobOf<Result<SiteChecks>> {
    Q_OBJECT

public:
    JobCheck(JobFolder job, JobCheckOptions options);
    ~JobCheck() override;

    /// The sites that these FSUIDs choose, in the list's order.
    static Result<std::vector<JobSite>> chosenSites(const JobFolder& job, const QStringList& unitIds);
    /// Whether it is called, in a dialect whose requests may be signed.
    static bool needsPassword(const JobSite& site);

signals:
    /// It goes on with a run that began then, and had checked this many sites.
    void resumed(fsuscope::Instant began, int checked);
    void siteBegan(const QString& unitId);
    /// Once for each chosen site, unless a cancel comes before its end.
    void siteEnded(const fsuscope::commission::SiteCheck& check, const fsuscope::commission::SiteStanding& standing);

private:
    void begin() override;
    void interrupt() override { stopping_ = true; }
    void next(Worker& lane);
    std::function<SiteCheck()> workFor(size_t index, bool firstCall);
    bool mustMakeRoom() const;
    void ended(size_t index, const SiteCheck& check, const SiteStanding& standing);
    void conclude();

    JobFolder job_;
    JobCheckOptions options_;
    std::vector<JobSite> sites_;
    SiteChecks checks_;
    size_t next_ = 0;
    std::deque<size_t> putOff_;  ///< Silent sites that made room, to be called once the others have been.
    std::atomic<bool> anyUncalled_ = false;
    std::atomic<int> silent_ = 0;  ///< The lanes that wait for a silent site.
    int running_ = 0;
    int ended_ = 0;
    std::atomic<bool> stopping_ = false;
    std::unique_ptr<CheckJournal> journal_;
    std::vector<std::unique_ptr<Worker>> lanes_;
};

}  // namespace fsuscope::commission
