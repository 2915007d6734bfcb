#pragma once

#include <QListWidget>

#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

class OpenJob;

/// The ways to begin, above the lists of what has been used before.
class StartChoices : public QWidget {
public:
    struct JobChoices {
        std::function<void()> create;
        std::function<void()> open;
    };

    StartChoices(SessionOpener& opener, Navigator& navigator, const JobChoices& jobs, QWidget* recentSessions,
                 QWidget* savedProfiles);

private:
    QLayout* makeMainChoices(const JobChoices& jobs);
    QLayout* makeOtherChoices();

    SessionOpener& opener_;
    Navigator& navigator_;
};

/// The choices alone, or while a job is open, its panel with the choices behind it.
QWidget* makeStartPage(const OpenJob& job, StartChoices* choices, const std::function<QWidget*()>& makePanel);

}  // namespace fsuscope::ui
