#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QScreen>
#include <QTimer>
#include <algorithm>

#include "ui/common/dialogs.h"
#include "ui/common/drops.h"
#include "ui/common/tab_order.h"
#include "ui/session/settings_file.h"
#include "ui/shell/accessible_names.h"
#include "ui/shell/layout_memory.h"
#include "ui/shell/menus.h"
#include "ui/shell/session_tabs.h"

namespace fsuscope::ui {

QRect firstGeometry(const QRect& available) {
    // The real frame is not known until the window is shown. No common desktop's is thicker.
    constexpr QMargins kFrame(8, 40, 8, 8);
    const QRect room = available.marginsRemoved(kFrame);
    QRect place({}, room.size().boundedTo({1366, 768}));
    place.moveCenter(room.center());
    return place;
}

MainWindow::MainWindow(Services services) : services_(std::move(services)) {
    QApplication::setWindowIcon(QIcon(":/resources/icon/fsuscope.svg"));
    applySettings();
    qApp->installEventFilter(this);
    rememberFolders(this, services_.settings);
    setCentralWidget(tabs_ = new SessionTabs(services_));
    addMenus(*this, *tabs_, [this] { applySettings(); });
    connect(tabs_, &SessionTabs::switched, this, &MainWindow::showTitle);
    showTitle();
    setAcceptDrops(true);
    if (!restoreGeometry(services_.settings.value("geometry").toByteArray()))
        setGeometry(firstGeometry(screen()->availableGeometry()));
    if (const QString trouble = mendSettings(services_.settings); !trouble.isEmpty())
        QTimer::singleShot(0, this, [this, trouble] { tell(this, Tr::tr("Settings"), trouble); });
}

// The dialogs refer to the tabs, and the tabs to the services.
MainWindow::~MainWindow() {
    qApp->removeEventFilter(this);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete tabs_;
}

void MainWindow::applySettings() {
    const QSettings& settings = services_.settings;
    translations_.use(languageFromCode(settings.value("language").toString()));
    applyTheme(settings.value("theme") == "dark", chosenZoom(settings));
    emit Appearance::instance()->changed();
}

void MainWindow::showTitle() {
    const SessionHandle& session = tabs_->current().session();
    setWindowTitle(session.isEmpty() ? "FSU Scope" : QFileInfo(session.path()).fileName() + " – FSU Scope");
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Show || !watched->isWidgetType() || watched->property("fitted").toBool()) return false;
    auto* widget = static_cast<QWidget*>(watched);
    if (widget->window() != this && !dynamic_cast<ActionDialog*>(widget->window())) return false;
    widget->setProperty("fitted", true);
    nameForScreenReaders(widget);
    rememberLayout(widget, services_.settings);
    if (auto* text = qobject_cast<QPlainTextEdit*>(widget)) text->setTabChangesFocus(true);
    return false;
}

bool MainWindow::focusNextPrevChild(bool forwards) {
    return moveFocus(this, forwards);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& mime = *event->mimeData();
    if (!localFilesIn(mime).isEmpty() || (!mime.hasUrls() && mime.hasText() && !event->source())) acceptAsCopy(*event);
}

void MainWindow::dropEvent(QDropEvent* event) {
    acceptAsCopy(*event);
    const PageContext& tab = tabs_->current().context();
    if (!event->mimeData()->hasUrls()) return tab.navigator.paste(event->mimeData()->text());
    tab.opener.openFiles(localFilesIn(*event->mimeData()));
}

// Each session ends as soon as its own questions are answered, so that no alarm comes after its hand-back list.
void MainWindow::closeEvent(QCloseEvent* event) {
    services_.settings.setValue("geometry", saveGeometry());
    const std::vector<SessionView*> views = tabs_->views();
    const auto live =
        std::ranges::find_if(views, [](const SessionView* view) { return view->session().isRecording(); });
    if (live == views.end()) return event->accept();
    event->ignore();
    const PageContext& tab = (*live)->context();
    const bool nothingToLose = tab.session.isDemo() && !tab.commissioning.progress();
    tab.opener.leave(nothingToLose ? SessionOpener::Ask::Never : SessionOpener::Ask::First, [this] { close(); });
}

}  // namespace fsuscope::ui
