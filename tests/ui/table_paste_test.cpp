#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QTabWidget>

#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct TablePaste : Window {
    void openThresholds() {
        watch({});
        goTo("configure");
        find<QTabWidget>("configureTabs")->setCurrentIndex(0);
        clickCell("thresholds", row("thresholds", {"Temperature very high"}), 5);
    }

    void paste(const QString& text) const {
        QApplication::clipboard()->setText(text);
        table("thresholds")->findChild<QAction*>("paste")->trigger();
    }
};

TEST_F(TablePaste, ARowThatNamesItsDeviceSetsOnlyThatDevice) {
    openThresholds();
    paste("设备\t监控点ID\t告警设定值\nBattery string 3\t007002\t45\n");
    awaitText("problems", "No device is called \"Battery string 3\"");
    click("badRows/cancel");
    paste("设备\t监控点ID\t告警设定值\nBattery string 1\t007002\t45\n");
    awaitText("review/status", "Planned: 1");
    const Plan staged = session().staging().plan();
    ASSERT_EQ(staged.size(), 1U);
    EXPECT_EQ(staged.front().key.toString() + '=' + staged.front().after, "070100000000101/007002.000=45");
}

TEST_F(TablePaste, CellsWithDecimalCommasCannotHaveAPointThatMayGroup) {
    openThresholds();
    paste("1.500\n36,5\n");
    awaitText("banner.failure/bannerText", "may mean 1,5 or 1500");
    EXPECT_TRUE(session().staging().plan().empty());
}

}  // namespace
}  // namespace fsuscope::test
