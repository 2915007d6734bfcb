#include "core/commission/defects/defect_store.h"

#include <QJsonArray>

#include "core/commission/defects/sightings.h"
#include "core/commission/walk_store.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"

namespace fsuscope::commission {
namespace {

constexpr char kDefectKind[] = "defect";
constexpr char kDefectPhotoKind[] = "defect-photo";
constexpr char kDefectVisitKind[] = "defect-visit";

QJsonObject visitToJson(const DefectLog& log) {
    return DefectLog{.passes = log.passes, .visitBegan = log.visitBegan, .lead = log.lead}.toJson();
}

Result<> readDefectPhotos(SessionReader& session, DefectLog& log) {
    return session.attachments(kDefectPhotoKind).map([&](const std::vector<Attachment>& photos) {
        QHash<QString, QByteArray> bytes;
        for (const Attachment& photo : photos) bytes[photo.key] = photo.bytes;
        for (Defect& defect : log.defects) {
            for (auto& [photo, jpeg] : defect.photos) jpeg = bytes.value(photo);
        }
    });
}

void addDefectAttachments(const Defect& defect, const Defect& before, std::vector<Attachment>& attachments) {
    if (defect.toJson() != before.toJson()) attachments.push_back({kDefectKind, defect.id, defect.toJson()});
    for (const auto& [photo, jpeg] : defect.photos) {
        const auto had = before.photos.find(photo);
        if (!jpeg.isEmpty() && (had == before.photos.end() || had->second.isEmpty()))
            attachments.push_back({kDefectPhotoKind, photo, {{"defect", defect.id}}, jpeg});
    }
    for (const auto& photo : before.photos) {
        if (!defect.photos.contains(photo.first)) attachments.push_back({kDefectPhotoKind, photo.first});
    }
}

Result<> takeResults(SessionReader& session, const Evidence& evidence, const WalkTest& walk, DefectLog& log) {
    return session.trafficSpan().map([&](const Span& traffic) {
        log.see(sightingsOf(evidence, traffic.from));
        log.see(sightingsOf(walk, evidence.site, traffic.from));
    });
}

Result<Evidence> evidenceForDefects(SessionReader& session, const Paperwork& paperwork) {
    return namesOf(session).and_then(
        [&](const Dictionary& names) { return gatherEvidence(session, names, paperwork); });
}

Result<> takeResults(SessionReader& session, DefectLog& log) {
    const auto evidence = readPaperwork(session).and_then(std::bind_front(evidenceForDefects, std::ref(session)));
    if (!evidence) return failure(evidence.error());
    return readWalkTest(session).and_then(
        [&](const WalkTest& walk) { return takeResults(session, *evidence, walk, log); });
}

}  // namespace

Result<DefectLog> readKeptDefects(SessionReader& session, DefectPhotos photos) {
    const auto visit = session.attachments(kDefectVisitKind);
    const auto kept = session.attachments(kDefectKind);
    if (!visit || !kept) return failure(visit ? kept.error() : visit.error());
    QJsonArray defects;
    for (const Attachment& each : *kept) defects.append(each.json);
    QJsonObject json = visit->empty() ? QJsonObject() : visit->front().json;
    json["defects"] = defects;
    DefectLog log = DefectLog::fromJson(json);
    if (photos == DefectPhotos::Left) return log;
    return readDefectPhotos(session, log).map([&] { return std::move(log); });
}

Result<DefectLog> readDefects(SessionReader& session, DefectPhotos photos) {
    return readKeptDefects(session, photos).and_then([&](DefectLog log) {
        return takeResults(session, log).map([&] { return std::move(log); });
    });
}

Result<DefectLog> readDefects(SessionReader& session, const Evidence& evidence, const WalkTest& walk,
                              DefectPhotos photos) {
    return readKeptDefects(session, photos).and_then([&](DefectLog log) {
        return takeResults(session, evidence, walk, log).map([&] { return std::move(log); });
    });
}

Result<std::vector<Sighting>> readSightings(SessionReader& session, const Paperwork& paperwork) {
    return evidenceForDefects(session, paperwork).and_then([&](const Evidence& evidence) {
        return session.trafficSpan().map([&](const Span& traffic) { return sightingsOf(evidence, traffic.from); });
    });
}

std::vector<Attachment> defectAttachments(const DefectLog& log, const DefectLog& before) {
    std::vector<Attachment> attachments;
    if (visitToJson(log) != visitToJson(before)) attachments.push_back({kDefectVisitKind, "last", visitToJson(log)});
    QHash<QString, const Defect*> had;
    for (const Defect& defect : before.defects) had[defect.id] = &defect;
    const Defect none;
    for (const Defect& defect : log.defects) addDefectAttachments(defect, *had.value(defect.id, &none), attachments);
    return attachments;
}

Result<DefectLog> settleDefects(const QString& sessionFile, const DefectLog& earlier, Instant visitBegan) {
    DefectLog kept;
    DefectLog log;
    const auto read = SessionReader::open(sessionFile).and_then([&](const auto& session) {
        return readKeptDefects(*session).and_then([&](DefectLog stored) {
            log = kept = std::move(stored);
            log.carry(earlier, visitBegan);
            return takeResults(*session, log);
        });
    });
    if (!read) return failure(read.error());
    const Entry entry{.attachments = defectAttachments(log, kept)};
    return amendSession(sessionFile, {&entry, 1}).map([&] { return std::move(log); });
}

}  // namespace fsuscope::commission
