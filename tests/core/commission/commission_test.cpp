#include "core/analysis/checks.h"
#include "core/analysis/walk_test.h"
#include "core/commission/acceptance.h"
#include "core/commission/hand_back.h"
#include "core/commission/walk_run.h"
#include "core/protocol/dictionaries.h"
#include "tests/core/roles/rig.h"

#include <gtest/gtest.h>

namespace fsuscope::test {
namespace {

using namespace commission;

const PointKey kWater{"170100000000001", "017001", "000"};
const PointKey kSmoke{"170100000000001", "017002", "000"};
const PointKey kHot{"170100000000001", "017010", "000"};

struct Walk : testing::Test {
    Site site;
    WalkTest walk;

    void begin(Instant reportingSince) {
        SiteUpdate update{.unit = UnitInfo{.dialect = "cmcc-4.5", .reportingSince = reportingSince}};
        for (const PointKey& key : {kWater, kSmoke, kHot}) update.samples.push_back({key, PointType::DI, true, {0}});
        site.apply(update);
        useBuiltInNames(site);
        walk.addPoints(site);
    }

    void alarm(const PointKey& key, AlarmFlag flag, AlarmSource source = AlarmSource::Reported) {
        constexpr Instant kNow = 1'700'000'000'000;
        walk.take(site, {.key = key, .flag = flag, .time = WallTime::local(kNow - 4000), .source = source, .at = kNow});
    }

    WalkState state(const PointKey& key) const { return walk.find(key)->state(); }
};

TEST_F(Walk, AnAlarmFromAnotherSensorIsCrossedWiringAndTicksNeither) {
    begin(1);
    walk.expect(kWater);
    alarm(kHot, AlarmFlag::Begin);
    EXPECT_EQ(state(kWater), WalkState::Waiting);
    alarm(kSmoke, AlarmFlag::Begin);
    alarm(kSmoke, AlarmFlag::End);
    alarm(kWater, AlarmFlag::Begin);
    alarm(kWater, AlarmFlag::End);
    EXPECT_EQ(state(kWater), WalkState::Failed);
    EXPECT_EQ(state(kSmoke), WalkState::Waiting);
    EXPECT_EQ(WalkTest::fromAttachments({walk.takeAttachments().back()}, {}).items().at(0).crossedWith, kSmoke);
}

TEST_F(Walk, OneCauseMayRaiseSeveralAlarms) {
    begin(1);
    walk.expect(kWater);
    alarm(kSmoke, AlarmFlag::Begin);
    alarm(kWater, AlarmFlag::Begin);
    alarm(kSmoke, AlarmFlag::End);
    alarm(kWater, AlarmFlag::End);
    EXPECT_EQ(walk.count(WalkState::Passed), 2);
    EXPECT_EQ(walk.find(kWater)->began->delaySeconds, 4);
    EXPECT_FALSE(walk.expected());
}

TEST_F(Walk, PollingAlonePassesOnlyWhileWatching) {
    begin(0);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(kWater, flag, AlarmSource::Point);
    EXPECT_EQ(state(kWater), WalkState::Passed);
    EXPECT_TRUE(walk.find(kWater)->outcome(site).contains("reporting not tested"));
    begin(1);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(kSmoke, flag, AlarmSource::Point);
    EXPECT_EQ(state(kSmoke), WalkState::Failed);
    for (const AlarmFlag flag : {AlarmFlag::Begin, AlarmFlag::End}) alarm(kSmoke, flag);
    EXPECT_EQ(state(kSmoke), WalkState::Passed);
}

TEST_F(Walk, ARunGoesOnWithTheEarlierOneOnlyIfAskedAndSavesWhatAlarmsTick) {
    begin(1);
    walk.mark(kSmoke, WalkState::Failed);
    constexpr Instant kNow = 1'700'000'000'000;
    const SiteUpdate tripped{
        .alarms = {{.key = kWater, .flag = AlarmFlag::Begin, .time = WallTime::local(kNow), .at = kNow}}};
    for (const bool afresh : {false, true}) {
        size_t saved = 0;
        WalkRun run({.keep = [&](const std::vector<Attachment>& changed) { saved += changed.size(); }});
        run.setEarlier(walk);
        EXPECT_THAT(run.see(site, tripped), testing::IsEmpty());
        run.begin(site, kNow - 60'000, true, afresh);
        run.save();
        EXPECT_EQ(run.test().find(kSmoke)->state(), afresh ? WalkState::Waiting : WalkState::Failed);
        saved = 0;
        EXPECT_THAT(run.see(site, tripped), testing::ElementsAre(kWater));
        EXPECT_EQ(run.test().find(kWater)->state(), WalkState::Tripped);
        EXPECT_GT(saved, 0U);
    }
}

TEST(HandBackList, IsOwedAsTheScOrAfterSetIpAndNotForWatching) {
    Site site;
    site.apply({.unit = UnitInfo{.id = "7"}});
    EXPECT_FALSE(handBackOwed(site, {.mode = Mode::Watch}, {}));
    EXPECT_TRUE(handBackOwed(site, {.mode = Mode::BeSc}, {}));
    Change told{.subject = Subject::Collector, .after = "10.0.0.9"};
    told.id = 1;
    told.state = ChangeState::Accepted;
    site.apply({.changes = {told}});
    EXPECT_TRUE(handBackOwed(site, {.mode = Mode::Watch}, {}).value().restore.contains("10.0.0.9"));
    EXPECT_FALSE(handBackOwed(site, {.mode = Mode::Watch, .realSc = "10.0.0.9"}, {}));
}

struct WriteChecks : Rig {
    Check run(const AcceptanceOptions& wanted) {
        bool finished = false;
        QObject::connect(&session->start(std::make_unique<Acceptance>(*session, wanted)), &Job::finished,
                         [&] { finished = true; });
        EXPECT_TRUE(eventually([&] { return finished; }));
        return runChecks(gatherEvidence(*SessionReader::open(options.session.file).value(), {}).value()).back();
    }
};

TEST_F(WriteChecks, NeedTheLockAndFailWhereTheAlarmIsNeverReported) {
    options.session.file = folder.filePath("s.fsus");
    unitOptions.timings.tickMs = 20;
    unitOptions.filesPort = 0;
    unitOptions.hostKeyFile = folder.filePath("key");
    beTheSc();
    ASSERT_TRUE(polled());
    AcceptanceOptions wanted{.files = {.port = unit->filesPort()}, .writes = true, .provokes = true};
    EXPECT_EQ(run(wanted).verdict, Verdict::Skipped);
    EXPECT_EQ(timesAsked(binterface::Operation::SetThresholds), 0);

    session->lock().setOpen(true);
    const Check reported = run(wanted);
    EXPECT_EQ(reported.id, "write-alarm");
    EXPECT_EQ(reported.verdict, Verdict::Pass) << reported.text.toStdString();
    ASSERT_TRUE(eventually([&] {
        return std::ranges::none_of(site.episodes(),
                                    [](const Episode& e) { return e.active() && e.event().key.signal == "017013"; });
    }));

    unit->faults().losesAlarms = true;
    wanted.alarmWaitMs = 500;
    EXPECT_EQ(run(wanted).verdict, Verdict::Fail);
    EXPECT_EQ(timesAsked(binterface::Operation::SetThresholds), 6);
}

}  // namespace

}  // namespace fsuscope::test
