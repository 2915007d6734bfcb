#include "ui/shell/page_host.h"

#include <QDragEnterEvent>
#include <QShortcut>

#include "ui/common/containers.h"
#include "ui/common/tab_order.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/alarms/alarms_page.h"
#include "ui/pages/c_interface/c_interface_page.h"
#include "ui/pages/chart/chart_page.h"
#include "ui/pages/configure/configure_page.h"
#include "ui/pages/connect/connect_page.h"
#include "ui/pages/door/door_page.h"
#include "ui/pages/files/files_page.h"
#include "ui/pages/lines/lines_page.h"
#include "ui/pages/live/live_page.h"
#include "ui/pages/simulator/simulator_page.h"
#include "ui/pages/start/start_page.h"
#include "ui/pages/traffic/traffic_page.h"
#include "ui/session/point_tree.h"
#include "ui/shell/replay_bar.h"
#include "ui/shell/session_banners.h"
#include "ui/shell/status_strip.h"

namespace fsuscope::ui {

PageHost::PageHost(Workspace& workspace, QWidget* parent)
    : QWidget(parent), banners_(makeSessionBanners(workspace)), list_(new QListWidget), stack_(new QStackedWidget) {
    list_->setObjectName("pages");
    list_->setAccessibleName(Tr::tr("Pages"));
    list_->setFixedWidth(std::max(zoomed(132), fontMetrics().horizontalAdvance(Tr::tr("Line monitors")) + 62));
    list_->setIconSize({20, 20});
    list_->setSpacing(1);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->viewport()->setAcceptDrops(true);
    list_->viewport()->installEventFilter(this);

    // The frame comes before the pages: whenever a widget gets a new parent, all within it are styled again.
    QVBoxLayout* content = makeColumn(nullptr);
    content->setSpacing(0);
    content->addWidget(banners_);
    if (workspace.session().replay()) content->addWidget(makeReplayBar(workspace.session()));
    content->addWidget(stack_, 1);
    QHBoxLayout* row = makeRow({list_});
    row->setSpacing(0);
    row->addLayout(content, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    column->addWidget(new StatusStrip(workspace));
    column->addLayout(row, 1);

    add("start", Icon::Home, Tr::tr("Start"), new StartPage(workspace));
    add("connect", Icon::Plug, Tr::tr("Connect"), new ConnectPage(workspace));
    add("live", Icon::Gauge, Tr::tr("Live"), new LivePage(workspace));
    add("chart", Icon::Chart, Tr::tr("Chart"), new ChartPage(workspace));
    add("alarms", Icon::Bell, Tr::tr("Alarms"), new AlarmsPage(workspace));
    add("configure", Icon::Sliders, Tr::tr("Configure"), new ConfigurePage(workspace));
    add("accept", Icon::Checklist, Tr::tr("Acceptance"), makeAcceptancePage(workspace));
    add("files", Icon::Folder, Tr::tr("Files"), new FilesPage(workspace));
    add("traffic", Icon::Traffic, Tr::tr("Traffic"), new TrafficPage(workspace));
    add("door", Icon::Door, Tr::tr("Door control"), new DoorPage(workspace));
    add("lines", Icon::Tower, Tr::tr("Line monitors"), new LinesPage(workspace));
    add("cInterface", Icon::CInterface, Tr::tr("C interface"), makeCInterfacePage(workspace));
    add("simulator", Icon::Board, Tr::tr("Simulator"), makeSimulatorPage(workspace));
    offerOccasionalPages(workspace.session());
    offerRestores(*banners_, workspace);
    connect(list_, &QListWidget::currentRowChanged, stack_, &QStackedWidget::setCurrentIndex);
    connect(&workspace, &Workspace::pageWanted, this, &PageHost::showPage);
    connect(&workspace, &Workspace::messageWanted, this, [this] { showPage("traffic"); });
    connect(&workspace, &Workspace::pasteWanted, this, [this] { showPage("traffic"); });
    list_->setCurrentRow(0);
}

void PageHost::add(const char* name, Icon picture, const QString& title, QWidget* page) {
    page->setObjectName(QString(name) + "Page");
    page->setAccessibleName(title);
    addScrollingPage(stack_, page);
    auto* item = new QListWidgetItem(icon(picture), title, list_);
    item->setData(Qt::UserRole, name);
    item->setSizeHint({0, zoomed(38)});
    if (list_->count() >= 10) return;
    const QKeySequence keys("Ctrl+" + QString::number(list_->count()));
    new QShortcut(keys, this, [this, name] { showPage(name); });
    item->setToolTip(keys.toString(QKeySequence::NativeText));
}

void PageHost::focusSearch() {
    QWidgetList boxes = tabStops(stack_);
    boxes.removeIf([](const QWidget* stop) { return !stop->property("search").toBool(); });
    if (!boxes.isEmpty()) boxes[(boxes.indexOf(focusWidget()) + 1) % boxes.size()]->setFocus(Qt::ShortcutFocusReason);
}

QString PageHost::currentPage() const {
    return list_->currentItem()->data(Qt::UserRole).toString();
}

void PageHost::showPage(const QString& name) {
    QListWidgetItem* item = itemOf(name);
    item->setHidden(false);
    list_->setCurrentItem(item);
}

QListWidgetItem* PageHost::itemOf(const QString& name) const {
    for (int row = 0; row < list_->count(); ++row) {
        if (list_->item(row)->data(Qt::UserRole) == name) return list_->item(row);
    }
    return list_->item(0);
}

void PageHost::offerOccasionalPages(SessionHandle& session) {
    using frames::Protocol;
    for (const char* name : {"door", "lines", "cInterface"}) itemOf(name)->setHidden(true);
    itemOf("simulator")->setHidden(!session.isDemo());
    const auto offer = [this](bool door, bool lines, bool centres) {
        if (door) itemOf("door")->setHidden(false);
        if (lines) itemOf("lines")->setHidden(false);
        if (centres) itemOf("cInterface")->setHidden(false);
    };
    const auto byLinks = [offer, &session] {
        offer(session.instruments().door.channel.open, session.instruments().lines.channel.open,
              session.instruments().upper.open() || session.isDemo());
    };
    const auto byTraffic = [this, offer, &session] {
        session.query(
            this, [](SessionReader& file) { return file.messageKinds(); },
            [offer](const MessageKinds& kinds) {
                const auto has = [&](Protocol protocol) {
                    return kinds.protocols.contains(frames::protocolName(protocol));
                };
                offer(has(Protocol::Tunnel) || has(Protocol::Ydt1363), has(Protocol::LineMonitor),
                      has(Protocol::CInterface));
            });
    };
    auto* tapped = new QTimer(this);
    connect(tapped, &QTimer::timeout, this, [byTraffic, &session] {
        if (session.instruments().tap.open) byTraffic();
    });
    tapped->start(2000);
    connect(&session, &SessionHandle::instrumentsChanged, this, byLinks);
    byLinks();
    byTraffic();
}

bool PageHost::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::DragEnter && !pointsFromMime(static_cast<QDragEnterEvent*>(event)->mimeData()).empty())
        showPage("chart");
    return QWidget::eventFilter(watched, event);
}

}  // namespace fsuscope::ui
