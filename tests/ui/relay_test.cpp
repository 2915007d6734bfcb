#include "core/sim/simulated_sc.h"
#include "tests/ui/window_fixture.h"
#include "ui/session/commands/lesson_commands.h"

#include <QSpinBox>
#include <QTabWidget>
#include <QTcpServer>

namespace fsuscope::test {
namespace {

struct RelayWindow : Window {
    std::unique_ptr<sim::SimulatedSc> sc;

    /// Fills in the Connect page as a user would, and points a unit at us.
    void relay(const sim::CentreOptions& centre, sim::UnitOptions options, const QString& password,
               int scCallPort = -1) {
        sc = sim::SimulatedSc::start(centre).value();
        options.chinese = false;
        options.timings = {.tickMs = 50, .loginRetryMs = 1000, .reconnectMs = 200};
        unit = sim::SimulatedUnit::start(options).value();
        click("chooseConnect");
        click("modeRelay");
        click("connect");
        awaitText("banner.failure/bannerText", "real SC's address");
        click("more");
        type("bind", "127.0.0.1");
        type("scUrl", sc->url());
        type("password", password);
        find<QSpinBox>("port")->setValue(0);
        find<QSpinBox>("callBackPort")->setValue(unit->port());
        draft().profile.scCallPort = scCallPort;
        click("connect");
        awaitText("realScState", "not heard yet");
        sc->setCallBackPort(session().status().port);
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
    }

    void awaitNoBanner(const QString& key) const {
        await("no banner", [&] {
            const QWidget* banner = window->findChild<QWidget*>("banner." + key);
            return !banner || !banner->isVisible();
        });
    }

    void walkPage() const {
        goTo("accept");
        find<QTabWidget>("acceptTabs")->setCurrentIndex(1);
    }

    void tripInDemo(int walkRow) const {
        const PointKey key = commissioning().walk().items().at(static_cast<size_t>(walkRow)).key;
        const auto episodes = [&] { return session().site().episodes().size(); };
        const size_t before = episodes();
        clickCell("walk", walkRow, 1);
        click("walkTest");
        ui::command::takeSteps(session(), {{key, sim::Step::Act::Set, 1}});
        await("the alarm", [&] { return episodes() > before; });
        ui::command::takeSteps(session(), {{key, sim::Step::Act::Set, 0}});
    }
};

TEST_F(RelayWindow, AWalkTestOfTheRelayedDemoPassesOnlyWhatTheRealScAccepts) {
    opener().startDemoAs(Mode::Relay, {}, std::make_shared<sim::Scenario>(calmSite()));
    await("the demo", [&] { return !session().site().settings().thresholds.empty(); });
    awaitText("realScState", "answering");
    ui::command::setSimulatedSpeed(session(), 10);
    walkPage();
    click("startWalk");
    click("confirm/ok");  // That the real centre gets these alarms.
    tripInDemo(0);
    awaitText("walkSummary", "1 passed");
    const Episode passed = session().site().episodes().back();
    EXPECT_TRUE(passed.begin->sc.accepted());
    EXPECT_TRUE(passed.end->sc.accepted());

    goTo("simulator");
    click("sc-refuse-alarms");
    walkPage();
    tripInDemo(1);
    awaitText("banner.sc-refused/bannerText", "refused an alarm");
    awaitText("walkSummary", "1 passed, 1 failed");
}

TEST_F(RelayWindow, WithNoPasswordItShowsBothPartiesAndWhenTheScIsAway) {
    relay({.pollMs = 100}, {.scenario = calmSite()}, {});
    awaitText("realScState", "answering");
    awaitText("mode", "we do not poll");
    await("the SC's poll", [&] { return sc->pollsAnswered() > 0; });
    goTo("traffic");
    type("messages/search", "LOGIN");
    row("messages", {"FSU → SC", "LOGIN"});
    row("messages", {"SC → FSU", "LOGIN_ACK"});
    type("messages/search", "GET_FSUINFO");
    row("messages", {"SC → FSU", "GET_FSUINFO"});
    row("messages", {"FSU → SC", "GET_FSUINFO_ACK"});

    ASSERT_TRUE(sc->setFaults({.down = true}));
    unit->model().take({{"170100000000101", "017001", "000"}, sim::Step::Act::Set, 1});
    awaitText("banner.real-sc/bannerText", "cannot be reached");
    awaitText("realScState", "no answer");
    ASSERT_TRUE(sc->setFaults({}));
    await("the alarm at the SC", [&] { return !sc->acceptedAlarms().empty(); });
    awaitNoBanner("real-sc");
}

TEST_F(RelayWindow, ALoginThatTheScRefusesHasABannerUntilItIsAccepted) {
    relay({.faults = {.refusesLogins = true}}, {}, "demo");
    awaitText("banner.sc-login/bannerText", "LOGIN");
    ASSERT_TRUE(sc->setFaults({}));
    awaitNoBanner("sc-login");
    await("the LOGIN", [&] { return session().status().loggedIn; });
}

TEST_F(RelayWindow, ABannerSaysThatThePortForTheScsCallsIsTaken) {
    QTcpServer other;
    ASSERT_TRUE(other.listen(QHostAddress::LocalHost));
    relay({}, {}, {}, other.serverPort());
    awaitText("banner.relay.no-call-back-port/bannerText", QString::number(other.serverPort()));
}

TEST_F(RelayWindow, ABannerSaysThatTheScHasSteeredTheUnitPastUs) {
    relay({.collector = "127.0.0.9"}, {.format = binterface::findDialect("tower")->formats().front()}, {});
    awaitText("banner.steered/bannerText", "127.0.0.9");
    const QString file = session().path();
    click("banner.steered/bannerAction");
    click("confirm/ok");
    awaitText("mode", "are rewritten");
    EXPECT_EQ(session().path(), file);
    awaitText("banner.steered/bannerText", "log in again");
    unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(session().status().port)));
    awaitNoBanner("steered");
    await("the rewrite in the journal", [&] { return !session().site().journal().empty(); });
}

TEST_F(RelayWindow, CorrectingThePasswordKeepsTheSessionAndTheAlarmsThatTheScLacks) {
    relay({.faults = {.refusesAlarms = true}}, {.scenario = calmSite()}, "mistyped");
    await("the LOGIN", [&] { return session().status().loggedIn; });
    unit->model().take({{"170100000000101", "017001", "000"}, sim::Step::Act::Set, 1});
    awaitText("banner.sc-refused/bannerText", "refused an alarm");
    const QString file = session().path();
    click("banner.relay-password/bannerAction");
    type("credentials/password", "demo");
    click("credentials/ok");
    await("our polls", [&] { return !session().site().settings().thresholds.empty(); });
    EXPECT_EQ(session().path(), file);
    ASSERT_FALSE(session().site().episodes().empty());
    EXPECT_TRUE(session().site().episodes().front().missedBySc());
}

}  // namespace
}  // namespace fsuscope::test
