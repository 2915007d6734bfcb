#include "core/base/json_file.h"
#include "core/store/session_reader.h"
#include "tests/support/polls.h"
#include "tests/ui/window_fixture.h"
#include "ui/session/news.h"

#include <QDialog>
#include <QDir>
#include <QLabel>
#include "core/base/findings/captures.h"
#include "core/writes/actions.h"
#include "ui/session/commands/unit_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::test {
namespace {

/// What the window can be in the middle of. Each begins with the demo running.
const std::vector<std::function<void(Window&)>> kOperations{
    [](Window& w) { w.opener().startDemo("tower", nullptr); },
    [](Window& w) {
        for (const ui::Page* page : ui::pages::kAll) w.navigator().show(*page);
    },
    [](Window& w) {
        w.goTo("accept");
        w.click("runChecks");
    },
    [](Window& w) { w.opener().openFile(w.folder.filePath("capture.log")); },
    [](Window& w) {
        ui::command::unlockWrites(w.session());
        ui::command::runWrite(w.session(), {{actions::syncClock()}}, {&w.session(), [](const Write&) {}});
        ui::command::pollNow(w.session());
    },
};

}  // namespace

TEST_F(Window, ClosingTheSessionOrTheWindowInTheMiddleOfAnythingLeavesWholeSessions) {
    QByteArray capture;
    for (int poll = 0; poll < 40; ++poll) capture += pollEntry(500, poll).message->wire + "\r\n";
    ASSERT_TRUE(writeWholeFile(folder.filePath("capture.log"), capture));
    for (const auto& operation : kOperations) {
        for (const int delayMs : {0, 15, 120}) {
            opener().startDemo({}, nullptr);
            await("values", [&] { return !session().site().points().empty(); });
            operation(*this);
            letTimePass(delayMs);
            bool left = false;
            if (delayMs == 15) {
                // One that was being started may take its place first.
                const QPointer view = &context().view;
                opener().leave(ui::SessionOpener::Ask::Never, [&] { left = true; });
                await("the end of the session", [&] { return left || !view; });
            }
            window.reset();
            openWindow();
        }
    }
    const QFileInfoList files = QDir(context().services.sessionFolder()).entryInfoList(QDir::Files);
    EXPECT_GE(files.size(), std::ssize(kOperations) * 3);
    for (const QFileInfo& file : files) {
        EXPECT_EQ(file.suffix(), "fsus") << "left over: " << qPrintable(file.fileName());
        EXPECT_TRUE(SessionReader::open(file.filePath()).and_then([](const auto& reader) { return reader->site(); }));
    }
}

TEST_F(Window, ADamagedSettingsFileIsSetAsideAndWhatCanBeReadIsKept) {
    const QString path = folder.filePath("other.ini");
    const QByteArray damaged = "[General]\ntheme=dark\n" + QByteArray(40, '\0') + "\n[unclosed\n";
    ASSERT_TRUE(writeWholeFile(path, damaged));
    QSettings other(path, QSettings::IniFormat);
    window.reset();
    window = std::make_unique<ui::MainWindow>(ui::Services{other, vault, folder.path(), [] {}});
    window->show();
    await("the message", [&] {
        return std::ranges::any_of(window->findChildren<QLabel*>(), [](const QLabel* label) {
            return label->isVisible() && label->text().contains("other.ini.damaged");
        });
    });
    window.reset();
    EXPECT_EQ(readWholeFile(path + ".damaged").value(), damaged);
    EXPECT_TRUE(readWholeFile(path).value().contains("theme=dark"));
    EXPECT_FALSE(readWholeFile(path).value().contains('\0'));
}

TEST(News, IsJoinedWhileTheWindowIsBusyAndNothingIsLost) {
    Mailbox mailbox;
    std::vector<ui::News> delivered;
    ui::NewsBatcher controls(mailbox, [&](const ui::News& news) { delivered.push_back(news); });
    for (int poll = 0; poll < 3; ++poll) controls.addUpdate(pollEntry(2, poll).update);
    for (int n = 0; n < 5000; ++n) controls.addFinding(makeFinding(finding::kCaptureNothing));
    controls.addUpdate({.unit = UnitInfo()});
    mailbox.drain();
    controls.addSaved();
    mailbox.drain();
    ASSERT_EQ(delivered.size(), 3U);
    EXPECT_EQ(delivered[0].update.samples.size(), 6U);
    EXPECT_EQ(delivered[0].update.samples.back().reading.message, 3);
    int findings = 0;
    for (const auto& [finding, times] : delivered[0].findings) findings += times;
    EXPECT_EQ(findings, 5000);
    EXPECT_LT(delivered[0].findings.size(), 100U);
    EXPECT_TRUE(delivered[1].update.unit && !delivered[1].saved && delivered[2].saved);
}

}  // namespace fsuscope::test
