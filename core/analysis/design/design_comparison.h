#pragma once

#include "core/analysis/check.h"
#include "core/analysis/point_list.h"
#include "core/sheet/sheet_writer.h"

#include <QHash>

namespace fsuscope {
class SessionReader;
class Site;
}  // namespace fsuscope

namespace fsuscope::commission {

struct Evidence;
struct Paperwork;

/// One way in which a unit is not as the design's point list has it, or cannot be shown to be.
struct DesignDifference {
    /// The gravest first.
    enum class Kind { Missing, OtherType, Unread, OtherName, Extra, Untold };

    Kind kind = Kind::Missing;
    PointKey key{};  ///< As far as it is known. A device's has no signal.
    QString device{};
    QString point{};
    QString designed{};  ///< What the list has, and …
    QString found{};     ///< … what the unit has instead.
    QString place{};     ///< In the list.

    QString kindName() const;
    QString kindLabel() const;
    Tone tone() const;
    QString line() const;
    static QStringList headers();
    sheet::Row row() const;
};

struct DesignComparison {
    qsizetype listed = 0;   ///< The list's rows for this site.
    qsizetype matched = 0;  ///< The unit's points that they are about.
    std::vector<DesignDifference> differences{};
    QStringList remarks{};  ///< On what was left out.
    QString unusable{};     ///< Why nothing could be compared, if so.

    qsizetype count(DesignDifference::Kind kind) const;
    /// Whether every row was held against the unit.
    bool isWhole() const { return unusable.isEmpty() && count(DesignDifference::Kind::Unread) == 0; }
    QString summary() const;
};

/// Holds the unit against `evidence.design`. A point is missing only if a read that would have shown it came whole.
DesignComparison compareWithDesign(const Evidence& evidence);
Result<DesignComparison> compareWithDesign(SessionReader& session, const Paperwork& paperwork,
                                           const QString& dataFolder);

/// The IDs of the list's signals, by their device's ID. That is empty where the list names the device otherwise.
QHash<QString, QStringList> designedSignals(const PointList& list, const Site& site);

/// The check `points-design`.
Judgement judgeByDesign(const Evidence& evidence);

}  // namespace fsuscope::commission
