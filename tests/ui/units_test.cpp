#include <QComboBox>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

#include "core/base/json_file.h"
#include "core/site/health.h"
#include "tests/ui/window_fixture.h"
#include "ui/chart/chart_view.h"

namespace fsuscope::test {
namespace {

/// A log in which each of two units gives its load twice, a temperature and an alarm.
QByteArray logOfTwoUnits() {
    QString log;
    const auto add = [&](int second, const QString& kind, const QString& name, const QString& info) {
        log += QString("2026-03-04 05:06:%1 <%2><PK_Type><Name>%3</Name></PK_Type><Info>%4</Info></%2>\n")
                   .arg(second)
                   .arg(kind, name, info);
    };
    for (int n = 1; n <= 2; ++n) {
        const QString id = QString("<FSUID>%1</FSUID>").arg(111 * n);
        for (const int second : {20 * n, 20 * n + 10}) {
            add(second, "Request", "GET_FSUINFO", id);
            add(second + n, "Response", "GET_FSUINFO_ACK",
                id + QString("<TFSUStatus><CPUUsage>5</CPUUsage><MEMUsage>%1</MEMUsage></TFSUStatus><Result>1</Result>")
                         .arg(second + 40));
        }
        add(20 * n + 13, "Request", "SEND_DATA",
            id +
                QString(
                    R"(<Values><DeviceList><Device ID="170100000000001"><TSemaphore Type="3" ID="017301" SignalNumber="000" MeasuredVal="2%1.5" Status="0" Time="2026-03-04 05:06:30"/></Device></DeviceList></Values>)")
                    .arg(n));
        add(20 * n + 14, "Request", "SEND_ALARM",
            id + QString("<Values><TAlarmList><TAlarm><SerialNo>7</SerialNo><ID>017010</ID><DeviceID>170100000000001</"
                         "DeviceID><AlarmTime>2026-03-04 "
                         "05:06:30</AlarmTime><AlarmLevel>%1</AlarmLevel><AlarmFlag>BEGIN</AlarmFlag><AlarmDesc>Hot "
                         "%1</AlarmDesc></TAlarm></TAlarmList></Values>")
                     .arg(n));
    }
    return log.toUtf8();
}

struct Units : Window {
    Units() {
        EXPECT_TRUE(writeWholeFile(folder.filePath("two.log"), logOfTwoUnits()));
        opener().openFile(folder.filePath("two.log"));
        widget("unitChooser");
        QFile::remove(folder.filePath("two.log"));
    }

    void showUnit(const QString& id) const {
        auto* chooser = find<QComboBox>("unitChooser");
        QTest::keyClick(chooser, chooser->findData(id) > chooser->currentIndex() ? Qt::Key_Down : Qt::Key_Up);
        await(id, [&] { return session().site().unit().id == id; });
    }

    std::vector<double> stored(Health measure) const {
        std::vector<double> values;
        const auto file = SessionReader::openUnit(session().path(), session().site().unit().id).value();
        const std::vector<Reading> readings = file->series(healthKey(measure)).value();
        for (const Reading& reading : readings) values.push_back(*reading.value);
        return values;
    }
};

TEST_F(Units, ThePagesFollowTheChosenUnitWithoutTheFileThatWasRead) {
    for (const ui::Page* page :
         {&ui::pages::kAcceptance, &ui::pages::kConfigure, &ui::pages::kChart, &ui::pages::kAlarms, &ui::pages::kLive})
        navigator().show(*page);
    row("points", {"Temperature", "21.5"});
    showUnit("222");
    row("points", {"Temperature", "22.5"});
    EXPECT_EQ(table("points")->model()->rowCount(), 1);
    awaitText("level2", ": 1");
    awaitText("level1", ": 0");
    goTo("alarms");
    row("alarms", {"Hot 2"});

    goTo("accept");
    widget("acceptPage")->findChild<QTabWidget*>()->setCurrentIndex(1);
    commissioning().editPaperwork([](commission::Paperwork& work) { work.remarks = "only 222"; });
    showUnit("111");
    EXPECT_EQ(widget("acceptPage")->findChild<QTabWidget*>()->currentIndex(), 1);
    EXPECT_EQ(commissioning().paperwork().remarks, "");
    showUnit("222");
    await("its remarks", [&] { return commissioning().paperwork().remarks == u"only 222"; });
}

TEST_F(Units, LoadAndReplyTimeAreChartedAndAreNoPointsOfTheSite) {
    goTo("chart");
    const auto items = find<QTreeWidget>("chartTree")->findItems("Memory usage", Qt::MatchRecursive);
    ASSERT_EQ(items.size(), 1);
    items[0]->setCheckState(0, Qt::Checked);
    EXPECT_EQ(stored(Health::Memory), (std::vector<double>{60, 70}));
    showUnit("222");
    EXPECT_EQ(session().charted(), std::vector{healthKey(Health::Memory)});
    EXPECT_EQ(stored(Health::Memory), (std::vector<double>{80, 90}));
    EXPECT_EQ(stored(Health::ReplyTime), (std::vector<double>{2000, 2000}));
    EXPECT_TRUE(stored(Health::Disk).empty());
    EXPECT_EQ(session().site().points().size(), 1U);
    await("one unbroken line", [&] {
        const auto& series = widget("chartPage")->findChild<ui::ChartView*>()->series();
        return series.size() == 1 && series[0].unit == u"%" && series[0].trace->nodes().size() == 2 &&
               !series[0].trace->nodes()[1].breakBefore;
    });
}

TEST_F(Units, ACopyOfTheChosenUnitHasItsNotesAndNoOthers) {
    session().keepNote({NoteTarget::ofMessage(1), "of 111"});
    session().keepNote({NoteTarget::ofMessage(7), "of 222", true});
    EXPECT_TRUE(session().noteOn(NoteTarget::ofMessage(7)).bookmark);
    showUnit("222");
    trigger("saveCopy");
    EXPECT_EQ(find<QComboBox>("unitsToCopy")->currentText(), "Only 222");
    click("saveCopy/ok");
    chooseFile(folder.filePath("one.fsus"));
    await("the copy", [&] { return QFile::exists(folder.filePath("one.fsus")); });
    opener().openFile(folder.filePath("one.fsus"));
    awaitText("unit", "222");
    EXPECT_EQ(session().units().size(), 1U);
    ASSERT_EQ(session().notes().size(), 1U);
    EXPECT_EQ(session().notes()[0].text, "of 222");
}

TEST_F(Window, AWatchedUnitsLoadAndReplyTimeComeLive) {
    watch({});
    goTo("chart");
    await("its health", [&] {
        return session().site().point(healthKey(Health::Cpu)) && session().site().point(healthKey(Health::ReplyTime));
    });
    EXPECT_EQ(find<QTreeWidget>("chartTree")->findItems("Reply time", Qt::MatchRecursive).size(), 1);
    EXPECT_TRUE(std::ranges::none_of(session().site().points(), isHealth, &Point::key));
}

}  // namespace
}  // namespace fsuscope::test
