#include "core/analysis/design/design_comparison.h"

#include "core/analysis/checks/catalogue.h"
#include "core/analysis/design/device_matching.h"
#include "core/store/session_export.h"

#include <algorithm>

namespace fsuscope::commission {
namespace {

/// An ID with the zeros that a spreadsheet has dropped.
QString withZeros(const QString& id, const CodePattern& form) {
    for (int zeros = 0; zeros <= 5 && !id.isEmpty(); ++zeros) {
        if (const QString whole = QString(zeros, '0') + id.toUpper(); form.fits(whole)) return whole;
    }
    return id;
}

class DesignComparer {
    using Kind = DesignDifference::Kind;
    using Indexes = UnitPoints::Indexes;

public:
    DesignComparer(const Evidence& e, DesignComparison& result)
        : e_(e), unit_(e), result_(result), listed_(unit_.all().size()) {
        for (const UnitPoint& point : unit_.all()) {
            withPoints_ << point.key.device;
            if (!point.ownName.isEmpty()) naming_ << point.key.device;
        }
        const Dictionary& codes = e.dialect->dictionary();
        for (const QString& id : codes.signalsUnder({})) {
            for (const bool chinese : {true, false}) {
                const SignalEntry* entry = codes.signal(id);
                if (entry) knownNames_[stemOfName(entry->nameFor({}, chinese))] = id;
            }
        }
    }

    void compare(QList<DesignRow> rows) {
        inUnitsTerms(rows);
        for (const DesignDevice& device : matchDevices(rows, e_, unit_)) compare(device);
        for (size_t i = 0; i < listed_.size(); ++i) {
            if (!listed_[i] && isInRun(e_, unit_.all()[i].key.device)) add(Kind::Extra, unit_.all()[i], {});
        }
        result_.matched = std::ranges::count(listed_, true);
        std::ranges::stable_sort(result_.differences, {}, &DesignDifference::kind);
    }

private:
    void inUnitsTerms(QList<DesignRow>& rows) const {
        const QStringList forms = conventionOf(e_.site, "ids");
        const CodePattern deviceForm(forms.mid(1, 1));
        const CodePattern signalForm(forms.mid(2, 1));
        QSet<QString> seen;
        QList<DesignRow> kept;
        for (DesignRow& row : rows) {
            if (row.device.size() > kLongestKindCode && !devices_.contains(row.device))
                row.device = withZeros(row.device, deviceForm);
            row.signal = withZeros(row.signal, signalForm);
            row.signal = e_.dialect->signalOf(row.signal);
            // Where the ID holds the sequence, a number beside it says nothing more.
            if (!unit_.hasNames()) row.number.clear();
            const QString all = QStringList{row.device, row.deviceName, row.deviceKind, row.signal,
                                            row.number, row.name,       row.type,       row.quantity}
                                    .join('\n');
            if (!seen.contains(all)) kept << row;
            seen << all;
        }
        rows = kept;
    }

    void compare(const DesignDevice& device) {
        if (device.renamed) {
            const QString own = e_.site.deviceName(device.found.first());
            result_.differences.push_back(
                {Kind::OtherName, {device.found.first()}, own, {}, device.name, own, device.rows.front()->place});
        }
        const QSet<QString> found(device.found.begin(), device.found.end());
        const bool allRead = device.reach == DesignDevice::Reach::Any
                                 ? unit_.wasAllRead()
                                 : std::ranges::all_of(found, [&](const QString& id) { return unit_.wasRead(id); });
        for (const DesignRow* row : device.rows) {
            const bool namesPoint = !row->signal.isEmpty() || !row->name.isEmpty();
            if (device.reach != DesignDevice::Reach::Any && found.isEmpty()) {
                lackDevice(device, *row);
            } else if (namesPoint && device.reach == DesignDevice::Reach::Each) {
                for (const QString& id : device.found) expect(device, id, *row);
            } else if (namesPoint) {
                expectAmong(device, found, allRead, *row);
            }
            if (!row->quantity.isEmpty() && (device.reach == DesignDevice::Reach::Any || !found.isEmpty()))
                expectQuantity(device, found, allRead, *row);
        }
    }

    /// The points are counted over all the devices that the row means.
    void expectQuantity(const DesignDevice& device, const QSet<QString>& meant, bool allRead, DesignRow row) {
        const bool any = device.reach == DesignDevice::Reach::Any;
        // A second sensor has the ID of the first, but seldom its name.
        const QString name = row.signal.isEmpty() ? QString() : std::exchange(row.name, {});
        const QString id = meant.size() == 1 ? *meant.begin() : QString();
        int had = 0;
        int number = 1;
        for (const size_t i : pointsOf(id, row)) {
            const PointKey& key = unit_.all()[i].key;
            if (!any && !meant.contains(key.device)) continue;
            listed_[i] = true;
            number = std::max(number, key.number.toInt());
            ++had;
        }
        if (!name.isEmpty()) row.name = name;
        const bool known = allRead && (device.reach == DesignDevice::Reach::Each || unit_.listsAllDevices());
        // With none at all, the first has been named already. Each of the others gets a number, to tell them apart.
        for (int n = std::max(had, 1); n < row.quantity.toInt(); ++n) {
            if (!isInRun(e_, id)) return;
            row.number = PointKey::normalNumber(QString::number(++number));
            lack(device, id, row, known);
            if (DesignDifference& added = result_.differences.back(); added.kind == Kind::Missing)
                added.found = Tr::tr("the design has %1, the unit %2").arg(row.quantity).arg(had);
        }
    }

    /// The points that a row means. One that gives no number means all of its signal, unless its name picks some.
    Indexes pointsOf(const QString& device, const DesignRow& row) const {
        Indexes points = row.signal.isEmpty() ? unit_.withName(device, row.name) : unit_.withSignal(device, row.signal);
        const auto keepOnly = [&](const auto& fits) {
            if (std::ranges::none_of(points, fits)) return false;
            std::erase_if(points, std::not_fn(fits));
            return true;
        };
        const auto number = [&](size_t i) { return unit_.all()[i].key.number; };
        if (!row.number.isEmpty()) {
            const QString twin = row.number == u"000" ? "001" : row.number == u"001" ? "000" : QString();
            const bool any = keepOnly([&](size_t i) { return number(i) == row.number; }) ||
                             keepOnly([&](size_t i) { return number(i) == twin; });
            return any ? points : Indexes();
        }
        if (row.signal.isEmpty() || row.name.isEmpty() || !unit_.hasNames() || points.empty()) return points;
        const Indexes named = unit_.withName(device, row.name);
        if (keepOnly([&](size_t i) { return std::ranges::binary_search(named, i); })) return points;
        // "Cell 25" is none of "Cell 01" to "Cell 24".
        const QString stem = stemOfName(row.name);
        if (stem == plainName(row.name) || stem != stemOfName(unit_.all()[points.front()].ownName)) return points;
        const QString wanted = numberedName(row.name);
        const auto isIt = [&](size_t i) { return numberedName(unit_.all()[i].ownName) == wanted; };
        const bool lone = points.size() == 1 && wanted == stem + " 1";
        return lone || keepOnly(isIt) ? points : Indexes();
    }

    void expect(const DesignDevice& device, const QString& id, const DesignRow& row) {
        const Indexes points = pointsOf(id, row);
        for (const size_t i : points) hold(i, row);
        if (points.empty()) lack(device, id, row, unit_.wasRead(id));
    }

    /// One device of the kind must have the point, and so must each that is built like one that has it.
    void expectAmong(const DesignDevice& device, const QSet<QString>& ofKind, bool allRead, const DesignRow& row) {
        const bool any = device.reach == DesignDevice::Reach::Any;
        QSet<QString> holders;
        QSet<int> families;
        for (const size_t i : pointsOf({}, row)) {
            const QString& id = unit_.all()[i].key.device;
            if (!any && !ofKind.contains(id)) continue;
            hold(i, row);
            holders << id;
            families << unit_.familyOf(id);
        }
        if (holders.isEmpty() && device.found.size() == 1) return expect(device, device.found.first(), row);
        if (holders.isEmpty()) return lack(device, {}, row, allRead && unit_.listsAllDevices());
        for (const QString& id : device.found) {
            const bool due = families.contains(unit_.familyOf(id)) || !unit_.wasRead(id);
            if (due && !holders.contains(id)) expect(device, id, row);
        }
    }

    PointType typeIn(const DesignRow& row) const {
        if (row.type.size() != 1) return typeNamed(row.type);
        for (const PointType type : {PointType::AI, PointType::DI, PointType::AO, PointType::DO}) {
            if (e_.dialect->typeCode(type) == row.type) return type;
        }
        return row.type == u"0" ? PointType::DI : PointType::Unknown;  // An alarm.
    }

    void hold(size_t index, const DesignRow& row) {
        listed_[index] = true;
        const UnitPoint& point = unit_.all()[index];
        const PointType type = typeIn(row);
        const bool alarm = type == PointType::DI && !unit_.hasNames() && e_.dialect->isAlarmSignal(point.key.signal);
        if (!row.type.isEmpty() && (type == PointType::Unknown || point.type == PointType::Unknown))
            add(Kind::Untold, point, row.place, row.type, Tr::tr("its type cannot be compared"));
        else if (!row.type.isEmpty() && type != point.type && !alarm)
            add(Kind::OtherType, point, row.place, typeLabel(type), typeLabel(point.type));
        if (row.name.isEmpty() || point.ownName.isEmpty() || row.name == point.ownName) return;
        const bool general = stemOfName(point.ownName) == plainName(row.name);
        if (!general && numberedName(row.name) != numberedName(point.ownName))
            add(Kind::OtherName, point, row.place, row.name, point.ownName);
    }

    void add(Kind kind, const UnitPoint& point, const QString& place, const QString& designed = {},
             const QString& found = {}) {
        result_.differences.push_back({kind, point.key, e_.site.deviceName(point.key.device),
                                       e_.site.pointName(point.key), designed, found, place});
    }

    DesignDifference absent(const DesignDevice& device, const QString& id, const DesignRow& row) const {
        const QString signal = row.signal.isEmpty() ? knownNames_.value(stemOfName(row.name)) : row.signal;
        const PointKey key{id, signal, row.number};
        const bool named = !devices_.contains(id) && device.label() != device.id;
        return {.key = key,
                .device = named || id.isEmpty() ? device.label() : e_.site.deviceName(id),
                .point = row.name.isEmpty() && !signal.isEmpty() ? e_.site.pointName(key) : row.name,
                .place = row.place};
    }

    void lackDevice(const DesignDevice& device, const DesignRow& row) {
        if (isOfSomeDevices(e_)) return;
        DesignDifference difference = absent(device, device.id, row);
        // A device that was not read may be this one under a name that we have not seen.
        const bool known = unit_.listsAllDevices() && (!device.id.isEmpty() || unit_.wasAllRead());
        difference.kind = known ? Kind::Missing : Kind::Unread;
        difference.found =
            known ? Tr::tr("the unit has no such device") : Tr::tr("the unit's devices were not all read");
        result_.differences.push_back(difference);
    }

    /// A unit may leave the names in its configuration blank. With no device, whether it names any.
    bool namesPoints(const QString& id) const {
        if (!unit_.hasNames()) return false;
        return id.isEmpty() ? !naming_.isEmpty() : naming_.contains(id) || !withPoints_.contains(id);
    }

    void lack(const DesignDevice& device, const QString& id, const DesignRow& row, bool deviceRead) {
        if (!isInRun(e_, id)) return;
        DesignDifference difference = absent(device, id, row);
        const QString& signal = difference.key.signal;
        const PointType byId = e_.dialect->typeOfSignal(signal);
        const PointType type = byId == PointType::Unknown ? typeIn(row) : byId;
        if (!deviceRead || !unit_.wasAskedFor(id, signal, type)) {
            difference.kind = Kind::Unread;
            difference.found = Tr::tr("the read failed, came short or did not ask for it");
        } else if (row.signal.isEmpty() && signal.isEmpty() && !namesPoints(id)) {
            difference.kind = Kind::Unread;
            difference.found = Tr::tr("this unit does not name its points, so the list must give the ID");
        } else if (!unit_.tellsOf(id, signal, type)) {
            difference.kind = Kind::Untold;
            difference.found = Tr::tr("this unit does not list such points");
        }
        result_.differences.push_back(difference);
    }

    const Evidence& e_;
    UnitPoints unit_;
    QSet<QString> devices_{unit_.devices().begin(), unit_.devices().end()};
    DesignComparison& result_;
    std::vector<bool> listed_;  ///< For each of the unit's points, whether a row is about it.
    QHash<QString, QString> knownNames_;
    QSet<QString> withPoints_;  ///< Devices, as is the next.
    QSet<QString> naming_;
};

/// Whether rows are left of which it cannot be told whose they are. A list of one site is taken to be this one's.
bool mixesSites(const PointList& own, const PointList& whole) {
    if (std::ranges::none_of(own.rows, &DesignRow::namesSite)) return false;
    QSet<QString> sites;
    for (const DesignRow& row : whole.rows) {
        if (row.namesSite()) sites << row.unitId + '\n' + row.siteId + '\n' + row.siteName;
    }
    return sites.size() > 1;
}

}  // namespace

DesignComparison compareWithDesign(const Evidence& e) {
    const PointList own = e.design.forSite(e.site.unit().id, e.site.siteName(), e.site.siteId());
    DesignComparison result{.listed = own.rows.size()};
    if (!own.leftOut.isEmpty())
        result.remarks << Tr::tr("Sheets that are hidden or hold no point list: %1.").arg(own.leftOut.join(", "));
    if (own.rows.isEmpty()) {
        result.unusable = Tr::tr("%1 has no rows for this site (%2).")
                              .arg(own.name, (e.site.siteName() + ' ' + e.site.unit().id).trimmed());
    } else if (mixesSites(own, e.design)) {
        result.unusable = Tr::tr(
                              "%1 is of several sites, and the unit does not say which it is. Add an FSUID column, "
                              "or give the site's name.")
                              .arg(own.name);
    } else if (!e.dialect) {
        result.unusable = Tr::tr("No message from the unit was seen.");
    } else {
        DesignComparer(e, result).compare(own.rows);
    }
    return result;
}

QHash<QString, QStringList> designedSignals(const PointList& list, const Site& site) {
    const QStringList forms = conventionOf(site, "ids");
    const CodePattern deviceForm(forms.mid(1, 1));
    const CodePattern signalForm(forms.mid(2, 1));
    QHash<QString, QStringList> byDevice;
    for (const DesignRow& row : list.rows) {
        const QString device = row.device.size() > kLongestKindCode ? withZeros(row.device, deviceForm) : QString();
        if (!row.signal.isEmpty()) byDevice[device] << withZeros(row.signal, signalForm);
    }
    for (QStringList& ids : byDevice) ids.removeDuplicates();
    return byDevice;
}

Result<DesignComparison> compareWithDesign(SessionReader& session, const Paperwork& paperwork,
                                           const QString& dataFolder) {
    return namesOf(session, dataFolder)
        .and_then([&](const Dictionary& names) { return gatherEvidence(session, names, paperwork); })
        .map([](const Evidence& evidence) { return compareWithDesign(evidence); });
}

}  // namespace fsuscope::commission
