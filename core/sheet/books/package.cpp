#include "core/sheet/books/package.h"

#include <zip.h>

#include <QDir>
#include <QUrl>
#include <algorithm>

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

constexpr qint64 kMostUnpackedBytes = 128 * 1024 * 1024;

}  // namespace

Package::Package(const QByteArray& bytes) : archive_(nullptr, zip_discard) {
    zip_source_t* source =
        zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
    archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!archive_) {
        zip_source_free(source);
        throw Refusal::damaged();
    }
    for (auto index = static_cast<quint64>(zip_get_num_entries(archive_.get(), 0)); index-- > 0;)
        indexes_[keyOf(QString::fromUtf8(zip_get_name(archive_.get(), index, 0)))] = index;
}

QString Package::keyOf(const QString& name) {
    return QDir::cleanPath("./" + QUrl::fromPercentEncoding(name.toUtf8()).replace('\\', '/')).toLower();
}

QStringList Package::names() const {
    QList<quint64> indexes = indexes_.values();
    std::ranges::sort(indexes);
    QStringList names;
    for (const quint64 index : indexes) names << QString::fromUtf8(zip_get_name(archive_.get(), index, 0));
    names.removeIf([](const QString& name) { return name.endsWith('/'); });
    return names;
}

bool Package::has(const QString& name) const {
    return indexes_.contains(keyOf(name));
}

QByteArray Package::bytesOf(const QString& name) {
    if (!has(name)) return {};
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), indexes_.value(keyOf(name)), 0), zip_fclose);
    if (!file) {
        const bool locked = zip_error_code_zip(zip_get_error(archive_.get())) == ZIP_ER_NOPASSWD;
        throw locked ? Refusal::encrypted() : Refusal::damaged();
    }
    QByteArray bytes;
    QByteArray piece(64 * 1024, Qt::Uninitialized);
    while (const zip_int64_t size = zip_fread(file.get(), piece.data(), static_cast<zip_uint64_t>(piece.size()))) {
        if (size < 0) throw Refusal::damaged();
        if ((unpacked_ += size) > kMostUnpackedBytes) throw Refusal::tooLarge();
        bytes.append(piece.constData(), size);
    }
    return bytes;
}

pugi::xml_document Package::part(const QString& name, Spaces spaces) {
    return has(name) ? parser_.parse(bytesOf(name), spaces) : pugi::xml_document();
}

}  // namespace fsuscope::sheet
