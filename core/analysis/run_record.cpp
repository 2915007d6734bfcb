#include "core/analysis/run_record.h"

#include <QJsonArray>

namespace fsuscope::commission {
namespace {

QJsonValue stateToJson(std::optional<ChangeState> state) {
    return state ? static_cast<int>(*state) : QJsonValue();
}

std::optional<ChangeState> stateFromJson(const QJsonValue& json) {
    if (!json.isDouble()) return std::nullopt;
    return static_cast<ChangeState>(std::clamp(json.toInt(), 0, static_cast<int>(ChangeState::Unknown)));
}

}  // namespace

Attachment RunRecord::toAttachment() const {
    QJsonObject json{{"at", at},
                     {"afterMessage", afterMessage},
                     {"cancelled", cancelled},
                     {"devices", QJsonArray::fromStringList(devices)}};
    if (filesLeftOut) json["filesLeftOut"] = true;
    if (unidentified) json["unidentified"] = true;
    if (files) json["files"] = files->toJson();
    if (trial) {
        json["trial"] = QJsonObject{{"end", static_cast<int>(trial->end)},
                                    {"key", keyToJson(trial->key)},
                                    {"original", trial->original},
                                    {"changed", stateToJson(trial->changed)},
                                    {"provoked", stateToJson(trial->provoked)},
                                    {"restored", stateToJson(trial->restored)},
                                    {"message", trial->message},
                                    {"alarmMs", trial->alarmMs ? *trial->alarmMs : QJsonValue()},
                                    {"alarmReported", trial->alarmReported},
                                    {"alarmMessage", trial->alarmMessage}};
    }
    return {kAttachmentKind, "last", json};
}

RunRecord RunRecord::fromAttachment(const Attachment& attachment) {
    const QJsonObject& json = attachment.json;
    RunRecord run{json["at"].toInteger(), json["afterMessage"].toInteger(), json["cancelled"].toBool()};
    run.devices = json["devices"].toVariant().toStringList();
    run.filesLeftOut = json["filesLeftOut"].toBool();
    run.unidentified = json["unidentified"].toBool();
    if (json.contains("files")) run.files = FileSurvey::fromJson(json["files"].toObject());
    if (const QJsonValue trial = json["trial"]; trial.isObject()) {
        run.trial = {static_cast<Trial::End>(trial["end"].toInt()),
                     keyFromJson(trial["key"]),
                     trial["original"].toString(),
                     stateFromJson(trial["changed"]),
                     stateFromJson(trial["provoked"]),
                     stateFromJson(trial["restored"]),
                     trial["message"].toInteger(),
                     trial["alarmMs"].isDouble() ? std::optional(trial["alarmMs"].toInteger()) : std::nullopt,
                     trial["alarmReported"].toBool(),
                     trial["alarmMessage"].toInteger()};
    }
    return run;
}

}  // namespace fsuscope::commission
