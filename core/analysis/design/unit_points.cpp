#include "core/analysis/design/unit_points.h"

#include "core/analysis/checks/catalogue.h"
#include "core/analysis/read_coverage.h"
#include "core/store/session_export.h"

#include <algorithm>

namespace fsuscope::commission {

using binterface::Operation;

UnitPoints::UnitPoints(const Evidence& evidence)
    : e_(evidence), configured_(e_.dialect && e_.dialect->spec(Operation::ReadDevices)) {
    collect();
    index();
    findFamilies();

    QSet<QString> giving;
    for (const Point& point : e_.site.points()) {
        if (isCurrent(point)) giving << point.key.device;
    }
    const ReadCoverage read = e_.read(configured_ ? Operation::ReadDevices : Operation::ReadData);
    const QSet<QString> missed(read.missed.begin(), read.missed.end());
    for (const QString& id : devices_) {
        const auto device = e_.site.settings().devices.find(id);
        // A device that gives values has points, whatever its configuration came back with.
        const bool shown = configured_ ? device != e_.site.settings().devices.end() &&
                                             (!device->second.points.empty() || !giving.contains(id))
                                       : giving.contains(id) && !e_.site.unit().changesOnly;
        if (shown && read.answered && !missed.contains(id) && isInRun(e_, id)) whollyRead_ << id;
    }
    askedByPoint_ = read.askedByPoint;
    const bool whole = read.answered && !read.problem && missed.isEmpty() && !whollyRead_.isEmpty();
    const bool listed = !e_.roster.isEmpty();
    listsAll_ = !isOfSomeDevices(e_) &&
                (configured_ ? whole && (listed || !read.askedByDevice) : listed || (whole && !read.askedByDevice));
}

void UnitPoints::collect() {
    QHash<PointKey, size_t> places;
    const auto add = [&](const PointKey& key, PointType type, const QString& name) {
        places.insert(alarmKey(key), points_.size());
        points_.push_back({key, type, name});
    };
    std::set<QString> ids = listedDevices(e_);
    QSet<PointKey> seen;
    for (const auto& [id, device] : e_.site.settings().devices) {
        for (const Setting& point : device.points) {
            if (!seen.contains(point.key)) add(point.key, point.type, point.fields.text(Role::SignalName));
            seen << point.key;
        }
    }
    for (const Point& point : e_.site.points()) {
        // Where there is a configuration, a threshold alone may be what is left of a point that was taken out.
        const bool shown = isCurrent(point) || (!e_.site.settings().devices.contains(point.key.device) &&
                                                e_.site.settings().thresholds.contains(point.key));
        if (!shown || places.contains(alarmKey(point.key))) continue;
        add(point.key, point.type, {});
        ids.insert(point.key.device);
    }
    std::ranges::sort(points_, std::less(), &UnitPoint::key);
    devices_ = QStringList(ids.begin(), ids.end());
}

void UnitPoints::index() {
    for (size_t i = 0; i < points_.size(); ++i) {
        const auto& [key, type, ownName] = points_[i];
        types_ << int(type);
        QSet<QString> names{ownName, e_.site.pointName(key)};
        if (const SignalEntry* entry = e_.site.entry(key)) {
            const int sequence = e_.site.sequenceOf(key) > 0 ? e_.site.sequenceOf(key) : key.number.toInt();
            for (const bool chinese : {true, false})
                names << entry->nameFor(key.number, chinese)
                      << entry->nameFor(key.number, chinese) + QString::number(std::max(1, sequence));
        }
        QSet<QString> plain;
        for (const QString& name : names) plain << plainName(name);
        for (const QString& device : {key.device, QString()}) {
            bySignal_[{device, plainId(key.signal)}].push_back(i);
            for (const QString& name : plain) byName_[{device, name}].push_back(i);
            if (key.device.isEmpty()) break;
        }
    }
}

void UnitPoints::findFamilies() {
    QHash<QString, int> ofSignal;
    for (auto first = points_.begin(); first != points_.end();) {
        const QString& device = first->key.device;
        const auto end = std::find_if(first, points_.end(), [&](const auto& p) { return p.key.device != device; });
        const auto shared = std::find_if(first, end, [&](const auto& p) { return ofSignal.contains(p.key.signal); });
        const int family = shared == end ? int(families_.size()) : ofSignal[shared->key.signal];
        families_[device] = family;
        for (; first != end; ++first) ofSignal[first->key.signal] = family;
    }
}

UnitPoints::Indexes UnitPoints::withSignal(const QString& device, const QString& signal) const {
    return bySignal_.value({device, plainId(signal)});
}

UnitPoints::Indexes UnitPoints::withName(const QString& device, const QString& name) const {
    return byName_.value({device, plainName(name)});
}

bool UnitPoints::wasAnswered(Operation operation, PointType type) const {
    const auto* spec = e_.dialect->spec(operation, type);
    const Exchanges exchanges = spec ? e_.requests.value(spec->fullName(false)) : Exchanges();
    return !spec || (exchanges.answered > 0 && !exchanges.problem);
}

bool UnitPoints::wasAskedFor(const QString& device, const QString& signal, PointType type) const {
    if (configured_) return true;
    const auto names = [&](const QSet<QString>& asked) { return asked.contains(signal); };
    if (device.isEmpty() ? !std::ranges::all_of(askedByPoint_, names) : !names(askedByPoint_.value(device, {signal})))
        return false;
    return isInput(type) || wasAnswered(Operation::ReadControls, type);
}

bool UnitPoints::tellsOf(const QString& device, const QString& signal, PointType type) const {
    if (configured_) return true;
    if (!isInput(type)) return e_.dialect->spec(Operation::ReadControls, type) || types_.contains(int(type));
    if (type != PointType::AI || !e_.dialect->isAlarmSignal(signal)) return true;
    // Such an alarm shows only while it stands. Without the value that it watches, though, it cannot be there.
    return std::ranges::all_of(e_.site.watchedBy({device, signal}),
                               [&](const QString& watched) { return withSignal(device, watched).empty(); });
}

Result<UnitPointList> pointListOfUnit(SessionReader& session, const QString& dataFolder) {
    const auto evidence =
        namesOf(session, dataFolder).and_then([&](const Dictionary& names) { return gatherEvidence(session, names); });
    if (!evidence) return failure(evidence.error());
    const Site& site = evidence->site;
    const UnitPoints unit(*evidence);
    if (unit.all().empty()) return failure(Tr::tr("None of the unit's points has been read."));
    UnitPointList list{{Tr::tr("DeviceID"), Tr::tr("DeviceName"), Tr::tr("ID"), Tr::tr("SignalNumber"),
                        Tr::tr("SignalName"), Tr::tr("Type")}};
    QSet<QString> listed;
    for (const auto& [key, type, ownName] : unit.all()) {
        list.rows.push_back({key.device, site.deviceName(key.device), key.signal, key.number,
                             ownName.isEmpty() ? site.pointName(key) : ownName,
                             type == PointType::Unknown ? QString() : typeLabel(type)});
        listed << key.device;
    }
    for (const QString& device : unit.devices()) {
        if (!listed.contains(device)) list.rows.push_back({device, site.deviceName(device), {}, {}, {}, {}});
    }
    if (!unit.listsAllDevices() || !unit.wasAllRead())
        list.caveat = Tr::tr("Not all of the unit was read, so it may have more points than these.");
    return list;
}

}  // namespace fsuscope::commission
