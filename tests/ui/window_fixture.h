#pragma once

#include <QTableView>

#include "core/sim/simulated_unit.h"
#include "tests/support/helpers.h"
#include "ui/shell/main_window.h"
#include "ui/shell/session_tabs.h"

namespace fsuscope::test {

struct MemoryVault : ui::PasswordVault {
    QHash<QString, QString> passwords;

    void read(const QString& profile, QObject*, std::function<void(std::optional<QString>)> done) override {
        done(passwords.value(profile));
    }
    void write(const QString& profile, const QString& password, QObject*, std::function<void(bool)> done) override {
        passwords[profile] = password;
        done(true);
    }
    void forget(const QString& profile) override { passwords.remove(profile); }
};

/// The built-in site raises and clears alarms of its own, which would tick a walk test's rows.
sim::Scenario calmSite();

/// The real window, driven by the names of its widgets. A wait that fails throws, which fails the test.
struct Window : testing::Test {
    QTemporaryDir folder;
    QSettings settings{folder.filePath("settings.ini"), QSettings::IniFormat};
    MemoryVault vault;
    int sounds = 0;
    std::unique_ptr<sim::SimulatedUnit> unit;
    std::unique_ptr<ui::MainWindow> window;

    Window();
    void openWindow();

    // Of the current tab.
    const ui::PageContext& context() const { return window->tabs().current().context(); }
    ui::SessionHandle& session() const { return context().session; }
    ui::SessionOpener& opener() const { return context().opener; }
    ui::Navigator& navigator() const { return context().navigator; }
    ui::Commissioning& commissioning() const { return context().commissioning; }
    ui::Draft& draft() const { return context().profiles.draft(); }

    static void await(const QString& what, const std::function<bool()>& condition);
    /// Waits until one of that name is in sight. "a/b" is b within a.
    QWidget* widget(const QString& path) const;
    template <typename T>
    T* find(const QString& path) const {
        return &dynamic_cast<T&>(*widget(path));
    }

    void click(const QString& path) const;
    /// The menu item of that name.
    void trigger(const char* action) const;
    void type(const QString& path, const QString& text) const;
    /// Clicks the page with that id, once the list has it.
    void goTo(const QString& page) const;
    /// The ids of the pages in the list.
    QStringList listedPages() const;
    void chooseFile(const QString& path) const;
    /// Waits until the label, button or text box shows it.
    void awaitText(const QString& path, const QString& part) const;

    QTableView* table(const QString& name) const;
    /// Waits for a row that shows all of these.
    int row(const QString& name, const QStringList& cells) const;
    void clickCell(const QString& name, int row, int column) const;

    /// In the review: unlocks if need be, and sends.
    void send() const;

    /// It goes on from the incidents to the Traffic page.
    void openDemoCapture() const;
    /// It goes on from the overview to the Live page.
    void watch(sim::UnitOptions options);
    /// Listens on loopback, and calls back at `unitPort`.
    void beTheSc(const QString& user, const QString& password, quint16 unitPort) const;
};

}  // namespace fsuscope::test
