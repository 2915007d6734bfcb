#include "core/sheet/books/relations.h"

namespace fsuscope::sheet {
namespace {

constexpr qsizetype kLongestPartName = 1024;

}  // namespace

Relations::Relations(Package& package, const QString& part) : folder_(part.left(part.lastIndexOf('/') + 1)) {
    const pugi::xml_document list = package.part(listOf(part));
    for (const pugi::xml_node relation : all(list.document_element(), "Relationship")) {
        const QString target = valueOf(relation, "Target").replace('\\', '/');
        if (target.size() > kLongestPartName) continue;
        byId_[valueOf(relation, "Id")] = target;
        byType_[valueOf(relation, "Type").section('/', -1)] << resolved(target);
    }
    for (QStringList& targets : byType_) targets.removeDuplicates();
}

QString Relations::listOf(const QString& part) {
    return QString(part).insert(part.lastIndexOf('/') + 1, "_rels/") + ".rels";
}

QString Relations::ofType(const QString& type, const QString& usual) const {
    return byType_.value(type, {resolved(usual)}).last();
}

}  // namespace fsuscope::sheet
