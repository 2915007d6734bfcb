#include "core/store/session_writer.h"
#include "tests/bench/canned_unit.h"
#include "tests/bench/measure.h"
#include "tests/support/polls.h"
#include "tests/ui/window_fixture.h"
#include "ui/chart/chart_view.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QScrollBar>
#include <QTableView>
#include <QTcpSocket>

#include <QDialog>
#include <random>
#include <thread>

namespace fsuscope::test {
namespace {

/// Unlike a test's wait, it never sleeps while there is work.
void runUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer limit(120'000);
    QTimer wake;
    wake.start(1);
    while (!condition()) {
        if (limit.hasExpired()) throw std::runtime_error("it did not happen");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void recordMessages(const QString& path, int count) {
    const auto writer = SessionWriter::open(path).value();
    std::vector<Entry> batch;
    for (int id = 1; id <= count; ++id) {
        const QByteArray wire = response(xmlOf("GET_FSUINFO_ACK", "<Result>1</Result>"));
        batch.push_back({.message = StoredMessage{{.id = id,
                                                   .at = kFirstPollAt + id * 80LL,
                                                   .protocol = "b-interface",
                                                   .name = "GET_FSUINFO_ACK",
                                                   .peer = "192.0.2.9:8080",
                                                   .result = "1",
                                                   .size = wire.size(),
                                                   .device = "1"},
                                                  wire}});
        if (id % 1000 == 0) {
            ASSERT_TRUE(writer->write(std::exchange(batch, {})));
        }
    }
}

/// Each alarm begins and ends, and is sent as soon as the last is answered.
void sendAlarms(const std::stop_token& stop, quint16 port, std::atomic<int>& acknowledged) {
    for (int n = 0; !stop.stop_requested(); ++n) {
        const PointKey key = pollPoint(n / 2 % 10'000);
        const QString alarm = QString(
                                  "<FSUID>1</FSUID><Values><TAlarmList><TAlarm><SerialNo>%1</SerialNo><ID>007001</"
                                  "ID><DeviceID>%2</DeviceID>"
                                  "<NMAlarmID/><AlarmTime>%3</AlarmTime><AlarmLevel>2</AlarmLevel><AlarmFlag>%4</"
                                  "AlarmFlag><AlarmDesc>Cell voltage</AlarmDesc><EventValue>2.5</EventValue>"
                                  "<SignalNumber>%5</SignalNumber><AlarmRemark/></TAlarm></TAlarmList></Values>")
                                  .arg(QString::number(n / 2 + 1), key.device, formatInstant(systemNow()),
                                       n % 2 ? "END" : "BEGIN", key.number);
        QTcpSocket socket;
        socket.connectToHost("127.0.0.1", port);
        socket.write(post(xmlOf("SEND_ALARM", alarm.toLatin1())));
        while (!socket.peek(4096).contains("</Response>") && socket.waitForReadyRead(5000)) {
        }
        acknowledged += socket.readAll().contains("<Result>1");
    }
}

}  // namespace

TEST_F(Window, OpeningADay) {
    constexpr int kPoints = 1000;
    const QString minute = folder.filePath("minute.fsus");
    const QString day = folder.filePath("day.fsus");
    recordPolls(minute, kPoints, 12);
    const auto wire = static_cast<double>(recordPolls(day, kPoints, 86400 / 5));
    const auto size = static_cast<double>(QFileInfo(day).size());
    std::printf("session size: %.0f MB, %.0f MB on the wire: %.3f of it\n", size / 1e6, wire / 1e6, size / wire);

    const auto chart = [&](const QString& path, size_t samples) {
        return millisecondsOf([&] {
            opener().openFile(path);
            runUntil([&] { return session().path() == path; });
            navigator().show(ui::pages::kChart);
            session().setCharted(pollPoint(500), true);
            auto* view = find<ui::ChartView>("chart");
            runUntil([&] { return view->series().at(0).trace->nodes().size() == samples; });
            window->repaint();
        });
    };
    std::vector<double> small, large;
    for (int run = 0; run < 7; ++run) {
        small.push_back(chart(minute, 12));
        letTimePass(200);
        large.push_back(chart(day, 86400 / 5));
        letTimePass(200);
    }
    std::printf("opening and charting: a day %.0f ms, a minute %.0f ms: %.2f times\n", median(large), median(small),
                median(large) / median(small));
}

TEST_F(Window, ScrollingAMillion) {
    const auto scroll = [&](int count) {
        const QString path = folder.filePath(QString::number(count) + ".fsus");
        recordMessages(path, count);
        opener().openFile(path);
        runUntil([&] { return session().path() == path; });
        goTo("traffic");
        // Not through table(), whose model tester visits every row.
        auto* view = widget("messages")->findChild<QTableView*>();
        runUntil(
            [&] { return view->model()->rowCount() == count && view->verticalScrollBar()->maximum() > count / 2; });
        QScrollBar* bar = view->verticalScrollBar();
        std::mt19937 random(1);
        std::vector<double> frames;
        for (int frame = 0; frame < 200; ++frame) {
            frames.push_back(millisecondsOf([&] {
                bar->setValue(static_cast<int>(random() % static_cast<unsigned>(bar->maximum())));
                const auto filled = [&](int y) {
                    return !view->model()->index(view->rowAt(y), 4).data().toString().isEmpty();
                };
                runUntil([&] { return filled(0) && filled(view->viewport()->height() - 1); });
                view->viewport()->repaint();
            }));
        }
        return std::pair(median(frames), residentMiB());
    };
    const auto few = scroll(1000);
    const auto many = scroll(1'000'000);
    std::printf(
        "scrolling: a million %.1f ms and %.0f MiB, a thousand %.1f ms and %.0f MiB: %.2f times a frame, %.2f times "
        "the memory\n",
        many.first, many.second, few.first, few.second, many.first / few.first, many.second / few.second);
}

TEST_F(Window, LongestStall) {
    constexpr int kPoints = 10'000;
    constexpr int kSecondsAPage = 5;
    QFile log(folder.filePath("capture.log"));
    ASSERT_TRUE(log.open(QIODevice::WriteOnly));
    for (int poll = 0; poll < 600; ++poll) log.write(pollEntry(500, poll).message->wire + "\r\n");
    log.close();
    const CannedUnit canned(kPoints);
    draft().profile = canned.profile();
    draft().profile.pollSeconds = 1;
    opener().connectDraft();
    runUntil([&] { return session().isLive(); });
    qint64 samples = 0;
    QObject::connect(&session(), &ui::SessionHandle::updated, window.get(),
                     [&](const SiteUpdate& update) { samples += std::ssize(update.samples); });
    for (int point = 0; point < 8; ++point) session().setCharted(pollPoint(point), true);
    std::atomic<int> alarms = 0;
    const std::jthread storm(sendAlarms, session().status().port, std::ref(alarms));

    // A finished import opens beside the live session. It is closed, and begun again.
    ui::SessionView& live = window->tabs().current();
    int imports = 0;
    bool importing = false;
    const auto keepImporting = [&] {
        if (ui::SessionView& shown = window->tabs().current(); &shown != &live) {
            window->tabs().bringForward(live);
            window->tabs().closeTab(shown);
            importing = false;
            ++imports;
        }
        if (window->tabs().count() == 1 && !std::exchange(importing, true)) opener().openFile(log.fileName());
    };
    const std::vector pages{&ui::pages::kLive, &ui::pages::kChart, &ui::pages::kAlarms, &ui::pages::kTraffic};
    for (const ui::Page* page : pages) {
        live.context().navigator.show(*page);
        QCoreApplication::processEvents();
        QElapsedTimer sinceTurn;
        std::vector<double> gaps;
        QTimer turn;
        turn.setTimerType(Qt::PreciseTimer);
        turn.callOnTimeout([&] {
            gaps.push_back(static_cast<double>(sinceTurn.nsecsElapsed()) / 1e6);
            sinceTurn.start();
            if (gaps.size() % 50 == 1) keepImporting();
        });
        sinceTurn.start();
        turn.start(1);
        QEventLoop loop;
        QTimer::singleShot(kSecondsAPage * 1000, &loop, &QEventLoop::quit);
        loop.exec();
        std::printf("longest stall on %s: %.0f ms; %td over 50 ms\n", page->id, std::ranges::max(gaps),
                    std::ranges::count_if(gaps, [](double gap) { return gap > 50; }));
    }
    const qint64 seconds = kSecondsAPage * pages.size();
    std::printf("meanwhile: %lld samples and %lld alarms a second, and %d imports of %.0f MB\n", samples / seconds,
                alarms / seconds, imports, static_cast<double>(log.size()) / 1e6);
    EXPECT_GT(imports, 0);
    EXPECT_GT(alarms, 0);
    EXPECT_GE(samples, kPoints * (seconds - 2));
    live.session().disconnect(window.get());
}

}  // namespace fsuscope::test
