#include "core/protocol/http/parser.h"
#include "core/roles/relay/steering.h"
#include "core/sim/simulated_sc.h"
#include "core/writes/findings.h"
#include "core/writes/plan.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using binterface::Operation;

struct ScWrites : Rig {
    const Change ours{Subject::Threshold, {"170100000000101", "017010", "000"}, Role::Threshold, {}, "41"};
    std::unique_ptr<sim::SimulatedSc> realSc;

    void SetUp() override {
        startUnit();
        realSc = sim::SimulatedSc::start({.callBackPort = unit->port(), .faults = {.neverPolls = true}}).value();
        options.poll = false;
        options.profile.mode = Mode::Relay;
        options.profile.scUrl = realSc->url();
        options.profile.callBackPort = unit->port();
        options.profile.scCallPort = -1;
        startSc();
        realSc->setCallBackPort(sc->status().callBack.port);
        unit->reportTo(QUrl("http://127.0.0.1:" + QString::number(sc->status().port)));
        ASSERT_TRUE(eventually([this] { return sc->status().loggedIn; }));
    }

    void scWrites(Operation operation, const binterface::Content& content) {
        realSc->ask(operation, content);
        ASSERT_TRUE(eventually([this] { return countIn(site.journal(), ChangeState::Accepted) > 0; }));
    }

    static binterface::Content allowList() { return {.addresses = {"127.0.0.1"}}; }
};

TEST_F(ScWrites, VoidAReviewAndAreNeverUndone) {
    const Write write = reviewed({{ours}});
    scWrites(Operation::SetAllowList, allowList());
    EXPECT_EQ(lastOwnPlan(site.journal()), 0);
    EXPECT_EQ(countIn(revertPlan(site.journal()), ChangeState::Planned), 0);
    session->lock().setOpen(true);
    const Write again = applied(write);
    EXPECT_TRUE(again.drifted);
    EXPECT_TRUE(findFinding(again.plan.front().notes, finding::kChangeOvertaken));
    EXPECT_EQ(timesAsked(Operation::SetThresholds), 0);
    EXPECT_EQ(applied(again).plan.front().state, ChangeState::Verified);
}

TEST_F(ScWrites, StopAConfirmedWriteThatWaitsInTheQueue) {
    QObject::connect(&session->recorder(), &Recorder::updated, [this](const SiteUpdate& update) {
        if (countIn(update.changes, ChangeState::Unknown) == 0) return;
        sc->client().send({Operation::ReadData}, sc,
                          [this](const UnitReply&) { sc->writer().noteScWrite(Subject::Threshold); });
    });
    EXPECT_EQ(carryOut({ours}).problem.value().id.name(), "write.overtaken");
    EXPECT_EQ(timesAsked(Operation::SetThresholds), 0);
}

TEST_F(ScWrites, OfTheClockLeaveOtherPlansAlone) {
    const Write write = reviewed({{ours}});
    scWrites(Operation::SetClock, {.clock = WallTime::local(systemNow())});
    session->lock().setOpen(true);
    EXPECT_EQ(applied(write).plan.front().state, ChangeState::Verified);
}

QByteArray loginAckWith(const QByteArray& scip) {
    return "<Response><PK_Type><Name>LOGIN_ACK</Name><Code>102</Code></PK_Type><Info><SCIP>" + scip +
           "</SCIP><RightLevel>2</RightLevel><Note>10.1.1.1</Note></Info></Response>";
}

std::optional<Steered> steered(const QByteArray& body, const http::Headers& headers = {},
                               const std::optional<QString>& password = {}) {
    const http::Message message = http::parse(http::writeResponse(200, headers, body));
    return steeredToUs(message, binterface::decode(message, {binterface::findDialect("tower")}),
                       QUrl("//192.168.0.77:9000"), password);
}

TEST(Steering, ChangesOnlyTheAddressAndKeepsItsForm) {
    for (const auto& [theirs, ours] :
         {std::pair("10.1.1.1", "192.168.0.77"),
          {"\n 10.1.1.1 ", "\n 192.168.0.77 "},
          {"<![CDATA[10.1.1.1]]>", "<![CDATA[192.168.0.77]]>"},
          {"10.1.1.1:8080", "192.168.0.77:9000"},
          {"fd00::1", "192.168.0.77"},
          {"http://sc.example/services/SCService", "http://192.168.0.77:9000/services/SCService"}})
        EXPECT_EQ(steered(loginAckWith(theirs)).value().message.body, loginAckWith(ours));
}

TEST(Steering, SignsAgainOrLeavesTheMessageAlone) {
    using namespace binterface;
    const QByteArray body = loginAckWith("10.1.1.1");
    const http::Headers headers{
        {"Authorization", "appid=\"a\",token=\"" + computeToken(TokenForm::Hex, "key", body) + '"'}};
    EXPECT_FALSE(steered(body, headers));
    EXPECT_FALSE(steered(body, headers, "other"));
    const http::Message message = steered(body, headers, "key").value().message;
    EXPECT_EQ(verifyToken(parseAuthorization(message.header("Authorization")).value().token, "key", message.body),
              TokenForm::Hex);
}

}  // namespace
}  // namespace fsuscope::test
