#include "core/base/session_file.h"

#include <QDir>
#include <QtEndian>
#include <algorithm>
#include <mutex>

#include "core/base/platform.h"

namespace fsuscope {
namespace {

constexpr int kMostLinks = 40;
constexpr qsizetype kApplicationIdAt = 68;

std::mutex inUseMutex;

QStringList& inUse() {
    static QStringList paths;
    return paths;
}

}  // namespace

QString resolvedPath(const QString& path) {
    QFileInfo file(path);
    for (int links = 0; !file.exists() && file.isSymbolicLink() && links < kMostLinks; ++links)
        file = QFileInfo(file.symLinkTarget());
    if (const QString whole = file.canonicalFilePath(); !whole.isEmpty()) return whole;
    const QString folder = QFileInfo(file.path()).canonicalFilePath();
    return folder.isEmpty() ? file.absoluteFilePath() : QDir(folder).filePath(file.fileName());
}

bool samePlace(const QString& a, const QString& b) {
    if (a.isEmpty() || b.isEmpty()) return false;
    return platform::sameFile(a, b) || resolvedPath(a) == resolvedPath(b);
}

bool isSessionFile(const QString& path) {
    // Closing a second handle on an open database would give up SQLite's locks.
    if (SessionInUse::includes(path)) return true;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return false;
    const QByteArray head = file.read(kApplicationIdAt + 4);
    return head.size() == kApplicationIdAt + 4 && head.startsWith("SQLite format 3") &&
           qFromBigEndian<qint32>(head.constData() + kApplicationIdAt) == kSessionApplicationId;
}

QString ownerOfSideFile(const QString& path) {
    const QString resolved = resolvedPath(path);
    for (const QString ending : {"-wal", "-shm", "-journal", ".lock"}) {
        if (resolved.endsWith(ending, Qt::CaseInsensitive)) return resolved.chopped(ending.size());
    }
    return {};
}

std::unique_ptr<QLockFile> lockFileFor(const QString& sessionPath) {
    auto lock = std::make_unique<QLockFile>(resolvedPath(sessionPath) + ".lock");
    // The system keeps a living owner's lock from being removed at any age. Age frees only one that names no owner of
    // ours: it was copied from another computer, or left empty by a power cut.
    lock->setStaleLockTime(20);
    return lock;
}

SessionInUse::SessionInUse(const QString& path) : path_(resolvedPath(path)) {
    const std::scoped_lock lock(inUseMutex);
    inUse() << path_;
}

SessionInUse::~SessionInUse() {
    const std::scoped_lock lock(inUseMutex);
    inUse().removeOne(path_);
}

bool SessionInUse::includes(const QString& path) {
    const std::scoped_lock lock(inUseMutex);
    return std::ranges::any_of(inUse(), [&](const QString& open) { return platform::sameFile(open, path); });
}

}  // namespace fsuscope
