#include "tests/ui/window_fixture.h"

#include <QFile>
#include <QTabWidget>

namespace fsuscope::test {
namespace {

struct DesignCheck : Window {
    void showTab(const char* child) const {
        goTo("accept");
        auto* tabs = find<QTabWidget>("acceptTabs");
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->widget(i)->findChild<QWidget*>(child)) tabs->setCurrentIndex(i);
        }
    }
};

TEST_F(DesignCheck, TheUnitsOwnListAgreesAndASensorAddedToItIsMissedAndWalked) {
    watch({.timings = {.tickMs = 50}});
    await("the configuration", [&] { return !session().site().settings().devices.empty(); });
    showTab("choosePoints");
    const QString list = folder.filePath("points.csv");
    click("exportPoints");
    chooseFile(list);
    await("the list", [&] { return QFile::exists(list); });
    click("choosePoints");
    chooseFile(list);
    awaitText("designSummary", "points are as in the design");

    QFile file(list);
    ASSERT_TRUE(file.open(QIODevice::Append));
    file.write("170400000000909,Second smoke detector,017002,,Smoke,DI\r\n170100000000101,,017301,,Air,DI\r\n");
    file.close();
    click("choosePoints");
    chooseFile(list);
    row("design", {"Missing from the unit", "Second smoke detector"});
    row("design", {"Another type", "DI", "AI"});
    row("design", {"Another name", "Air"});

    showTab("startWalk");
    click("startWalk");
    click("confirm/ok");
    row("walk", {"Not tested", "Second smoke detector Smoke is in the design, and not in the unit"});

    showTab("choosePoints");
    click("dropPoints");
    await("the sensor to go", [&] { return !commissioning().walk().find({"170400000000909", "017002", "000"}); });
    EXPECT_EQ(table("design")->model()->rowCount(), 0);
}

}  // namespace
}  // namespace fsuscope::test
