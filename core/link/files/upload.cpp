#include "core/link/files/upload.h"

#include <QDir>
#include <algorithm>

#include "core/base/byte_range.h"
#include "core/base/findings/files.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

using Done = FileChange::Done;

/// Whether the remote file is the local one, or its beginning. It fails where that cannot be read.
FileResult<bool> beginsAlike(FileLink& link, const RemoteEntry& remote, QFile& local, TransferProgress& progress) {
    local.seek(0);
    bool differs = false;
    FileResult<> outcome;
    const FileLink::Fetch fetch{remote.path, 0, remote.size,
                                [&](std::string_view bytes) -> FileResult<> {
                                    progress.readBackBytes += std::ssize(bytes);
                                    differs = asView(local.read(std::ssize(bytes))) != bytes;
                                    return differs ? fileFault(finding::kFilesDiffers) : FileResult<>();
                                },
                                [&](const FileResult<>& ended) { outcome = ended; }};
    const FileResult<> fetched = link.fetch({&fetch, 1});
    if (differs) return false;
    return fetched.and_then([&] { return outcome; }).map([&] { return !remote.sized || local.pos() == remote.size; });
}

bool cutOff(const Finding& problem) {
    return isLinkFault(problem) || problem.id == finding::kFilesCancelled;
}

/// For a step that the server refused, or that was cut off.
FileChange failed(const Finding& problem) {
    return {cutOff(problem) ? Done::Perhaps : Done::No, problem};
}

/// The outcome of a step that the server accepted, judged by the check made afterwards.
FileChange seen(const FileResult<>& look) {
    if (look) return {Done::Yes};
    const bool differs = look.error().id == finding::kFilesWrongSize || look.error().id == finding::kFilesUnchanged;
    return {differs ? Done::Otherwise : Done::Perhaps, look.error()};
}

FileResult<RemoteEntry> withSize(FileLink& link, const RemotePath& path, qint64 size) {
    return link.find(path).and_then([&](const std::optional<RemoteEntry>& found) -> FileResult<RemoteEntry> {
        if (found && (found->size == size || !found->sized)) return *found;
        return fileFault(finding::kFilesWrongSize,
                         {shownPath(path), QString::number(found ? found->size : 0), QString::number(size)});
    });
}

/// By its folder's listing, which alone tells a link from what it leads to.
FileResult<std::optional<RemoteEntry>> listed(FileLink& link, const RemotePath& path) {
    return link.list(parentOf(path)).map([&](const std::vector<RemoteEntry>& all) {
        const auto found = std::ranges::find(all, path, &RemoteEntry::path);
        return found == all.end() ? std::nullopt : std::optional(*found);
    });
}

/// libcurl sends a command again when its reply is lost, and the second is refused because the first was done.
FileResult<> unlessGone(FileLink& link, const FileResult<>& step, const RemotePath& path) {
    if (step || cutOff(step.error())) return step;
    const auto still = listed(link, path);
    if (!still && cutOff(still.error())) return tl::unexpected(still.error());
    return still && !*still ? FileResult<>() : step;
}

/// Where the server will not rename over a file, the old one is moved aside until the new one is in place.
FileResult<> putInPlace(FileLink& link, const RemotePath& from, const RemotePath& to, bool replaces) {
    auto renamed = unlessGone(link, link.rename(from, to), from);
    if (renamed || !replaces || !link.usable()) return renamed;
    const RemoteEntry aside{to + ".old" + kUnfinishedSuffix};
    if (!link.rename(to, aside.path)) return renamed;
    renamed = unlessGone(link, link.rename(from, to), from);
    std::ignore = renamed ? link.remove(aside) : link.rename(aside.path, to);
    return renamed;
}

FileResult<> expectPresent(FileLink& link, const RemotePath& path, bool present, const FindingId& otherwise) {
    return listed(link, path).and_then([&](const std::optional<RemoteEntry>& found) {
        return found.has_value() == present ? FileResult<>() : fileFault(otherwise, {shownPath(path)});
    });
}

FileResult<> sendDraft(FileLink& link, QFile& file, const RemotePath& draft, TransferProgress& progress) {
    const auto begun = link.find(draft);
    if (!begun) return tl::unexpected(begun.error());
    const auto alike = *begun && (*begun)->size > 0 && (*begun)->size <= file.size()
                           ? beginsAlike(link, **begun, file, progress)
                           : false;
    if (!alike && cutOff(alike.error())) return tl::unexpected(alike.error());
    const bool resumes = alike.value_or(false);
    if (!resumes) file.seek(0);
    progress.bytes = progress.resumedBytes = file.pos();
    progress.readBackBytes = 0;

    const auto send = [&] { return link.store(draft, file, [&](qint64 count) { progress.bytes += count; }); };
    auto sent = send();
    if (sent || !resumes || !link.usable()) return sent;
    file.seek(0);  // Not every server appends.
    progress.bytes = progress.resumedBytes = 0;
    return send();
}

FileChange readDraftBack(FileLink& link, QFile& file, const RemoteEntry& draft, bool mustBeRead,
                         TransferProgress& progress) {
    const auto same = beginsAlike(link, draft, file, progress);
    if (same && (!*same || !file.atEnd()))
        return {Done::Otherwise, makeFinding(finding::kFilesDiffers, {shownPath(draft.path)})};
    if (same) return {Done::Yes};
    if (mustBeRead || !draft.sized || cutOff(same.error())) return failed(same.error());
    return {Done::Unread, makeFinding(finding::kChangeFileUnread)};
}

/// A script that loses its execute bit no longer starts, and a private file must not become public.
FileResult<> keepMode(FileLink& link, const RemoteEntry& draft, const std::optional<RemoteEntry>& old) {
    if (!old || !old->mode || old->mode == draft.mode) return {};
    const auto now = link.setMode(draft.path, *old->mode).and_then([&] { return link.find(draft.path); });
    if (now && *now && (*now)->mode == old->mode) return {};
    if (!now && cutOff(now.error())) return tl::unexpected(now.error());
    return fileFault(finding::kChangeModeLost, {shownPath(old->path), QString::number(*old->mode, 8)});
}

}  // namespace

FileChange upload(FileLink& link, const QString& local, const RemotePath& path, bool mustBeRead,
                  TransferProgress& progress) {
    QFile file(local);
    if (!file.open(QIODevice::ReadOnly)) {
        return failed(
            makeFinding(finding::kFilesLocal,
                        {Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(local), file.errorString())}));
    }
    const qint64 size = file.size();
    progress.totalFiles = 1;
    progress.totalBytes = size;

    const auto old = link.find(path);
    if (!old) return {Done::No, old.error()};
    if (*old && (*old)->directory) return failed(makeFinding(finding::kFilesExists, {shownPath(path)}));
    const RemotePath draft = path + kUnfinishedSuffix;
    if (const auto sent = sendDraft(link, file, draft, progress); !sent) return failed(sent.error());
    const auto stored = withSize(link, draft, size);
    if (!stored) return seen(tl::unexpected(stored.error()));
    FileChange read = readDraftBack(link, file, *stored, mustBeRead, progress);
    if (read.done != Done::Yes && read.done != Done::Unread) return read;
    const auto placed =
        keepMode(link, *stored, *old).and_then([&] { return putInPlace(link, draft, path, old->has_value()); });
    if (!placed) return failed(placed.error());
    const auto named = withSize(link, path, size).map([&](const RemoteEntry&) { progress.files = 1; });
    return named ? read : seen(named);
}

FileChange renameRemote(FileLink& link, const RemotePath& from, const RemotePath& to) {
    const auto possible = expectPresent(link, from, true, finding::kFilesNotFound).and_then([&] {
        return expectPresent(link, to, false, finding::kFilesExists);
    });
    if (!possible) return {Done::No, possible.error()};
    const auto renamed = unlessGone(link, link.rename(from, to), from);
    if (!renamed) return failed(renamed.error());
    return seen(expectPresent(link, to, true, finding::kFilesUnchanged).and_then([&] {
        return expectPresent(link, from, false, finding::kFilesUnchanged);
    }));
}

FileChange removeRemote(FileLink& link, const RemotePath& path) {
    const auto found = listed(link, path);
    if (!found || !*found)
        return {Done::No, found ? makeFinding(finding::kFilesNotFound, {shownPath(path)}) : found.error()};
    const RemoteEntry& entry = **found;
    if (entry.directory && !entry.link && !link.list(path).value_or(std::vector<RemoteEntry>()).empty())
        return {Done::No, makeFinding(finding::kFilesNotEmpty, {shownPath(path)})};
    const auto removed = unlessGone(link, link.remove(entry), path);
    return removed ? seen(expectPresent(link, path, false, finding::kFilesUnchanged)) : failed(removed.error());
}

}  // namespace fsuscope
