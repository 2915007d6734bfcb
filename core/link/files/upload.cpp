#include "core/link/files/upload.h"

#include <QDir>
#include <algorithm>

#include "core/base/byte_range.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

using Done = FileChange::Done;

/// Whether the remote file is the local one, or its beginning. It fails where that cannot be read.
FileResult<bool> beginsAlike(FileLink& link, const RemoteEntry& remote, QFile& local, Tally& tally) {
    local.seek(0);
    bool differs = false;
    FileResult<> outcome;
    const FileLink::Fetch fetch{remote.path, 0, remote.size,
                                [&](std::string_view bytes) -> FileResult<> {
                                    tally.readBackBytes += std::ssize(bytes);
                                    differs = asView(local.read(std::ssize(bytes))) != bytes;
                                    return differs ? fileFault("files.differs") : FileResult<>();
                                },
                                [&](const FileResult<>& ended) { outcome = ended; }};
    const FileResult<> fetched = link.fetch({&fetch, 1});
    if (differs) return false;
    return fetched.and_then([&] { return outcome; }).map([&] { return local.pos() == remote.size; });
}

bool cutOff(const Finding& problem) {
    return isLinkFault(problem) || problem.id == u"files.cancelled";
}

/// For a step that the server refused, or that was cut off.
FileChange failed(const Finding& problem) {
    return {cutOff(problem) ? Done::Perhaps : Done::No, problem};
}

/// For the look after a step that the server took.
FileChange seen(const FileResult<>& look) {
    if (look) return {Done::Yes};
    const bool differs = look.error().id == u"files.wrong-size" || look.error().id == u"files.unchanged";
    return {differs ? Done::Otherwise : Done::Perhaps, look.error()};
}

FileResult<RemoteEntry> withSize(FileLink& link, const RemotePath& path, qint64 size) {
    return link.find(path).and_then([&](const std::optional<RemoteEntry>& found) -> FileResult<RemoteEntry> {
        if (found && found->size == size) return *found;
        return fileFault("files.wrong-size",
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

FileResult<> expectPresent(FileLink& link, const RemotePath& path, bool present, const char* otherwise) {
    return listed(link, path).and_then([&](const std::optional<RemoteEntry>& found) {
        return found.has_value() == present ? FileResult<>() : fileFault(otherwise, {shownPath(path)});
    });
}

FileResult<> sendDraft(FileLink& link, QFile& file, const RemotePath& draft, Tally& tally) {
    const auto begun = link.find(draft);
    if (!begun) return tl::unexpected(begun.error());
    const auto alike =
        *begun && (*begun)->size > 0 && (*begun)->size <= file.size() ? beginsAlike(link, **begun, file, tally) : false;
    if (!alike && cutOff(alike.error())) return tl::unexpected(alike.error());
    const bool resumes = alike.value_or(false);
    if (!resumes) file.seek(0);
    tally.bytes = tally.resumedBytes = file.pos();
    tally.readBackBytes = 0;

    const auto send = [&] { return link.store(draft, file, [&](qint64 count) { tally.bytes += count; }); };
    auto sent = send();
    if (sent || !resumes || !link.usable()) return sent;
    file.seek(0);  // Not every server appends.
    tally.bytes = tally.resumedBytes = 0;
    return send();
}

FileChange readDraftBack(FileLink& link, QFile& file, const RemoteEntry& draft, bool mustBeRead, Tally& tally) {
    const auto same = beginsAlike(link, draft, file, tally);
    if (same && !*same) return {Done::Otherwise, makeFinding("files.differs", {shownPath(draft.path)})};
    if (same) return {Done::Yes};
    if (mustBeRead || cutOff(same.error())) return failed(same.error());
    return {Done::Unread, makeFinding("change.file-unread")};
}

/// A script that loses its execute bit no longer starts, and a private file must not become public.
FileResult<> keepMode(FileLink& link, const RemoteEntry& draft, const std::optional<RemoteEntry>& old) {
    if (!old || !old->mode || old->mode == draft.mode) return {};
    const auto now = link.setMode(draft.path, *old->mode).and_then([&] { return link.find(draft.path); });
    if (now && *now && (*now)->mode == old->mode) return {};
    if (!now && cutOff(now.error())) return tl::unexpected(now.error());
    return fileFault("change.mode-lost", {shownPath(old->path), QString::number(*old->mode, 8)});
}

}  // namespace

FileChange upload(FileLink& link, const QString& local, const RemotePath& path, bool mustBeRead, Tally& tally) {
    QFile file(local);
    if (!file.open(QIODevice::ReadOnly)) {
        return failed(makeFinding(
            "files.local", {Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(local), file.errorString())}));
    }
    const qint64 size = file.size();
    tally.totalFiles = 1;
    tally.totalBytes = size;

    const auto old = link.find(path);
    if (!old) return {Done::No, old.error()};
    if (*old && (*old)->directory) return failed(makeFinding("files.exists", {shownPath(path)}));
    const RemotePath draft = path + kUnfinishedSuffix;
    if (const auto sent = sendDraft(link, file, draft, tally); !sent) return failed(sent.error());
    const auto stored = withSize(link, draft, size);
    if (!stored) return seen(tl::unexpected(stored.error()));
    FileChange read = readDraftBack(link, file, *stored, mustBeRead, tally);
    if (read.done != Done::Yes && read.done != Done::Unread) return read;
    const auto placed =
        keepMode(link, *stored, *old).and_then([&] { return putInPlace(link, draft, path, old->has_value()); });
    if (!placed) return failed(placed.error());
    const auto named = withSize(link, path, size).map([&](const RemoteEntry&) { tally.files = 1; });
    return named ? read : seen(named);
}

FileChange renameRemote(FileLink& link, const RemotePath& from, const RemotePath& to) {
    const auto possible = expectPresent(link, from, true, "files.not-found").and_then([&] {
        return expectPresent(link, to, false, "files.exists");
    });
    if (!possible) return {Done::No, possible.error()};
    const auto renamed = unlessGone(link, link.rename(from, to), from);
    if (!renamed) return failed(renamed.error());
    return seen(expectPresent(link, to, true, "files.unchanged").and_then([&] {
        return expectPresent(link, from, false, "files.unchanged");
    }));
}

FileChange removeRemote(FileLink& link, const RemotePath& path) {
    const auto found = listed(link, path);
    if (!found || !*found) return {Done::No, found ? makeFinding("files.not-found", {shownPath(path)}) : found.error()};
    const RemoteEntry& entry = **found;
    if (entry.directory && !entry.link && !link.list(path).value_or(std::vector<RemoteEntry>()).empty())
        return {Done::No, makeFinding("files.not-empty", {shownPath(path)})};
    const auto removed = unlessGone(link, link.remove(entry), path);
    return removed ? seen(expectPresent(link, path, false, "files.unchanged")) : failed(removed.error());
}

}  // namespace fsuscope
