#include "core/base/json_file.h"
#include "core/protocol/binterface/dialect.h"
#include "core/sheet/books/package.h"
#include "core/sim/demo_site.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/theme.h"
#include "ui/session/recent_sessions.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTabWidget>
#include <cstdlib>

namespace fsuscope::test {
namespace {

struct Accept : Window {
    void tab(int index) const {
        goTo("accept");
        find<QTabWidget>("acceptTabs")->setCurrentIndex(index);
    }

    void demo() const {
        opener().startDemo({}, nullptr);
        await("the demo", [&] {
            return session().site().points().size() > 100 && !session().site().settings().thresholds.empty();
        });
    }

    void trigger(const char* action) const { window->findChild<QAction*>(action)->trigger(); }
};

TEST_F(Accept, FromConnectThroughTheWalkTestToAPdfAndOnAfterARestart) {
    const sim::UnitOptions options{
        .timings = {.tickMs = 50}, .filesPort = 0, .hostKeyFile = folder.filePath("key"), .scenario = calmSite()};
    watch(options);
    session().setFileSettings({.port = unit->filesPort()});
    tab(0);
    click("runChecks");
    row("checks", {"Pass", "Reading live values"});
    row("checks", {"Could not be read", "File service login"});
    row("checks", {"Not checked", "A threshold can be set"});
    awaitText("conclusion", "Checks whose evidence could not be read: 5.");

    tab(1);
    click("startWalk");
    click("confirm/ok");
    const PointKey water = commissioning().walk().items().at(0).key;
    const QString name = session().site().pointName(water);
    clickCell("walk", 0, 1);
    click("walkTest");
    row("walk", {"Trip it now"});
    sounds = 0;
    unit->model().take({water, sim::Step::Act::Set, 1});
    row("walk", {"Tripped"});
    unit->model().take({water, sim::Step::Act::Set, 0});
    awaitText("walkSummary", "1 passed");
    EXPECT_GE(sounds, 2);
    click("walkNote");
    find<QPlainTextEdit>("note/text")->setPlainText("under the rack");
    click("note/ok");
    clickCell("walk", table("walk")->model()->rowCount() - 1, 1);
    click("walkTest");
    type("meter", "９９９");
    awaitText("error", "Fail");
    click("reading/ok");
    awaitText("walkSummary", "1 failed");

    tab(3);
    type("engineer", "Fitter");
    type("project", "Phase two");
    type("siteName", "Long Hill");
    type("contractor", "Wires Ltd");
    awaitText("preview", "under the rack");
    click("savePdf");
    const QString pdf = folder.filePath("report.pdf");
    chooseFile(pdf);
    await("the report", [&] { return QFile::exists(pdf); });
    // Not by QProcess, whose clone() stops ThreadSanitizer 16.
    ASSERT_EQ(std::system(qPrintable("pdftotext \"" + pdf + '"')), 0);
    const QString text = QString::fromUtf8(readWholeFile(folder.filePath("report.txt")).value()).simplified();
    for (const QString& part : QStringList{"SIMULATED SITE", "Fitter", "Phase two", "Long Hill", "Wires Ltd", name,
                                           "under the rack", "1 passed, 1 failed", "Signatures"})
        EXPECT_TRUE(text.contains(part)) << part.toStdString();

    const QString blank = folder.filePath("blank.docx");
    trigger("saveExampleForm");
    chooseFile(blank);
    await("the example", [&] { return QFile::exists(blank); });
    trigger("fillForm");
    chooseFile(blank);
    chooseFile(folder.filePath("filled.docx"));
    await("the form", [&] { return QFile::exists(folder.filePath("filled.docx")); });
    const QByteArray filled = readWholeFile(folder.filePath("filled.docx")).value();
    const QString form = QString::fromUtf8(sheet::Package(filled).bytesOf("word/document.xml"));
    for (const QString& part : QStringList{"(simulated site)", "Fitter", name})
        EXPECT_TRUE(form.contains(part)) << part.toStdString();

    window.reset();
    openWindow();
    watch(options);
    await("the last project", [&] { return commissioning().paperwork().letterhead.project == u"Phase two"; });
    EXPECT_EQ(commissioning().paperwork().siteName, "");
    tab(1);
    awaitText("startWalk", "Resume");
    click("startWalk");
    click("confirm/ok");
    row("walk", {"Pass"});
    awaitText("walkSummary", "1 passed, 1 failed");
}

TEST_F(Accept, AComparisonBecomesAPlanAndAnOwedThresholdIsOffered) {
    watch({});
    await("thresholds", [&] { return !session().site().settings().thresholds.empty(); });
    const QString earlier = session().path();
    const PointKey hot{"170100000000101", "017010", "000"};
    const QString original = session().site().settings().thresholds.at(hot).fields.text(Role::Threshold);
    const auto threshold = [&] { return unit->model().thresholds({hot}).at(0).fields.text(Role::Threshold); };
    const auto set = [&] {
        unit->model().take({.key = hot, .act = sim::Step::Act::Configure, .fields = {{Role::Threshold, "44"}}});
    };
    window.reset();
    ASSERT_TRUE(commission::PendingRestores(folder.path()).add({unit->id(), hot, Role::Threshold, original, {"44"}}));
    openWindow();
    awaitText("banner.pending-restore/bannerText", "Connect to that unit");
    watch({});
    set();
    click("banner.pending-restore/bannerAction");
    click("restoreThreshold/unlock");
    click("confirm/ok");
    click("restoreThreshold/ok");
    await("the threshold", [&] { return threshold() == original; });
    awaitText("banner.done/bannerText", "Verified");

    set();
    tab(2);
    click("chooseEarlier");
    chooseFile(earlier);
    row("deltas", {"Threshold", original, "44"});
    click("planFromComparison");
    send();
    await("the threshold", [&] { return threshold() == original; });
}

TEST_F(Accept, DisconnectingWaitsForTheThresholdToBeRestored) {
    watch({.timings = {.tickMs = 600'000}});  // So its alarm never comes.
    const auto limit = [&] {
        return unit->model()
            .thresholds({{"170100000000101", "017013", "000"}})
            .at(0)
            .fields.number(Role::Threshold)
            .value();
    };
    const double original = limit();
    tab(0);
    find<QComboBox>("writeChecks")->setCurrentIndex(2);
    click("runChecks");
    click("confirmWriteChecks/unlock");
    click("confirm/ok");
    click("confirmWriteChecks/ok");
    await("the provoking threshold", [&] { return limit() < original - 1; });
    opener().leave(ui::SessionOpener::Ask::Never, {});
    await("the end", [&] { return !session().isLive(); });
    EXPECT_EQ(limit(), original);
}

TEST_F(Accept, TheDiagnosisNamesTheStepThatFails) {
    unit = sim::SimulatedUnit::start({}).value();
    goTo("connect");
    type("url", unit->url());
    type("unitId", unit->id());
    type("password", "wrong");
    click("diagnose");
    awaitText("conclusion", "It stops at: Password");
}

TEST_F(Accept, TheTrainerSetsValuesAndFaultsAndServesAClass) {
    demo();
    await("a line monitor's values", [&] {
        return std::ranges::any_of(session().site().points(),
                                   [](const Point& p) { return p.key.signal == "Air_Pressure"; });
    });
    tab(0);
    click("runChecks");
    row("checks", {"Pass", "Form of signal IDs"});
    row("checks", {"Pass", "Configuration file matches"});
    goTo("simulator");
    clickCell("simPoints", row("simPoints", {"Humidity"}), 1);
    type("simValue", "97");
    click("simSet");
    goTo("alarms");
    await("its alarm", [&] {
        return std::ranges::any_of(session().site().episodes(),
                                   [](const Episode& e) { return e.event().key.signal == "017013" && e.cameToUs(); });
    });
    goTo("simulator");
    click("clock-ahead");
    await("the skew", [&] { return session().site().unit().clock && session().site().unit().clock->tooLarge(); });
    find<QSpinBox>("classPort")->setValue(0);
    click("serveClass");
    awaitText("classList", "127.0.0.1:");

    const int before = ui::zoomed(100);
    trigger("zoomIn");
    await("larger text", [&] { return ui::zoomed(100) > before; });
    await("the fault's switch", [&] { return find<QAbstractButton>("clock-ahead")->isChecked(); });
    trigger("zoomReset");
    await("normal text", [&] { return ui::zoomed(100) == before; });
}

TEST_F(Accept, TheTrainerPlantsAMappingFaultAndTheBusStillTellsTheTruth) {
    const auto reads = [&](const PointKey& key, double value) {
        await(key.toString(), [&] {
            const Point* point = session().site().point(key);
            return point && point->latest && point->latest->value == value;
        });
    };
    const PointKey humidity{"170100000000101", "017302", "000"};
    demo();
    reads({"060100000000101", "006318", "000"}, 6);
    goTo("simulator");
    clickCell("simPoints", row("simPoints", {"Room environment", "Humidity"}), 1);
    type("simValue", "6.5");
    click("simSet");
    reads(humidity, 6.5);
    EXPECT_FALSE(window->findChild<QAction*>("simSwap")->isEnabled());
    trigger("simScale");
    row("simPoints", {"Humidity", "65 %RH", "6.5 %RH", "Held · × 10"});
    reads(humidity, 65);
    await("the sensor's own value", [&] {
        return std::ranges::any_of(session().site().points(), [](const Point& p) {
            return p.key.device == "modbus:3" && p.latest && p.latest->value == 6.5;
        });
    });
    EXPECT_TRUE(session().instruments().tap.open);
    EXPECT_TRUE(session().frameOptions().models.at("modbus", 3));
}

TEST_F(Accept, AReplayGoesOneMessageAtATimeAndExplainsEach) {
    watch({});
    await("values", [&] { return session().site().points().size() > 100; });
    trigger("replay");
    awaitText("replayPlace", "0 /");
    click("sequence");
    click("replayStep");
    awaitText("replayPlace", "1 /");
    find<QTabWidget>("content")->setCurrentIndex(2);
    awaitText("explanation", "heartbeat");
    awaitText("explanation", "MD5: ");
    EXPECT_EQ(table("messages")->model()->rowCount(), 1);
    EXPECT_TRUE(session().site().points().empty());
    click("replayPlay");
    await("the end", [&] { return session().replay()->ended(); });
    EXPECT_GT(session().site().points().size(), 100U);
    EXPECT_EQ(ui::recentSessions(context().services).size(), 1);
}

}  // namespace

}  // namespace fsuscope::test
