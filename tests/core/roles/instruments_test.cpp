#include <QNetworkDatagram>
#include <QUdpSocket>

#include "core/link/bytes/serial_link.h"
#include "core/roles/door/door_role.h"
#include "core/roles/door/read_job.h"
#include "core/roles/line/line_role.h"
#include "core/sim/door_station.h"
#include "core/sim/line_monitor.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using Kind = LinkSettings::Kind;
const QString kHere = "127.0.0.1";

struct Instruments : testing::Test {
    QTemporaryDir folder;
    std::optional<Instant> frozen;
    std::unique_ptr<Session> session =
        Session::open({.file = folder.filePath("a.fsus"), .clock = [this] { return frozen.value_or(systemNow()); }})
            .value();

    static LinkSettings calling(Kind kind, FrameChannel& channel) {
        return {kind, kHere, 0, kHere + ':' + QString::number(channel.status().port)};
    }

    Write run(const Write& write) {
        return awaited<Write>([&](auto done) { session->writes().run(write, {}, done); });
    }
    std::unique_ptr<sim::DoorStation> door(const QString& unit = "1", int heartbeatMs = 120'000) {
        return sim::DoorStation::start({.link = calling(Kind::TcpConnect, doorOf(*session).channel()),
                                        .unitId = unit,
                                        .heartbeatMs = heartbeatMs})
            .value();
    }
    std::unique_ptr<sim::LineMonitor> monitor(linemonitor::LineEdition edition = linemonitor::LineEdition::Of2014) {
        EXPECT_TRUE(linesOf(*session).open({{Kind::Udp, kHere}}));
        auto started =
            sim::LineMonitor::start({.link = calling(Kind::Udp, linesOf(*session).channel()), .edition = edition})
                .value();
        EXPECT_TRUE(eventually([&] { return !linesOf(*session).status().devices.empty(); }));
        return started;
    }
    Write reviewed(int code, const QVariantMap& values, const QString& device = sim::kLineMonitorId) {
        return awaited<Write>([&](auto done) {
            session->writes().review(lineWrite({device, linemonitor::findPacket(code), values}), done);
        });
    }
    Write apply(const Write& write) {
        return awaited<Write>([&](auto done) { session->writes().apply(write, {Consent::Second}, done); });
    }
};

TEST_F(Instruments, TheDoorObeysTheLockEvenOneThatClosesWhileItWaits) {
    session->lock().setOpen(true);
    ASSERT_TRUE(doorOf(*session).open({{Kind::TcpListen, kHere}}));
    const auto station = door();
    ASSERT_TRUE(eventually([&] { return doorOf(*session).status().ready; }));
    EXPECT_EQ(run(door::opening(1)).problem.value().id.name(), "write.locked");  // A new link has closed it.
    const DoorRequest bare{std::any_cast<DoorOrder>(door::opening(1).order).bytes};
    EXPECT_FALSE(awaited<DoorReply>([&](auto done) { doorOf(*session).ask(bare, done); }).sent);

    session->lock().setOpen(true);
    EXPECT_FALSE(run(door::permission(1, sim::kDoorPassword).value()).problem);
    const auto closing = QObject::connect(&session->recorder(), &Recorder::updated, [&](const SiteUpdate& update) {
        if (!update.changes.empty()) session->lock().setOpen(false);
    });
    EXPECT_EQ(run(door::opening(1)).plan.at(0).state, ChangeState::Refused);
    EXPECT_EQ(station->controller().openings(), 0);

    QObject::disconnect(closing);
    session->lock().setOpen(true);
    EXPECT_EQ(run(door::opening(1)).plan.at(0).state, ChangeState::Accepted);
    const int pointer = station->controller().readPointer();
    const auto records = [&](auto done) {
        session->start(std::make_unique<door::ReadJob>(*session, door::Read{door::Read::What::Records, 1, 100}))
            .whenFinished(session.get(), done);
    };
    EXPECT_EQ(awaited<door::Outcome>(records).readings.size(), 1U + 8);
    EXPECT_EQ(station->controller().openings(), 1);
    EXPECT_EQ(station->controller().readPointer(), pointer);
}

TEST_F(Instruments, ATunnelIsLostWithoutHeartbeatsAndAnotherFsuIsNeverCommanded) {
    EXPECT_EQ(DoorSettings().lostAfterMs, 360'000);
    ASSERT_TRUE(doorOf(*session).open({.link = {Kind::TcpListen, kHere}, .lostAfterMs = 300}));
    auto first = door();
    ASSERT_TRUE(eventually([&] { return doorOf(*session).status().lost; }));
    EXPECT_EQ(doorOf(*session).status().trouble().value().id.name(), "door.tunnel-lost");

    first.reset();
    const auto other = door("2", 50);
    letTimePass(300);
    session->lock().setOpen(true);
    EXPECT_EQ(run(door::opening(1)).problem.value().id.name(), "port.no-peer");
    EXPECT_TRUE(doorOf(*session).status().lost);
    first = door("1", 50);
    EXPECT_TRUE(eventually([&] { return !doorOf(*session).status().lost && doorOf(*session).status().ready; }));
}

TEST_F(Instruments, EverySettingOfALineMonitorIsVerifiedAndNoneLeavesWhileLocked) {
    const auto device = monitor();
    const Write reset = reviewed(0xA6, {{"Reset_Mode", 0}});
    EXPECT_EQ(apply(reset).problem.value().id.name(), "write.locked");
    EXPECT_TRUE(awaited<LineReply>([&](auto done) {
                    linesOf(*session).ask(std::any_cast<LineOrder>(reset.order).complete, done);
                }).problem);
    EXPECT_EQ(device->obeyed(0xA6), 0);

    session->lock().setOpen(true);
    const std::vector<std::pair<int, QVariantMap>> settings{
        {0xA1, {{"Gateway", "10.0.0.1"}}},  {0xA3, {{"Request_Type", 1}, {"Heartbeat_Time", "07"}}},
        {0xA4, {{"Port", 9000}}},           {0xA7, {{"Config_Data2", "30.1"}}},
        {0xB1, {{"Contrast", 80}}},         {0xB2, {{"Channel_No", 1}, {"Minute2", 45}}},
        {0xA5, {{"NEW_CMD_ID", "RENAMED"}}}};
    for (const auto& [code, values] : settings) {
        const Write reply = apply(reviewed(code, values));
        ASSERT_EQ(reply.plan.size(), 1U) << code;
        EXPECT_EQ(reply.plan.front().state, ChangeState::Verified) << code;
        EXPECT_EQ(device->obeyed(code), 1);
    }
    EXPECT_TRUE(reviewed(0xB1, {{"Contrast", "80"}}, "RENAMED").plan.empty());
}

TEST_F(Instruments, TheSettingsOf2010And2015AreVerifiedAndNoCommandOfAnotherEditionLeaves) {
    using enum linemonitor::LineEdition;
    for (const auto edition : {Of2010, Of2015}) {
        const auto device = monitor(edition);
        session->lock().setOpen(true);
        EXPECT_EQ(apply(reviewed(0xA6, {{"Reset_Mode", 0}})).problem.value().id.name(), "line.not-in-edition");
        const QString value = edition == Of2010 ? "0000C841" : "25";
        std::vector<std::pair<int, QVariantMap>> settings{{0xA2, {{"DNS_Server", "10.0.0.1"}}},
                                                          {0xA6, {{"Request_Type", 0xAF}, {"high", value}}},
                                                          {0xAC, {{"Component_ID", "TOWER9"}}}};
        if (edition == Of2015)
            settings.insert(settings.end(), {{0xA5, {{"span", 9}}},
                                             {0xA7, {{"Domain_Name", "cma.example"}}},
                                             {0xC9, {{"Contrast", 80}}},
                                             {0xCA, {{"Channel_No", 1}, {"Minute2", 45}}},
                                             {0xAC, {{"NEW_CMD_ID", "RENAMED"}}}});
        for (const auto& [code, values] : settings) {
            const Write write = lineWrite({sim::kLineMonitorId, findPacket(code, edition), values});
            const Write ended = awaited<Write>(
                [&](auto done) { session->writes().run(write, {.consent = Consent::Second, .atOnce = true}, done); });
            ASSERT_EQ(ended.plan.size(), 1U) << code;
            EXPECT_EQ(ended.plan.front().state, ChangeState::Verified) << code;
        }
        EXPECT_EQ(device->obeyed(0xA6), 1);
    }
}

TEST_F(Instruments, ASettingThatChangedSinceItsReviewIsReviewedAgainAndOtherFieldsGoAsTheyAreNow) {
    const auto device = monitor();
    session->lock().setOpen(true);
    const Write stale = reviewed(0xB1, {{"Contrast", 81}});
    const Write other = reviewed(0xB1, {{"Luminance", 33}});
    EXPECT_EQ(apply(reviewed(0xB1, {{"Contrast", 82}})).plan.at(0).state, ChangeState::Verified);
    EXPECT_TRUE(apply(stale).drifted);
    EXPECT_EQ(apply(other).plan.at(0).state, ChangeState::Verified);
    EXPECT_TRUE(reviewed(0xB1, {{"Contrast", 82}, {"Luminance", 33}}).plan.empty());
}

TEST_F(Instruments, TheHeartbeatReplyThatSetsAClockIsTheSampleByteForByte) {
    const QByteArray expected =
        QByteArray::fromHex(sharedFile("samples/line-monitor/master-replies.txt").split('\n').first());
    NEEDS_SHARED(expected);
    const QByteArray heartbeat =
        QByteArray::fromHex(sharedFile("samples/line-monitor/heartbeat-pair-gbk.txt").split('\n').value(1));
    frozen = 0x6B2DFBE4LL * 1000;
    ASSERT_TRUE(linesOf(*session).open({{Kind::Udp, kHere}}));
    QUdpSocket device;
    ASSERT_TRUE(device.bind(QHostAddress::LocalHost));
    const auto beat = [&] {
        device.writeDatagram(heartbeat, QHostAddress::LocalHost,
                             static_cast<quint16>(linesOf(*session).status().channel.port));
        EXPECT_TRUE(eventually([&] { return device.hasPendingDatagrams(); }));
        return device.receiveDatagram().data();
    };
    const QByteArray plain = beat();
    for (const bool staysOpen : {false, true}) {
        session->lock().setOpen(true);
        session->writes().run(lineWriteAtHeartbeat("A0000000000000023", {true}), {}, [](const Write&) {});
        session->lock().setOpen(staysOpen);
        EXPECT_EQ(beat(), staysOpen ? expected : plain);
    }
    EXPECT_EQ(beat(), plain);
    EXPECT_NE(plain, expected);
}

TEST(SerialAdapters, OnlyTheSameAdapterIsTakenForTheOneThatWent) {
    const SerialAdapter numbered{"COM3", "", "0403:6001", "A1"};
    const SerialAdapter plain{"COM4", "", "1a86:7523", ""};
    EXPECT_EQ(findAgain(numbered, {{"COM3", "", "0403:6001", "B2"}, {"COM7", "", "0403:6001", "A1"}}), "COM7");
    EXPECT_EQ(findAgain(numbered, {{"COM3", "", "0403:6001", "B2"}}), "");
    EXPECT_EQ(findAgain(plain, {{"COM5", "", "1a86:7523", ""}, plain}), "COM4");
    EXPECT_EQ(findAgain(plain, {{"COM5", "", "1a86:7523", ""}}), "");
    EXPECT_EQ(findAgain(plain, {{"COM4", "", "0403:6001", "A1"}}), "");
}

}  // namespace
}  // namespace fsuscope::test
