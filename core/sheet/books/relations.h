#pragma once

#include <QStringList>

#include "core/sheet/books/package.h"

namespace fsuscope::sheet {

/// Where the parts lie that one part refers to. The package itself is the part with no name.
class Relations {
public:
    Relations(Package& package, const QString& part);

    /// The name of the part that holds them.
    static QString listOf(const QString& part);
    QString withId(const QString& id) const { return resolved(byId_.value(id)); }
    QString ofType(const QString& type, const QString& usual) const;
    QStringList allOfType(const QString& type) const { return byType_.value(type); }

private:
    QString resolved(const QString& target) const { return target.startsWith('/') ? target : folder_ + target; }

    QString folder_;
    QHash<QString, QString> byId_;
    QHash<QString, QStringList> byType_;
};

}  // namespace fsuscope::sheet
