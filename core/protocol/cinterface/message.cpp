#include "core/protocol/cinterface/message.h"

#include <cmath>

#include "core/base/tr.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::cinterface {

NodeType nodeTypeOf(PointType type, bool alarmPoint) {
    switch (type) {
        case PointType::AI: return AiNode;
        case PointType::AO: return AoNode;
        case PointType::DO: return DoNode;
        case PointType::DI: return alarmPoint ? AlarmNode : DiNode;
        case PointType::Unknown: break;
    }
    return AiNode;
}

PointType pointTypeOf(int nodeType) {
    constexpr PointType kTypes[] = {PointType::DI, PointType::DO, PointType::AO, PointType::AI, PointType::DI};
    return nodeType >= AlarmNode && nodeType <= DiNode ? kTypes[nodeType] : PointType::Unknown;
}

Tid Tid::of(const QString& site, const PointKey& key, PointType type) {
    return {key.device.isEmpty()   ? SiteNode
            : key.signal.isEmpty() ? DeviceNode
                                   : nodeTypeOf(type, false),
            site, key.device, key.signal, key.signal.isEmpty() ? QString() : PointKey::normalNumber(key.number)};
}

Result<Tid> Tid::parse(const QString& typed, const QString& site) {
    QStringList parts = sheet::halfWidth(typed).split('/');
    if (!site.isEmpty()) parts.prepend(site);
    for (QString& part : parts) part = part.trimmed();
    const QStringList point = parts.value(2).split('.');
    bool numeric = true;
    if (parts.size() > 3 || parts.contains(QString()) || point.size() > 2 ||
        (parts.size() == 3 && point[0].isEmpty()) ||
        (point.size() == 2 && (point[1].toUInt(&numeric) > 999 || !numeric)))
        return failure(
            Tr::tr("\"%1\" is not %2.")
                .arg(typed, site.isEmpty() ? "SITE[/DEVICE[/SIGNAL[.NUMBER]]]" : "DEVICE[/SIGNAL[.NUMBER]]"));
    return of(parts[0], {parts.value(1), point[0], point.value(1)});
}

Tid Tid::scope() const {
    if (type == SiteNode || device.isEmpty()) return of(site);
    return type == DeviceNode || signal.isEmpty() ? of(site, {device}) : *this;
}

bool Tid::covers(const Tid& point) const {
    const Tid wanted = scope();
    if (wanted.site != point.site) return false;
    return wanted.type == SiteNode || (wanted.type == DeviceNode ? device == point.device : key() == point.key());
}

QString Tid::toString() const {
    const Tid shown = scope();
    return shown.device.isEmpty() ? site : site + '/' + shown.key().toString();
}

quint32 Value::bitsOf(double value, PointType type) {
    if (type != PointType::DI && type != PointType::DO) return std::bit_cast<quint32>(static_cast<float>(value));
    return static_cast<quint32>(std::llround(value));
}

QStringList crcNames() {
    return {"modbus", "arc", "zero"};
}

QStringList charsetNames() {
    return {"gbk", "utf-8"};
}

QString crcLabel(Crc crc) {
    return crc == Crc::Modbus ? "CRC-16/MODBUS" : crc == Crc::Arc ? "CRC-16/ARC" : Tr::tr("Always 0000");
}

QString charsetLabel(Charset charset) {
    return charsetNames().at(static_cast<qsizetype>(charset)).toUpper();
}

}  // namespace fsuscope::cinterface
