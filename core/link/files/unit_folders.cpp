#include "core/link/files/unit_folders.h"

#include <array>

#include "core/base/findings/files.h"

namespace fsuscope {
namespace {

constexpr std::array kNames{"Config", "Measurement", "Alarm", "PIC", "logs", "upgrade"};

std::optional<UnitFolder> folderCalled(const QByteArray& name) {
    for (size_t i = 0; i < kNames.size(); ++i) {
        if (name.compare(kNames[i], Qt::CaseInsensitive) == 0) return static_cast<UnitFolder>(i);
    }
    return std::nullopt;
}

/// The only entry that reads as `name`. Empty where there is none.
RemotePath lookAlike(const std::vector<RemoteEntry>& entries, const QByteArray& name, bool exactCase) {
    for (const auto sensitivity : {Qt::CaseSensitive, exactCase ? Qt::CaseSensitive : Qt::CaseInsensitive}) {
        QByteArrayList alike;
        for (const RemoteEntry& entry : entries) {
            if (entry.name == name) return entry.path;
            if (entry.shownName().compare(shownPath(name), sensitivity) == 0) alike << entry.path;
        }
        if (alike.size() == 1) return alike.first();
    }
    return {};
}

}  // namespace

QString folderName(UnitFolder folder) {
    return kNames.at(static_cast<size_t>(folder));
}

FileResult<UnitFolders> findUnitFolders(FileLink& link) {
    QByteArrayList places{parentOf(link.home()), "/", link.home()};
    if (!folderCalled(lastPartOf(link.home()))) std::swap(places.first(), places.last());
    UnitFolders folders;
    std::optional<Finding> unread;
    for (qsizetype i = 0; i < places.size() && folders.size() < kNames.size(); ++i) {
        if (places.indexOf(places[i]) < i) continue;
        const auto entries = link.list(places[i]);
        if (!entries && !link.usable()) return tl::unexpected(entries.error());
        if (!entries && entries.error().id == finding::kFilesListingUnread) unread = entries.error();
        for (const RemoteEntry& entry : entries.value_or(std::vector<RemoteEntry>())) {
            if (const auto folder = folderCalled(entry.name); folder && entry.directory)
                folders.emplace(*folder, entry.path);
        }
    }
    // The others may be in the listing that we could not read.
    if (unread && folders.size() < kNames.size()) return tl::unexpected(*unread);
    return folders;
}

FileResult<RemotePath> findUnitFolder(FileLink& link, UnitFolder folder) {
    return findUnitFolders(link).and_then([&](const UnitFolders& folders) -> FileResult<RemotePath> {
        if (!folders.contains(folder)) return fileFault(finding::kFilesNoFolder, {folderName(folder)});
        return folders.at(folder);
    });
}

FileResult<RemotePath> locate(FileLink& link, const RemotePath& typed, bool exactName) {
    QByteArrayList parts = typed.split('/');
    parts.removeAll(QByteArray());
    parts.removeAll(".");
    const bool fromHome = typed.isEmpty() || parts.value(0) == "~";
    if (parts.value(0) == "~") parts.removeFirst();
    RemotePath path = fromHome ? link.home() : "/";
    if (parts.isEmpty()) return path;
    if (const RemotePath asTyped = joinPath(path, parts.join('/'));
        !parts.contains("..") && link.find(asTyped).value_or(std::nullopt))
        return asTyped;

    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (parts[i] == "..") {
            path = parentOf(path);
            continue;
        }
        const auto entries = link.list(path);
        if (!entries && !link.usable()) return tl::unexpected(entries.error());
        const bool exact = exactName && i + 1 == parts.size();
        RemotePath found = entries ? lookAlike(*entries, parts[i], exact) : RemotePath();
        if (const auto folder = folderCalled(parts[i]); found.isEmpty() && !exact && i == 0 && folder)
            found = findUnitFolder(link, *folder).value_or(RemotePath());
        path = found.isEmpty() ? joinPath(path, parts[i]) : found;
    }
    return path;
}

}  // namespace fsuscope
