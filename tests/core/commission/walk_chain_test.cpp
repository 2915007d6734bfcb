#include <gtest/gtest.h>

#include "core/commission/walk_run.h"
#include "core/conversation/sc_answer.h"
#include "core/protocol/dictionaries.h"

namespace fsuscope::commission {
namespace {

/// A walk test of one smoke sensor, whose reports are relayed.
struct WalkChain : testing::Test {
    static constexpr Instant kBegan = 1'780'000'000'000;
    const PointKey sensor{"170100000000001", "017002", "000"};
    Site site;
    AlarmBook recorded;
    std::vector<Attachment> kept;
    WalkRun run{{.keep = [this](std::vector<Attachment> unsaved) { kept = {unsaved.back()}; }}};
    qint64 lastMessage = 0;

    WalkChain() {
        site.apply(
            {.unit = UnitInfo{.id = "1", .dialect = "cmcc-4.5", .reportingSince = 1, .keptZone = Zone::ofChina()},
             .samples = {{sensor, PointType::DI, true, {.value = 0, .at = kBegan}}}});
        useBuiltInNames(site);
        run.begin(site, kBegan, true, false);
    }

    void record(Entry entry) {
        entry.settle(recorded);
        site.apply(entry.update);
        run.see(site, entry.update);
    }

    Entry reportOf(AlarmFlag flag, int serial) {
        const Instant at = kBegan + serial * 10'000LL + (flag == AlarmFlag::End ? 2000 : 0);
        const Alarm alarm{.serial = QString::number(serial),
                          .key = sensor,
                          .flag = flag,
                          .time = Zone::ofChina().wallTime(at),
                          .at = at,
                          .message = ++lastMessage};
        return {.message = StoredMessage{.summary = {.id = lastMessage}}, .update = {.alarms = {alarm}}};
    }

    std::vector<Alarm> send(AlarmFlag flag, int serial = 1) {
        Entry report = reportOf(flag, serial);
        std::vector<Alarm> sent = awaitScAnswer(report);
        record(std::move(report));
        return sent;
    }

    void answer(std::vector<Alarm> sent, const ScAnswer& given) {
        Entry later;
        addScAnswer(later, std::move(sent), given);
        record(std::move(later));
    }

    void trip(Receipt begin, Receipt end, int serial) {
        answer(send(AlarmFlag::Begin, serial), {begin, 12});
        answer(send(AlarmFlag::End, serial), {end, 34});
    }

    const WalkItem& item() const { return *run.test().find(sensor); }
};

TEST_F(WalkChain, ASensorPassesOnlyOnceTheScHasAcceptedBoth) {
    const auto begin = send(AlarmFlag::Begin);
    answer(send(AlarmFlag::End), {Receipt::Accepted, 34});
    EXPECT_EQ(item().state(), WalkState::Tripped);
    answer(begin, {Receipt::Accepted, 12});
    const WalkTest reopened = WalkTest::fromAttachments(kept, {});
    EXPECT_TRUE(reopened.find(sensor)->provesChain());
    EXPECT_TRUE(reopened.find(sensor)->outcome(site).contains("Accepted after 12 ms"));
    EXPECT_TRUE(reopened.chainSummary().contains("1 of the 1"));
}

TEST_F(WalkChain, ItFailsOnEitherThatTheScDidNotAcceptAndCanBeTriedAgain) {
    using enum Receipt;
    int serial = 0;
    for (const auto& [begin, end] :
         {std::pair(Refused, Accepted), {Unanswered, Accepted}, {Accepted, Refused}, {Accepted, Unanswered}}) {
        trip(begin, end, ++serial);
        EXPECT_EQ(item().state(), WalkState::Failed) << serial;
    }
    trip(Accepted, Accepted, ++serial);
    EXPECT_EQ(item().state(), WalkState::Passed);
}

TEST_F(WalkChain, TheUnitsResendMendsItAndOurDeliveryDoesNot) {
    trip(Receipt::Accepted, Receipt::Unanswered, 1);
    answer(send(AlarmFlag::End), {Receipt::Accepted, 5});
    EXPECT_EQ(item().state(), WalkState::Passed);
    EXPECT_EQ(site.episodes().size(), 1U);

    run.test().mark(sensor, WalkState::Waiting);
    trip(Receipt::Accepted, Receipt::Refused, 2);
    answer({*site.episodes().back().end}, {.receipt = Receipt::Accepted, .delivered = true});
    EXPECT_FALSE(site.episodes().back().missedBySc());
    EXPECT_EQ(item().state(), WalkState::Failed);
}

TEST_F(WalkChain, OneThatPassedWithUsAsTheScProvesNoChainUntilItIsTrippedAgain) {
    record(reportOf(AlarmFlag::Begin, 1));
    record(reportOf(AlarmFlag::End, 1));
    EXPECT_EQ(item().state(), WalkState::Passed);
    EXPECT_FALSE(item().provesChain());
    trip(Receipt::Accepted, Receipt::Accepted, 2);
    EXPECT_TRUE(item().provesChain());
}

}  // namespace
}  // namespace fsuscope::commission
