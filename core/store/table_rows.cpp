#include "core/store/table_rows.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::rows {
namespace {

using sheet::Cell;
using sheet::Row;

constexpr Column kThreshold[] = {
    {Role::Threshold, "threshold", QT_TRANSLATE_NOOP("Tr", "Threshold"), true},
    {Role::Level, "level", QT_TRANSLATE_NOOP("Tr", "AlarmLevel"), true},
    {Role::AlarmCode, "code", QT_TRANSLATE_NOOP("Tr", "NMAlarmID")},
    {Role::VeryLowLimit, "very_low_limit", QT_TRANSLATE_NOOP("Tr", "SLLimit"), true},
    {Role::LowLimit, "low_limit", QT_TRANSLATE_NOOP("Tr", "LLimit"), true},
    {Role::HighLimit, "high_limit", QT_TRANSLATE_NOOP("Tr", "HLimit"), true},
    {Role::VeryHighLimit, "very_high_limit", QT_TRANSLATE_NOOP("Tr", "SHLimit"), true},
    {Role::Deadband, "deadband", QT_TRANSLATE_NOOP("Tr", "Deadband"), true},
    {Role::AbsoluteChange, "absolute", QT_TRANSLATE_NOOP("Tr", "AbsoluteVal"), true},
    {Role::RelativeChange, "relative", QT_TRANSLATE_NOOP("Tr", "RelativeVal"), true},
    {Role::ReportInterval, "report_interval", QT_TRANSLATE_NOOP("Tr", "IntervalTime"), true},
};
constexpr Column kStorageRule[] = {
    kThreshold[8],
    kThreshold[9],
    {Role::StorageInterval, "interval", QT_TRANSLATE_NOOP("Tr", "StorageInterval"), true},
    {Role::StorageReference, "reference_time", QT_TRANSLATE_NOOP("Tr", "StorageRefTime")},
};
constexpr Column kDevice[] = {
    {Role::DeviceName, "name", QT_TRANSLATE_NOOP("Tr", "DeviceName")},
    {Role::DeviceType, "type", QT_TRANSLATE_NOOP("Tr", "DeviceType")},
    {Role::DeviceSubType, "subtype", QT_TRANSLATE_NOOP("Tr", "DeviceSubType")},
    {Role::SiteId, "site_id", QT_TRANSLATE_NOOP("Tr", "SiteID")},
    {Role::SiteName, "site", QT_TRANSLATE_NOOP("Tr", "SiteName")},
    {Role::RoomId, "room_id", QT_TRANSLATE_NOOP("Tr", "RoomID")},
    {Role::RoomName, "room", QT_TRANSLATE_NOOP("Tr", "RoomName")},
    {Role::Model, "model", QT_TRANSLATE_NOOP("Tr", "Model")},
    {Role::Brand, "brand", QT_TRANSLATE_NOOP("Tr", "Brand")},
    {Role::RatedCapacity, "rated_capacity", QT_TRANSLATE_NOOP("Tr", "RatedCapacity"), true},
    {Role::Version, "version", QT_TRANSLATE_NOOP("Tr", "Version")},
    {Role::InServiceSince, "in_service_since", QT_TRANSLATE_NOOP("Tr", "BeginRunTime")},
    {Role::Description, "description", QT_TRANSLATE_NOOP("Tr", "DevDescribe")},
    {Role::Remark, "remark", QT_TRANSLATE_NOOP("Tr", "ConfRemark")},
};
constexpr Column kSignal[] = {
    {Role::SignalName, "signal_name", QT_TRANSLATE_NOOP("Tr", "SignalName")},
    {Role::Type, "type_code", QT_TRANSLATE_NOOP("Tr", "Type"), true},
    kThreshold[0],
    kThreshold[1],
    kThreshold[2],
};
constexpr Column kOthers[] = {
    {Role::SetValue, "", QT_TRANSLATE_NOOP("Tr", "SetupVal"), true},
    {Role::Interval, "", "Interval", true},
    {Role::Time, "", "Time"},
    {Role::UserName, "", "UserName"},
    {Role::Address, "", "AcceptList"},
    {Role::Collector, "", "SCIP"},
    {Role::SignalId, "", "Signal"},
    {Role::DeviceId, "", "Device"},
};
constexpr Column kUnit[] = {
    {Role::SiteName, "site", QT_TRANSLATE_NOOP("Tr", "Site")},
    {Role::SiteId, "site_id", QT_TRANSLATE_NOOP("Tr", "Site ID")},
    {Role::RoomName, "room", QT_TRANSLATE_NOOP("Tr", "Room")},
    {Role::RoomId, "room_id", QT_TRANSLATE_NOOP("Tr", "Room ID")},
    {Role::Version, "version", QT_TRANSLATE_NOOP("Tr", "Version")},
    {Role::Address, "address", QT_TRANSLATE_NOOP("Tr", "IP address")},
    {Role::Mac, "mac", QT_TRANSLATE_NOOP("Tr", "MAC address")},
    {Role::Cpu, "cpu", QT_TRANSLATE_NOOP("Tr", "CPU"), true},
    {Role::Memory, "memory", QT_TRANSLATE_NOOP("Tr", "Memory"), true},
    {Role::Disk, "disk", QT_TRANSLATE_NOOP("Tr", "Disk"), true},
};

QStringList pointHeaders() {
    return {Tr::tr("DeviceID"), Tr::tr("Device"), Tr::tr("ID"), Tr::tr("SignalNumber"), Tr::tr("Point")};
}

Row pointCells(const Site& site, const PointKey& key) {
    return {key.device, site.deviceName(key.device), key.signal, key.number, site.pointName(key)};
}

/// How many of the point's columns a table of settings begins with. The others have their names as fields.
qsizetype keyColumnsOf(Subject subject) {
    return subject == Subject::Device ? 1 : subject == Subject::Signal ? 4 : 5;
}

Row joined(Row first, const Row& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

template <typename Number>
Cell numberCell(const std::optional<Number>& number) {
    return number ? Cell(static_cast<double>(*number)) : Cell();
}

}  // namespace

QStringList sampleHeaders() {
    return pointHeaders() << Tr::tr("Type") << Tr::tr("Value") << Tr::tr("Unit") << Tr::tr("Quality")
                          << Tr::tr("Sampled at") << Tr::tr("Received at");
}

Row ofSample(const Site& site, const Sample& sample) {
    const Reading& r = sample.reading;
    return joined(pointCells(site, sample.key),
                  {typeName(sample.type), r.value ? Cell(*r.value) : Cell(r.text),
                   sample.alarmPoint ? QString() : site.unitOf(sample.key), qualityLabel(r.quality),
                   r.sampledAt ? r.sampledAt->toString() : QString(), formatInstant(r.at)});
}

QStringList alarmHeaders() {
    return pointHeaders() << Tr::tr("Alarm time") << Tr::tr("Alarm flag") << Tr::tr("AlarmLevel")
                          << Tr::tr("Description") << Tr::tr("Trigger value") << Tr::tr("Serial number")
                          << Tr::tr("Source") << Tr::tr("Received at") << Tr::tr("Duration (s)")
                          << Tr::tr("Not cleanly ended") << Tr::tr("Real SC") << Tr::tr("SC's delay (ms)");
}

Row ofAlarm(const Site& site, const Alarm& alarm) {
    Row first = pointCells(site, alarm.key);
    first[2] = alarm.shownKey().signal;
    const Episode* ended = site.alarmBook().endedWith(alarm);
    const std::optional<double> seconds = ended ? ended->seconds() : std::nullopt;
    const std::optional<double> delayMs = alarm.sc.delayMs;
    return joined(
        first, {alarm.shownTime().toString(), alarm.flag == AlarmFlag::Begin ? Tr::tr("begins") : Tr::tr("ends"),
                static_cast<double>(site.levelOf(alarm)), site.textOf(alarm), numberCell(alarm.value), alarm.serial,
                sourceLabel(alarm.source), formatInstant(alarm.at), numberCell(seconds),
                ended ? endingLabel(ended->ending()) : QString(),
                ScAnswer{.receipt = alarm.sc.receipt, .delivered = alarm.sc.delivered}.label(), numberCell(delayMs)});
}

QStringList messageHeaders() {
    return {Tr::tr("No."),     Tr::tr("Time"),     Tr::tr("Direction"),   Tr::tr("Device"),
            Tr::tr("Message"), Tr::tr("Summary"),  Tr::tr("Reply (ms)"),  Tr::tr("Bytes"),
            Tr::tr("Peer"),    Tr::tr("Findings"), Tr::tr("Packet/line"), Tr::tr("Result")};
}

Row ofMessage(const ListedMessage& m) {
    QStringList remarks;
    if (m.worst) remarks << severityLabel(*m.worst);
    if (m.unregistered) remarks << Tr::tr("Unregistered");
    return {static_cast<double>(m.id),
            formatAsKnown(m.at, m.timing),
            m.isSkipped() ? QString()
            : m.relayed   ? QString(m.outgoing ? "SC → FSU" : "FSU → SC")
            : m.outgoing  ? Tr::tr("Sent")
                          : Tr::tr("Received"),
            m.device,
            frames::labelOfType(m.name),
            m.holds,
            numberCell(m.roundTripMs),
            static_cast<double>(m.size),
            m.peer,
            remarks.join(", "),
            numberCell(m.place ? std::optional(m.place) : std::nullopt),
            m.isFrame() ? QString() : m.result};
}

QStringList findingHeaders() {
    return {Tr::tr("Time"),       Tr::tr("Severity"), Tr::tr("Finding"), Tr::tr("Description"),
            Tr::tr("What to do"), Tr::tr("Clause"),   Tr::tr("Message")};
}

Row ofFinding(Instant at, const Finding& f) {
    return {formatInstant(at),
            severityLabel(f.severity()),
            f.id.name(),
            f.text(),
            f.advice(),
            f.clause(),
            f.message ? Cell(static_cast<double>(f.message)) : Cell()};
}

std::span<const Column> columnsOf(Subject subject) {
    switch (subject) {
        case Subject::Threshold: return kThreshold;
        case Subject::StorageRule: return kStorageRule;
        case Subject::Device: return kDevice;
        case Subject::Signal: return kSignal;
        default: return {};
    }
}

std::vector<Column> columnsOf(Subject subject, const binterface::Dialect* dialect) {
    std::vector<Column> columns(columnsOf(subject).begin(), columnsOf(subject).end());
    std::erase_if(columns, [&](const Column& column) {
        return subject == Subject::Threshold && !(dialect ? *dialect : binterface::dialectOfFiles())
                                                     .field(binterface::Operation::SetThresholds, false, column.role);
    });
    return columns;
}

std::vector<Column> columnsOf(Subject subject, const Site& site) {
    return columnsOf(subject, binterface::findDialect(site.unit().dialect));
}

const Column* columnFor(Role role) {
    for (const std::span<const Column> columns :
         std::initializer_list<std::span<const Column>>{kSignal, kThreshold, kStorageRule, kDevice, kOthers}) {
        if (const auto found = std::ranges::find(columns, role, &Column::role); found != columns.end()) return &*found;
    }
    return nullptr;
}

std::span<const Column> unitColumns() {
    return kUnit;
}

Cell cellOf(const Fields& fields, const Column& column) {
    if (const auto number = column.numeric ? fields.number(column.role) : std::nullopt) return *number;
    const QString text = fields.text(column.role);
    return text.isEmpty() ? Cell() : Cell(text);
}

QStringList settingHeaders(const Site& site, Subject subject) {
    QStringList headers = pointHeaders().mid(0, keyColumnsOf(subject));
    for (const Column& column : columnsOf(subject, site)) headers << Tr::tr(column.header);
    return subject >= Subject::Device ? headers << Tr::tr("Action") : headers;
}

Row ofSetting(const Site& site, Subject subject, const PointKey& key, const Fields& fields) {
    Row row = pointCells(site, key);
    row.resize(static_cast<size_t>(keyColumnsOf(subject)));
    for (const Column& column : columnsOf(subject, site)) row.push_back(cellOf(fields, column));
    if (subject >= Subject::Device) row.emplace_back();
    return row;
}

QString fieldName(const Change& change) {
    if (!change.part().isEmpty()) return change.part();
    const Column* column = columnFor(change.role);
    return column ? column->header : subjectName(change.subject);
}

QString describeField(const Change& change) {
    if (change.adds()) return change.subject == Subject::Device ? Tr::tr("Add device") : Tr::tr("Add signal");
    if (change.removes()) return change.subject == Subject::Device ? Tr::tr("Remove device") : Tr::tr("Remove signal");
    if (!change.part().isEmpty()) return change.part();
    const Column* column = isSetting(change.subject) ? columnFor(change.role) : nullptr;
    return column ? Tr::tr(column->header) : subjectLabel(change.subject);
}

QString notesOf(const Change& change) {
    QStringList fields;
    for (const Column& column : change.adds() ? columnsOf(change.subject) : std::span<const Column>()) {
        if (const QString text = change.item.text(column.role); !text.isEmpty())
            fields << Tr::tr(column.header) + '=' + text;
    }
    return (fields.join(", ") + "  " + change.notesText()).trimmed();
}

Cell valueCell(const Change& change, const std::optional<QString>& value) {
    const Column* column = columnFor(change.role);
    return !value ? Cell() : column ? cellOf({{change.role, *value}}, *column) : Cell(*value);
}

QStringList changeHeaders() {
    return QStringList{Tr::tr("Plan"), Tr::tr("Time")} + pointHeaders()
           << Tr::tr("Field") << Tr::tr("Old") << Tr::tr("New") << Tr::tr("State") << Tr::tr("Notes");
}

Row ofChange(const Site& site, const Change& change) {
    return joined(joined({change.plan ? Cell(static_cast<double>(change.plan)) : Cell(),
                          change.at ? formatInstant(change.at) : QString()},
                         pointCells(site, change.key)),
                  {describeField(change), valueCell(change, change.before), valueCell(change, change.after),
                   stateLabel(change.state), notesOf(change)});
}

}  // namespace fsuscope::rows
