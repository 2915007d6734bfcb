#include <gtest/gtest.h>
#include "core/store/session_reader.h"
#include "tests/bench/canned_unit.h"
#include "tests/bench/measure.h"
#include "tests/support/helpers.h"
#include "tests/support/polls.h"

#include <QEventLoop>
#include <QTemporaryDir>

#include <sqlite3.h>

namespace fsuscope::test {
namespace {

constexpr int kPoints = 500;
constexpr int kPolls = 1000;

/// Asks again as soon as each reply is in. `between` is called after each.
void poll(ScRole& sc, int times, const std::function<void(const UnitReply&)>& between = {}) {
    QEventLoop loop;
    std::function<void()> ask = [&] {
        if (times-- == 0) return loop.quit();
        sc.client().send({.operation = binterface::Operation::ReadData}, &loop, [&](const UnitReply& reply) {
            if (between) between(reply);
            ask();
        });
    };
    QTimer::singleShot(0, &loop, ask);
    loop.exec();
}

double recordingMs(const CannedUnit& unit, const QString& path) {
    const auto session =
        ScRole::openSession({.profile = unit.profile(), .session = {.file = path}, .poll = false}).value();
    const double ms = millisecondsOf([&] {
        poll(scOf(*session), kPolls);
        EXPECT_TRUE(session->close());
    });
    EXPECT_EQ(SessionReader::open(path).value()->series(pollPoint(kPoints - 1)).value().size(), size_t{kPolls});
    return ms;
}

/// With a commit after each poll, as safe as a session's.
double insertingMs(const QString& path) {
    struct Row {
        std::string device, signal, number;
        double value;
    };
    std::vector<Row> rows;
    for (const Sample& s : pollEntry(kPoints, 0).update.samples)
        rows.push_back(
            {s.key.device.toStdString(), s.key.signal.toStdString(), s.key.number.toStdString(), *s.reading.value});

    sqlite3* database = nullptr;
    sqlite3_stmt* insert = nullptr;
    sqlite3_open(qPrintable(path), &database);
    const auto run = [&](const char* sql) {
        EXPECT_EQ(sqlite3_exec(database, sql, nullptr, nullptr, nullptr), SQLITE_OK);
    };
    run("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE samples (device, signal, number, value, "
        "quality, sampled_at, at)");
    sqlite3_prepare_v2(database, "INSERT INTO samples VALUES (?, ?, ?, ?, 0, ?5 / 1000, ?5)", -1, &insert, nullptr);
    return millisecondsOf([&] {
        for (int poll = 0; poll < kPolls; ++poll) {
            run("BEGIN");
            for (const Row& row : rows) {
                sqlite3_bind_text(insert, 1, row.device.c_str(), -1, SQLITE_STATIC);
                sqlite3_bind_text(insert, 2, row.signal.c_str(), -1, SQLITE_STATIC);
                sqlite3_bind_text(insert, 3, row.number.c_str(), -1, SQLITE_STATIC);
                sqlite3_bind_double(insert, 4, row.value);
                sqlite3_bind_int64(insert, 5, kFirstPollAt + poll * 5000LL);
                sqlite3_step(insert);
                sqlite3_reset(insert);
            }
            run("COMMIT");
        }
        EXPECT_EQ(sqlite3_total_changes(database), kPoints * kPolls);
        sqlite3_finalize(insert);
        sqlite3_close(database);
    });
}

}  // namespace

TEST(Sessions, Recording) {
    const CannedUnit unit(kPoints);
    std::vector<double> ours, bare;
    for (int run = 0; run < 5; ++run) {
        const QTemporaryDir folder;
        ours.push_back(kPoints * kPolls / recordingMs(unit, folder.filePath("ours.fsus")));
        bare.push_back(kPoints * kPolls / insertingMs(folder.filePath("bare.db")));
    }
    std::printf("recording: %.0f samples a millisecond, a bare INSERT loop %.0f: %.2f of its rate\n", median(ours),
                median(bare), median(ours) / median(bare));
}

TEST(Week, PollingAndReconnects) {
    constexpr int kPollsAnHour = 3600 / 5;
    const QTemporaryDir folder;
    CannedUnit unit(50);
    Instant now = kFirstPollAt;
    const auto session =
        ScRole::openSession({.profile = unit.profile(),
                             .session = {.file = folder.filePath("week.fsus"), .clock = [&] { return now; }},
                             .poll = false})
            .value();
    const QByteArray login = post(xmlOf("LOGIN", "<UserName>demo</UserName><PassWord>0</PassWord><FSUID>1</FSUID>"));
    int answered = 0;
    const auto count = [&](const UnitReply& reply) {
        now += 5000;
        answered += reply.answered;
    };
    std::vector<double> memory;
    for (int hour = 1; hour <= 7 * 24; ++hour) {
        unit.setReachable(false);
        poll(scOf(*session), 20, count);
        unit.setReachable(true);
        ASSERT_TRUE(exchange(scOf(*session).status().port, login).contains("<Result>1"));
        poll(scOf(*session), kPollsAnHour - 20, count);
        if (hour % 24 != 0) continue;
        letTimePass(500);
        memory.push_back(residentMiB());
        std::printf("week, day %d: %.1f MiB, %lld open files and sockets\n", hour / 24, memory.back(),
                    QDir("/proc/self/fd").entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot).size());
    }
    EXPECT_EQ(answered, 7 * 24 * (kPollsAnHour - 20));
    std::printf("week: the last day's memory is %.2f times the second's\n", memory.back() / memory[1]);
}

}  // namespace fsuscope::test
