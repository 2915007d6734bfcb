#include <gtest/gtest.h>

#include "core/analysis/walk_test.h"
#include "core/commission/hand_back.h"
#include "core/protocol/dictionaries.h"

namespace fsuscope::commission {
namespace {

const PointKey kWater{"170100000000001", "017001", "000"};
const PointKey kSmoke{"170100000000001", "017002", "000"};
const PointKey kRoom{"170100000000001", "017301", "000"};
constexpr Instant kStart = 1'780'000'000'000;  // 2026-05-29 04:26:40 at UTC+8.
constexpr int kDay = 86400;

struct WalkTime : testing::Test {
    Site site;
    WalkTest walk;
    qint64 stampsAhead = 0;
    qint64 messages = 0;

    WallTime stamp(int second) const { return {kStart / 1000 + 8 * 3600 + stampsAhead + second}; }

    void begin(qint64 ahead, qint64 measured, bool asSc = true) {
        site = {};
        walk = {};
        stampsAhead = ahead;
        SiteUpdate update{.unit = UnitInfo{.id = "1",
                                           .dialect = "cmcc-4.5",
                                           .clock = ClockOffset{measured},
                                           .reportingSince = 1,
                                           .keptZone = Zone::ofChina()}};
        const Reading read{.value = 0, .sampledAt = stamp(-5), .at = kStart - 5000};
        update.samples = {{kWater, PointType::DI, true, read},
                          {kSmoke, PointType::DI, true, read},
                          {kRoom, PointType::AI, false, read}};
        site.apply(update);
        useBuiltInNames(site);
        walk.addPoints(site);
        walk.start(site, kStart, asSc);
    }

    /// It happened at that second of the test, and reaches us in the second minute.
    void alarm(AlarmFlag flag, std::optional<int> second, const QString& serial = "1",
               AlarmSource source = AlarmSource::Reported) {
        ++messages;
        const Alarm event{.serial = serial,
                          .key = kSmoke,
                          .flag = flag,
                          .time = second ? std::optional(stamp(*second)) : std::nullopt,
                          .source = source,
                          .at = kStart + 60'000 + messages * 1000,
                          .message = messages};
        site.apply({.alarms = {event}});
        walk.take(site, event);
    }

    void trip(int second, const QString& serial) {
        alarm(AlarmFlag::Begin, second, serial);
        alarm(AlarmFlag::End, second + 2, serial);
    }

    WalkState smoke() const { return walk.find(kSmoke)->state(); }
};

TEST_F(WalkTime, OnlyAnAlarmThatBeganDuringItCountsWhereverTheUnitsClockIs) {
    for (const qint64 ahead : {0, 95, -95, 2 * kDay, -400 * kDay}) {
        begin(ahead, ahead);
        trip(-kDay, "1");
        trip(-30, "2");
        EXPECT_EQ(smoke(), WalkState::Waiting) << ahead;
        EXPECT_TRUE(walk.find(kSmoke)->outcome(site).contains("before the test"));
        trip(20, "3");
        EXPECT_EQ(smoke(), WalkState::Passed) << ahead;
    }
}

TEST_F(WalkTime, StampsThatAreAheadOfTheMeasuredClockAreHeldAgainstTheSamples) {
    begin(8 * 3600, 0);
    trip(-3600, "1");
    EXPECT_EQ(smoke(), WalkState::Waiting);
    trip(20, "2");
    EXPECT_EQ(smoke(), WalkState::Passed);
}

TEST_F(WalkTime, AnOldAlarmIsNoCrossedWiringAndItsEndEndsNothing) {
    begin(0, 0);
    walk.expect(kWater);
    trip(-kDay, "1");
    EXPECT_EQ(walk.find(kWater)->state(), WalkState::Waiting);
    walk.expect({});
    alarm(AlarmFlag::Begin, 20, "3");
    alarm(AlarmFlag::End, -600, "2");
    EXPECT_EQ(smoke(), WalkState::Tripped);
}

TEST_F(WalkTime, AnAlarmThatStoodBeforeItDoesNotPassByEnding) {
    begin(0, 0);
    alarm(AlarmFlag::Begin, -600);
    alarm(AlarmFlag::End, 30);
    EXPECT_EQ(smoke(), WalkState::Waiting);
}

TEST_F(WalkTime, AnAlarmWithNoTimeCountsOnlyWhileItIsAwaited) {
    begin(0, 0);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(flag, {});
    EXPECT_EQ(smoke(), WalkState::Waiting);
    walk.expect(kSmoke);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(flag, {}, "2");
    EXPECT_EQ(smoke(), WalkState::Passed);
}

TEST_F(WalkTime, AnEndWithAnotherSerialFailsIt) {
    begin(0, 0);
    alarm(AlarmFlag::Begin, 20, "1");
    alarm(AlarmFlag::End, 30, "2");
    EXPECT_EQ(smoke(), WalkState::Failed);
    EXPECT_EQ(WalkTest::fromAttachments({walk.takeAttachments().back()}, {}).items().at(0).state(), WalkState::Failed);
}

TEST_F(WalkTime, AUnitThatIsOnlyWatchedNeedNotReportThoughItOnceDid) {
    begin(0, 0, false);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(flag, -600, {}, AlarmSource::Point);
    EXPECT_EQ(smoke(), WalkState::Passed);
}

TEST_F(WalkTime, AMeterIsNotComparedWithAValueFromLongAgo) {
    begin(0, 0);
    EXPECT_FALSE(walk.measure(site, kRoom, 0, {}, kStart + 3'600'000));
    EXPECT_TRUE(walk.measure(site, kRoom, 0, {}, kStart + 60'000));
}

TEST_F(WalkTime, ItAndTheHandBackListShowOneTimeAndSayWhoseItIs) {
    begin(95, 95);
    trip(20, "1");
    EXPECT_TRUE(walk.find(kSmoke)->outcome(site).contains("began 2026-05-29 04:28:35 by the unit's clock"));
    const QString list = handBackFor(site, {}, {}).value().text();
    EXPECT_TRUE(list.contains("2026-05-29 04:28:35"));
    EXPECT_TRUE(list.contains("by the unit's clock, which differs from ours by +95 s"));
}

}  // namespace
}  // namespace fsuscope::commission
