#include "core/base/json_file.h"
#include "core/commission/hand_back.h"
#include "core/writes/actions.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {

using namespace binterface;
using ScRoleTest = Rig;

namespace {

/// The simulator's LOGIN and replies may show a later edition, which is then part of the record.
WireFormat withFormsOf(WireFormat format, const UnitInfo& unit) {
    format.requestForms = unit.facts.text(Role::Edition);
    return format;
}

}  // namespace

TEST_F(ScRoleTest, TakesEveryWireFormatAndHashFromTheLogin) {
    for (int hash = 0; const WireFormat& format : Profile().formats()) {
        unitOptions.format = format;
        unitOptions.hash = static_cast<Hash>(hash++ % 3);
        beTheSc();
        ASSERT_TRUE(polled());
        EXPECT_EQ(sc->status().format, withFormsOf(format, session->unit()));
    }
}

TEST_F(ScRoleTest, FindsEveryWireFormatByProbingWithStatusRequests) {
    for (const WireFormat& format : Profile().formats()) {
        unitOptions.format = format;
        asked.clear();
        watch();
        ASSERT_TRUE(polled());
        EXPECT_EQ(sc->status().format, withFormsOf(format, session->unit()));
        EXPECT_EQ(asked.front(), Operation::ReadStatus);
    }
    for (const Finding& finding : findings) EXPECT_EQ(finding.severity(), Severity::Info) << qPrintable(finding.text());
}

TEST_F(ScRoleTest, ShowsTheSiteAndAlarmsThatComeAndGo) {
    unitOptions.timings.tickMs = 20;
    beTheSc();
    ASSERT_TRUE(eventually([&] {
        return std::ranges::any_of(
            site.episodes(), [](const Episode& e) { return Episode::reported(e.begin) && Episode::reported(e.end); });
    }));
    ASSERT_TRUE(eventually([&] { return site.unit().facts.number(Role::Disk) == 37; }));
    EXPECT_EQ(site.siteName(), "Green Hill demo site");
    EXPECT_TRUE(site.unit().simulated);
    const QString list = handBackFor(site, {}, "10.9.8.7").value().text();
    EXPECT_TRUE(list.contains("10.9.8.7") && list.contains("Temperature high"));
    EXPECT_FALSE(list.contains("Surge arrester")) << "it was never reported to us";
}

TEST_F(ScRoleTest, OnlyReadsLeaveWhileLocked) {
    unitOptions.clockOffsetSeconds = 3600;
    beTheSc();
    ASSERT_TRUE(polled());
    EXPECT_NEAR(double(session->unit().clock->seconds), 3600, 5);
    EXPECT_EQ(session->unit().clock->source, ClockSource::HttpDate);
    for (const MessageSpec& spec : sc->status().format.dialect->messages()) {
        if (!isWrite(spec.operation)) continue;
        EXPECT_EQ(ask({spec.operation}).problem.value().id.name(), "write.locked");
    }
    EXPECT_TRUE(std::ranges::none_of(asked, isWrite));

    session->lock().setOpen(true);
    EXPECT_FALSE(ask({Operation::SetClock}).sent) << "only the pipeline sends a write";
    EXPECT_FALSE(carryOut({actions::syncClock()}).problem);
    EXPECT_FALSE(session->unit().clock->tooLarge());
    EXPECT_EQ(session->unit().clock->source, ClockSource::TimeCheck);
    sc->setUnitUrl(QUrl("http://localhost:" + QString::number(unit->port())));
    EXPECT_FALSE(session->lock().isOpen());
}

TEST_F(ScRoleTest, TheProfileCanAskForClockAndHeartbeatAfterLogin) {
    options.profile.syncAfterLogin = true;
    beTheSc();
    ASSERT_TRUE(polled());
    ASSERT_TRUE(eventually([&] { return timesAsked(Operation::SetHeartbeat) == 1; }));
    EXPECT_EQ(timesAsked(Operation::SetClock), 1);
    EXPECT_EQ(site.journal().at(0).state, ChangeState::Verified);
}

TEST_F(ScRoleTest, GoesNotAnsweringThenOfflineAndRecoversUnaided) {
    options.offlineMs = 2000;
    unitOptions.timings.rebootMs = 3000;
    watch();
    ASSERT_TRUE(polled());
    carryOut({actions::reboot()}, {.rebootWaitMs = 0});
    ASSERT_TRUE(eventually([&] { return links.size() == 5 && site.coverage().size() == 2; }));
    using enum LinkState;
    EXPECT_THAT(links, testing::ElementsAre(Connecting, Online, NotAnswering, Offline, Online));
    EXPECT_FALSE(sc->status().trouble);
}

TEST_F(ScRoleTest, TheUsersRequestGoesFirstAndHeartbeatsGoOn) {
    options.poll = false;
    options.profile.dialect = "cmcc-4.5";
    watch();
    letTimePass(10);
    for (int i = 0; i < 3; ++i)
        sc->client().send({Operation::ReadData, {}, Priority::Background}, sc, [](const UnitReply&) {});
    ask({Operation::ReadFileAccount});
    EXPECT_EQ(asked.front(), Operation::ReadFileAccount);

    options.poll = true;
    options.profile.heartbeatSeconds = 1;
    watch();
    EXPECT_TRUE(eventually([&] { return timesAsked(Operation::ReadStatus) >= 3; }));
}

TEST_F(ScRoleTest, ARefusedUnitTriesThreeMoreTimesAndGivesUp) {
    unitOptions.password = "other";
    beTheSc();
    const auto refusals = [&] { return idsOf(findings).count("login.wrong-password"); };
    ASSERT_TRUE(eventually([&] { return refusals() == 4; }));
    letTimePass(200);
    EXPECT_EQ(refusals(), 4);
    EXPECT_TRUE(asked.empty() && site.points().empty());
    EXPECT_TRUE(handBackFor(site, sc->status().caller, {}).value().restore.contains(unit->id()));
}

TEST_F(ScRoleTest, TheSimulatorLogsInAgainAfterUnlogin) {
    unitOptions.timings.keepAliveMs = 50;
    beTheSc();
    ASSERT_TRUE(polled());
    options.profile.port = sc->status().port;
    session.reset();
    startSc();
    EXPECT_TRUE(eventually([&] { return sc->status().loggedIn; }));
}

TEST(WriteLockTest, ClosesWhenIdle) {
    WriteLock lock(30);
    EXPECT_FALSE(lock.admit());
    lock.setOpen(true);
    EXPECT_TRUE(lock.admit());
    EXPECT_TRUE(eventually([&] { return !lock.isOpen(); }));
}

TEST(Profiles, SurviveSavingAndADamagedFileIsNotOverwritten) {
    const QTemporaryDir folder;
    const QString file = folder.filePath("profiles.json");
    const Profile profile{"东站",
                          Mode::BeSc,
                          "7",
                          "h:1",
                          "cmcc-4.0",
                          Envelope::Soap,
                          TokenForm::None,
                          true,
                          true,
                          "u",
                          {"a", "b"},
                          2.5,
                          60,
                          1,
                          "::1",
                          2,
                          "/p",
                          "https",
                          true,
                          true,
                          "c",
                          "k",
                          "sc",
                          "http://sc:8080",
                          8081,
                          true,
                          true};
    const ProfileStore store(file);
    ASSERT_TRUE(store.save({.name = "东站"}) && store.save(profile));
    EXPECT_EQ(store.load().value(), std::vector{profile});
    for (const char* text : {"{broken", R"({"version": 2})"}) {
        ASSERT_TRUE(writeWholeFile(file, text));
        EXPECT_FALSE(store.save(profile));
        EXPECT_EQ(*readWholeFile(file), text);
    }
}

TEST_F(Rig, ASleepOrAClockSetBackIsToldAndLocksWritesAndPollingGoesOn) {
    Instant shift = 0;
    options.session.clock = [&] { return systemNow() + shift; };
    watch();
    ASSERT_TRUE(polled());
    for (const auto& [hours, id] : {std::pair(3, u"computer.slept"), {-5, u"computer.clock-back"}}) {
        session->lock().setOpen(true);
        shift = hours * 3'600'000LL;
        ASSERT_TRUE(eventually(
            [&, id = id] { return findFinding(findings, FindingId::named(QString::fromUtf16(id))) != nullptr; }));
        EXPECT_FALSE(session->lock().isOpen());
        const auto now = [&](const Point& point) {
            return point.latest && qAbs(point.latest->at - options.session.clock()) < 60'000;
        };
        EXPECT_TRUE(eventually([&] { return std::ranges::any_of(site.points(), now); }));
    }
    EXPECT_EQ(idsOf(findings).filter("computer.").size(), 2);
    session.reset();
}

}  // namespace fsuscope::test
