#include "core/commission/walk_store.h"

#include "core/base/json_file.h"

#include <QFileInfo>

namespace fsuscope::commission {
namespace {

constexpr int kFormatVersion = 1;

QString fileIn(const QString& dataFolder) {
    return dataFolder + "/walk-tests.json";
}

}  // namespace

Result<WalkTest> readWalkTest(SessionReader& session) {
    return session.papers(WalkTest::kItemPaper).and_then([&](const std::vector<Paper>& items) {
        return session.papers(WalkTest::kPhotoPaper).map([&](const std::vector<Paper>& photos) {
            return WalkTest::fromPapers(items, photos);
        });
    });
}

Result<> rememberWalkTest(const QString& dataFolder, const QString& unitId, const QString& sessionFile) {
    return readJsonFile(fileIn(dataFolder), kFormatVersion).and_then([&](const QJsonObject& json) {
        QJsonObject units = json["units"].toObject();
        units[unitId] = QFileInfo(sessionFile).absoluteFilePath();
        return writeJsonFile(fileIn(dataFolder), kFormatVersion, {{"units", units}});
    });
}

Result<WalkTest> earlierWalkTest(const QString& dataFolder, const QString& unitId) {
    return readJsonFile(fileIn(dataFolder), kFormatVersion).and_then([&](const QJsonObject& json) -> Result<WalkTest> {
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
