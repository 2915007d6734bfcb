#include <QFileInfo>

#include "core/base/json_file.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"
#include "tests/support/helpers.h"
#include "tests/support/polls.h"

namespace fsuscope {
namespace {

using namespace test;

struct SessionFile : testing::Test {
    QTemporaryDir folder;
    QString path = folder.filePath("站 'a'?.fsus");
    std::unique_ptr<SessionWriter> writer = SessionWriter::open(path).value();

    void write(const Entry& entry) const { ASSERT_TRUE(writer->write({&entry, 1})); }
    std::shared_ptr<SessionReader> reader() const { return SessionReader::open(path).value(); }
};

}  // namespace

TEST(Packing, GivesBackEveryKindOfReadingExactly) {
    const std::vector<Reading> readings{{.value = 53.5, .sampledAt = WallTime{5}, .at = 9, .message = 1},
                                        {.value = -0.0001234, .at = 3},
                                        {.value = 1e300},
                                        {.text = "卡号 7", .quality = Quality::Invalid},
                                        {.value = -48, .quality = Quality::Alarm, .sampledAt = WallTime{-9}},
                                        {}};
    std::vector<store::PointReading> all;
    for (const Reading& reading : readings) all.push_back({7, reading});
    const QByteArray packed = store::packReadings(all);
    std::vector<Reading> back;
    for (const auto& each : store::unpackReadings(packed)) back.push_back(each.reading);
    EXPECT_EQ(back, readings);
    EXPECT_THROW(store::unpackReadings(packed.chopped(3)), std::runtime_error);
}

TEST_F(SessionFile, SamplesReadTheSameFoldedOrNotAndTakeAQuarterOfTheWire) {
    constexpr int kPolls = 300;  // Enough for one fold, and some after it.
    std::vector<Reading> expected;
    qint64 wire = 0;
    for (int poll = 0; poll < kPolls; ++poll) {
        const Entry entry = pollEntry(1000, poll);
        expected.push_back(entry.update.samples[123].reading);
        wire += entry.message->wire.size();
        write(entry);
    }
    EXPECT_EQ(reader()->series(pollPoint(123)).value(), expected);
    writer.reset();
    EXPECT_EQ(reader()->series(pollPoint(123)).value(), expected);
    EXPECT_EQ(reader()->site()->samples.at(123).reading, expected.back());
    EXPECT_EQ(reader()->message(7)->wire, pollEntry(1000, 6).message->wire);
    EXPECT_LT(QFileInfo(path).size(), wire / 4);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 1) << "a closed session is one file";

    qint64 count = 0;
    ASSERT_TRUE(reader()->forEachSample([&](const Sample& s) {
        return s.reading.message == count / 1000 + 1 && s.key == pollPoint(int(count++ % 1000));
    }));
    EXPECT_EQ(count, kPolls * 1000);
}

TEST_F(SessionFile, ACopyOfARangeKeepsTheAlarmsThatStoodInIt) {
    for (int poll = 0; poll < 10; ++poll) {
        Entry entry = pollEntry(2, poll);
        const auto event = [&](const char* serial, AlarmFlag flag) {
            entry.update.alarms.push_back({.serial = serial, .key = {"d", serial}, .flag = flag, .at = entry.at});
        };
        if (poll == 0) event("over", AlarmFlag::Begin), event("stands", AlarmFlag::Begin);
        if (poll == 1) event("over", AlarmFlag::End);
        if (poll == 9) event("later", AlarmFlag::Begin);
        write(entry);
    }
    const QString target = folder.filePath("copy.fsus");
    ASSERT_TRUE(reader()->saveCopy(target, Span{kFirstPollAt + 14'000, kFirstPollAt + 26'000}));
    const auto copy = SessionReader::open(target).value();
    EXPECT_THAT(copy->messageIds().value(), testing::ElementsAre(4, 5, 6));
    EXPECT_EQ(copy->series(pollPoint(1))->size(), 3U);
    const std::vector<Alarm> alarms = alarmEvents(loadSite(*copy).value());
    ASSERT_EQ(alarms.size(), 1U);
    EXPECT_EQ(alarms[0].serial, "stands");
    EXPECT_TRUE(reader()->saveCopy(path).error().contains("the session itself"));
}

TEST_F(SessionFile, FilterTextIsOnlyText) {
    write(pollEntry(1, 0));
    EXPECT_EQ(reader()->messageIds({"data_ack"})->size(), 1U);
    for (const char* text : {"%", "' OR 1=1 --"}) EXPECT_TRUE(reader()->messageIds({text})->empty());
}

TEST_F(SessionFile, HasOneWriterAndGoesOnWhereItStopped) {
    write(pollEntry(1, 41));
    EXPECT_TRUE(SessionWriter::open(path).error().contains("another FSU Scope"));
    writer.reset();
    EXPECT_EQ(SessionWriter::open(path).value()->lastMessageId(), 42);
}

TEST_F(SessionFile, LeavesAloneWhatIsNotOursOrIsNewer) {
    writer.reset();
    store::Database(path, store::Database::Access::Write).script("PRAGMA user_version = 99");
    const QString text = folder.filePath("notes.txt");
    ASSERT_TRUE(writeWholeFile(text, QByteArray("my notes\n").repeated(99)));
    for (const auto& [file, cause] : {std::pair(path, "newer FSU Scope"), {text, "not a session file"}}) {
        const QByteArray before = *readWholeFile(file);
        EXPECT_TRUE(SessionReader::open(file).error().contains(cause));
        EXPECT_TRUE(SessionWriter::open(file).error().contains(cause));
        EXPECT_EQ(*readWholeFile(file), before);
    }
}

TEST_F(SessionFile, ALabelCannotLeaveTheFolder) {
    EXPECT_EQ(QFileInfo(newSessionPath(folder.path(), "../../x:y", 0)).absolutePath(), folder.path());
}

}  // namespace fsuscope
