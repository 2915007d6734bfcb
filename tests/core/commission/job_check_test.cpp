#include "core/commission/jobs/job_check.h"

#include <gtest/gtest.h>

#include <QTcpServer>
#include <QTemporaryDir>

#include "tests/support/helpers.h"

namespace fsuscope::commission {
namespace {

/// A job whose two sites take the call and never answer.
class SilentJob : public testing::Test {
protected:
    void SetUp() override {
        ASSERT_TRUE(silent_.listen(QHostAddress::LocalHost));
        const QString url = QString("http://127.0.0.1:%1").arg(silent_.serverPort());
        const std::vector<JobSite> sites{{"East", "44010000000001", url}, {"West", "44010000000002", url}};
        const auto made = JobFolder::create(folder_.filePath("job"), {.sites = sites});
        ASSERT_TRUE(made);
        job_ = *made;
    }

    std::unique_ptr<JobCheck> makeCheck() const {
        return std::make_unique<JobCheck>(
            *job_, JobCheckOptions{.each = {.dataFolder = folder_.filePath("data"), .timeoutMs = 600'000}});
    }

    QTemporaryDir folder_;
    QTcpServer silent_;
    std::optional<JobFolder> job_;
};

TEST_F(SilentJob, ACheckThatIsCancelledBeforeItBeginsCallsNobody) {
    const auto check = makeCheck();
    check->cancel();
    check->start();
    ASSERT_TRUE(test::eventually([&] { return check->isFinished(); }));
    ASSERT_EQ(check->result()->value().size(), 2U);
    for (const SiteCheck& each : **check->result()) EXPECT_EQ(each.outcome, SiteCheck::Outcome::Cancelled);
    EXPECT_FALSE(silent_.waitForNewConnection(0));
}

TEST_F(SilentJob, DeletingARunningCheckLeavesNoSessionAndFreesTheJob) {
    auto check = makeCheck();
    check->start();
    ASSERT_TRUE(test::eventually([&] { return silent_.hasPendingConnections(); }));
    check = makeCheck();
    for (const JobSite& site : job_->sites()) EXPECT_TRUE(job_->sessionsOf(site.unitId).isEmpty());
    check->start();
    check->cancel();
    ASSERT_TRUE(test::eventually([&] { return check->isFinished(); }));
    EXPECT_TRUE(check->result()->has_value());
}

}  // namespace
}  // namespace fsuscope::commission
