#include "core/commission/diagnosis/caller_steps.h"

#include "core/base/findings/logins.h"
#include "tests/support/helpers.h"

namespace fsuscope::commission {

TEST(CallerSteps, ALoginThatWasLetInUncheckedPassesNeitherPasswordNorToken) {
    const Checks steps = callerSteps({true, true, {makeFinding(finding::kLoginUnchecked, {"44010000000077"})}}, 8080);
    QHash<QString, Verdict> verdicts;
    for (const Check& step : steps) verdicts[step.id] = step.verdict;
    EXPECT_EQ(verdicts.value("caller-fsuid", Verdict::Fail), Verdict::Pass);
    EXPECT_EQ(verdicts.value("caller-password", Verdict::Fail), Verdict::Warn);
    EXPECT_EQ(verdicts.value("caller-token", Verdict::Fail), Verdict::Skipped);
}

}  // namespace fsuscope::commission
