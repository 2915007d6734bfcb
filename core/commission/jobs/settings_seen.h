#pragma once

#include <QHash>
#include <array>
#include <map>

#include "core/site/settings.h"

namespace fsuscope::commission {

struct Evidence;

inline constexpr std::array kFinalSubjects{Subject::Threshold, Subject::StorageRule, Subject::Device, Subject::Signal};

/// One kind of a unit's settings as a visit left them, in just enough detail to tell whether two visits agree.
struct TableSeen {
    bool whole = false;
    QHash<size_t, size_t> values{};  ///< Hashed, as are their keys.

    /// A setting that one of them lacks counts only if that one is whole.
    bool contradicts(const TableSeen& other) const;
};

struct SettingsSeen {
    std::map<Subject, TableSeen> tables{};

    TableSeen of(Subject subject) const { return tables.contains(subject) ? tables.at(subject) : TableSeen(); }
    bool contradicts(const SettingsSeen& other) const;
};

SettingsSeen settingsSeenIn(const Evidence& evidence);
/// Why a table may not be the unit's whole and present one. Empty where it is.
QString doubtAboutSettings(const Evidence& evidence, Subject subject);

}  // namespace fsuscope::commission
