#include "core/base/text.h"
#include "core/commission/checks/catalogue.h"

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

Judgement noValues() {
    return skipped(Tr::tr("No values were read."));
}

std::vector<const Point*> pointsRead(const Evidence& e) {
    std::vector<const Point*> read;
    for (const Point& point : e.site.points()) {
        if (point.latest && !point.latest->historic) read.push_back(&point);
    }
    return read;
}

std::set<QString> devicesRead(const Evidence& e) {
    std::set<QString> devices;
    for (const Point* point : pointsRead(e)) devices.insert(point->key.device);
    return devices;
}

std::optional<Judgement> cannotCompare(const Evidence& e) {
    if (e.site.settings().devices.empty()) return skipped(Tr::tr("The device configuration was not read."));
    return pointsRead(e).empty() ? std::optional(noValues()) : std::nullopt;
}

Judgement pointsReported(const Evidence& e) {
    if (const auto why = cannotCompare(e)) return *why;
    QSet<PointKey> read;
    for (const Point* point : pointsRead(e)) read.insert(alarmKey(point->key));
    Faults faults;
    int expected = 0;
    for (const auto& [id, device] : e.site.settings().devices) {
        for (const Setting& point : device.points) {
            // Controls and alarms need have no value to give.
            if ((point.type != PointType::AI && point.type != PointType::DI) ||
                (e.dialect && e.dialect->isAlarmSignal(point.key.signal)))
                continue;
            ++expected;
            if (!read.contains(alarmKey(point.key))) faults.add(pointLabel(e.site, point.key));
        }
    }
    if (expected == 0) return skipped(Tr::tr("The configuration lists no measured points."));
    return faults.judge(Fail, Tr::tr("Configured points that give no value: %1."),
                        Tr::tr("All %1 configured points give a value.").arg(expected), dataReply(e));
}

Judgement pointsConfigured(const Evidence& e) {
    if (const auto why = cannotCompare(e)) return *why;
    QSet<PointKey> configured;
    for (const PointKey& key : e.site.settings().keys(Subject::Signal)) configured.insert(alarmKey(key));
    if (configured.isEmpty()) return skipped(Tr::tr("The configuration lists no measured points."));
    Faults faults;
    for (const Point* point : pointsRead(e)) {
        if (!configured.contains(alarmKey(point->key)))
            faults.add(pointLabel(e.site, point->key), point->latest->message);
    }
    return faults.judge(Warn, Tr::tr("Points that give a value and are not configured: %1."),
                        Tr::tr("Every point that gives a value is configured."), dataReply(e));
}

Judgement devicesReporting(const Evidence& e) {
    std::set<QString> listed(e.roster.begin(), e.roster.end());
    for (const auto& [id, device] : e.site.settings().devices) listed.insert(id);
    if (listed.empty()) return skipped(Tr::tr("The unit did not list its devices."));
    const std::set<QString> read = devicesRead(e);
    if (read.empty() && dataReply(e) == 0) return noValues();
    Faults faults;
    for (const QString& id : listed) {
        if (!read.contains(id)) faults.add(e.site.deviceName(id) + "  " + id);
    }
    return faults.judge(Fail, Tr::tr("Devices that give no value: %1."),
                        Tr::tr("All %1 devices give values.").arg(listed.size()), dataReply(e));
}

Judgement valid(const Evidence& e) {
    const auto read = pointsRead(e);
    if (read.empty()) return noValues();
    Faults faults;
    for (const Point* point : read) {
        const Reading& reading = *point->latest;
        const bool empty = point->type == PointType::AI && !reading.value && reading.text.isEmpty();
        if (reading.quality == Quality::Invalid || empty) faults.add(pointLabel(e.site, point->key), reading.message);
    }
    return faults.judge(Fail, Tr::tr("Points with no valid value: %1."),
                        Tr::tr("All %1 values are valid.").arg(read.size()), dataReply(e));
}

Judgement fresh(const Evidence& e) {
    const auto skew = stampSkew(e.site);
    if (!skew || !e.timed) return skipped(Tr::tr("No value came with a time stamp that can be compared with ours."));
    const StampAge stamps(e.site);
    Faults faults;
    for (const Point* point : pointsRead(e)) {
        // A contact's stamp may be that of its last change.
        if (point->type != PointType::AI) continue;
        const auto age = stamps.seconds(point->latest->sampledAt, point->latest->at);
        if (age > kStaleSeconds)
            faults.add(pointLabel(e.site, point->key) + ": " + formatDuration(*age), point->latest->message);
    }
    return faults.judge(Fail, Tr::tr("Values sampled more than 10 minutes before they came: %1."),
                        Tr::tr("All values were sampled within 10 minutes."), dataReply(e));
}

Judgement moving(const Evidence& e) {
    if (e.watchedMeters == 0) return skipped(Tr::tr("This needs %1 of watching.").arg(formatDuration(300)));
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
        if (!entry->plausible(*value))
            faults.add(pointLabel(e.site, point->key) + ": " + amountText(e.site, point->key, *value),
                       point->latest->message);
    }
    if (known == 0) return skipped(Tr::tr("No value with a known range was read."));
    return faults.judge(Fail, Tr::tr("Values outside their plausible range: %1."),
                        Tr::tr("All %1 values with a known range lie within it.").arg(known), dataReply(e));
}

struct Battery {
    std::vector<const Point*> cells{};
    const Point* whole = nullptr;
};

/// Those with two cells or more.
std::map<QString, Battery> batteriesOf(const Evidence& e) {
    const QStringList codes = conventionOf(e.site, "battery");
    const CodePattern cell(codes.mid(0, 1));
    const CodePattern whole(codes.mid(1, 1));
    std::map<QString, Battery> batteries;
    for (const Point* point : pointsRead(e)) {
        if (!validValue(*point)) continue;
        if (cell.fits(point->key.signal)) batteries[point->key.device].cells.push_back(point);
        if (whole.fits(point->key.signal)) batteries[point->key.device].whole = point;
    }
    std::erase_if(batteries, [](const auto& each) { return each.second.cells.size() < 2; });
    return batteries;
}

Judgement batterySum(const Evidence& e) {
    Faults faults;
    int compared = 0;
    for (const auto& [device, battery] : batteriesOf(e)) {
        if (!battery.whole) continue;
        ++compared;
        double sum = 0;
        for (const Point* cell : battery.cells) sum += *cell->latest->value;
        const double whole = *battery.whole->latest->value;
        if (std::abs(sum - whole) > 0.02 * std::abs(whole)) {
            faults.add(Tr::tr("%1: %2 cells add up to %3 V, and the string reads %4 V")
                           .arg(e.site.deviceName(device), QString::number(battery.cells.size()),
                                QString::number(sum, 'f', 2), formatNumber(whole)),
                       battery.whole->latest->message);
        }
    }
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
        std::ranges::sort(volts);
        const double median = volts[volts.size() / 2];
        for (const Point* cell : battery.cells) {
            if (std::abs(*cell->latest->value - median) > 0.05 * std::abs(median))
                faults.add(pointLabel(e.site, cell->key) + ": " + amountText(e.site, cell->key, *cell->latest->value),
                           cell->latest->message);
        }
    }
    return faults.judge(Warn, Tr::tr("Cells more than 5 % from their string's median: %1."),
                        Tr::tr("Every cell is within 5 % of its string's median."), dataReply(e));
}

constexpr char kMatchBasis[] = QT_TRANSLATE_NOOP("Tr", "The SC builds its picture of the site from the configuration.");
constexpr char kSensorAdvice[] = QT_TRANSLATE_NOOP("Tr", "Check the sensor, its wiring and its bus address.");
constexpr char kCellAdvice[] = QT_TRANSLATE_NOOP(
    "Tr", "Measure the cells with a meter. Check the sense leads, and the number of cells in the configuration.");

constexpr CheckKind kChecks[] = {
    {"points-reported", pointsReported, QT_TRANSLATE_NOOP("Tr", "Configured points give values"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Connect what is missing, or take it out of the configuration.")},
    {"points-configured", pointsConfigured, QT_TRANSLATE_NOOP("Tr", "Reported points are configured"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Add them to their devices' configuration.")},
    {"devices-reporting", devicesReporting, QT_TRANSLATE_NOOP("Tr", "Every device gives values"), kMatchBasis,
     QT_TRANSLATE_NOOP("Tr", "Connect what is missing, or take it out of the configuration.")},
    {"values-valid", valid, QT_TRANSLATE_NOOP("Tr", "Values valid"),
     QT_TRANSLATE_NOOP("Tr", "An invalid value means that the unit cannot read its source."), kSensorAdvice},
    {"values-fresh", fresh, QT_TRANSLATE_NOOP("Tr", "Values fresh"),
     QT_TRANSLATE_NOOP("Tr", "An old value hides what is happening now."), kSensorAdvice},
    {"values-moving", moving, QT_TRANSLATE_NOOP("Tr", "Values move"),
     QT_TRANSLATE_NOOP("Tr", "A real temperature, voltage or current drifts in its last digit."),
     QT_TRANSLATE_NOOP("Tr", "Warm or load the sensor, and see whether its value follows.")},
    {"values-plausible", plausible, QT_TRANSLATE_NOOP("Tr", "Values plausible"),
     QT_TRANSLATE_NOOP("Tr", "The signal dictionary gives each value's range."),
     QT_TRANSLATE_NOOP("Tr", "Check the sensor, and the point's scale factor in the unit.")},
    {"battery-sum", batterySum, QT_TRANSLATE_NOOP("Tr", "Cells add up to the string"),
     QT_TRANSLATE_NOOP("Tr", "Cells in series add up to their string's voltage."), kCellAdvice},
    {"battery-spread", batterySpread, QT_TRANSLATE_NOOP("Tr", "Cells alike"),
     QT_TRANSLATE_NOOP("Tr", "A cell far from the others is failing, or badly wired."), kCellAdvice},
};

}  // namespace

std::span<const CheckKind> pointChecks() {
    return kChecks;
}

}  // namespace fsuscope::commission
