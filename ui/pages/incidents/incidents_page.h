#pragma once

#include <QStackedWidget>

#include "ui/common/table_panel.h"
#include "ui/pages/incidents/incident_pane.h"
#include "ui/pages/incidents/incident_tables.h"
#include "ui/pages/incidents/timeline.h"

namespace fsuscope::ui {

/// The units with their lanes, the incidents, and the story of the one that is chosen.
class IncidentsPage : public QStackedWidget {
public:
    IncidentsPage(SessionHandle& session, SessionAnalysis& analysis, Notices& notices, Navigator& navigator);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeUnitsPart();
    QWidget* makeColumnTabs();
    void addListTools();
    void connectChoices();

    void takeAnalysis();
    void followUnitOnShow();
    void pickUnit(const QString& id);
    void pickIncident(int row);
    void widen();
    /// Makes the tables and the pane show unit_, incident_ and the timeline's stretch.
    void showChoice();
    bool isListed(const incidents::Incident& incident) const;

    SessionHandle& session_;
    SessionAnalysis& analysis_;
    Navigator& navigator_;
    IncidentIndex index_;
    IncidentActions* actions_;
    UnitTable* unitModel_;
    IncidentTable* incidentModel_;
    TablePanel* units_;
    TablePanel* list_;
    Timeline* timeline_;
    IncidentPane* pane_;
    QLabel* stretchLabel_ = nullptr;
    QPushButton* stretchTraffic_ = nullptr;
    QPushButton* zoom_ = nullptr;
    QPushButton* showAll_ = nullptr;

    QString unit_;      ///< The list holds only its incidents.
    QString incident_;  ///< Its key, which stays the same as rows come and go.
    bool begun_ = false;
    bool arranging_ = false;  ///< Selections change because we change them.
};

}  // namespace fsuscope::ui
