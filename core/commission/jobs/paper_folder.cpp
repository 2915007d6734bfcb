#include "core/commission/jobs/paper_folder.h"

#include <QCryptographicHash>

#include "core/base/json_file.h"
#include "core/base/output_guard.h"
#include "core/base/platform.h"
#include "core/base/time.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

constexpr int kPaperListVersion = 1;
constexpr char kPaperList[] = ".hand-over.json";
constexpr char kPaperDrafts[] = ".hand-over.drafts";
constexpr char kPaperLock[] = ".hand-over.lock";

QString digestOfPaper(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex() : QString();
}

bool isTakenPlace(const QString& path) {
    const QFileInfo place(path);
    return place.exists() || place.isSymLink();
}

/// A drafts folder that has become a link is not followed.
void removePaperDrafts(const QString& path) {
    QFileInfo(path).isSymLink() ? QFile::remove(path) : QDir(path).removeRecursively();
}

Result<> movePaper(const QString& from, const QString& to) {
    QDir().mkpath(QFileInfo(to).path());
    return platform::replaceFile(from, to);
}

}  // namespace

PaperFolder::PaperFolder(const QString& path, QString jobId)
    : folder_(QFileInfo(path).absoluteFilePath()), jobId_(std::move(jobId)), lock_(pathOf(kPaperLock)) {
    lock_.setStaleLockTime(0);
}

PaperFolder::~PaperFolder() {
    if (lock_.isLocked()) removePaperDrafts(pathOf(kPaperDrafts));
}

Result<std::unique_ptr<PaperFolder>> PaperFolder::open(const QString& path, const QString& jobId) {
    if (QFileInfo(path).isFile()) return failure(cannotWrite(path, Tr::tr("it is a file, and a folder is needed")));
    std::unique_ptr<PaperFolder> self(new PaperFolder(path, jobId));
    if (path.isEmpty() || !QDir().mkpath(path) || !self->lock_.tryLock()) {
        return failure(cannotWrite(path, self->lock_.error() == QLockFile::LockFailedError
                                             ? Tr::tr("another hand-over is being written there")
                                             : Tr::tr("the folder cannot be made, or is read-only")));
    }
    removePaperDrafts(self->pathOf(kPaperDrafts));
    return readJsonFile(self->pathOf(kPaperList), kPaperListVersion).map([&](const QJsonObject& list) {
        self->digests_ = list["files"].toObject();
        self->sameJob_ = list["job"].toString() == jobId;
        return std::move(self);
    });
}

QString PaperFolder::draftOf(const QString& name) const {
    const QString path = pathOf(kPaperDrafts) + '/' + name;
    QDir().mkpath(QFileInfo(path).path());
    return path;
}

QString PaperFolder::withoutDrafts(QString sentence) {
    return sentence.remove(QDir::separator() + QString(kPaperDrafts));
}

/// The list came with the folder, so none of its names may lead out of it.
bool PaperFolder::holds(const QString& name) const {
    const QFileInfo file(pathOf(name));
    return file.isFile() && file.canonicalFilePath() == QDir(folder_.canonicalPath()).filePath(name) &&
           QDir::isRelativePath(name);
}

QStringList PaperFolder::retireEarlier(bool whole) {
    QStringList problems;
    for (const QString& name : digests_.keys()) {
        if (const auto retired = holds(name) ? retire(name, whole) : Result<>(); !retired) {
            problems << Tr::tr("A file of the earlier hand-over is still there. %1").arg(retired.error());
            continue;
        }
        digests_.remove(name);
    }
    return problems;
}

Result<> PaperFolder::retire(const QString& name, bool whole) {
    const QString path = pathOf(name);
    if (auto unused = OutputGuard::confirmed().check(path); !unused) return unused;
    const bool asWritten = sameJob_ && !isTakenPlace(path + "-wal") && digests_[name] == digestOfPaper(path);
    const bool replaced = whole || QFile::exists(draftOf(name));
    if (!asWritten || !replaced || !QFile::remove(path)) {
        if (auto moved = setAside(name); !moved) return moved;
    }
    if (name.contains('/')) folder_.rmdir(QFileInfo(name).path());  // It fails for a folder that holds more.
    return {};
}

Result<> PaperFolder::setAside(const QString& name) {
    if (aside_.isEmpty()) {
        const QString plain = Tr::tr("Superseded") + '_' + formatInstant(systemNow()).remove(':').replace(' ', '_');
        aside_ = plain;
        for (int number = 2; isTakenPlace(pathOf(aside_)); ++number) aside_ = plain + '_' + QString::number(number);
    }
    // A session's side files belong with it.
    for (const char* ending : {"", "-wal", "-shm", "-journal"}) {
        const QString from = pathOf(name + ending);
        const auto moved = isTakenPlace(from) ? movePaper(from, pathOf(aside_ + '/' + name + ending)) : Result<>();
        if (!moved) return failure(cannotWrite(from, moved.error()));
    }
    return {};
}

Result<> PaperFolder::remember(const QStringList& names) {
    for (const QString& name : names) {
        // An earlier file that had to stay keeps its own digest.
        if (!digests_.contains(name) || !holds(name)) digests_[name] = digestOfPaper(draftOf(name));
    }
    return writeJsonFile(pathOf(kPaperList), kPaperListVersion, {{"job", jobId_}, {"files", digests_}});
}

Result<> PaperFolder::publish(const QString& name) {
    const QString path = pathOf(name);
    const QString parent = name.section('/', 0, -2);
    const QFileInfo place(pathOf(parent));
    Result<> cleared;
    if (!parent.isEmpty() && (place.isSymLink() || place.isFile())) {
        cleared = setAside(parent);
    } else if (isTakenPlace(path)) {
        if (QFileInfo(path).isFile()) cleared = OutputGuard::confirmed().check(path);
        cleared = cleared.and_then([&] { return setAside(name); });
    }
    return cleared.and_then([&] {
        return movePaper(draftOf(name), path).map_error([&](const QString& cause) { return cannotWrite(path, cause); });
    });
}

}  // namespace fsuscope::commission
