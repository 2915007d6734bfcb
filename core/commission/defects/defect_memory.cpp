#include "core/commission/defects/defect_memory.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

#include "core/base/json_file.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

constexpr int kDefectMemoryVersion = 1;
constexpr int kDefectMemoryWaitMs = 10'000;

/// An FSUID may hold anything, so it is no file name.
QString defectMemoryFile(const QString& dataFolder, const QString& unitId) {
    const QByteArray name = QCryptographicHash::hash(unitId.toUtf8(), QCryptographicHash::Sha256).toHex().left(32);
    return dataFolder + "/defects/" + QString::fromLatin1(name) + ".json";
}

QJsonObject memoryToJson(const QString& unitId, const DefectLog& log) {
    QJsonObject photos;
    for (const Defect& defect : openDefects(log.defects)) {
        for (const auto& [photo, jpeg] : defect.photos) photos[photo] = QString::fromLatin1(jpeg.toBase64());
    }
    return {{"unit", unitId}, {"log", log.toJson()}, {"photos", photos}};
}

DefectLog memoryFromJson(const QJsonObject& json) {
    DefectLog log = DefectLog::fromJson(json["log"].toObject());
    for (Defect& defect : log.defects) {
        for (auto& [photo, jpeg] : defect.photos)
            jpeg = QByteArray::fromBase64(json["photos"][photo].toString().toLatin1());
    }
    return log;
}

}  // namespace

Result<DefectLog> recallDefects(const QString& dataFolder, const QString& unitId) {
    return readJsonFile(defectMemoryFile(dataFolder, unitId), kDefectMemoryVersion).map(memoryFromJson);
}

Result<> rememberDefects(const QString& dataFolder, const QString& unitId, const DefectLog& log) {
    const QString file = defectMemoryFile(dataFolder, unitId);
    if (unitId.isEmpty() || (log.defects.empty() && !QFile::exists(file))) return {};
    QDir().mkpath(QFileInfo(file).absolutePath());
    QLockFile lock(file + ".lock");
    if (!lock.tryLock(kDefectMemoryWaitMs) && lock.error() == QLockFile::LockFailedError)
        return failure(cannotWrite(file, Tr::tr("another FSU Scope is recording into it")));
    return recallDefects(dataFolder, unitId).and_then([&](DefectLog known) {
        known.merge(log);
        return writeJsonFile(file, kDefectMemoryVersion, memoryToJson(unitId, known));
    });
}

}  // namespace fsuscope::commission
