#include <QApplication>
#include <QCheckBox>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QMouseEvent>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

#include "core/base/json_file.h"
#include "core/roles/files/file_writer.h"
#include "tests/ui/window_fixture.h"
#include "ui/chart/chart_view.h"
#include "ui/pages/files/remote_tree.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::test {
namespace {

const QString kUnit = "99002026000001";
const PointKey kTemperature{"170100000000101", "017301", "000"};

struct Files : Window {
    sim::UnitOptions options{.chinese = false,
                             .timings = {.tickMs = 50, .loginRetryMs = 20, .reconnectMs = 20, .rebootMs = 300},
                             .filesPort = 0};

    QString onUnit(const QString& path) const { return unit->files()->root() + '/' + path; }

    void connectFiles() const {
        goTo("files");
        find<QSpinBox>("filesPort")->setValue(unit->filesPort());
        click("connectFiles");
        awaitText("filesTrouble", "SHA256:");
        click("mendFiles");
        item("PIC");
    }

    /// Waits for the first whose name begins so.
    QTreeWidgetItem* item(const QString& name) const {
        const auto found = [&] {
            return find<QTreeWidget>("remoteTree")
                ->findItems(name, Qt::MatchStartsWith | Qt::MatchCaseSensitive | Qt::MatchRecursive);
        };
        await(name + " in the tree", [&] { return !found().isEmpty(); });
        return found().first();
    }

    QPoint placeOf(const QString& name) const {
        auto* tree = find<QTreeWidget>("remoteTree");
        tree->scrollToItem(item(name));
        return tree->visualItemRect(item(name)).topLeft() + QPoint(40, 8);
    }

    void choose(const QStringList& names) const {
        for (const QString& name : names)
            QTest::mouseClick(find<QTreeWidget>("remoteTree")->viewport(), Qt::LeftButton, {}, placeOf(name));
    }

    static void drop(QWidget* target, QPoint place, const QMimeData& mime) {
        QDragEnterEvent enter(place, Qt::CopyAction | Qt::MoveAction, &mime, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &enter);
        QDropEvent dropped(place, Qt::CopyAction | Qt::MoveAction, &mime, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(target, &dropped);
        EXPECT_EQ(dropped.dropAction(), Qt::CopyAction);
    }

    QString local(const QString& name, const QByteArray& bytes) const {
        EXPECT_TRUE(writeWholeFile(folder.filePath(name), bytes));
        return folder.filePath(name);
    }

    void unlockIn(const QString& dialog) const {
        EXPECT_FALSE(widget(dialog + "/ok")->isEnabled());
        click(dialog + "/unlock");
        click("confirm/ok");
    }
};

TEST_F(Files, EachKindOpensAsWhatItIs) {
    watch(options);
    ASSERT_TRUE(writeWholeFile(onUnit("logs/big.log"),
                               QByteArray("nothing to see here\n").repeated(300'000) + "the NEEDLE\nend\n"));
    ASSERT_TRUE(writeWholeFile(onUnit("logs/next.log.tmp"), "half"));
    connectFiles();

    choose({"Config", "devices_"});
    row("fileDevices", {"170100000000101", "Room environment"});
    unit->model().setThreshold({{kTemperature.device, "017010", "000"}, PointType::DI, {{Role::Threshold, "41"}}});
    click("compareConfig");
    row("differences", {"Room environment", "38", "41"});

    choose({"Measurement", "PM_"});
    row("fileSamples", {"Room environment", "017301/000", "℃"});
    find<QTabWidget>("fileTabs")->setCurrentIndex(1);
    EXPECT_EQ(find<ui::ChartView>("fileChart")->series().at(0).trace->nodes().size(), 5U);

    choose({"PIC"});
    auto* thumbnails = find<QListWidget>("thumbnails");
    await("the last thumbnail", [&] { return thumbnails->item(5)->data(Qt::UserRole).toBool(); });
    QTest::mouseClick(thumbnails->viewport(), Qt::LeftButton, {},
                      thumbnails->visualItemRect(thumbnails->item(0)).center());
    awaitText("fileTitle", "/PIC/CAM1_");
    widget("picture");

    choose({"logs"});
    EXPECT_TRUE(item("next.log.tmp")->text(1).startsWith("Unfinished"));
    choose({"big.log"});
    click("openAnyway");
    type("lines/search", "needle");
    await("one match", [&] { return table("lines")->model()->rowCount() == 1; });
    row("lines", {"300001", "the NEEDLE"});
}

TEST_F(Files, AnAlarmThatWasNeverReportedStandsOut) {
    options.faults.unreported = {"017013"};
    unit = sim::SimulatedUnit::start(options).value();
    beTheSc("demo", "demo", unit->port());
    unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
    awaitText("link", "Online");
    await("the next second", [&] { return systemNow() > session().site().unit().reportingSince + 2500; });
    for (const char* signal : {"017010", "017013"})
        unit->model().setThreshold({{kTemperature.device, signal, "000"}, PointType::DI, {{Role::Threshold, "1"}}});
    await("the report", [&] {
        return std::ranges::any_of(session().site().episodes(),
                                   [](const Episode& e) { return e.cameToUs() && e.event().key.signal == "017010"; });
    });
    connectFiles();
    choose({"Alarm"});
    await("its day", [&] { return item("Alarm")->childCount() > 0; });
    choose({item("Alarm")->child(item("Alarm")->childCount() - 1)->text(0), kUnit + "_alarm"});
    row("fileAlarms", {"2 Major", "Reported"});
    click("onlyLost");
    row("fileAlarms", {"4 Hint", "Never reported"});
    EXPECT_EQ(table("fileAlarms")->model()->rowCount(), 1);
}

TEST_F(Files, ChangesObeyTheLockAndAreJournalled) {
    watch(options);
    connectFiles();
    QMimeData mime;
    mime.setUrls({QUrl::fromLocalFile(local("a.txt", "hello"))});
    drop(find<QTreeWidget>("remoteTree")->viewport(), placeOf("upgrade"), mime);
    awaitText("upload/heading", "/upgrade");
    unlockIn("upload");
    click("upload/ok");
    row("transfers", {"/upgrade/a.txt", "Done"});

    choose({"upgrade", "a.txt"});
    click("renameFile");
    type("newName", "../b.txt");
    EXPECT_FALSE(widget("rename/ok")->isEnabled());
    type("newName", "b.txt");
    click("rename/ok");
    choose({"b.txt"});
    EXPECT_EQ(readWholeFile(onUnit("upgrade/b.txt")), "hello");

    click("lock");
    awaitText("lock", "Writes locked");
    std::optional<Write> locked;
    ui::command::runWrite(session(), remote::removal("/upgrade/b.txt"),
                          {window.get(), [&](const Write& ended) { locked = ended; }});
    await("the refusal", [&] { return locked.has_value(); });
    EXPECT_EQ(locked->problem.value().id.name(), "write.locked");
    click("deleteFiles");
    unlockIn("delete");
    click("delete/ok");
    await("its going", [&] { return item("upgrade")->childCount() == 0; });

    std::vector<Subject> verified;
    for (const Change& change : session().site().journal()) {
        if (change.state == ChangeState::Verified) verified.push_back(change.subject);
    }
    EXPECT_EQ(verified, (std::vector{Subject::Upload, Subject::Rename, Subject::Delete}));
}

TEST_F(Files, AcceptingAHostKeySaysWhyItLockedWrites) {
    watch(options);
    ui::command::unlockWrites(session());
    await("the open lock", [&] { return session().isUnlocked(); });
    connectFiles();
    awaitText("banner.relocked/bannerText", "Writes are locked again, because a new key may mean another unit");
    EXPECT_FALSE(session().isUnlocked());
    ui::command::unlockWrites(session());
    await("the lock open again", [&] { return session().isUnlocked(); });
    EXPECT_FALSE(window->findChild<QWidget*>("banner.relocked"));
}

TEST_F(Files, AFailedDownloadIsResumedFromTheQueue) {
    watch(options);
    connectFiles();
    QDir(folder.path()).mkpath("down");
    settings.setValue("downloadFolder", folder.filePath("down"));
    local("down/PIC", "a file where the folder should go");
    choose({"PIC"});
    QMimeData mime;
    mime.setData(ui::RemoteTree::kMimeType, {});
    drop(widget("transferPanel"), {5, 5}, mime);
    click("confirm/ok");
    row("transfers", {"/PIC", "Failed"});
    QFile::remove(folder.filePath("down/PIC"));
    click("resumeTransfer");
    row("transfers", {"/PIC", "Done"});
    EXPECT_EQ(QDir(folder.filePath("down/PIC")).entryList(QDir::Files), QDir(onUnit("PIC")).entryList(QDir::Files));
    click("clearTransfers");
    widget("dropHint");
}

TEST_F(Files, FilledGapsReachTheChartAndTheBundle) {
    watch(options);
    session().setCharted(kTemperature, true);
    connectFiles();
    click("fillGaps");
    click("gaps/ok");
    await("the hour before", [&] { return session().span().from < systemNow() - 3'400'000; });
    click("bundle");
    chooseFile(folder.filePath("b.zip"));
    row("transfers", {"Support bundle", "Done"});
    EXPECT_TRUE(readWholeFile(folder.filePath("b.zip"))->contains("unit/Config/devices_"));
    goTo("chart");
    const auto* chart = widget("chartPage")->findChild<ui::ChartView*>();
    await("its line",
          [&] { return std::ranges::count(chart->series().at(0).trace->nodes(), 0, &Trace::Node::message) >= 59; });
}

TEST_F(Files, AnUpgradeAsksBeforeItReboots) {
    watch(options);
    int reboots = 0;
    QObject::connect(unit.get(), &sim::SimulatedUnit::asked,
                     [&](auto operation) { reboots += operation == binterface::Operation::Reboot; });
    connectFiles();
    click("upgrade");
    chooseFile(local("9.9.9.bin", QByteArray(300'000, 'f')));
    awaitText("before", FSUSCOPE_VERSION);
    unlockIn("upgradeDialog");
    click("upgradeDialog/ok");
    awaitText("upgradeDialog/ok", "Reboot");
    EXPECT_TRUE(QFile::exists(onUnit("upgrade/9.9.9.bin")));
    QWidget* button = widget("upgradeDialog/ok");
    for (const auto half : {QEvent::MouseButtonDblClick, QEvent::MouseButtonRelease}) {
        QMouseEvent event(half, QPointF(5, 5), button->mapToGlobal(QPointF(5, 5)), Qt::LeftButton, {}, {});
        QCoreApplication::sendEvent(button, &event);
    }
    EXPECT_TRUE(button->isVisible()) << "the rest of a double click is no consent to reboot";
    EXPECT_EQ(reboots, 0);
    click("upgradeDialog/ok");
    awaitText("after", "9.9.9");
    EXPECT_EQ(reboots, 1);
}

TEST_F(Files, TypedCredentialsNeedNoBInterfaceAndAChangedKeyIsRefused) {
    unit = sim::SimulatedUnit::start(options).value();
    goTo("files");
    type("filesHost", "127.0.0.1:" + QString::number(unit->filesPort()));
    type("filesUnit", kUnit);
    type("filesUser", "files");
    type("filesPassword", "wrong");
    click("connectFiles");
    click("mendFiles");
    awaitText("filesTrouble", "or its password");
    type("filesPassword", "files");
    click("connectFiles");
    item("PIC");
    awaitText("link", "Files only");
    EXPECT_FALSE(widget("upgrade")->isEnabled());

    click("closeFiles");
    unit = sim::SimulatedUnit::start(options).value();
    find<QSpinBox>("filesPort")->setValue(unit->filesPort());
    click("connectFiles");
    awaitText("filesTrouble", "has changed");
    click("mendFiles");
    click("confirm/ok");
    item("PIC");
}

TEST_F(Files, FilesFromDiskMakeASessionAndAddToAStoredOne) {
    QMimeData mime;
    mime.setUrls({QUrl::fromLocalFile(
        local("devices_" + kUnit + ".xml", R"(<Devices><Device DeviceID="170100000000101" DeviceName="Shelter">
        <Signals><Signal Type="3" ID="017301" SignalNumber="0" SignalName="Air"/></Signals></Device></Devices>)"))});
    drop(window.get(), {600, 400}, mime);
    click("addToSession");
    await("the device", [&] { return session().site().deviceName(kTemperature.device) == "Shelter"; });
    goTo("live");
    row("points", {"Air"});

    const QString path = session().path();
    openWindow();
    opener().openFile(path);
    awaitText("link", "Recorded session");
    opener().openFile(
        local("PM_" + kUnit + "_202603040510.csv", "1,20260304050607,170100000000101,017301,0,,AI,21.5\n2,oops\n"));
    row("fileSamples", {"Shelter", "Air", "21.5"});
    find<QTabWidget>("fileTabs")->setCurrentIndex(2);
    row("fileFindings", {"2"});
    click("addToSession");
    await("the sample", [&] { return formatInstant(session().span().from) == "2026-03-04 05:06:07"; });
    EXPECT_EQ(session().path(), path);
}

}  // namespace
}  // namespace fsuscope::test
