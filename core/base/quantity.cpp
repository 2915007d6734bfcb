#include "core/base/quantity.h"

#include <QRegularExpression>

#include "core/base/text.h"

namespace fsuscope {

std::optional<double> parseQuantity(QStringView text) {
    if (const auto plain = parseNumber(text); plain || text.size() < 2 || text.front().isLetter()) return plain;
    static const QRegularExpression withUnit(
        R"(^([-+]?\d+(?:\.\d+)?)\s*(?:[km]?(?:V|A|W|Wh|Ah|VA|var|varh|Hz|Pa|Ω|L|m)|V ?[AD]C|hPa|cm|bar|[%％] ?(?:RH)?|RH%?)"
        R"(|℃|℉|[°º][CF]?|s|min|h|rpm|r/min|m/s|ppm|dBm?|伏特?|安培?|安时|千?瓦时?|赫兹|(?:摄氏)?度|秒|分钟|小时|升|米)$)",
        QRegularExpression::CaseInsensitiveOption);
    return parseNumber(withUnit.match(text.trimmed().toString()).captured(1));
}

}  // namespace fsuscope
