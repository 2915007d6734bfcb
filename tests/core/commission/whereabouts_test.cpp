#include "core/commission/whereabouts.h"

#include <gmock/gmock.h>

namespace fsuscope::commission {
namespace {

/// The hand-back began at 1,000 s. The unit last called at 900 s, and has answered ever since.
Sightings quietUntil(qint64 seconds) {
    return {.heartbeatMs = 120'000,
            .handBackBegan = 1'000'000,
            .unitCalled = 900'000,
            .asked = seconds * 1000,
            .aliveSince = 1'000'000};
}

TEST(Whereabouts, SilenceAloneIsNeverLeaving) {
    Sightings seen = quietUntil(1'000'000);
    EXPECT_EQ(seen.judge().name(), "quiet");
    seen.unitCalled = 1'001'000;
    EXPECT_EQ(seen.judge().name(), "here");
    EXPECT_EQ(Sightings().judge().name(), "unknown");
}

TEST(Whereabouts, TheScMustBeUpAndHaveMissedThreeHeartbeatsAndTwoOfItsOwnPauses) {
    Sightings seen = quietUntil(1359);
    seen.scCalled = 990'000;
    seen.scReached = seen.asked;
    EXPECT_FALSE(seen.judge().left());
    seen.asked = 1'360'000;
    EXPECT_FALSE(seen.judge().left());
    seen.scReached = seen.asked;
    EXPECT_EQ(seen.judge().name(), "sc-calls-elsewhere");
    seen.longestScPauseMs = 600'000;
    EXPECT_FALSE(seen.judge().left());
}

TEST(Whereabouts, TheScsAddressCountsOnlyInPlaceOfOurs) {
    Sightings seen = quietUntil(1010);
    seen.namedSc = "10.9.8.7";
    EXPECT_FALSE(seen.judge().left());
    seen.namedUs = 1'000'000;
    EXPECT_TRUE(seen.judge().text().contains("10.9.8.7"));
    seen.unitCalled = 1'005'000;  // The SC's own answer to this call may have changed it.
    EXPECT_FALSE(seen.judge().left());
}

TEST(Whereabouts, EachSignFallsIfTheUnitIsDeadOrCallsAgain) {
    std::vector<Sightings> signs(4, quietUntil(2000));
    signs[0].namedUs = 1'000'000;
    signs[0].namedSc = "10.9.8.7";
    signs[1].scCalled = 990'000;
    signs[1].scReached = 2'000'000;
    signs[2].unreportedAt = 1'100'000;
    signs[3].loggedOut = true;
    for (const Sightings& sign : signs) {
        EXPECT_TRUE(sign.judge().left());
        EXPECT_EQ(Whereabouts::stateNamed(sign.judge().name()), sign.judge().state);
        Sightings dead = sign;
        dead.aliveSince = 0;
        EXPECT_EQ(dead.judge().name(), "dead");
        Sightings back = sign;
        back.unitCalled = 1'999'000;
        EXPECT_EQ(back.judge().name(), "here");
    }
}

TEST(Whereabouts, AnAlarmThatMayYetBeReportedIsNamedWhileWeWait) {
    Sightings seen = quietUntil(1110);
    seen.unreportedAt = 1'100'000;
    seen.unreported = "water";
    EXPECT_FALSE(seen.judge().left());
    EXPECT_THAT(seen.judge().text().toStdString(), testing::HasSubstr("water"));
}

TEST(Whereabouts, AUnitThatHasJustRestartedIsGivenTimeToCall) {
    Sightings seen = quietUntil(5000);
    seen.aliveSince = 4'990'000;
    seen.scCalled = 990'000;
    seen.scReached = seen.asked;
    seen.unreportedAt = 1'100'000;
    seen.loggedOut = true;
    EXPECT_EQ(seen.judge().name(), "quiet");
}

}  // namespace
}  // namespace fsuscope::commission
