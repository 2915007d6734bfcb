// Records a day of 1,000 points every 5 s, and prints the session's size and a chart's load time as ratios.
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <cstdio>

#include "core/site/trace.h"
#include "core/store/session_reader.h"
#include "core/store/session_writer.h"
#include "tests/support/polls.h"

using namespace fsuscope;

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    constexpr int kPoints = 1000;
    constexpr int kPolls = 86400 / 5;
    const QTemporaryDir folder;
    const QString path = folder.filePath("day.fsus");
    qint64 wireBytes = 0;
    {
        const auto writer = SessionWriter::open(path).value();
        for (int poll = 0; poll < kPolls; ++poll) {
            const Entry entry = test::pollEntry(kPoints, poll);
            wireBytes += entry.message->wire.size();
            if (!writer->write({&entry, 1})) return 1;
        }
    }
    const auto size = static_cast<double>(QFileInfo(path).size());
    std::printf("wire %.0f MB, session %.0f MB: ratio %.3f\n", static_cast<double>(wireBytes) / 1e6, size / 1e6,
                size / static_cast<double>(wireBytes));

    const auto reader = SessionReader::open(path).value();
    const std::vector<Span> coverage = reader->site().value().coverage;
    QElapsedTimer timer;
    timer.start();
    Trace trace;
    const std::vector<Reading> readings = reader->series(test::pollPoint(500)).value();
    for (const Reading& reading : readings) trace.append(reading, coverage, false);
    const size_t drawn = trace.lines(coverage.front(), 1000, false).front().size();
    const double onePoint = static_cast<double>(timer.nsecsElapsed()) / 1e6;
    timer.start();
    if (!reader->forEachSample([](const Sample&) { return true; })) return 1;
    const auto scan = static_cast<double>(timer.elapsed());
    std::printf("one point's day (%zu samples, %zu drawn) %.1f ms, all samples %.0f ms: ratio %.4f\n", readings.size(),
                drawn, onePoint, scan, onePoint / scan);
}
