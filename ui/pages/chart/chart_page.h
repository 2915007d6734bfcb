#pragma once

#include <QComboBox>
#include <QPushButton>
#include <map>

#include "ui/chart/chart_view.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The ticked points over time.
class ChartPage : public QWidget {
public:
    explicit ChartPage(Workspace& workspace);

private:
    struct Line {
        Trace trace{};
        size_t color = 0;
        int ticket = 0;  ///< Of the query that loads it. An earlier one's answer is stale.
        bool loaded = false;
        std::vector<Reading> early{};  ///< What came while its history was being read.
    };

    QLayout* makeTools();
    void followTicks();
    void load(const PointKey& key);
    void take(const SiteUpdate& update);
    void extend(Line& line, const std::vector<Reading>& readings) const;

    void redraw();
    void follow();
    void savePicture();

    Workspace& workspace_;
    SessionHandle& session_;
    ChartView* view_;
    QComboBox* range_;
    QPushButton* follow_ = nullptr;
    std::map<PointKey, Line> lines_;
    int lastTicket_ = 0;
    QTimer tick_;
};

}  // namespace fsuscope::ui
