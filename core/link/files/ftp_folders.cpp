#include "core/link/files/ftp_folders.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace fsuscope {
namespace {

constexpr qint64 kZoneStepSeconds = 15L * 60;
constexpr qint64 kFarthestZoneSeconds = 14L * 3600;

bool saysNoFiles(const QByteArray& reply) {
    static const QRegularExpression words("no (such |matching )?files?|not found|empty|没有文件|无文件|找不到|为空",
                                          QRegularExpression::CaseInsensitiveOption);
    return (reply.startsWith("550") || reply.startsWith("450")) && !saysForbidden(reply) &&
           shownPath(reply).contains(words);
}

/// Some servers put the folder before each name, or a slash after a folder's.
QByteArrayList namesInNlst(const QByteArray& text) {
    QByteArrayList names;
    for (QByteArray& line : text.split('\n')) {
        while (line.endsWith('\r') || line.endsWith('/')) line.chop(1);
        if (const QByteArray name = lastPartOf(line); !name.isEmpty() && name != "." && name != "..") names << name;
    }
    return names;
}

/// Whether NLST's `added` names can be all that the unread lines stood for. Some servers leave folders out of NLST.
bool accountsFor(const QByteArrayList& unread, qsizetype added) {
    // A heading has no size or date, and a total has only one or two numbers.
    static const QRegularExpression entry(R"(^[-dl][-r][-w]|<DIR>|\d:\d\d|^\D*+\d++\D++\d++\D++\d)");
    return added >= std::ranges::count_if(
                        unread, [](const QByteArray& line) { return QString::fromLatin1(line).contains(entry); });
}

/// What the name may be in a line whose form we do not know: all of it, its start, its end, or one word.
QByteArrayList possibleNamesIn(const QByteArray& line) {
    constexpr int kMostWords = 12;
    static const QRegularExpression word(R"([^ \t;,|/]+)");
    QByteArrayList names{line.trimmed()};
    auto words = word.globalMatch(QString::fromLatin1(line));
    for (int i = 0; i < kMostWords && words.hasNext(); ++i) {
        const auto match = words.next();
        names << line.mid(match.capturedStart()).trimmed() << line.left(match.capturedEnd()).trimmed()
              << match.captured().toLatin1();
    }
    names.removeIf([](const QByteArray& name) { return name.contains('/') || name == "." || name == ".."; });
    return names;
}

}  // namespace

void FtpCommands::Stated::take(const QByteArray& value) {
    bool number = false;
    const qint64 bytes = value.toLongLong(&number);
    if (value.size() >= 14) {
        utc = WallTime::parse(QString::fromLatin1(value.left(14)));
    } else if (number && bytes >= 0) {
        size = bytes;
    }
}

bool saysForbidden(const QByteArray& reply) {
    static const QRegularExpression words(
        "permission|privilege|denied|forbidden|not (allowed|permitted)|权限|拒绝|禁止",
        QRegularExpression::CaseInsensitiveOption);
    return shownPath(reply).contains(words);
}

// SIZE and MDTM are often missing, and say nothing of a folder.
FileResult<std::optional<RemoteEntry>> FtpFolders::find(const RemotePath& path) {
    if (path.isEmpty() || path == "/") return RemoteEntry{.path = "/", .directory = true};
    if (path.endsWith('/')) return find(path.chopped(1));
    const auto entries = entriesOf(parentOf(path), lastPartOf(path));
    if (!entries && entries.error().id == finding::kFilesNotFound) return std::nullopt;
    return entries.map([](const std::vector<RemoteEntry>& found) {
        return found.empty() ? std::nullopt : std::optional(found.front());
    });
}

FileResult<std::vector<RemoteEntry>> FtpFolders::entriesOf(const RemotePath& folder, const QByteArray& only) {
    const auto listed = askLongListing(folder);
    if (!listed) return tl::unexpected(whyNotEntered(folder, listed.error()));
    const bool refused = !listed->refusal.isEmpty();
    auto listing = parseFtpListing(refused ? QByteArray() : listed->text, folder, systemNow());
    if (const auto zoned = listing.and_then([&](FtpListing& read) { return settleZone(read); }); !zoned)
        return tl::unexpected(zoned.error());
    // A LIST that sends nothing may be one that does not work.
    const bool doubtful = refused || !listing->unread.isEmpty() || listed->text.isEmpty();
    auto named = doubtful ? namesBeyond(*listing, folder, listed->refusal) : std::vector<RemoteEntry>();
    if (!named) return named;

    std::vector<RemoteEntry> entries;
    for (std::vector<RemoteEntry>* part : {&listing->entries, &*named}) {
        for (RemoteEntry& entry : *part) {
            if (!only.isEmpty() && entry.name != only) continue;
            if (const auto asked = complete(entry, part == &listing->entries && !entry.link); !asked)
                return tl::unexpected(asked.error());
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

FileResult<FtpCommands::Listed> FtpFolders::askLongListing(const RemotePath& folder) {
    if (!hasFacts_) return server_.askListing("LIST", folder);
    auto facts = server_.askListing("MLSD", folder);
    if (!facts || facts->refusal.isEmpty()) return facts;
    auto plain = server_.askListing("LIST", folder);
    // A 550 may be about the command or about this folder. What LIST gives tells which.
    if (facts->refusal.startsWith("50") || (plain && !plain->text.isEmpty())) hasFacts_ = false;
    return plain;
}

/// vsftpd has the same words for a folder that is missing and one that is forbidden.
Finding FtpFolders::whyNotEntered(const RemotePath& folder, const Finding& problem) {
    if (problem.id != finding::kFilesNotFound) return problem;
    const QString words = shownPath(server_.lastReply());
    const auto there = find(folder);
    if (!there) return there.error();
    return *there && (*there)->directory ? makeFinding(finding::kFilesRefused, {shownPath(folder), words}) : problem;
}

/// Some servers let us enter any name, so "No files found" means an empty folder only if its parent lists it.
FileResult<> FtpFolders::confirmEmpty(const RemotePath& folder) {
    const auto there = find(folder);
    if (!there) return there.error().id == finding::kFilesRefused ? FileResult<>() : tl::unexpected(there.error());
    return *there && (*there)->directory ? FileResult<>() : fileFault(finding::kFilesNotFound, {shownPath(folder)});
}

/// What NLST names and the listing lacks. `refusal` is LIST's, if it gave no listing.
FileResult<std::vector<RemoteEntry>> FtpFolders::namesBeyond(const FtpListing& listing, const RemotePath& folder,
                                                             const QByteArray& refusal) {
    const auto listed = server_.askListing("NLST", folder);
    if (!listed) return tl::unexpected(listed.error());
    if (listed->text.count('\n') > ListingSize::kMostEntries)
        return fileFault(finding::kFilesTooMany, {shownPath(folder)});
    const bool answered = listed->refusal.isEmpty() || saysNoFiles(listed->refusal);
    QSet<QByteArray> known;
    for (const RemoteEntry& entry : listing.entries) known << entry.name;
    std::vector<RemoteEntry> added;
    ListingSize size;
    for (const QByteArray& name : namesInNlst(listed->refusal.isEmpty() ? listed->text : QByteArray())) {
        if (known.contains(name)) continue;
        known << name;
        size.add(added.emplace_back(RemoteEntry{.path = joinPath(folder, name), .name = name, .sized = false}));
        if (size.isOver()) return fileFault(finding::kFilesTooMany, {shownPath(folder)});
    }
    if (refusal.isEmpty()) {
        if (listing.unread.isEmpty()) return added;
        if (answered && std::ssize(added) < listing.unread.size()) {
            if (const auto asked = addUnlistedFolders(listing.unread, folder, known, added); !asked)
                return tl::unexpected(asked.error());
        }
        if (answered && !known.isEmpty() && accountsFor(listing.unread, std::ssize(added))) return added;
        return fileFault(finding::kFilesListingUnread, {shownPath(folder), shownPath(listing.unread.last().left(200))});
    }
    if (!added.empty()) return added;
    const bool lacksList = refusal.startsWith("50");
    if (!saysForbidden(listed->refusal) && (lacksList ? answered : saysNoFiles(refusal)))
        return confirmEmpty(folder).map([&] { return added; });
    return fileFault(finding::kFilesRefused,
                     {shownPath(folder), shownPath(lacksList || saysNoFiles(refusal) ? listed->refusal : refusal)});
}

/// Some servers leave folders out of NLST. A line that holds none of its names may be one, which CWD tells.
FileResult<> FtpFolders::addUnlistedFolders(const QByteArrayList& unread, const RemotePath& folder,
                                            QSet<QByteArray>& known, std::vector<RemoteEntry>& added) {
    constexpr int kMostTries = 2000;
    const auto anything = entersAnything();
    if (!anything || *anything) return anything.map([](bool) {});
    QSet<QByteArray> tried;
    for (const QByteArray& line : unread) {
        const QByteArrayList names = possibleNamesIn(line);
        if (std::ranges::any_of(names, [&](const QByteArray& name) { return known.contains(name); })) continue;
        for (const QByteArray& name : names) {
            if (tried.contains(name)) continue;
            tried << name;
            if (tried.size() > kMostTries)
                return fileFault(finding::kFilesListingUnread, {shownPath(folder), shownPath(line.left(200))});
            const auto entered = server_.canEnter(joinPath(folder, name));
            if (!entered) return tl::unexpected(entered.error());
            if (!*entered) continue;
            known << name;
            added.push_back({.path = joinPath(folder, name), .name = name, .sized = false});
            break;
        }
    }
    return {};
}

/// Some servers' CWD only notes the name, so its success says nothing.
FileResult<bool> FtpFolders::entersAnything() {
    if (entersAnything_) return *entersAnything_;
    return server_.canEnter("/no-such-folder.fsuscope").map([this](bool entered) {
        entersAnything_ = entered;
        return entered;
    });
}

/// Where CWD cannot tell, a folder is what lists something. An empty one is then taken for a file and fails to
/// download, which is safer than a file that is taken for a folder and passed over.
FileResult<bool> FtpFolders::isFolder(const RemotePath& path) {
    auto entered = server_.canEnter(path);
    if (!entered || !*entered) return entered;
    const auto anything = entersAnything();
    if (!anything || !*anything) return anything.map([](bool) { return true; });
    return server_.askListing("NLST", path).map([&](const FtpCommands::Listed& listed) {
        const QByteArrayList names = namesInNlst(listed.refusal.isEmpty() ? listed.text : QByteArray());
        return !names.isEmpty() && names != QByteArrayList{lastPartOf(path)};
    });
}

/// LIST does not say its zone. MDTM is in UTC (RFC 3659 §2.3), so one file's two times give it.
FileResult<> FtpFolders::settleZone(FtpListing& listing) {
    const auto sample = std::ranges::find_if(listing.zoneless, [&](const auto& each) {
        const RemoteEntry& entry = listing.entries[each.first];
        return !entry.directory && !entry.link && !entry.special;
    });
    if (!secondsEast_ && sample != listing.zoneless.end()) {
        const auto stated = server_.askSizeAndTime(listing.entries[sample->first].path);
        if (!stated) return tl::unexpected(stated.error());
        const qint64 ahead = sample->second.seconds - stated->utc.value_or(WallTime()).seconds;
        const qint64 zone = std::llround(static_cast<double>(ahead) / kZoneStepSeconds) * kZoneStepSeconds;
        // The file may have been written between the two answers. Another will then be asked about.
        if (stated->utc && std::abs(zone) <= kFarthestZoneSeconds && std::abs(ahead - zone) < 60) secondsEast_ = zone;
    }
    if (!secondsEast_ && !server_.isVsftpd()) return {};
    for (const auto& [index, shown] : listing.zoneless)
        listing.entries[index].modified = (shown.seconds - secondsEast_.value_or(0)) * 1000;
    return {};
}

/// Asks for what the listing did not say.
FileResult<> FtpFolders::complete(RemoteEntry& entry, bool kindKnown) {
    if (!kindKnown) {
        const auto entered = isFolder(entry.path);
        if (!entered) return tl::unexpected(entered.error());
        entry.directory = *entered;
    }
    if (entry.directory || entry.special) entry.sized = true;
    if (entry.sized) return {};
    return server_.askSizeAndTime(entry.path).map([&](const FtpCommands::Stated& stated) {
        entry.size = stated.size.value_or(0);
        entry.sized = stated.size.has_value();
        if (stated.utc) entry.modified = stated.utc->seconds * 1000;
    });
}

}  // namespace fsuscope
