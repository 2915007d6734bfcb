#include "core/writes/table_layout.h"

#include <algorithm>

#include <QRegularExpression>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/store/table_rows.h"

namespace fsuscope {
namespace {

sheet::Heading heading(Role role, const QStringList& names) {
    return {static_cast<int>(role), names};
}

template <typename Has>
std::vector<Role> columnsPresent(Subject subject, Has has) {
    std::vector<Role> roles;
    for (const rows::Column& column : rows::columnsOf(subject)) {
        // Operators' sheets list the alarm code for reference, and spreadsheets spoil it.
        if (has(column.role) && (subject != Subject::Threshold || column.role != Role::AlarmCode))
            roles.push_back(column.role);
    }
    return roles;
}

/// Signals come first: their table has thresholds too, and differs by its Action column.
template <typename Has>
std::vector<Subject> subjectsWith(Has has) {
    if (!has(Role::SignalId)) {
        const bool devices = has(Role::DeviceId) && !has(Role::Threshold) && !has(Role::Level) &&
                             !has(Role::SignalName) && columnsPresent(Subject::StorageRule, has).empty() &&
                             !columnsPresent(Subject::Device, has).empty();
        return devices ? std::vector{Subject::Device} : std::vector<Subject>();
    }
    if (has(kActionColumn) && has(Role::SignalName) && has(Role::Type)) return {Subject::Signal};
    std::vector<Subject> subjects;
    for (const Subject subject : {Subject::Threshold, Subject::StorageRule}) {
        if (!columnsPresent(subject, has).empty()) subjects.push_back(subject);
    }
    return subjects;
}

}  // namespace

const sheet::Layout& settingsLayout() {
    thread_local sheet::Layout layout{
        {heading(Role::DeviceId, {"DeviceID", "DevID", "设备ID", "设备编号", "设备编码"}),
         heading(Role::SignalId, {"ID", "SignalID", "PointID", "监控点ID", "监控点编号", "监控点编码", "信号ID",
                                  "信号编码", "信号编码ID", "测点ID", "信号量ID"}),
         heading(Role::SignalNumber, {"SignalNumber", "SignalNo", "顺序号", "信号顺序号", "监控点顺序号",
                                      "同类监控点顺序号", "同设备同类监控点顺序号", "Number"}),
         heading(Role::Threshold, {"Threshold", "Thresbhold", "门限值", "门限", "告警门限", "告警门限值", "阈值",
                                   "告警阈值", "新门限值", "新门限", "NewThreshold"}),
         heading(Role::Level, {"AlarmLevel", "Level", "告警级别", "告警等级", "级别"}),
         heading(Role::AlarmCode, {"NMAlarmID", "网管告警编号"}),
         heading(Role::AbsoluteChange, {"AbsoluteVal", "绝对阀值", "绝对阈值"}),
         heading(Role::RelativeChange, {"RelativeVal", "百分比阀值", "百分比阈值"}),
         heading(Role::StorageInterval, {"StorageInterval", "存储间隔", "存储时间间隔", "存储周期"}),
         heading(Role::StorageReference, {"StorageRefTime", "存储参考时间"}),
         heading(Role::SignalName, {"SignalName", "监控点名称", "信号名称"}),
         heading(Role::Type, {"Type", "类型"}),
         heading(kActionColumn, {"Action", "增删"}),
         heading(Role::DeviceName, {"DeviceName", "设备名称"}),
         heading(Role::DeviceType, {"DeviceType", "设备类型"}),
         heading(Role::DeviceSubType, {"DeviceSubType", "设备子类型"}),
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

std::vector<Role> valueColumnsOf(const sheet::Table& table, Subject subject) {
    return columnsPresent(subject, [&](Role role) { return table.has(static_cast<int>(role)); });
}

QStringList misleadingHeadings(const sheet::Table& table, Subject subject) {
    struct Resemblance {
        Role role;
        const char* name;
        const char* pattern;
        bool matters;
    };
    const Resemblance all[] = {
        {Role::SignalNumber, "SignalNumber (顺序号)", "顺序号|signal.?n(o|um)", subject != Subject::Device},
        {Role::Threshold, "Threshold (门限值)", "门限|告警[阈阀]值|threshold", subject == Subject::Threshold},
        {Role::SignalId, "ID (监控点ID)", "(信号|监控点|测点|signal|point).*(id|编)|[上下门]限",
         subject == Subject::Device}};
    QStringList problems;
    for (const Resemblance& like : all) {
        if (!like.matters || table.has(static_cast<int>(like.role))) continue;
        const QRegularExpression pattern(like.pattern, QRegularExpression::CaseInsensitiveOption);
        for (const auto& [column, name] : table.otherHeadings) {
            if (!name.contains(pattern)) continue;
            problems << sheet::cellName(column, table.headerRow) + ": " +
                            Tr::tr(
                                "The heading \"%1\" is not known, and there is no column %2. Rename it, or remove it.")
                                .arg(singleLine(name), like.name);
        }
    }
    return problems;
}

std::vector<std::pair<const sheet::Table*, Subject>> subjectsOf(const sheet::Tables& tables) {
    std::vector<std::pair<const sheet::Table*, Subject>> all;
    for (const sheet::Table& table : tables.tables) {
        for (const Subject subject : subjectsWith([&](Role role) { return table.has(static_cast<int>(role)); }))
            all.emplace_back(&table, subject);
    }
    const auto isConfiguration = [](const auto& each) { return each.second >= Subject::Device; };
    if (!std::ranges::all_of(all, isConfiguration)) std::erase_if(all, isConfiguration);
    std::ranges::stable_partition(all, [](const auto& each) { return each.second == Subject::Device; });
    return all;
}

}  // namespace fsuscope
