#include "core/analysis/file_survey.h"

#include "core/link/files/download.h"
#include "core/link/files/unit_folders.h"
#include "core/protocol/unitfiles/unit_file.h"

#include <QJsonArray>
#include <QRegularExpression>

#include <algorithm>

namespace fsuscope::commission {
namespace {

using Entries = std::vector<RemoteEntry>;

constexpr qint64 kMostConfigBytes = 32 * 1024 * 1024;
constexpr qsizetype kMostNames = 200;

class Surveyor {
public:
    Surveyor(FileLink& link, const QString& unitId) : link_(link), id_(QRegularExpression::escape(unitId)) {}

    FileSurvey survey{};

    /// The entries whose names are as specified. The others are noted.
    FileResult<Entries> named(const RemotePath& folder, const QString& pattern) {
        const QRegularExpression right(QRegularExpression::anchoredPattern(pattern),
                                       QRegularExpression::CaseInsensitiveOption);
        return link_.list(folder).map([&](const Entries& entries) {
            Entries good;
            for (const RemoteEntry& entry : entries) {
                if (entry.unfinished()) continue;
                ++survey.fileCount;
                if (right.match(entry.shownName()).hasMatch()) {
                    good.push_back(entry);
                } else if (survey.badNames.size() < kMostNames) {
                    survey.badNames << shownPath(entry.path);
                }
            }
            std::ranges::sort(good, {}, &RemoteEntry::name);
            return good;
        });
    }

    FileResult<> config(const RemotePath& folder) {
        const auto files = named(folder, "devices_" + id_ + "\\.xml");
        if (!files || files->empty()) return files.map([](const Entries&) {});
        const auto bytes = readRemote(link_, files->front(), kMostConfigBytes);
        if (!bytes && isLinkFault(bytes.error())) return tl::unexpected(bytes.error());
        survey.configFetched = bytes.has_value();
        const auto file = bytes ? unitfiles::parse(files->front().shownName(), *bytes) : failure(bytes.error().text());
        file ? void(survey.configured = file->devices) : void(survey.configProblem = file.error());
        return {};
    }

    FileResult<> measurements(const RemotePath& folder) {
        return named(folder, "PM_" + id_ + "_\\d{12}\\.csv").map([&](Entries files) {
            std::erase_if(files, std::mem_fn(&RemoteEntry::directory));
            survey.measurementFiles = std::ssize(files);
            for (const RemoteEntry& file : files)
                survey.newestMeasurements =
                    std::max(survey.newestMeasurements, unitfiles::timeInName(file.shownName()));
        });
    }

    FileResult<> alarms(const RemotePath& folder) {
        return named(folder, "\\d{8}").and_then([&](const Entries& days) {
            if (days.empty() || !days.back().directory) return FileResult<>();
            return named(days.back().path, id_ + "_alarm\\d+\\.log").map([](const Entries&) {});
        });
    }

private:
    FileLink& link_;
    QString id_;
};

}  // namespace

FileResult<FileSurvey> surveyFiles(FileLink& link, const QString& unitId) {
    const auto folders = findUnitFolders(link);
    if (!folders) return tl::unexpected(folders.error());
    Surveyor surveyor(link, unitId);
    using enum UnitFolder;
    for (const UnitFolder each : {Config, Measurement, Alarm, Pictures, Logs, Upgrade}) {
        const auto found = folders->find(each);
        FileResult<> listed;
        if (found == folders->end()) {
            surveyor.survey.missingFolders << folderName(each);
        } else if (each == Config) {
            listed = surveyor.config(found->second);
        } else if (each == Measurement) {
            listed = surveyor.measurements(found->second);
        } else if (each == Alarm) {
            listed = surveyor.alarms(found->second);
        }
        if (!listed) return tl::unexpected(listed.error());
    }
    return surveyor.survey;
}

QJsonObject FileSurvey::toJson() const {
    QJsonObject json{{"url", url},
                     {"assumed", assumed},
                     {"at", at},
                     {"missingFolders", QJsonArray::fromStringList(missingFolders)},
                     {"fileCount", fileCount},
                     {"badNames", QJsonArray::fromStringList(badNames)},
                     {"configProblem", configProblem},
                     {"configFetched", configFetched},
                     {"measurementFiles", measurementFiles}};
    if (problem) json["problem"] = QJsonArray::fromStringList(QStringList(problem->id.name()) + problem->arguments);
    if (newestMeasurements) json["newestMeasurements"] = newestMeasurements->toString();
    if (configured) {
        QJsonArray devices;
        for (const Device& device : *configured) devices << fsuscope::toJson(device);
        json["configured"] = devices;
    }
    return json;
}

FileSurvey FileSurvey::fromJson(const QJsonObject& json) {
    const auto list = [&](const char* key) { return json[key].toVariant().toStringList(); };
    FileSurvey survey{.url = json["url"].toString(),
                      .assumed = json["assumed"].toBool(),
                      .at = json["at"].toInteger(),
                      .missingFolders = list("missingFolders"),
                      .fileCount = json["fileCount"].toInteger(),
                      .badNames = list("badNames"),
                      .configProblem = json["configProblem"].toString(),
                      .configFetched = json["configFetched"].toBool(true),
                      .measurementFiles = json["measurementFiles"].toInteger(),
                      .newestMeasurements = WallTime::parse(json["newestMeasurements"].toString())};
    if (const QStringList problem = list("problem"); !problem.isEmpty())
        survey.problem = {FindingId::named(problem.first()), problem.mid(1)};
    if (json.contains("configured")) {
        survey.configured.emplace();
        for (const auto& device : json["configured"].toArray())
            survey.configured->push_back(deviceFromJson(device.toObject()));
    }
    return survey;
}

}  // namespace fsuscope::commission
