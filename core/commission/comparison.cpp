#include "core/commission/comparison.h"

#include "core/analysis/conventions.h"
#include "core/base/tr.h"
#include "core/protocol/dictionaries.h"
#include "core/store/table_rows.h"
#include "core/writes/plan.h"

#include <algorithm>
#include <set>

namespace fsuscope::commission {
namespace {

using Kind = Delta::Kind;
using Items = std::map<PointKey, const Fields*>;

QString kindLabel(Kind kind) {
    constexpr std::array kLabels{"FSU", QT_TRANSLATE_NOOP("Tr", "Device"), QT_TRANSLATE_NOOP("Tr", "Point"),
                                 QT_TRANSLATE_NOOP("Tr", "Threshold"), QT_TRANSLATE_NOOP("Tr", "Storage rule")};
    return Tr::tr(kLabels.at(static_cast<size_t>(kind)));
}

const rows::Column* columnOf(Role role) {
    const auto own = std::ranges::find(rows::unitColumns(), role, &rows::Column::role);
    return own != rows::unitColumns().end() ? &*own : rows::columnFor(role);
}

Items itemsOf(const Site& site, Subject subject) {
    Items items;
    const auto add = [&](const PointKey& key, const Fields* fields) {
        // 000 and 001 are one point, unless the unit has both.
        const bool single = subject != Subject::Device && !site.point({key.device, key.signal, "000"}) &&
                            !site.settings().find(subject, alarmKey(key));
        items.emplace(single ? alarmKey(key) : key, fields);
    };
    for (const PointKey& key : site.settings().keys(subject)) add(key, site.settings().find(subject, key));
    for (const Point& point : site.points()) {
        if (!isUnitPoint(point.key)) continue;
        if (subject == Subject::Device) add({point.key.device}, nullptr);
        if (subject == Subject::Signal && point.latest) add(point.key, nullptr);
    }
    return items;
}

bool describesWhole(const Site& site, const QString& id) {
    const auto device = site.settings().devices.find(id);
    return device != site.settings().devices.end() && !isShort(device->second) &&
           (!device->second.points.empty() || device->second.fields.number(Role::Count) == 0);
}

/// What came of the read that would have shown the item's fields.
ReadState describedIn(const SiteReading& side, Subject subject, const PointKey& key) {
    if (subject == Subject::Threshold || subject == Subject::StorageRule) return side.stateOf(subject, key.device);
    if (describesWhole(side.site, key.device)) return ReadState::Whole;
    const bool asked = side.stateOf(Subject::Device, key.device) != ReadState::Never;
    return asked || side.site.settings().devices.contains(key.device) ? ReadState::Failed : ReadState::Never;
}

/// Whether `side` proves that an item of `other` is absent. If not, the state says why.
ReadState absenceIn(const SiteReading& side, const Site& other, Subject subject, const PointKey& key, bool described) {
    if (subject == Subject::Threshold || subject == Subject::StorageRule) return side.stateOf(subject, key.device);
    const bool device = subject == Subject::Device;
    if (device && !side.roster.isEmpty() && !side.roster.contains(key.device)) return ReadState::Whole;
    const ReadState byConfiguration = !described ? ReadState::Never
                                      : device   ? side.stateOf(Subject::Device, key.device)
                                                 : describedIn(side, subject, key);
    if (byConfiguration != ReadState::Never) return byConfiguration;
    const bool gaveValue =
        device ? std::ranges::any_of(other.points(),
                                     [&](const Point& point) { return point.latest && point.key.device == key.device; })
               : other.pointLike(key) && other.pointLike(key)->latest;
    const bool valuesTell = (gaveValue || !described) && !side.site.unit().changesOnly;
    return valuesTell ? side.stateOf(Subject::Control, key.device) : ReadState::Never;
}

struct Comparer {
    const SiteReading& before;
    const SiteReading& now;
    Comparison result{};
    QSet<PointKey> cameOrWent{};
    std::map<ReadState, std::set<QString>> unread{};  ///< Unread devices, for the kind being compared.

    /// Whether the key's device or point is already reported as added or removed, and so needs no further line.
    bool told(const PointKey& key) const { return cameOrWent.contains({key.device}) || cameOrWent.contains(key); }

    /// An item, or its fields, are on one side only. `state` is that of the other side's read.
    void oneSided(Kind kind, const PointKey& key, bool isNew, ReadState state) {
        if (told(key)) return;
        if (state != ReadState::Whole) {
            unread[state].insert(key.device);
            (isNew && state == ReadState::Never ? result.narrow : result.incomplete) = true;
            result.failed = result.failed || (!isNew && state == ReadState::Failed);
            return;
        }
        if (kind <= Kind::Point) cameOrWent.insert(key);
        const std::optional<QString> id = key.signal.isEmpty() ? key.device : key.signal;
        result.deltas.push_back({kind, key, Role::Unknown, isNew ? std::nullopt : id, isNew ? id : std::nullopt,
                                 pointLabel(isNew ? now.site : before.site, key)});
    }

    void fields(Kind kind, Subject subject, const PointKey& key, const Fields& was, const Fields& is) {
        const auto add = [&](Role role, const QString& from, const QString& to, const QString& part = {}) {
            result.deltas.push_back({kind, key, role, from, to, pointLabel(now.site, key), part});
        };
        const bool elsewhere = subject == Subject::Signal && before.site.settings().find(Subject::Threshold, key) &&
                               now.site.settings().find(Subject::Threshold, key);
        for (const rows::Column& column : rows::columnsOf(subject)) {
            const Role role = column.role;
            if (elsewhere && (role == Role::Threshold || role == Role::Level)) continue;
            if (!sameField(role, was, is)) add(role, was.text(role), is.text(role));
        }
        for (const Fields::Entry& entry : was.entries()) {
            if (entry.role != Role::Unknown) continue;
            const Fields::Entry* other = is.findUnknown(entry.spelling);
            if (!other || other->text != entry.text)
                add(Role::Unknown, entry.text, other ? other->text : QString(), entry.spelling);
        }
        for (const Fields::Entry& entry : is.entries()) {
            if (entry.role == Role::Unknown && !was.findUnknown(entry.spelling))
                add(Role::Unknown, {}, entry.text, entry.spelling);
        }
    }

    void items(Kind kind, Subject subject) {
        const Items old = itemsOf(before.site, subject);
        const Items present = itemsOf(now.site, subject);
        bool compared = false;
        for (const auto& [key, was] : old) {
            const auto other = present.find(key);
            if (other == present.end()) {
                oneSided(kind, key, false, absenceIn(now, before.site, subject, key, was != nullptr));
                continue;
            }
            const Fields* is = other->second;
            compared = compared || !was == !is;
            if (was && is) fields(kind, subject, key, *was, *is);
            if (!was != !is) oneSided(kind, key, !was, describedIn(was ? now : before, subject, key));
        }
        for (const auto& [key, is] : present) {
            if (!old.contains(key)) oneSided(kind, key, true, absenceIn(before, now.site, subject, key, is != nullptr));
        }
        if (compared) result.compared << kindLabel(kind);
        remark(kind, subject, compared);
    }

    /// A read that failed on both sides leaves no one-sided item to reveal it, so it is noted here.
    void remark(Kind kind, Subject subject, bool compared) {
        const Subject read = subject == Subject::Signal ? Subject::Control : subject;
        if (before.anyFailed(read) && now.anyFailed(read)) {
            unread.try_emplace(ReadState::Failed);
            result.incomplete = true;
        }
        const bool offered = before.reads.contains(read) || now.reads.contains(read);
        const bool none = before.stateOf(read, {}) == ReadState::Whole && now.stateOf(read, {}) == ReadState::Whole;
        result.narrow = result.narrow || (offered && !compared && !none);
        for (const auto& [state, devices] : std::exchange(unread, {})) {
            QString what = kindLabel(kind);
            if (compared && !devices.empty())
                what += " (" + QStringList(devices.begin(), devices.end()).join(", ") + ')';
            result.remarks << (state == ReadState::Failed
                                   ? Tr::tr("Not compared, because its read failed or came back short: %1")
                                   : Tr::tr("Not compared, because only one side has read it: %1"))
                                  .arg(what);
        }
    }

    void unit() {
        const UnitInfo& was = before.site.unit();
        const UnitInfo& is = now.site.unit();
        const auto fact = [&](Role role, const QString& from, const QString& to) {
            if (!from.isEmpty() && !to.isEmpty() && from != to)
                result.deltas.push_back({Kind::Unit, {}, role, from, to, now.site.siteName()});
        };
        fact(Role::UnitId, was.id, is.id);
        for (const Role role : {Role::Version, Role::Brand, Role::Model, Role::Mac, Role::Address, Role::SiteId,
                                Role::SiteName, Role::RoomId, Role::RoomName})
            fact(role, was.facts.text(role), is.facts.text(role));
        const bool had = !was.facts.text(Role::Version).isEmpty();
        if (had != is.facts.text(Role::Version).isEmpty()) return;
        result.remarks << Tr::tr("Not compared, because only one side has read it: %1").arg(Tr::tr("Firmware"));
        (had ? result.incomplete : result.narrow) = true;
    }
};

}  // namespace

QString Delta::kindName() const {
    constexpr std::array kNames{"unit", "device", "point", "threshold", "storage-rule"};
    return kNames.at(static_cast<size_t>(kind));
}

QString Delta::field() const {
    if (!part.isEmpty()) return part;
    if (role == Role::UnitId) return "FSUID";
    const rows::Column* column = role == Role::Unknown ? nullptr
                                 : kind == Kind::Unit  ? columnOf(role)
                                                       : rows::columnFor(role);
    return column ? column->header : QString();
}

QStringList Delta::headers() {
    return {Tr::tr("Kind"), Tr::tr("Name"), Tr::tr("Field"), Tr::tr("Before"), Tr::tr("Now"), Tr::tr("ID")};
}

sheet::Row Delta::row() const {
    const QString what = !part.isEmpty()         ? part
                         : role != Role::Unknown ? Tr::tr(field().toUtf8())
                         : now                   ? Tr::tr("Added")
                                                 : Tr::tr("Removed");
    return {kindLabel(kind),
            name,
            what,
            before.value_or(QString()),
            now.value_or(QString()),
            key.device.isEmpty() ? QString() : key.toString()};
}

QString Comparison::sameness() const {
    if (!possible()) return Tr::tr("The two have nothing that can be compared.");
    if (incomplete) return Tr::tr("The comparison is incomplete. No difference was found in what could be read.");
    return narrow ? Tr::tr("Nothing differs in what was compared: %1.").arg(compared.join(", "))
                  : Tr::tr("Nothing differs.");
}

Comparison compareSites(const SiteReading& before, const SiteReading& now) {
    Comparer comparer{before, now};
    comparer.unit();
    comparer.items(Kind::Device, Subject::Device);
    comparer.items(Kind::Point, Subject::Signal);
    comparer.items(Kind::Threshold, Subject::Threshold);
    comparer.items(Kind::StorageRule, Subject::StorageRule);
    return comparer.result;
}

}  // namespace fsuscope::commission
