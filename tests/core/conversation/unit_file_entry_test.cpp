#include "core/conversation/unit_file_entry.h"

#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

const UnitInfo kFilesUnit{.id = "44010000000077", .keptZone = Zone::ofChina()};
const PointKey kFilesPoint{"060100000000009", "006308", "000"};

WallTime fileTime(const char* time) {
    return WallTime::parse(QString("2026-03-04 ") + time).value();
}

Alarm loggedBegin(const char* serial, const char* time) {
    return {.serial = serial, .key = kFilesPoint, .time = fileTime(time), .source = AlarmSource::Logged};
}

}  // namespace

TEST(UnitFileEntryTest, RefusesOnlyAFileThatNamesAnotherUnit) {
    EXPECT_FALSE(entryOfUnitFile({.unitId = "44010000000078"}, Site(), kFilesUnit));
    EXPECT_TRUE(entryOfUnitFile({}, Site(), kFilesUnit));
    EXPECT_EQ(entryOfUnitFile({.unitId = "44010000000078"}, Site(), {}).value().unitId, "44010000000078");
}

TEST(UnitFileEntryTest, KeepsTheDevicesThatTheUnitGaveAndPlacesSamplesInTheSitesZone) {
    Site site;
    site.apply({.devices = {{"1"}}});
    const Sample sample{.key = kFilesPoint, .reading = {.sampledAt = fileTime("08:00:00")}};
    const UnitFileEntry read =
        entryOfUnitFile({.devices = {{"1"}, {"2"}}, .samples = {sample}}, site, kFilesUnit).value();
    ASSERT_EQ(read.entry.update.devices.size(), 1U);
    EXPECT_EQ(read.entry.update.devices[0].id, "2");
    EXPECT_EQ(read.entry.update.history.at(0).reading.at, fileTime("00:00:00").seconds * 1000);
    EXPECT_EQ(read.items, 3);
    EXPECT_EQ(read.added(), 2);
}

TEST(UnitFileEntryTest, CountsOnlyTheAlarmsThatALongerLogAdds) {
    Site site;
    UnitFileEntry first = entryOfUnitFile({.alarms = {loggedBegin("1", "08:00:00")}}, site, kFilesUnit).value();
    AlarmBook book;
    first.entry.settle(book);
    site.apply(first.entry.update);
    const UnitFileEntry longer =
        entryOfUnitFile({.alarms = {loggedBegin("1", "08:00:00"), loggedBegin("2", "09:00:00")}}, site, kFilesUnit)
            .value();
    EXPECT_EQ(longer.entry.update.alarms.size(), 2U);
    EXPECT_EQ(longer.added(), 1);
}

}  // namespace fsuscope::test
