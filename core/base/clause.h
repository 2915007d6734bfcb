#pragma once

#include <QString>

namespace fsuscope {

/// A clause with its document's name, in the current language. Tables write China Mobile's documents short: "4.5 §5.1"
/// and "4.0 §5.2" for the B interface, and "C 5.1.2". Any other text stays as it is.
QString citeClause(const QString& clause);

/// Of clauses with "; " between them, the one in this dialect's own specification, cited. Empty if there is none.
QString ownClause(const QString& clauses, const QString& dialectId);

}  // namespace fsuscope
