#pragma once

#include <set>

#include "core/base/finding.h"
#include "core/site/model.h"

namespace fsuscope {

/// All the findings of one kind.
class FindingGroup {
public:
    /// `unit` is its message's FSUID or device, if it has one. `at` is nothing where the input gave no time.
    void add(const Finding& finding, const QString& unit = {}, std::optional<Instant> at = {});

    /// One finding that stands for them all. An argument that varies is its range, "95 to 120", or the first few of
    /// its values. It is about the first one's message, and its count is that of all.
    Finding merged() const;
    const FindingId& id() const { return first_.id; }
    const std::set<QString>& units() const { return units_; }
    const std::optional<Span>& span() const { return span_; }
    /// "3 units: A, B, C · 2026-03-04 02:00:00 to 2026-03-04 02:20:00"
    QString extent() const;

private:
    /// The values that one argument has had.
    struct Spread {
        QStringList first{};  ///< The first few that differ.
        bool ordered = true;  ///< All are quantities, or all times.
        std::pair<double, QString> lowest{};
        std::pair<double, QString> highest{};

        void add(const QString& value);
        QString text() const;
    };

    Finding first_{.count = 0};
    std::vector<Spread> arguments_;
    std::set<QString> units_;
    std::optional<Span> span_;
};

/// A group for each kind, in the order in which the kinds first came.
struct FindingGroups {
    std::vector<FindingGroup> groups{};
    qint64 lastRow = 0;  ///< How far a session's findings have been read.

    void add(const Finding& finding, const QString& unit = {}, std::optional<Instant> at = {});
    const FindingGroup* find(const FindingId& id) const;
};

}  // namespace fsuscope
