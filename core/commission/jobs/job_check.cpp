#include "core/commission/jobs/job_check.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/commission/jobs/check_journal.h"
#include "core/roles/sc/profile.h"

namespace fsuscope::commission {
namespace {

/// A try that could not be saved leaves no session to put an earlier pass in doubt.
SiteStanding standingAfter(const SiteCheck& check, const JobFolder& job, const JobSite& site) {
    if (check.outcome == SiteCheck::Outcome::Cancelled) return {};
    SiteStanding standing = standingOf(job, site);
    if (standing.state == SiteState::Passed && !check.wasChecked() && check.outcome != SiteCheck::Outcome::NoAddress) {
        standing.state = SiteState::Incomplete;
        standing.text = Tr::tr("The last result: %1.").arg(siteStateLabel(standing.lastResult));
    }
    return standing;
}

}  // namespace

JobCheck::JobCheck(JobFolder job, JobCheckOptions options) : job_(std::move(job)), options_(std::move(options)) {}

JobCheck::~JobCheck() {
    stopping_ = true;
    lanes_.clear();
}

Result<std::vector<JobSite>> JobCheck::chosenSites(const JobFolder& job, const QStringList& unitIds) {
    for (const QString& id : unitIds) {
        if (const auto site = job.site(id); !site) return failure(site.error());
    }
    const QSet<QString> chosen(unitIds.begin(), unitIds.end());
    std::vector<JobSite> sites = job.sites();
    if (!chosen.isEmpty()) std::erase_if(sites, [&](const JobSite& site) { return !chosen.contains(site.unitId); });
    return sites;
}

bool JobCheck::needsPassword(const JobSite& site) {
    return !site.url.isEmpty() && std::ranges::any_of(site.profile().formats(), [](const auto& format) {
        return format.token != binterface::TokenForm::None;
    });
}

void JobCheck::begin() {
    auto journal = chosenSites(job_, options_.unitIds).and_then([this](std::vector<JobSite> sites) {
        sites_ = std::move(sites);
        return CheckJournal::open(job_, options_.unitIds, sites_, options_.each, options_.restart);
    });
    if (!journal) return finish(failure(journal.error()));
    journal_ = std::move(*journal);
    stopping_ = isCancelled();
    for (const JobSite& site : sites_)
        checks_.push_back({.unitId = site.unitId, .cause = Tr::tr("The run was cancelled.")});
    if (!journal_->checked().isEmpty()) emit resumed(journal_->began(), static_cast<int>(journal_->checked().size()));
    setProgress({0, static_cast<int>(sites_.size())});
    const auto most = static_cast<size_t>(std::clamp(options_.parallel, 1, JobCheckOptions::kMostParallel));
    while (lanes_.size() < std::min(most, sites_.size())) next(*lanes_.emplace_back(std::make_unique<Worker>("site")));
    if (running_ == 0) conclude();
}

/// Silent sites may take half of the lanes while others wait. One at a time keeps to the list's order.
bool JobCheck::mustMakeRoom() const {
    return anyUncalled_ && options_.parallel > 1 && 2 * silent_ > options_.parallel;
}

/// What it gives runs on another thread.
std::function<SiteCheck()> JobCheck::workFor(size_t index, bool firstCall) {
    using enum SiteCheck::Outcome;
    const JobSite& site = sites_[index];
    if (site.url.isEmpty())
        return [id = site.unitId] {
            return SiteCheck{id, NoAddress, {}, Tr::tr("The site list gives it no address.")};
        };
    if (const QString session = journal_->checked().value(site.unitId); !session.isEmpty())
        return [id = site.unitId, session] { return SiteCheck{id, CheckedBefore, session}; };
    const auto& own = options_.sitePasswords;
    const auto password = own.contains(site.unitId) ? std::optional(own.value(site.unitId)) : options_.password;
    return [this, site, password, firstCall, draft = journal_->draft(firstCall ? index : sites_.size() + index)] {
        int counted = 0;
        const auto count = [&](int now) { silent_ += now - std::exchange(counted, now); };
        const SiteCheck check = checkSite(job_, site, password, options_.each, draft, [&](bool silent) {
            count(silent ? 1 : 0);
            const bool stops = stopping_ || (silent && firstCall && mustMakeRoom());
            if (stops) count(0);
            return stops;
        });
        count(0);
        return check;
    };
}

void JobCheck::next(Worker& lane) {
    const bool firstCall = next_ < sites_.size();
    if (stopping_ || (!firstCall && putOff_.empty())) return;
    const size_t index = firstCall ? next_++ : putOff_.front();
    if (!firstCall) putOff_.pop_front();
    anyUncalled_ = next_ < sites_.size();
    ++running_;
    emit siteBegan(sites_[index].unitId);
    const auto work = [this, site = sites_[index], call = workFor(index, firstCall)] {
        const SiteCheck check = call();
        return std::pair(check, standingAfter(check, job_, site));
    };
    lane.run(this, work, [this, index, &lane](const std::pair<SiteCheck, SiteStanding>& done) {
        --running_;
        if (done.first.outcome == SiteCheck::Outcome::Cancelled)
            putOff_.push_back(index);
        else
            ended(index, done.first, done.second);
        next(lane);
        // Not from within a lane's answer, since that ends the lanes.
        if (running_ == 0) QMetaObject::invokeMethod(this, &JobCheck::conclude, Qt::QueuedConnection);
    });
}

void JobCheck::ended(size_t index, const SiteCheck& check, const SiteStanding& standing) {
    checks_[index] = check;
    if (check.outcome != SiteCheck::Outcome::CheckedBefore) journal_->add(check);
    setProgress({++ended_, static_cast<int>(sites_.size()), sites_[index].name});
    emit siteEnded(check, standing);
}

void JobCheck::conclude() {
    lanes_.clear();
    if (ended_ == std::ssize(sites_)) journal_->finish();
    journal_.reset();
    finish(std::move(checks_));
}

}  // namespace fsuscope::commission
