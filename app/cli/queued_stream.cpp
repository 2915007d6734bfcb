#include "app/cli/queued_stream.h"

#include <QFile>
#include <thread>
#include <utility>

namespace fsuscope::cli {
namespace {

constexpr qint64 kMostQueuedBytes = 32 * 1024 * 1024;
constexpr qsizetype kPieceBytes = 4096;
constexpr std::chrono::seconds kReadersPause{3};

}  // namespace

std::shared_ptr<QueuedStream> QueuedStream::start(std::FILE* stream) {
    std::fflush(stream);
    auto queue = std::make_shared<QueuedStream>();
    std::thread(&QueuedStream::pump, queue, fileno(stream)).detach();
    return queue;
}

void QueuedStream::write(const QByteArray& bytes) {
    const std::scoped_lock lock(mutex_);
    if (unwritten_ + bytes.size() > kMostQueuedBytes) {
        lost_ = true;
        return;
    }
    waiting_ += bytes;
    unwritten_ += bytes.size();
    changed_.notify_all();
}

bool QueuedStream::lostAny() {
    const std::scoped_lock lock(mutex_);
    return lost_;
}

bool QueuedStream::finish() {
    std::unique_lock lock(mutex_);
    while (unwritten_ > 0) {
        const qint64 before = unwritten_;
        if (!changed_.wait_for(lock, kReadersPause, [&] { return unwritten_ < before; })) return false;
    }
    return !lost_;
}

void QueuedStream::pump(int descriptor) {
    // Not through stdio, whose lock the program would wait for when it exits.
    QFile file;
    const bool open = file.open(descriptor, QIODevice::WriteOnly | QIODevice::Unbuffered);
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return !waiting_.isEmpty(); });
        const QByteArray piece = waiting_.left(kPieceBytes);
        waiting_.remove(0, piece.size());
        lock.unlock();
        const bool written = open && file.write(piece) == piece.size();
        lock.lock();
        lost_ = lost_ || !written;
        unwritten_ -= piece.size();
        changed_.notify_all();
    }
}

}  // namespace fsuscope::cli
