#include "core/base/clause.h"

#include <QStringList>

#include "core/base/tr.h"

namespace fsuscope {
namespace {

struct CitedDocument {
    QStringView prefix;
    QStringView dialectId;
    const char* citation;
};

constexpr CitedDocument kCitedDocuments[] = {
    {u"4.5 §", u"cmcc-4.5", QT_TRANSLATE_NOOP("Tr", "China Mobile B interface 4.5 §%1")},
    {u"4.0 §", u"cmcc-4.0", QT_TRANSLATE_NOOP("Tr", "China Mobile B interface 4.0 §%1")},
    {u"C ", u"", QT_TRANSLATE_NOOP("Tr", "China Mobile C interface 4.0 §%1")},
};

const CitedDocument* documentOfClause(const QString& clause) {
    for (const CitedDocument& document : kCitedDocuments) {
        if (clause.startsWith(document.prefix)) return &document;
    }
    return nullptr;
}

}  // namespace

QString citeClause(const QString& clause) {
    const CitedDocument* document = documentOfClause(clause);
    return document ? Tr::tr(document->citation).arg(clause.mid(document->prefix.size())) : clause;
}

QString ownClause(const QString& clauses, const QString& dialectId) {
    for (const QString& clause : clauses.split("; ")) {
        const CitedDocument* document = documentOfClause(clause);
        if (document && !dialectId.isEmpty() && document->dialectId == dialectId) return citeClause(clause);
    }
    return {};
}

}  // namespace fsuscope
