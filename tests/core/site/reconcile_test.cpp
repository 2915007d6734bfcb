#include "core/site/reconcile.h"

#include <gmock/gmock.h>

#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

TEST(Reconcile, BlamesTheUnitOnlyForTheTimeThatWeWereItsSc) {
    const WallTime login = WallTime::parse(u"2026-03-04 05:00:00").value();
    constexpr qint64 kAhead = 7200;
    const auto event = [&](const char* serial, qint64 seconds, AlarmFlag flag, const char* number = "001") {
        return Alarm{.serial = serial,
                     .key = {"170100000000009", "017010", number},
                     .flag = flag,
                     .time = WallTime{login.seconds + kAhead + seconds},
                     .message = 9};
    };
    Site site;
    site.apply({.unit = UnitInfo{.clock = ClockOffset{kAhead}, .reportingSince = login.asLocalInstant()},
                .alarms = {event("0000000002", 12, AlarmFlag::Begin, "000")}});
    const std::vector<Alarm> logged{event("1", -60, AlarmFlag::Begin), event("2", 10, AlarmFlag::Begin),
                                    event("2", 20, AlarmFlag::End), event("2", 3000, AlarmFlag::Begin),
                                    event("3", 4000, AlarmFlag::Begin)};
    QStringList results;
    for (const Reconciled& each : reconcile(logged, site, login.asLocalInstant() + 3'600'000))
        results << deliveryName(each.delivery) + QString::number(each.message);
    EXPECT_THAT(results,
                testing::ElementsAre("not-ours0", "reported9", "never-reported0", "never-reported0", "not-ours0"));
}

}  // namespace
}  // namespace fsuscope::test
