#pragma once

#include <QHash>
#include <QSet>

#include "core/base/result.h"
#include "core/site/site.h"

namespace fsuscope {

/// Finds the devices and points that a row's names mean, whatever their case, width and spaces.
class RowNames {
public:
    /// `settings` are fresh, and `site` has the names that they lack.
    RowNames(const Settings& settings, Subject subject, const Site& site);

    QStringList devices(const QString& name) const { return devices_.value(plain(name)); }
    /// "Battery 2 (070100000000102)", for a message.
    QString describe(const QStringList& devices) const;
    /// Whether the device is in the site and room that `place` gives, as far as both say.
    bool isAt(const QString& device, const Fields& place) const;
    /// Whether this FSUID is the unit's, as far as both are known.
    bool isUnit(const QString& id) const;

    /// Those that the unit or the dictionary, in either language, calls so. With no device, on every device.
    std::vector<PointKey> points(const QString& name, const QString& device) const;
    /// The ID of the one signal with this name.
    Result<QString> signal(const QString& name, const QString& device) const;
    /// Those of `keys`, which a row's IDs mean, that its name means too. `numbered` is for a row that has given a
    /// number or *, and so has said which of a signal's points it means.
    Result<std::vector<PointKey>> narrow(std::vector<PointKey> keys, const QString& name, const QString& device,
                                         bool numbered) const;

private:
    static QString plain(const QString& name);
    static bool agree(const QString& own, const QString& given);
    QString nameOf(const QString& device) const;
    const Fields* configurationOf(const QString& device) const;

    const Settings& settings_;
    const Site& site_;
    QHash<QString, QStringList> devices_;
    QHash<QString, QMap<QString, std::vector<PointKey>>> points_;  ///< By name, then by device.
};

}  // namespace fsuscope
