#pragma once

#include <QWidget>

#include "ui/pages/acceptance/site_judge.h"
#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"

class QLabel;
class QPushButton;

namespace fsuscope::ui {

/// The visit's steps as a row of buttons, each of which leads to where that step is done.
class VisitStrip : public QWidget {
    Q_OBJECT

public:
    VisitStrip(SessionHandle& session, Commissioning& work, SiteJudge& judge, Navigator& navigator,
               SessionOpener& opener);

signals:
    /// The step is done on a tab of the Acceptance page.
    void tabWanted(fsuscope::commission::VisitStep::Kind step);

private:
    void present(const commission::VisitSteps& steps);
    void goTo(commission::VisitStep::Kind step);
    void handBack();

    SessionHandle& session_;
    Commissioning& work_;
    Navigator& navigator_;
    SessionOpener& opener_;
    commission::VisitSteps steps_;
    std::vector<QPushButton*> buttons_;
    QLabel* next_;
};

}  // namespace fsuscope::ui
