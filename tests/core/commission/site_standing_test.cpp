#include "core/commission/jobs/site_standing.h"

#include <QDir>

#include "core/commission/defects/defect_store.h"
#include "core/commission/jobs/added_sessions.h"
#include "core/commission/jobs/visit_start.h"
#include "core/commission/walk_store.h"
#include "core/store/session_writer.h"
#include "tests/support/helpers.h"

namespace fsuscope::commission {
namespace {

const PointKey kFloodSensor{"1", "017001", "000"};

SiteVisit runAt(Instant at, const std::map<QString, Verdict>& verdicts) {
    SiteVisit visit{.session = QString::number(at), .at = at, .state = SiteState::Passed, .run = RunRecord{}};
    for (const auto& [id, verdict] : verdicts) {
        visit.checks.push_back({{verdict}, id});
        if (verdict == Verdict::Fail) visit.state = SiteState::Failed;
    }
    return visit;
}

WalkTest floodWalk(WalkState state, Instant judged = 0) {
    const QJsonObject json{{"key", keyToJson(kFloodSensor)}, {"byHand", static_cast<int>(state)}, {"judged", judged}};
    return WalkTest::fromAttachments({{WalkTest::kItemKind, kFloodSensor.toString(), json}}, {});
}

SiteStanding standingAfter(std::vector<SiteVisit> visits) {
    return standingFrom({}, std::move(visits));
}

TEST(SiteStanding, OnlyAWholeRunThatMakesTheCheckClearsAFailure) {
    using enum Verdict;
    const SiteVisit failed = runAt(1, {{"a", Fail}, {"b", Pass}});
    const SiteVisit mended = runAt(2, {{"a", Pass}, {"b", Pass}});
    std::vector<SiteVisit> weak(5, mended);
    weak[0].checks[0].verdict = Skipped;
    weak[1].checks[0].unread = true;
    weak[2].run->cancelled = true;
    weak[3].run->devices = QStringList{"1"};
    weak[4].run.reset();
    for (const SiteVisit& later : weak) {
        const SiteStanding standing = standingAfter({later, failed});
        EXPECT_EQ(standing.state, SiteState::Failed);
        EXPECT_EQ(standing.failedIds(), QStringList{"a"});
        EXPECT_EQ(standing.session, "1");
    }
    EXPECT_EQ(standingAfter({mended, failed}).state, SiteState::Passed);
    EXPECT_EQ(standingAfter({mended, failed}).session, "2");
    for (const SiteVisit& alone : std::span(weak).subspan(1))
        EXPECT_EQ(standingAfter({alone}).state, SiteState::Incomplete);
}

TEST(SiteStanding, APassOutlastsACancelledRunAndIsKeptBehindAFailedTry) {
    const SiteVisit passed = runAt(1, {{"a", Verdict::Pass}});
    SiteVisit cancelled = runAt(2, {{"a", Verdict::Skipped}});
    cancelled.run->cancelled = true;
    EXPECT_EQ(standingAfter({passed, cancelled}).state, SiteState::Passed);
    const SiteStanding dead = standingAfter({passed, {.session = "3", .at = 3, .state = SiteState::Unreachable}});
    EXPECT_EQ(dead.state, SiteState::Unreachable);
    EXPECT_EQ(dead.lastResult, SiteState::Passed);
    EXPECT_EQ(dead.session, "1");
    EXPECT_EQ(dead.lastVisit, 1);
    EXPECT_EQ(standingFrom({}, {passed}, {"damaged"}).state, SiteState::Incomplete);
}

TEST(SiteStanding, AWalkTestOutlastsARunFromAfar) {
    SiteVisit inPerson = runAt(1, {{"a", Verdict::Pass}});
    const SiteVisit afar = runAt(2, {{"a", Verdict::Pass}});
    for (const auto& [item, site] :
         {std::pair(WalkState::Failed, SiteState::Failed), std::pair(WalkState::Waiting, SiteState::Incomplete),
          std::pair(WalkState::Passed, SiteState::Passed)}) {
        inPerson.walk = floodWalk(item);
        EXPECT_EQ(standingAfter({inPerson, afar}).state, site);
        EXPECT_EQ(standingAfter({inPerson, afar}).session, "1");
    }
    EXPECT_EQ(standingAfter({inPerson, runAt(2, {{"a", Verdict::Warn}})}).session, "2");
}

TEST(SiteStanding, AWalkItemIsAsItWasLastJudged) {
    using enum WalkState;
    const auto joined = [](WalkTest first, WalkTest second) {
        return joinWalkTests({std::move(first), std::move(second)}).items().at(0).state();
    };
    EXPECT_EQ(joined(floodWalk(Failed, 1), floodWalk(Passed, 2)), Passed);
    EXPECT_EQ(joined(floodWalk(Passed, 2), floodWalk(Failed, 1)), Passed);
    EXPECT_EQ(joined(floodWalk(Failed, 1), floodWalk(Waiting)), Failed);
}

TEST(SiteStanding, AVisitThatKnewOfAnotherComesAfterItOnASlowClock) {
    SiteVisit mended = runAt(5, {{"a", Verdict::Pass}});
    mended.defects.lead = 100;
    EXPECT_EQ(standingAfter({mended, runAt(100, {{"a", Verdict::Fail}})}).state, SiteState::Passed);
}

TEST(SiteStanding, TheSitesSessionAndTheNextVisitHaveWhatItsOtherSessionsKnow) {
    const QTemporaryDir folder;
    const JobSite site{.name = "河边站", .unitId = "44010000000077"};
    const auto job = JobFolder::create(folder.filePath("job"), {.sites = std::vector{site}, .project = "二期"});
    ASSERT_TRUE(job);
    ASSERT_EQ(addSessions(*job, {test::sourcePath("tests/fixtures/job-1")}).at(0).outcomeName(), "added");

    Defect loose = Defect::byHand("loose cable", 1);
    loose.addPhoto("jpeg", 2);
    WalkTest walk = floodWalk(WalkState::Failed, 3);
    walk.move();
    const std::vector<Entry> entries{{.update = {.unit = UnitInfo{.id = site.unitId}}},
                                     {.attachments = defectAttachments({{loose}})},
                                     {.attachments = walk.takeAttachments()}};
    ASSERT_TRUE(SessionWriter::open(*job->newSession(site.unitId)).value()->write(entries));

    const QString copy = folder.filePath("site.fsus");
    ASSERT_TRUE(saveSiteSession(*job, standingOf(*job, site), copy));
    const auto session = SessionReader::open(copy).value();
    EXPECT_TRUE(readVisit(copy)->hasWholeRun());
    EXPECT_EQ(readPaperwork(*session)->siteName, "河边站");
    EXPECT_EQ(readPaperwork(*session)->letterhead.project, "二期");
    EXPECT_EQ(readWalkTest(*session)->count(WalkState::Failed), 1);
    EXPECT_EQ(readDefects(*session).value().find(loose.id)->photos, loose.photos);
    EXPECT_EQ(std::ranges::count(startOfVisit(*job, site).value().attachments, QByteArray("jpeg"), &Attachment::bytes),
              1);
}

}  // namespace
}  // namespace fsuscope::commission
