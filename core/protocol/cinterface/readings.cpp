#include "core/protocol/cinterface/readings.h"

#include <cmath>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope::cinterface {
namespace {

/// Below this, an integer's bits are a float too small to be a measurement.
constexpr qint64 kSmallestFloatBits = 1 << 23;

bool isWholeFloat(float number) {
    return number == std::round(number) && std::abs(number) >= 1 && std::abs(number) < 65536;
}

/// A state or a count that is read as a float comes out far too small, or as no number.
bool isMeasurement(float number) {
    return std::abs(number) >= 1e-4F && std::abs(number) < 1e9F;
}

std::optional<double> finite(float number) {
    return std::isfinite(number) ? std::optional(widened(number)) : std::nullopt;
}

}  // namespace

std::optional<int> typeInDictionary(const Tid& id) {
    // A signal's ID is its device's type, a digit for its class, and two more.
    constexpr int kClasses[] = {AlarmNode, DoNode, AoNode, AiNode, DiNode, AlarmNode};
    if (id.signal.size() != 6 || !std::ranges::all_of(id.signal, [](QChar c) { return c >= '0' && c <= '9'; }) ||
        id.signal[3] > '5')
        return std::nullopt;
    const int type = kClasses[id.signal[3].digitValue()];
    const SignalEntry* entry = type == DiNode ? binterface::dialectOfFiles().dictionary().signal(id.signal) : nullptr;
    return entry && !entry->unit.isEmpty() ? AiNode : type;
}

Meaning meaningOf(const Value& value, const TypeLookup& known) {
    Meaning meaning{known ? known(value.id) : std::nullopt};
    if (!meaning.nodeType) meaning.nodeType = typeInDictionary(value.id);
    const PointType type = pointTypeOf(meaning.nodeType.value_or(-1));
    const qint64 integer = value.asInteger();
    const bool digital = type == PointType::DI || type == PointType::DO;
    const bool floating = (meaning.nodeType == AlarmNode ? isMeasurement : isWholeFloat)(value.asFloat());
    meaning.isInteger = type == PointType::Unknown ? std::abs(integer) < kSmallestFloatBits
                        : digital                  ? !floating
                                                   : integer > 0 && integer < kSmallestFloatBits;
    meaning.againstType = type != PointType::Unknown && meaning.isInteger != digital;
    meaning.value = meaning.isInteger ? static_cast<double>(integer) : finite(value.asFloat());
    return meaning;
}

QString bothReadings(const Value& value) {
    const std::optional<double> number = finite(value.asFloat());
    return Tr::tr("%1 as a float, %2 as an integer")
        .arg(number ? QString::number(*number, 'g', 7) : "NaN")
        .arg(value.asInteger());
}

Sample sampleOf(const Value& value, const Meaning& meaning) {
    // Some SCs give an alarm point the reading that it watches. Its status then says whether the alarm stands.
    const bool alarmPoint = meaning.nodeType == AlarmNode && (meaning.isInteger || meaning.value == 1);
    const bool alarmed =
        (value.status > NormalState && value.status <= LeastSevere) || (alarmPoint && meaning.value != 0);
    return {value.id.key().relayedFrom(value.id.site),
            pointTypeOf(meaning.nodeType.value_or(-1)),
            alarmPoint,
            {.value = meaning.value,
             .quality = value.status == InvalidState || !meaning.value ? Quality::Invalid
                        : alarmed                                      ? Quality::Alarm
                                                                       : Quality::Normal}};
}

Alarm alarmOf(const AlarmItem& item) {
    return {.serial = item.serial,
            .key = item.id.key().relayedFrom(item.id.site),
            .flag = item.flag == 0 ? AlarmFlag::Begin : AlarmFlag::End,
            .level = item.level > NormalState && item.level <= LeastSevere ? item.level : 0,
            .text = item.text,
            .value = finite(item.value),
            .time = WallTime::parse(item.time),
            .code = item.code,
            .source = AlarmSource::Relayed};
}

}  // namespace fsuscope::cinterface
