#include "core/sheet/books/compound_file.h"

#include <QtEndian>
#include <vector>

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

// Places in the header, 2.2.
constexpr qsizetype kSectorShift = 30;
constexpr qsizetype kTableSectors = 44;
constexpr qsizetype kDirectoryStart = 48;
constexpr qsizetype kSmallStreamLimit = 56;
constexpr qsizetype kSmallTableStart = 60;
constexpr qsizetype kTableListStart = 68;
constexpr qsizetype kTableList = 76;
constexpr qsizetype kHeaderSize = 512;

// Places in a directory entry, 2.6.1.
constexpr qsizetype kNameSize = 64;
constexpr qsizetype kLeftSibling = 68;
constexpr qsizetype kRightSibling = 72;
constexpr qsizetype kFirstChild = 76;
constexpr qsizetype kStreamStart = 116;
constexpr qsizetype kStreamSize = 120;
constexpr qsizetype kEntrySize = 128;

constexpr qsizetype kSmallSectorSize = 64;
constexpr quint32 kLastIndex = 0xFFFFFFFA;  ///< Those above it end a chain, or stand for no entry.

QByteArrayView sliceOf(QByteArrayView bytes, qsizetype at, qsizetype size) {
    if (at + size > bytes.size()) throw Refusal::damaged();
    return bytes.sliced(at, size);
}

quint32 longAt(QByteArrayView bytes, qsizetype at) {
    return qFromLittleEndian<quint32>(sliceOf(bytes, at, 4).data());
}

QByteArray joinChain(QByteArrayView sectors, qsizetype size, QByteArrayView table, quint32 first) {
    QByteArray joined;
    for (qsizetype sector = first; sector <= kLastIndex; sector = longAt(table, sector * 4)) {
        // A chain that is longer than the file runs in a circle. Some writers do not fill the file's last sector.
        if (sector * size >= sectors.size() || joined.size() >= sectors.size()) throw Refusal::damaged();
        const qsizetype present = qMin(size, sectors.size() - sector * size);
        if (present < size && longAt(table, sector * 4) <= kLastIndex) throw Refusal::damaged();
        joined.append(sectors.sliced(sector * size, present));
    }
    return joined;
}

QString entryName(QByteArrayView entry) {
    QString name;
    for (qsizetype at = 0; at < kNameSize && qFromLittleEndian<quint16>(entry.data() + at) != 0; at += 2)
        name += QChar(qFromLittleEndian<quint16>(entry.data() + at));
    return name;
}

}  // namespace

CompoundFile::CompoundFile(const QByteArray& bytes) : bytes_(bytes) {
    const quint32 shift = longAt(bytes_, kSectorShift) & 0xFFFF;
    if (shift != 9 && shift != 12) throw Refusal::damaged();
    sectorSize_ = qsizetype(1) << shift;
    if (bytes_.size() < sectorSize_) throw Refusal::damaged();
    readAllocationTable();
    readDirectory();
}

QByteArray CompoundFile::stream(const QString& name) const {
    const qsizetype entry = entries_.value(name.toLower());
    const quint32 first = longAt(directory_, entry + kStreamStart);
    const quint32 size = longAt(directory_, entry + kStreamSize);
    // Small streams lie within the root's, and have a table of their own.
    const QByteArray joined = size >= longAt(bytes_, kSmallStreamLimit)
                                  ? chainFrom(first)
                                  : joinChain(chainFrom(longAt(directory_, kStreamStart)), kSmallSectorSize,
                                              chainFrom(longAt(bytes_, kSmallTableStart)), first);
    return sliceOf(joined, 0, size).toByteArray();
}

void CompoundFile::readAllocationTable() {
    const qsizetype count = longAt(bytes_, kTableSectors);
    if (count * sectorSize_ > bytes_.size()) throw Refusal::damaged();
    // The list of the table's sectors begins in the header. Each further piece ends with the place of the next.
    QByteArray list = bytes_.sliced(kTableList, kHeaderSize - kTableList);
    for (qsizetype next = longAt(bytes_, kTableListStart); list.size() < count * 4;) {
        const QByteArrayView piece = sliceOf(sectors(), next * sectorSize_, sectorSize_);
        list.append(piece.chopped(4));
        next = longAt(piece, sectorSize_ - 4);
    }
    for (qsizetype i = 0; i < count; ++i)
        table_.append(sliceOf(sectors(), longAt(list, i * 4) * sectorSize_, sectorSize_));
}

/// Only the root's own children count: an embedded workbook has a stream of the same name further down.
void CompoundFile::readDirectory() {
    directory_ = chainFrom(longAt(bytes_, kDirectoryStart));
    std::vector<quint32> waiting{longAt(directory_, kFirstChild)};
    for (qsizetype left = directory_.size() / kEntrySize; !waiting.empty();) {
        const qsizetype index = waiting.back();
        waiting.pop_back();
        if (index > kLastIndex) continue;
        if (--left < 0) throw Refusal::damaged();
        const QByteArrayView entry = sliceOf(directory_, index * kEntrySize, kEntrySize);
        entries_[entryName(entry).toLower()] = index * kEntrySize;
        waiting.push_back(longAt(entry, kLeftSibling));
        waiting.push_back(longAt(entry, kRightSibling));
    }
}

QByteArrayView CompoundFile::sectors() const {
    return QByteArrayView(bytes_).sliced(sectorSize_);
}

QByteArray CompoundFile::chainFrom(quint32 first) const {
    return joinChain(sectors(), sectorSize_, table_, first);
}

}  // namespace fsuscope::sheet
