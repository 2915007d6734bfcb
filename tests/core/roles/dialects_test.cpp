#include "core/base/findings/dialects.h"
#include "core/commission/hand_back.h"
#include "core/protocol/dictionaries.h"
#include "core/store/session_export.h"
#include "core/writes/actions.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using namespace binterface;

/// The room's temperature, and what holds the limit that it is to cross.
struct Room {
    const char* dialect;
    PointKey temperature;
    PointKey holder;
    Role limit;
    const char* name;
};

void PrintTo(const Room& room, std::ostream* out) {
    *out << room.dialect;
}

struct EveryDialect : Rig, testing::WithParamInterface<Room> {};

struct OneDialect : Rig {
    void speak(const char* dialect) {
        unitOptions.format = findDialect(dialect)->formats().front();
        unitOptions.timings.tickMs = 20;
    }
    bool alarmCame() const { return std::ranges::any_of(site.episodes(), &Episode::cameToUs); }
};

}  // namespace

TEST_P(EveryDialect, LogsInPollsAlarmsTakesAThresholdAndReopens) {
    const Room& room = GetParam();
    unitOptions.format = findDialect(room.dialect)->formats().front();
    unitOptions.timings.tickMs = 200;
    options.session.file = folder.filePath("site.fsus");
    beTheSc();
    ASSERT_TRUE(polled());
    EXPECT_TRUE(sc->status().loggedIn);
    EXPECT_EQ(site.unit().dialect, room.dialect);
    ASSERT_TRUE(site.point(room.temperature));
    EXPECT_NEAR(site.point(room.temperature)->latest.value().value.value(), 29.3, 3);

    const ChangeState state = carryOut({{Subject::Threshold, room.holder, room.limit, {}, "20"}}).plan.at(0).state;
    EXPECT_EQ(state, ChangeState::Verified);
    useBuiltInNames(site);
    const auto hot = [&](const Site& shown) {
        return std::ranges::any_of(shown.episodes(), [&](const Episode& each) {
            return each.active() && each.cameToUs() && shown.concerns(each.event().key, room.temperature);
        });
    };
    ASSERT_TRUE(eventually([&] { return hot(site); }));
    for (const Finding& finding : findings)
        EXPECT_TRUE(finding.severity() == Severity::Info || finding.id.name() == u"login.scip-sent" ||
                    finding.id.name() == u"reply.no-values")
            << qPrintable(finding.text());

    ASSERT_TRUE(session->close());
    const Site stored = loadSite(*SessionReader::open(options.session.file).value()).value();
    EXPECT_TRUE(hot(stored));
    EXPECT_EQ(stored.pointName(room.temperature), room.name);
    EXPECT_EQ(stored.settings().find(Subject::Threshold, room.holder)->number(room.limit), 20);
    EXPECT_EQ(stored.journal().at(0).state, ChangeState::Verified);
    EXPECT_TRUE(
        std::ranges::any_of(stored.limitsOf(room.temperature), [](const Limit& each) { return each.value == 20; }));
}

INSTANTIATE_TEST_SUITE_P(Four, EveryDialect,
                         testing::Values(Room{"cmcc-4.5",
                                              {"170100000000101", "017301", "000"},
                                              {"170100000000101", "017010", "000"},
                                              Role::Threshold,
                                              "Temperature"},
                                         Room{"cmcc-4.0",
                                              {"170100000000101", "017301", "000"},
                                              {"170100000000101", "017010", "000"},
                                              Role::Threshold,
                                              "Temperature"},
                                         Room{"unicom",
                                              {"91101", "911143000001", "000"},
                                              {"91101", "911643000001", "000"},
                                              Role::HighLimit,
                                              "Room temperature"},
                                         Room{"tower",
                                              {"99000241800001", "0418101001", "000"},
                                              {"99000241800001", "0418005001", "000"},
                                              Role::Threshold,
                                              "Temperature"}));

TEST_F(OneDialect, AUnicomUnitThatWaitsForSetIpReportsOnceItIsSent) {
    speak("unicom");
    unitOptions.faults.waitsForAddress = true;
    beTheSc();
    ASSERT_TRUE(polled());
    letTimePass(400);
    EXPECT_FALSE(alarmCame());
    EXPECT_TRUE(findFinding(findings, finding::kLoginNeedsAddress));
    EXPECT_EQ(timesAsked(Operation::SetCollector), 0);

    carryOut({actions::collector(*findDialect("unicom"), sc->status().reachedAt).value()});
    EXPECT_TRUE(eventually([&] { return alarmCame(); }));
    EXPECT_TRUE(handBackFor(site, {}, "10.9.8.7")->text().contains("SET_IP told it to report to 127.0.0.1"));
    carryOut({actions::collector(*findDialect("unicom"), "10.9.8.7").value()});
    EXPECT_FALSE(handBackFor(site, {}, "10.9.8.7")->text().contains("SET_IP"));
}

TEST_F(OneDialect, WatchingAUnicomUnitFollowsItsListOfAlarms) {
    speak("unicom");
    watch();
    EXPECT_TRUE(eventually([&] {
        return std::ranges::any_of(site.episodes(), [](const Episode& each) {
            return each.begin && each.end && each.event().signalAsSent == u"911243003001";
        });
    }));
    EXPECT_FALSE(alarmCame());
}

TEST_F(OneDialect, TowersScipIsOnTheHandBackList) {
    speak("tower");
    beTheSc();
    ASSERT_TRUE(eventually([&] { return alarmCame(); }));
    EXPECT_EQ(findFinding(findings, finding::kLoginScipSent)->arguments, QStringList{"127.0.0.1"});
    EXPECT_TRUE(handBackFor(site, {}, {})->text().contains("SCIP to 127.0.0.1"));
}

}  // namespace fsuscope::test
