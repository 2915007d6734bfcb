#include "core/base/json_file.h"

#include <QDir>
#include <QJsonDocument>

#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {

Result<QJsonObject> readJsonFile(const QString& path, int version) {
    if (!QFile::exists(path)) return QJsonObject();
    const auto bytes = readWholeFile(path);
    if (!bytes) return failure(bytes.error());
    QJsonParseError error{};
    const QJsonObject object = QJsonDocument::fromJson(decodeText(*bytes).utf8, &error).object();
    const QString shown = QDir::toNativeSeparators(path);
    if (!object["version"].isDouble()) {
        const QString cause = error.error ? error.errorString() : Tr::tr("it has no format version");
        return failure(
            Tr::tr("%1 is damaged (%2). Mend it or move it away; it has not been changed.").arg(shown, cause));
    }
    if (object["version"].toInt() > version) {
        return failure(Tr::tr("%1 was written by a newer FSU Scope. Update the program to open it.").arg(shown));
    }
    return object;
}

Result<> writeJsonFile(const QString& path, int version, QJsonObject object) {
    object["version"] = version;
    return writeWholeFile(path, QJsonDocument(object).toJson());
}

Result<> writeWholeFile(const QString& path, const QByteArray& bytes, bool ownerOnly) {
    QDir().mkpath(QFileInfo(path).absolutePath());
    using enum OutputFile::Readers;
    return OutputFile::create(path, OutputGuard::confirmed(), ownerOnly ? OwnerOnly : Usual)
        .and_then([&](const std::unique_ptr<OutputFile>& file) {
            file->write(bytes);
            return file->commit();
        });
}

Result<QByteArray> readWholeFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return failure(Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), file.errorString()));
    }
    constexpr qint64 kLargest = 1024 * 1024 * 1024;
    if (file.size() > kLargest)
        return failure(Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), Tr::tr("it is too large")));
    return file.readAll();
}

QString cannotWrite(const QString& path, const QString& cause) {
    return Tr::tr("Cannot write %1: %2").arg(QDir::toNativeSeparators(path), cause);
}

}  // namespace fsuscope
