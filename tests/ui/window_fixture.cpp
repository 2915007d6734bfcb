#include "tests/ui/window_fixture.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>
#include <QTest>

namespace fsuscope::test {
namespace {

QWidget* visible(const QWidget* parent, const QStringList& names) {
    for (QWidget* child : parent->findChildren<QWidget*>(names.first())) {
        QWidget* found = !child->isVisible() ? nullptr : names.size() == 1 ? child : visible(child, names.mid(1));
        if (found) return found;
    }
    return nullptr;
}

}  // namespace

sim::Scenario calmSite() {
    sim::Scenario calm{.dialect = binterface::allDialects().front()};
    calm.site = sim::SitePlan::builtIn(calm.dialect->traits().codes).value();
    for (sim::DevicePlan& device : calm.site.devices) {
        for (sim::PointPlan& point : device.points) point.motion.swing = 0;
    }
    return calm;
}

Window::Window() {
    settings.setValue("language", "en");
    openWindow();
}

void Window::openWindow() {
    window.reset();
    window = std::make_unique<ui::MainWindow>(ui::Services{settings, vault, folder.path(), [this] { ++sounds; }});
    window->resize(1366, 768);
    window->show();
}

void Window::await(const QString& what, const std::function<bool()>& condition) {
    if (!eventually(condition)) throw std::runtime_error("Never saw: " + what.toStdString());
}

QWidget* Window::widget(const QString& path) const {
    await(path, [&] { return visible(window.get(), path.split('/')); });
    return visible(window.get(), path.split('/'));
}

void Window::click(const QString& path) const {
    await(path + " enabled", [&] { return widget(path)->isEnabled(); });
    QWidget* target = widget(path);
    QTest::mouseClick(target, Qt::LeftButton, {}, QPoint(8, target->height() / 2));
}

void Window::trigger(const char* action) const {
    window->findChild<QAction*>(action)->trigger();
}

void Window::type(const QString& path, const QString& text) const {
    find<QLineEdit>(path)->selectAll();
    find<QLineEdit>(path)->insert(text);
}

QStringList Window::listedPages() const {
    const auto* list = find<QListWidget>("pages");
    QStringList ids;
    for (int row = 0; row < list->count(); ++row) {
        if (!list->item(row)->isHidden() && list->item(row)->flags())
            ids << list->item(row)->data(Qt::UserRole).toString();
    }
    return ids;
}

void Window::goTo(const QString& page) const {
    await(page + " in the list", [&] { return listedPages().contains(page); });
    auto* list = find<QListWidget>("pages");
    const QModelIndex item =
        list->model()->match(list->model()->index(0, 0), Qt::UserRole, page, 1, Qt::MatchExactly).at(0);
    list->scrollTo(item);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(item).center());
    widget(page + "Page");
}

void Window::chooseFile(const QString& path) const {
    type("fileNameEdit", path);
    static_cast<QDialog*>(widget("fileNameEdit")->window())->accept();
}

void Window::awaitText(const QString& path, const QString& part) const {
    await(path + " with " + part, [&] {
        const QWidget* shown = visible(window.get(), path.split('/'));
        return shown && (shown->property("text").toString() + shown->property("plainText").toString()).contains(part);
    });
}

QTableView* Window::table(const QString& name) const {
    auto* view = widget(name)->findChild<QTableView*>();
    if (!view->findChild<QAbstractItemModelTester*>() && view->model()->rowCount() < 50) {
        new QAbstractItemModelTester(view->model(), QAbstractItemModelTester::FailureReportingMode::Fatal, view);
    }
    return view;
}

int Window::row(const QString& name, const QStringList& cells) const {
    int found = -1;
    await(name + " with " + cells.join(", "), [&] {
        const QAbstractItemModel* model = widget(name)->findChild<QTableView*>()->model();
        for (found = 0; found < model->rowCount(); ++found) {
            QStringList shown;
            for (int column = 0; column < model->columnCount(); ++column)
                shown << model->index(found, column).data().toString();
            if (std::ranges::all_of(cells, [&](const QString& cell) { return shown.contains(cell); })) return true;
        }
        return false;
    });
    return found;
}

void Window::clickCell(const QString& name, int row, int column) const {
    auto* view = widget(name)->findChild<QTableView*>();
    const QModelIndex index = view->model()->index(row, column);
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).topLeft() + QPoint(10, 10));
}

void Window::send() const {
    if (!session().isUnlocked()) {
        click("review/unlock");
        click("confirm/ok");
    }
    click("review/ok");
}

void Window::openDemoCapture() const {
    click("chooseDemoCapture");
    awaitText("banner.done/bannerText", "demo-capture.pcap");
    goTo("traffic");
}

void Window::watch(sim::UnitOptions options) {
    options.chinese = false;
    unit = sim::SimulatedUnit::start(options).value();
    goTo("connect");
    type("url", "127.0.0.1:" + QString::number(unit->port()));
    type("unitId", unit->id());
    type("password", options.password);
    find<QDoubleSpinBox>("poll")->setValue(0.3);
    click("connect");
    awaitText("link", "Online");
    widget("overviewPage");
    goTo("live");
}

void Window::beTheSc(const QString& user, const QString& password, quint16 unitPort) const {
    click("chooseConnect");
    click("modeSc");
    click("more");
    type("bind", "127.0.0.1");
    find<QSpinBox>("port")->setValue(0);
    find<QSpinBox>("callBackPort")->setValue(unitPort);
    find<QDoubleSpinBox>("poll")->setValue(0.3);
    type("user", user);
    type("password", password);
    type("realSc", "10.9.8.7");
    click("connect");
    awaitText("link", "Waiting for login");
}

}  // namespace fsuscope::test
