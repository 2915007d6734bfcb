#include "ui/shell/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <algorithm>

#include <QPlainTextEdit>
#include <QTimer>
#include "ui/common/dialogs.h"
#include "ui/common/drops.h"
#include "ui/common/tab_order.h"
#include "ui/help/manual_window.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/configure/table_import.h"
#include "ui/session/session_files.h"
#include "ui/session/settings_file.h"
#include "ui/session/traffic_files.h"
#include "ui/shell/accessible_names.h"
#include "ui/shell/hand_back_dialog.h"
#include "ui/shell/layout_memory.h"
#include "ui/shell/page_host.h"

namespace fsuscope::ui {

constexpr int kLargestZoom = 200;

MainWindow::MainWindow(const Services& services)
    : workspace_(services, [this](const std::function<void()>& goOn) { confirmLeaving(goOn); }) {
    connect(&workspace_, &Workspace::sessionReplaced, this, [this] { rebuild(false); });
    connect(&workspace_, &Workspace::fileWanted, this,
            [this](const TrafficSource& source) { openTraffic(this, workspace_, source); });
    qApp->installEventFilter(this);
    QApplication::setWindowIcon(QIcon(":/resources/icon/fsuscope.svg"));
    applySettings();
    setAcceptDrops(true);
    if (!restoreGeometry(services.settings.value("geometry").toByteArray()))
        resize(screen()->availableSize().boundedTo({1366, 768}));
    if (const QString trouble = mendSettings(services.settings); !trouble.isEmpty())
        QTimer::singleShot(0, this, [this, trouble] { tell(this, Tr::tr("Settings"), trouble); });
}

// The pages and dialogs refer to the workspace, so they must go first.
MainWindow::~MainWindow() {
    qApp->removeEventFilter(this);
    delete host_;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::confirmLeaving(const std::function<void()>& goOn) {
    const auto handBack = [this, goOn] { confirmHandBack(this, workspace_.session(), goOn); };
    const size_t staged = workspace_.session().staging().plan().size();
    const auto transferring = std::ranges::count_if(workspace_.session().transfers(),
                                                    [](const Transfer& each) { return !each.ended() && !each.quiet; });
    QStringList losses;
    if (staged > 0)
        losses << Tr::tr("Staged, not sent: %1").arg(staged)
               << Tr::tr("These edits will be lost. To keep them, export their table first.");
    if (transferring > 0)
        losses << Tr::tr("Transfers not finished: %1").arg(transferring)
               << Tr::tr("They will be cancelled. Started again later, they go on from where they stopped.");
    if (losses.isEmpty()) return handBack();
    confirm(this, losses.first(), losses.mid(1).join("\n\n"), Tr::tr("Go on"), handBack);
}

void MainWindow::applySettings() {
    const QSettings& settings = workspace_.services().settings;
    translations_.use(languageFromCode(settings.value("language").toString()));
    applyTheme(settings.value("theme") == "dark", std::clamp(settings.value("zoom").toInt(), 100, kLargestZoom));

    const std::vector<Notice> standing = host_ ? host_->banners().notices() : std::vector<Notice>();
    if (auto* manual = findChild<QDialog*>("manual")) manual->close();  // It has the old language and colours.
    rebuild(true);
    // The session is the same, so its trouble stands. What follows from its status has been posted afresh.
    const std::vector<Notice> fresh = host_->banners().notices();
    for (const Notice& notice : standing) {
        if (std::ranges::count(fresh, notice.key, &Notice::key) == 0) host_->banners().post(notice);
    }
}

void MainWindow::rebuild(bool sameSession) {
    const QString page = host_ ? host_->currentPage() : "start";
    delete host_;
    setCentralWidget(host_ = new PageHost(workspace_, this));
    host_->showPage(sameSession ? page : "start");
    const SessionHandle& session = workspace_.session();
    setWindowTitle(session.isEmpty() ? "FSU Scope" : QFileInfo(session.path()).fileName() + " – FSU Scope");
    buildMenus();
}

void MainWindow::addChoices(QMenu* menu, const char* setting, const std::vector<std::pair<QString, QString>>& choices) {
    QSettings& settings = workspace_.services().settings;
    auto* group = new QActionGroup(menu);
    for (const auto& [label, value] : choices) {
        QAction* action = group->addAction(menu->addAction(label));
        action->setObjectName(setting + ('.' + value));
        action->setCheckable(true);
        action->setChecked(settings.value(setting).toString() == value);
        // Queued, because it deletes this menu.
        connect(
            action, &QAction::triggered, this,
            [this, &settings, setting, chosen = value] {
                settings.setValue(setting, chosen);
                applySettings();
            },
            Qt::QueuedConnection);
    }
}

void MainWindow::addZoom(QMenu* menu, const QString& label, const QList<QKeySequence>& keys, int percent) {
    QAction* action = menu->addAction(label);
    action->setShortcuts(keys);
    action->setObjectName(percent > 0 ? "zoomIn" : percent == -kLargestZoom ? "zoomReset" : "zoomOut");
    const auto zoom = [this, percent] {
        workspace_.services().settings.setValue("zoom", std::clamp(zoomed(100) + percent, 100, kLargestZoom));
        applySettings();
    };
    connect(action, &QAction::triggered, this, zoom, Qt::QueuedConnection);
}

void MainWindow::buildMenus() {
    auto* bar = new QMenuBar;
    fillFileMenu(bar->addMenu(Tr::tr("&File")));
    fillToolsMenu(bar->addMenu(Tr::tr("&Tools")));
    fillViewMenu(bar->addMenu(Tr::tr("&View")));
    // In both languages, so that it can be found from either.
    addChoices(bar->addMenu("语言 / &Language"), "language",
               {{Tr::tr("As the system"), {}}, {"简体中文", "zh"}, {"English", "en"}});
    fillHelpMenu(bar->addMenu(Tr::tr("&Help")));
    setMenuBar(bar);
}

void MainWindow::fillFileMenu(QMenu* file) {
    file->addAction(Tr::tr("Open a file…"), QKeySequence::Open, this, [this] { chooseFileToShow(this, workspace_); });
    file->addAction(Tr::tr("Decode the clipboard"), QKeySequence("Ctrl+Shift+V"), this,
                    [this] { emit workspace_.pasteWanted(QApplication::clipboard()->text()); })
        ->setObjectName("decodeClipboard");
    QAction* copy = file->addAction(Tr::tr("Save a copy…"), QKeySequence::Save, this,
                                    [this] { saveSessionCopy(this, workspace_); });
    copy->setObjectName("saveCopy");
    QMenu* exports = file->addMenu(Tr::tr("Export"));
    for (const auto& [label, part] : {std::pair(Tr::tr("All samples…"), SessionPart::Samples),
                                      {Tr::tr("All alarms…"), SessionPart::Alarms},
                                      {Tr::tr("All messages…"), SessionPart::Messages},
                                      {Tr::tr("All findings…"), SessionPart::Findings},
                                      {Tr::tr("All changes…"), SessionPart::Changes}}) {
        exports->addAction(label, this, [this, chosen = part] { exportSessionPart(this, workspace_, chosen); });
    }
    copy->setEnabled(!workspace_.session().isEmpty());
    exports->setEnabled(!workspace_.session().isEmpty());
    file->addAction(Tr::tr("Import a dictionary…"), this, [this] { chooseDictionaryToImport(this, workspace_); })
        ->setObjectName("importDictionary");
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::fillToolsMenu(QMenu* tools) {
    tools->addAction(Tr::tr("Door control"), this, [this] { emit workspace_.pageWanted("door"); });
    tools->addAction(Tr::tr("Line monitors"), this, [this] { emit workspace_.pageWanted("lines"); });
    tools->addAction(Tr::tr("C interface"), this, [this] { emit workspace_.pageWanted("cInterface"); });
    tools->addAction(Tr::tr("Listen to a serial line…"), this, [this] { chooseLineToTap(this, workspace_); });
    tools->addSeparator();
    tools->addAction(Tr::tr("Simulator"), this, [this] { emit workspace_.pageWanted("simulator"); });
    QAction* replay = tools->addAction(Tr::tr("Replay this session"), this, [this] { workspace_.startReplay(); });
    replay->setObjectName("replay");
    replay->setEnabled(!workspace_.session().isEmpty());
}

void MainWindow::fillViewMenu(QMenu* view) {
    view->addAction(Tr::tr("Search"), QKeySequence::Find, this, [this] { host_->focusSearch(); });
    view->addSeparator();
    addChoices(view, "theme", {{Tr::tr("Light"), {}}, {Tr::tr("Dark"), "dark"}});
    view->addSeparator();
    addZoom(view, Tr::tr("Larger text"), {QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")}, 20);
    addZoom(view, Tr::tr("Smaller text"), {QKeySequence("Ctrl+-")}, -20);
    addZoom(view, Tr::tr("Normal text"), {QKeySequence("Ctrl+0")}, -kLargestZoom);
    view->addSeparator();
    QAction* reset = view->addAction(Tr::tr("Reset panes and columns"));
    reset->setObjectName("resetLayout");
    connect(
        reset, &QAction::triggered, this,
        [this] {
            forgetLayouts(workspace_.services().settings);
            applySettings();
        },
        Qt::QueuedConnection);
}

void MainWindow::fillHelpMenu(QMenu* help) {
    help->addAction(Tr::tr("Manual"), Qt::Key_F1, this, [this] { showManual(this, guideFor(host_->currentPage())); })
        ->setObjectName("showManual");
    help->addAction(Tr::tr("Keys"), this, [this] { showManual(this, "keys"); });
    help->addAction(Tr::tr("Licences"), this, [this] { showManual(this, "licences"); });
    help->addSeparator();
    help->addAction(Tr::tr("About"), this,
                    [this] {
                        tell(this, "FSU Scope " FSUSCOPE_VERSION,
                             Tr::tr("Profiles and sessions are kept in %1")
                                 .arg(QDir::toNativeSeparators(workspace_.services().dataFolder)));
                    })
        ->setObjectName("about");
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Show || !watched->isWidgetType() || watched->property("fitted").toBool()) return false;
    auto* widget = static_cast<QWidget*>(watched);
    if (widget->window() != this && !dynamic_cast<ActionDialog*>(widget->window())) return false;
    widget->setProperty("fitted", true);
    nameForScreenReaders(widget);
    rememberLayout(widget, workspace_.services().settings);
    if (auto* text = qobject_cast<QPlainTextEdit*>(widget)) text->setTabChangesFocus(true);
    return false;
}

bool MainWindow::focusNextPrevChild(bool forwards) {
    return moveFocus(this, forwards);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    const QMimeData& mime = *event->mimeData();
    if (localFilesIn(mime).size() == 1 || (!mime.hasUrls() && mime.hasText() && !event->source())) acceptAsCopy(*event);
}

void MainWindow::dropEvent(QDropEvent* event) {
    acceptAsCopy(*event);
    if (!event->mimeData()->hasUrls()) return emit workspace_.pasteWanted(event->mimeData()->text());
    workspace_.openFile(localFilesIn(*event->mimeData()).value(0));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    workspace_.services().settings.setValue("geometry", saveGeometry());
    if (!workspace_.session().isRecording()) return event->accept();
    event->ignore();
    workspace_.leave([this] { close(); }, !workspace_.session().isDemo());
}

}  // namespace fsuscope::ui
