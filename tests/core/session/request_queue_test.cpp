#include "core/session/request_queue.h"

#include "tests/support/helpers.h"

namespace fsuscope::test {

using testing::ElementsAre;
using testing::IsEmpty;

constexpr int kAnHourMs = 3'600'000;

struct RequestQueueTest : testing::Test {
    using Queue = RequestQueue<QString, QString>;

    QStringList sent;
    QStringList overdue;
    QStringList replies;
    int hold = 0;
    QObject caller;
    Queue queue{{.send = [this](const QString& request) { sent << request; },
                 .timedOut = [this](const QString& request) { overdue << request; },
                 .holdMs = [this](const QString& request) { return request == u"held" ? hold : 0; }}};
    Queue::Done done = [this](const QString& reply) { replies << reply; };

    void answerNext() {
        ASSERT_TRUE(eventually([&] { return queue.current() != nullptr; }));
        queue.finish(*queue.current(), *queue.current() + " ok");
    }
};

TEST_F(RequestQueueTest, SendsFromTheEventLoopAndOneAtATime) {
    queue.add("a", done);
    queue.add("b", done);
    EXPECT_THAT(sent, IsEmpty());
    ASSERT_TRUE(eventually([&] { return !sent.isEmpty(); }));
    letTimePass(20);
    EXPECT_THAT(sent, ElementsAre("a"));
    answerNext();
    answerNext();
    EXPECT_THAT(replies, ElementsAre("a ok", "b ok"));
}

TEST_F(RequestQueueTest, TheUsersRequestsGoFirstAndEachPriorityKeepsItsOrder) {
    queue.add("poll 1", Priority::Background, &caller, done);
    queue.add("user 1", Priority::User, &caller, done);
    queue.add("poll 2", Priority::Background, &caller, done);
    queue.add("user 2", done);
    for (int i = 0; i < 4; ++i) answerNext();
    EXPECT_THAT(sent, ElementsAre("user 1", "user 2", "poll 1", "poll 2"));
}

TEST_F(RequestQueueTest, ACallerThatHasGoneIsNeitherSentForNorAnswered) {
    auto leaving = std::make_unique<QObject>();
    queue.add("in flight", Priority::User, leaving.get(), done);
    queue.add("waiting", Priority::User, leaving.get(), done);
    queue.add("other", done);
    ASSERT_TRUE(eventually([&] { return !sent.isEmpty(); }));
    leaving.reset();
    answerNext();
    answerNext();
    EXPECT_THAT(sent, ElementsAre("in flight", "other"));
    EXPECT_THAT(replies, ElementsAre("other ok"));
}

TEST_F(RequestQueueTest, ARestOfTheBackgroundLetsTheUserPassAndIsNeverShortened) {
    queue.rest(kAnHourMs, Priority::Background);
    queue.rest(0, Priority::Background);
    queue.add("poll", Priority::Background, &caller, done);
    letTimePass(10);
    queue.add("user", done);
    answerNext();
    queue.rest(kAnHourMs);
    queue.add("late", done);
    letTimePass(20);
    EXPECT_THAT(sent, ElementsAre("user"));
}

TEST_F(RequestQueueTest, GoesOnAfterARestAndAHold) {
    hold = 1;
    queue.rest(5);
    queue.add("held", done);
    queue.add("behind", done);
    letTimePass(30);
    EXPECT_THAT(sent, IsEmpty());
    hold = 0;
    answerNext();
    answerNext();
    EXPECT_THAT(sent, ElementsAre("held", "behind"));
}

TEST_F(RequestQueueTest, ATimeOutIsToldOnceAndSendsNothingAgain) {
    queue.add("write", done);
    ASSERT_TRUE(eventually([&] { return !sent.isEmpty(); }));
    queue.await(*queue.current(), 1);
    ASSERT_TRUE(eventually([&] { return !overdue.isEmpty(); }));
    letTimePass(20);
    EXPECT_THAT(overdue, ElementsAre("write"));
    queue.await(*queue.current(), 1);
    ASSERT_TRUE(eventually([&] { return overdue.size() == 2; }));
    EXPECT_THAT(sent, ElementsAre("write"));
    EXPECT_THAT(replies, IsEmpty());
}

TEST_F(RequestQueueTest, RequestsInFlightTogetherEachHaveTheirOwnReplyAndTime) {
    queue.addSent("patient", kAnHourMs, done);
    queue.addSent("answered", 1, done);
    queue.addSent("silent 1", 1, done);
    queue.addSent("silent 2", 1, done);
    EXPECT_EQ(queue.find([](const QString& each) { return each == u"unknown"; }), nullptr);
    queue.finish(*queue.find([](const QString& each) { return each == u"answered"; }), "ok");
    ASSERT_TRUE(eventually([&] { return overdue.size() == 2; }));
    EXPECT_THAT(overdue, ElementsAre("silent 1", "silent 2"));
    EXPECT_THAT(replies, ElementsAre("ok"));
    EXPECT_THAT(sent, IsEmpty());
}

TEST_F(RequestQueueTest, CancellingEndsThoseThatWaitAndLeavesTheOneInFlight) {
    for (const char* request : {"a", "b", "c"}) queue.add(request, done);
    ASSERT_TRUE(eventually([&] { return !sent.isEmpty(); }));
    queue.cancelWaiting("cancelled");
    answerNext();
    letTimePass(10);
    EXPECT_THAT(sent, ElementsAre("a"));
    EXPECT_THAT(replies, ElementsAre("cancelled", "cancelled", "a ok"));
}

TEST_F(RequestQueueTest, ClosingAnswersEachCallerOnceEvenIfOneOfThemClosesAgain) {
    const auto lost = [](const QString& request) { return request + " lost"; };
    queue.addSent("a", 1, [&](const QString& reply) {
        replies << reply;
        queue.failInFlight(lost);
    });
    queue.addSent("b", 1, done);
    queue.failInFlight(lost);
    letTimePass(20);
    EXPECT_THAT(replies, ElementsAre("a lost", "b lost"));
    EXPECT_THAT(overdue, IsEmpty());
}

TEST_F(RequestQueueTest, ACallerMayAskAgainFromItsReply) {
    queue.add("first", [&](const QString&) { queue.add("second", done); });
    answerNext();
    answerNext();
    EXPECT_THAT(replies, ElementsAre("second ok"));
}

}  // namespace fsuscope::test
