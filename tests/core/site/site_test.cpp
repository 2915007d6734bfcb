#include "core/site/site.h"

#include "tests/support/helpers.h"

namespace fsuscope {
namespace {

const PointKey kHot{"170100000000007", "017010", "001"};

Alarm reported(const char* serial, AlarmFlag flag, qint64 second) {
    return {.serial = serial, .key = kHot, .flag = flag, .level = 2, .time = WallTime{second}};
}

Sample alarmPoint(double value, qint64 second) {
    return {kHot, PointType::DI, true, {.value = value, .sampledAt = WallTime{second}}};
}

}  // namespace

TEST(AlarmBook, PairsBeginWithEndAndDropsResends) {
    AlarmBook book;
    EXPECT_EQ(book.add(reported("0000000005", AlarmFlag::Begin, 10)), 0U);
    EXPECT_EQ(book.add(reported("5", AlarmFlag::Begin, 10)), std::nullopt);
    EXPECT_EQ(book.add(reported("5", AlarmFlag::End, 20)), 0U);
    EXPECT_EQ(book.add(reported("5", AlarmFlag::End, 20)), std::nullopt);
    EXPECT_EQ(book.add(reported("5", AlarmFlag::Begin, 10)), std::nullopt);
    EXPECT_FALSE(book.episodes().at(0).active());
}

TEST(AlarmBook, ASerialUsedAgainAfterARebootIsANewAlarm) {
    AlarmBook book;
    book.add(reported("1", AlarmFlag::Begin, 10));
    book.add(reported("1", AlarmFlag::End, 20));
    EXPECT_EQ(book.add(reported("1", AlarmFlag::Begin, 500)), 1U);
}

TEST(AlarmBook, PairsAnEndThatCameFirstOrHasItsOwnSerial) {
    AlarmBook book;
    book.add(reported("1", AlarmFlag::End, 20));
    EXPECT_EQ(book.add(reported("1", AlarmFlag::Begin, 10)), 0U);
    book.add(reported("2", AlarmFlag::Begin, 30));
    EXPECT_EQ(book.add(reported("3", AlarmFlag::End, 40)), 1U);
}

TEST(AlarmBook, AnAlarmPointShowsWhatBeganBeforeWeCame) {
    AlarmBook book;
    const auto standing = book.impliedBy(alarmPoint(1, 10));
    ASSERT_TRUE(standing && standing->alreadyStanding);
    book.add(*standing);
    EXPECT_FALSE(book.impliedBy(alarmPoint(1, 20)));
    EXPECT_EQ(book.add(reported("9", AlarmFlag::End, 30)), 0U);
    EXPECT_FALSE(book.impliedBy(alarmPoint(1, 25))) << "a cached reading from before the end";
    EXPECT_FALSE(book.impliedBy(alarmPoint(1, 40)).value().alreadyStanding);
}

TEST(AlarmBook, AQueuedReportThatAPollHasOvertakenBeginsAndEndsNothing) {
    AlarmBook book;
    book.add(book.impliedBy(alarmPoint(1, 50)).value());
    EXPECT_FALSE(book.impliedBy(alarmPoint(0, 20), true));
    book.add(book.impliedBy(alarmPoint(0, 60), true).value());
    EXPECT_FALSE(book.impliedBy(alarmPoint(1, 30), true));
    EXPECT_FALSE(book.impliedBy(alarmPoint(0, 5))) << "the clock was put back";
    EXPECT_EQ(book.impliedBy(alarmPoint(1, 6), true).value().flag, AlarmFlag::Begin);
}

TEST(AlarmBook, APollThatBeatsTheReportDoesNotDoubleIt) {
    AlarmBook book;
    book.add(book.impliedBy(alarmPoint(1, 11)).value());
    EXPECT_EQ(book.add(reported("4", AlarmFlag::Begin, 10)), 0U);
    EXPECT_TRUE(book.episodes().at(0).wasReported());
}

TEST(AlarmBook, ASerialUsedAgainWhileItsAlarmStandsIsNewUnlessItIsSoonAndAlike) {
    AlarmBook book;
    book.add(reported("1", AlarmFlag::Begin, 10));
    EXPECT_EQ(book.add(reported("1", AlarmFlag::Begin, 40)), std::nullopt);
    EXPECT_EQ(book.add(reported("1", AlarmFlag::Begin, 9000)), 1U);
}

TEST(AlarmBook, APointEndsAReportedAlarmOnlyIfItShowedItAndTheReportIsOverdue) {
    AlarmBook book;
    const auto read = [&](double value, qint64 second) {
        Sample sample = alarmPoint(value, second);
        sample.reading.at = second * 1000;
        return book.impliedBy(sample);
    };
    book.add(reported("1", AlarmFlag::Begin, 0));
    EXPECT_FALSE(read(0, 500));
    EXPECT_FALSE(read(1, 510));
    EXPECT_FALSE(read(0, 520));
    EXPECT_EQ(book.add(read(0, 600).value()), 0U);
    EXPECT_FALSE(book.episodes()[0].active());
}

TEST(AlarmBook, PointsZeroAndOneOfOneSignalKeepTheirOwnAlarms) {
    AlarmBook book;
    Sample zero = alarmPoint(1, 10);
    zero.key.number = "000";
    book.add(book.impliedBy(zero).value());
    EXPECT_FALSE(book.impliedBy(alarmPoint(0, 10)));
    EXPECT_EQ(book.add(book.impliedBy(alarmPoint(1, 20)).value()), 1U);
}

TEST(Site, AThresholdWithNoLevelKeepsTheConfiguredOne) {
    Site site;
    site.apply({.devices = {{kHot.device, {}, {{kHot, PointType::DI, {{Role::Level, "1"}}}}}},
                .thresholds = {{kHot, PointType::DI, {{Role::Level, "NULL"}}}}});
    EXPECT_EQ(site.point(kHot)->level, 1);
}

TEST(Site, NamesComeFromTheUnitThenTheDictionaryThenTheCode) {
    Site site;
    site.setDictionary(binterface::dictionaryOf("cmcc-4.5"));
    const PointKey named{kHot.device, "017301", "000"};
    const PointKey unnamed{kHot.device, "017302", "000"};
    site.apply({.devices = {{kHot.device,
                             {},
                             {{named, PointType::AI, {{Role::SignalName, "North wall"}}},
                              {unnamed, PointType::AI, {{Role::SignalName, ""}}}}}}});
    EXPECT_EQ(site.pointName(named), "North wall");
    EXPECT_EQ(site.pointName(unnamed), "Humidity");
    EXPECT_EQ(site.unitOf(unnamed), "%RH");
    EXPECT_EQ(site.pointName({kHot.device, "017399", "000"}), "017399");
    EXPECT_EQ(site.deviceName(kHot.device), "Temperature sensor 007");
}

TEST(Site, NamesAreRevisedByTheirSourcesAndNotByTheClock) {
    Site site;
    int known = site.namesRevision();
    const auto revised = [&] { return std::exchange(known, site.namesRevision()) != site.namesRevision(); };
    site.setDictionary(binterface::dictionaryOf("cmcc-4.5"));
    EXPECT_TRUE(revised());
    site.setImported({});
    EXPECT_TRUE(revised());
    site.apply({.devices = {{kHot.device}}});
    EXPECT_TRUE(revised());
    UnitInfo unit{.facts = {{Role::SiteName, "East gate"}}};
    site.apply({.unit = unit});
    EXPECT_TRUE(revised());
    unit.clock = ClockOffset{90, ClockSource::SampleTime};
    site.apply({.unit = unit});
    EXPECT_FALSE(revised());
}

TEST(Site, AnAlarmPointsThresholdIsALimitOfWhatItWatches) {
    Site site;
    site.setDictionary(binterface::dictionaryOf("cmcc-4.5"));
    site.apply({.thresholds = {{kHot, PointType::DI, {{Role::Threshold, "41"}, {Role::Level, "2"}}}}});
    EXPECT_EQ(site.limitsOf({kHot.device, "017301", "001"}).at(0).value, 41);
    EXPECT_TRUE(site.limitsOf({kHot.device, "017302", "001"}).empty());
}

}  // namespace fsuscope
