#pragma once

#include <QByteArray>
#include <QHash>

namespace fsuscope::sheet {

/// The streams at the top of an OLE compound file, [MS-CFB], which is what an .xls is kept in. It throws a Refusal.
class CompoundFile {
public:
    explicit CompoundFile(const QByteArray& bytes);

    bool has(const QString& name) const { return entries_.contains(name.toLower()); }
    QByteArray stream(const QString& name) const;

private:
    void readAllocationTable();
    void readDirectory();
    QByteArrayView sectors() const;
    QByteArray chainFrom(quint32 first) const;

    QByteArray bytes_;
    qsizetype sectorSize_ = 0;
    QByteArray table_;  ///< For each sector, the next in its chain.
    QByteArray directory_;
    QHash<QString, qsizetype> entries_;  ///< Where each is in the directory.
};

}  // namespace fsuscope::sheet
