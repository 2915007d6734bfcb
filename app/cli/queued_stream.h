#pragma once

#include <QByteArray>
#include <condition_variable>
#include <cstdio>
#include <memory>
#include <mutex>

namespace fsuscope::cli {

/// Writes to a standard stream from a thread of its own, so that a reader who stops reading holds nobody up.
class QueuedStream {
public:
    /// The thread keeps it alive, since a write that is blocked cannot be ended.
    static std::shared_ptr<QueuedStream> start(std::FILE* stream);

    /// Left out whole where too much is waiting already.
    void write(const QByteArray& bytes);
    /// Whether something was left out, or could not be written.
    bool lostAny();
    /// Waits for as long as the reader goes on reading. False where anything was lost.
    bool finish();

private:
    void pump(int descriptor);

    std::mutex mutex_;
    std::condition_variable changed_;
    QByteArray waiting_;
    qint64 unwritten_ = 0;
    bool lost_ = false;
};

}  // namespace fsuscope::cli
