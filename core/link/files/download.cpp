#include "core/link/files/download.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <deque>

#include "core/base/findings/files.h"
#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

constexpr int kDeepest = 32;

FileResult<> walkInto(FileLink& link, const FileCopy& folder, QStringList above, std::vector<FileCopy>& copies,
                      ListingSize& size, Findings& notes) {
    auto entries = link.list(folder.remote.path);
    if (!entries && (above.isEmpty() || !link.usable() || entries.error().id == finding::kFilesTooMany))
        return tl::unexpected(entries.error());
    if (!entries) {
        notes.push_back(entries.error());
        return {};
    }
    copies.push_back(folder);
    above << folder.remote.identity;
    for (const RemoteEntry& entry : *entries) size.add(entry);
    if (above.size() > kDeepest || size.isOver())
        return fileFault(finding::kFilesTooMany, {shownPath(folder.remote.path)});
    std::ranges::sort(*entries, {}, &RemoteEntry::name);
    QSet<QString> taken;
    for (const RemoteEntry& entry : *entries) {
        const QString shown = shownPath(entry.path);
        const bool loops = !entry.identity.isEmpty() && above.contains(entry.identity);
        if (entry.unfinished()) {
            notes.push_back(makeFinding(finding::kFilesUnfinished, {shown}));
        } else if (entry.special || entry.name.contains('/') || (entry.directory && (entry.link || loops))) {
            notes.push_back(makeFinding(finding::kFilesLeftOut, {shown}));
        } else {
            const QString name = unusedLocalName(entry.shownName(), taken);
            if (name != entry.shownName()) notes.push_back(makeFinding(finding::kFilesRenamed, {shown, name}));
            const FileCopy copy{entry, folder.local + '/' + name};
            if (!entry.directory) {
                copies.push_back(copy);
            } else if (auto walked = walkInto(link, copy, above, copies, size, notes); !walked) {
                return walked;
            }
        }
    }
    return {};
}

tl::unexpected<Finding> cannotSave(const QString& path, const QString& cause) {
    return fileFault(finding::kFilesLocal, {cannotWrite(path, cause)});
}

FileResult<> wrongSize(const RemotePath& path, qint64 got, qint64 size) {
    return fileFault(finding::kFilesWrongSize, {shownPath(path), QString::number(got), QString::number(size)});
}

/// A partial download. Its tag depends on the file's size and time too, so that two versions are never joined.
class Part {
public:
    Part(const FileCopy& copy, const QString& source) : copy_(copy) {
        const RemoteEntry& remote = copy.remote;
        const QByteArrayList identity{source.toUtf8(), remote.path, QByteArray::number(remote.size),
                                      QByteArray::number(remote.modified.value_or(0))};
        file_.setFileName(copy.local + '.' +
                          QCryptographicHash::hash(identity.join('\n'), QCryptographicHash::Sha256).toHex().left(8) +
                          ".part");
        if (!remote.modified || file_.size() > remote.size) file_.remove();
        size_ = file_.size();
    }

    const FileCopy& copy() const { return copy_; }
    qint64 size() const { return size_; }

    FileResult<> add(std::string_view bytes) {
        if ((!file_.isOpen() && !file_.open(QIODevice::Append | QIODevice::Unbuffered)) ||
            file_.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes))
            return cannotSave(copy_.local, file_.errorString());
        size_ += std::ssize(bytes);
        return {};
    }

    void close() { file_.close(); }

    void discard() {
        file_.remove();
        size_ = 0;
    }

    FileResult<> finish(const OutputGuard& guard) {
        const RemoteEntry& remote = copy_.remote;
        if (size_ < remote.size && !remote.link) {
            const qint64 got = size_;
            discard();
            return wrongSize(remote.path, got, remote.size);
        }
        if (auto opened = add(""); !opened) return opened;
        if (remote.modified)
            file_.setFileTime(QDateTime::fromMSecsSinceEpoch(*remote.modified), QFile::FileModificationTime);
        file_.close();
        if (const auto allowed = guard.checkFetched(copy_.local, file_.fileName()); !allowed) {
            discard();
            return fileFault(finding::kFilesLocal, {allowed.error()});
        }
        const auto placed = platform::replaceFile(file_.fileName(), copy_.local);
        return placed ? FileResult<>() : cannotSave(copy_.local, placed.error());
    }

private:
    const FileCopy& copy_;
    QFile file_;
    qint64 size_ = 0;
};

/// Partial downloads of earlier versions of these files can never be resumed, so they are removed.
void removeStaleParts(const std::vector<FileCopy>& done) {
    static const QRegularExpression ending(R"(\.[0-9a-f]{8}\.part$)");
    QHash<QString, QSet<QString>> names;
    for (const FileCopy& copy : done) names[QFileInfo(copy.local).path()] << QFileInfo(copy.local).fileName();
    for (auto folder = names.begin(); folder != names.end(); ++folder) {
        for (const QString& name : QDir(folder.key()).entryList({"*.part"}, QDir::Files | QDir::Hidden)) {
            if (!folder->contains(name) && folder->contains(QString(name).remove(ending)))
                QDir(folder.key()).remove(name);
        }
    }
}

bool isHere(const FileCopy& copy) {
    const QFileInfo local(copy.local);
    // A listing that gives no size says 0.
    return copy.remote.size > 0 && local.isFile() && local.size() == copy.remote.size &&
           local.lastModified().toMSecsSinceEpoch() == copy.remote.modified;
}

/// The listing may be old, so a file that comes short of it is looked up again.
FileResult<> checkNotCut(FileLink& link, const RemoteEntry& listed, qint64 got) {
    if (got >= listed.size || listed.link) return {};
    return link.find(listed.path).and_then([&](const std::optional<RemoteEntry>& now) -> FileResult<> {
        const qint64 size = now.value_or(listed).size;
        return got < size ? wrongSize(listed.path, got, size) : FileResult<>();
    });
}

}  // namespace

FileResult<std::vector<FileCopy>> walk(FileLink& link, const FileCopy& root, Findings& notes) {
    if (root.remote.special) return fileFault(finding::kFilesLeftOut, {shownPath(root.remote.path)});
    if (!root.remote.directory) return std::vector{root};
    std::vector<FileCopy> copies;
    ListingSize size;
    return walkInto(link, root, {}, copies, size, notes).map([&] { return std::move(copies); });
}

FileResult<std::vector<FileCopy>> download(FileLink& link, const std::vector<FileCopy>& copies, const QString& source,
                                           TransferProgress& progress, Findings& notes) {
    std::vector<FileCopy> done;
    std::deque<Part> parts;
    for (const FileCopy& copy : copies) {
        if (copy.remote.directory) {
            if (!QDir().mkpath(copy.local)) return cannotSave(copy.local, Tr::tr("the folder cannot be made"));
            continue;
        }

        const bool here = progress.resuming && isHere(copy);
        const qint64 had = here ? copy.remote.size : parts.emplace_back(copy, source).size();
        if (here) done.push_back(copy);
        progress.files += here ? 1 : 0;
        ++progress.totalFiles;
        progress.totalBytes += copy.remote.size;
        progress.bytes += had;
        progress.resumedBytes += had;
    }

    std::vector<FileLink::Fetch> fetches;
    const std::function<void(Part&)> want = [&](Part& part) {
        const auto take = [&](std::string_view bytes) -> FileResult<> {
            const auto allowed = part.size() == 0 ? progress.guard.checkFetching(part.copy().local, bytes) : Result<>();
            if (!allowed) return fileFault(finding::kFilesLocal, {allowed.error()});
            return part.add(bytes).map([&] { progress.bytes += std::ssize(bytes); });
        };
        const auto ended = [&](const FileResult<>& outcome) {
            part.close();
            if (!outcome && outcome.error().id == finding::kFilesCannotResume && part.size() > 0) {
                progress.bytes -= part.size();
                progress.resumedBytes -= part.size();
                part.discard();
                return want(part);
            }
            const auto whole = outcome.and_then([&] { return part.finish(progress.guard); });
            whole ? done.push_back(part.copy()) : notes.push_back(whole.error());
            progress.files += whole ? 1 : 0;
        };
        fetches.push_back({part.copy().remote.path, part.size(), part.copy().remote.size, take, ended});
    };
    for (Part& part : parts) want(part);
    while (!fetches.empty()) {
        if (const auto fetched = link.fetch(std::exchange(fetches, {})); !fetched)
            return tl::unexpected(fetched.error());
    }
    removeStaleParts(done);
    return done;
}

FileResult<QByteArray> readRemote(FileLink& link, const RemoteEntry& file, qint64 mostBytes) {
    QByteArray bytes;
    FileResult<> outcome;
    const FileLink::Fetch fetch{file.path, 0, file.size,
                                [&](std::string_view more) -> FileResult<> {
                                    if (bytes.append(more.data(), std::ssize(more)).size() > mostBytes)
                                        return fileFault(finding::kFilesTooLarge, {shownPath(file.path)});
                                    return {};
                                },
                                [&](const FileResult<>& ended) { outcome = ended; }};
    return link.fetch({&fetch, 1})
        .and_then([&] { return outcome; })
        .and_then([&] { return checkNotCut(link, file, bytes.size()); })
        .map([&] { return bytes; });
}

}  // namespace fsuscope
