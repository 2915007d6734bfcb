#include <QComboBox>
#include <QTreeWidget>

#include <gmock/gmock.h>
#include <QLineEdit>
#include <numeric>
#include "core/analysis/present_site.h"
#include "core/protocol/dictionaries.h"
#include "core/scdb/fill/ownership.h"
#include "tests/ui/window_fixture.h"
#include "ui/session/commands/lesson_commands.h"

namespace fsuscope::test {
namespace {

struct CInterfacePage : Window {
    void tab(int index) const { find<QTabWidget>("centreTabs")->setCurrentIndex(index); }

    void logInToTheDemo() {
        click("chooseDemo");
        await("the demo", [&] { return session().isDemo(); });
        ui::command::takeSteps(session(), {{.key = {{}, "017301"}, .value = 22}, {.key = {{}, "017020"}, .value = 0}});
        await("the unit's devices", [&] { return !session().site().settings().devices.empty(); });
        goTo("cInterface");
        await("the demo's address", [&] { return !find<QLineEdit>("scServer")->text().isEmpty(); });
        click("scLogIn");
        awaitText("scDetails", "May read and write · CRC-16/MODBUS");
    }

    void awaitActiveAlarms(int count) const {
        await("the unit's alarms", [&] {
            const auto counts = session().site().activeAlarms();
            return std::accumulate(counts.begin(), counts.end(), 0) == count;
        });
    }

    void choose(const QString& box, const QString& text) const {
        auto* combo = find<QComboBox>(box);
        combo->setCurrentText(text);
        emit combo->activated(combo->currentIndex());
    }

    void confirm() const {
        if (widget("confirmWrite")->findChild<QWidget*>("sure")->isVisible()) click("confirmWrite/sure");
        if (!session().isUnlocked()) {
            click("confirmWrite/unlock");
            click("confirm/ok");
        }
        click("confirmWrite/ok");
    }

    void chooseInTree(const QString& text) const {
        auto* tree = find<QTreeWidget>("databaseTree");
        await(text, [&] { return !tree->findItems(text, Qt::MatchRecursive).isEmpty(); });
        tree->setCurrentItem(tree->findItems(text, Qt::MatchRecursive).first());
        tree->currentItem()->setExpanded(true);
    }
};

TEST_F(CInterfacePage, ValuesAndAlarmsAppearOnTheUsualPagesBesideTheUnitsOwn) {
    logInToTheDemo();
    row("subscriptions", {"Every 5 s", "9900000000001"});
    goTo("alarms");
    row("alarms", {"Lower SC", "Active"});
    awaitActiveAlarms(1);

    goTo("live");
    type("points/search", "006202");
    clickCell("points", row("points", {"Power supply 1 (SC)"}), 2);
    click("control");
    type("scControl/value", "53.25");
    click("scControl/ok");
    awaitText("confirmWrite/lines", "→ 53.25 V");
    EXPECT_FALSE(widget("confirmWrite/ok")->isEnabled());
    confirm();
    awaitText("banner.done/bannerText", "Verified");

    std::optional<Site> judged;
    session().query(
        window.get(), [](SessionReader& file) { return commission::siteOf(file, {}); },
        [&](Site site) { judged = std::move(site); });
    await("the site that checks see", [&] { return judged.has_value(); });
    EXPECT_TRUE(std::ranges::all_of(judged->points(), isUnitPoint, &Point::key));
    EXPECT_THAT(judged->episodes(),
                testing::Each(testing::Truly([](const Episode& e) { return isUnitPoint(e.event().key); })));

    goTo("cInterface");
    clickCell("subscriptions", 0, 0);
    click("scStop");
    await("the stop", [&] { return table("subscriptions")->model()->rowCount() == 0; });
    click("scSyncAlarms");
    awaitText("confirmWrite/warning", "empties its D_ActiveAlarm");
    confirm();
    awaitText("banner.done/bannerText", "Alarm sync: Accepted");
    click("scLogOut");
    widget("scLogIn");
    tab(2);
    awaitText("lowerLog", "LOGOUT_ACK");
}

TEST_F(CInterfacePage, AWrongPasswordAndAnUnknownSiteAreTold) {
    logInToTheDemo();
    type("scIds", "123");
    click("scAsk");
    awaitText("banner.upper-sc/bannerText", "does not know 123");
    click("scLogOut");
    type("scPasswordEdit", "wrong");
    click("scLogIn");
    awaitText("banner.upper-link/bannerText", "refused the login of demo");
}

TEST_F(CInterfacePage, TheDatabaseIsBrowsedAuditedAndCompared) {
    logInToTheDemo();
    tab(1);
    row("databaseRows", {"3 Minor", "9900000000001"});
    chooseInTree("Power supply 1");
    chooseInTree(session().site().pointName({"060100000000101", "006308", "000"}));
    choose("databaseListing", "Hourly statistics");
    row("databaseRows", {"Power supply 1"});
    click("auditDatabase");
    awaitText("databaseSummary", "Audit of the tables");
    EXPECT_EQ(table("databaseRows")->model()->rowCount(), 0);
    awaitActiveAlarms(1);
    click("compareDatabase");
    awaitText("databaseSummary", "active alarms 1. The database has them all.");

    ui::command::setFault(session(), &sim::Faults::losesAlarms, true);
    ui::command::takeSteps(session(), {{.key = {{}, "017010"}, .value = 1}});
    awaitActiveAlarms(2);
    click("compareDatabase");
    row("databaseRows", {"Never arrived", "Alarm", "017010"});
}

TEST_F(CInterfacePage, TheTablesOfNodesAreBrowsedInWords) {
    const scdb::Address address{.name = folder.filePath("sc.db")};
    const auto database = scdb::openOwn(address);
    ASSERT_TRUE((*database)->insert(scdb::Table::NodeModify, {{"ModifyData", "5,11,22,,"}, {"ModifyType", 4}}));
    ASSERT_TRUE((*database)->insert(scdb::Table::NodeUpdate,
                                    {{"UpdateData", "3,11,22,006308,001"}, {"UpdateType", 2}, {"UpdateValue", 7.5}}));
    logInToTheDemo();
    tab(1);
    row("databaseRows", {"3 Minor"});
    type("databaseAddress", address.name);
    click("openDatabase");
    await("the other database", [&] { return table("databaseRows")->model()->rowCount() == 0; });
    choose("databaseListing", "Configuration changes");
    row("databaseRows", {"Changed, with what is below it", "Device", "5,11,22,,"});
    choose("databaseListing", "The upper SC's updates");
    row("databaseRows", {"Relative change", "7.5", "006308.001"});
}

TEST_F(CInterfacePage, WithNoSessionItStartsOneAndPagesThroughALongList) {
    const auto site = sim::SimulatedUnit::start({.chinese = false});
    const scdb::Address address{.name = folder.filePath("sc.db")};
    const auto lower = sim::LowerSc::start(**site, {.database = address});
    const auto database = scdb::Connection::open(address, scdb::Connection::Access::Write);
    ASSERT_TRUE(
        (*database)->run("WITH RECURSIVE n(i) AS (SELECT 1000 UNION SELECT i + 1 FROM n WHERE i < 1600) INSERT INTO "
                         "M_Site (SCID, SiteID, SiteName, AreaID) SELECT '9900001', i, 'Hill ' || i, 1 FROM n"));
    click("chooseCInterface");
    tab(1);
    type("databaseAddress", address.name);
    click("openDatabase");
    chooseInTree("More…");
    chooseInTree("Hill 1600");
    chooseInTree("All areas");
    choose("databaseListing", "Sites");
    click("nextPage");
    row("databaseRows", {"Hill 1500"});

    tab(0);
    type("scServer", "127.0.0.1:" + QString::number((*lower)->options().port));
    type("scUser", "viewer");
    type("scPasswordEdit", "demo");
    click("scLogIn");
    awaitText("scDetails", "viewer · May read");
    tab(1);
    type("databaseSite", "9900000000001");
    emit find<QLineEdit>("databaseSite")->returnPressed();
    click("databaseSubscribe");
    row("points", {"006308.000"});
}

}  // namespace

}  // namespace fsuscope::test
