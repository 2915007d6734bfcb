#include "ui/pages/live/live_page.h"

#include <QComboBox>

#include "ui/common/containers.h"
#include "ui/common/table_panel.h"
#include "ui/pages/c_interface/sc_write_dialogs.h"
#include "ui/pages/live/control_dialog.h"
#include "ui/pages/live/point_state.h"
#include "ui/pages/live/point_table_model.h"
#include "ui/session/commands/unit_commands.h"
#include "ui/session/point_tree.h"

namespace fsuscope::ui {
namespace {

// Beyond the values of PointType.
enum Shown { Everything = -1, InAlarm = -2 };

bool matches(const Site& site, const Point& point, const PointKey& scope, int shown) {
    if (!scope.device.isEmpty() && (scope.signal.isEmpty() ? point.key.device != scope.device : point.key != scope))
        return false;
    if (shown == InAlarm) return stateOf(site, point) > PointState::Normal;
    return shown == Everything || point.type == static_cast<PointType>(shown);
}

QPushButton* makeControlButton(Workspace& workspace, TablePanel& table) {
    const SessionHandle& session = workspace.session();
    const auto chosen = [&session, &table]() -> const Point* {
        const std::vector<int> rows = table.selectedRows();
        const Point* point = rows.size() == 1 ? &session.site().points()[static_cast<size_t>(rows[0])] : nullptr;
        const bool reachable =
            point && (point->key.isRelayed() ? session.instruments().upper.online() : session.isLive());
        return reachable && (point->type == PointType::DO || point->type == PointType::AO) ? point : nullptr;
    };
    const auto offer = [chosen, &table, &workspace] {
        if (const Point* point = chosen())
            point->key.isRelayed() ? offerScControl(&table, workspace, point) : offerControl(&table, workspace, *point);
    };
    QPushButton* button = makeButton(Tr::tr("Control…"), "control", &table, offer);
    button->setToolTip(Tr::tr("Select a DO or AO point to control it"));
    const auto refresh = [button, chosen] { button->setEnabled(chosen() != nullptr); };
    QObject::connect(table.view()->selectionModel(), &QItemSelectionModel::selectionChanged, button, refresh);
    QObject::connect(&session, &SessionHandle::statusChanged, button, refresh);
    QObject::connect(&session, &SessionHandle::instrumentsChanged, button, refresh);
    QObject::connect(table.view(), &QTableView::doubleClicked, button, offer);
    refresh();
    return button;
}

}  // namespace

LivePage::LivePage(Workspace& workspace) {
    SessionHandle& session = workspace.session();
    auto* tree = new PointTree(session, "liveTree");
    auto* table = new TablePanel(new PointTableModel(session, this), "points");
    table->setEmptyText(workspace.emptyText(Tr::tr("No points to show. They appear as soon as the unit answers.")));
    table->view()->setDragEnabled(true);
    table->view()->sortByColumn(PointTableModel::Type, Qt::AscendingOrder);
    connect(table, &TablePanel::messageWanted, &workspace, &Workspace::messageWanted);

    auto* shown = new QComboBox;
    shown->setObjectName("shownPoints");
    shown->addItem(Tr::tr("All points"), Everything);
    for (const PointType type : {PointType::AI, PointType::DI, PointType::AO, PointType::DO})
        shown->addItem(typeLabel(type), static_cast<int>(type));
    shown->addItem(Tr::tr("In alarm or invalid"), InAlarm);
    const auto scope = std::make_shared<PointKey>();
    const auto refilter = [=, &session] {
        table->setRowFilter([&session, scope = *scope, kind = shown->currentData().toInt()](int row) {
            return matches(session.site(), session.site().points()[static_cast<size_t>(row)], scope, kind);
        });
    };
    connect(shown, &QComboBox::currentIndexChanged, this, refilter);
    connect(tree, &PointTree::scopeChosen, this, [=](const PointKey& chosen) {
        *scope = chosen;
        refilter();
    });
    table->addTool(shown);

    QPushButton* refresh = makeButton(Tr::tr("Read now"), "refresh", this, [&session] { command::pollNow(session); });
    workspace.enableWhileLive(refresh);
    table->addTool(refresh);
    table->addTool(makeControlButton(workspace, *table));
    table->addTool(primary(makeButton(Tr::tr("Show on chart"), "chartSelected", this,
                                      [table, &workspace, &session] {
                                          for (const int row : table->selectedRows())
                                              session.setCharted(session.site().points()[static_cast<size_t>(row)].key,
                                                                 true);
                                          emit workspace.pageWanted("chart");
                                      })),
                   TablePanel::Place::End);

    QSplitter* splitter = makeSplitter("liveSplit", Qt::Horizontal, {{tree, 210}, {table, 980}}, table);
    makeColumn(this, 12)->addWidget(splitter);
}

}  // namespace fsuscope::ui
