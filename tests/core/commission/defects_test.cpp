#include <gtest/gtest.h>

#include <QTemporaryDir>
#include <random>

#include "core/commission/defects/defect_memory.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/defects/sightings.h"
#include "core/store/session_writer.h"

namespace fsuscope::commission {
namespace {

constexpr Instant kFirstVisit = 1'780'000'000'000;
constexpr qint64 kVisitDay = 86'400'000;
constexpr char kClockDefect[] = "check:clock-offset";

struct DefectLogs : testing::Test {
    using enum Defect::State;

    /// A visit on that day by its own computer's clock, which was told of `earlier`.
    static DefectLog visit(int day, std::optional<Defect::State> result, const DefectLog& earlier = {}) {
        DefectLog log;
        log.carry(earlier, kFirstVisit + day * kVisitDay);
        if (result) log.see({{kClockDefect, *result, kFirstVisit + day * kVisitDay + 1000, {{"", "Clock"}}}});
        return log;
    }

    static DefectLog merged(const std::vector<DefectLog>& logs) {
        DefectLog all;
        for (const DefectLog& log : logs) all.merge(log);
        return all;
    }

    static Defect::State stateIn(const DefectLog& log) { return log.defects.at(0).state.value; }
};

TEST_F(DefectLogs, OnlyAPassClosesAndAFailureOpensItAgainWithItsOwner) {
    DefectLog first = visit(0, Open);
    first.defects[0].owner.set("王工", kFirstVisit);
    const DefectLog skipped = visit(1, std::nullopt, first);
    const DefectLog passed = visit(2, Fixed, skipped);
    const DefectLog again = visit(3, Open, passed);
    EXPECT_EQ(stateIn(skipped), Open);
    EXPECT_EQ(stateIn(passed), Fixed);
    EXPECT_EQ(stateIn(again), Open);
    EXPECT_EQ(again.defects[0].owner.value, "王工");
    EXPECT_EQ(again.defects[0].found, first.defects[0].found);
    EXPECT_TRUE(visit(0, Fixed).defects.empty());
}

TEST_F(DefectLogs, AColleagueWhoNeverHeardOfItClosesItOnlyWithALaterPass) {
    EXPECT_EQ(stateIn(merged({visit(1, Open), visit(2, Fixed)})), Fixed);
    EXPECT_EQ(stateIn(merged({visit(1, Open), visit(0, Fixed)})), Open);
    EXPECT_EQ(stateIn(merged({visit(1, Fixed), visit(1, Open)})), Open);
}

TEST_F(DefectLogs, AVisitComesAfterWhatItWasToldOfThoughItsClockIsAYearSlow) {
    const DefectLog failed = visit(0, Open);
    const DefectLog passed = visit(0, Fixed);
    EXPECT_EQ(stateIn(merged({visit(-365, Fixed, failed), failed})), Fixed);
    EXPECT_EQ(stateIn(merged({visit(-365, Open, passed), passed})), Open);

    DefectLog marked = failed;
    marked.defects[0].mark(false, kFirstVisit - 365 * kVisitDay);
    EXPECT_EQ(stateIn(merged({marked, failed})), Closed);
}

TEST_F(DefectLogs, AMarkOutlastsTheFailureThatItAnsweredButNotTheNext) {
    DefectLog log = visit(0, Open);
    const Sighting same{kClockDefect, Open, log.defects[0].found};
    log.defects[0].mark(false, kFirstVisit + 5000);
    log.see({same});
    EXPECT_EQ(stateIn(log), Closed);

    DefectLog resumed = visit(1, std::nullopt, log);
    resumed.see({same});
    EXPECT_EQ(stateIn(resumed), Closed);
    EXPECT_EQ(stateIn(visit(1, Open, log)), Open);
}

TEST_F(DefectLogs, TwoEngineersChangesAreBothKeptAndARemovedPhotoStaysAway) {
    DefectLog first = visit(0, Open);
    first.defects[0].addPhoto("old", kFirstVisit);
    DefectLog one = first;
    DefectLog other = first;
    one.defects[0].owner.set("Li", kFirstVisit + 1);
    one.defects[0].removePhoto(first.defects[0].photos.begin()->first);
    other.defects[0].note.set("needs a ladder", kFirstVisit + 2);
    other.defects[0].addPhoto("new", kFirstVisit + 2);
    const Defect both = merged({one, other, first}).defects.at(0);
    EXPECT_EQ(both.owner.value, "Li");
    EXPECT_EQ(both.note.value, "needs a ladder");
    ASSERT_EQ(both.photos.size(), 1U);
    EXPECT_EQ(both.photos.begin()->second, "new");
}

TEST_F(DefectLogs, TheOrderOfSessionsAndTakingOneTwiceChangeNothing) {
    std::mt19937 random(23);
    const auto below = [&](size_t limit) { return static_cast<int>(random() % limit); };
    for (int round = 0; round < 300; ++round) {
        std::vector<DefectLog> logs{{}};
        for (int count = 0; count < 5; ++count) {
            DefectLog log = visit(below(4), below(2) ? Open : Fixed, logs[static_cast<size_t>(below(logs.size()))]);
            for (Defect& defect : log.defects) {
                if (below(3) == 0) defect.mark(below(2) == 0, kFirstVisit + below(4) * kVisitDay);
                if (below(2) == 0) defect.owner.set(QString::number(below(9)), kFirstVisit + below(4) * kVisitDay);
            }
            logs.push_back(log);
        }
        const DefectLog expected = merged(logs);
        logs.push_back(logs.back());
        std::ranges::shuffle(logs, random);
        ASSERT_EQ(merged(logs), expected) << round;
        ASSERT_EQ(DefectLog::fromJson(expected.toJson()), expected) << round;
    }
}

TEST_F(DefectLogs, AWalkItemThatIsClearedStaysOpenAndOneThatDoesNotApplyIsClosed) {
    const PointKey water{"170100000000001", "017001", "000"};
    Site site;
    site.apply({.samples = {{water, PointType::DI, true, Reading{.value = 0}}}});
    WalkTest walk;
    walk.addPoint(site, water);
    DefectLog log;
    const auto after = [&](WalkState state) {
        walk.mark(water, state);
        log.see(sightingsOf(walk, site, 0));
        return stateIn(log);
    };
    EXPECT_EQ(after(WalkState::Failed), Open);
    EXPECT_EQ(after(WalkState::Waiting), Open);
    EXPECT_EQ(after(WalkState::NotApplicable), Closed);
    EXPECT_EQ(after(WalkState::Failed), Open);
    EXPECT_EQ(after(WalkState::Passed), Fixed);
}

TEST_F(DefectLogs, ASessionAndTheDataFolderGiveBackWhatTheyWereGiven) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("visit.fsus");
    DefectLog log = visit(-1, Open, visit(0, Fixed));
    log.defects[0].due.set({2027, 1, 31}, kFirstVisit);
    log.defects[0].addPhoto(QByteArray("\xff\xd8\0", 3), kFirstVisit);
    const Entry entry{.attachments = defectAttachments(log)};
    ASSERT_TRUE(SessionWriter::open(path).value()->write({&entry, 1}));
    const auto session = SessionReader::open(path).value();
    EXPECT_EQ(readKeptDefects(*session).value(), log);
    EXPECT_TRUE(readKeptDefects(*session, DefectPhotos::Left)->defects.at(0).photos.begin()->second.isEmpty());
    EXPECT_TRUE(defectAttachments(log, log).empty());

    ASSERT_TRUE(rememberDefects(folder.path(), "../44:01", log));
    EXPECT_EQ(recallDefects(folder.path(), "../44:01")->defects, log.defects);
    EXPECT_TRUE(recallDefects(folder.path(), "4401")->defects.empty());
}

}  // namespace
}  // namespace fsuscope::commission
