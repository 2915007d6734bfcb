#include "core/analysis/discharge/wiring.h"

#include <algorithm>
#include <map>

#include "core/analysis/discharge/levels.h"
#include "core/base/median.h"
#include "core/base/tr.h"
#include "core/site/meaning.h"
#include "core/site/site.h"

namespace fsuscope::discharge {
namespace {

using Numbered = std::map<int, PointKey>;

/// A device's points that have been read, by meaning and ordinal.
struct Equipment {
    QString id{};
    std::map<Meaning, Numbered> points{};

    const Numbered& all(Meaning meaning) const {
        static const Numbered none;
        const auto found = points.find(meaning);
        return found == points.end() ? none : found->second;
    }
    bool has(Meaning meaning) const { return points.contains(meaning); }
    std::optional<PointKey> nth(Meaning meaning, int n) const {
        const auto found = all(meaning).find(n);
        return found == all(meaning).end() ? std::nullopt : std::optional(found->second);
    }
    std::optional<PointKey> first(Meaning meaning) const {
        return has(meaning) ? std::optional(all(meaning).begin()->second) : std::nullopt;
    }
    std::map<int, CurrentPoints> currents() const {
        std::map<int, CurrentPoints> found;
        for (const auto& [n, key] : all(Meaning::BatteryCurrent)) found[n].net = key;
        for (const auto& [n, key] : all(Meaning::DischargeCurrent)) found[n].out = key;
        for (const auto& [n, key] : all(Meaning::ChargeCurrent)) found[n].in = key;
        if (found.empty() && has(Meaning::TotalBatteryCurrent)) found[1].net = first(Meaning::TotalBatteryCurrent);
        return found;
    }
    /// As opposed to a power system, which measures its batteries from outside.
    bool isBattery() const {
        if (has(Meaning::CellVoltage)) return true;
        return !has(Meaning::DcVoltage) && !has(Meaning::LoadCurrent) &&
               (has(Meaning::BatteryVoltage) || has(Meaning::DischargeCurrent));
    }
};

/// The devices that are seen one way: through the unit, on one bus, or through another SC.
using View = std::map<QString, Equipment>;

std::map<QString, View> viewsOf(const Source& source) {
    std::map<QString, View> views;
    for (const Point& point : source.site.points()) {
        const PointKey& key = point.key;
        if (!source.series(key).lastValid()) continue;
        const QString view = isBusDevice(key.device) ? '/' + key.device.section('/', 0, -2) : key.site();
        Equipment& device = views[view][key.device];
        device.id = key.device;
        device.points[upright(meaningOf(source.site, key))].emplace(ordinalOf(source.site, key), key);
    }
    return views;
}

bool hasCurrent(const Wiring& wiring) {
    return wiring.current.net || wiring.current.out || wiring.current.in;
}

std::optional<double> lastValue(const Source& source, const std::optional<PointKey>& key) {
    const Mark* mark = source.series(key).lastValid();
    return mark ? mark->value : std::nullopt;
}

/// Over all its readings, so that neither a flat battery nor a stray value decides.
std::optional<double> usualValue(const Series& series) {
    constexpr size_t kLooks = 32;
    std::vector<double> values;
    for (size_t i = 0; i < series.marks.size(); i += series.marks.size() / kLooks + 1) {
        if (series.marks[i].value) values.push_back(*series.marks[i].value);
    }
    if (values.empty() && series.lastValid()) return series.lastValid()->value;
    return medianOf(std::move(values));
}

std::optional<double> usualCell(const Source& source, const Equipment& device) {
    std::vector<double> values;
    for (const auto& [n, key] : device.all(Meaning::CellVoltage)) values.push_back(*usualValue(source.series(key)));
    return medianOf(std::move(values));
}

/// That of the only power system.
std::optional<PointKey> busVoltageOf(const View& view) {
    std::vector<PointKey> any;
    std::vector<PointKey> ofSupplies;
    for (const auto& [id, device] : view) {
        const auto key = device.first(Meaning::DcVoltage);
        if (key) any.push_back(*key);
        if (key && (device.has(Meaning::LoadCurrent) || !device.currents().empty())) ofSupplies.push_back(*key);
    }
    const auto& keys = ofSupplies.empty() ? any : ofSupplies;
    return keys.size() == 1 ? std::optional(keys.front()) : std::nullopt;
}

/// A device may number the cells of several strings in one row. Gives how many each string has.
int cellsOfEach(const Equipment& device, CellKind kind, int expected) {
    if (!device.has(Meaning::CellVoltage)) return expected;
    const int highest = device.all(Meaning::CellVoltage).rbegin()->first;
    if (expected == 0 && kind != CellKind::Lithium) {
        // No voltage tells how many there are, but fewer than a 24 V or 48 V string's are only some of them.
        for (const double system : {24.0, 48.0}) {
            if (const int whole = cellsInString(kind, system, {}); highest <= whole) return whole;
        }
    }
    return expected > 0 && 2 * highest >= 3 * expected ? expected : std::max(expected, highest);
}

std::vector<Wiring> stringsOfDevice(const Source& source, const Equipment& device, std::optional<PointKey> bus) {
    if (device.has(Meaning::DcVoltage)) bus = device.first(Meaning::DcVoltage);
    const auto anyVoltage = device.has(Meaning::BatteryVoltage) ? device.first(Meaning::BatteryVoltage) : bus;
    const auto cellVolts = usualCell(source, device);
    const CellKind kind = cellVolts ? kindOfCell(*cellVolts) : CellKind::Unknown;
    const int each = cellsOfEach(device, kind, cellsInString(kind, usualValue(source.series(anyVoltage)), cellVolts));

    std::map<int, Wiring> strings;
    const auto currents = device.currents();
    for (const auto& [n, current] : currents) strings[n].current = current;
    for (const auto& [n, key] : device.all(Meaning::BatteryVoltage)) strings[n].string.voltageKey = key;
    const int only = strings.size() == 1 ? strings.begin()->first : 1;
    for (const auto& [n, key] : device.all(Meaning::CellVoltage)) {
        Wiring& wiring = strings[only + (n - 1) / each];
        wiring.string.cells.push_back({n, key});
        wiring.firstCell = (n - 1) / each * each + 1;
    }
    std::vector<Wiring> found;
    for (auto& [n, wiring] : strings) {
        BatteryString& string = wiring.string;
        string.device = device.id;
        string.number = n;
        string.name = source.site.deviceName(device.id);
        if (strings.size() > 1) string.name = Tr::tr("%1, string %2").arg(string.name, QString::number(n));
        string.kind = kind;
        if (!string.voltageKey) string.voltageKey = device.isBattery() ? anyVoltage : bus;
        string.capacity = lastValue(source, device.nth(Meaning::RatedCapacity, n));
        wiring.mayBeTotal = !device.isBattery() && currents.size() == 1;
        wiring.cellCount = each;
        wiring.temperatureKey = device.nth(Meaning::BatteryTemperature, n);
        found.push_back(std::move(wiring));
    }
    return found;
}

/// Where several strings have one current, only all of them together have ampere-hours.
Wiring together(Wiring whole, const std::vector<Wiring*>& parts) {
    whole.parallel = static_cast<int>(parts.size());
    whole.string.number = 0;
    whole.string.cells.clear();
    whole.string.kind = parts.front()->string.kind;
    whole.cellCount = parts.front()->cellCount;
    if (!whole.string.voltageKey) whole.string.voltageKey = parts.front()->string.voltageKey;
    std::optional<double> sum = 0;
    for (Wiring* part : parts) {
        part->current = whole.current;
        part->sharesCurrent = true;
        sum = sum && part->string.capacity ? std::optional(*sum + *part->string.capacity) : std::nullopt;
    }
    whole.string.capacity = sum;
    return whole;
}

/// The same within one device, whose only current has no string's number.
void shareWithin(const Source& source, std::vector<Wiring>& strings) {
    if (strings.size() < 2 || std::ranges::count_if(strings, hasCurrent) != 1) return;
    const Wiring whole = *std::ranges::find_if(strings, hasCurrent);
    const PointKey key = whole.current.net.value_or(whole.current.out.value_or(whole.current.in.value_or(PointKey())));
    if (key.number.toInt() > 0 && meaningOf(source.site, key) != Meaning::TotalBatteryCurrent) return;
    std::vector<Wiring*> parts;
    for (Wiring& each : strings) parts.push_back(&each);
    strings.push_back(together(whole, parts));
}

/// Gives the batteries what their power system knows of them, and keeps those of its strings that they are not.
void joinSupply(const Source& source, const Equipment& supply, std::vector<Wiring> measured,
                std::vector<Wiring>& batteries) {
    const Numbered& rated = supply.all(Meaning::RatedCapacity);
    for (size_t i = 0; i < batteries.size() && rated.size() >= batteries.size(); ++i) {
        auto& capacity = batteries[i].string.capacity;
        if (!capacity) capacity = lastValue(source, supply.nth(Meaning::RatedCapacity, static_cast<int>(i) + 1));
    }
    std::erase_if(measured, [](const Wiring& w) { return !hasCurrent(w) || w.sharesCurrent; });
    if (measured.size() >= batteries.size()) {
        for (size_t i = 0; i < measured.size(); ++i) {
            if (i >= batteries.size()) {
                batteries.push_back(measured[i]);
            } else if (!hasCurrent(batteries[i])) {
                batteries[i].current = measured[i].current;
                batteries[i].mayBeTotal = measured[i].mayBeTotal;
            }
        }
    } else if (measured.size() == 1 && std::ranges::none_of(batteries, hasCurrent)) {
        std::vector<Wiring*> parts;
        for (Wiring& each : batteries) parts.push_back(&each);
        batteries.push_back(together(measured.front(), parts));
    }
}

/// A power system that has one current and several rated capacities measures all its strings together.
void countRatedStrings(const Source& source, const Equipment& supply, std::vector<Wiring>& measured) {
    const Numbered& rated = supply.all(Meaning::RatedCapacity);
    if (measured.size() != 1 || rated.size() < 2) return;
    Wiring& whole = measured.front();
    whole.parallel = static_cast<int>(rated.size());
    whole.string.capacity = 0;
    for (const auto& [n, key] : rated) *whole.string.capacity += *lastValue(source, key);
}

std::vector<Wiring> stringsOfView(const Source& source, const View& view) {
    const auto bus = busVoltageOf(view);
    std::vector<Wiring> batteries;
    std::vector<std::pair<const Equipment*, std::vector<Wiring>>> supplies;
    for (const auto& [id, device] : view) {
        std::vector<Wiring> strings = stringsOfDevice(source, device, bus);
        shareWithin(source, strings);
        if (device.isBattery()) {
            std::ranges::move(strings, std::back_inserter(batteries));
        } else if (!strings.empty() || device.has(Meaning::RatedCapacity)) {
            supplies.emplace_back(&device, std::move(strings));
        }
    }
    if (supplies.size() == 1 && !batteries.empty()) {
        joinSupply(source, *supplies.front().first, std::move(supplies.front().second), batteries);
        return batteries;
    }
    for (auto& [supply, strings] : supplies) {
        countRatedStrings(source, *supply, strings);
        std::ranges::move(strings, std::back_inserter(batteries));
    }
    return batteries;
}

}  // namespace

std::optional<double> Wiring::floatVoltage() const {
    return cellCount > 0 ? std::optional(cellCount * levelsOf(string.kind).floating) : std::nullopt;
}

Series Source::series(const std::optional<PointKey>& key) const {
    if (!key) return {};
    return {log.marks(*key), site.unit().changesOnly && !key->isRelayed() && !isBusDevice(key->device)};
}

std::vector<Wiring> wiringsOf(const Source& source, const Options& options) {
    std::vector<Wiring> all;
    for (const auto& [name, view] : viewsOf(source))
        std::ranges::move(stringsOfView(source, view), std::back_inserter(all));
    for (Wiring& wiring : all) {
        BatteryString& string = wiring.string;
        if (options.capacity > 0.0) string.capacity = *options.capacity * wiring.parallel;
        if (wiring.parallel > 1) {
            string.name = Tr::tr("%1, %2 strings together")
                              .arg(source.site.deviceName(string.device), QString::number(wiring.parallel));
        }
        for (const auto& key : {wiring.current.net, wiring.current.out, wiring.current.in}) {
            if (key) string.currentKeys.push_back(*key);
        }
    }
    return all;
}

std::vector<double> setStopVoltages(Wiring& wiring, const Options& options) {
    BatteryString& string = wiring.string;
    const CellLevels levels = levelsOf(string.kind);
    const int count = wiring.cellCount;
    const auto fits = [](double volts, double nominal) { return volts > 0.7 * nominal && volts < 1.2 * nominal; };
    std::vector<double> unfit;
    for (const double volts : options.stopVoltages) {
        if (fits(volts, levels.nominal)) {
            string.cellStopVoltage = volts;
        } else if (count > 0 ? fits(volts, levels.nominal * count) : volts > 20) {
            string.stopVoltage = volts;
        } else {
            unfit.push_back(volts);
        }
    }
    wiring.stopIsSet = string.stopVoltage || string.cellStopVoltage;
    // The cells of a string that is to stop early differ, so each may still go down to its end voltage.
    if (!string.cellStopVoltage)
        string.cellStopVoltage =
            string.stopVoltage && count > 0 ? std::min(levels.end, *string.stopVoltage / count) : levels.end;
    if (!string.stopVoltage && count > 0) string.stopVoltage = *string.cellStopVoltage * count;
    for (auto* volts : {&string.stopVoltage, &string.cellStopVoltage}) {
        if (*volts) *volts = qRound(**volts * 1000) / 1000.0;
    }
    if (string.cells.empty()) string.cellStopVoltage.reset();
    return unfit;
}

}  // namespace fsuscope::discharge
