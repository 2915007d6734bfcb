#pragma once

#include "ui/common/table_panel.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/lines/commands_tab.h"
#include "ui/session/navigator.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {

/// The line monitors that have been heard: their values, photos and curves, and the commands for them.
class LinesPage : public QWidget {
public:
    LinesPage(SessionHandle& session, Navigator& navigator, SessionOpener& opener, const InstrumentLinks& links,
              CommandsTab* commands);

protected:
    void showEvent(QShowEvent*) override;

private:
    QWidget* makeLinkBar();
    TableCell deviceCell(size_t row, int column) const;
    TableCell valueCell(size_t row, int column) const;
    void take(const std::vector<LineDevice>& heard);
    void followChoice();

    SessionHandle& session_;
    SessionOpener& opener_;
    InstrumentLinks links_;
    std::vector<LineDevice> devices_;
    std::vector<size_t> points_;  ///< Of the chosen device, among the site's.
    ComputedModel* deviceModel_;
    ComputedModel* valueModel_;
    TablePanel* deviceTable_;
    CommandsTab* commands_;
};

}  // namespace fsuscope::ui
