#include <QTcpServer>
#include <QTcpSocket>

#include "core/protocol/cinterface/writer.h"
#include "core/roles/line/line_replies.h"
#include "core/roles/upper_sc/upper_sc_role.h"
#include "core/writes/actions.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using binterface::Operation;

struct Pipeline : Rig {
    void SetUp() override {
        options.poll = false;
        options.profile.dialect = "cmcc-4.5";
        options.session.file = folder.filePath("a.fsus");
        watch();
        letTimePass(5);
        session->lock().setOpen(true);
    }

    /// Once the journal says that the write is about to leave.
    void whenJournalled(const std::function<void()>& act) {
        QObject::connect(&session->recorder(), &Recorder::updated, [act](const SiteUpdate& update) {
            if (std::ranges::count(update.changes, ChangeState::Unknown, &Change::state) > 0) act();
        });
    }

    void expectStopped(const Write& ended, const char* why) const {
        EXPECT_EQ(ended.problem.value().id.name(), why);
        EXPECT_TRUE(std::ranges::none_of(asked, binterface::isWrite));
        for (const Change& change : site.journal()) EXPECT_EQ(change.state, ChangeState::Refused);
    }
};

TEST_F(Pipeline, ALockThatClosesWhileTheJournalIsSavedStopsTheWrite) {
    whenJournalled([this] { session->lock().setOpen(false); });
    expectStopped(carryOut({actions::reboot()}), "write.locked");
}

TEST_F(Pipeline, ALockThatClosesWhileTheRequestWaitsStopsIt) {
    whenJournalled([this] {
        sc->client().send({Operation::ReadData}, sc, [this](const UnitReply&) { session->lock().setOpen(false); });
    });
    expectStopped(carryOut({actions::reboot()}), "write.locked");
}

TEST_F(Pipeline, AReviewHoldsForItsOwnAddressOnly) {
    const Write write = reviewed({{actions::reboot()}});
    sc->setUnitUrl(QUrl("http://localhost:" + QString::number(unit->port())));
    session->lock().setOpen(true);
    expectStopped(applied(write), "write.moved");
}

TEST_F(Pipeline, AWriteThatWasNeverReviewedGoesNowhere) {
    expectStopped(applied({{actions::reboot()}}), "write.moved");
}

TEST_F(Pipeline, ANewReviewKeepsAnyNoteAndReplacesTheRisks) {
    Change limit{Subject::Threshold, {"170100000000101", "017010", "000"}, Role::Threshold, {}, "5"};
    limit.notes = {makeFinding(finding::kChangeResent)};
    Write write = reviewed(reviewed({{limit}}));
    EXPECT_EQ(idsOf(write.plan.front().risks).count("change.raises"), 1);
    write.plan.front().after = "40";
    write = reviewed(write);
    EXPECT_FALSE(findFinding(write.plan.front().risks, finding::kChangeRaises));
    EXPECT_EQ(idsOf(write.plan.front().notes), QStringList{"change.resent"});
}

TEST_F(Pipeline, AWarningTakesTheSecondConfirmationAndANewOneANewReview) {
    const Change limit{Subject::Threshold, {"170100000000101", "017010", "000"}, Role::Threshold, {}, "5"};
    Write write = reviewed({{limit}});
    expectStopped(applied(write, {Consent::First}), "write.unconfirmed");
    write.plan.front().risks.clear();
    EXPECT_TRUE(applied(write).drifted);
    EXPECT_TRUE(std::ranges::none_of(asked, binterface::isWrite));
}

TEST(Outcome, OnlyAReadBackVerifiesAndOnlyAClearAnswerRefuses) {
    for (const auto answer : {Answer::NotSent, Answer::Unclear, Answer::Refused, Answer::Taken}) {
        for (const auto back : {ReadBack::Impossible, ReadBack::Failed, ReadBack::AsBefore, ReadBack::Otherwise}) {
            const ChangeState state = stateAfter(answer, back);
            EXPECT_NE(state, ChangeState::Verified);
            EXPECT_EQ(state == ChangeState::Accepted, answer == Answer::Taken && back == ReadBack::Impossible);
            EXPECT_TRUE(answer != Answer::Unclear || state == ChangeState::Unknown);
        }
    }
}

TEST(LineReplies, ALateAnswerGoesToItsOwnRequestWhateverItsNumber) {
    for (const int late : {1, 77}) {
        LineReplies replies;
        replies.addRequest({0xB8, 1, "up", true});
        replies.addRequest({0xB8, 2, "down", true});
        EXPECT_EQ(replies.addReply({0xB8, late, "\xFF"}), 1);
        EXPECT_EQ(replies.addReply({0xB8, late, "\xFF"}), std::nullopt);
        EXPECT_EQ(replies.addReply({0xB8, 2, "\xFF"}), 2);
    }
}

TEST(LowerScReplies, ALateOrRepeatedOneIsNotTheNextWritesAnswer) {
    using namespace cinterface;
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    const auto session = Session::open({}).value();
    ASSERT_TRUE(upperScOf(*session).open({"127.0.0.1:" + QString::number(server.serverPort()), "u", "p"}));
    ASSERT_TRUE(eventually([&] { return server.hasPendingConnections(); }));
    QTcpSocket* peer = server.nextPendingConnection();
    const auto answerNext = [&](std::initializer_list<Message> replies) {
        EXPECT_TRUE(eventually([&] { return !peer->readAll().isEmpty(); }));
        for (const Message& reply : replies) peer->write(encode(reply).value());
    };
    answerNext({{.code = Login + 1, .serial = 500, .right = MayWrite}});
    answerNext({});  // The alarm mode.
    session->lock().setOpen(true);
    const auto stateAfterReplies = [&](std::initializer_list<Message> replies) {
        return awaited<Write>([&](auto done) {
                   session->writes().run(lower_sc::clockSetting(), {}, done);
                   answerNext(replies);
               })
            .plan.at(0)
            .state;
    };
    const Message first{.code = TimeCheck + 1, .serial = 501, .result = 1};
    EXPECT_EQ(stateAfterReplies({first}), ChangeState::Accepted);
    EXPECT_EQ(stateAfterReplies({first, {.code = TimeCheck + 1, .serial = 502, .result = 0}}), ChangeState::Refused);
}

}  // namespace
}  // namespace fsuscope::test
