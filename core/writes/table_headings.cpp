#include "core/writes/table_headings.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/table_rows.h"
#include "core/writes/field_rules.h"

namespace fsuscope {
namespace {

using sheet::Table;

constexpr char kThresholdName[] = "Threshold (门限值)";
constexpr char kLimitNames[] = "HLimit, SHLimit, LLimit, SLLimit";
constexpr char kLikeLimit[] = "[上下门門]限|限值|[阈阀閾閥]值|thresh|limit";
constexpr char kLikeSetting[] = "[设設][定置]值|整定|[告报]警值|触发值|动作值|set.?(point|val)|alarm.?val|trigger|trip";
// These say that a column is there for reference.
constexpr char kFormer[] =
    "原|旧|现|前|默认|缺省|出厂|恢复|回差|范围|(?<![a-z])(old|was)|current|present|before|default|recover|hyster|range";
constexpr char kOtherNumbers[] =
    "序|号|编码|延[时迟]|时[间长]|周期|次数|数量|个数|日期|版本|备注|说明|实[时测]|测量|读数|精度|级|"
    "(?<![a-z])(no|sn|row|line|item)(?![a-z])|id$|#|num|index|seq|code|delay|time|period|interval|count|date|version|"
    "remark|note|comment|measur|reading|level";

bool resembles(const QString& heading, const QString& pattern) {
    return sheet::halfWidth(heading).remove(' ').contains(
        QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

/// Whether most of what the column has are amounts, as thresholds are, or formulas that may give them.
bool holdsAmounts(const Table& table, int column) {
    static const QRegularExpression amount(R"(^[<>≤≥=']*[-+]?\d{1,6}([.,]\d+)?\s?[^\d\s]{0,3}$)");
    static const QRegularExpression condition(R"(([高低大小等]于|超过|达到|above|below|over|under|[<>≤≥]=?)\s*[-+]?\d)",
                                              QRegularExpression::CaseInsensitiveOption);
    int balance = 0;
    bool any = false;
    for (const sheet::TableRow& row : table.rows) {
        const sheet::SourceCell cell = column < std::ssize(row.cells) ? row.cells[size_t(column)] : sheet::SourceCell();
        const QString text = sheet::halfWidth(cell.text).trimmed();
        if (text.isEmpty() || text == "-" || text == "/" || text == "NULL") continue;
        any = true;
        balance += cell.unreadable || text.contains(amount) || text.contains(condition) ? 1 : -1;
    }
    return any && balance >= 0;
}

class Inspection {
public:
    Inspection(const Table& table, Subject subject, const binterface::Dialect& dialect)
        : table_(table), subject_(subject), dialect_(dialect) {}

    QStringList problems() {
        checkDialect();
        const bool points = subject_ != Subject::Device;
        if (points) need(Role::SignalNumber, "SignalNumber (顺序号)", "顺序号|signal.?n(o|um)");
        if (points && !has(Role::DeviceName) && !has(kDeviceLabelColumn))
            need(Role::DeviceId, "DeviceID (设备ID)", "[设設][备備].*(名|编[号码]|标识|id)|(dev|equip).*(name|id|no)");
        if (!points) need(Role::SignalId, "ID (监控点ID)", "(信号|监控点|测点|signal|point).*(id|编)|[上下门]限");
        if (subject_ == Subject::StorageRule) {
            need(Role::AbsoluteChange, "AbsoluteVal (绝对阀值)", "绝对|absolute");
            need(Role::RelativeChange, "RelativeVal (百分比阀值)", "百分比|相对|relative");
        }
        if (subject_ == Subject::Threshold && takes(Role::HighLimit)) need(Role::Unknown, kLimitNames, kLikeLimit);
        if (points && takes(Role::Threshold)) has(Role::Threshold) ? checkRivals() : findThreshold();
        return problems_;
    }

private:
    bool has(Role role) const { return table_.has(int(role)); }
    bool takes(Role role) const { return dialect_.field(writeOperationOf(subject_), false, role) != nullptr; }
    void refuse(int column, const QString& why) {
        if (!std::exchange(refused_[column], true))
            problems_ << sheet::cellName(column, table_.headerRow) + ": " + singleLine(why);
    }

    void checkDialect() {
        if (takes(Role::Deadband) && has(Role::Threshold)) {
            problems_ << Tr::tr(
                             "The column Threshold (门限值) is refused: in %1 that name means the deadband for change "
                             "reports, not an alarm limit. Head it HLimit, SHLimit, LLimit, SLLimit or Deadband.")
                             .arg(dialect_.label());
        } else if (valueColumnsOf(table_, subject_, dialect_).empty() && !has(kActionColumn)) {
            QStringList own;
            for (const rows::Column& column : rows::columnsOf(subject_, &dialect_)) own << column.header;
            problems_ << Tr::tr("%1 has no %2. Its columns are: %3.")
                             .arg(dialect_.label(), foreignColumnsOf(table_, dialect_).join(", "), own.join(", "));
        }
    }

    void need(Role role, const char* name, const QString& pattern) {
        if (has(role)) return;
        for (const auto& [column, heading] : table_.otherHeadings) {
            if (resembles(heading, pattern))
                refuse(column, Tr::tr("The heading \"%1\" is not known, and there is no column %2. Rename it, or "
                                      "remove it.")
                                   .arg(heading, name));
        }
    }

    /// A level that went out alone would leave the old threshold in force, and the table would seem applied.
    void findThreshold() {
        need(Role::Threshold, kThresholdName, QString(kLikeLimit) + '|' + kLikeSetting);
        if (!has(Role::Level)) return;
        size_t width = 0;
        for (const sheet::TableRow& row : table_.rows) width = std::max(width, row.cells.size());
        for (int column = 0; column < int(width); ++column) {
            const auto heading = table_.otherHeadings.find(column);
            const bool explained = heading == table_.otherHeadings.end()
                                       ? table_.isKnown(column) && !isForeignLimit(column)
                                       : resembles(heading->second, QString(kOtherNumbers) + '|' + kFormer);
            // An unheaded first column numbers the rows.
            if (explained || (column == 0 && heading == table_.otherHeadings.end() && !table_.isKnown(0))) continue;
            if (holdsAmounts(table_, column))
                refuse(column, Tr::tr("This column may hold the thresholds, and the levels would be set without them. "
                                      "Head it %1, or remove it.")
                                   .arg(kThresholdName));
        }
    }

    bool isForeignLimit(int column) const {
        return std::ranges::any_of(table_.columns, [&](const auto& known) {
            return known.second == column && isLimit(static_cast<Role>(known.first));
        });
    }

    /// "门限值" beside "调整后门限" is the old one.
    void checkRivals() {
        for (const auto& [column, heading] : table_.otherHeadings) {
            if (resembles(heading, QString(kLikeLimit) + '|' + kLikeSetting) && !resembles(heading, kFormer) &&
                !resembles(heading, "存储|延[时迟]|storage|delay") && holdsAmounts(table_, column))
                refuse(column,
                       Tr::tr("\"%1\" may be the threshold that is meant, and so may column %2. Remove one.")
                           .arg(heading, sheet::cellName(table_.columns.at(int(Role::Threshold)), table_.headerRow)));
        }
    }

    const Table& table_;
    Subject subject_;
    const binterface::Dialect& dialect_;
    QStringList problems_;
    std::map<int, bool> refused_;
};

}  // namespace

QStringList misleadingHeadings(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect) {
    return Inspection(table, subject, dialect).problems();
}

}  // namespace fsuscope
