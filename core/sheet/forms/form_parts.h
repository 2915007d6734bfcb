#pragma once

#include <map>
#include <set>

#include "core/sheet/books/package.h"

namespace fsuscope::sheet {

using NamedParts = std::vector<std::pair<QString, QByteArray>>;

/// It throws a Refusal.
QByteArray zipOf(const NamedParts& parts);

/// A package that is being changed. Parts that nobody opens go back as they came. It throws a Refusal.
class FormParts {
public:
    /// The bytes must outlive it.
    explicit FormParts(const QByteArray& bytes) : package_(bytes) {}

    Package& package() { return package_; }
    /// Its root, which is empty where there is no such part.
    pugi::xml_node open(const QString& name);
    void remove(const QString& name) { removed_.insert(Package::keyOf(name)); }
    QByteArray pack();

private:
    Package package_;
    std::map<QString, pugi::xml_document> opened_;
    std::set<QString> removed_;
};

}  // namespace fsuscope::sheet
