#pragma once

#include "core/base/result.h"
#include "core/site/model.h"

#include <QList>

namespace fsuscope::commission {

/// One row of the design's point list. Whatever it leaves open is empty.
struct DesignRow {
    QString place{};  ///< "A7", for a message.
    QString unitId{};
    QString siteId{};
    QString siteName{};
    QString device{};  ///< Its ID.
    QString deviceName{};
    QString deviceKind{};
    QString signal{};
    QString number{};
    QString name{};
    QString type{};      ///< As written, since each dialect numbers the types in its own way.
    QString quantity{};  ///< How many such points there are, where that is more than one.

    QStringView sheet() const;
    bool namesSite() const { return !unitId.isEmpty() || !siteId.isEmpty() || !siteName.isEmpty(); }
    bool operator==(const DesignRow&) const = default;
};

/// The points that the design gives a site, or each of several sites (点表). It is cheap to copy.
struct PointList {
    QString name{};  ///< Of its file. Empty where no list was given.
    QList<DesignRow> rows{};
    QStringList leftOut{};  ///< The sheets that are hidden, or hold no point list.

    bool isGiven() const { return !name.isEmpty(); }
    /// Without the rows of other sites. A row still names its site only where these arguments cannot tell whose it is.
    PointList forSite(const QString& unitId, const QString& siteName, const QString& siteId = {}) const;
    /// The rows that are left still name their site.
    void dropOtherUnits(const QString& unitId);

    QByteArray toBytes() const;
    static PointList fromBytes(const QString& name, const QByteArray& bytes);
    bool operator==(const PointList&) const = default;
};

/// A workbook or text table. The error names the cells that cannot be used.
Result<PointList> readPointList(const QString& path);
Result<PointList> pointListInBytes(const QString& name, const QByteArray& bytes);

/// The type that a word such as AI or 遥测 names. Unknown for any other text, and for a number.
PointType typeNamed(const QString& word);
/// What is left of a name once case, width and spaces are set aside.
QString plainName(const QString& name);
/// An ID without the zeros that a spreadsheet drops.
QString plainId(const QString& id);

}  // namespace fsuscope::commission
