#include "core/base/json_file.h"
#include "tests/ui/window_fixture.h"

#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace fsuscope::test {
namespace {

struct Reopened : Window {
    void tab(int index) const {
        goTo("accept");
        find<QTabWidget>("acceptTabs")->setCurrentIndex(index);
    }

    /// With none of the settings that the last window had.
    void reopen(const QString& path) {
        window.reset();
        settings.clear();
        settings.setValue("language", "en");
        settings.setValue("engineer", "Somebody else");
        openWindow();
        opener().openFile(path);
        await("the session", [&] { return session().path() == path; });
    }
};

TEST_F(Reopened, ASessionKeepsItsTemplateNotesAndZone) {
    draft().profile.zone = "UTC-3";
    watch({});
    await("thresholds", [&] { return !session().site().settings().thresholds.empty(); });
    const QString table = folder.filePath("limits.csv");
    ASSERT_TRUE(writeWholeFile(table, "设备ID,监控点ID,门限值\n170100000000101,017010,12\n"));
    commissioning().editPaperwork([&](commission::Paperwork& work) { ASSERT_TRUE(work.useTemplate(table)); });
    tab(3);
    type("engineer", "Fitter");
    find<QPlainTextEdit>("remarks")->setPlainText("The cooling is broken");
    awaitText("preview", "The cooling is broken");
    const QString path = session().path();
    QFile::remove(table);

    reopen(path);
    tab(3);
    for (const char* part : {"Not passed", "Fitter", "The cooling is broken", "limits.csv", "UTC-3"})
        awaitText("preview", part);
    find<QPlainTextEdit>("remarks")->setPlainText("Mended");
    reopen(path);
    tab(3);
    awaitText("preview", "Mended");
    EXPECT_EQ(find<QLineEdit>("engineer")->text(), "Fitter");
}

TEST_F(Reopened, ACaptureIsAtUtcPlus8UntilItIsReadOtherwise) {
    const QString log = folder.filePath("traffic.txt");
    ASSERT_TRUE(writeWholeFile(log,
                               "2026-03-04T01:00:00Z recv <Response><PK_Type><Name>GET_FSUINFO_ACK</Name></PK_Type>"
                               "<Info><FSUID>1</FSUID><Result>1</Result></Info></Response>\n"));
    opener().openFile(log);
    await("UTC+8", [&] { return formatInstant(session().span().from) == "2026-03-04 09:00:00"; });
    click("readAs");
    type("siteZone", "UTC+2");
    click("reading/ok");
    await("UTC+2", [&] { return formatInstant(session().span().from) == "2026-03-04 03:00:00"; });
}

}  // namespace
}  // namespace fsuscope::test
