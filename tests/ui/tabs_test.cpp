#include <QApplication>
#include <QComboBox>
#include <QListWidget>
#include <QSpinBox>
#include <QTabBar>
#include <QTest>

#include "core/base/json_file.h"
#include "core/commission/pending_restores.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/dialogs.h"
#include "ui/common/tab_order.h"

namespace fsuscope::test {
namespace {

struct Tabs : Window {
    ui::SessionTabs& tabs() const { return window->tabs(); }
    void awaitTabs(int count) const {
        await(QString::number(count) + " tabs", [&] { return tabs().count() == count; });
    }

    /// A log of one message, at 01:00 UTC.
    QString log(const QString& name) const {
        EXPECT_TRUE(writeWholeFile(folder.filePath(name),
                                   "2026-03-04T01:00:00Z recv <Response><PK_Type><Name>GET_FSUINFO_ACK</Name></PK_Type>"
                                   "<Info><FSUID>1</FSUID><Result>1</Result></Info></Response>\n"));
        return folder.filePath(name);
    }

    void openLog(const QString& name) const {
        opener().openFile(log(name));
        awaitText("banner.done/bannerText", name);
    }

    /// A session in which we are the SC of a unit that has logged in.
    std::unique_ptr<sim::SimulatedUnit> serve(const QString& id) const {
        auto served = sim::SimulatedUnit::start({.id = id}).value();
        const QPointer asker = &context().view;
        draft() = {{.mode = Mode::BeSc}, "demo"};
        Profile& profile = draft().profile;
        profile.user = "demo";
        profile.bind = "127.0.0.1";
        profile.port = 0;
        profile.callBackPort = served->port();
        profile.pollSeconds = 0.3;
        opener().connectDraft();
        await("its tab", [&] { return &context().view != asker && session().isLive(); });
        served->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
        awaitText("unit", id);
        return served;
    }
};

TEST_F(Tabs, FilesOpenBesideALiveSessionWhichGoesOn) {
    EXPECT_FALSE(tabs().tabBar()->isVisible());
    EXPECT_EQ(tabs().current().size(), tabs().size()) << "one tab costs no room";
    watch({});
    type("points/search", "017301");
    ui::SessionHandle& live = session();
    EXPECT_EQ(tabs().count(), 1);

    openLog("a.log");
    awaitText("link", "Recorded session");
    navigator().paste("~10018049A006F1ED01FC31");
    click("keepPasted");
    awaitTabs(3);
    tabs().setCurrentIndex(0);
    trigger("replay");
    awaitText("replayPlace", "0 /");
    EXPECT_EQ(tabs().count(), 4);
    EXPECT_TRUE(tabs().tabBar()->isVisible());
    EXPECT_EQ(tabs().tabText(1), "a.log");
    EXPECT_TRUE(tabs().tabText(0).endsWith("Online"));

    bool polled = false;
    const QObject listener;
    QObject::connect(&live, &ui::SessionHandle::updated, &listener,
                     [&](const SiteUpdate& update) { polled = polled || !update.samples.empty(); });
    await("another poll", [&] { return polled; });
    trigger("nextTab");
    EXPECT_EQ(&session(), &live);
    awaitText("points/search", "017301");
    EXPECT_TRUE(window->windowTitle().startsWith(QFileInfo(live.path()).fileName()));

    // The replay holds nothing of it open.
    const QString path = live.path();
    trigger("closeTab");
    awaitTabs(3);
    EXPECT_FALSE(QFile::exists(path + "-wal"));
}

TEST_F(Tabs, StartGivesTheNextUnitATabOfItsOwn) {
    ASSERT_TRUE(ProfileStore(folder.filePath("profiles.json")).save({.name = "East", .url = "127.0.0.1:9"}));
    watch({});
    const ui::PageContext& live = context();
    const QString url = draft().profile.url;
    goTo("start");
    click("chooseConnect");
    ASSERT_EQ(tabs().count(), 2);
    EXPECT_TRUE(widget("url")->isEnabled());
    EXPECT_TRUE(draft().password.isEmpty());

    tabs().setCurrentIndex(0);
    auto* saved = find<QListWidget>("savedProfiles");
    QTest::mouseClick(saved->viewport(), Qt::LeftButton, {}, saved->visualItemRect(saved->item(0)).center());
    awaitText("url", "127.0.0.1:9");
    emit saved->itemActivated(saved->item(0));  // As a desktop does on which one click activates.
    EXPECT_EQ(tabs().currentIndex(), 2);
    EXPECT_TRUE(live.session.isLive());
    EXPECT_EQ(live.profiles.draft().profile.url, url);
}

TEST_F(Tabs, TheUnitsHabitsAreShownSavedWithItsProfileAndCanBeForgotten) {
    const ProfileStore store(folder.filePath("profiles.json"));
    draft().profile.name = "East";
    ASSERT_TRUE(store.save(draft().profile));
    watch({.format = binterface::findDialect("cmcc-4.5")->formats().back()});
    goTo("connect");
    awaitText("factHabits", "SOAP (ns1:invoke, ns:invokeResponse) · token over the MD5's hex text");
    EXPECT_EQ(store.load().value().at(0).learnt, (Learnt{unit->id(), session().status().format}));

    click("connect");
    await("the end of the session", [&] { return !session().isLive(); });
    goTo("connect");
    click("more");
    awaitText("learnt", "China Mobile 4.5 · SOAP");
    click("forgetHabits");
    EXPECT_EQ(draft().profile.learnt, Learnt());
}

TEST_F(Tabs, AUnitThatIsConnectedIsBroughtForwardAndNotConnectedTwice) {
    watch({});
    const ui::Draft same = draft();
    goTo("start");
    click("chooseConnect");
    draft() = same;
    context().opener.connectDraft();
    EXPECT_EQ(tabs().currentIndex(), 0);
    letTimePass(200);
    EXPECT_TRUE(tabs().views().at(1)->session().isEmpty());
}

TEST_F(Tabs, TheirBarNeverGetsTheFocusThatAPageLoses) {
    openLog("a.log");
    openLog("b.log");
    EXPECT_FALSE(ui::tabStops(window.get()).contains(tabs().tabBar()));
}

TEST_F(Tabs, TwoUnitsOfOneSiteAreToldApart) {
    const auto named = [&] { return !session().site().siteName().isEmpty(); };
    const auto first = serve("44000000000001");
    await("its site's name", named);
    EXPECT_FALSE(tabs().tabText(0).contains("0001"));
    const auto second = serve("44000000000002");
    await("its site's name", named);
    EXPECT_TRUE(tabs().tabText(0).contains("0001") && tabs().tabText(1).contains("0002"));
}

TEST_F(Tabs, AProfileSavedInOneIsListedInAnother) {
    openLog("a.log");
    goTo("connect");
    openLog("b.log");
    goTo("connect");
    find<QComboBox>("profiles")->setEditText("East");
    click("saveProfile");
    tabs().setCurrentIndex(0);
    EXPECT_EQ(find<QComboBox>("profiles")->itemText(0), "East");
}

TEST_F(Tabs, AClassGoesOnWhileAFileIsLookedAt) {
    click("chooseDemo");
    goTo("simulator");
    find<QSpinBox>("classPort")->setValue(0);
    click("serveClass");
    awaitText("classList", "127.0.0.1:");
    const QString served = widget("classList")->property("text").toString();
    const auto port = served.section("127.0.0.1:", 1).section('\n', 0, 0).toUShort();
    openLog("a.log");
    EXPECT_TRUE(exchange(port, post(xmlOf("GET_FSUINFO", "<FSUID>1</FSUID>"))).startsWith("HTTP/1.1"));
}

TEST_F(Tabs, AFileThatIsOpenIsBroughtForwardUnlessItHasChanged) {
    openLog("a.log");
    const QString stored = session().path();
    openLog("b.log");
    for (const QString& path : {folder.filePath("./a.log"), stored}) {
        tabs().setCurrentIndex(1);
        opener().openFile(path);
        EXPECT_EQ(tabs().currentIndex(), 0);
    }
    QFile grown(folder.filePath("b.log"));
    ASSERT_TRUE(grown.open(QIODevice::Append));
    ASSERT_TRUE(grown.setFileTime(QDateTime::currentDateTime().addSecs(60), QFileDevice::FileModificationTime));
    opener().openFile(grown.fileName());
    awaitTabs(3);
}

TEST_F(Tabs, TwoFilesOpenedAtOnceGetATabEachAndADoubleClickOne) {
    opener().openFile(log("a.log"));
    opener().openFile(log("b.log"));
    awaitTabs(2);
    const QString stored = session().path();
    openWindow();
    opener().openFile(stored);
    opener().openFile(stored);
    awaitText("link", "Recorded session");
    letTimePass(100);
    EXPECT_EQ(tabs().count(), 1);
}

TEST_F(Tabs, ClosingAsksAsLeavingDoesAndTheLastTabGivesWayToStart) {
    unit = serve("44000000000001");
    openLog("a.log");
    QTest::mouseClick(tabs().tabBar()->tabButton(0, QTabBar::RightSide), Qt::LeftButton);
    widget("handBack");
    EXPECT_TRUE(session().isLive()) << "the tab that asks is the one in sight";
    click("handBack/cancel");
    EXPECT_TRUE(session().isLive());

    QApplication::setActiveWindow(window.get());
    QTest::keyClick(window.get(), Qt::Key_W, Qt::ControlModifier);
    click("handBack/ok");
    awaitTabs(1);
    awaitText("link", "Recorded session");
    trigger("closeTab");
    widget("startPage");
    EXPECT_TRUE(session().isEmpty());
    EXPECT_FALSE(window->findChild<QAction*>("saveCopy")->isEnabled());
}

TEST_F(Tabs, QuittingAsksForEachLiveSession) {
    const auto first = serve("44000000000001");
    openLog("a.log");
    const auto second = serve("44000000000002");
    ASSERT_EQ(tabs().count(), 3);
    window->close();
    awaitText("unit", "44000000000001");
    click("handBack/ok");
    awaitText("unit", "44000000000002");
    click("handBack/cancel");
    EXPECT_TRUE(window->isVisible() && session().isLive());
    window->close();
    click("handBack/ok");
    await("the window closed", [&] { return !window->isVisible(); });
}

TEST_F(Tabs, ATabBehindShowsItsTroubleAndKeepsItsBanner) {
    watch({});
    openLog("a.log");
    const QImage well = tabs().tabIcon(0).pixmap(16).toImage();
    unit.reset();
    await("the tab's text", [&] { return tabs().tabText(0).endsWith("Not answering"); });
    EXPECT_NE(tabs().tabIcon(0).pixmap(16).toImage(), well);
    EXPECT_FALSE(context().view.findChild<QWidget*>("banner.link"));
    tabs().setCurrentIndex(0);
    widget("banner.link");
}

TEST_F(Tabs, AThresholdThatIsOwedIsShownInAnyTabThatComesForward) {
    openLog("a.log");
    openLog("b.log");
    ASSERT_TRUE(commission::PendingRestores(folder.path())
                    .add({"99002026000001", {"170100000000101", "017010", "000"}, Role::Threshold, "38", {"44"}}));
    trigger("previousTab");
    widget("banner.pending-restore");
}

TEST_F(Tabs, EachGoesByItsOwnTimeZone) {
    draft().profile.zone = "UTC-3";
    watch({});
    const auto shown = [] { return Zone::inForce().labelAt(0); };
    QSet<QString> zonesOfTimer;
    QSet<QString> zonesOfNews;
    ui::SessionView& live = tabs().current();
    QTimer timer(&live);
    timer.callOnTimeout([&] { zonesOfTimer << shown(); });
    QObject::connect(&session(), &ui::SessionHandle::updated, &timer, [&] { zonesOfNews << shown(); });
    timer.start(1);

    openLog("a.log");
    row("messages", {"09:00:00.000"});
    zonesOfTimer.clear();
    zonesOfNews.clear();
    await("a tick and a poll", [&] { return !zonesOfTimer.isEmpty() && !zonesOfNews.isEmpty(); });
    EXPECT_EQ(shown(), "UTC+8");
    EXPECT_EQ(zonesOfTimer, QSet<QString>{"UTC-3"});
    EXPECT_EQ(zonesOfNews, QSet<QString>{"UTC-3"});

    ui::tell(&live, "A dialog", "of the tab behind");
    EXPECT_EQ(shown(), "UTC-3");
    click("confirm/cancel");
    trigger("nextTab");
    EXPECT_EQ(shown(), "UTC+8");
}

TEST_F(Tabs, ADialogStaysOverItsOwnSessionAndGoesWithIt) {
    watch({.clockOffsetSeconds = 650});
    ui::SessionView& live = tabs().current();
    goTo("connect");
    click("setClock");
    const QPointer review = widget("review");
    opener().openFile(log("a.log"));
    awaitTabs(2);
    EXPECT_EQ(&tabs().current(), &live) << "a file that has been read meanwhile waits behind";
    send();
    awaitText("review/status", "Verified: 1");

    tabs().closeTab(live);
    awaitTabs(1);
    EXPECT_FALSE(review);
    awaitText("link", "Recorded session");
}

}  // namespace
}  // namespace fsuscope::test
