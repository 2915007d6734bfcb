#include "core/site/health.h"

#include <array>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

// Sessions store these.
constexpr QStringView kHealthDevice = u"#FSU";
constexpr std::array<QStringView, 4> kHealthSignals{u"cpu", u"memory", u"disk", u"reply"};

}  // namespace

PointKey healthKey(Health measure) {
    return {kHealthDevice.toString(), kHealthSignals.at(static_cast<size_t>(measure)).toString()};
}

bool isHealth(const PointKey& key) {
    return key.device == kHealthDevice;
}

Sample healthSample(Health measure, double value, Instant at, qint64 message) {
    return {healthKey(measure), PointType::AI, false, {.value = value, .at = at, .message = message}};
}

QString healthName(const PointKey& key) {
    if (key == healthKey(Health::Cpu)) return Tr::tr("CPU usage");
    if (key == healthKey(Health::Memory)) return Tr::tr("Memory usage");
    return key == healthKey(Health::Disk) ? Tr::tr("Disk usage") : Tr::tr("Reply time");
}

QString healthUnit(const PointKey& key) {
    return key == healthKey(Health::ReplyTime) ? "ms" : "%";
}

}  // namespace fsuscope
