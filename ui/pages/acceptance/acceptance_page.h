#pragma once

#include <QWidget>

#include "ui/review/review_dialog.h"
#include "ui/session/commissioning.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/profiles.h"
#include "ui/session/services.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

class OpenJob;
class SiteJudge;
class TemplateUse;
class VisitStrip;

/// The steps of the visit, above the checks, the walk test, comparison, the report and the defects.
class AcceptancePage : public QWidget {
public:
    AcceptancePage(Navigator& navigator, VisitStrip* steps, QWidget* checks, QWidget* walk, QWidget* compare,
                   QWidget* report, QWidget* defects, QWidget* design);
};

QWidget* makeChecksTab(SessionHandle& session, Commissioning& work, SiteJudge& judge, const TemplateUse& thresholds,
                       WriteReview& review, Profiles& profiles, Notices& notices, Navigator& navigator);
QWidget* makeWalkTab(SessionHandle& session, Commissioning& work, Notices& notices, Navigator& navigator);
QWidget* makeDefectsTab(Commissioning& work);
QWidget* makeCompareTab(SessionHandle& session, const Services& services, Notices& notices, WriteReview& review);
QWidget* makeReportTab(SessionHandle& session, Commissioning& work, const OpenJob& job, const Services& services,
                       Notices& notices);

}  // namespace fsuscope::ui
