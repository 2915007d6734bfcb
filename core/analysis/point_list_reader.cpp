#include "core/analysis/point_list.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/writes/table_layout.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace fsuscope::commission {
namespace {

constexpr qsizetype kMostDesignRows = 500'000;
constexpr qsizetype kLongestDesignCell = 200;
constexpr qsizetype kMostBadCellsShown = 10;

/// No field has its number.
constexpr Role kQuantityColumn{253};
constexpr std::array kSiteColumns{Role::UnitId, Role::SiteId, Role::SiteName};
constexpr std::array kDeviceColumns{Role::DeviceId, Role::DeviceName, kDeviceLabelColumn, Role::DeviceType};

/// The headings of a table of settings that a point list has too, and what else designers call them.
sheet::Layout pointListLayout() {
    static const std::map<Role, QStringList> more{
        {Role::UnitId, {"SUID", "FSU ID号"}},
        {Role::SiteId, {"站点编码", "站址编码"}},
        {Role::SiteName, {"Site", "站点", "站名", "基站名称", "站址名称", "局站名称"}},
        {Role::DeviceId, {"DeviceCode"}},
        {Role::DeviceName, {}},
        {kDeviceLabelColumn, {}},
        {Role::DeviceType, {"DeviceKind", "Kind", "设备种类", "设备类别"}},
        {Role::SignalId, {"信号编号", "测点编号", "测点编码", "点位编码", "信号量编码"}},
        {Role::SignalNumber, {}},
        {Role::SignalName, {"信号标准名", "信号量名称"}},
        {kPointLabelColumn, {"点位名称", "点名", "监控内容", "监控量"}},
        {Role::Type, {"SignalType", "PointType", "信号类型", "信号量类型", "监控点类型", "测点类型", "点位类型"}}};
    sheet::Layout layout{
        {{int(kQuantityColumn), {"Quantity", "Qty", "数量", "个数", "点数", "测点数量", "监控点数量", "配置数量"}}},
        [](const QSet<int>& found) {
            const bool named = found.contains(int(Role::SignalName)) || found.contains(int(kPointLabelColumn));
            return found.contains(int(Role::SignalId)) ||
                   (named && found.size() > (found.contains(int(kQuantityColumn)) ? 2 : 1));
        },
        Tr::tr("no row has the headers of a point list: DeviceID (设备ID) and ID (监控点ID), or DeviceName (设备名称) "
               "and SignalName (监控点名称)")};
    for (const sheet::Heading& heading : settingsLayout().headings) {
        if (const auto extra = more.find(static_cast<Role>(heading.id)); extra != more.end())
            layout.headings.push_back({heading.id, heading.names + extra->second});
    }
    return layout;
}

bool standsForNothing(const QString& text) {
    return text.isEmpty() || text == u"-" || text == u"/" || text == u"—" || text == u"*" || text == u"NULL";
}

/// Turns one table into rows, and says which of its cells cannot be used.
class DesignTableReader {
public:
    DesignTableReader(const sheet::Table& table, QStringList& problems) : table_(table), problems_(problems) {}

    void readInto(QList<DesignRow>& rows) {
        std::vector<const sheet::TableRow*> points;
        for (const sheet::TableRow& row : table_.rows) {
            if (!isCaption(row)) points.push_back(&row);
        }
        const bool sitesRunOn = runsOn(points, kSiteColumns);
        const bool devicesRunOn = runsOn(points, kDeviceColumns);
        for (const sheet::TableRow* row : points) {
            if (rows.size() > kMostDesignRows) return;
            row_ = row;
            follow(kSiteColumns, sitesRunOn);
            follow(kDeviceColumns, devicesRunOn);
            readRow(rows);
        }
    }

private:
    QString textsOf(const sheet::TableRow& row, std::span<const Role> columns) const {
        QString all;
        for (const Role role : columns) all += table_.cell(row, int(role)).text;
        return all;
    }

    /// A title, a note or the signatures: one cell merged across the columns, or words where no point is named.
    bool isCaption(const sheet::TableRow& row) const {
        static const QRegularExpression remark(
            "^(注|备注|说明|合计|总计|制表|编制|设计|审核|校对|批准|日期|note|total)"
            "[^:：]{0,3}([:：]|$)",
            QRegularExpression::CaseInsensitiveOption);
        const auto first = std::ranges::find_if(row.cells, [](const auto& cell) { return !cell.text.isEmpty(); });
        if (first->text.trimmed().contains(remark)) return true;
        const auto alike = [&](const sheet::SourceCell& cell) { return first->merge && cell.merge == first->merge; };
        if (std::ranges::count_if(row.cells, alike) > 1 && textsOf(row, std::array{Role::SignalId}) == first->text)
            return true;
        return std::ranges::all_of(table_.columns, [&](const auto& column) {
            const sheet::SourceCell cell = table_.cell(row, column.first);
            return !cell.unreadable &&
                   (cell.text.isEmpty() || (alike(cell) && std::ranges::count_if(row.cells, alike) > 1));
        });
    }

    /// Whether a site or device is named on its first row only, as merged cells are once they are saved as CSV.
    bool runsOn(const std::vector<const sheet::TableRow*>& rows, std::span<const Role> columns) const {
        int named = 0;
        int continued = 0;
        QString above;
        for (const sheet::TableRow* row : rows) {
            const QString text = textsOf(*row, columns);
            if (text.isEmpty() ? named == 0 : text == above) return false;
            named += text.isEmpty() ? 0 : 1;
            continued += text.isEmpty() && !above.isEmpty() ? 1 : 0;
            above = text;
        }
        return 2 * continued > named;
    }

    /// Takes these columns from the present row, unless it leaves them to the row above.
    void follow(std::span<const Role> columns, bool runOn) {
        if (runOn && textsOf(*row_, columns).isEmpty()) return;
        for (const Role role : columns) {
            const QString text = cell(role);
            if (text != u"同上" && text != u"〃") held_[role] = text;
        }
    }

    QString cell(Role role) {
        const sheet::SourceCell found = table_.cell(*row_, int(role));
        if (found.unreadable) refuse(role, Tr::tr("The cell holds an error, or a formula that was never calculated."));
        if (found.text.size() > kLongestDesignCell)
            refuse(role, Tr::tr("The cell is longer than %1 characters.").arg(kLongestDesignCell));
        return standsForNothing(found.text) ? QString() : found.text.left(kLongestDesignCell).simplified();
    }

    void refuse(Role role, const QString& why) { problems_ << table_.place(*row_, int(role)) + ": " + singleLine(why); }

    QString idIn(Role role, const QString& text) {
        const Result<QString> id = sheet::readId(text);
        if (!id) refuse(role, id.error());
        return id.value_or(text);
    }

    void readSite(DesignRow& row) {
        static const QRegularExpression unitId("^[0-9A-F]{12,}$");
        row.unitId = idIn(Role::UnitId, held_[Role::UnitId]);
        row.siteId = idIn(Role::SiteId, held_[Role::SiteId]);
        row.siteName = held_[Role::SiteName];
        if (!row.namesSite() && table_.sheet.contains(unitId)) row.unitId = table_.sheet;
    }

    void readDevice(DesignRow& row) {
        row.deviceName = held_[Role::DeviceName].isEmpty() ? held_[kDeviceLabelColumn] : held_[Role::DeviceName];
        row.deviceKind = held_[Role::DeviceType];
        const QString& id = held_[Role::DeviceId];
        static const QRegularExpression words(R"(\p{Han}|^[A-Za-z]{2,}( |$))");
        if (!id.contains(words))
            row.device = idIn(Role::DeviceId, id);
        else if (row.deviceName.isEmpty())
            row.deviceName = id;
    }

    /// One number, none, or each of a range such as 1-24.
    QStringList numbers() {
        static const QRegularExpression form(R"(^(\d{1,3})(?:\.0+)?(?: ?[-~至] ?(\d{1,3}))?$)");
        const QString text = sheet::halfWidth(cell(Role::SignalNumber));
        if (text.isEmpty()) return {QString()};
        const auto match = form.match(text);
        QStringList all;
        const int last = match.captured(match.lastCapturedIndex()).toInt();
        for (int n = match.captured(1).toInt(); match.hasMatch() && n <= last; ++n)
            all << PointKey::normalNumber(QString::number(n));
        if (all.isEmpty())
            refuse(Role::SignalNumber, Tr::tr("\"%1\" is not a number, or a range such as 1-24.").arg(text));
        return all;
    }

    /// Such as 2, 2个 or 两只. A blank, or a word such as 若干, asks for at least one.
    int quantity() {
        static const QRegularExpression form(
            R"(^[x×*]? ?(\d{1,3}|[一二两三四五六七八九十])(?:\.0+)? ?(?:(?![一二三四五六七八九十])\p{L})*$)");
        static const QRegularExpression numeral(R"([\d二两三四五六七八九十])");
        const QString text = sheet::halfWidth(cell(kQuantityColumn));
        const QString number = form.match(text).captured(1).replace("两", "二");
        if (!number.isEmpty())
            return number[0].isDigit() ? number.toInt() : int(QString("一二三四五六七八九十").indexOf(number)) + 1;
        if (text.contains(numeral))
            refuse(kQuantityColumn, Tr::tr("\"%1\" is not a quantity. Write a whole number below 1000.").arg(text));
        return 1;
    }

    QString type() {
        const QString text = sheet::halfWidth(cell(Role::Type));
        if (text.isEmpty() || typeNamed(text) != PointType::Unknown) return text;
        if (text[0].isDigit() && (text.size() == 1 || !text[1].isDigit())) return text.left(1);
        refuse(
            Role::Type,
            Tr::tr("\"%1\" is not a type. Write AI, DI, AO or DO (遥测, 遥信, 遥调, 遥控), or its number.").arg(text));
        return {};
    }

    void readRow(QList<DesignRow>& rows) {
        if (row_->overflows)
            return refuse(Role::SignalId, Tr::tr("The row has more cells than the header. Put quotes round a comma."));
        DesignRow row{
            .place = table_.place(*row_, int(table_.has(int(Role::SignalId)) ? Role::SignalId : Role::SignalName)),
            .signal = idIn(Role::SignalId, cell(Role::SignalId)),
            .name = cell(Role::SignalName),
            .type = type()};
        if (row.name.isEmpty()) row.name = cell(kPointLabelColumn);
        readSite(row);
        readDevice(row);
        const QStringList all = numbers();
        const bool namesPoint = !row.signal.isEmpty() || !row.name.isEmpty();
        if (!namesPoint && (!row.type.isEmpty() || !all.value(0).isEmpty()))
            return refuse(Role::SignalId, Tr::tr("The row names no point."));
        // A row with a device's ID alone asks for the device. With words alone, it heads the rows below it.
        if (!namesPoint && row.device.isEmpty()) return;
        const int count = namesPoint ? quantity() : 1;
        if (count == 0) return;  // A standard table lists also what this site does not get.
        if (count > all.size()) {
            rows.emplace_back(row).quantity = QString::number(count);
            if (all.value(0).isEmpty()) return;
        }
        if (all.size() > 1 && !row.signal.isEmpty()) row.name.clear();  // It is that of the range, not of each point.
        for (const QString& number : all) rows.emplace_back(row).number = number;
    }

    const sheet::Table& table_;
    QStringList& problems_;
    const sheet::TableRow* row_ = nullptr;
    std::map<Role, QString> held_;  ///< The site and the device, which may come from a row above.
};

Result<PointList> pointListOf(const QString& name, const sheet::Tables& tables) {
    PointList list{name, {}, tables.ignoredSheets};
    QStringList problems;
    for (const sheet::Table& table : tables.tables) DesignTableReader(table, problems).readInto(list.rows);
    qsizetype points = 0;
    for (const DesignRow& row : list.rows) points += std::max(1, row.quantity.toInt());
    if (points > kMostDesignRows) return failure(Tr::tr("it has more than %1 points").arg(kMostDesignRows));
    if (problems.isEmpty() && list.rows.isEmpty()) return failure(Tr::tr("it lists no point"));
    if (problems.isEmpty()) return list;
    QStringList shown = problems.mid(0, kMostBadCellsShown);
    if (problems.size() > shown.size()) shown << Tr::tr("… and %1 more").arg(problems.size() - shown.size());
    return failure(shown.join('\n'));
}

}  // namespace

Result<PointList> readPointList(const QString& path) {
    return sheet::readTables(path, pointListLayout()).and_then([&](const sheet::Tables& tables) {
        return pointListOf(QFileInfo(path).fileName(), tables).map_error([&](const QString& cause) {
            return Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause);
        });
    });
}

Result<PointList> pointListInBytes(const QString& name, const QByteArray& bytes) {
    return sheet::tablesInBytes(bytes, pointListLayout())
        .and_then([&](const sheet::Tables& tables) { return pointListOf(name, tables); })
        .map_error([&](const QString& cause) { return Tr::tr("Cannot read %1: %2").arg(name, cause); });
}

}  // namespace fsuscope::commission
