#include "core/analysis/bus/health.h"
#include "core/analysis/check.h"
#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/commission/pending_restores.h"
#include "core/sim/scenario.h"
#include "tests/ui/layout_audit.h"
#include "tests/ui/night_capture.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/pages/bus/bus_write_dialog.h"
#include "ui/session/commands/lesson_commands.h"

#include <gmock/gmock.h>
#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QScrollBar>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>
#include <QThread>
#include <QTreeWidget>

namespace fsuscope::test {
namespace {

struct Look {
    const char* language;
    bool dark;
    QSize size;

    QString name() const { return language + QString(dark ? "Dark" : "Light"); }
};

void PrintTo(const Look& look, std::ostream* out) {
    *out << look.name().toStdString();
}

/// Goes where a new user would, and holds every page and dialog on the way to the audit. With FSUSCOPE_PICTURES, as
/// scripts/screenshots sets it, each is also saved into that folder.
struct Tour : Window, testing::WithParamInterface<Look> {
    const QString pictures = qEnvironmentVariable("FSUSCOPE_PICTURES");

    Tour() {
        settings.setValue("language", GetParam().language);
        settings.setValue("theme", GetParam().dark ? "dark" : "");
        openWindow();
        window->resize(GetParam().size);
    }

    void look(const QString& name, QWidget* shown = nullptr) const {
        letTimePass(pictures.isEmpty() ? 60 : 400);
        if (!shown) shown = window.get();
        QStringList flaws;
        eventually([&] { return (flaws = flawsOf(shown)).isEmpty(); }, 1000);
        if (shown->width() > GetParam().size.width() || shown->height() > GetParam().size.height())
            flaws << "larger than the screen";
        EXPECT_TRUE(flaws.isEmpty()) << (name + ": " + flaws.join('\n')).toStdString();
        if (pictures.isEmpty()) return;
        const QDir into(pictures + '/' + GetParam().name());
        into.mkpath(".");
        EXPECT_TRUE(shown->grab().save(into.filePath(name + ".png")));
    }

    void lookAtDialog(const QString& name, const char* answer = "cancel") const {
        QWidget* dialog = nullptr;
        await(name, [&] { return (dialog = widget(name + "/cancel")->window()); });
        look("dialog-" + name, dialog);
        click(name + '/' + answer);
    }

    void lookAtTabs(const QString& name) const {
        auto* tabs = find<QTabWidget>(name);
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            look(name + QString::number(tab));
        }
        tabs->setCurrentIndex(0);
    }

    void startDemo() const {
        click("chooseDemo");
        await("the demo", [&] {
            return session().site().points().size() > 100 && !session().site().settings().thresholds.empty();
        });
    }

    void awaitRows(const QString& name) const {
        await(name, [&] { return widget(name)->findChild<QTableView*>()->model()->rowCount() > 0; });
    }

    void chooseMessage(const QString& name) const {
        type("messages/search", name);
        await(name, [&] { return widget("messages")->findChild<QTableView*>()->model()->index(0, 4).data() == name; });
        clickCell("messages", 0, 4);
    }

    void openInTree(const QString& name) const {
        auto* tree = find<QTreeWidget>("remoteTree");
        const auto found = [&] {
            return tree->findItems(name, Qt::MatchStartsWith | Qt::MatchCaseSensitive | Qt::MatchRecursive);
        };
        await(name, [&] { return !found().isEmpty(); });
        tree->scrollToItem(found().first());
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {},
                          tree->visualItemRect(found().first()).topLeft() + QPoint(40, 8));
    }
};

TEST_P(Tour, EveryPageBeforeAnythingIsConnected) {
    for (const ui::Page* page : ui::pages::kAll) {
        navigator().show(*page);
        look(QString("empty-") + page->id);
    }
    EXPECT_EQ(find<QListWidget>("pages")->verticalScrollBar()->maximum(), 0);
    goTo("connect");
    click("modeRelay");
    look("empty-connect-relay");
    click("modeSc");
    click("more");
    look("empty-connect-sc");
    goTo("traffic");
    click("tapLine");
    lookAtDialog("tap");
    trigger("showManual");
    auto* contents = find<QListWidget>("manualPages");
    for (int page = 0; page < contents->count(); ++page) {
        contents->setCurrentRow(page);
        awaitText("manualText", contents->currentItem()->text());
        look("manual" + QString::number(page), contents->window());
    }
    lookAtDialog("manual");
}

TEST_P(Tour, TheOverviewInEachDialect) {
    for (const QString dialect : {"cmcc-4.5", "cmcc-4.0", "unicom", "tower"}) {
        openWindow();
        window->resize(GetParam().size);
        opener().startDemo(dialect, {});
        awaitText("headline", Tr::tr("The site runs on the mains"));
        await("the unit's load", [&] { return widget("card.unit")->accessibleDescription().contains("CPU"); });
        look(dialect == u"cmcc-4.5" ? "overview" : "overview-" + dialect);
    }
}

TEST_P(Tour, TheRelayedDemo) {
    click("demoRelayed");
    startDemo();
    await("the SC's call", [&] { return session().status().relay.scCalledAt != 0; });
    goTo("connect");
    look("relay-connect");
    goTo("simulator");
    click("sc-down");
    const QString water = session().site().pointName({"170100000000101", "017001", "000"});
    type("simPoints/search", water);
    clickCell("simPoints", row("simPoints", {water}), 1);
    click("simSet");
    widget("banner.real-sc");
    look("relay-simulator");
    goTo("traffic");
    type("messages/search", "SEND_ALARM or GET_FSUINFO");
    row("messages", {"FSU → SC", "SEND_ALARM"});
    look("relay-traffic");
    click("sequence");
    look("relay-sequence");
    opener().leave(ui::SessionOpener::Ask::First, {});
    look("dialog-relay-handBack", widget("handBack"));
}

TEST_P(Tour, CommissioningTheDemoSiteToAReport) {
    startDemo();
    goTo("connect");
    look("connect");
    click("changeAddress");
    lookAtDialog("addressDialog");
    click("diagnose");
    awaitText("steps", "FSUID");
    lookAtDialog("diagnosis");
    goTo("live");
    look("live");
    type("points/search", "006202");
    clickCell("points", row("points", {"006202.000"}), 1);
    click("control");
    lookAtDialog("controlDialog", "ok");
    awaitText("review/status",
              Tr::tr("To be sent to %1.").arg(session().site().siteName() + ' ' + session().site().unit().id));
    click("review/unlock");
    awaitText("confirm/heading", Tr::tr("the door controller"));
    lookAtDialog("confirm");
    lookAtDialog("review");
    goTo("configure");
    lookAtTabs("configureTabs");
    find<QTabWidget>("configureTabs")->setCurrentIndex(3);
    click("signalTable/add");
    lookAtDialog("addItem");
    find<QTabWidget>("configureTabs")->setCurrentIndex(0);
    ASSERT_TRUE(
        writeWholeFile(folder.filePath("bad.csv"), "DeviceID,ID,Threshold\n1.701E+14,17010,40\n*,17013,damp\n"));
    click("importTable");
    chooseFile(folder.filePath("bad.csv"));
    lookAtDialog("badRows");

    goTo("accept");
    find<QComboBox>("writeChecks")->setCurrentIndex(1);
    click("runChecks");
    lookAtDialog("confirmWriteChecks");
    find<QComboBox>("writeChecks")->setCurrentIndex(0);
    click("runChecks");
    await("the checks", [&] { return !commissioning().progress(); });
    awaitRows("checks");
    clickCell("checks", 0, 1);
    look("checks");
    find<QTabWidget>("acceptTabs")->setCurrentIndex(1);
    click("startWalk");

    awaitRows("walk");
    const PointKey water = commissioning().walk().items().at(0).key;
    for (const auto& [value, state] : {std::pair(1.0, Tr::tr("Tripped")), {0.0, Tr::tr("Pass")}}) {
        ui::command::takeSteps(session(), {{water, sim::Step::Act::Set, value}});
        row("walk", {state});
    }
    clickCell("walk", table("walk")->model()->rowCount() - 1, 1);
    click("walkTest");
    type("meter", "53.5");
    lookAtDialog("reading");
    click("walkNote");
    lookAtDialog("note");
    click("walkAdd");
    lookAtDialog("addPoints");
    look("walk");
    find<QTabWidget>("acceptTabs")->setCurrentIndex(2);
    look("compare");
    find<QTabWidget>("acceptTabs")->setCurrentIndex(4);
    click("addDefect");
    type("defectTitle", "机柜未接地");
    click("defectHasDue");
    lookAtDialog("defect", "ok");
    row("defects", {"机柜未接地"});
    look("defects");
    find<QTabWidget>("acceptTabs")->setCurrentIndex(5);
    look("design-empty");
    commissioning().editPaperwork([](commission::Paperwork& work) {
        const QByteArray rows =
            "设备名称,监控点ID,监控点名称,类型\n2#烟感,017002,烟雾告警,遥信\n1#开关电源,006308,输出电压,遥信\n";
        work.points = commission::pointListInBytes("点表.csv", rows).value();
    });
    awaitRows("design");
    look("design");
    click("dropPoints");
    find<QTabWidget>("acceptTabs")->setCurrentIndex(3);
    awaitText("preview", session().site().unit().id);
    look("report");
    click("savePdf");
    chooseFile(folder.filePath("验收.pdf"));
    awaitText("banner.done/bannerText", "验收.pdf");
    EXPECT_TRUE(readWholeFile(folder.filePath("验收.pdf"))->startsWith("%PDF"));
    look("banner");
    trigger("saveCopy");
    lookAtDialog("saveCopy");
}

TEST_P(Tour, TheUnitsFilesAndItsChart) {
    startDemo();
    goTo("files");
    click("connectFiles");
    widget("mendFiles");
    look("files-login");
    click("mendFiles");
    openInTree("Config");
    openInTree("devices_");
    awaitRows("fileDevices");
    lookAtTabs("fileTabs");
    click("renameFile");
    lookAtDialog("rename");
    click("deleteFiles");
    lookAtDialog("delete");
    openInTree("Measurement");
    openInTree("PM_");
    awaitRows("fileSamples");
    look("files-measurements");
    ASSERT_TRUE(writeWholeFile(folder.filePath("2.0.bin"), "firmware"));
    click("upgrade");
    chooseFile(folder.filePath("2.0.bin"));
    lookAtDialog("upgradeDialog");
    click("uploadFiles");
    chooseFile(folder.filePath("2.0.bin"));
    lookAtDialog("upload");
    click("fillGaps");
    lookAtDialog("gaps", "ok");
    await("the hour before", [&] { return session().span().from < systemNow() - 3'400'000; });
    look("files-transfers");
    click("banner.done/bannerClose");
    openInTree("Measurement");
    openInTree("PIC");
    await("a thumbnail", [&] { return find<QListWidget>("thumbnails")->count() > 0; });
    look("files");
    goTo("chart");
    auto* range = find<QComboBox>("range");
    range->setCurrentIndex(range->count() - 1);
    emit range->activated(range->currentIndex());
    look("chart");
    click("clearChart");
    QMenu* strings = find<QPushButton>("wholeString")->menu();
    emit strings->aboutToShow();
    strings->actions().at(0)->trigger();
    find<QComboBox>("stringForm")->setCurrentIndex(1);
    click("cursors");
    awaitRows("between");
    look("chart-cursors");
    goTo("alarms");
    look("alarms");
}

TEST_P(Tour, ALongTaskAndAThresholdThatIsOwed) {
    ui::runLongTask(window.get(), Tr::tr("Export"), [](Progress& progress) {
        progress.total = 400'000'000;
        progress.bytes = 150'000'000;
        while (!progress.cancelled) QThread::msleep(5);
        return Result<>();
    });
    lookAtDialog("longTask");
    window.reset();
    ASSERT_TRUE(commission::PendingRestores(folder.path())
                    .add({"99002026000001", {"170100000000101", "017010", "000"}, Role::Threshold, "38", {"44"}}));
    openWindow();
    window->resize(GetParam().size);
    startDemo();
    click("banner.pending-restore/bannerAction");
    lookAtDialog("restoreThreshold");
    look("owed");
}

TEST_P(Tour, DoorsLineMonitorsAndTheNextSc) {
    startDemo();
    goTo("door");
    click("doorStatus/read");
    awaitRows("doorStatus");
    lookAtTabs("doorTabs");
    click("permit");
    lookAtDialog("permission");
    click("openDoor");
    lookAtDialog("confirmWrite");
    goTo("lines");
    awaitRows("monitorValues");
    find<QTabWidget>("lineTabs")->setCurrentIndex(1);
    if (!pictures.isEmpty()) widget("assembly/picture");
    lookAtTabs("lineTabs");
    goTo("cInterface");
    await("the demo's address", [&] { return !find<QLineEdit>("scServer")->text().isEmpty(); });
    click("scLogIn");
    awaitRows("subscriptions");
    lookAtTabs("centreTabs");
    click("scChangePassword");
    lookAtDialog("scPassword");
    click("scSetPoint");
    lookAtDialog("scControl");
}

TEST_P(Tour, BothSidesOfAUnit) {
    opener().startDemo({}, std::make_shared<sim::Scenario>(sim::Scenario::load("bus-scaled").value()));
    goTo("bus");
    awaitText("busAnswer/headline", "245");
    row("busDevices", {"000000000008"});
    clickCell("busDevices", row("busDevices", {"4"}), 0);
    widget("cellBars");
    look("bus");
    click("chooseModel");
    lookAtDialog("busModel");
    click("followAnswer");
    look("bus-compared");
    click("correctPair");
    lookAtDialog("busPair");
    click("scanBus");
    lookAtDialog("busScan");
    click("pollBus");
    lookAtDialog("busPoll");
    ui::askBusWrite(window.get(), session(), {session(), context().notices, navigator()});
    lookAtDialog("busWrite");
}

TEST_P(Tour, ADischarge) {
    // The hour's outage in nine seconds, and a few more at its worst.
    sim::Scenario outage = sim::Scenario::load("mains-failure").value();
    for (sim::Scenario::Event& event : outage.events) {
        event.atSeconds = event.atSeconds / 400 + (event.atSeconds == 0 ? 0 : event.atSeconds < 3600 ? 4 : 8);
        event.step.overSeconds /= 400;
    }
    opener().startDemo({}, std::make_shared<sim::Scenario>(outage));
    goTo("discharge");
    look("discharge-before");
    awaitText("banner.discharge/bannerText", "17");
    look("discharge-running");
    row("discharges", {verdictLabel(commission::Verdict::Fail)});
    await("the banner to go", [&] { return !window->findChild<QWidget*>("banner.discharge"); });
    look("discharge");
}

TEST_P(Tour, ASilentDevice) {
    opener().startDemo({}, std::make_shared<sim::Scenario>(sim::Scenario::load("bus-silent").value()));
    goTo("bus");
    clickCell("busDevices", row("busDevices", {bus::stateLabel(bus::DeviceState::NeverAnswers)}), 0);
    look("bus-silent");
}

TEST_P(Tour, DiagnosingACapture) {
    openDemoCapture();
    awaitRows("messages");
    find<QTabWidget>("findingTabs")->setCurrentIndex(1);
    awaitText("sessionFindings", "CRC");
    emit find<QTextBrowser>("sessionFindings")->anchorClicked(QUrl("finding:line.crc"));
    await("one frame", [&] { return table("messages")->model()->rowCount() == 1; });
    clickCell("messages", 0, 4);
    find<QTabWidget>("findingTabs")->setCurrentIndex(0);
    awaitText("findings", "CRC");
    look("finding");
    find<QComboBox>("messages/shownMessages")->setCurrentIndex(0);
    find<QComboBox>("messages/typeFilter")->setCurrentText(Tr::tr("Image data"));
    await("a piece", [&] { return table("messages")->model()->index(0, 4).data() == Tr::tr("Image data"); });
    clickCell("messages", 0, 4);
    widget("assembly/picture");
    look("traffic");
    click("readAs");
    lookAtDialog("reading");
    navigator().paste("~10018049A006F1ED01FC31");
    awaitRows("pastedMessages");
    look("paste");
}

TEST_P(Tour, FindingWhatHappenedInANight) {
    opener().openFile(writeNight(folder.filePath("night.pcap"), 6, 24, pictures.isEmpty() ? 600 : 120));
    awaitText("story", kSickUnit);
    look("incidents");
    click("noteIncident");
    lookAtDialog("incidentNote", "ok");
    QWidget* lanes = table("units")->viewport();
    QTest::mousePress(lanes, Qt::LeftButton, {}, {lanes->width() - 170, 40});
    QTest::mouseRelease(lanes, Qt::LeftButton, {}, {lanes->width() - 60, 40});
    clickCell("units", 0, 0);
    awaitText("story", Tr::tr("Unanswered calls"));
    look("incidents-stretch");
    click("zoomTimeline");
    look("incidents-zoomed");
    find<QTabBar>("unitColumns")->setCurrentIndex(1);
    look("incidents-figures");
    click("chartHealth");
    widget("chartPage");
    look("incidents-chart");
    opener().openFile(writeNight(folder.filePath("calm.pcap"), 2, 4));
    awaitText("story", Tr::tr("What was looked for"));
    look("incidents-none");
}

TEST_P(Tour, TeachingLoginAndAnAlarm) {
    startDemo();
    goTo("simulator");
    clickCell("simPoints", row("simPoints", {session().site().pointName({"170100000000101", "017302", "000"})}), 1);
    type("simValue", "97");
    click("simSet");

    await("its alarm", [&] {
        return std::ranges::any_of(session().site().episodes(),
                                   [](const Episode& e) { return e.event().key.signal == "017013" && e.cameToUs(); });
    });
    look("simulator");
    goTo("traffic");
    chooseMessage("SEND_ALARM");
    find<QTabWidget>("content")->setCurrentIndex(1);
    awaitText("xml", "<AlarmFlag>BEGIN<");
    look("alarm-message");
    chooseMessage("LOGIN");
    click("sequence");
    find<QTabWidget>("content")->setCurrentIndex(2);
    awaitText("explanation", "HMAC");
    look("lesson");
    trigger("replay");
    click("replayStep");
    awaitText("replayPlace", "1 /");
    look("replay");
    trigger("previousTab");
    goTo("connect");
    look("tabs");
    EXPECT_EQ(listedPages().size(), std::ssize(ui::pages::kAll));
    EXPECT_EQ(find<QListWidget>("pages")->verticalScrollBar()->maximum(), 0) << "the longest list, in the least room";
    trigger("closeTab");
    lookAtDialog("handBack", "ok");
    widget("replayPlace");
}

TEST_P(Tour, AJobOfManySites) {
    const bool chinese = GetParam().language == QString("zh");
    const QStringList names =
        chinese ? QStringList{"东湖路基站", "西丽水库基站", "北山隧道口", "南油大厦机房", "科技园三期"}
                : QStringList{"East Lake Road", "West Reservoir", "North Tunnel", "Harbour Tower", "Science Park"};
    std::vector<std::unique_ptr<sim::SimulatedUnit>> units;
    QString list = "Name,FSUID,Address,User\n";
    for (int site = 0; site < names.size(); ++site) {
        const QString id = "4403050000000" + QString::number(site + 1);
        if (site < 3)
            units.push_back(
                sim::SimulatedUnit::start({.id = id, .chinese = chinese, .clockOffsetSeconds = site == 1 ? 650 : 0})
                    .value());
        const QString address = site < 3 ? "127.0.0.1:" + QString::number(units.back()->port()) : QString();
        list += QStringList{names[site], id, address, "demo\n"}.join(',');
    }
    QFile file(folder.filePath("sites.csv"));
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.write(list.toUtf8()) > 0 && file.flush());
    click("chooseNewJob");
    type("jobForm/project", chinese ? "南山区动环改造一期" : "Nanshan retrofit, phase 1");
    look("dialog-jobForm", widget("jobForm"));
    type("jobForm/sites", file.fileName());
    click("jobForm/ok");
    click("checkAll");
    type("jobPassword/password", "demo");
    lookAtDialog("jobPassword", "ok");
    lookAtDialog("checkSites", "ok");
    click("banner.job/bannerClose");
    clickCell("jobSites", row("jobSites", {names[1], Tr::tr("Site not passed")}), 0);
    look("job");
    trigger("changeSite");
    lookAtDialog("siteForm");
    click("handOver");
    lookAtDialog("handOverTo");
    trigger("openSiteSession");
    awaitText("link", Tr::tr("Recorded session"));
    goTo("start");
    find<QTabWidget>("startTabs")->setCurrentIndex(1);
    look("job-start");
}

// The smaller is what 1920 × 1080 at 150 % leaves above the task bar.
INSTANTIATE_TEST_SUITE_P(Window, Tour,
                         testing::Values(Look{"en", false, {1366, 768}}, Look{"zh", false, {1366, 768}},
                                         Look{"en", true, {1280, 660}}, Look{"zh", true, {1280, 660}}),
                         [](const auto& each) { return each.param.name().toStdString(); });

}  // namespace

}  // namespace fsuscope::test
