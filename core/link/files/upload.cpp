#include "core/link/files/upload.h"

#include <QDir>
#include <algorithm>

#include "core/base/byte_range.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

/// Whether the remote file is the local one, or its beginning.
FileResult<bool> beginsAlike(FileLink& link, const RemoteEntry& remote, QFile& local, Tally& tally) {
    local.seek(0);
    FileResult<> outcome;
    const FileLink::Fetch fetch{remote.path, 0, remote.size,
                                [&](std::string_view bytes) -> FileResult<> {
                                    tally.readBackBytes += std::ssize(bytes);
                                    if (asView(local.read(std::ssize(bytes))) != bytes)
                                        return fileFault("files.differs", {shownPath(remote.path)});
                                    return {};
                                },
                                [&](const FileResult<>& ended) { outcome = ended; }};
    return link.fetch({&fetch, 1}).map([&] { return outcome && local.pos() == remote.size; });
}

FileResult<RemoteEntry> withSize(FileLink& link, const RemotePath& path, qint64 size) {
    return link.find(path).and_then([&](const std::optional<RemoteEntry>& found) -> FileResult<RemoteEntry> {
        if (found && found->size == size) return *found;
        return fileFault("files.wrong-size",
                         {shownPath(path), QString::number(found ? found->size : 0), QString::number(size)});
    });
}

/// Where the server will not rename over a file, the old one is moved aside until the new one is in place.
FileResult<> putInPlace(FileLink& link, const RemotePath& from, const RemotePath& to, bool replaces) {
    auto renamed = link.rename(from, to);
    if (renamed || !replaces || !link.usable()) return renamed;
    const RemoteEntry aside{to + ".old" + kUnfinishedSuffix};
    if (!link.rename(to, aside.path)) return renamed;
    renamed = link.rename(from, to);
    std::ignore = renamed ? link.remove(aside) : link.rename(aside.path, to);
    return renamed;
}

/// By its folder's listing, which alone tells a link from what it leads to.
FileResult<std::optional<RemoteEntry>> listed(FileLink& link, const RemotePath& path) {
    return link.list(parentOf(path)).map([&](const std::vector<RemoteEntry>& all) {
        const auto found = std::ranges::find(all, path, &RemoteEntry::path);
        return found == all.end() ? std::nullopt : std::optional(*found);
    });
}

FileResult<> expectPresent(FileLink& link, const RemotePath& path, bool present, const char* otherwise) {
    return listed(link, path).and_then([&](const std::optional<RemoteEntry>& found) {
        return found.has_value() == present ? FileResult<>() : fileFault(otherwise, {shownPath(path)});
    });
}

}  // namespace

FileResult<> upload(FileLink& link, const QString& local, const RemotePath& path, bool readBack, Tally& tally) {
    QFile file(local);
    if (!file.open(QIODevice::ReadOnly))
        return fileFault("files.local",
                         {Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(local), file.errorString())});
    const qint64 size = file.size();
    tally.totalFiles = 1;
    tally.totalBytes = size;

    const RemotePath draft = path + kUnfinishedSuffix;
    const auto old = link.find(path);
    const auto begun = old.and_then([&](const auto&) { return link.find(draft); });
    if (!begun) return tl::unexpected(begun.error());
    if (*old && (*old)->directory) return fileFault("files.exists", {shownPath(path)});
    const auto resumes =
        *begun && (*begun)->size > 0 && (*begun)->size <= size ? beginsAlike(link, **begun, file, tally) : false;
    if (!resumes) return tl::unexpected(resumes.error());
    if (!*resumes) file.seek(0);
    tally.bytes = tally.resumedBytes = file.pos();
    tally.readBackBytes = 0;

    const auto send = [&] { return link.store(draft, file, [&](qint64 count) { tally.bytes += count; }); };
    auto sent = send();
    if (!sent && *resumes && link.usable()) {  // Not every server appends.
        file.seek(0);
        tally.bytes = tally.resumedBytes = 0;
        sent = send();
    }
    return sent.and_then([&] { return withSize(link, draft, size); })
        .and_then([&](const RemoteEntry& stored) { return readBack ? beginsAlike(link, stored, file, tally) : true; })
        .and_then([&](bool same) {
            return same ? putInPlace(link, draft, path, old->has_value())
                        : fileFault("files.differs", {shownPath(draft)});
        })
        .and_then([&] { return withSize(link, path, size); })
        .map([&](const RemoteEntry&) { tally.files = 1; });
}

FileResult<> renameRemote(FileLink& link, const RemotePath& from, const RemotePath& to) {
    return expectPresent(link, from, true, "files.not-found")
        .and_then([&] { return expectPresent(link, to, false, "files.exists"); })
        .and_then([&] { return link.rename(from, to); })
        .and_then([&] { return expectPresent(link, to, true, "files.unchanged"); });
}

FileResult<> removeRemote(FileLink& link, const RemotePath& path) {
    return listed(link, path)
        .and_then([&](const std::optional<RemoteEntry>& entry) -> FileResult<> {
            if (!entry) return fileFault("files.not-found", {shownPath(path)});
            if (entry->directory && !entry->link && !link.list(path).value_or(std::vector<RemoteEntry>()).empty())
                return fileFault("files.not-empty", {shownPath(path)});
            return link.remove(*entry);
        })
        .and_then([&] { return expectPresent(link, path, false, "files.unchanged"); });
}

}  // namespace fsuscope
