#pragma once

#include <QSet>
#include <deque>

#include "core/commission/jobs/job_check.h"
#include "core/commission/jobs/site_standing.h"
#include "ui/common/banner_bar.h"
#include "ui/job/job_passwords.h"

namespace fsuscope::ui {

/// What the list of sites shows of one.
struct SiteRow {
    commission::JobSite site{};
    std::optional<commission::SiteState> state{};  ///< Nothing until its sessions have been read.
    Instant lastVisit = 0;
    QStringList openDefects{};  ///< Their titles.
    QString text{};             ///< Why it has that state.
    QString session{};          ///< The one that its report is made from.
    QString lastVisitText{};    ///< To the minute, in the site's own zone.
};

/// The job that the window has open, if any. All tabs share it, and it is open again after a restart.
class OpenJob : public QObject {
    Q_OBJECT

public:
    explicit OpenJob(const Services& services);
    ~OpenJob() override;

    bool isOpen() const { return folder_.has_value(); }
    /// These two are for a job that is open.
    const commission::JobFolder& folder() const { return *folder_; }
    JobPasswords& passwords() const { return *passwords_; }
    const std::vector<SiteRow>& rows() const { return rows_; }

    /// Opens the one that was open when the window last closed.
    void restore();
    /// Takes this job, or this newer state of the one that is open.
    void use(const commission::JobFolder& folder);
    void close();
    /// Reads the folder again, in the background: a tab or another program may have added to it.
    void refresh();
    void refreshSite(const QString& unitId);
    /// For the password that the user gave. A keychain that cannot keep it is reported.
    void setPassword(const QString& unitId, const QString& password, bool inKeychain);

    /// The read-only checks. They go on whichever tab is in front.
    void check(commission::JobCheckOptions options);
    void cancelCheck();
    /// Nothing unless they are under way.
    std::optional<JobProgress> checkProgress() const;
    bool isChecking(const QString& unitId) const { return checking_.contains(unitId); }
    /// Why the last checks left the site out, or empty.
    QString whyNotChecked(const QString& unitId) const { return notChecked_.value(unitId); }

signals:
    /// Another job is open, or none.
    void switched();
    /// Its fields, or which sites it has.
    void changed();
    /// What is known of its sites, or how far the checks are.
    void progressed();
    void noticed(const fsuscope::ui::Notice& notice);

private:
    void show(const commission::JobFolder& folder);
    void readMore();
    void siteChecked(const commission::SiteCheck& check, const commission::SiteStanding& standing);
    void checkEnded(const Result<commission::SiteChecks>& checks);
    void dropCheck();

    const Services& services_;
    std::optional<commission::JobFolder> folder_;
    std::unique_ptr<JobPasswords> passwords_;
    std::vector<SiteRow> rows_;
    QHash<QString, size_t> rowOf_;
    std::deque<QString> unread_;  ///< FSUIDs.
    bool reading_ = false;
    int revision_ = 0;  ///< What was read for an earlier one is dropped.

    commission::JobCheck* check_ = nullptr;
    QSet<QString> checking_;
    QHash<QString, QString> notChecked_;
};

}  // namespace fsuscope::ui
