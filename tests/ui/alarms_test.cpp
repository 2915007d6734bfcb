#include <QComboBox>
#include <QTabBar>

#include "core/base/tr.h"
#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct Alarming : Window {
    void open(const QByteArray& log) {
        settings.setValue("language", "zh");
        openWindow();
        window->resize(1366, 700);
        QFile file(folder.filePath("site.log"));
        ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.write(log) == log.size());
        file.close();
        opener().openFile(file.fileName());
    }

    void picture(const QString& name) const {
        const QString pictures = qEnvironmentVariable("FSUSCOPE_PICTURES");
        if (pictures.isEmpty()) return;
        letTimePass(400);
        window->grab().save(pictures + '/' + name + ".png");
    }

    static QByteArray tower(const QByteArray& name, int code, const QByteArray& info) {
        const QByteArray root = name.endsWith("_ACK") ? "Response>" : "Request>";
        const QByteArray xml = '<' + root + "<PK_Type><Name>" + name + "</Name><Code>" + QByteArray::number(code) +
                               "</Code></PK_Type><Info><FsuId>44010000000077</FsuId>" + info + "</Info></" + root;
        return (name.endsWith("_ACK") ? response(xml) : post(xml)) + "\r\n";
    }
};

TEST_F(Alarming, ARaisedTowerPointAndValuesThatCannotBeRightPassTheFilter) {
    open(tower("GET_DATA_ACK", 402,
               R"(<Result>1</Result><Values><DeviceList><Device Id="44010041800001">
        <TSemaphore Type="2" Id="0418001001" MeasuredVal="1" Status="0"/>
        <TSemaphore Type="2" Id="0418002001" MeasuredVal="0" Status="0"/>
        <TSemaphore Type="3" Id="0418101001" MeasuredVal="850" Status="0"/>
        <TSemaphore Type="3" Id="0418101002" MeasuredVal="23" Status="0"/>
        <TSemaphore Type="3" Id="0418102001" MeasuredVal="--" Status="0"/></Device></DeviceList></Values>)"));
    await("the points", [&] { return session().site().points().size() == 5; });
    goTo("live");
    row("points", {"0418002001.000", Tr::tr("Normal")});
    picture("live-all");
    auto* shown = find<QComboBox>("shownPoints");
    shown->setCurrentIndex(shown->findText(Tr::tr("In alarm or invalid")));
    const QAbstractItemModel* model = table("points")->model();
    EXPECT_EQ(model->index(row("points", {"0418001001.000"}), 3).data().toString(), Tr::tr("Alarm"));
    row("points", {"0418101001.000", "850"});
    row("points", {"0418102001.000", Tr::tr("Not a number")});
    EXPECT_EQ(model->rowCount(), 3);
    picture("live-filtered");
}

TEST_F(Alarming, AnEndThatTheScRefusedIsListed) {
    const auto report = [](const QByteArray& flag, const QByteArray& minute, const QByteArray& result) {
        return QByteArray(
            tower("SEND_ALARM", 501,
                  "<Values><TAlarmList><TAlarm><SerialNo>5</SerialNo><Id>0418001001</Id><DeviceId>44010041800001"
                  "</DeviceId><AlarmTime>2026-03-04 05:" +
                      minute + ":00</AlarmTime><AlarmLevel>2</AlarmLevel><AlarmFlag>" + flag +
                      "</AlarmFlag><AlarmDesc>水浸</AlarmDesc></TAlarm></TAlarmList></Values>") +
            tower("SEND_ALARM_ACK", 502, "<Result>" + result + "</Result>"));
    };
    open(report("BEGIN", "10", "1") + report("END", "12", "1") + report("BEGIN", "20", "1") + report("END", "27", "0"));
    await("the alarms", [&] { return session().site().episodes().size() == 2; });
    goTo("alarms");
    auto* tabs = find<QTabBar>("alarmTabs");
    EXPECT_EQ(tabs->tabText(tabs->currentIndex()), Tr::tr("Not cleanly ended (%1)").arg(1));
    row("alarms", {"2026-03-04 05:20:00", Tr::tr("The SC refused the END")});
    EXPECT_EQ(table("alarms")->model()->rowCount(), 1);
    picture("alarms-unclean");
}

TEST_F(Alarming, AnAlarmShowsItsLifeAndStandsOnlyUntilTheRecordingEnds) {
    const auto report = [](const QByteArray& time, const QByteArray& result) {
        const QByteArray at = "2026-03-04 " + time + '\n';
        return QByteArray(at +
                          tower("SEND_ALARM", 501,
                                "<Values><TAlarmList><TAlarm><SerialNo>5</SerialNo><Id>0418001001</Id><DeviceId>"
                                "44010041800001</DeviceId><AlarmTime>2025-05-15 05:10:00</AlarmTime><AlarmLevel>2"
                                "</AlarmLevel><AlarmFlag>BEGIN</AlarmFlag><AlarmDesc>水浸</AlarmDesc></TAlarm>"
                                "</TAlarmList></Values>") +
                          at + tower("SEND_ALARM_ACK", 502, "<Result>" + result + "</Result>"));
    };
    open(report("05:10:00", "0") + report("05:10:30", "1") + "2026-03-04 05:30:00\n" +
         tower("GET_DATA_ACK", 402, R"(<Result>1</Result><Values><DeviceList><Device Id="44010041800001">
        <TSemaphore Type="2" Id="0418001001" MeasuredVal="1" Status="0"/></Device></DeviceList></Values>)"));
    await("the alarm", [&] { return session().site().episodes().size() == 1; });
    goTo("alarms");
    row("alarms", {"≥ " + formatDuration(20 * 60), Tr::tr("%1, resent ×%2").arg(Tr::tr("Accepted by the SC")).arg(1)});
    row("alarms", {"0 ms"});
    row("alarmLife", {"2026-03-04 05:30:00", Tr::tr("Its point was in alarm too.")});
    EXPECT_TRUE(find<QLabel>("alarmLifeHeading")->text().endsWith(Tr::tr("Its point agrees")));
    picture("alarms-life");
    clickCell("alarmLife", row("alarmLife", {"2026-03-04 05:10:00", "#2"}), 3);
    await("the refusal", [&] { return find<QLabel>("summary")->text().startsWith("#2 "); });
}

}  // namespace
}  // namespace fsuscope::test
