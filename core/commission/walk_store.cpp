#include "core/commission/walk_store.h"

#include "core/base/json_file.h"

#include <QFileInfo>

namespace fsuscope::commission {
namespace {

constexpr int kWalkIndexVersion = 1;

QString walkIndexIn(const QString& dataFolder) {
    return dataFolder + "/walk-tests.json";
}

}  // namespace

Result<WalkTest> readWalkTest(SessionReader& session) {
    return session.attachments(WalkTest::kItemKind).and_then([&](const std::vector<Attachment>& items) {
        return session.attachments(WalkTest::kPhotoKind).map([&](const std::vector<Attachment>& photos) {
            return WalkTest::fromAttachments(items, photos);
        });
    });
}

Result<> rememberWalkTest(const QString& dataFolder, const QString& unitId, const QString& sessionFile) {
    return readJsonFile(walkIndexIn(dataFolder), kWalkIndexVersion).and_then([&](const QJsonObject& json) {
        QJsonObject units = json["units"].toObject();
        units[unitId] = QFileInfo(sessionFile).absoluteFilePath();
        return writeJsonFile(walkIndexIn(dataFolder), kWalkIndexVersion, {{"units", units}});
    });
}

Result<WalkTest> earlierWalkTest(const QString& dataFolder, const QString& unitId) {
    return readJsonFile(walkIndexIn(dataFolder), kWalkIndexVersion)
        .and_then([&](const QJsonObject& json) -> Result<WalkTest> {
            const QString path = json["units"][unitId].toString();
            if (!QFileInfo::exists(path)) return WalkTest();
            return SessionReader::open(path)
                .and_then([](const auto& session) { return readWalkTest(*session); })
                .map([](WalkTest test) {
                    test.move();
                    return test;
                });
        });
}

}  // namespace fsuscope::commission
