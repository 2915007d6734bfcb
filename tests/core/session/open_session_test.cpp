#include "core/base/findings/http.h"
#include "core/roles/door/door_role.h"
#include "core/roles/files/file_role.h"
#include "core/store/session_export.h"
#include "core/writes/actions.h"
#include "tests/core/roles/rig.h"

namespace fsuscope::test {
namespace {

using OpenSessions = Rig;

// A finding's id is never compared with text, so a mistyped one cannot compile.
static_assert(!std::is_constructible_v<FindingId, const char*> && !std::is_constructible_v<FindingId, QString>);

TEST(FindingIds, OneFromALaterReleaseKeepsItsName) {
    EXPECT_EQ(FindingId::named("link.timeout"), FindingId(finding::kLinkTimeout));
    EXPECT_EQ(FindingId::named("link.timeout").topic(), Topic::Link);
    const Finding later{FindingId::named("bus.not-yet-known"), {"3"}};
    EXPECT_EQ(later.text(), "bus.not-yet-known 3");
    EXPECT_NE(later.id, FindingId::named("bus.another"));
}

TEST_F(OpenSessions, TwoUnitsOnOneThreadKeepTheirOwnSitesLocksAndFiles) {
    options.session.file = folder.filePath("first.fsus");
    watch();
    unitOptions.id = "44030000000002";
    const auto otherUnit = sim::SimulatedUnit::start(unitOptions).value();
    options.session.file = folder.filePath("second.fsus");
    options.profile.url = otherUnit->url();
    options.profile.unitId = otherUnit->id();
    const auto other = ScRole::openSession(options).value();
    ASSERT_TRUE(polled());
    ASSERT_TRUE(eventually([&] { return other->site().points().size() == session->site().points().size(); }));

    session->lock().setOpen(true);
    const auto refused = awaited<Write>([&](auto done) { other->writes().run({{actions::syncClock()}}, {}, done); });
    EXPECT_EQ(refused.problem.value().id.name(), "write.locked");

    ASSERT_TRUE(session->close());
    session.reset();
    const qint64 messages = other->recorder().lastMessageId();
    EXPECT_TRUE(eventually([&] { return other->recorder().lastMessageId() > messages + 4; }));
    ASSERT_TRUE(other->close());
    const auto unitIn = [&](const char* name) {
        return loadSite(*SessionReader::open(folder.filePath(name)).value()).value().unit().id;
    };
    EXPECT_EQ(unitIn("first.fsus"), unit->id());
    EXPECT_EQ(unitIn("second.fsus"), "44030000000002");
}

TEST_F(OpenSessions, TheThreadKeepsTheZoneOfTheOneThatIsLeft) {
    const Zone before = Zone::inForce();
    auto first = Session::open({.zone = "UTC+5"}).value();
    auto second = Session::open({.zone = "UTC+5"}).value();
    first.reset();
    EXPECT_EQ(Zone::inForce().offsetAt(0), 5 * 3600);
    second.reset();
    EXPECT_EQ(Zone::inForce(), before);
}

TEST_F(OpenSessions, OneWithNoRoleRefusesEveryWriteAndAttachesNone) {
    session = Session::open({}).value();
    session->lock().setOpen(true);
    for (const Write& write : {Write{{actions::reboot()}}, door::opening(1), remote::removal("/a")}) {
        EXPECT_EQ(reviewed(write).problem.value().id.name(), "link.no-unit");
        EXPECT_EQ(applied(write).problem.value().id.name(), "link.no-unit");
    }
    EXPECT_EQ(session->find<ScRole>(), nullptr);
    EXPECT_EQ(session->find<DoorRole>(), nullptr);
    const DoorRole* attached = &session->role<DoorRole>();
    EXPECT_EQ(session->find<DoorRole>(), attached);
}

TEST_F(OpenSessions, ARoleThatCannotStartRemovesOnlyANewFile) {
    const SessionOptions wanted{.file = folder.filePath("s.fsus")};
    const auto fail = [](Session&) -> Result<> { return failure("no port"); };
    EXPECT_EQ(Session::open(wanted, fail).error(), "no port");
    EXPECT_FALSE(QFile::exists(wanted.file));
    ASSERT_TRUE(Session::open(wanted).value()->close());
    EXPECT_FALSE(Session::open(wanted, fail));
    EXPECT_TRUE(SessionReader::open(wanted.file));
}

}  // namespace
}  // namespace fsuscope::test
