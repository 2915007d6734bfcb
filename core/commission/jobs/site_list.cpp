#include "core/commission/jobs/site_list.h"

#include <QDir>
#include <QRegularExpression>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/roles/sc/profile.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::commission {
namespace {

namespace site_column {
enum { Name, Unit, Address, Dialect, User, Location, Files };
}

constexpr qsizetype kLongestUnitId = 64;
constexpr qsizetype kLongestSiteText = 500;
constexpr qsizetype kMostBadSiteRows = 20;
constexpr qsizetype kDigitsOfSpreadsheet = 15;

sheet::Layout siteListLayout() {
    using namespace site_column;
    return {
        {{Name, {"Name", "SiteName", "Site", "站点名称", "站点名", "站名", "站点", "局站名称", "基站名称", "站址名称"}},
         {Unit, {"FSUID", "FSUCode", "FSU编码", "FSU编号"}},
         {Address, {"Address", "FSUAddress", "URL", "IP", "FSUIP", "FSU地址", "IP地址", "FSUIP地址"}},
         {Dialect, {"Dialect", "协议", "协议版本", "接口版本", "规范版本"}},
         {User, {"User", "UserName", "用户", "用户名", "账号"}},
         {Location, {"Location", "SiteAddress", "站点地址", "详细地址", "站址"}},
         {Files, {"Files", "文件服务", "文件服务地址"}}},
        [](const QSet<int>& found) { return found.contains(Name) && found.contains(Unit); },
        Tr::tr("no row has the headings Name (站点名称) and FSUID")};
}

/// What people write in a cell whose value they do not know yet.
QString unlessUnknown(const QString& text) {
    static const QRegularExpression unknown(R"(^([-—/\\?]+|n/?a|tbd|none|无|暂无|待定|未知)$)",
                                            QRegularExpression::CaseInsensitiveOption);
    return sheet::halfWidth(text).contains(unknown) ? QString() : text.trimmed();
}

Result<QString> dialectNamed(const QString& typed) {
    static const QRegularExpression noise(R"([\s_-]|china|中国|b接口|v(?=\d))");
    const QString key = sheet::halfWidth(typed).toLower().remove(noise).replace("mobile", "cmcc");
    const QString english = QString(key).replace("移动", "cmcc").replace("联通", "unicom").replace("铁塔", "tower");
    // China Mobile with no edition is left to be detected.
    if (QStringList{"", "auto", "自动", "cmcc"}.contains(english)) return QString();
    QStringList known;
    for (const auto* dialect : binterface::allDialects()) {
        known << dialect->traits().id;
        if (QString(known.last()).remove('-') == english) return known.last();
    }
    return failure(Tr::tr("There is no dialect \"%1\". There are: %2.").arg(typed, known.join(", ")));
}

Result<> checkSiteAddresses(const JobSite& site) {
    static const QRegularExpression secret(R"(@|[?&;#][^=&;]*(pass|pwd|token|secret)[^=&;]*=)",
                                           QRegularExpression::CaseInsensitiveOption);
    // Before parsing, whose error would repeat the address.
    if (sheet::halfWidth(site.url).contains(secret))
        return failure(Tr::tr("An address must not hold a user name or a password."));
    if (const auto url = parseServiceUrl(site.url); !site.url.isEmpty() && !url) return failure(url.error());
    return site.filesUrl.isEmpty() ? Result<>() : parseFileUrl(site.filesUrl).map([](const FileUrl&) {});
}

/// A heading across the columns, a total or a footnote.
bool isRemarkRow(const sheet::Table& table, const sheet::TableRow& row) {
    static const QRegularExpression remark(R"(^(合计|总计|小计|备注|说明|注|制表人?|total|notes?)\s*([:：]|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    const sheet::SourceCell name = table.cell(row, site_column::Name);
    const sheet::SourceCell unit = table.cell(row, site_column::Unit);
    if (name.merge != 0 && name.merge == unit.merge) return true;
    return name.text.contains(remark) || (unit.text.contains(remark) && name.text.isEmpty());
}

Result<JobSite> siteInRow(const sheet::Table& table, const sheet::TableRow& row) {
    using namespace site_column;
    if (row.overflows) return failure(Tr::tr("The row has more cells than headings. Put quotes around a comma."));
    for (const auto& [heading, column] : table.columns) {
        if (table.cell(row, heading).unreadable)
            return failure(Tr::tr("%1 holds an error, or a formula with no result.").arg(table.place(row, heading)));
    }
    const auto text = [&](int heading) { return table.cell(row, heading).text; };
    if (table.cell(row, Unit).number && text(Unit).size() > kDigitsOfSpreadsheet)
        return failure(sheet::roundedId(text(Unit)));
    return checkedSite({text(Name), text(Unit), text(Address), text(Dialect), text(User), text(Location), text(Files)});
}

class SiteListReader {
public:
    void read(const sheet::Table& table) {
        for (const auto& [column, heading] : table.otherHeadings) otherColumns_ << singleLine(heading);
        if (table.hidesRows) list_.notes << Tr::tr("The list has hidden rows. Their sites are in the job too.");
        for (const sheet::TableRow& row : table.rows) read(table, row);
    }

    Result<SiteList> finish(const QStringList& ignoredSheets) {
        if (badRows_ > kMostBadSiteRows)
            errors_ << Tr::tr("Further rows with errors: %1").arg(badRows_ - errors_.size());
        if (!errors_.isEmpty()) return failure(errors_.join('\n'));
        if (list_.sites.empty()) return failure(Tr::tr("it lists no site"));
        if (std::ssize(list_.sites) > kMostSites) return failure(Tr::tr("it lists more than %1 sites").arg(kMostSites));
        otherColumns_.removeDuplicates();
        if (!otherColumns_.isEmpty())
            list_.notes << Tr::tr("These columns are not kept in the job: %1").arg(otherColumns_.join(", "));
        if (!remarks_.isEmpty()) list_.notes << Tr::tr("These rows are not sites: %1").arg(remarks_.join(", "));
        if (!ignoredSheets.isEmpty())
            list_.notes << Tr::tr("These sheets are hidden, or hold no site list: %1").arg(ignoredSheets.join(", "));
        list_.notes.removeDuplicates();
        return list_;
    }

private:
    void read(const sheet::Table& table, const sheet::TableRow& row) {
        const auto isBlank = [&](const auto& column) {
            const sheet::SourceCell cell = table.cell(row, column.first);
            return cell.text.isEmpty() && !cell.unreadable;
        };
        if (std::ssize(list_.sites) > kMostSites || std::ranges::all_of(table.columns, isBlank)) return;
        const QString place = (table.sheet.isEmpty() ? QString() : table.sheet + '!') + QString::number(row.number);
        if (isRemarkRow(table, row)) return remarks_.append(place);
        const Result<JobSite> site = siteInRow(table, row);
        if (!site) return refuse(place, site.error());
        QString& first = places_[site->unitId.toUpper()];
        if (!first.isEmpty()) return refuse(place, Tr::tr("FSUID %1 is also in row %2.").arg(site->unitId, first));
        first = place;
        list_.sites.push_back(*site);
    }

    void refuse(const QString& place, const QString& cause) {
        if (++badRows_ <= kMostBadSiteRows) errors_ << Tr::tr("Row %1: %2").arg(place, singleLine(cause));
    }

    SiteList list_;
    QHash<QString, QString> places_;
    QStringList errors_;
    qsizetype badRows_ = 0;
    QStringList otherColumns_;
    QStringList remarks_;
};

}  // namespace

Profile JobSite::profile() const {
    return {.mode = url.isEmpty() ? Mode::BeSc : Mode::Watch,
            .unitId = unitId,
            .url = url,
            .dialect = dialect,
            .user = user,
            .files = parseFileUrl(filesUrl).value_or(FileUrl()).settings};
}

QJsonObject JobSite::toJson() const {
    return {{"name", name}, {"unitId", unitId},     {"url", url},       {"dialect", dialect},
            {"user", user}, {"location", location}, {"files", filesUrl}};
}

JobSite JobSite::fromJson(const QJsonObject& json) {
    return {json["name"].toString(), json["unitId"].toString(),   json["url"].toString(),  json["dialect"].toString(),
            json["user"].toString(), json["location"].toString(), json["files"].toString()};
}

Result<JobSite> checkedSite(JobSite site) {
    for (QString* text :
         {&site.name, &site.unitId, &site.url, &site.dialect, &site.user, &site.location, &site.filesUrl}) {
        if (text->size() > kLongestSiteText)
            return failure(Tr::tr("A cell has more than %1 characters.").arg(kLongestSiteText));
        *text = singleLine(*text).trimmed();
        if (text != &site.name) *text = unlessUnknown(*text);
    }
    if (site.unitId.isEmpty()) return failure(Tr::tr("The site has no FSUID."));
    if (site.name.isEmpty()) return failure(Tr::tr("The site has no name."));
    if (site.unitId.size() > kLongestUnitId) return failure(Tr::tr("\"%1\" is not an ID.").arg(site.unitId));
    return sheet::readId(site.unitId)
        .and_then([&](const QString& id) {
            site.unitId = id;
            return id.isEmpty() ? failure(Tr::tr("The site has no FSUID.")) : dialectNamed(site.dialect);
        })
        .and_then([&](const QString& dialect) {
            site.dialect = dialect;
            return checkSiteAddresses(site);
        })
        .map([&] { return site; });
}

Result<SiteList> readSiteList(const QString& path) {
    return sheet::readTables(path, siteListLayout()).and_then([&](const sheet::Tables& tables) {
        SiteListReader reader;
        for (const sheet::Table& table : tables.tables) reader.read(table);
        return reader.finish(tables.ignoredSheets).map_error([&](const QString& cause) {
            return Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause);
        });
    });
}

}  // namespace fsuscope::commission
