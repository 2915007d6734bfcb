#pragma once

#include "core/commission/jobs/visit_start.h"
#include "ui/session/session_opener.h"

/// What a job gives to a session that is recorded into it.
namespace fsuscope::ui {

class OpenJob;

struct VisitBrief {
    commission::VisitStart start{};
    commission::WalkTest walk{};  ///< The site's so far, whoever made it.
};

/// `kept` is the paperwork that the session has so far. It reads the site's sessions, so it is slow.
Result<VisitBrief> readVisitBrief(const commission::JobFolder& job, const commission::JobSite& site,
                                  const commission::Paperwork& kept);
void giveVisitBrief(const PageContext& tab, const VisitBrief& brief);

/// For a session that began before its unit was known: gives it the brief of the site whose FSUID logs in.
void matchUnitToSite(const PageContext& tab, const commission::JobFolder& job);
/// For a unit that has called this tab: the tab's way of listening, with the FSUID and whatever the open job knows of
/// it.
void listenForUnit(const PageContext& tab, Profile listening, const QString& unitId, SessionOpener::Ask ask);
/// The profile, but never with the file service of another site, which a draft keeps from the last visit unseen.
Profile withOwnFileService(Profile profile, const commission::JobFolder& job);
/// Keeps the password once the unit has taken it, and has the site's row read again when the visit ends.
void followVisit(const PageContext& tab, const commission::JobFolder& job);

/// Connects with all that the job knows of the site, and asks only for a password that it lacks. For a site with no
/// address it does as prepareVisit().
void visitSite(const PageContext& tab, const commission::JobSite& site);
/// Fills in the Connect page instead. A site with no FSUID stands for whichever logs in.
void prepareVisit(const PageContext& tab, const commission::JobSite& site);

}  // namespace fsuscope::ui
