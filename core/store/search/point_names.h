#pragma once

#include <map>

#include "core/site/site.h"

namespace fsuscope::search {

/// What the dictionaries call each point, in both languages, and what its unit's configuration does.
class PointNames {
public:
    explicit PointNames(Dictionary imported) : imported_(std::move(imported)) {}

    void configure(const QString& unit, const std::vector<Device>& devices);

    /// Folded, a name on each line. An unknown dialect stands for that of the unit's files.
    QByteArray of(const QString& dialect, const QString& signal, const QString& number);
    /// Those of all the points in a text from markupTextOf().
    QByteArray inMarkup(const QString& unit, const QString& dialect, std::string_view text);

private:
    const Site& siteOf(const QString& dialect);

    QByteArray configuredIn(std::string_view text, const QString& unit, const QString& signal,
                            const QString& number) const;

    Dictionary imported_;
    QHash<std::pair<QString, QString>, std::map<PointKey, QByteArray>> configured_;  ///< By unit and signal.
    std::map<QString, Site> sites_;
    QHash<QString, QByteArray> known_;
};

}  // namespace fsuscope::search
