#include "core/commission/comparison.h"

#include "core/base/tr.h"
#include "core/commission/conventions.h"
#include "core/protocol/dictionaries.h"
#include "core/store/table_rows.h"
#include "core/writes/plan.h"

#include <algorithm>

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

SiteUpdate updateOf(const UnitInfo& unit, const Fresh& fresh) {
    SiteUpdate update{.unit = unit, .samples = fresh.samples};
    for (const auto& [id, device] : fresh.settings.devices) update.devices.push_back(device);
    for (const auto& [key, each] : fresh.settings.thresholds) update.thresholds.push_back(each);
    for (const auto& [key, each] : fresh.settings.storageRules) update.storageRules.push_back(each);
    return update;
}

struct Comparer {
    const Site& before;
    const Site& now;
    Comparison result{};
    QSet<PointKey> cameOrWent{};

    void presence(Kind kind, const PointKey& key, bool isNew) {
        // What belongs to a device or a point that came or went needs no line of its own.
        if (cameOrWent.contains({key.device}) || cameOrWent.contains(key)) return;
        if (kind <= Kind::Point) cameOrWent.insert(key);
        const std::optional<QString> id = key.signal.isEmpty() ? key.device : key.signal;
        result.deltas.push_back({kind, key, Role::Unknown, isNew ? std::nullopt : id, isNew ? id : std::nullopt,
                                 pointLabel(isNew ? now : before, key)});
    }

    void items(Kind kind, Subject subject) {
        const Items old = itemsOf(before, subject);
        const Items present = itemsOf(now, subject);
        if (old.empty() != present.empty())
            result.remarks << Tr::tr("Not compared, because only one side has read it: %1").arg(kindLabel(kind));
        if (old.empty() || present.empty()) return;
        result.compared = true;
        // Where only one side read the configuration, the other knows only what gave values.
        const auto knowsAll = [&](const Site& site, const Site& other) {
            return kind > Kind::Point || !site.settings().devices.empty() || other.settings().devices.empty();
        };
        const auto gaveValue = [](const Site& site, const PointKey& key) {
            return key.signal.isEmpty() || (site.pointLike(key) && site.pointLike(key)->latest);
        };
        for (const auto& [key, fields] : old) {
            const auto other = present.find(key);
            if (other == present.end() && (knowsAll(now, before) || gaveValue(before, key))) presence(kind, key, false);
            if (other == present.end() || !fields || !other->second) continue;
            for (const rows::Column& column : rows::columnsOf(subject)) {
                if (subject == Subject::Signal && before.settings().find(Subject::Threshold, key) &&
                    now.settings().find(Subject::Threshold, key) &&
                    (column.role == Role::Threshold || column.role == Role::Level))
                    continue;
                const QString was = fields->text(column.role);
                const QString is = other->second->text(column.role);
                if (!sameValue(column.role, was, is))
                    result.deltas.push_back({kind, key, column.role, was, is, pointLabel(now, key)});
            }
        }
        for (const auto& [key, fields] : present) {
            if (!old.contains(key) && (knowsAll(before, now) || gaveValue(now, key))) presence(kind, key, true);
        }
    }

    void unit() {
        const auto fact = [&](Role role, const QString& was, const QString& is) {
            if (!was.isEmpty() && !is.isEmpty() && was != is)
                result.deltas.push_back({Kind::Unit, {}, role, was, is, now.siteName()});
        };
        fact(Role::UnitId, before.unit().id, now.unit().id);
        for (const Role role : {Role::Version, Role::Brand, Role::Model, Role::Mac, Role::Address, Role::SiteId,
                                Role::SiteName, Role::RoomId, Role::RoomName})
            fact(role, before.unit().facts.text(role), now.unit().facts.text(role));
        if (before.unit().facts.text(Role::Version).isEmpty() != now.unit().facts.text(Role::Version).isEmpty())
            result.remarks << Tr::tr("Not compared, because only one side has read it: %1").arg(Tr::tr("Firmware"));
    }
};

}  // namespace

QString Delta::kindName() const {
    constexpr std::array kNames{"unit", "device", "point", "threshold", "storage-rule"};
    return kNames.at(static_cast<size_t>(kind));
}

QString Delta::field() const {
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
    const QString what = role != Role::Unknown ? Tr::tr(field().toUtf8()) : now ? Tr::tr("Added") : Tr::tr("Removed");
    return {kindLabel(kind),
            name,
            what,
            before.value_or(QString()),
            now.value_or(QString()),
            key.device.isEmpty() ? QString() : key.toString()};
}

Comparison compareSites(const Site& before, const Site& now) {
    Comparer comparer{before, now};
    comparer.unit();
    comparer.items(Kind::Device, Subject::Device);
    comparer.items(Kind::Point, Subject::Signal);
    comparer.items(Kind::Threshold, Subject::Threshold);
    comparer.items(Kind::StorageRule, Subject::StorageRule);
    return comparer.result;
}

void readForComparison(MiniSc& sc, const Site& known, std::function<void(FreshSite)> done) {
    using binterface::Operation;
    const auto now = std::make_shared<FreshSite>();
    for (const Point& point : known.points()) {
        if (known.unit().changesOnly && point.latest)
            (*now)->apply({.samples = {{point.key, point.type, point.alarmPoint, *point.latest}}});
    }
    const auto readSettings = [&sc, now, done = std::move(done)](const UnitReply& info) {
        if (info.problem && !info.answered) return done(tl::unexpected(info));
        // One at a time, since a unit may lack any of them.
        const auto left = std::make_shared<int>(4);
        for (const Subject subject : {Subject::Control, Subject::Device, Subject::Threshold, Subject::StorageRule}) {
            sc.settings().read({subject}, {}, [=, &sc](const Fresh& fresh) {
                if (fresh.failed && fresh.failed->problem->id.startsWith("link.")) *now = tl::unexpected(*fresh.failed);
                if (*now) {
                    (*now)->apply(updateOf(sc.unit(), fresh));
                    useBuiltInNames(**now);
                }
                if (--*left == 0) done(*now);
            });
        }
    };
    const binterface::Dialect* dialect = sc.status().manner.dialect;
    sc.client().send(
        {dialect && dialect->spec(Operation::ReadLoginInfo) ? Operation::ReadLoginInfo : Operation::ReadStatus}, &sc,
        readSettings);
}

}  // namespace fsuscope::commission
