#include "core/base/mailbox.h"
#include "tests/support/helpers.h"

#include <QThread>
#include <QTimer>

namespace fsuscope {

TEST(Mailbox, RunsJobsInOrderAndOnlyTheLastOnATopic) {
    Mailbox mailbox;
    std::string done;
    for (const char name : {'a', 'B', 'c', 'D', 'e'})
        mailbox.post([&done, name] { done += name; }, name < 'a' ? &done : nullptr);
    EXPECT_EQ(done, "");
    mailbox.drain();
    EXPECT_EQ(done, "acDe");
}

TEST(Mailbox, LetsOtherEventsInBetweenSlowJobsAndMayBeDeletedByOne) {
    auto mailbox = std::make_unique<Mailbox>();
    std::string done;
    mailbox->post([&] {
        QTimer::singleShot(0, mailbox.get(), [&] { done += "event "; });
        QThread::msleep(20);
    });
    mailbox->post([&] {
        done += "job";
        mailbox.reset();
    });
    mailbox->post([&] { done += " never"; });
    ASSERT_TRUE(test::eventually([&] { return !mailbox; }));
    EXPECT_EQ(done, "event job");
}

}  // namespace fsuscope
