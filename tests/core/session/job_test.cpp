#include "core/session/background_job.h"
#include "core/session/session.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

/// Counts to ten, a step for each turn of the event loop, and gives how far it came.
class Counting : public JobOf<int> {
    void begin() override { step(0); }

    void step(int done) {
        if (done == 10 || isCancelled()) {
            finish(done);
            return finish(-1);
        }
        setProgress({done, 10});
        QTimer::singleShot(0, this, [this, done] { step(done + 1); });
    }
};

struct Jobs : testing::Test {
    std::unique_ptr<Session> session = Session::open({}).value();
    JobId id = newJobId();
    QPointer<Counting> job = &session->start(std::make_unique<Counting>(), id);
    std::vector<int> steps;
    std::vector<int> results;

    Jobs() {
        QObject::connect(job, &Job::progressed, [this](const JobProgress& now) { steps.push_back(now.done); });
        job->whenFinished(job, [this](int count) { results.push_back(count); });
    }
};

TEST_F(Jobs, ReportProgressGiveOneResultAndAreThenDeleted) {
    EXPECT_THAT(steps, testing::IsEmpty());
    ASSERT_TRUE(eventually([&] { return !job; }));
    EXPECT_THAT(steps, testing::ElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    EXPECT_THAT(results, testing::ElementsAre(10));
}

TEST_F(Jobs, OneIsCancelledByItsIdAndStillGivesItsResult) {
    std::optional<int> other;
    session->start(std::make_unique<Counting>()).whenFinished(session.get(), [&](int count) { other = count; });
    QObject::connect(job, &Job::progressed, [this](const JobProgress& now) {
        if (now.done == 3) session->cancel(id);
    });
    ASSERT_TRUE(eventually([&] { return !job && other; }));
    EXPECT_THAT(results, testing::ElementsAre(4));
    EXPECT_EQ(other, 10);
    session->cancel(id);
}

TEST_F(Jobs, OneThatIsCancelledBeforeItBeginsTakesNoStep) {
    session->cancel(id);
    ASSERT_TRUE(eventually([&] { return !job; }));
    EXPECT_THAT(steps, testing::IsEmpty());
    EXPECT_THAT(results, testing::ElementsAre(0));
}

TEST_F(Jobs, GoWithTheirSession) {
    session.reset();
    EXPECT_FALSE(job);
    letTimePass(20);
    EXPECT_THAT(results, testing::IsEmpty());
}

TEST(BackgroundJobs, ReportFromTheirThreadAndSeeTheCancellation) {
    BackgroundJob job([](Progress& progress) -> Result<> {
        progress.bytes = 512;
        progress.total = 2048;
        while (!progress.cancelled) QThread::msleep(1);
        return failure("stopped");
    });
    job.start();
    ASSERT_TRUE(eventually([&] { return job.progress().all > 0; }));
    EXPECT_EQ(job.progress().done * 4, job.progress().all);
    job.cancel();
    ASSERT_TRUE(eventually([&] { return job.isFinished(); }));
    EXPECT_EQ(job.result()->error(), "stopped");
}

}  // namespace
}  // namespace fsuscope::test
