#include <QRegularExpression>

#include "core/base/tr.h"
#include "core/commission/report/site_sections.h"
#include "core/store/table_rows.h"
#include "core/writes/plan.h"

namespace fsuscope::commission {
namespace {

/// A name around its last number.
struct NumberedName {
    QString before{};
    QString number{};
    QString after{};

    static NumberedName of(const QString& name) {
        static const QRegularExpression last(R"((?<![0-9])[0-9]{1,3}(?=[^0-9]*$))");
        const QRegularExpressionMatch match = last.match(name);
        if (!match.hasMatch()) return {name};
        return {name.left(match.capturedStart()), match.captured(), name.mid(match.capturedEnd())};
    }

    bool follows(const NumberedName& other) const {
        return !number.isEmpty() && !other.number.isEmpty() && before == other.before && after == other.after &&
               number.toInt() == other.number.toInt() + 1;
    }
};

QString stateOfChange(const Change& change) {
    return isBySc(change) ? Tr::tr("%1 (written by the real SC)").arg(stateLabel(change.state))
                          : stateLabel(change.state);
}

using SameChanges = std::vector<const Change*>;

/// A change never joins a row above a later change of its field, so the last row that names a point has its last value.
std::vector<SameChanges> groupChanges(const Plan& journal) {
    std::vector<SameChanges> groups;
    QHash<QStringList, size_t> groupOfChange;
    QHash<std::pair<PointKey, QStringList>, size_t> lastOfField;
    for (const Change& change : journal) {
        const QStringList field{subjectName(change.subject), rows::fieldName(change)};
        const QStringList what =
            field + QStringList{change.before ? '=' + *change.before : QString(), change.after, stateOfChange(change)};
        size_t& last = lastOfField[{change.key, field}];
        if (!groupOfChange.contains(what) || groupOfChange[what] < last) {
            groupOfChange[what] = groups.size();
            groups.emplace_back();
        }
        last = groupOfChange[what];
        groups[last].push_back(&change);
    }
    return groups;
}

/// A line for each set of devices in which the same points were changed.
QString changedPointsText(const Site& site, const SameChanges& changes) {
    std::map<QString, std::set<PointKey>> keysOfDevice;
    for (const Change* change : changes) {
        if (!change->key.device.isEmpty()) keysOfDevice[change->key.device].insert(change->key);
    }
    std::map<QString, QStringList> devicesWithPoints;
    for (const auto& [device, keys] : keysOfDevice) {
        QStringList names;
        for (const PointKey& key : keys) {
            if (!key.signal.isEmpty()) names << site.pointName(key);
        }
        devicesWithPoints[sections::joinRuns(names).join(", ")] << site.deviceName(device);
    }
    QStringList lines;
    for (const auto& [points, devices] : devicesWithPoints)
        lines << sections::joinRuns(devices).join(", ") + (points.isEmpty() ? QString() : " · " + points);
    return lines.join('\n');
}

}  // namespace

QStringList sections::joinRuns(const QStringList& names) {
    std::vector<NumberedName> parts;
    for (const QString& name : names) parts.push_back(NumberedName::of(name));
    QStringList joined;
    for (size_t first = 0, last = 0; first < parts.size(); first = ++last) {
        while (last + 1 < parts.size() && parts[last + 1].follows(parts[last])) ++last;
        const QString upTo = last > first ? u'–' + parts[last].number : QString();
        joined << parts[first].before + parts[first].number + upTo + parts[first].after;
    }
    return joined;
}

Section sections::changes(const Site& site) {
    Section section{{Tr::tr("Changes made"),
                     {Tr::tr("Time"), Tr::tr("Name"), Tr::tr("Count"), Tr::tr("Field"), Tr::tr("Before"),
                      Tr::tr("After"), Tr::tr("State")},
                     {18, 29, 7, 12, 12, 12, 10}}};
    section.key = "changes";
    section.fields = QStringList{"time", "points", "count", "field", "before", "after", "state"};
    section.dense = true;
    for (const SameChanges& same : groupChanges(site.journal())) {
        const Change& change = *same.front();
        QStringList times{formatInstant(change.at), formatInstant(same.back()->at)};
        times.removeDuplicates();
        section.rows.push_back({times.join("\n– "), changedPointsText(site, same), static_cast<double>(same.size()),
                                rows::describeField(change), rows::valueCell(change, change.before),
                                rows::valueCell(change, change.after), stateOfChange(change)});
    }
    if (section.rows.empty()) section.lead = Tr::tr("Nothing was written to the unit in this session.");
    return section;
}

}  // namespace fsuscope::commission
