#include "core/sim/file_tree.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamWriter>
#include <span>

#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/zone.h"

namespace fsuscope::sim {
namespace {

using Attribute = std::pair<const char*, Role>;

// Spelt as in the sample of 4.5 §5.6.1, and kept independent of our reader's tables.
constexpr Attribute kDeviceAttributes[] = {
    {"DeviceName", Role::DeviceName},       {"SiteID", Role::SiteId},     {"RoomID", Role::RoomId},
    {"SiteName", Role::SiteName},           {"RoomName", Role::RoomName}, {"DeviceType", Role::DeviceType},
    {"DeviceSubType", Role::DeviceSubType}, {"Model", Role::Model},       {"Brand", Role::Brand},
    {"RatedCapacity", Role::RatedCapacity}, {"Version", Role::Version},   {"BeginRunTime", Role::InServiceSince},
    {"DevDescribe", Role::Description},     {"ConfRemark", Role::Remark}};
constexpr Attribute kSignalAttributes[] = {{"SignalName", Role::SignalName},
                                           {"AlarmLevel", Role::Level},
                                           {"Thresbhold", Role::Threshold},
                                           {"NMAlarmID", Role::AlarmCode}};
constexpr qsizetype kMostMeasurementFiles = 1500;

QString digitsOf(WallTime time, int count) {
    static const QRegularExpression separators("\\D");
    return time.toString().remove(separators).left(count);
}

void writeAttributes(QXmlStreamWriter& xml, std::span<const Attribute> attributes, const Fields& fields) {
    for (const auto& [name, role] : attributes)
        xml.writeAttribute(name, fields.text(role).isEmpty() ? "NULL" : fields.text(role));
}

}  // namespace

FileTree::FileTree(QString unitId, WallTime now, bool unitFolders)
    : unitId_(unitId.replace(QRegularExpression("\\W"), "_")), unitFolders_(unitFolders) {
    for (const char* name : {"PIC", "logs"}) QDir(root()).mkdir(name);
    for (const char* name : {"Config", "Measurement", "Alarm", "upgrade"}) {
        if (unitFolders) QDir(root()).mkdir(name);
    }
    for (int hoursAgo = 0; hoursAgo < 6; ++hoursAgo) {
        const WallTime at{now.seconds - now.seconds % 3600 - hoursAgo * 3600L};
        const QString camera = QString::number(hoursAgo % 2 + 1);
        write("PIC/CAM" + camera + '_' + digitsOf(at, 12) + ".jpg",
              readWholeFile(hoursAgo % 2 ? ":/demo/door.jpg" : ":/demo/racks.jpg").value_or(QByteArray()), at);
    }
}

void FileTree::write(const QString& path, const QByteArray& bytes, WallTime at) const {
    QFile file(folder_.filePath(path + ".tmp"));
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(bytes) != bytes.size()) return;
    if (at.seconds != 0)
        file.setFileTime(QDateTime::fromMSecsSinceEpoch(Zone::ofComputer().instantOf(at)), QFile::FileModificationTime);
    file.close();
    std::ignore = platform::replaceFile(file.fileName(), folder_.filePath(path));
}

void FileTree::append(const QString& path, const QString& line) const {
    QFile file(folder_.filePath(path));
    QDir().mkpath(QFileInfo(file).path());
    if (file.open(QIODevice::Append)) file.write(singleLine(line).toUtf8() + '\n');
}

void FileTree::writeDevices(const std::vector<Device>& devices) const {
    if (!unitFolders_) return;

    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("Devices");
    xml.writeAttribute("Count", QString::number(devices.size()));
    for (const Device& device : devices) {
        xml.writeStartElement("Device");
        xml.writeAttribute("DeviceID", device.id);
        writeAttributes(xml, kDeviceAttributes, device.fields);
        xml.writeStartElement("Signals");
        xml.writeAttribute("Count", QString::number(device.points.size()));
        for (const Setting& point : device.points) {
            xml.writeEmptyElement("Signal");
            xml.writeAttribute("Type",
                               QString::number(QStringList{"", "DO", "AO", "AI", "DI"}.indexOf(typeName(point.type))));
            xml.writeAttribute("ID", point.key.signal);
            xml.writeAttribute("SignalNumber", point.key.number);
            writeAttributes(xml, kSignalAttributes, point.fields);
        }
        xml.writeEndElement();
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    write("Config/devices_" + unitId_ + ".xml", text, {});
}

void FileTree::writeMeasurements(const std::vector<Sample>& samples, WallTime at) const {
    if (!unitFolders_) return;
    QString text = "序号,性能数据采集时间,DeviceID,监控点ID,SignalNumber,监控点描述,监控点数据类型,监控点数据测量值\n";
    int ordinal = 0;
    for (const Sample& sample : samples) {
        if (sample.alarmPoint || (sample.type != PointType::AI && sample.type != PointType::DI)) continue;
        const PointKey& key = sample.key;
        text += QStringList{QString::number(++ordinal),
                            digitsOf(sample.reading.sampledAt.value_or(at), 14),
                            key.device,
                            key.signal,
                            key.number,
                            {},
                            typeName(sample.type),
                            formatNumber(sample.reading.value.value_or(0))}
                    .join(',') +
                '\n';
    }
    write("Measurement/PM_" + unitId_ + '_' + digitsOf(at, 12) + ".csv", text.toUtf8(), at);
    QDir folder(folder_.filePath("Measurement"));
    if (const QStringList names = folder.entryList({"PM_*"}); names.size() > kMostMeasurementFiles)
        folder.remove(names.first());
}

void FileTree::logAlarm(const Alarm& alarm) const {
    if (!unitFolders_) return;

    append("Alarm/" + digitsOf(alarm.shownTime(), 8) + '/' + unitId_ + "_alarm01.log",
           QStringList{alarm.serial, alarm.key.signal, alarm.key.device, alarm.code, alarm.shownTime().toString(),
                       QString::number(alarm.level), alarm.flag == AlarmFlag::Begin ? "BEGIN" : "END", alarm.text,
                       alarm.value ? formatNumber(*alarm.value) : QString(), alarm.key.number, alarm.remark}
               .join("|@"));
}

void FileTree::log(const QString& line, WallTime at) const {
    append("logs/" + unitId_ + '_' + digitsOf(at, 8) + ".log", at.toString() + "  " + line);
}

QString FileTree::takeUpgrade() const {
    QString last;
    for (const QFileInfo& file :
         QDir(folder_.filePath(unitFolders_ ? "upgrade" : ".")).entryInfoList(QDir::Files, QDir::Name)) {
        if (file.suffix() != u"tmp" && QFile::remove(file.filePath())) last = file.completeBaseName();
    }
    return last;
}

}  // namespace fsuscope::sim
