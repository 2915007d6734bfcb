#include "ui/job/open_job.h"

#include <QDeadlineTimer>
#include <QDir>
#include <algorithm>

#include "ui/common/appearance.h"
#include "ui/session/recent_sessions.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

constexpr char kOpenJobSetting[] = "job";

SiteRow rowFrom(const SiteStanding& standing) {
    SiteRow row{standing.site, standing.state, standing.lastVisit, {}, standing.text, standing.session};
    const ZoneScope sites(standing.zone());
    if (row.lastVisit != 0) row.lastVisitText = formatInstant(row.lastVisit).chopped(3);
    for (const Defect& defect : openDefects(standing.defects)) row.openDefects << defect.title();
    return row;
}

/// The first of the sites, as many as take a moment: the list fills as they come, and closing never waits for all.
std::vector<SiteRow> readSomeRows(const JobFolder& job, const QStringList& unitIds) {
    const QDeadlineTimer moment(150);
    std::vector<SiteRow> rows;
    for (const QString& id : unitIds) {
        rows.push_back(rowFrom(standingOf(job, *job.find(id))));
        if (moment.hasExpired()) break;
    }
    return rows;
}

}  // namespace

OpenJob::OpenJob(const Services& services) : services_(services) {
    // The rows hold sentences.
    onAppearanceChange(this, &OpenJob::refresh);
}

OpenJob::~OpenJob() {
    delete check_;
}

void OpenJob::restore() {
    const QString kept = services_.settings.value(kOpenJobSetting).toString();
    if (kept.isEmpty()) return;
    const auto opened = JobFolder::open(fromKeptPath(services_, kept));
    if (opened) return use(*opened);
    emit noticed({"job", Severity::Warning, Text::tr("The last job could not be opened. %1").arg(opened.error()),
                  Text::tr("Close the job"), [this] { close(); }});
}

void OpenJob::use(const JobFolder& folder) {
    const bool other = !folder_ || folder_->path() != folder.path() || folder_->id() != folder.id();
    if (other) {
        dropCheck();
        rows_.clear();
        rowOf_.clear();
        passwords_ = std::make_unique<JobPasswords>(services_, folder.id());
        services_.settings.setValue(kOpenJobSetting, toKeptPath(services_, folder.path()));
    }
    show(folder);
    if (other) emit switched();
}

void OpenJob::show(const JobFolder& folder) {
    ++revision_;
    std::vector<SiteRow> rows;
    QHash<QString, size_t> rowOf;
    unread_.clear();
    for (const JobSite& site : folder.sites()) {
        rowOf[site.unitId] = rows.size();
        rows.push_back(rowOf_.contains(site.unitId) ? rows_[rowOf_[site.unitId]] : SiteRow());
        rows.back().site = site;
        unread_.push_back(site.unitId);
    }
    folder_ = folder;
    rows_ = std::move(rows);
    rowOf_ = std::move(rowOf);
    emit changed();
    readMore();
}

void OpenJob::close() {
    ++revision_;
    dropCheck();
    services_.settings.remove(kOpenJobSetting);
    folder_.reset();
    passwords_.reset();
    rows_.clear();
    rowOf_.clear();
    unread_.clear();
    emit changed();
    emit switched();
}

void OpenJob::refresh() {
    if (!folder_) return;
    services_.reader->run(
        this, [path = folder_->path()] { return JobFolder::open(path); },
        [this, asked = revision_](const Result<JobFolder>& opened) {
            if (asked != revision_) return;
            opened ? use(*opened) : emit noticed({"job", Severity::Error, opened.error()});
        });
}

void OpenJob::refreshSite(const QString& unitId) {
    if (!rowOf_.contains(unitId)) return;
    unread_.push_front(unitId);
    readMore();
}

void OpenJob::readMore() {
    constexpr size_t kMostAtOnce = 200;
    if (reading_ || unread_.empty()) return;
    reading_ = true;
    QStringList next;
    for (; !unread_.empty() && std::cmp_less(next.size(), kMostAtOnce); unread_.pop_front()) next << unread_.front();
    services_.reader->run(
        this, [job = *folder_, next] { return readSomeRows(job, next); },
        [this, next, asked = revision_](const std::vector<SiteRow>& read) {
            reading_ = false;
            if (asked == revision_) {
                for (const SiteRow& row : read) rows_[rowOf_[row.site.unitId]] = row;
                unread_.insert(unread_.begin(), next.begin() + std::ssize(read), next.end());
                emit progressed();
            }
            readMore();
        });
}

void OpenJob::setPassword(const QString& unitId, const QString& password, bool inKeychain) {
    passwords_->set(unitId, password, inKeychain, [this] {
        emit noticed({"job", Severity::Warning,
                      Text::tr("This computer has no keychain, so the password holds only until the job is closed.")});
    });
}

void OpenJob::check(JobCheckOptions options) {
    if (check_ || !folder_) return;
    for (const JobSite& site : folder_->sites()) {
        if (const QString password = passwords_->of(site.unitId).value_or(QString()); !password.isEmpty())
            options.sitePasswords[site.unitId] = password;
    }
    options.each.dataFolder = services_.dataFolder;
    const ZoneScope notTheTabs(Zone::ofComputer());
    check_ = new JobCheck(*folder_, std::move(options));
    check_->setParent(this);
    connect(check_, &Job::progressed, this, &OpenJob::progressed);
    connect(check_, &JobCheck::siteEnded, this, &OpenJob::siteChecked);
    connect(check_, &JobCheck::siteBegan, this, [this](const QString& unitId) {
        checking_ << unitId;
        emit progressed();
    });
    connect(check_, &JobCheck::resumed, this, [this](Instant began, int checked) {
        const ZoneScope ours(Zone::ofComputer());
        emit noticed({"job", Severity::Info,
                      Text::tr("Going on with the checks of %1. Sites that were checked then: %2.")
                          .arg(formatInstant(began), QString::number(checked))});
    });
    check_->whenFinished(this, std::bind_front(&OpenJob::checkEnded, this));
    check_->start();
    emit progressed();
}

void OpenJob::siteChecked(const SiteCheck& check, const SiteStanding& standing) {
    checking_.remove(check.unitId);
    notChecked_[check.unitId] = check.wasChecked() ? QString() : check.cause;
    if (!rowOf_.contains(check.unitId)) return;
    SiteRow& row = rows_[rowOf_[check.unitId]];
    const JobSite listed = row.site;  // It may have been changed since the checks began.
    (row = rowFrom(standing)).site = listed;
    // What is being read now may be from before the check.
    if (reading_) refreshSite(check.unitId);
    emit progressed();
}

void OpenJob::checkEnded(const Result<SiteChecks>& checks) {
    JobCheck* ended = std::exchange(check_, nullptr);
    ended->deleteLater();
    checking_.clear();
    emit progressed();
    if (!checks) return emit noticed({"job", Severity::Error, checks.error()});
    const qsizetype checked = std::ranges::count_if(*checks, &SiteCheck::wasChecked);
    const Text counts =
        Text::tr("Sites checked: %1 of %2.").arg(QString::number(checked), QString::number(checks->size()));
    if (checked == std::ssize(*checks)) return emit noticed({"job", Severity::Info, counts});
    emit noticed({"job", Severity::Warning,
                  counts + ' ' +
                      (ended->isCancelled() ? Text::tr("Check them again to go on with the rest.")
                                            : Text::tr("The list says why the others were not."))});
}

void OpenJob::cancelCheck() {
    if (check_) check_->cancel();
}

void OpenJob::dropCheck() {
    checking_.clear();
    notChecked_.clear();
    JobCheck* dropped = std::exchange(check_, nullptr);
    if (!dropped) return;
    // Deleting it now would wait for the sites that are being called.
    dropped->disconnect(this);
    connect(dropped, &Job::finished, dropped, &QObject::deleteLater);
    dropped->cancel();
}

std::optional<JobProgress> OpenJob::checkProgress() const {
    return check_ ? std::optional(check_->progress()) : std::nullopt;
}

}  // namespace fsuscope::ui
