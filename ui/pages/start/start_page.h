#pragma once

#include <QListWidget>

#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// The ways to begin, above the lists of what has been used before.
class StartPage : public QWidget {
public:
    StartPage(SessionOpener& opener, Navigator& navigator, QWidget* recentSessions, QWidget* savedProfiles);

private:
    QLayout* makeMainChoices();
    QLayout* makeOtherChoices();

    SessionOpener& opener_;
    Navigator& navigator_;
};

}  // namespace fsuscope::ui
