#include "core/commission/jobs/settings_seen.h"

#include <algorithm>

#include "core/analysis/evidence.h"
#include "core/base/tr.h"
#include "core/roles/sc/settings_reader.h"
#include "core/store/table_rows.h"

namespace fsuscope::commission {
namespace {

size_t hashOfSetting(Subject subject, const Fields& fields) {
    size_t hash = 0;
    for (const auto& column : rows::columnsOf(subject)) {
        // A signal only repeats these, and is not read again when they are written.
        if (subject == Subject::Signal && (column.role == Role::Threshold || column.role == Role::Level)) continue;
        const QString text = fields.text(column.role);
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        hash = column.numeric && isNumber ? qHashMulti(hash, hash, number) : qHashMulti(hash, hash, text);
    }
    return hash;
}

TableSeen tableSeenIn(const Evidence& evidence, Subject subject) {
    const Settings& settings = evidence.site.settings();
    TableSeen table{doubtAboutSettings(evidence, subject).isEmpty() &&
                    !evidence.read(readOperationOf(subject)).askedByDevice &&
                    evidence.read(readOperationOf(subject)).askedByPoint.isEmpty()};
    const auto add = [&](const PointKey& key, const Fields& fields) {
        table.values[qHash(key.toString())] = hashOfSetting(subject, fields);
    };
    if (subject != Subject::Signal) {
        for (const PointKey& key : settings.keys(subject)) add(key, *settings.find(subject, key));
        return table;
    }
    for (const auto& [id, device] : settings.devices) {
        for (const Setting& point : device.points) add(point.key, point.fields);
    }
    return table;
}

bool showsWhatOtherDenies(const TableSeen& one, const TableSeen& other) {
    for (auto each = one.values.cbegin(); each != one.values.cend(); ++each) {
        const auto theirs = other.values.constFind(each.key());
        if (theirs == other.values.cend() ? other.whole : *theirs != *each) return true;
    }
    return false;
}

}  // namespace

bool TableSeen::contradicts(const TableSeen& other) const {
    return showsWhatOtherDenies(*this, other) || showsWhatOtherDenies(other, *this);
}

bool SettingsSeen::contradicts(const SettingsSeen& other) const {
    return std::ranges::any_of(kFinalSubjects, [&](Subject each) { return of(each).contradicts(other.of(each)); });
}

SettingsSeen settingsSeenIn(const Evidence& evidence) {
    SettingsSeen seen;
    for (const Subject subject : kFinalSubjects) seen.tables[subject] = tableSeenIn(evidence, subject);
    return seen;
}

QString doubtAboutSettings(const Evidence& evidence, Subject subject) {
    const ReadCoverage read = evidence.read(readOperationOf(subject));
    if (!read.answered) return Tr::tr("Not read at this visit.");
    if (!read.missed.isEmpty()) return Tr::tr("Not read for these devices: %1.").arg(read.missed.join(", "));
    if (read.lapse) return Tr::tr("The last read failed, so this may be out of date.");
    const bool unsure = std::ranges::any_of(evidence.site.journal(), [&](const Change& change) {
        return change.subject == subject && change.state == ChangeState::Unknown;
    });
    return unsure ? Tr::tr("The result of a change is not known, so this may be out of date.") : QString();
}

}  // namespace fsuscope::commission
