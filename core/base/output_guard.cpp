#include "core/base/output_guard.h"

#include <QFileInfo>
#include <algorithm>
#include <functional>

#include "core/base/json_file.h"
#include "core/base/session_file.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr qint64 kComparedAtOnce = 1 << 20;

Result<> unlessReplacing(const OutputGuard& guard, const QString& path, const QString& sentence) {
    if (guard.replace) return {};
    return failure(QString(cannotWrite(path, sentence) + ' ' + guard.howToReplace).trimmed());
}

bool isBeginningOf(const QString& shorter, const QString& longer) {
    QFile first(shorter);
    QFile second(longer);
    if (!first.open(QIODevice::ReadOnly) || !second.open(QIODevice::ReadOnly)) return false;
    while (!first.atEnd()) {
        const QByteArray block = first.read(kComparedAtOnce);
        if (block.isEmpty() || block != second.read(block.size())) return false;
    }
    return true;
}

Result<> checkDownload(const OutputGuard& guard, const QString& path, const std::function<bool()>& losesNothing) {
    if (!QFileInfo::exists(path)) return guard.check(path);
    if (auto allowed = OutputGuard{.replace = true, .session = guard.session}.check(path); !allowed) return allowed;
    if (guard.replace || losesNothing()) return {};
    return guard.check(path).and_then(
        [&] { return unlessReplacing(guard, path, Tr::tr("a different file of that name is there already.")); });
}

}  // namespace

Result<> OutputGuard::check(const QString& path) const {
    const QFileInfo file(path);
    if (file.exists() && !file.isFile())
        return failure(cannotWrite(path, file.isDir() ? Tr::tr("it is a folder") : Tr::tr("it is not a plain file")));
    const QString owner = ownerOfSideFile(path);
    for (const QString& place : owner.isEmpty() ? QStringList{path} : QStringList{path, owner}) {
        const bool read = std::ranges::any_of(inputs, [&](const QString& input) { return samePlace(input, place); });
        const bool isSession = isSessionFile(place);
        if (samePlace(place, session) || SessionInUse::includes(place) || (read && isSession))
            return failure(cannotWrite(path, Tr::tr("it is the session itself")));
        if (const auto lock = lockFileFor(place);
            isSession && !lock->tryLock() && lock->error() == QLockFile::LockFailedError)
            return failure(cannotWrite(path, Tr::tr("another FSU Scope is recording into it")));
        if (isSession) return unlessReplacing(*this, path, Tr::tr("it is a session, or a part of one."));
        if (read && QFileInfo::exists(place))
            return unlessReplacing(*this, path, Tr::tr("this command reads that file."));
    }
    return {};
}

Result<> OutputGuard::checkFetched(const QString& path, const QString& fetched) const {
    return checkDownload(*this, path, [&] { return isBeginningOf(path, fetched); });
}

Result<> OutputGuard::checkFetching(const QString& path, QByteArrayView first) const {
    return checkDownload(*this, path, [&] {
        QFile there(path);
        return there.open(QIODevice::ReadOnly) && first.startsWith(there.read(first.size()));
    });
}

Result<> OutputGuard::checkEmptied(const QString& path) const {
    return unlessReplacing(*this, path, Tr::tr("there are no rows to save, and the file of that name is not empty."));
}

}  // namespace fsuscope
