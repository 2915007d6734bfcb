#include "core/base/quantity.h"

#include <QRegularExpression>

#include "core/base/text.h"

namespace fsuscope {

std::optional<double> parseQuantity(QStringView text) {
    if (const auto plain = parseNumber(text); plain || text.size() < 2 || text.front().isLetter()) return plain;
    // Points are kept in V, A and ℃, so the number before mV, kA or ℉ is not their value.
    static const QRegularExpression withUnit(
        R"(^([-+]?\d+(?:\.\d+)?)\s*(?:V|A|Ah|Hz|L|k?(?:W|Wh|VA|var|varh)|[km]?(?:Pa|Ω|m)|V ?[AD]C|hPa|cm|bar|[%％] ?(?:RH)?|RH%?)"
        R"(|℃|[°º]C?|s|min|h|rpm|r/min|m/s|ppm|dBm?|伏特?|安培?|安时|千?瓦时?|赫兹|(?:摄氏)?度|秒|分钟|小时|升|米)$)",
        QRegularExpression::CaseInsensitiveOption);
    return parseNumber(withUnit.match(text.trimmed().toString()).captured(1));
}

}  // namespace fsuscope
