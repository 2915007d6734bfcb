#include "core/writes/table_plan.h"
#include "tests/support/helpers.h"

namespace fsuscope {
namespace {

using testing::HasSubstr;

const QString kEast = "070100000000001";
const QString kWest = "070100000000002";
const QString kSpare = "070100000000003";
const QString kSpareToo = "070100000000004";
const QString kRoom = "170100000000005";

/// Four strings of two cells, of which two share a name, and a room that is called like the first.
struct TableRows : testing::Test {
    const binterface::Dialect* dialect = binterface::findDialect("cmcc-4.5");
    Site site;

    TableRows() {
        site.setDictionary(&dialect->dictionary());
        SiteUpdate update;
        const auto add = [&](const PointKey& key, const char* name, const char* threshold) {
            update.thresholds.push_back(
                {key, PointType::DI, {{Role::Threshold, threshold}, {Role::Level, "2"}, {Role::HighLimit, threshold}}});
            update.storageRules.push_back({key, PointType::AI, {{Role::StorageInterval, "30"}}});
            update.devices.back().points.push_back({key, PointType::DI, {{Role::SignalName, name}}});
        };
        for (const auto& [id, name, room] : {std::tuple(kEast, "东侧电池组", "一楼"),
                                             {kWest, "West String", "一楼"},
                                             {kSpare, "备用", "一楼"},
                                             {kSpareToo, "备用", "二楼"}}) {
            update.devices.push_back({id, {{Role::DeviceName, name}, {Role::RoomName, room}}});
            add({id, "007002", "000"}, "总电压低", "47");
            add({id, "007005", "001"}, "1号电池低", "1.5");
            add({id, "007005", "002"}, "2号电池低", "1.5");
        }
        update.devices.push_back({kRoom, {{Role::DeviceName, "东侧电池组"}}});
        add({kRoom, "017010", "000"}, "高温", "35");
        site.apply(update);
    }

    /// A line for each change, or else for each fault.
    std::string plan(const QString& text) const {
        const auto tables = sheet::tablesInText(text, settingsLayout());
        if (!tables) return tables.error().toStdString();
        const TablePlan planned = planFromTables(*tables, site.settings(), *dialect, site);
        EXPECT_TRUE(planned.badRows.isEmpty() || planned.plan.empty());
        QStringList lines = planned.badRows;
        for (const Change& c : planned.plan)
            lines << (c.state == ChangeState::Skipped ? "skip" : c.key.toString().mid(14) + '=' + c.after);
        return lines.join(' ').toStdString();
    }
};

}  // namespace

TEST_F(TableRows, ADevicesNameSetsOnlyThatDevice) {
    for (const QString heading : {"DeviceName", "设备名称", "Device", "设备", "设备名", "所属设备", "Equipment name"}) {
        for (const char* name : {"West String", " west  string", "ＷＥＳＴ　ＳＴＲＩＮＧ"})
            EXPECT_EQ(plan(heading + ",ID,Threshold\n" + name + ",7002,45"), "2/007002.000=45") << qPrintable(heading);
    }
    EXPECT_EQ(plan("DeviceID,设备名称,ID,Threshold\n,West String,007002,45"), "2/007002.000=45");
    EXPECT_EQ(plan("设备名称,ID,存储周期\nWest String,007002,5"), "2/007002.000=5");
    EXPECT_EQ(plan("设备名称,ID,SignalName,Type,Action\nWest String,007002,,,remove"), "2/007002.000=");
    EXPECT_EQ(plan("设备名称,ID,Threshold\nWest String,007002,45\n*,007002,47"), "2/007002.000=45");
    EXPECT_EQ(plan("设备名称,ID,Threshold\nWest String,017010,45"), "skip");
    dialect = binterface::findDialect("unicom");
    EXPECT_EQ(plan("设备名称,ID,上限\nWest String,007002,58"), "2/007002.000=58");
}

TEST_F(TableRows, ASharedNameGoesByTheSignalAndTheRoomOrIsRefused) {
    EXPECT_EQ(plan("设备,ID,门限\n东侧电池组,007002,45\n东侧电池组,017010,36"), "1/007002.000=45 5/017010.000=36");
    EXPECT_EQ(plan("机房名称,设备,ID,门限\n二楼,备用,007002,45\n三楼,West String,007002,44"), "4/007002.000=45 skip");
    EXPECT_THAT(plan("设备,ID,门限\n备用,007002,45"), HasSubstr("A2: Several devices are called"));
}

TEST_F(TableRows, ARowWhoseDeviceIsInDoubtIsRefused) {
    const std::pair<QString, const char*> cases[] = {
        {"DeviceName,ID,Threshold\nWest,007002,45", "A2: No device is called \"West\""},
        {"DeviceName,ID,Threshold\nWest String,007002,45\n,007005,2", "A3: The device's name is blank"},
        {"DeviceID,Device,ID,Threshold\n" + kEast + ",West String,007002,45", "B2: \"West String\" is the name of"},
        {"DeviceID,Device,ID,Threshold\n*,West String,007002,45", "B2: * means every device"},
        {"哪一组,ID,Threshold\nWest String,007002,45", "in A2 is a device's name"},
        {"ID,Threshold\n007002,45,West String", "B2: The row has more cells"},
        {"ID\tThreshold\n007002\t45\tWest String", "in C2 is a device's name"},
        {"被控设备的名字,ID,Threshold\n西侧,007002,45", "A1: The heading"},
        {"DeviceName,ID,SignalName,Type,Action\nWest,007002,,,remove", "No device is called"},
        {"DeviceName,ID,SignalName,Type,Action\nWest,007099,x,4,add", "No device is called"}};
    for (const auto& [table, cause] : cases) EXPECT_THAT(plan(table), HasSubstr(cause));
    EXPECT_EQ(plan("DeviceID,Device,ID,Threshold\n" + kEast + ",our own name,007002,45"), "1/007002.000=45");
}

TEST_F(TableRows, APointsNameSetsOnlyThatPoint) {
    EXPECT_EQ(plan("设备名称,信号名称,门限值\nWest String,总电压低,45"), "2/007002.000=45");
    EXPECT_EQ(plan("设备,监控点,门限值\nWest String,2号电池低,1.7"), "2/007005.002=1.7");
    EXPECT_EQ(plan("Device,ID,Point,Threshold\nWest String,007005,2号电池低,1.7"), "2/007005.002=1.7");
    EXPECT_EQ(plan("Device,ID,Point,Threshold\nWest String,007005,单体低,1.7\nWest String,007005,2号电池低,1.6"),
              "2/007005.001=1.7 2/007005.002=1.6");
    EXPECT_THAT(plan("Device,ID,Point,Threshold\nWest String,007005,第2节,1.7"), HasSubstr("C2: \"第2节\" seems"));
    EXPECT_THAT(plan("Device,ID,Point,Threshold\nWest String,007005,总电压低,45"),
                HasSubstr("C2: \"总电压低\" is the"));
    EXPECT_THAT(plan("ID,顺序号,Point,Threshold\n007005,1,2号电池低,1.7"), HasSubstr("is the name of"));
    EXPECT_THAT(plan("Device,Point,Threshold\nWest String,高温,45"), HasSubstr("B2: No point"));
}

TEST_F(TableRows, TheThresholdHasManyHeadings) {
    for (const QString heading : {"阀值", "告警阀值(℃)", "告警设定值", "报警设定值", "报警门限", "Alarm threshold"})
        EXPECT_EQ(plan("ID," + heading + ",报警级别\n017010,41,3"), "5/017010.000=41 5/017010.000=3");
}

TEST_F(TableRows, ALevelIsNotPlannedWithoutWhatLooksLikeItsThreshold) {
    for (const char* heading : {"设定值", "閾值", "上限", "LLimit", "Trip point", "Value", "温度", "门限(恢复)", ""})
        EXPECT_THAT(plan(QString("ID,%1,告警级别\n017010,41,3").arg(heading)), testing::StartsWith("B1: ")) << heading;
    EXPECT_THAT(plan("ID,门限值,调整后门限,告警级别\n017010,35,41,3"), testing::StartsWith("C1: "));
    EXPECT_EQ(plan("序号,ID,告警级别,延时(秒),当前值,厂家\n1,017010,3,30,28.5,甲"), "5/017010.000=3");
    EXPECT_EQ(plan("ID,门限值,默认门限,恢复门限,门限单位\n017010,41,35,33,℃"), "5/017010.000=41");
}

TEST_F(TableRows, ANumberThatMayBeGroupedGoesByTheRestOfTheTable) {
    const char* doubt = "\"1.500\" may mean 1,5 or 1500";
    EXPECT_THAT(plan("ID;Threshold\n017010;1.500"), HasSubstr(doubt));
    EXPECT_THAT(plan("ID\tThreshold\n017010\t1.500\n007002\t46,5"), HasSubstr(doubt));
    EXPECT_THAT(plan("ID,Threshold\n007005,1.500\n017010,\"36,5 ℃\""), HasSubstr(doubt));
    EXPECT_THAT(plan("ID;Threshold\n017010;1,500\n007002;47.0"), HasSubstr("may mean 1.500 or 1500"));
    EXPECT_THAT(plan("ID\tThreshold\n017010\t1,500"), HasSubstr("may mean 1.500 or 1500"));
    EXPECT_EQ(plan("ID,Threshold\n017010,1.500"), "5/017010.000=1.5");
    EXPECT_EQ(plan("ID;Threshold\n017010;1.500\n007002;47.0"), "5/017010.000=1.5");
    EXPECT_EQ(plan("ID;Threshold\n017010;1,500"), "5/017010.000=1.5");
    EXPECT_EQ(plan("ID;Threshold\n017010;1.500,5"), "5/017010.000=1500.5");
    EXPECT_EQ(plan("ID;Threshold\n017010;0.500"), "5/017010.000=0.5");
}

TEST_F(TableRows, ASpreadsheetsErrorIsNotAName) {
    EXPECT_THAT(plan("DeviceID,DeviceName\n" + kEast + ",#N/A"), HasSubstr("B2: \"#N/A\" has no value"));
}

}  // namespace fsuscope
