#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

#include "core/base/json_file.h"
#include "tests/ui/layout_audit.h"
#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct VisitWindow : Window {
    const PointKey hot{"170100000000101", "017010", "000"};

    void visit(qint64 clockOffset = 0) {
        watch({.clockOffsetSeconds = clockOffset, .filesPort = 0, .hostKeyFile = folder.filePath("key")});
        session().setFileSettings({.port = unit->filesPort()});
        await("thresholds", [&] { return !session().site().settings().thresholds.empty(); });
        goTo("accept");
    }

    QString writeTemplate() const {
        const QString path = folder.filePath("operator.csv");
        EXPECT_TRUE(writeWholeFile(path, "DeviceID,ID,Threshold\n170100000000101,017010,41\n"));
        return path;
    }

    QString threshold() const { return unit->model().thresholds({hot}).at(0).fields.text(Role::Threshold); }

    void awaitStep(const QString& id, const QString& words) const {
        await(id + ' ' + words, [&] { return widget("step." + id)->accessibleDescription().contains(words); });
    }

    void mend(const QString& check) const {
        clickCell("checks", row("checks", {"Fail", check}), 1);
        click("remedy");
    }

    void beginToHandBack() {
        unit = sim::SimulatedUnit::start({}).value();
        beTheSc("demo", "demo", unit->port());
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
        awaitText("link", "Online");
        goTo("accept");
        awaitStep("hand-back", "Set the SC address");
        click("step.hand-back");
    }

    void confirmAndSend() const {
        awaitText("review/status", "To be sent");
        if (auto* sure = widget("review")->findChild<QAbstractButton*>("sure"); sure->isVisible()) sure->click();
        send();
        await("the outcome", [&] { return !find<QLabel>("review/status")->text().startsWith("Sending"); });
        click("review/cancel");
    }
};

TEST_F(VisitWindow, ARemedyIsReviewedAndThenCheckedAgain) {
    visit(95);
    click("thresholdTemplate");
    chooseFile(writeTemplate());
    awaitStep("thresholds", "To be mended");
    click("runChecks");
    mend("Clock within 10 s");
    click("review/cancel");
    EXPECT_TRUE(session().site().journal().empty());
    EXPECT_EQ(flawsOf(window.get()).join('\n').toStdString(), "");
    mend("Clock within 10 s");
    confirmAndSend();
    row("checks", {"Pass", "Clock within 10 s"});
    awaitText("checkDetails", "Fail");

    mend("Thresholds as in the template");
    EXPECT_NE(threshold(), "41");
    confirmAndSend();
    row("checks", {"Pass", "Thresholds as in the template"});
    EXPECT_EQ(threshold(), "41");
    awaitStep("thresholds", "Done");
    clickCell("checks", row("checks", {"Pass", "Clock within 10 s"}), 1);
    EXPECT_FALSE(window->findChild<QWidget*>("remedy")->isVisible());
}

TEST_F(VisitWindow, ValuesStampedBeforeTheClockWasSetAreNoTimeZoneError) {
    watch({.clockOffsetSeconds = -8 * 3600,
           .timings = {.tickMs = 600'000},
           .filesPort = 0,
           .hostKeyFile = folder.filePath("key")});
    session().setFileSettings({.port = unit->filesPort()});
    goTo("accept");
    click("runChecks");
    row("checks", {"Fail", "Time zone"});
    mend("Clock within 10 s");
    confirmAndSend();
    row("checks", {"Pass", "Clock within 10 s"});
    clickCell("checks", row("checks", {"Time zone"}), 1);
    awaitText("checkDetails", "stamped before the clock was set");
}

TEST_F(VisitWindow, ARestartIsReviewedAndTheChecksWaitUntilTheUnitIsBack) {
    watch({.timings = {.tickMs = 50, .rebootMs = 1500}, .filesPort = 0, .hostKeyFile = folder.filePath("key")});
    session().setFileSettings({.port = unit->filesPort()});
    const PointKey memory{"760300000000101", "076302", "000"};
    ASSERT_EQ(unit->model().take({memory, sim::Step::Act::Set, 99}), 1);
    await("the load", [&] { return unit->model().valueOf(memory.signal) == 99; });
    goTo("accept");
    click("runChecks");
    const auto restart = [&] {
        clickCell("checks", row("checks", {"Fail", "Memory use"}), 1);
        awaitText("remedy", "Restart the unit");
        click("remedy");
    };
    restart();
    click("review/cancel");
    EXPECT_TRUE(session().site().journal().empty());
    restart();
    unit->model().take({memory, sim::Step::Act::Release});
    confirmAndSend();
    EXPECT_EQ(session().site().journal().size(), 1U);
    row("checks", {"Pass", "Memory use"});
}

TEST_F(VisitWindow, TheTemplateIsPickedOnceForBothPagesAndOfferedAtTheNextSite) {
    visit();
    click("step.thresholds");
    click("applyTemplate");
    chooseFile(writeTemplate());
    confirmAndSend();
    EXPECT_EQ(threshold(), "41");
    goTo("accept");
    awaitText("thresholdTemplate", "operator.csv");
    awaitStep("thresholds", "Done");

    window.reset();
    openWindow();
    visit();
    awaitStep("thresholds", "No template");
    click("lastTemplate");
    awaitStep("thresholds", "To be mended");
    ASSERT_TRUE(QFile::remove(folder.filePath("operator.csv")));
    goTo("configure");
    click("applyTemplate");
    confirmAndSend();
    EXPECT_EQ(threshold(), "41");
}

TEST_F(VisitWindow, AnImportedTableBecomesTheTemplateOnlyWhenAsked) {
    visit();
    goTo("configure");
    click("importTable");
    ASSERT_TRUE(writeWholeFile(folder.filePath("low.csv"), "DeviceID,ID,Threshold\n170100000000101,017010,12\n"));
    chooseFile(folder.filePath("low.csv"));
    awaitText("review/notes", session().site().deviceName(hot.device) + " · " + session().site().pointName(hot));
    confirmAndSend();
    EXPECT_EQ(commissioning().paperwork().templateName, "");
    click("banner.done/bannerAction");
    await("the template", [&] { return commissioning().paperwork().templateName == "low.csv"; });
}

TEST_F(VisitWindow, EnterRecordsAReadingAndMovesOnAndTheReportGoesOutOfDate) {
    visit();
    awaitStep("connect", "Done");
    awaitStep("checks", "have not been run");
    awaitStep("hand-back", "Not needed");
    click("step.point-list");
    widget("designTab");
    click("step.report");
    click("saveHtml");
    chooseFile(folder.filePath("site.html"));
    awaitStep("report", "site.html was saved");

    click("step.walk-test");
    click("startWalk");
    click("confirm/ok");
    const auto& items = commissioning().walk().items();
    const int last = static_cast<int>(items.size()) - 1;
    clickCell("walk", last, 1);
    click("walkTest");
    const QString first = widget("reading")->windowTitle();
    type("meter", "no number");
    QTest::keyClick(widget("meter"), Qt::Key_Return);
    EXPECT_EQ(widget("reading")->windowTitle(), first);
    type("meter", "999");
    QTest::keyClick(widget("meter"), Qt::Key_Return);
    EXPECT_NE(widget("reading")->windowTitle(), first);
    EXPECT_EQ(items.back().meter, 999);
    type("meter", "998");
    QTest::keyClick(widget("meter"), Qt::Key_Enter);
    EXPECT_EQ(std::ranges::find_if(items, &commission::WalkItem::measured)->meter, 998);
    click("reading/cancel");
    awaitStep("walk-test", "To be mended");
    awaitStep("report", "out of date");
}

TEST_F(VisitWindow, TheUnitIsHandedBackOnlyOnTheEngineersWord) {
    beginToHandBack();
    click("handBack/ok");
    awaitText("link", "Recorded session");
    awaitStep("hand-back", "To do");
    click("step.hand-back");
    awaitText("confirm/text", "10.9.8.7");
    click("confirm/ok");
    awaitStep("hand-back", "marked it as handed back");
}

TEST_F(VisitWindow, TheTickOnDisconnectingMarksTheUnitAsHandedBack) {
    beginToHandBack();
    find<QAbstractButton>("handBack/handedBack")->setChecked(true);
    click("handBack/ok");
    awaitText("link", "Recorded session");
    awaitStep("hand-back", "marked it as handed back");
}

TEST_F(VisitWindow, ClosingAsksBeforeItCancelsARun) {
    visit();
    find<QComboBox>("watch")->setCurrentIndex(1);
    click("runChecks");
    for (const std::function<void()>& close :
         std::vector<std::function<void()>>{[&] { trigger("closeTab"); }, [&] { window->close(); }}) {
        close();
        awaitText("confirm/heading", "still running");
        click("confirm/cancel");
        EXPECT_TRUE(session().isLive() && commissioning().progress());
    }
    window->close();
    click("confirm/ok");
    await("the window closed", [&] { return !window->isVisible(); });
}

}  // namespace
}  // namespace fsuscope::test
