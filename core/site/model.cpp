#include "core/site/model.h"

#include <QRegularExpression>

#include "core/base/tr.h"

namespace fsuscope {

bool isBusDevice(const QString& device) {
    static const QRegularExpression form(R"((?:^|/)(?:[0-9A-F]{2}:[0-9A-F]{2}(?:#\d+)?|(?:modbus|dlt645):\w+)$)");
    return device.contains(':') && device.contains(form);
}

QString PointKey::normalNumber(const QString& asSent) {
    if (asSent.isEmpty()) return QStringLiteral("000");
    if (asSent.size() == 3) return asSent;
    bool numeric = false;
    const uint number = asSent.toUInt(&numeric);
    return numeric ? QString::number(number).rightJustified(3, '0') : asSent;
}

QString PointKey::toString() const {
    return signal.isEmpty() ? device : device + '/' + signal + '.' + number;
}

QString ScAnswer::name() const {
    return QStringList{"", "accepted", "refused", "unanswered", "unanswered"}.value(static_cast<int>(receipt));
}

QString ScAnswer::label() const {
    if (receipt == Receipt::None) return {};
    if (awaited()) return Tr::tr("Waiting for the SC");
    if (receipt == Receipt::Unanswered) return Tr::tr("Not answered");
    QString text = accepted() ? Tr::tr("Accepted") : Tr::tr("Refused");
    if (delayMs) {
        const QString delay = *delayMs < 1000 ? QString("%1 ms").arg(*delayMs)
                                              : QString("%1 s").arg(static_cast<double>(*delayMs) / 1000, 0, 'f', 1);
        text = (accepted() ? Tr::tr("Accepted after %1") : Tr::tr("Refused after %1")).arg(delay);
    }
    if (delivered) return Tr::tr("%1, delivered by us").arg(text);
    return retried && accepted() ? Tr::tr("%1, on a resend").arg(text) : text;
}

QString typeName(PointType type) {
    switch (type) {
        case PointType::AI: return QStringLiteral("AI");
        case PointType::DI: return QStringLiteral("DI");
        case PointType::AO: return QStringLiteral("AO");
        case PointType::DO: return QStringLiteral("DO");
        case PointType::Unknown: break;
    }
    return QStringLiteral("unknown");
}

QString typeLabel(PointType type) {
    switch (type) {
        case PointType::AI: return Tr::tr("AI");
        case PointType::DI: return Tr::tr("DI");
        case PointType::AO: return Tr::tr("AO");
        case PointType::DO: return Tr::tr("DO");
        case PointType::Unknown: break;
    }
    return Tr::tr("Unknown");
}

QString sourceName(AlarmSource source) {
    return QStringList{"report", "point", "log", "list", "lower-sc"}.value(static_cast<int>(source));
}

QString sourceLabel(AlarmSource source) {
    return QStringList{Tr::tr("Reported"), Tr::tr("Alarm point"), Tr::tr("Alarm log"), Tr::tr("Active list"),
                       Tr::tr("Lower SC")}
        .value(static_cast<int>(source));
}

QString qualityName(Quality quality) {
    if (quality == Quality::Normal) return QStringLiteral("normal");
    return quality == Quality::Alarm ? QStringLiteral("alarm") : QStringLiteral("invalid");
}

QString qualityLabel(Quality quality) {
    if (quality == Quality::Normal) return Tr::tr("Normal");
    return quality == Quality::Alarm ? Tr::tr("Alarm") : Tr::tr("Invalid");
}

QString levelLabel(int level) {
    switch (level) {
        case 1: return Tr::tr("1 Critical");
        case 2: return Tr::tr("2 Major");
        case 3: return Tr::tr("3 Minor");
        case 4: return Tr::tr("4 Hint");
        default: return Tr::tr("No level");
    }
}

QJsonObject toJson(const Setting& setting) {
    return {{"device", setting.key.device},
            {"signal", setting.key.signal},
            {"number", setting.key.number},
            {"type", static_cast<int>(setting.type)},
            {"fields", setting.fields.toJson()}};
}

QJsonObject toJson(const Device& device) {
    QJsonArray points;
    for (const Setting& point : device.points) points.append(toJson(point));
    return {{"id", device.id}, {"fields", device.fields.toJson()}, {"points", points}};
}

Setting settingFromJson(const QJsonObject& json) {
    return {{json["device"].toString(), json["signal"].toString(), json["number"].toString()},
            static_cast<PointType>(json["type"].toInt()),
            Fields::fromJson(json["fields"].toArray())};
}

Device deviceFromJson(const QJsonObject& json) {
    Device device{json["id"].toString(), Fields::fromJson(json["fields"].toArray())};
    for (const QJsonValue point : json["points"].toArray()) device.points.push_back(settingFromJson(point.toObject()));
    return device;
}

QJsonArray keyToJson(const PointKey& key) {
    return {key.device, key.signal, key.number};
}

PointKey keyFromJson(const QJsonValue& json) {
    return {json[0].toString(), json[1].toString(), json[2].toString()};
}

}  // namespace fsuscope
