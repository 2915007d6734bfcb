#include "core/writes/table_layout.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/store/table_rows.h"
#include "core/writes/field_rules.h"

namespace fsuscope {
namespace {

/// Each with the other ways in which engineers spell it.
QStringList spelled(QStringList names) {
    for (const auto& [usual, other] : {std::pair("阈", "阀"), {"告警", "报警"}}) {
        for (QString name : names.filter(usual)) names << name.replace(usual, other);
    }
    return names;
}

sheet::Heading heading(Role role, const QStringList& names) {
    return {static_cast<int>(role), spelled(names)};
}

template <typename Has>
std::vector<Role> columnsPresent(Subject subject, Has has, const binterface::Dialect* dialect = nullptr) {
    std::vector<Role> roles;
    if (dialect && !dialect->spec(writeOperationOf(subject))) return roles;
    for (const rows::Column& column : rows::columnsOf(subject)) {
        if (dialect && !dialect->field(writeOperationOf(subject), false, column.role)) continue;
        // Operators' sheets list the alarm code for reference, and spreadsheets spoil it.
        if (has(column.role) && (subject != Subject::Threshold || column.role != Role::AlarmCode))
            roles.push_back(column.role);
    }
    return roles;
}

/// Signals come first: their table has thresholds too, and differs by its Action column.
template <typename Has>
std::vector<Subject> subjectsWith(Has has, const binterface::Dialect* dialect = nullptr) {
    const bool byName = (has(Role::SignalName) || has(kPointLabelColumn)) && !has(kActionColumn);
    if (!has(Role::SignalId) && !byName) {
        const bool devices = has(Role::DeviceId) && !has(Role::SignalName) && !has(kPointLabelColumn) &&
                             columnsPresent(Subject::StorageRule, has).empty() &&
                             columnsPresent(Subject::Threshold, has).empty() &&
                             !columnsPresent(Subject::Device, has).empty();
        return devices ? std::vector{Subject::Device} : std::vector<Subject>();
    }
    if (has(kActionColumn) && has(Role::SignalName) && has(Role::Type)) return {Subject::Signal};
    std::vector<Subject> subjects;
    for (const Subject subject : {Subject::Threshold, Subject::StorageRule}) {
        if (!columnsPresent(subject, has, dialect).empty()) subjects.push_back(subject);
    }
    // Treat it as thresholds, so that the user is told why none of its columns can be set.
    if (subjects.empty() && dialect && !subjectsWith(has).empty()) subjects.push_back(Subject::Threshold);
    return subjects;
}

/// Gives `first`, or `second` where the first column is missing or blank.
std::optional<Role> filledOf(const sheet::Table& table, const sheet::TableRow& row, Role first, Role second) {
    if (table.has(int(second)) && table.cell(row, int(first)).text.isEmpty()) return second;
    return table.has(int(first)) ? std::optional(first) : std::nullopt;
}

bool needsNames(const sheet::Table& table, Subject subject) {
    return std::ranges::any_of(table.rows, [&](const sheet::TableRow& row) {
        const auto standsIn = [&](const std::optional<Role>& name, Role id) {
            return name && table.cell(row, int(id)).text.isEmpty() && !table.cell(row, int(*name)).text.isEmpty();
        };
        return standsIn(deviceNameColumn(table, row, subject), Role::DeviceId) ||
               standsIn(pointNameColumn(table, row, subject), Role::SignalId);
    });
}

}  // namespace

const sheet::Layout& settingsLayout() {
    thread_local sheet::Layout layout{
        {heading(Role::DeviceId, {"DeviceID", "DevID", "设备ID", "设备编号", "设备编码"}),
         heading(Role::SignalId, {"ID", "SignalID", "PointID", "监控点ID", "监控点编号", "监控点编码", "信号ID",
                                  "信号编码", "信号编码ID", "测点ID", "信号量ID"}),
         heading(Role::SignalNumber, {"SignalNumber", "SignalNo", "顺序号", "信号顺序号", "监控点顺序号",
                                      "同类监控点顺序号", "同设备同类监控点顺序号", "Number"}),
         heading(Role::Threshold,
                 {"Threshold",      "Thresbhold", "门限值",       "门限",       "告警门限",     "告警门限值",
                  "阈值",           "告警阈值",   "新门限值",     "新门限",     "NewThreshold", "新阈值",
                  "门限阈值",       "告警设定值", "告警设置值",   "门限设定值", "告警限值",     "AlarmThreshold",
                  "ThresholdValue", "AlarmLimit", "AlarmSetpoint"}),
         heading(Role::Level, {"AlarmLevel", "Level", "告警级别", "告警等级", "级别", "Severity", "AlarmSeverity"}),
         heading(Role::AlarmCode, {"NMAlarmID", "网管告警编号"}),
         heading(Role::VeryLowLimit, {"SLLimit", "过低下限"}),
         heading(Role::LowLimit, {"LLimit", "LLmit", "下限"}),
         heading(Role::HighLimit, {"HLimit", "上限"}),
         heading(Role::VeryHighLimit, {"SHLimit", "过高上限"}),
         heading(Role::Deadband, {"Deadband", "变化阈值", "死区"}),
         heading(Role::ReportInterval, {"IntervalTime", "定时上送周期", "上送周期"}),
         heading(Role::AbsoluteChange, {"AbsoluteVal", "绝对阈值"}),
         heading(Role::RelativeChange, {"RelativeVal", "百分比阈值", "变化百分比"}),
         heading(Role::StorageInterval, {"StorageInterval", "存储间隔", "存储时间间隔", "存储周期"}),
         heading(Role::StorageReference, {"StorageRefTime", "存储参考时间"}),
         heading(Role::SignalName, {"SignalName", "监控点名称", "信号名称"}),
         heading(kPointLabelColumn,
                 {"Point", "PointName", "Signal", "监控点", "监控点名", "信号", "信号名", "测点", "测点名称"}),
         heading(kDeviceLabelColumn, {"Device", "DevName", "Equipment", "EquipmentName", "设备", "设备名", "所属设备",
                                      "监控设备", "监控对象"}),
         heading(Role::Type, {"Type", "类型"}),
         heading(kActionColumn, {"Action", "增删"}),
         heading(Role::DeviceName, {"DeviceName", "设备名称"}),
         heading(Role::DeviceType, {"DeviceType", "设备类型"}),
         heading(Role::DeviceSubType, {"DeviceSubType", "设备子类型"}),
         heading(Role::UnitId, {"FSUID", "FSU编号", "FSU编码"}),
         heading(Role::SiteId, {"SiteID", "站点ID"}),
         heading(Role::SiteName, {"SiteName", "站点名称"}),
         heading(Role::RoomId, {"RoomID", "机房ID"}),
         heading(Role::RoomName, {"RoomName", "机房名称"}),
         heading(Role::Model, {"Model", "型号"}),
         heading(Role::Brand, {"Brand", "品牌"}),
         heading(Role::RatedCapacity, {"RatedCapacity", "额定容量"}),
         heading(Role::Version, {"Version", "版本"}),
         heading(Role::InServiceSince, {"BeginRunTime", "启用时间"}),
         heading(Role::Description, {"DevDescribe", "设备描述"}),
         heading(Role::Remark, {"ConfRemark", "配置备注"})},
        [](const QSet<int>& found) {
            return !subjectsWith([&](Role role) { return found.contains(static_cast<int>(role)); }).empty();
        },
        {}};
    layout.expected = Tr::tr(
        "no row has the headers ID (监控点ID) and Threshold (门限值) or AlarmLevel (告警级别), or those of another "
        "exported table");
    return layout;
}

std::vector<Role> valueColumnsOf(const sheet::Table& table, Subject subject, const binterface::Dialect& dialect) {
    return columnsPresent(
        subject, [&](Role role) { return table.has(static_cast<int>(role)); }, &dialect);
}

QStringList foreignColumnsOf(const sheet::Table& table, const binterface::Dialect& dialect) {
    QStringList names;
    for (const Subject subject : {Subject::Threshold, Subject::StorageRule}) {
        for (const Role role : columnsPresent(subject, [&](Role each) { return table.has(static_cast<int>(each)); })) {
            if (!dialect.field(writeOperationOf(Subject::Threshold), false, role) &&
                !dialect.field(writeOperationOf(Subject::StorageRule), false, role))
                names << rows::columnFor(role)->header;
        }
    }
    names.removeDuplicates();
    return names;
}

std::optional<Role> deviceNameColumn(const sheet::Table& table, const sheet::TableRow& row, Subject subject) {
    return subject == Subject::Device ? std::nullopt : filledOf(table, row, Role::DeviceName, kDeviceLabelColumn);
}

std::optional<Role> pointNameColumn(const sheet::Table& table, const sheet::TableRow& row, Subject subject) {
    return subject >= Subject::Device ? std::nullopt : filledOf(table, row, Role::SignalName, kPointLabelColumn);
}

std::vector<std::pair<const sheet::Table*, Subject>> subjectsOf(const sheet::Tables& tables,
                                                                const binterface::Dialect& dialect) {
    std::vector<std::pair<const sheet::Table*, Subject>> all;
    for (const sheet::Table& table : tables.tables) {
        for (const Subject subject :
             subjectsWith([&](Role role) { return table.has(static_cast<int>(role)); }, &dialect))
            all.emplace_back(&table, subject);
    }
    const auto isConfiguration = [](const auto& each) { return each.second >= Subject::Device; };
    if (!std::ranges::all_of(all, isConfiguration)) std::erase_if(all, isConfiguration);
    std::ranges::stable_partition(all, [](const auto& each) { return each.second == Subject::Device; });
    return all;
}

std::vector<Subject> subjectsToRead(const sheet::Tables& tables, const binterface::Dialect& dialect) {
    std::vector<Subject> subjects;
    for (const auto& [table, subject] : subjectsOf(tables, dialect)) {
        subjects.push_back(subject);
        if (needsNames(*table, subject)) subjects.push_back(Subject::Device);
    }
    return subjects;
}

bool gainsByNames(const sheet::Tables& tables, const binterface::Dialect& dialect) {
    const auto mayHoldNames = [](const sheet::Table& table) {
        return table.has(int(Role::DeviceName)) || table.has(int(kDeviceLabelColumn)) ||
               table.has(int(Role::SignalName)) || table.has(int(kPointLabelColumn)) ||
               std::ranges::any_of(kPlaceColumns, [&](Role role) { return table.has(int(role)); }) ||
               (!table.has(int(Role::DeviceId)) && !table.otherHeadings.empty());
    };
    return dialect.spec(binterface::Operation::ReadDevices) && std::ranges::any_of(tables.tables, mayHoldNames) &&
           std::ranges::none_of(subjectsToRead(tables, dialect), [](Subject each) { return each >= Subject::Device; });
}

}  // namespace fsuscope
