#include "core/commission/jobs/site_check.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <array>

#include "core/base/findings/logins.h"
#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/commission/acceptance.h"
#include "core/commission/jobs/visit_start.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {
namespace {

constexpr int kCancelPollMs = 200;
constexpr int kPatiencesInTimeout = 5;

AcceptanceOptions readOnlyRun(const Profile& profile, const JobSite& site, const SiteCheckOptions& options) {
    FileSettings files = profile.files;
    files.oldAlgorithms = options.oldAlgorithms;
    if (site.filesUrl.isEmpty()) files.port = options.filesPort;
    return {.files = files,
            .filesPassword = files.user.isEmpty() ? std::nullopt : options.filesPassword,
            .trustsNewHostKey = options.trustsNewHostKeys,
            .callsFiles = options.usualFileService || !site.filesUrl.isEmpty(),
            .needsIdentity = true};
}

/// One acceptance run, in a session whose lock is never opened.
class SiteCall : public QObject {
public:
    SiteCall(Session& session, const AcceptanceOptions& options)
        : unitId_(scOf(session).profile().unitId),
          run_(&session.start(std::make_unique<Acceptance>(session, options))) {
        connect(&scOf(session).client(), &UnitClient::named, this, &SiteCall::heard);
        connect(&scOf(session).client(), &UnitClient::answered, this, [this] { spoke_ = true; });
        connect(&session.recorder(), &Recorder::found, this, [this](const Finding& finding) {
            if (trouble_.isEmpty() && finding.severity() == Severity::Error) trouble_ = finding.text();
        });
        run_->whenFinished(this, [this](bool answered) {
            answered_ = answered;
            loop_.quit();
        });
    }

    SiteCheck wait(const SiteCheckOptions& options, const StopsSite& stops) {
        using enum SiteCheck::Outcome;
        const QDeadlineTimer limit(options.limitMs);
        const QDeadlineTimer patience(options.timeoutMs / kPatiencesInTimeout);
        bool stopped = false;
        QTimer watch;
        connect(&watch, &QTimer::timeout, this, [&] {
            stopped = stopped || stops(!spoke_ && patience.hasExpired());
            if (stopped || limit.hasExpired()) loop_.quit();
        });
        watch.start(kCancelPollMs);
        loop_.exec();
        const std::optional<bool> answered = answered_;
        if (!answered && run_) run_->cancel();
        // The loop also ends when its thread is told to.
        if (!answered && (stopped || stops(false))) return {unitId_, Cancelled};
        if (!stranger_.isEmpty() && !named_)
            return {unitId_, OtherUnit, {}, makeFinding(finding::kReplyOtherUnit, {stranger_, unitId_}).text()};
        if (!answered) {
            return {unitId_,
                    TooSlow,
                    {},
                    Tr::tr("Its checks had not ended after %1, so they were stopped.")
                        .arg(formatDuration(options.limitMs / 1000))};
        }
        if (*answered) return {unitId_, Checked};
        return {unitId_, NoAnswer, {}, trouble_.isEmpty() ? Tr::tr("The unit never answered.") : trouble_};
    }

private:
    void heard(const UnitRequest& request, const QString& unitId) {
        spoke_ = true;
        named_ = named_ || unitId == unitId_;
        if (named_) return;
        stranger_ = unitId;
        // Another's unit is asked no more. A probe goes on, since a reply in the wrong dialect may be misread.
        if (!request.trying && run_) run_->cancel();
    }

    QString unitId_;
    QPointer<Acceptance> run_;
    QEventLoop loop_;
    std::optional<bool> answered_;  ///< Nothing until the run has ended.
    bool named_ = false;            ///< A reply has carried the site's own FSUID.
    bool spoke_ = false;
    QString stranger_;
    QString trouble_;
};

Result<SiteCheck> recordRun(const ScOptions& sc, const JobSite& site, const SiteCheckOptions& options,
                            const StopsSite& stops) {
    return ScRole::openSession(sc).and_then([&](const std::unique_ptr<Session>& session) {
        SiteCheck check = SiteCall(*session, readOnlyRun(sc.profile, site, options)).wait(options, stops);
        if (check.outcome == SiteCheck::Outcome::TooSlow)
            session->recorder().record({.attachments = {{kOverdueKind, "limit", {{"ms", options.limitMs}}}}});
        return session->close().map([&] { return std::move(check); });
    });
}

}  // namespace

QString SiteCheck::outcomeName() const {
    constexpr std::array kNames{"checked",    "checked-before", "no-address",   "no-answer",
                                "other-unit", "too-slow",       "not-recorded", "cancelled"};
    return kNames.at(static_cast<size_t>(outcome));
}

SiteCheck checkSite(const JobFolder& job, const JobSite& site, const std::optional<QString>& password,
                    const SiteCheckOptions& options, const QString& draft, const StopsSite& stops) {
    ScOptions sc{.profile = site.profile(),
                 .password = password,
                 .session = {.file = draft, .dataFolder = options.dataFolder, .timeoutMs = options.timeoutMs},
                 .poll = false};
    sc.profile.mode = Mode::Watch;
    sc.profile.zone = options.zone;
    sc.profile.oldTls = options.oldAlgorithms;
    const auto keep = [&](SiteCheck check) -> Result<SiteCheck> {
        if (check.outcome == SiteCheck::Outcome::Cancelled) return check;
        return job.newSession(site.unitId).and_then([&](const QString& path) {
            check.session = path;
            return platform::replaceFile(draft, path).map_error(std::bind_front(cannotWrite, path)).map([&] {
                return check;
            });
        });
    };
    const auto checked = startOfVisit(job, site)
                             .and_then([&](const VisitStart& start) {
                                 sc.session.attachments = start.attachments;
                                 return recordRun(sc, site, options, stops);
                             })
                             .and_then(keep);
    return checked ? *checked : SiteCheck{site.unitId, SiteCheck::Outcome::NotRecorded, {}, checked.error()};
}

}  // namespace fsuscope::commission
