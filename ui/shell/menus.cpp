#include "ui/shell/menus.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QShortcut>
#include <algorithm>

#include "ui/common/dialogs.h"
#include "ui/help/manual_window.h"
#include "ui/instruments/instruments.h"
#include "ui/job/job_actions.h"
#include "ui/job/job_dialogs.h"
#include "ui/job/open_job.h"
#include "ui/session/session_files.h"
#include "ui/shell/dictionary_file.h"
#include "ui/shell/layout_memory.h"
#include "ui/shell/page_list.h"

namespace fsuscope::ui {
namespace {

constexpr int kLargestZoom = 200;
constexpr int kZoomStep = 20;

class MenuBar : public QMenuBar {
public:
    MenuBar(QMainWindow& window, SessionTabs& tabs, std::function<void()> settingsChanged)
        : window_(window), tabs_(tabs), settings_(tabs.services().settings), changed_(std::move(settingsChanged)) {
        fillFile(menu(this, Text::tr("&File")));
        fillTools(menu(this, Text::tr("&Tools")));
        fillView(menu(this, Text::tr("&View")));
        // In both languages, so that it can be found from either.
        addChoices(addMenu("语言 / &Language"), "language",
                   {{Text::tr("As the system"), {}}, {"简体中文", "zh"}, {"English", "en"}});
        fillHelp(menu(this, Text::tr("&Help")));
        for (const Page* page : pages::kAll) {
            if (!keysOf(*page).isEmpty())
                new QShortcut(keysOf(*page), &window, [this, page] { tab().navigator.show(*page); });
        }
    }

private:
    const PageContext& tab() const { return tabs_.current().context(); }

    template <typename Parent>
    static QMenu* menu(Parent* parent, const Text& title) {
        QMenu* added = parent->addMenu(QString());
        bindProperty(added, "title", title);
        return added;
    }

    QAction* add(QMenu* into, const Text& label, const char* name, const QKeySequence& keys,
                 std::function<void()> act) {
        QAction* action = makeAction(into, label, keys, this, std::move(act));
        action->setObjectName(name);
        return action;
    }

    void enableWithSession(QAction* action) {
        const auto refresh = [this, action] { action->setEnabled(!tab().session.isEmpty()); };
        connect(&tabs_, &SessionTabs::switched, action, refresh);
        refresh();
    }

    void fillFile(QMenu* file) {
        add(file, Text::tr("Open a file…"), "openFile", QKeySequence::Open, [this] { tab().opener.chooseFile(); });
        add(file, Text::tr("Decode the clipboard"), "decodeClipboard", QKeySequence("Ctrl+Shift+V"),
            [this] { tab().navigator.paste(QApplication::clipboard()->text()); });
        enableWithSession(add(file, Text::tr("Save a copy…"), "saveCopy", QKeySequence::Save,
                              [this] { saveSessionCopy(&tab().view, tab().session, tab().notices); }));
        fillExport(menu(file, Text::tr("Export")));
        add(file, Text::tr("Import a dictionary…"), "importDictionary", {},
            [this] { chooseDictionaryToImport(tabs_); });
        file->addSeparator();
        addJobActions(file);
        file->addSeparator();
        add(file, Text::tr("Close the tab"), "closeTab", QKeySequence("Ctrl+W"),
            [this] { tabs_.closeTab(tabs_.current()); });
        add(file, Text::tr("Quit"), "quit", QKeySequence("Ctrl+Q"), [this] { window_.close(); });
    }

    void addJobActions(QMenu* file) {
        OpenJob& job = tabs_.job();
        add(file, Text::tr("New job…"), "newJob", {},
            [this, &job] { askForNewJob(&tab().view, job, tabs_.services()); });
        add(file, Text::tr("Open a job…"), "openJob", {},
            [this, &job] { chooseJobToOpen(&tab().view, job, tabs_.services()); });
        QAction* close = add(file, Text::tr("Close the job"), "closeJob", {}, [&job] { job.close(); });
        connect(&job, &OpenJob::switched, close, [&job, close] { close->setEnabled(job.isOpen()); });
        close->setEnabled(job.isOpen());
    }

    void fillExport(QMenu* exports) {
        for (const auto& [label, part] : {std::pair(Text::tr("All samples…"), SessionPart::Samples),
                                          {Text::tr("All alarms…"), SessionPart::Alarms},
                                          {Text::tr("All messages…"), SessionPart::Messages},
                                          {Text::tr("All findings…"), SessionPart::Findings},
                                          {Text::tr("All changes…"), SessionPart::Changes}}) {
            add(exports, label, "", {},
                [this, chosen = part] { exportSessionPart(&tab().view, tab().session, tab().notices, chosen); });
        }
        enableWithSession(exports->menuAction());
    }

    /// For pages that the list holds only now and then.
    void addPages(QMenu* into, PageGroup group) {
        for (const Page* page : pages::kAll) {
            if (page->group == group) add(into, page->title(), "", {}, [this, page] { tab().navigator.show(*page); });
        }
    }

    void fillTools(QMenu* tools) {
        addPages(tools, PageGroup::OtherLinks);
        add(tools, Text::tr("Listen to a serial line…"), "tap", {}, [this] {
            chooseLineToTap(&tab().view, {tab().services.settings, tab().session, tab().opener}, tab().navigator);
        });
        tools->addSeparator();
        addPages(tools, PageGroup::Teach);
        enableWithSession(
            add(tools, Text::tr("Replay this session"), "replay", {}, [this] { tab().opener.startReplay(); }));
    }

    void fillView(QMenu* view) {
        add(view, Text::tr("Search"), "search", QKeySequence::Find, [this] { tabs_.current().focusSearch(); });
        add(view, Text::tr("Next session"), "nextTab", QKeySequence("Ctrl+PgDown"), [this] { tabs_.step(1); });
        add(view, Text::tr("Previous session"), "previousTab", QKeySequence("Ctrl+PgUp"), [this] { tabs_.step(-1); });
        view->addSeparator();
        addChoices(view, "theme", {{Text::tr("Light"), {}}, {Text::tr("Dark"), "dark"}});
        view->addSeparator();
        add(view, Text::tr("Larger text"), "zoomIn", {}, [this] {
            zoomTo(chosenZoom(settings_) + kZoomStep);
        })->setShortcuts({QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")});
        add(view, Text::tr("Smaller text"), "zoomOut", QKeySequence("Ctrl+-"),
            [this] { zoomTo(chosenZoom(settings_) - kZoomStep); });
        add(view, Text::tr("Normal text"), "zoomReset", QKeySequence("Ctrl+0"), [this] { zoomTo(100); });
        view->addSeparator();
        add(view, Text::tr("Reset panes and columns"), "resetLayout", {}, [this] {
            forgetLayouts(settings_);
            emit Appearance::instance()->layoutReset();
        });
    }

    void fillHelp(QMenu* help) {
        add(help, Text::tr("Manual"), "showManual", Qt::Key_F1,
            [this] { showManual(&window_, tabs_.current().currentPage().guide); });
        add(help, Text::tr("Keys"), "", {}, [this] { showManual(&window_, "keys"); });
        add(help, Text::tr("Licences"), "", {}, [this] { showManual(&window_, "licences"); });
        help->addSeparator();
        add(help, Text::tr("About"), "about", {}, [this] {
            tell(&window_, "FSU Scope " FSUSCOPE_VERSION,
                 Tr::tr("Profiles and sessions are kept in %1")
                     .arg(QDir::toNativeSeparators(tabs_.services().dataFolder)));
        });
    }

    void addChoices(QMenu* into, const char* setting, const std::vector<std::pair<Text, QString>>& choices) {
        auto* group = new QActionGroup(into);
        for (const auto& [label, value] : choices) {
            QAction* action =
                add(into, label, qPrintable(setting + ('.' + value)), {}, [this, setting, chosen = value] {
                    settings_.setValue(setting, chosen);
                    changed_();
                });
            group->addAction(action)->setCheckable(true);
            action->setChecked(settings_.value(setting).toString() == value);
        }
    }

    void zoomTo(int percent) {
        const int bounded = std::clamp(percent, 100, kLargestZoom);
        if (bounded == chosenZoom(settings_)) return;
        settings_.setValue("zoom", bounded);
        changed_();
    }

    QMainWindow& window_;
    SessionTabs& tabs_;
    QSettings& settings_;
    std::function<void()> changed_;
};

}  // namespace

void addMenus(QMainWindow& window, SessionTabs& tabs, std::function<void()> settingsChanged) {
    window.setMenuBar(new MenuBar(window, tabs, std::move(settingsChanged)));
}

int chosenZoom(const QSettings& settings) {
    return std::clamp(settings.value("zoom").toInt(), 100, kLargestZoom);
}

}  // namespace fsuscope::ui
