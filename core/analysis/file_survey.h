#pragma once

#include "core/link/files/file_link.h"
#include "core/site/model.h"

#include <QJsonObject>

namespace fsuscope::commission {

/// What the unit's file service held during an acceptance run. The session keeps it.
struct FileSurvey {
    QString url{};
    bool assumed = false;  ///< Nobody gave its address: it is the usual port at the unit's.
    std::optional<Finding> problem{};
    Instant at = 0;
    QStringList missingFolders{};
    qint64 fileCount = 0;
    QStringList badNames{};
    std::optional<std::vector<Device>> configured{};  ///< From the configuration file.
    QString configProblem{};
    bool configFetched = true;  ///< Otherwise that problem is with the download, and says nothing of the file.
    qint64 measurementFiles = 0;
    std::optional<WallTime> newestMeasurements{};

    QJsonObject toJson() const;
    static FileSurvey fromJson(const QJsonObject& json);
};

/// Lists the folders of 4.5 §5.6 and reads the configuration file. It blocks.
FileResult<FileSurvey> surveyFiles(FileLink& link, const QString& unitId);

}  // namespace fsuscope::commission
