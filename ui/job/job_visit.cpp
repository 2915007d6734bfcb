#include "ui/job/job_visit.h"

#include <algorithm>

#include "core/base/text.h"
#include "ui/job/open_job.h"
#include "ui/job/password_dialog.h"
#include "ui/session/commissioning.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

Draft draftForSite(const PageContext& tab, const JobSite& site) {
    Profile profile = site.profile();
    // How this computer listens is the same at every site, as is the real SC.
    const Profile& last = tab.profiles.draft().profile;
    std::tie(profile.scUrl, profile.scCallPort) = std::tie(last.scUrl, last.scCallPort);
    if (profile.listens() && last.listens())
        std::tie(profile.mode, profile.port, profile.bind) = std::tie(last.mode, last.port, last.bind);
    return {.profile = profile, .password = tab.job.passwords().of(site.unitId).value_or(QString())};
}

void briefOnLogin(const PageContext& tab, const JobFolder& job, const QString& unitId) {
    const JobSite* site = job.find(unitId);
    if (!site) {
        return tab.notices.post(
            {"job-site", Severity::Warning,
             Text::tr("%1 is not in the list of %2. This session counts for the job once you add the site.")
                 .arg(singleLine(unitId), job.name())});
    }
    if (!site->filesUrl.isEmpty()) tab.session.setFileSettings(site->profile().files);
    tab.services.reader->run(
        &tab.view,
        [job, listed = *site, kept = tab.commissioning.paperwork()] { return readVisitBrief(job, listed, kept); },
        [&tab, name = site->name, jobName = job.name()](const Result<VisitBrief>& brief) {
            if (!brief) return tab.notices.fail(brief.error());
            giveVisitBrief(tab, *brief);
            tab.notices.post({"job-site", Severity::Info, Text::tr("This is %1, a site of %2.").arg(name, jobName)});
        });
}

/// We listened with what is usual in the job, and this site may have an account of its own.
void offerSitesOwnAccount(const PageContext& tab, const QString& unitId) {
    if (!tab.job.isOpen() || !tab.job.folder().find(unitId)) return;
    tab.job.passwords().fetch(unitId, &tab.view, [&tab, site = *tab.job.folder().find(unitId)] {
        const JobPasswords& known = tab.job.passwords();
        const QString& user = tab.session.profile().user;
        const bool otherUser = !user.isEmpty() && !site.user.isEmpty() && site.user != user;
        if (!otherUser && known.of(site.unitId) == known.of({})) return;
        tab.notices.post({"job-site", Severity::Info,
                          Text::tr("That is %1, which has an account of its own in the job.").arg(site.name),
                          Text::tr("Use that account"), [&tab, id = site.unitId] {
                              // It has not been let in, so there is nothing to hand back.
                              const bool nobodyIn = !tab.session.status().loggedIn;
                              listenForUnit(tab, tab.session.profile(), id,
                                            nobodyIn ? SessionOpener::Ask::Never : SessionOpener::Ask::First);
                          }});
    });
}

void keepWorkingPassword(OpenJob& job, const QString& unitId, const QString& password, bool inKeychain) {
    job.passwords().fetch(unitId, &job, [=, &job] {
        const JobPasswords& known = job.passwords();
        if (known.of(unitId) != password || inKeychain)
            job.setPassword(unitId, password, inKeychain || known.isInKeychain(unitId) || known.isInKeychain({}));
    });
}

}  // namespace

Result<VisitBrief> readVisitBrief(const JobFolder& job, const JobSite& site, const Paperwork& kept) {
    auto start = startOfVisit(job, site);
    if (!start) return failure(start.error());
    const auto paperwork = job.paperworkFor(site, kept);
    if (!paperwork) return failure(paperwork.error());
    start->paperwork = *paperwork;
    return walkTestOf(standingOf(job, site)).map([&](WalkTest walk) { return VisitBrief{*start, std::move(walk)}; });
}

void giveVisitBrief(const PageContext& tab, const VisitBrief& brief) {
    tab.commissioning.editPaperwork([&](Paperwork& work) { work = brief.start.paperwork; });
    tab.commissioning.defects().carry(brief.start.defects);
    if (!brief.walk.items().empty()) tab.commissioning.goOnFrom(brief.walk);
}

void listenForUnit(const PageContext& tab, Profile listening, const QString& unitId, SessionOpener::Ask ask) {
    listening.name.clear();
    listening.url.clear();
    listening.devices.clear();
    listening.unitId = unitId;
    if (tab.session.isLive()) listening.port = tab.session.status().port;
    const JobSite* site = tab.job.isOpen() ? tab.job.folder().find(unitId) : nullptr;
    if (site) listening.dialect = site->dialect;
    if (site && !site->user.isEmpty()) listening.user = site->user;
    const auto start = [&tab, listening, ask](const QString& password) {
        // This session ends first, since it holds the port.
        tab.opener.leave(ask, [&tab, listening, password] {
            tab.profiles.draft().profile = listening;
            if (!password.isEmpty()) tab.profiles.draft().password = password;
            emit tab.profiles.changed();
            tab.opener.connectDraft();
        });
    };
    if (!site) return start({});
    tab.job.passwords().fetch(unitId, &tab.view,
                              [&tab, start, unitId] { start(tab.job.passwords().of(unitId).value_or(QString())); });
}

Profile withOwnFileService(Profile profile, const JobFolder& job) {
    const auto isInProfile = [&](const JobSite& site) {
        if (site.filesUrl.isEmpty()) return false;
        const FileSettings listed = site.profile().files;
        return listed.host == profile.files.host && listed.port == profile.files.port;
    };
    const JobSite* own = job.find(profile.unitId);
    if (own && isInProfile(*own)) return profile;
    if (profile.files == FileSettings() || std::ranges::any_of(job.sites(), isInProfile))
        profile.files = own ? own->profile().files : FileSettings();
    return profile;
}

void matchUnitToSite(const PageContext& tab, const JobFolder& job) {
    QObject::connect(&tab.session, &SessionHandle::loginJudged, &tab.view, [&tab](bool accepted) {
        const ScStatus& status = tab.session.status();
        if (!accepted && status.unitId.isEmpty()) offerSitesOwnAccount(tab, status.caller);
    });
    QObject::connect(&tab.session, &SessionHandle::statusChanged, &tab.view, [&tab, job, matched = false]() mutable {
        const QString& id = tab.session.status().unitId;
        if (id.isEmpty() || std::exchange(matched, true)) return;
        // The list may have been mended while we waited.
        briefOnLogin(tab, tab.job.isOpen() && tab.job.folder().path() == job.path() ? tab.job.folder() : job, id);
    });
}

void followVisit(const PageContext& tab, const JobFolder& job) {
    const auto follow = [&tab, path = job.path(), taken = false]() mutable {
        if (!tab.job.isOpen() || tab.job.folder().path() != path) return;
        const ScStatus& status = tab.session.status();
        if (!tab.session.isRecording()) return tab.job.refreshSite(tab.session.site().unit().id);
        const QString password = tab.session.tokenKey().password.value_or(QString());
        if (status.formatWorks && !password.isEmpty() && tab.job.folder().find(status.unitId) &&
            !std::exchange(taken, true))
            keepWorkingPassword(tab.job, status.unitId, password, tab.session.profile().savePassword);
    };
    QObject::connect(&tab.session, &SessionHandle::statusChanged, &tab.view, follow);
}

void visitSite(const PageContext& tab, const JobSite& site) {
    if (site.url.isEmpty()) return prepareVisit(tab, site);
    tab.job.passwords().fetch(site.unitId, &tab.view, [&tab, site] {
        const auto go = [&tab, site] { tab.opener.connectTo(draftForSite(tab, site)); };
        const bool ready = tab.job.passwords().of(site.unitId) || !JobCheck::needsPassword(site);
        ready ? go() : askForJobPassword(&tab.view, tab.job, site, true, go);
    });
}

void prepareVisit(const PageContext& tab, const JobSite& site) {
    const Text advice =
        site.unitId.isEmpty()
            ? Text::tr("Press Connect, and point the unit at this computer. Its FSUID will tell which site it is.")
        : site.url.isEmpty() ? Text::tr(
                                   "The list has no address for %1. Relay to its real SC or be its SC, or choose Watch "
                                   "and type the address.")
                                   .arg(site.name)
                             : Text();
    tab.job.passwords().fetch(site.unitId, &tab.view,
                              [&tab, site, advice] { tab.opener.offerDraft(draftForSite(tab, site), advice); });
}

}  // namespace fsuscope::ui
