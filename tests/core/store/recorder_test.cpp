#include "core/store/recorder.h"
#include "core/store/session_reader.h"
#include "tests/support/helpers.h"
#include "tests/support/polls.h"

#include <QTemporaryDir>

namespace fsuscope {
namespace {

using namespace test;

}  // namespace

TEST(Recorder, SavesABurstWholeInOrderAndAsksTheLinksToWaitMeanwhile) {
    constexpr int kPolls = 600;  // More than is kept for a full disk.
    const QTemporaryDir folder;
    const QString path = folder.filePath("burst.fsus");
    const auto recorder = Recorder::open(path).value();
    std::vector<bool> behind;
    int commits = 0;
    QObject::connect(recorder.get(), &Recorder::behindChanged, [&](bool is) { behind.push_back(is); });
    QObject::connect(recorder.get(), &Recorder::saved, [&] { ++commits; });
    std::vector<int> saved;
    for (int poll = 0; poll < kPolls; ++poll)
        recorder->record(pollEntry(500, poll), recorder.get(),
                         [&saved, poll](bool is) { saved.push_back(is ? poll : -1); });
    ASSERT_TRUE(eventually([&] { return saved.size() == kPolls; }, 120'000));
    EXPECT_TRUE(saved.front() == 0 && std::ranges::is_sorted(saved));
    EXPECT_EQ(behind, (std::vector{true, false}));
    EXPECT_EQ(commits, 2);
    for (const int poll : {kPolls, kPolls + 1}) recorder->record(pollEntry(1, poll));
    ASSERT_TRUE(recorder->close());
    EXPECT_EQ(SessionReader::open(path).value()->series(pollPoint(0)).value().size(), size_t{kPolls + 2});
}

}  // namespace fsuscope
