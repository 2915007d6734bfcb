#include "ui/pages/incidents/incidents_page.h"

#include <QScopedValueRollback>
#include <QShowEvent>
#include <QTabBar>

#include "ui/common/containers.h"
#include "ui/pages/incidents/analysis_bar.h"
#include "ui/pages/incidents/incident_words.h"

namespace fsuscope::ui {
namespace {

int chosenRowOf(const TablePanel& table) {
    const std::vector<int> rows = table.selectedRows();
    if (rows.empty()) return -1;
    const int current = table.modelRow(table.view()->currentIndex());
    return std::ranges::count(rows, current) > 0 ? current : rows.front();
}

void markRow(TablePanel& table, int row) {
    if (row == chosenRowOf(table)) return;
    row < 0 ? table.view()->selectionModel()->clear() : table.reveal(row);
}

}  // namespace

IncidentsPage::IncidentsPage(SessionHandle& session, SessionAnalysis& analysis, Notices& notices, Navigator& navigator)
    : session_(session),
      analysis_(analysis),
      navigator_(navigator),
      actions_(new IncidentActions(session, analysis, notices, navigator, this)),
      unitModel_(new UnitTable(session, this)),
      incidentModel_(new IncidentTable(session, this)),
      units_(new TablePanel(unitModel_, "units")),
      list_(new TablePanel(incidentModel_, "incidents")),
      timeline_(new Timeline(*units_, UnitTable::Lane, index_)),
      pane_(new IncidentPane(session, navigator, *actions_)) {
    addListTools();
    QSplitter* tables = makeSplitter("incidentRows", Qt::Vertical, {{makeUnitsPart(), 340}, {list_, 230}});
    QVBoxLayout* column = makeColumn(nullptr, 12);
    column->addWidget(makeAnswerBar(analysis, *actions_));
    column->addWidget(makeSplitter("incidentSplit", Qt::Horizontal, {{tables, 800}, {pane_, 380}}, tables), 1);
    addWidget(makeAnalysisProgress(session, analysis));
    addWidget(wrap(column));
    connectChoices();
    connect(&analysis, &SessionAnalysis::changed, this, &IncidentsPage::takeAnalysis);
    takeAnalysis();
}

void IncidentsPage::showEvent(QShowEvent*) {
    analysis_.setWanted(true);
}

void IncidentsPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) analysis_.setWanted(false);
}

QWidget* IncidentsPage::makeColumnTabs() {
    auto* tabs = new QTabBar;
    tabs->setObjectName("unitColumns");
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    tabs->addTab({});
    tabs->addTab({});
    followAppearance(tabs, [tabs] {
        tabs->setTabText(0, Tr::tr("Timeline"));
        tabs->setTabText(1, Tr::tr("Figures"));
    });
    const auto showColumns = [this](int tab) {
        for (int column = UnitTable::Trouble; column < unitModel_->columnCount(); ++column)
            units_->view()->setColumnHidden(column, (column <= UnitTable::Lane) == (tab == 1));
    };
    connect(tabs, &QTabBar::currentChanged, this, showColumns);
    showColumns(0);
    return tabs;
}

QWidget* IncidentsPage::makeUnitsPart() {
    units_->addTool(makeColumnTabs(), TablePanel::Place::Start);
    units_->setEmptyText(Text::tr("No unit was heard, so nothing can be judged."));
    stretchLabel_ = makeLabel({}, Look::Muted, "stretch");
    stretchLabel_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    stretchLabel_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QHBoxLayout* below = makeRow({makeTimelineLegend(), stretchLabel_});
    below->setStretchFactor(stretchLabel_, 1);
    QVBoxLayout* column = makeColumn(nullptr);
    column->setSpacing(4);
    column->addWidget(units_, 1);
    column->addLayout(below);
    return wrap(column);
}

void IncidentsPage::addListTools() {
    showAll_ = makeButton(Text::tr("Show all"), "allIncidents", this, [this] { widen(); });
    stretchTraffic_ = makeButton(Text::tr("Go to Traffic"), "stretchTraffic", this,
                                 [this] { navigator_.showStretch(unit_, timeline_->stretch()); });
    zoom_ = makeButton(Text::tr("Zoom in"), "zoomTimeline", this, [this] { timeline_->zoomTo(timeline_->stretch()); });
    list_->addTool(makeLabel(Text::tr("Incidents"), Look::Heading), TablePanel::Place::Start);
    list_->searchBox()->setMinimumWidth(80);
    for (QPushButton* button : {showAll_, stretchTraffic_, zoom_}) list_->addTool(button);
}

void IncidentsPage::connectChoices() {
    const auto onChoice = [this](TablePanel* table, const std::function<void(int)>& pick) {
        const auto chosen = [=, this] {
            if (!arranging_) pick(chosenRowOf(*table));
        };
        // Later, because a search that hides the chosen row is still at work on the table.
        connect(table->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this, [=, this] {
            if (!arranging_) QTimer::singleShot(0, this, chosen);
        });
        table->view()->addActions(pane_->commands());
    };
    const auto idAt = [this](int row) { return row < 0 ? QString() : index_.unitAt(row).unit; };
    onChoice(units_, [this, idAt](int row) {
        if (idAt(row) != unit_) pickUnit(idAt(row));
    });
    onChoice(list_, [this](int row) { pickIncident(row); });
    // A click on the unit that is chosen already leads back from one of its incidents.
    connect(units_->view(), &QTableView::clicked, this, [this, idAt] { pickUnit(idAt(chosenRowOf(*units_))); });
    connect(pane_, &IncidentPane::incidentWanted, this, &IncidentsPage::pickIncident);
    connect(timeline_, &Timeline::clicked, this, [this](int unit, int incident) {
        pickUnit(index_.unitAt(unit).unit);
        pickIncident(incident);
    });
    connect(timeline_, &Timeline::messageWanted, &navigator_, &Navigator::showMessage);
    connect(timeline_, &Timeline::dragged, this, [this] { pickUnit({}); });
    connect(&session_, &SessionHandle::unitChanged, this, &IncidentsPage::followUnitOnShow);
}

void IncidentsPage::takeAnalysis() {
    const SessionAnalysis::Shared& found = analysis_.result();
    setCurrentIndex(found ? 1 : 0);
    if (!found || found.get() == &index_.analysis()) return;
    {
        const QScopedValueRollback quiet(arranging_, true);
        list_->setRowFilter({});
        index_ = IncidentIndex(found);
        unitModel_->setIndex(index_);
        incidentModel_->setIndex(index_);
    }
    timeline_->redraw();
    if (std::exchange(begun_, true)) return showChoice();
    session_.chosenUnit().isEmpty() ? pickIncident(index_.worstIncident()) : followUnitOnShow();
}

void IncidentsPage::followUnitOnShow() {
    if (actions_->isChoosing() || pane_->unit() == session_.site().unit().id) return;
    unit_ = session_.site().unit().id;
    incident_.clear();
    showChoice();
}

void IncidentsPage::pickUnit(const QString& id) {
    unit_ = id;
    incident_.clear();
    showChoice();
    actions_->choose(id);
}

void IncidentsPage::pickIncident(int row) {
    if (row >= 0 && !isListed(index_.incidentAt(row))) timeline_->setStretch({});
    if (row >= 0 && !isListed(index_.incidentAt(row))) unit_.clear();
    incident_ = row < 0 ? QString() : index_.incidentAt(row).key();
    const QString before = pane_->unit();
    showChoice();
    if (pane_->unit() != before) actions_->choose(pane_->unit());
}

void IncidentsPage::widen() {
    unit_.clear();
    timeline_->setStretch({});
    timeline_->zoomTo({});
    showChoice();
}

bool IncidentsPage::isListed(const incidents::Incident& incident) const {
    const std::optional<Span>& stretch = timeline_->stretch();
    if (stretch && (incident.end < stretch->from || incident.start > stretch->to)) return false;
    return unit_.isEmpty() || incident.unit == unit_ || incident.units.contains(unit_);
}

void IncidentsPage::showChoice() {
    const QScopedValueRollback quiet(arranging_, true);
    const std::optional<Span> stretch = timeline_->stretch();
    const bool narrowed = stretch || !unit_.isEmpty() || timeline_->isZoomed();
    list_->setRowFilter([this](int row) { return isListed(index_.incidentAt(row)); });
    list_->setEmptyText(narrowed ? Text::tr("No incident was found in what you have chosen.")
                                 : Text([index = index_] { return answerOf(index.analysis()); }));
    const int unitRow = index_.rowOfUnit(unit_);
    const int incidentRow = index_.rowOfIncident(incident_);
    markRow(*units_, unitRow);
    markRow(*list_, incidentRow);
    pane_->tellOf(index_, unitRow, incidentRow);
    showAll_->setVisible(narrowed);
    stretchTraffic_->setVisible(stretch.has_value());
    zoom_->setVisible(stretch.has_value());
    bindText(stretchLabel_, stretch
                                ? Text::tr("Chosen: %1").arg(Text::of(stretchWithin, *stretch, index_.analysis().span))
                                : Text::tr("Drag over the timeline to choose a stretch"));
}

}  // namespace fsuscope::ui
