#include "core/base/json_file.h"

#include <QDir>
#include <QJsonDocument>

#include "core/base/output_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

/// Where a text begins that is still open at the end of its line. Qt reads on, and stumbles somewhere later.
std::optional<qsizetype> unclosedQuote(const QByteArray& json) {
    std::optional<qsizetype> open;
    for (qsizetype at = 0; at < json.size() && !(open && json[at] == '\n'); ++at) {
        if (open && json[at] == '\\') {
            ++at;
        } else if (json[at] == '"') {
            open = open ? std::nullopt : std::optional(at);
        }
    }
    return open;
}

QString slipIn(const QByteArray& json, const QJsonParseError& error) {
    const auto lineAt = [&](qsizetype at) { return json.left(at).count('\n') + 1; };
    const auto lastBefore = [&](qsizetype at) {
        while (--at > 0 && QChar::isSpace(static_cast<uchar>(json[at]))) {
        }
        return qMax<qsizetype>(at, 0);
    };
    const qsizetype stop = qMin<qsizetype>(error.offset, json.size());
    const qsizetype lineEnd = json.indexOf('\n', lastBefore(stop));
    if (const auto quote = unclosedQuote(lineEnd < 0 ? json : json.left(lineEnd)))
        return Tr::tr("line %1: a quotation mark is not closed").arg(lineAt(*quote));
    // Qt stops before these, and after the other slips and the space that follows them.
    const bool before = error.error == QJsonParseError::IllegalNumber || error.error == QJsonParseError::GarbageAtEnd;
    const qsizetype at = before ? stop : lastBefore(stop);
    if (error.error == QJsonParseError::MissingObject && json.mid(lastBefore(at), 1) == ",") {
        return Tr::tr("line %1: remove the comma before the closing bracket of line %2")
            .arg(lineAt(lastBefore(at)))
            .arg(lineAt(at));
    }
    return Tr::tr("line %1, or just before it: %2").arg(lineAt(at)).arg(error.errorString());
}

}  // namespace

Result<QJsonObject> readJsonFile(const QString& path, int version) {
    if (!QFile::exists(path)) return QJsonObject();
    const auto bytes = readWholeFile(path);
    if (!bytes) return failure(bytes.error());
    QJsonParseError error{};
    const QByteArray json = decodeText(*bytes).utf8;
    const QJsonObject object = QJsonDocument::fromJson(json, &error).object();
    const QString shown = QDir::toNativeSeparators(path);
    if (!object["version"].isDouble()) {
        const QString cause = error.error                  ? slipIn(json, error)
                              : object.contains("version") ? Tr::tr("its \"%1\" is missing or wrong").arg("version")
                                                           : Tr::tr("it has no format version");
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
