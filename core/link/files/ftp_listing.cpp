#include "core/link/files/ftp_listing.h"

#include <QRegularExpression>

#include "core/base/findings/files.h"

namespace fsuscope {
namespace {

constexpr qsizetype kLongestLine = 64L * 1024;

// Lines are matched as Latin-1, which keeps every byte of a name.

std::optional<Instant> localTime(const WallTime::Parts& parts) {
    const auto time = WallTime::fromParts(parts);
    return time ? std::optional(time->asLocalInstant()) : std::nullopt;
}

std::optional<RemoteEntry> fromFacts(const QString& line) {
    static const QRegularExpression form(R"(^((?:[^ =;]+=[^ ;]*;)+) (.+)$)");
    const auto match = form.match(line);
    if (!match.hasMatch()) return std::nullopt;
    RemoteEntry entry{.name = match.captured(2).toLatin1()};
    for (const QString& fact : match.captured(1).toLower().split(';')) {
        const QString value = fact.section('=', 1);
        if (fact.startsWith("size=")) entry.size = std::max(0LL, value.toLongLong());
        if (const auto time = fact.startsWith("modify=") ? WallTime::parse(value) : std::nullopt)
            entry.modified = time->seconds * 1000;
        if (fact.startsWith("unique=")) entry.identity = value;
        if (!fact.startsWith("type=")) continue;
        if (value == u"cdir" || value == u"pdir") entry.name.clear();
        entry.directory = value == u"dir";
        entry.link = value.contains("link");
        entry.special = !entry.directory && !entry.link && value != u"file";
    }
    return entry;
}

std::optional<RemoteEntry> fromUnix(const QString& line, Instant now) {
    static const QRegularExpression form(
        R"(^([-a-z])[-rwxsStTl]{9}\S*\s.*?\s(\d+)\s+([A-Z][a-z]{2})\s+(\d{1,2})\s+(?:(\d{1,2}):(\d\d)|(\d{4})) (.+)$)");
    static const QRegularExpression iso(
        R"(^([-a-z])[-rwxsStTl]{9}\S*\s.*?\s(\d+)\s+(\d{4}-\d\d-\d\d \d\d:\d\d) (.+)$)");
    auto match = form.match(line);
    RemoteEntry entry;
    if (match.hasMatch()) {
        const auto number = [&](int group) { return match.captured(group).toInt(); };
        const auto month =
            static_cast<int>(QStringView(u"JanFebMarAprMayJunJulAugSepOctNovDec").indexOf(match.captured(3)) / 3 + 1);
        const auto in = [&](int year) { return localTime({year, month, number(4), number(5), number(6), 0}); };
        const int thisYear = WallTime::local(now).parts().year;
        entry.modified = in(number(7) ? number(7) : thisYear);
        if (!number(7) && entry.modified > now + 86'400'000) entry.modified = in(thisYear - 1);
    } else if (match = iso.match(line); match.hasMatch()) {
        if (const auto time = WallTime::parse(match.captured(3) + ":00")) entry.modified = time->asLocalInstant();
    } else {
        return std::nullopt;
    }
    const QString name = match.captured(match.lastCapturedIndex());
    entry.directory = line[0] == 'd';
    entry.link = line[0] == 'l';
    entry.special = !entry.directory && !entry.link && line[0] != '-';
    entry.name = (entry.link ? name.section(" -> ", 0, 0) : name).toLatin1();
    entry.size = match.captured(2).toLongLong();
    return entry;
}

std::optional<RemoteEntry> fromDos(const QString& line) {
    static const QRegularExpression form(R"(^(\d\d)-(\d\d)-(\d{2,4})\s+(\d\d):(\d\d) ?([AP]M)?\s+(<DIR>|\d+)\s+(.+)$)");
    const auto match = form.match(line);
    if (!match.hasMatch()) return std::nullopt;
    const auto number = [&](int group) { return match.captured(group).toInt(); };
    const int year = number(3) + (number(3) < 70 ? 2000 : number(3) < 100 ? 1900 : 0);
    const int hour = match.captured(6).isEmpty() ? number(4) : number(4) % 12 + (match.captured(6) == u"PM" ? 12 : 0);
    return RemoteEntry{.name = match.captured(8).toLatin1(),
                       .size = match.captured(7).toLongLong(),
                       .modified = localTime({year, number(1), number(2), hour, number(5), 0}),
                       .directory = match.captured(7) == u"<DIR>"};
}

}  // namespace

FileResult<std::vector<RemoteEntry>> parseFtpListing(const QByteArray& text, const RemotePath& folder, Instant now) {
    if (text.count('\n') > ListingSize::kMostEntries) return fileFault(finding::kFilesTooMany, {shownPath(folder)});
    std::vector<RemoteEntry> entries;
    ListingSize size;
    for (const QByteArray& bytes : text.split('\n')) {
        if (bytes.size() > kLongestLine) continue;
        const QString line = QString::fromLatin1(bytes.endsWith('\r') ? bytes.chopped(1) : bytes);
        auto entry = fromFacts(line);
        if (!entry) entry = fromUnix(line, now);
        if (!entry) entry = fromDos(line);
        if (!entry || entry->name.isEmpty() || entry->name == "." || entry->name == "..") continue;
        entry->path = joinPath(folder, entry->name);
        size.add(*entry);
        if (size.isOver()) return fileFault(finding::kFilesTooMany, {shownPath(folder)});
        entries.push_back(std::move(*entry));
    }
    return entries;
}

}  // namespace fsuscope
