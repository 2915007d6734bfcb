#include "core/analysis/checks/catalogue.h"
#include "core/analysis/design/design_comparison.h"
#include "core/analysis/plausibility.h"
#include "core/analysis/read_coverage.h"
#include "core/base/median.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace fsuscope::commission {
namespace {

using enum Verdict;
using binterface::Operation;

constexpr qint64 kStaleSeconds = 600;

qint64 dataReply(const Evidence& e) {
    return lastReplyTo(e, Operation::ReadData);
}

std::vector<const Point*> pointsRead(const Evidence& e) {
    std::vector<const Point*> read;
    for (const Point& point : e.site.points()) {
        if (isCurrent(point)) read.push_back(&point);
    }
    return read;
}

bool wasAsked(const Evidence& e, const ReadCoverage& read, const QString& device) {
    return read.saw(device) && isInRun(e, device);
}

Judgement pointsReported(const Evidence& e) {
    const size_t expected = measuredPoints(e).size();
    if (expected == 0) return unusable(Tr::tr("The configuration lists no measured points."));
    Faults faults;
    for (const PointKey& key : silentPoints(e)) faults.add(pointLabel(e.site, key));
    return faults.judge(Fail, Tr::tr("Configured points that give no value: %1."),
                        Tr::tr("All %1 configured points give a value.").arg(expected), dataReply(e));
}

Judgement pointsConfigured(const Evidence& e) {
    QSet<PointKey> configured;
    for (const PointKey& key : e.site.settings().keys(Subject::Signal)) configured.insert(alarmKey(key));
    if (configured.isEmpty()) return unusable(Tr::tr("The configuration lists no measured points."));
    const ReadCoverage read = e.read(Operation::ReadDevices);
    Faults faults;
    QSet<QString> unknown;
    for (const Point* point : pointsRead(e)) {
        const QString& device = point->key.device;
        if (configured.contains(alarmKey(point->key))) continue;
        const bool known = read.saw(device) || (!read.problem && e.site.settings().devices.contains(device));
        known ? faults.add(pointLabel(e.site, point->key), point->latest->message) : void(unknown.insert(device));
    }
    if (faults.lines.isEmpty() && !unknown.isEmpty())
        return skipped(Tr::tr("The configuration of some devices was not read."));
    return faults.judge(Warn, Tr::tr("Points that give a value and are not configured: %1."),
                        Tr::tr("Every point that gives a value is configured."), dataReply(e));
}

/// A device that has only controls has no value to give, nor has one with only alarms where the unit gives none.
std::set<QString> measuringDevices(const Evidence& e) {
    const bool givesAlarms = std::ranges::any_of(pointsRead(e), &Point::alarmPoint);
    const auto gives = [&](const Setting& point) {
        return isInput(point.type) && (givesAlarms || !e.dialect || !e.dialect->isAlarmSignal(point.key.signal));
    };
    std::set<QString> devices = listedDevices(e);
    for (const auto& [id, device] : e.site.settings().devices) {
        if (!device.points.empty() && std::ranges::none_of(device.points, gives)) devices.erase(id);
    }
    return devices;
}

Judgement devicesReporting(const Evidence& e) {
    const size_t expected = measuringDevices(e).size();
    if (expected == 0) return unusable(Tr::tr("The configuration lists no measured points."));
    Faults faults;
    for (const QString& id : silentDevices(e)) faults.add(e.site.deviceName(id) + "  " + id);
    return faults.judge(Fail, Tr::tr("Devices that give no value: %1."),
                        Tr::tr("All %1 devices give values.").arg(expected), dataReply(e));
}

/// One dialect has points that carry text, such as a serial number. The dictionary has none of those.
bool isText(const Evidence& e, const Point& point) {
    static const QRegularExpression placeholder(
        R"(^(\W*|[-+]?(nan|inf|infinity)|n/?a|null|none|err(or)?|invalid)$)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    return !e.site.entry(point.key) && !point.alarmPoint && !e.garbled.contains(point.latest->message) &&
           !point.latest->text.trimmed().contains(placeholder);
}

Judgement valid(const Evidence& e) {
    Faults faults;
    int judged = 0;
    for (const Point* point : pointsRead(e)) {
        const Reading& reading = *point->latest;
        const bool marked = reading.quality == Quality::Invalid;
        if (!isInput(point->type) && !marked && !reading.value && reading.text.isEmpty()) continue;
        ++judged;
        if (marked || (!reading.value && !isText(e, *point)))
            faults.add(
                pointLabel(e.site, point->key) + (reading.text.isEmpty() ? QString() : ": " + reading.text.left(40)),
                reading.message);
    }
    return faults.judge(Fail, Tr::tr("Points with no valid value: %1."), Tr::tr("All %1 values are valid.").arg(judged),
                        dataReply(e));
}

Judgement fresh(const Evidence& e) {
    const auto& clock = e.site.unit().clock;
    // The time of a reply would make every value in it look new.
    if (clock && clock->source == ClockSource::ReportTime)
        return skipped(Tr::tr("This dialect does not say when a value was sampled."));
    const qint64 doubt = clock && mayBeOldSamples(*clock) ? -clock->seconds : 0;
    const StampAge stamps(e.site);
    Faults faults;
    int stamped = 0;
    QStringList unstamped;
    for (const Point* point : pointsRead(e)) {
        // A contact's stamp may be that of its last change.
        if (point->type != PointType::AI) continue;
        const auto age = stamps.seconds(point->latest->sampledAt, point->latest->at);
        age ? void(++stamped) : void(unstamped << pointLabel(e.site, point->key));
        if (age && *age + doubt > kStaleSeconds)
            faults.add(pointLabel(e.site, point->key) + ": " + formatDuration(*age + doubt), point->latest->message);
    }
    if (faults.lines.isEmpty() && !unstamped.isEmpty())
        return unusable(Tr::tr("Values with no time stamp that can be read: %1.").arg(unstamped.size()), unstamped);
    if (stamped == 0) return skipped(Tr::tr("No value came with a time stamp that can be compared with ours."));
    const qint64 ahead = clock ? clock->seconds : 0;
    if (faults.lines.isEmpty() && wholeHoursIn(stampSkew(e.site).value_or(ahead) - ahead) < 0)
        return unusable(Tr::tr("The values are whole hours old, or their time stamps are in another zone."));
    Judgement result = faults.judge(Fail, Tr::tr("Values sampled more than 10 minutes before they came: %1."),
                                    Tr::tr("All values were sampled within 10 minutes."), dataReply(e));
    if (doubt != 0 && result.verdict == Fail)
        result.details.prepend(Tr::tr("Or the unit's clock is slow: it sends nothing else to tell the time by."));
    return result;
}

Judgement moving(const Evidence& e) {
    if (e.watchedMeters == 0) return skipped(Tr::tr("No main measurement was followed for 5 minutes."));
    Faults faults;
    for (const PointKey& key : e.stuck) {
        const Reading& reading = *e.site.point(key)->latest;
        faults.add(pointLabel(e.site, key) + ": " + amountText(e.site, key, *reading.value), reading.message);
    }
    return faults.judge(Warn, Tr::tr("Values that have not moved for 5 minutes: %1."),
                        Tr::tr("All %1 main measurements move.").arg(e.watchedMeters), dataReply(e));
}

Judgement plausible(const Evidence& e) {
    Faults faults;
    int known = 0;
    for (const Point* point : pointsRead(e)) {
        const SignalEntry* entry = e.site.entry(point->key);
        const auto value = validValue(*point);
        if (point->type != PointType::AI || !value || !entry || (!entry->lowest && !entry->highest)) continue;
        ++known;
        if (!isPlausible(e.site, point->key, *value))
            faults.add(pointLabel(e.site, point->key) + ": " + amountText(e.site, point->key, *value),
                       point->latest->message);
    }
    if (known == 0) return skipped(Tr::tr("No value with a known range was read."));
    return faults.judge(Fail, Tr::tr("Values outside their plausible range: %1."),
                        Tr::tr("All %1 values with a known range lie within it.").arg(known), dataReply(e));
}

struct Battery {
    std::vector<const Point*> cells{};
    std::vector<const Point*> strings{};
    bool allValid = true;
};

/// The batteries that have two cells or more.
std::map<QString, Battery> batteriesOf(const Evidence& e) {
    const QStringList codes = conventionOf(e.site, "battery");
    const CodePattern cell(codes.mid(0, 1));
    const CodePattern whole(codes.mid(1, 1));
    std::map<QString, Battery> batteries;
    for (const Point* point : pointsRead(e)) {
        const bool isCell = cell.fits(point->key.signal);
        if (!isCell && !whole.fits(point->key.signal)) continue;
        Battery& battery = batteries[point->key.device];
        validValue(*point) ? (isCell ? battery.cells : battery.strings).push_back(point)
                           : void(battery.allValid = false);
    }
    std::erase_if(batteries, [](const auto& each) { return each.second.cells.size() < 2; });
    return batteries;
}

double sumOf(const std::vector<const Point*>& points) {
    double sum = 0;
    for (const Point* point : points) sum += *point->latest->value;
    return sum;
}

/// What a check that found no fault says where it had to leave out a cell or a string.
std::optional<Judgement> leftInvalid(const Evidence& e, const std::map<QString, Battery>& batteries,
                                     const Faults& faults) {
    QStringList names;
    for (const auto& [device, battery] : batteries) {
        if (!battery.allValid) names << e.site.deviceName(device);
    }
    if (names.isEmpty() || !faults.lines.isEmpty()) return std::nullopt;
    return unusable(Tr::tr("Batteries with a voltage that is not valid: %1.").arg(names.size()), names);
}

Judgement batterySum(const Evidence& e) {
    const auto batteries = batteriesOf(e);
    Faults faults;
    int compared = 0;
    for (const auto& [device, battery] : batteries) {
        if (battery.strings.empty() || !battery.allValid) continue;
        ++compared;
        const double sum = sumOf(battery.cells);
        const double whole = sumOf(battery.strings);
        if (std::abs(sum - whole) > 0.02 * std::abs(whole)) {
            faults.add(Tr::tr("%1: %2 cells add up to %3 V, and the string reads %4 V")
                           .arg(e.site.deviceName(device), QString::number(battery.cells.size()),
                                QString::number(sum, 'f', 2), formatNumber(whole)),
                       battery.strings.front()->latest->message);
        }
    }
    if (const auto left = leftInvalid(e, batteries, faults)) return *left;
    if (compared == 0) return skipped(Tr::tr("No battery gives both its cells' voltages and its own."));
    return faults.judge(Fail, Tr::tr("Strings whose cells do not add up: %1."),
                        Tr::tr("The cells add up to their string's voltage, within 2 %."), dataReply(e));
}

Judgement batterySpread(const Evidence& e) {
    const auto batteries = batteriesOf(e);
    if (batteries.empty()) return skipped(Tr::tr("No battery gives its cells' voltages."));
    Faults faults;
    for (const auto& [device, battery] : batteries) {
        std::vector<double> volts;
        volts.reserve(battery.cells.size());
        for (const Point* cell : battery.cells) volts.push_back(*cell->latest->value);
        const double median = *medianOf(volts);
        for (const Point* cell : battery.cells) {
            if (std::abs(*cell->latest->value - median) > 0.05 * std::abs(median))
                faults.add(pointLabel(e.site, cell->key) + ": " + amountText(e.site, cell->key, *cell->latest->value),
                           cell->latest->message);
        }
    }
    if (const auto left = leftInvalid(e, batteries, faults)) return *left;
    return faults.judge(Warn, Tr::tr("Cells more than 5 % from their string's median: %1."),
                        Tr::tr("Every cell is within 5 % of its string's median."), dataReply(e));
}

constexpr char kMatchBasis[] = QT_TRANSLATE_NOOP("Tr", "The SC builds its picture of the site from the configuration.");
constexpr char kSensorAdvice[] = QT_TRANSLATE_NOOP("Tr", "Check the sensor, its wiring and its bus address.");
constexpr char kCellAdvice[] = QT_TRANSLATE_NOOP(
    "Tr", "Measure the cells with a meter. Check the sense leads, and the number of cells in the configuration.");

constexpr CheckKind kPointChecks[] = {
    {"points-design", Needs(need::pointList), judgeByDesign, QT_TRANSLATE_NOOP("Tr", "Points as in the design"),
     QT_TRANSLATE_NOOP("Tr", "The design's point list says what the site should have."),
     QT_TRANSLATE_NOOP("Tr", "Fit and configure what is missing, correct the unit, or have the design changed.")},
    {"points-reported", Needs(need::configuration, need::dataRead, need::anyValue), pointsReported,
     QT_TRANSLATE_NOOP("Tr", "Configured points give values"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Connect what is missing, or take it out of the configuration.")},
    {"points-configured", Needs(need::configuration, need::values), pointsConfigured,
     QT_TRANSLATE_NOOP("Tr", "Reported points are configured"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Add them to their devices' configuration.")},
    {"devices-reporting", Needs(need::deviceList, need::dataRead), devicesReporting,
     QT_TRANSLATE_NOOP("Tr", "Every device gives values"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Connect what is missing, or take it out of the configuration.")},
    {"values-valid", Needs(need::values), valid, QT_TRANSLATE_NOOP("Tr", "Values valid"),
     QT_TRANSLATE_NOOP("Tr", "An invalid value means that the unit cannot read its source."), kSensorAdvice},
    {"values-fresh", Needs(need::values, need::stamps), fresh, QT_TRANSLATE_NOOP("Tr", "Values fresh"),
     QT_TRANSLATE_NOOP("Tr", "An old value hides what is happening now."), kSensorAdvice},
    {"values-moving", Needs(need::watching, need::values), moving, QT_TRANSLATE_NOOP("Tr", "Values move"),
     QT_TRANSLATE_NOOP("Tr", "A real temperature, voltage or current drifts in its last digit."),
     QT_TRANSLATE_NOOP("Tr", "Warm or load the sensor, and see whether its value follows.")},
    {"values-plausible", Needs(need::values), plausible, QT_TRANSLATE_NOOP("Tr", "Values plausible"),
     QT_TRANSLATE_NOOP("Tr", "The signal dictionary gives each value's range."),
     QT_TRANSLATE_NOOP("Tr", "Check the sensor, and the point's scale factor in the unit.")},
    {"battery-sum", Needs(need::values), batterySum, QT_TRANSLATE_NOOP("Tr", "Cells add up to the string"),
     QT_TRANSLATE_NOOP("Tr", "Cells in series add up to their string's voltage."), kCellAdvice},
    {"battery-spread", Needs(need::values), batterySpread, QT_TRANSLATE_NOOP("Tr", "Cells alike"),
     QT_TRANSLATE_NOOP("Tr", "A cell far from the others is failing, or badly wired."), kCellAdvice},
};

}  // namespace

std::vector<PointKey> measuredPoints(const Evidence& e) {
    std::vector<PointKey> keys;
    for (const auto& [id, device] : e.site.settings().devices) {
        for (const Setting& point : device.points) {
            // Controls and alarms need have no value to give.
            if ((point.type == PointType::AI || point.type == PointType::DI) &&
                !(e.dialect && e.dialect->isAlarmSignal(point.key.signal)))
                keys.push_back(point.key);
        }
    }
    return keys;
}

std::vector<PointKey> silentPoints(const Evidence& e) {
    QSet<PointKey> given;
    for (const Point* point : pointsRead(e)) given.insert(alarmKey(point->key));
    const ReadCoverage read = e.read(Operation::ReadData);
    std::vector<PointKey> keys = measuredPoints(e);
    std::erase_if(keys,
                  [&](const PointKey& key) { return given.contains(alarmKey(key)) || !wasAsked(e, read, key.device); });
    return keys;
}

QStringList silentDevices(const Evidence& e) {
    std::set<QString> devices = measuringDevices(e);
    for (const Point* point : pointsRead(e)) devices.erase(point->key.device);
    const ReadCoverage read = e.read(Operation::ReadData);
    std::erase_if(devices, [&](const QString& device) { return !wasAsked(e, read, device); });
    return {devices.begin(), devices.end()};
}

std::span<const CheckKind> pointChecks() {
    return kPointChecks;
}

}  // namespace fsuscope::commission
