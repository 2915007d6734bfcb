#pragma once

#include <QSet>

#include "core/base/byte_range.h"
#include "core/site/model.h"
#include "core/store/database.h"

namespace fsuscope::store {

/// The card numbers that a session's doors gave, to be found wherever else they are quoted, as in a unit's alarm.
class KnownCards {
public:
    explicit KnownCards(const QSet<QByteArray>& numbers);

    bool isEmpty() const { return numbers_.isEmpty(); }
    /// Only where one stands alone: a device's ID may have the same digits within it.
    std::vector<ByteRange> findIn(const QByteArray& bytes) const;
    /// All but the wires.
    void maskTables(Database& copy) const;

private:
    QString masked(const QString& text) const;
    bool mask(Reading& reading) const;
    void maskColumn(Database& copy, const std::string& table, const std::string& column) const;
    void maskReadings(Database& copy, const std::string& table) const;
    void maskValues(Database& copy) const;

    QSet<QByteArray> numbers_;
    QSet<double> values_;  ///< What those without letters read as, where a unit gives them as a point's value.
};

}  // namespace fsuscope::store
