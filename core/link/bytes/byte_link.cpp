#include "core/link/bytes/byte_link.h"

#include <QTimer>
#include "core/link/bytes/network_links.h"
#include "core/link/bytes/serial_link.h"

namespace fsuscope {

QJsonObject LinkSettings::toJson() const {
    return {{"kind", static_cast<int>(kind)}, {"bind", bind}, {"port", port},      {"remote", remote},
            {"serialPort", serialPort},       {"baud", baud}, {"framing", framing}};
}

LinkSettings LinkSettings::fromJson(const QJsonObject& json, const LinkSettings& defaults) {
    if (json.isEmpty()) return defaults;
    return {static_cast<Kind>(std::clamp(json["kind"].toInt(), 0, static_cast<int>(Kind::Serial))),
            json["bind"].toString(),
            json["port"].toInt(),
            json["remote"].toString(),
            json["serialPort"].toString(),
            json["baud"].toInt(defaults.baud),
            json["framing"].toString(defaults.framing),
            defaults.listenOnly};
}

Result<std::unique_ptr<ByteLink>> ByteLink::open(const LinkSettings& settings) {
    return settings.kind == LinkSettings::Kind::Serial ? openSerialLink(settings) : openNetworkLink(settings);
}

void ByteLink::setState(const QString& peer, const std::optional<Finding>& trouble) {
    if (peer == peer_ && trouble.has_value() == trouble_.has_value()) return;
    peer_ = peer;
    trouble_ = trouble;
    emit changed();
}

void ByteLink::hold(bool held) {
    if (std::exchange(held_, held) && !held) QTimer::singleShot(0, this, [this] { readOn(); });
}

}  // namespace fsuscope
