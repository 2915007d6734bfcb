#include "ui/review/host_key.h"

#include "ui/session/commands/file_commands.h"

namespace fsuscope::ui {

void acceptHostKey(SessionHandle& session, Notices& notices, QObject* context, std::function<void()> then) {
    const auto done = [&notices, wasOpen = session.isUnlocked(), then = std::move(then)](const Result<>& pinned) {
        if (!pinned) return notices.fail(pinned.error());
        if (wasOpen)
            notices.post({"relocked", Severity::Warning,
                          Text::tr("The host key is pinned. Writes are locked again, because a new key may mean "
                                   "another unit. Check which unit this is before you unlock them.")});
        then();
    };
    command::trustHostKey(session, {context, done});
}

}  // namespace fsuscope::ui
