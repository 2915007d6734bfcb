#include <gmock/gmock.h>

#include "core/base/findings/b_interface.h"
#include "core/conversation/entry.h"
#include "core/protocol/binterface/protocol.h"
#include "core/site/reconcile.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using testing::ElementsAre;

const PointKey kDoor{"170100000000003", "017020", "000"};
const PointKey kDevice{"060100000000003", "", "000"};

Alarm begins(const char* serial, qint64 second, const char* text = "Door", const PointKey& key = kDoor) {
    return {.serial = serial, .key = key, .level = 3, .text = text, .time = WallTime{second}};
}

Alarm ends(const char* serial, qint64 second, const char* text = "Door", const PointKey& key = kDoor) {
    Alarm alarm = begins(serial, second, text, key);
    alarm.flag = AlarmFlag::End;
    return alarm;
}

QStringList shapeOf(const std::vector<Episode>& episodes) {
    QStringList shape;
    for (const Episode& e : episodes)
        shape << e.event().text + (e.begin ? " begun" : "") + (e.end ? ' ' + endingName(e.ending()) : QString());
    return shape;
}

struct Alarms : testing::Test {
    AlarmBook book;
    Site site;  ///< It gets only what is stored, as a reopened session does.
    qint64 id = 0;
    Instant now = 1'000'000;

    void take(const char* name, std::vector<Alarm> alarms = {}, Findings findings = {}) {
        const MessageSummary summary{.id = ++id, .protocol = binterface::protocol().name(), .name = name};
        for (Alarm& alarm : alarms) std::tie(alarm.message, alarm.at) = std::pair(id, now);
        Entry entry{.message = StoredMessage{.summary = summary, .findings = std::move(findings)},
                    .update = {.alarms = std::move(alarms)}};
        entry.settle(book);
        site.apply(entry.update);
    }
    void each(const std::vector<Alarm>& alarms) {
        for (const Alarm& alarm : alarms) take("SEND_ALARM", {alarm});
    }
    void importLog(std::vector<Alarm> alarms) {
        for (Alarm& alarm : alarms) alarm.source = AlarmSource::Logged;
        Entry entry{.update = {.alarms = std::move(alarms)}};
        entry.settle(book);
        site.apply(entry.update);
    }
    QStringList shape() const {
        EXPECT_EQ(shapeOf(site.episodes()), shapeOf(book.episodes()));
        return shapeOf(book.episodes());
    }
    QStringList fates(const std::vector<Alarm>& logged) {
        site.apply({.unit = UnitInfo{.reportingSince = 1, .keptZone = Zone::parse("UTC").value()}});
        QStringList names;
        for (const Reconciled& result : reconcile(logged, site, 9'000'000)) names << deliveryName(result.delivery);
        return names;
    }
};

TEST_F(Alarms, ADoorThatBouncesWithinASecondKeepsEveryOpening) {
    each({begins("4", 50), ends("4", 50), begins("4", 50), ends("4", 50), ends("4", 50), begins("4", 50),
          begins("4", 50)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun clean", "Door begun"));
}

TEST_F(Alarms, AWholeReportThatIsSentAgainCountsOnce) {
    for (int time = 0; time < 3; ++time) take("SEND_ALARM", {begins("4", 50), ends("4", 50), begins("4", 50)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun"));
}

TEST_F(Alarms, OnlyALoginMakesAnEndedAlarmWithItsOldTimeNew) {
    each({begins("1", 40), ends("1", 900), begins("1", 40)});
    take("LOGIN");
    take("SEND_ALARM", {begins("1", 40), ends("1", 900)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean"));
    each({begins("1", 40)});
    take("LOGIN");
    each({begins("1", 40)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun"));
    each({ends("1", 900)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun clean"));
}

TEST_F(Alarms, ANewTimeIsAResendOnlyWithTheSameWordsAndNoLogin) {
    each({begins("1", 40, "Hot (36.1)"), begins("1", 70, "Hot (36.4)"), begins("1", 80, "Sensor lost")});
    take("LOGIN");
    each({begins("1", 200, "Hot (37.0)")});
    EXPECT_THAT(shape(), ElementsAre("Hot (36.1) begun", "Sensor lost begun", "Hot (37.0) begun"));
}

TEST_F(Alarms, ThoseOfADeviceAreToldApartByTheirText) {
    each({begins("2", 40, "Fan 1", kDevice), begins("2", 40, "Fan 2", kDevice), begins("2", 40, "Fan 1", kDevice),
          ends("2", 90, "Fan 1 cleared", kDevice)});
    EXPECT_THAT(shape(), ElementsAre("Fan 1 begun clean", "Fan 2 begun"));
}

TEST_F(Alarms, AnEndIsCleanOnceTheScHasTakenItWithTheRightSerial) {
    each({begins("1", 40)});
    take("SEND_ALARM", {ends("1", 60)}, {makeFinding(finding::kAlarmEndRefused, {"1"})});
    EXPECT_THAT(shape(), ElementsAre("Door begun refused"));
    take("SEND_ALARM", {ends("1", 75)}, {makeFinding(finding::kAlarmEndUnanswered, {"1"})});
    EXPECT_THAT(shape(), ElementsAre("Door begun unanswered"));
    each({ends("1", 75), begins("2", 100), ends("8", 120)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun other-serial"));
    each({ends("2", 130), ends("8", 120)});
    EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun clean", "Door clean"));
}

TEST_F(Alarms, AnEndWithNoTimeOfItsOwnIsTimedByOurClock) {
    for (const auto& [stamp, length] : {std::pair(1000, 83), {30, 83}, {1080, 80}}) {
        take("LOGIN");
        each({begins("1", 1000)});
        now += 83'000;
        each({ends("1", stamp)});
        EXPECT_EQ(site.episodes().back().seconds(), length) << stamp;
    }
    EXPECT_EQ(site.episodes().at(0).endTime().seconds, 1083);
}

TEST_F(Alarms, AReportAccountsForOneLineOfTheLog) {
    each({begins("4", 50), ends("4", 50), begins("4", 402), begins("2", 60, "Fan", kDevice)});
    EXPECT_THAT(fates({begins("4", 50), begins("4", 50), ends("4", 50), begins("4", 50), ends("4", 90),
                       begins("4", 400), begins("2", 55, "Fuse", kDevice), begins("2", 360, "Fan", kDevice)}),
                ElementsAre("reported", "reported", "reported", "never-reported", "never-reported", "reported",
                            "never-reported", "never-reported"));
}

TEST_F(Alarms, ALogAddsWhatWasLostHoweverOftenItIsRead) {
    each({begins("4", 50), ends("4", 50)});
    for (int time = 0; time < 2; ++time) {
        importLog({begins("4", 50), ends("4", 50), begins("4", 50), ends("4", 50), begins("4", 90), begins("4", 200)});
        EXPECT_THAT(shape(), ElementsAre("Door begun clean", "Door begun clean", "Door begun", "Door begun"));
    }
}

}  // namespace
}  // namespace fsuscope::test
