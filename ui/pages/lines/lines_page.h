#pragma once

#include "ui/common/table_panel.h"
#include "ui/pages/lines/commands_tab.h"

namespace fsuscope::ui {

/// The line monitors that have been heard: their values, photos and curves, and the commands for them.
class LinesPage : public QWidget {
public:
    explicit LinesPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent*) override;

private:
    QWidget* makeLinkBar();
    TableCell deviceCell(size_t row, int column) const;
    TableCell valueCell(size_t row, int column) const;
    void take(const std::vector<LineDevice>& heard);
    void followChoice();

    Workspace& workspace_;
    SessionHandle& session_;
    std::vector<LineDevice> devices_;
    std::vector<size_t> points_;  ///< Of the chosen device, among the site's.
    ComputedModel* deviceModel_;
    ComputedModel* valueModel_;
    TablePanel* deviceTable_;
    CommandsTab* commands_;
};

}  // namespace fsuscope::ui
