#include "core/link/files/ftp_listing.h"

#include <QRegularExpression>

#include "core/base/findings/files.h"

namespace fsuscope {
namespace {

constexpr qsizetype kLongestLine = 64L * 1024;

// Lines are matched as Latin-1, which keeps every byte of a name.

/// A Chinese word as it arrives in UTF-8 or in GBK, as a pattern.
QString inEitherEncoding(const char* utf8, const char* gbk) {
    return "(?:" + QString::fromLatin1(utf8) + '|' + QString::fromLatin1(gbk) + ')';
}

/// A pattern for each month: Dec or December in any case, 12月 and 十二月.
const QStringList& monthPatterns() {
    static const QStringList patterns = [] {
        const QStringList english =
            QString(
                "jan(?:uary)? feb(?:ruary)? mar(?:ch)? apr(?:il)? may june? july? aug(?:ust)? sep(?:t|tember)? "
                "oct(?:ober)? nov(?:ember)? dec(?:ember)?")
                .split(' ');
        const QByteArray utf8 = "一二三四五六七八九十";
        const QByteArray gbk = QByteArray::fromHex("D2BB B6FE C8FD CBC4 CEE5 C1F9 C6DF B0CB BEC5 CAAE");
        const auto numeral = [&](qsizetype n) {
            return inEitherEncoding(utf8.mid(3 * (n - 1), 3).constData(), gbk.mid(2 * (n - 1), 2).constData());
        };
        QStringList all;
        for (int month = 1; month <= 12; ++month) {
            all << QString("(?i:%1)|(?:0?%2|%3)%4")
                       .arg(english[month - 1], QString::number(month),
                            month > 10 ? numeral(10) + numeral(month - 10) : numeral(month),
                            inEitherEncoding("月", "\xD4\xC2"));
        }
        return all;
    }();
    return patterns;
}

int monthOf(const QString& text) {
    static const QRegularExpression names("^(?:(" + monthPatterns().join(")|(") + "))$");
    const auto match = names.match(text);
    return match.hasMatch() ? match.lastCapturedIndex() : text.toInt();
}

/// In `pattern`, MONTH, DAY, YEAR and TIME stand for those parts of a date.
QRegularExpression listingForm(QString pattern) {
    pattern.replace("MONTH", "(?<month>" + monthPatterns().join('|') + ')')
        .replace("DAY", R"((?<day>\d\d?))" + inEitherEncoding("日", "\xC8\xD5") + '?')
        .replace("YEAR", R"((?<year>\d{4}))" + inEitherEncoding("年", "\xC4\xEA") + '?')
        .replace("TIME", R"((?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d))?)");
    return QRegularExpression('^' + pattern + '$');
}

/// The forms of LIST. Each names its groups alike.
const std::vector<QRegularExpression>& listingForms() {
    // Of the links, owner, group and size, any may be missing.
    static const QString ls = R"((?<kind>[-a-z])[-rwxsStTl]{9}\S*\s+(?<columns>(?:\S+\s+){0,6}?))";
    // A name that begins with a space cannot be told from padding, and is left to NLST.
    static const QString name = R"( (?<name>\S.*))";
    static const std::vector<QRegularExpression> forms{
        listingForm(ls + R"(MONTH\s*DAY\s+TIME(?:(?<=:\d\d:\d\d) YEAR)?)" + name),
        listingForm(ls + R"(MONTH\s*DAY\s+YEAR(?: TIME)?)" + name),
        listingForm(ls + R"(DAY\s+MONTH\s+(?:TIME|YEAR))" + name),
        listingForm(ls + R"(YEAR-(?<month>\d\d)-DAY TIME(?! [-+]\d{4} ))" + name),
        // DOS
        listingForm(R"((?<month>\d\d)-DAY-(?<year>\d{2,4})\s+TIME ?(?<half>[AP]M)?\s+)"
                    R"((?:(?<folder><DIR>)|(?<columns>\d+))\s+(?<name>.+))"),
        // VxWorks, which pads its names.
        listingForm(R"(\s*+(?<columns>\d+)\s+MONTH-DAY-YEAR\s+TIME\s+)"
                    R"((?<name>\S(?:.*?\S)??)(?:\s++(?<folder><DIR>))?\s*+)"),
    };
    return forms;
}

/// Lines that stand for no entry: a total, VxWorks' heading, and the folder itself and its parent in any form.
bool isListingTrim(const QString& line) {
    static const QRegularExpression form(R"(^\s*+(?:(?:(?i:total)|)" +
                                         inEitherEncoding("总用量", "\xD7\xDC\xD3\xC3\xC1\xBF") + '|' +
                                         inEitherEncoding("总计", "\xD7\xDC\xBC\xC6") +
                                         R"():?\s+[\d.]+\w?|size\s+date\s+time\s+name|[-\s]*+|(?:.*\s)?\.\.?)\s*$)");
    return form.match(line).hasMatch();
}

struct ListedLine {
    RemoteEntry entry{};
    std::optional<WallTime> shown{};  ///< Where it has a time of day in the server's own zone.
};

/// Where there is no year, it is the last time that this date came round.
std::optional<WallTime> dateIn(const QRegularExpressionMatch& match, Instant now) {
    const auto number = [&](const char* group) { return match.captured(group).toInt(); };
    const QString half = match.captured("half");
    const int hour = half.isEmpty() ? number("hour") : number("hour") % 12 + (half == u"PM" ? 12 : 0);
    const auto in = [&, month = monthOf(match.captured("month"))](int year) {
        return WallTime::fromParts({year, month, number("day"), hour, number("minute"), number("second")});
    };
    if (const int year = number("year"); !match.captured("year").isEmpty())
        return in(year + (year < 70 ? 2000 : year < 100 ? 1900 : 0));
    const WallTime tomorrow = WallTime::local(now + 86'400'000);
    const auto latest = in(tomorrow.parts().year);
    return latest && *latest <= tomorrow ? latest : in(tomorrow.parts().year - 1);
}

ListedLine fromColumns(const QRegularExpressionMatch& match, Instant now) {
    const QString kind = match.captured("kind");
    const QString name = match.captured("name");
    RemoteEntry entry{.directory = kind == u"d" || !match.captured("folder").isEmpty(), .link = kind == u"l"};
    entry.special = !entry.directory && !entry.link && !kind.isEmpty() && kind != u"-";
    entry.name = (entry.link ? name.section(" -> ", 0, 0) : name).toLatin1();
    entry.size = std::max(0LL, match.captured("columns").simplified().section(' ', -1).toLongLong(&entry.sized));
    const std::optional<WallTime> date = dateIn(match, now);
    if (date) entry.modified = date->asLocalInstant();
    return {entry, match.captured("hour").isEmpty() ? std::nullopt : date};
}

std::optional<RemoteEntry> fromFacts(const QString& line) {
    static const QRegularExpression form(R"(^((?:[^ =;]+=[^ ;]*;)+) (.+)$)");
    const auto match = form.match(line);
    if (!match.hasMatch()) return std::nullopt;
    RemoteEntry entry{.name = match.captured(2).toLatin1(), .sized = false};
    bool typed = false;
    for (const QString& fact : match.captured(1).toLower().split(';')) {
        const QString value = fact.section('=', 1);
        if (fact.startsWith("size=")) entry.size = std::max(0LL, value.toLongLong(&entry.sized));
        if (const auto time = fact.startsWith("modify=") ? WallTime::parse(value) : std::nullopt)
            entry.modified = time->seconds * 1000;
        if (fact.startsWith("unique=")) entry.identity = value;
        if (!fact.startsWith("type=")) continue;
        typed = true;
        if (value == u"cdir" || value == u"pdir") entry.name.clear();
        entry.directory = value == u"dir";
        entry.link = value.contains("link");
        entry.special = !entry.directory && !entry.link && value != u"file";
    }
    return typed ? std::optional(entry) : std::nullopt;
}

std::optional<ListedLine> readListedLine(const QString& line, Instant now) {
    if (auto entry = fromFacts(line)) return ListedLine{std::move(*entry)};
    // A name may have a date in it too, so the form that finds the longest name is right.
    QRegularExpressionMatch best;
    for (const QRegularExpression& form : listingForms()) {
        const auto match = form.match(line);
        if (match.hasMatch() && (!best.hasMatch() || match.capturedLength("name") > best.capturedLength("name")))
            best = match;
    }
    if (best.hasMatch()) return fromColumns(best, now);
    return isListingTrim(line) ? std::optional(ListedLine()) : std::nullopt;
}

}  // namespace

FileResult<FtpListing> parseFtpListing(const QByteArray& text, const RemotePath& folder, Instant now) {
    if (text.count('\n') > ListingSize::kMostEntries) return fileFault(finding::kFilesTooMany, {shownPath(folder)});
    FtpListing listing;
    ListingSize size;
    QByteArray overlong;
    for (QByteArray& bytes : text.split('\n')) {
        if (bytes.size() > kLongestLine) {
            overlong = bytes.left(kLongestLine);
            continue;
        }
        while (bytes.endsWith('\r')) bytes.chop(1);
        auto line = readListedLine(QString::fromLatin1(bytes), now);
        if (!line) listing.unread << bytes;
        if (!line || line->entry.name.isEmpty() || line->entry.name == "." || line->entry.name == "..") continue;
        line->entry.path = joinPath(folder, line->entry.name);
        size.add(line->entry);
        if (size.isOver()) return fileFault(finding::kFilesTooMany, {shownPath(folder)});
        if (line->shown) listing.zoneless.emplace_back(listing.entries.size(), *line->shown);
        listing.entries.push_back(std::move(line->entry));
    }
    // No name is that long, but a listing whose lines do not end may be.
    if (listing.entries.empty() && !overlong.isEmpty()) listing.unread << overlong;
    return listing;
}

}  // namespace fsuscope
