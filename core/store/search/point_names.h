#pragma once

#include <map>

#include "core/site/site.h"

namespace fsuscope::search {

/// What the dictionaries call each point, in both languages.
class PointNames {
public:
    explicit PointNames(Dictionary imported) : imported_(std::move(imported)) {}

    /// Folded, a name on each line. An unknown dialect stands for that of the unit's files.
    QByteArray of(const QString& dialect, const QString& signal, const QString& number);
    /// Those of all the points in a text from markupTextOf().
    QByteArray inMarkup(const QString& dialect, std::string_view text);

private:
    const Site& siteOf(const QString& dialect);

    Dictionary imported_;
    std::map<QString, Site> sites_;
    QHash<QString, QByteArray> known_;
};

}  // namespace fsuscope::search
