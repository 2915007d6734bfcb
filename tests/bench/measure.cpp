#include "tests/bench/measure.h"

#include "core/store/session_writer.h"
#include "tests/support/polls.h"

#include <gtest/gtest.h>
#include <QFile>

namespace fsuscope::test {

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values.at(values.size() / 2);
}

double residentMiB() {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section("VmRSS:", 1).section("kB", 0, 0).toDouble() / 1024;
}

qint64 recordPolls(const QString& path, int points, int polls) {
    const auto writer = SessionWriter::open(path).value();
    qint64 wireBytes = 0;
    for (int poll = 0; poll < polls; ++poll) {
        const Entry entry = pollEntry(points, poll);
        wireBytes += entry.message->wire.size();
        EXPECT_TRUE(writer->write({&entry, 1}));
    }
    return wireBytes;
}

}  // namespace fsuscope::test
