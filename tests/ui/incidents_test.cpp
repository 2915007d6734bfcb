#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSemaphore>
#include <QTest>
#include <QTextBrowser>
#include <QToolTip>

#include "core/base/json_file.h"
#include "core/site/health.h"
#include "core/store/session_writer.h"
#include "tests/ui/appearance_audit.h"
#include "tests/ui/night_capture.h"
#include "tests/ui/window_fixture.h"
#include "ui/pages/incidents/incident_tables.h"

namespace fsuscope::test {
namespace {

using testing::HasSubstr;
using testing::Not;

struct IncidentsWindow : Window {
    void drop(const QString& path) const {
        QMimeData mime;
        mime.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({600, 400}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QDropEvent dropped({600, 400}, Qt::CopyAction, &mime, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QApplication::sendEvent(window.get(), &dropped);
    }

    void openNight() const {
        drop(writeNight(folder.filePath("night.pcap")));
        awaitText("answer", "3 of 24 units had incidents.");
        awaitUnit(kSickUnit);
    }

    void awaitUnit(const QString& id) const {
        await("unit " + id, [&] { return session().site().unit().id == id; });
    }

    void awaitListed(int incidents) const {
        await("the list", [&] { return table("incidents")->model()->rowCount() == incidents; });
    }

    /// The first link after these words.
    void clickLinkAfter(const QString& words) const {
        awaitText("story", words);
        auto* story = find<QTextBrowser>("story");
        QTextCursor link = story->document()->find("#", story->document()->find(words));
        story->setTextCursor(link);
        story->ensureCursorVisible();
        QTest::mouseClick(story->viewport(), Qt::LeftButton, {}, story->cursorRect(link).center());
    }

    /// In the lane of that row, at that hour of the six.
    QPoint placeOf(int row, double hour) const {
        const QTableView* view = table("units");
        const QRect lane = view->visualRect(view->model()->index(row, ui::UnitTable::Lane)).adjusted(10, 0, -10, 0);
        return {lane.left() + qRound(lane.width() * hour / 6), lane.center().y()};
    }

    void dragOver(double fromHour, double toHour) const {
        QTest::mousePress(table("units")->viewport(), Qt::LeftButton, {}, placeOf(3, fromHour));
        QTest::mouseRelease(table("units")->viewport(), Qt::LeftButton, {}, placeOf(3, toHour));
    }

    void writeNote(const QString& text) const {
        click("noteIncident");
        find<QPlainTextEdit>("noteText")->setPlainText(text);
        click("incidentNote/ok");
        awaitText("story", text);
    }

    std::string saveAs(const QString& name) const {
        chooseFile(folder.filePath(name));
        awaitText("banner.done/bannerText", name);
        return readWholeFile(folder.filePath(name)).value().toStdString();
    }

    void reopen(const QString& path) {
        openWindow();
        opener().openFile(path);
    }
};

TEST_F(IncidentsWindow, FromDroppingTheFileToTheEvidenceInThreeClicks) {
    drop(writeNight(folder.filePath("night.pcap")));
    awaitText("banner.done/bannerText", "Read night.pcap. 3 of 24 units had incidents.");
    EXPECT_EQ(row("units", {kSickUnit}), 0);
    EXPECT_EQ(row("units", {kSlowUnit, "Slow replies"}), 2);
    awaitText("story", "It probably restarted.");

    clickCell("units", row("units", {kCutOffUnit}), 0);
    awaitListed(1);
    clickCell("incidents", row("incidents", {"Outage", kCutOffUnit, "The network"}), 0);
    clickLinkAfter("The last contact before.");

    awaitText("summary", "CPU 12 %, memory 40 %");
    row("messages", {kCutOffUnit});
    EXPECT_EQ(table("messages")->model()->rowCount(), 2);
    awaitUnit(kCutOffUnit);
}

TEST_F(IncidentsWindow, TheTimelineTellsFiltersAndLeadsToTraffic) {
    openNight();
    const int all = table("incidents")->model()->rowCount();
    QWidget* lanes = table("units")->viewport();
    QHelpEvent hover(QEvent::ToolTip, placeOf(0, 4.4), lanes->mapToGlobal(placeOf(0, 4.4)));
    QApplication::sendEvent(lanes, &hover);
    EXPECT_THAT(QToolTip::text().toStdString(), HasSubstr("Outage"));
    QToolTip::hideText();

    dragOver(1.9, 1.6);
    row("incidents", {kCutOffUnit});
    EXPECT_EQ(
        table("incidents")->model()->match(table("incidents")->model()->index(0, 1), Qt::DisplayRole, kSlowUnit).size(),
        0);
    dragOver(5.2, 5.9);
    awaitListed(0);
    awaitText("incidents/empty", "No incident was found in what you have chosen.");
    click("stretchTraffic");
    await("its messages", [&] {
        const int rows = widget("messages")->findChild<QTableView*>()->model()->rowCount();
        return rows > 24 * 2 * 3 && rows <= 24 * 2 * 5;
    });
    goTo("incidents");
    click("allIncidents");
    awaitListed(all);
    QTest::mouseClick(lanes, Qt::LeftButton, {}, placeOf(1, 1.75));
    awaitText("story", QString("Outage · ") + kCutOffUnit);
    awaitUnit(kCutOffUnit);
}

TEST_F(IncidentsWindow, ItChartsTheUnitAndFollowsTheStrip) {
    openNight();
    click("chartHealth");
    widget("chartPage");
    EXPECT_THAT(session().charted(), testing::ElementsAre(healthKey(Health::Cpu), healthKey(Health::Memory),
                                                          healthKey(Health::Disk), healthKey(Health::ReplyTime)));
    session().chooseUnit(kSlowUnit);
    awaitUnit(kSlowUnit);
    goTo("incidents");
    awaitText("story", kSlowUnit);
    awaitListed(1);
}

TEST_F(IncidentsWindow, ANoteGoesWithTheReportAndWithACopyOfTheUnitAlone) {
    openNight();
    writeNote("Ticket <b>4711</b>");
    click("saveIncidentReport");
    EXPECT_THAT(saveAs("all.html"), testing::AllOf(HasSubstr("4711"), HasSubstr(kSlowUnit), HasSubstr("night.pcap")));
    click("saveUnitReport");
    EXPECT_THAT(saveAs("one.html"), testing::AllOf(HasSubstr(kSickUnit), Not(HasSubstr(kSlowUnit))));
    click("saveUnitCopy");
    click("saveCopy/ok");
    EXPECT_THAT(saveAs("one.fsus"), Not(HasSubstr(kSlowUnit)));

    reopen(folder.filePath("one.fsus"));
    awaitText("story", "Ticket <b>4711</b>");
    EXPECT_EQ(table("units")->model()->rowCount(), 1);
    click("bookmarkIncident");
    click("confirm/ok");
    await("no note", [&] { return session().notes().empty(); });
}

TEST_F(IncidentsWindow, TheReportHasANoteThatTheFileDidNotTake) {
    openNight();
    writeNote("Ticket 4711 is open");
    bool saved = false;
    session().whenSaved(window.get(), [&] { saved = true; });
    await("the note in the file", [&] { return saved; });
    // Taken out again, because a read-only file would not stop a test that runs as root.
    ASSERT_TRUE(amendSession(session().path(), std::vector{Entry{.notes = {Note{session().notes().front().on}}}}));
    click("saveIncidentReport");
    EXPECT_THAT(saveAs("all.html"), HasSubstr("Ticket 4711 is open"));
}

TEST_F(IncidentsWindow, AStoredSessionGivesTheSameAnswerAsItsImport) {
    openNight();
    const QString story = find<QTextBrowser>("story")->toPlainText();
    reopen(QString(session().path()));
    awaitText("answer", "3 of 24 units had incidents.");
    awaitText("story", story);
}

TEST_F(IncidentsWindow, WhatWasChosenStaysThroughAChangeOfAppearance) {
    openNight();
    clickCell("units", row("units", {kCutOffUnit}), 0);
    awaitListed(1);
    clickCell("incidents", 0, 0);
    awaitText("story", "What to do");
    awaitUnit(kCutOffUnit);
    type("units/search", "4403");
    const Inputs inputs = inputsOf(window.get());
    for (const char* action : {"zoomIn", "theme.dark", "zoomReset", "language.zh"}) trigger(action);
    awaitText("story", Tr::tr("It went on without logging in again, so the network was probably down."));
    awaitText("answer", Tr::tr("%1 of %2 units had incidents.").arg(3).arg(24));
    EXPECT_EQ(lostSince(inputs).join('\n').toStdString(), "");
}

TEST_F(IncidentsWindow, OneOfAThousandUnitsIsFoundBySearching) {
    drop(writeNight(folder.filePath("region.pcap"), 0.05, 1000));
    awaitText("answer", "1000 units");
    type("units/search", "44032026000998");
    EXPECT_EQ(widget("units")->findChild<QTableView*>()->model()->rowCount(), 1);
    clickCell("units", 0, ui::UnitTable::Lane);
    awaitText("story", "44032026000998");
    awaitUnit("44032026000998");
}

TEST_F(IncidentsWindow, AHealthyCaptureSaysSoUnlessItWasCutShort) {
    const QString whole = writeNight(folder.filePath("calm.pcap"), 2, 4);
    drop(whole);
    awaitText("banner.done/bannerText", "None of the 4 units had an incident.");
    awaitText("story", "What was looked for");
    awaitText("extent", "messages from 2024-06-15 00:00");

    ASSERT_TRUE(writeWholeFile(folder.filePath("cut.pcap"), readWholeFile(whole)->chopped(20)));
    drop(folder.filePath("cut.pcap"));
    awaitText("answer", "not everything could be judged");
    awaitText("story", "What could not be judged");
}

TEST_F(IncidentsWindow, AnAnalysisThatWasStoppedOrFailedGivesNoAnswer) {
    drop(writeNight(folder.filePath("calm.pcap"), 2, 4));
    widget("answer");
    QSemaphore gate;
    const auto hold = [&gate](SessionReader&) { return Result<bool>(gate.tryAcquire(1, 20'000)); };
    session().query(window.get(), hold, [](bool) {});
    context().analysis.adopt({}, {});
    context().analysis.start();
    awaitText("noAnswer", "Looking for incidents");
    click("toggleAnalysis");
    gate.release();
    awaitText("noAnswer", "The analysis was stopped");
    click("toggleAnalysis");
    awaitText("answer", "None of the 4 units");

    QFile file(session().path());
    ASSERT_TRUE(file.open(QIODevice::ReadWrite) && file.write(QByteArray(file.size(), 'x')) > 0 && file.flush());
    context().analysis.start();
    awaitText("noAnswer", "The analysis failed");
}

TEST_F(IncidentsWindow, ItFollowsALiveSessionAsItGrows) {
    watch({});
    goTo("incidents");
    clickCell("units", row("units", {unit->id()}), 0);
    awaitText("story", "Unanswered calls");
    const QString before = widget("extent")->property("text").toString();
    await("more messages", [&] { return widget("extent")->property("text") != before; });
    EXPECT_EQ(table("units")->currentIndex().row(), 0);
    writeNote("On site");
}

}  // namespace
}  // namespace fsuscope::test
