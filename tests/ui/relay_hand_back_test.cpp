#include "core/sim/simulated_sc.h"
#include "tests/ui/window_fixture.h"

namespace fsuscope::test {
namespace {

struct RelayHandBack : Window {
    std::unique_ptr<sim::SimulatedSc> sc;

    void relay() {
        unit = sim::SimulatedUnit::start({.chinese = false, .timings = {.tickMs = 50}}).value();
        sc = sim::SimulatedSc::start({.pollMs = 100}).value();
        draft().profile = {.mode = Mode::Relay,
                           .heartbeatSeconds = 1,
                           .port = 0,
                           .bind = "127.0.0.1",
                           .callBackPort = unit->port(),
                           .scUrl = sc->url(),
                           .scCallPort = -1};
        opener().connectDraft();
        await("the relay", [&] { return session().isLive() && session().status().port != 0; });
        sc->setCallBackPort(session().status().port);
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
        await("the SC's poll", [&] { return sc->pollsAnswered() > 0; });
    }
};

TEST_F(RelayHandBack, ClosingWarnsAndRelaysOnUntilTheUnitHasLeft) {
    relay();
    awaitText("banner.may-sleep/bannerText", "could not be kept awake");
    window->close();
    awaitText("handBack/cutOff", "cuts the site off");
    awaitText("handBack/restore", sc->url());
    awaitText("handBack/ok", "Stop anyway");
    const int polls = sc->pollsAnswered();
    await("another relayed poll", [&] { return sc->pollsAnswered() > polls + 1; });

    sc->setCallBackPort(unit->port());
    unit->reportTo(QUrl(sc->url()));
    awaitText("handBack/whereabouts", "The unit has left");
    awaitText("handBack/ok", "Stop relaying");
    click("handBack/ok");
    await("the window closed", [&] { return !window->isVisible(); });
}

TEST_F(RelayHandBack, ADeadUnitHasNotLeftAndWhatTheScRefusedIsListed) {
    relay();
    ASSERT_TRUE(sc->setFaults({.refusesAlarms = true}));
    window->close();
    awaitText("handBackAlarms", "Refused");
    unit.reset();
    awaitText("handBack/whereabouts", "does not answer");
    awaitText("handBack/ok", "Stop anyway");
    click("handBack/cancel");
    EXPECT_TRUE(session().isLive());
}

}  // namespace
}  // namespace fsuscope::test
