#include "core/writes/table_plan.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/writes/field_rules.h"
#include "core/writes/plan.h"
#include "core/writes/risks.h"
#include "core/writes/staging.h"
#include "tests/support/helpers.h"

namespace fsuscope {
namespace {

const PointKey kHot{"170100000000007", "017010", "001"};
const PointKey kHotToo{"170100000000008", "017010", "000"};

struct TablePlanTest : testing::Test {
    QTemporaryDir folder;
    const binterface::Dialect& dialect = *binterface::findDialect("cmcc-4.5");
    Site site;

    TablePlanTest() {
        site.setDictionary(&dialect.dictionary());
        SiteUpdate update;
        for (const PointKey& key :
             {kHot, kHotToo, {"070100000000007", "007005", "001"}, {"070100000000007", "007005", "002"}}) {
            update.thresholds.push_back(
                {key,
                 PointType::DI,
                 {{Role::Threshold, key.signal == "017010" ? "35.000" : "1.9"}, {Role::Level, "2"}}});
        }
        update.storageRules = {{{kHot.device, "017301", "001"},
                                PointType::AI,
                                {{Role::AbsoluteChange, "0"}, {Role::RelativeChange, "5"}}}};
        update.devices = {{kHot.device,
                           {{Role::DeviceName, "Room"}, {Role::SiteId, "0042"}},
                           {{kHot, PointType::DI, {{Role::SignalName, "Hot"}}}}}};
        update.samples = {{{kHot.device, "017301", "001"}, PointType::AI, false, {.value = 28}}};
        site.apply(update);
    }

    /// A line for each change, or else for each fault.
    QString plan(const QByteArray& bytes) const {
        EXPECT_TRUE(writeWholeFile(folder.filePath("t.csv"), bytes));
        const auto tables = sheet::readTables(folder.filePath("t.csv"), settingsLayout());
        if (!tables) return tables.error();
        const TablePlan planned = planFromTables(*tables, site.settings(), dialect, site);
        QStringList lines = planned.badRows;
        for (const Change& c : planned.plan)
            lines << (c.state == ChangeState::Skipped ? "skip " : "") + c.key.toString().mid(c.key.device.size() - 1) +
                         ' ' + roleName(c.role) + '=' + c.after;
        return lines.join('\n');
    }
};

QByteArray utf16(const QString& text) {
    return {reinterpret_cast<const char*>(text.utf16()), text.size() * 2};
}

}  // namespace

TEST_F(TablePlanTest, AFileAsPeopleSaveItReadsLikeACleanOne) {
    const QString chinese =
        "某站门限表,,\r\n\r\n告警级别,备注,门限值（℃）,监控点 "
        "ID,设备ID\r\n一级,\"a,\nb\",３８．５,17010,170100000000007\r\n,,,,\r\n制表：运维\r\n";
    for (const QByteArray& file :
         {QByteArray("DeviceID,ID,SignalNumber,Threshold,AlarmLevel\n170100000000007,017010,001,38.5,1"),
          chinese.toUtf8(), "\xEF\xBB\xBF" + chinese.toUtf8(), encodeGb18030(chinese), "\xFF\xFE" + utf16(chinese),
          QByteArray("sep=;\ndeviceid;id;signal_number;THRESHOLD;Alarm Level\n170100000000007;17010.0;000;38,5;1.0\n"),
          QByteArray("DeviceID\tID\tThreshold\tAlarmLevel\r'170100000000007\t=\"017010\"\t38.5 °C\tCritical\r"),
          QByteArray("DeviceID, ID, Threshold, AlarmLevel\n\"170100000000007\t\", \"017010\" ,\"38,5\",1级")}) {
        EXPECT_EQ(plan(file), "7/017010.001 threshold=38.5\n7/017010.001 level=1") << file.toStdString();
    }
}

TEST_F(TablePlanTest, OneTemplateServesManySites) {
    EXPECT_EQ(plan("ID,Threshold\n017010,36\n006012,46"),
              "7/017010.001 threshold=36\n8/017010.000 threshold=36\nskip */006012.000 threshold=46");
    EXPECT_EQ(plan("DeviceID,ID,Threshold\n170100000000008,017010,40\n*,017010,36"),
              "8/017010.000 threshold=40\n7/017010.001 threshold=36");
    EXPECT_EQ(plan("DeviceID,ID,SignalNumber,Threshold\n70100000000007,7005,,1.8\n*,7005,2,\n*,7005,9,2"),
              "7/007005.001 threshold=1.8\n7/007005.002 threshold=1.8\nskip */7005.009 threshold=2");
    EXPECT_EQ(plan("ID,Threshold,AlarmLevel,设备名称,NMAlarmID\n017010,35,,other,x"), "");
}

TEST_F(TablePlanTest, EveryBadRowIsListedByCellAndNothingIsPlanned) {
    const QStringList lines =
        plan(
            "DeviceID,ID,SignalNumber,Threshold,AlarmLevel\n*,017010,,36,\n1.701E+14,017010,,36,\n,017010,,36,\n"
            "*,007005,000,2,\n*,006012,,hot,5\n*,017010,,37,\n*,017010,,36,5,1\n170100000000000,017010,,36,\n*,006013,,"
            "\"1,000\",\n*,,,3,")
            .split('\n');
    const QStringList expected{"A3: \"1.701E+14\" has been rounded",
                               "A4: The DeviceID is blank",
                               "C5: 007005 has 2 points",
                               "D6: \"hot\" is not a number",
                               "E6: \"5\" is not one of: 1, 2, 3, 4",
                               "D7: It sets 170100000000007/017010.001 to 37, but D2",
                               "D7: It sets 170100000000008",
                               "D8: The row has more cells",
                               "A9: \"170100000000000\" has been rounded",
                               "D10: \"1,000\" may mean 1.000 or 1000",
                               "B11: The ID is blank"};
    ASSERT_EQ(lines.size(), expected.size()) << qPrintable(lines.join('\n'));
    for (qsizetype i = 0; i < lines.size(); ++i) EXPECT_EQ(lines[i].left(expected[i].size()), expected[i]);
}

TEST_F(TablePlanTest, AFileThatCouldMisleadIsRefusedWithItsCause) {
    const std::pair<QByteArray, const char*> cases[] = {
        {"设备号,ID,Threshold\n170100000000007,017010,36", "A2: This column holds device IDs"},
        {"ID,Threshold,门限值\n017010,36,37", "B1 and C1"},
        {"ID,Threshold\n017010,\"36\n", "row 2 is never closed"},
        {"ID,本类顺序号,Threshold\n007005,2,1.8", "B1: The heading"},
        {"ID,告警门限设置值,告警级别\n017010,40,3", "B1: The heading"},
        {"设备ID,设备名称,信号编号,上限值\n170100000000007,x,017010,40", "C1: The heading"},
        {"ID,Threshold,Remark\n017010,36,5,\n007005,1,8,", "B2: The row has more cells"},
        {"ID,Threshold\n017010,38①", "not a number"},
        {"DeviceID,ID,SignalName,Type,Action\n170100000000007,17099,x,4,add", "dropped its zeros"},
        {"DeviceID,DeviceName,Action\n60100000000102,x,add", "dropped its zeros"},
        {"DeviceID,ID,SignalName,Type,Action\n*,017099,x,4,add", "name the device"},
        {"DeviceID,ID,SignalName,Type,Action\n*,017010,,,remove\n170100000000007,017010,x,4,add",
         "Another row removes"},
        {"", "no row has the headers"},
        {"DeviceID,DeviceName,Threshold\n170100000000007,x,36", "no row has the headers"},
        {"\xD0\xCF\x11\xE0", "damaged"},
        {"PK\x03\x04junk", "damaged"}};
    for (const auto& [file, cause] : cases) EXPECT_TRUE(plan(file).contains(cause)) << qPrintable(plan(file));
}

TEST_F(TablePlanTest, OldValuesAndSignaturesArePassedOver) {
    EXPECT_EQ(plan("监控点ID,同类监控点顺序号,门限值(原),新门限值\n7005,2,1.7,1.8\n制表人：甲,,,审核：乙"),
              "7/007005.002 threshold=1.8");
}

TEST_F(TablePlanTest, ALaterTableOverridesAStagedEditWithThePresentValue) {
    Staging staging;
    for (const char* value : {"36", "35"}) {
        const auto tables = sheet::tablesInText(QString("ID,Threshold,备注\n017010,") + value, settingsLayout());
        const TablePlan planned = planFromTables(*tables, site.settings(), dialect, site);
        EXPECT_TRUE(planned.remarks.join(' ').contains("every device"));
        EXPECT_TRUE(planned.remarks.join(' ').contains("Columns not used: 备注"));
        staging.stage(planned.plan);
        staging.stage(planned.unchanged);
        EXPECT_EQ(staging.plan().size(), planned.plan.size());
    }
    EXPECT_TRUE(staging.plan().empty());
}

TEST_F(TablePlanTest, OneThresholdCannotHaveTwoValues) {
    Plan edits{{Subject::Threshold, kHot, Role::Threshold, "35", "36"},
               {Subject::Signal, kHot, Role::Threshold, "35", "37"}};
    EXPECT_TRUE(problemsIn(dialect, site.settings(), edits).join(' ').contains("different values"));
    edits[1].after = "36.0";
    EXPECT_TRUE(problemsIn(dialect, site.settings(), edits).isEmpty());
}

TEST_F(TablePlanTest, AStorageRuleHasOneAmount) {
    EXPECT_TRUE(plan("ID,AbsoluteVal\n017301,1").contains("not both"));
    EXPECT_EQ(plan("ID,AbsoluteVal,RelativeVal,StorageRefTime\n017301,1,NULL,2026/1/2 3:04"),
              "7/017301.001 absoluteChange=1\n7/017301.001 relativeChange=\n7/017301.001 storageReference=2026-01-02 "
              "03:04:00");
    EXPECT_TRUE(plan("ID,StorageRefTime\n017301,01/02/2026").contains("not a time"));
}

TEST_F(TablePlanTest, DevicesAndSignalsHaveTablesOfTheirOwn) {
    EXPECT_EQ(plan("DeviceID,DeviceName,SiteID,Action\n170100000000007,Hall,42,\n150100000000009,AC,,add"),
              "9 deviceId=150100000000009\n7 deviceName=Hall");
    EXPECT_EQ(
        plan("DeviceID,ID,SignalName,Type,增删\n170100000000007,017010,,,删除\n170100000000007,017302,Damp,遥测,add"),
        "7/017010.001 signalId=\n7/017302.000 signalId=017302");
    EXPECT_TRUE(plan("DeviceID,DeviceName\n170100000000007," + QByteArray("机").repeated(27))
                    .contains("81 bytes; the limit is 80"));
}

TEST_F(TablePlanTest, RisksAreWhatIsImplausibleOrCrossesTheReading) {
    const auto risks = [&](const char* before, const char* after) {
        return test::idsOf(risksOf({Subject::Threshold, kHot, Role::Threshold, before, after}, site));
    };
    EXPECT_EQ(risks("35", "38"), QStringList());
    EXPECT_EQ(risks("35", "380"), QStringList{"change.implausible"});
    EXPECT_EQ(risks("35", "27"), QStringList{"change.raises"});
    EXPECT_EQ(risks("27", "35"), QStringList{"change.clears"});
    const QStringList silences{"change.silences"};
    EXPECT_EQ(risks("35", ""), silences);
    EXPECT_EQ(test::idsOf(risksOf({Subject::Signal, kHot, Role::Level, "2", "0"}, site)), silences);
    EXPECT_EQ(test::idsOf(risksOf({Subject::Signal, kHot, Role::Level, "2", "3"}, site)), QStringList());
    EXPECT_EQ(
        test::idsOf(risksOf({Subject::Signal, kHot, Role::SignalId, kHot.signal, {}, {{Role::Level, "2"}}}, site)),
        silences);
}

TEST(StagingTest, KeepsTheFirstOldValueAndUndoesAStepAtATime) {
    const auto edit = [](const PointKey& key, const char* before, const char* after) {
        return Change{Subject::Threshold, key, Role::Threshold, before, after};
    };
    Staging staging;
    staging.stage({edit(kHot, "35", "36"), edit(kHotToo, "35", "36")});
    staging.stage({edit(kHot, "99", "37")});
    EXPECT_EQ(staging.plan().at(0).before, "35");
    staging.stage({edit(kHot, "35", "35.0")});
    EXPECT_EQ(staging.plan().size(), 1U);
    staging.undo();
    EXPECT_EQ(staging.plan().at(0).after, "37");
    staging.undo();
    staging.undo();
    EXPECT_TRUE(staging.plan().empty());
    staging.redo();
    EXPECT_EQ(staging.plan().size(), 2U);
}

}  // namespace fsuscope
