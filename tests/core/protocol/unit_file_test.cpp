#include "core/protocol/unitfiles/unit_file.h"

#include <gmock/gmock.h>

#include "core/base/text.h"
#include "core/protocol/unitfiles/text_file.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using testing::ElementsAre;
using unitfiles::Kind;
using unitfiles::UnitFile;

const QString kHeader =
    "序号,性能数据采集时间,DeviceID,监控点ID,SignalNumber,监控点描述,监控点数据类型,监控点数据测量值\n";

QStringList summaryOf(const QString& name, const QByteArray& bytes) {
    const UnitFile file = unitfiles::parse(name, bytes).value();
    QStringList lines;
    for (const Sample& s : file.samples)
        lines << QStringList{s.reading.sampledAt->toString(),
                             s.key.device,
                             s.key.signal,
                             s.key.number,
                             typeName(s.type),
                             s.reading.value ? formatNumber(*s.reading.value) : "none"}
                     .join(' ');
    for (const Alarm& a : file.alarms)
        lines << QStringList{a.serial,
                             a.key.device,
                             a.key.signal,
                             a.key.number,
                             a.time->toString(),
                             QString::number(a.level),
                             a.flag == AlarmFlag::Begin ? "+" : "-",
                             a.text}
                     .join(' ');
    for (const Device& device : file.devices) {
        lines << device.id + ' ' + device.fields.text(Role::DeviceName);
        for (const Setting& p : device.points)
            lines << p.key.signal + ' ' + p.key.number + ' ' + p.fields.text(Role::Threshold);
    }
    for (const auto& [line, finding] : file.findings) {
        if (finding.severity() == Severity::Error) lines << "bad " + QString::number(line);
    }
    return lines;
}

TEST(UnitFiles, AVendorsOwnAreRead) {
    const QByteArray measurements = sharedFile("samples/unit-files/PM_33202412230008_202612242117.csv");
    NEEDS_SHARED(measurements);
    EXPECT_THAT(summaryOf("renamed", measurements),
                ElementsAre("2026-12-24 21:17:20 060100000000001 006308 001 AI 53.5",
                            "2026-12-24 21:17:20 060100000000001 006401 001 DI 1",
                            "2026-12-24 21:17:20 170100000000001 017301 001 AI 25.5"));
    EXPECT_THAT(summaryOf("renamed", sharedFile("samples/unit-files/33202412230008_alarm01.log")),
                ElementsAre("17 170100000000001 017010 001 2026-12-24 21:17:24 3 + 温度过高告警",
                            "17 170100000000001 017010 001 2026-12-24 21:17:28 3 - 温度过高告警"));
}

TEST(UnitFiles, MeasurementsReadAlikeHoweverTheyWereSaved) {
    const QString clean = kHeader + "1,20260304050607,060100000000009,006308,001,电压,AI,53.5\n";
    const auto changed = [&](const char* from, const char* to) { return QString(clean).replace(from, to).toUtf8(); };
    for (const QByteArray& bytes : QByteArrayList{
             clean.toUtf8(), "\xEF\xBB\xBF" + changed("\n", "\r\n"), encodeGb18030(clean), changed(",", " , "),
             changed(",", "\t"), changed(",", ";").replace("53.5", "53,5"), changed("AI", "3"), changed("\n", "\n\r"),
             changed("电压", "电压,直流"), "一月数据,,,\n\n" + clean.toUtf8() + ",,,,,,,\n",
             clean.mid(kHeader.size()).toUtf8(), changed("20260304050607", "2026/3/4 5:06:07"),
             changed("060100000000009,006308,001", "60100000000009,6308,1"),
             "\xFF\xFE" + QByteArray(reinterpret_cast<const char*>(clean.utf16()), clean.size() * 2)}) {
        EXPECT_THAT(summaryOf("PM_1.csv", bytes), ElementsAre("2026-03-04 05:06:07 060100000000009 006308 001 AI 53.5"))
            << bytes.toStdString();
    }
}

TEST(UnitFiles, ABadMeasurementIsNumberedAndTheRestIsRead) {
    const QString text = kHeader +
                         "1,2.02603E+13,060100000000009,006308,001,,AI,1\n"
                         "2,20260304050607,6.01E+13,006308,001,,AI,2\n\n"
                         "3,20260230050607,060100000000009,006308,001,,AI,3\n"
                         "4,20260304050607,060100000000009,006308,001,,AI,high\n"
                         "5,20260304050607,060100000000009,006308,001,,AI,NULL\n"
                         "6,20260304050607,0601000";
    EXPECT_THAT(summaryOf("PM_1.csv", text.toUtf8()),
                ElementsAre("2026-03-04 05:06:07 060100000000009 006308 001 AI none", "bad 2", "bad 3", "bad 5",
                            "bad 6", "bad 8"));
    EXPECT_THAT(unitfiles::parse("PM_1.csv", "a,b\n1,2\n").error().toStdString(), testing::HasSubstr("DeviceID"));
}

TEST(UnitFiles, AlarmLogsTakeEveryLineEnding) {
    const QString line = "7|@017010|@170100000000009|@x|@2026-03-04 05:06:07|@2|@BEGIN|@过高, 很高|@41|@0|@";
    const QString read = "7 170100000000009 017010 000 2026-03-04 05:06:07 2 + 过高, 很高";
    for (const char* end : {"\n", "\r\n", "\n\r", "\r", "\\n\\r"}) {
        const QString text = line + end + "7|@cut off" + end + '"' + line + "\",," + end;
        EXPECT_THAT(summaryOf("a.log", encodeGb18030(text)), ElementsAre(read, read, "bad 2")) << text.toStdString();
    }
}

TEST(UnitFiles, AConfigurationKeepsWhatCanBeRead) {
    // Spelt as in 4.5 §5.6.1.
    const QString text = R"(<?xml version="1.0" encoding="UTF-8"?>
<Devices Count="1">
<Device DeviceID="170100000000009" DeviceName="环境">
<Signals Count="2">
<Signal Type="4" ID="017010" SignalName="a" SignalNumber="0" AlarmLevel="2" Thresbhold="38" NMAlarmID=""/>
<Signal Type="4" ID="017011" SignalName="b" SignalNumber="0" AlarmLevel="3" Threshold="30" NMAlarmID=""/>
</Signals>
</Device>
</Devices>)";
    for (const QByteArray& bytes : {text.toUtf8(), encodeGb18030(text), "\xEF\xBB\xBF" + text.toUtf8()})
        EXPECT_THAT(summaryOf("x", bytes), ElementsAre("170100000000009 环境", "017010 000 38", "017011 000 30"));
    EXPECT_THAT(summaryOf("x", QString(text).replace("\"a\"", "\"a").toUtf8()),
                ElementsAre("170100000000009 环境", "017011 000 30", "bad 5"));
    EXPECT_THAT(summaryOf("x", text.left(text.indexOf("Threshold=")).toUtf8()),
                ElementsAre("170100000000009 环境", "017010 000 38", "bad 6"));
}

TEST(UnitFiles, AreKnownByContentBeforeName) {
    EXPECT_EQ(unitfiles::kindOf("a.log", "\xFF\xD8\xFF\xE0"), Kind::Picture);
    EXPECT_EQ(unitfiles::kindOf("a.txt", kHeader.toUtf8()), Kind::Measurements);
    EXPECT_EQ(unitfiles::kindOf("1_alarm01.log", ""), Kind::Alarms);
    EXPECT_EQ(unitfiles::kindOf("run.log", "started\nDeviceID 7\n"), Kind::Text);
    EXPECT_EQ(unitfiles::kindOf("a.bin", QByteArray("\x7F"
                                                    "ELF\0\0\0\1\2\3\4\0",
                                                    12)),
              Kind::Other);
    EXPECT_EQ(unitfiles::parse("PM_44010000000077_202603040506.csv", "")->unitId, "44010000000077");
}

TEST(TextFile, MixesEncodingsAndKeepsAnEditorsLineNumbers) {
    const unitfiles::TextFile text("Door 机房\r\n" + encodeGb18030("机房 DOOR") + '\n' + QByteArray(9000, 'x') +
                                   "\n\nlast");
    ASSERT_EQ(text.lineCount(), 7);
    EXPECT_EQ(text.line(0), "Door 机房");
    EXPECT_EQ(text.line(1), "机房 DOOR");
    EXPECT_EQ(std::pair(text.numberOf(4), text.numberOf(6)), std::pair(3, 5));
    EXPECT_THAT(text.search("door"), ElementsAre(0, 1));
    EXPECT_THAT(text.search("机房"), ElementsAre(0, 1));
    EXPECT_THAT(text.search("LAST"), ElementsAre(6));
}

}  // namespace
}  // namespace fsuscope::test
