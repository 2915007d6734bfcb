#include <gmock/gmock.h>
#include <QTemporaryDir>

#include "core/scdb/fill/history.h"
#include "core/scdb/fill/node_ids.h"
#include "core/scdb/fill/ownership.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using namespace scdb;

WallTime at(const QString& time) {
    return *WallTime::parse("2026-12-24 " + time);
}

TEST(PointHistory, AValueIsKeptByItsPeriodOrItsChange) {
    const auto kept = [](Row rule, const std::vector<double>& everyMinute) {
        PointHistory history;
        std::vector<double> stored;
        rule.insert("Type", rule.value("Type", 3.0));
        for (qint64 minute = 0; const double value : everyMinute) {
            if (history.keeps(rule, value, {60 * minute++})) stored.push_back(value);
        }
        return stored;
    };
    using testing::ElementsAre;
    EXPECT_THAT(kept({{"StoragePeriod", 2.0}}, {1, 2, 3, 4, 5}), ElementsAre(1, 3, 5));
    EXPECT_THAT(kept({{"AbsoluteVal", 1.0}}, {50, 50.5, 51, 50.5, 49}), ElementsAre(50, 51, 49));
    EXPECT_THAT(kept({{"RelativeVal", 10.0}}, {0, 0, 100, 109, 110}), ElementsAre(0, 100, 110));
    EXPECT_THAT(kept({{"Type", 4.0}}, {0, 0, 1, 1, 0}), ElementsAre(0, 1, 0));
}

TEST(PointHistory, AnHourIsSummedUpOnTheHour) {
    const Row rule{{"StaticVal", 1.0}};
    PointHistory history;
    for (const auto& [time, value] : {std::pair("09:10:00", 52.0), {"09:20:00", 56.0}, {"09:59:59", 51.0}})
        EXPECT_FALSE(history.sumUp(rule, value, at(time)));
    const Row expected{{"MaxValue", 56.0},
                       {"MaxTime", "2026-12-24 09:20:00"},
                       {"MinValue", 51.0},
                       {"MinTime", "2026-12-24 09:59:59"},
                       {"AvgValue", 53.0},
                       {"Value", 60.0},
                       {"BeginTime", "2026-12-24 09:00:00"},
                       {"EndTime", "2026-12-24 10:00:00"}};
    EXPECT_TRUE(history.sumUp(rule, 60, at("10:00:00")) == expected);
    EXPECT_FALSE(history.sumUp({{"StaticVal", 0.0}}, 60, at("11:00:00")));
}

TEST(NodeIds, AreReadInAnyLikelyForm) {
    const auto read = [](const QString& text) { return tidIn(text) ? tidIn(text)->toString() : "none"; };
    for (const char* text :
         {"3,11,22,006308,1", "11/22/006308.001", "3 | 11 | 22 | 006308 | 001", "11      22     006308    1"})
        EXPECT_EQ(read(text), "11/22/006308.001");
    EXPECT_EQ(read("7,11,22,006308,1"), "11");
    EXPECT_EQ(read(QString(20, '1') + "22   006308"), QString(20, '1') + "/22/006308.000");
    EXPECT_EQ(read(""), "none");
}

TEST(ScDatabase, AConnectionForReadingCannotWrite) {
    const QTemporaryDir folder;
    const Address address{.name = folder.filePath("sc.db")};
    ASSERT_TRUE(openOwn(address).value()->insert(Table::Area, {{"AreaName", QString(21, u'区')}}));
    const auto reading = Connection::open(address, Connection::Access::Read);
    EXPECT_FALSE((*reading)->insert(Table::Area, {{"AreaID", 2}}));
    EXPECT_FALSE((*reading)->run("PRAGMA query_only = 0")) << "SQLite would allow it, so the refusal is our own";
    EXPECT_EQ(textIn((*reading)->rows({Table::Area}).value().at(0), "AreaName"), QString(20, u'区'));
}

TEST(ScDatabase, OneFromANewerVersionIsNotFilled) {
    const QTemporaryDir folder;
    const Address address{.name = folder.filePath("sc.db")};
    ASSERT_TRUE(openOwn(address).value()->run("UPDATE fsuscope_lower_sc SET format_version = 2"));
    EXPECT_TRUE(openOwn(address).error().contains("newer version"));
}

}  // namespace

}  // namespace fsuscope::test
