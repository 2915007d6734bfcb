#include "tests/ui/layout_audit.h"
#include "tests/ui/window_fixture.h"
#include "ui/common/tab_order.h"
#include "ui/common/widgets.h"

#include <gmock/gmock.h>
#include <QAction>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace fsuscope::test {
namespace {

struct Shell : Window {
    void press(QKeyCombination keys, QWidget* top = nullptr) const {
        if (!top) top = window.get();
        QApplication::setActiveWindow(top);  // At once, and whichever test's window has the display's focus.
        QTest::keyClick(top->focusWidget() ? top->focusWidget() : top, keys.key(), keys.keyboardModifiers());
    }

    void trigger(const char* action) const {
        const QPointer pages = widget("pages");
        window->findChild<QAction*>(action)->trigger();
        await("new pages", [&] { return !pages; });
    }

    static void drag(QWidget* widget, QPoint from, int across) {
        QTest::mousePress(widget, Qt::LeftButton, {}, from);
        const QPoint to = from + QPoint(across, 0);
        QMouseEvent move(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(widget, &move);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
    }
};

TEST_F(Shell, KeysGoToPagesAndTheirSearchBoxes) {
    press(Qt::CTRL | Qt::Key_3);
    widget("livePage");
    press(Qt::CTRL | Qt::Key_F);
    EXPECT_EQ(window->focusWidget(), widget("points/search"));
    press(Qt::CTRL | Qt::Key_5);
    press(Qt::CTRL | Qt::Key_F);
    EXPECT_EQ(window->focusWidget(), widget("alarms/search"));
}

TEST_F(Shell, TabFollowsTheLayoutAndLeavesATextBox) {
    goTo("connect");
    widget("url")->setFocus();
    press(Qt::Key_Tab);
    EXPECT_EQ(window->focusWidget(), widget("unitId"));
    press(Qt::SHIFT | Qt::Key_Backtab);
    EXPECT_EQ(window->focusWidget(), widget("url"));
    EXPECT_EQ(widget("unitId")->accessibleName(), "FSUID");

    emit window->workspace().pasteWanted("00");
    widget("pasted")->setFocus();
    QSet<QWidget*> visited;
    for (int turn = 0; turn < 60; ++turn) {
        press(Qt::Key_Tab);
        visited << window->focusWidget();
    }
    const QWidgetList stops = ui::tabStops(window.get());
    EXPECT_EQ(visited, QSet(stops.begin(), stops.end()));
    EXPECT_EQ(widget("pasted")->property("plainText"), "00");
}

TEST_F(Shell, PanesAndColumnsStayAsDraggedUntilReset) {
    goTo("live");
    const auto sizes = [&] {
        return std::pair(find<QSplitter>("liveSplit")->sizes().first(), table("points")->columnWidth(1));
    };
    const auto usual = sizes();
    drag(find<QSplitter>("liveSplit")->handle(1), {3, 50}, 90);
    QHeaderView* header = table("points")->horizontalHeader();
    drag(header->viewport(), {header->sectionViewportPosition(2) - 1, 5}, 40);
    const auto dragged = sizes();
    EXPECT_EQ(dragged, std::pair(usual.first + 90, usual.second + 40));
    openWindow();
    goTo("live");
    await("the dragged sizes", [&] { return sizes() == dragged; });
    trigger("resetLayout");
    await("the usual sizes", [&] { return sizes() == usual; });
}

TEST_F(Shell, OnAScreenTooSmallPagesScrollAndTheWindowStaysWithin) {
    watch({});
    const QSize screen(910, 470);  // 1366 × 768 at 150 %.
    window->resize(screen);
    goTo("traffic");
    await("a scroll bar", [&] { return find<QScrollArea>("pageScroll")->horizontalScrollBar()->maximum() > 0; });
    EXPECT_EQ(window->size(), screen);
}

TEST_F(Shell, F1OpensThePagesGuideInTheWindowsLanguage) {
    goTo("traffic");
    press(Qt::Key_F1);
    awaitText("manualText", "Diagnosing a unit");
    find<QListWidget>("manualPages")->setCurrentRow(5);
    type("manual/search", "LINE.crc");
    EXPECT_EQ(find<QTextBrowser>("manualText")->textCursor().selectedText(), "line.crc");
    type("manual/search", "nowhere to be found");
    widget("notFound");
    click("manual/back");
    EXPECT_EQ(find<QListWidget>("manualPages")->currentRow(), 1);

    auto* view = find<QTextBrowser>("manualText");
    emit view->anchorClicked(QUrl("../../cli.md#json-records"));
    await("the heading", [&] { return view->cursorForPosition({30, 12}).block().text() == u"JSON records"; });

    trigger("language.zh");
    goTo("accept");
    press(Qt::Key_F1);
    awaitText("manualText", "对点");
}

TEST_F(Shell, ASessionDroppedOnItOpensAndIsStillListedWhenTheDataFolderMoves) {
    watch({});
    const QString path = session().path();
    openWindow();
    QMimeData mime;
    mime.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QDropEvent drop({600, 400}, Qt::CopyAction, &mime, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QApplication::sendEvent(window.get(), &drop);
    awaitText("link", "Recorded session");
    window.reset();

    const QTemporaryDir stick;
    ASSERT_TRUE(QDir().rename(folder.filePath("sessions"), stick.filePath("sessions")));
    ui::MainWindow moved({settings, vault, stick.path(), [] {}});
    EXPECT_EQ(moved.workspace().recentSessions(),
              QStringList(stick.filePath("sessions/" + QFileInfo(path).fileName())));
}

TEST_F(Shell, QtsOwnDialogsAreInChineseToo) {
    trigger("language.zh");
    click("chooseOpen");
    awaitText("fileNameLabel", "文件名");
}

TEST_F(Shell, TheAuditSeesEachKindOfFlaw) {
    trigger("language.zh");
    QWidget bad;
    auto* label = new QLabel("Cancel", &bad);
    label->resize(5, 20);
    (new QLineEdit(&bad))->move(0, 30);
    bad.show();
    const std::string flaws = flawsOf(&bad).join('\n').toStdString();
    for (const char* kind : {"cut off", "left in English", "missed by Tab", "no name"})
        EXPECT_THAT(flaws, testing::HasSubstr(kind));
}

}  // namespace

}  // namespace fsuscope::test
