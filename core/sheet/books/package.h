#pragma once

#include <QHash>
#include <QStringList>
#include <memory>

#include "core/sheet/books/xml.h"

struct zip;

namespace fsuscope::sheet {

/// The parts of a zipped workbook or document. Their names match whatever their case and their kind of slash.
class Package {
public:
    /// The bytes must outlive it.
    explicit Package(const QByteArray& bytes);

    /// The same for all the spellings of one name.
    static QString keyOf(const QString& name);
    /// In the order in which they are stored.
    QStringList names() const;
    bool has(const QString& name) const;
    /// Both are empty where there is no such part.
    QByteArray bytesOf(const QString& name);
    pugi::xml_document part(const QString& name, Spaces spaces = Spaces::Lone);

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    QHash<QString, quint64> indexes_;
    qint64 unpacked_ = 0;
    XmlParser parser_;
};

}  // namespace fsuscope::sheet
