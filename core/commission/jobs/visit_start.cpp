#include "core/commission/jobs/visit_start.h"

#include <QTemporaryDir>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/walk_store.h"
#include "core/store/session_writer.h"

namespace fsuscope::commission {
namespace {

Result<std::shared_ptr<SessionReader>> openVisit(const SiteVisit& visit) {
    return SessionReader::openUnit(visit.session, visit.unitId);
}

/// The items that the session does not have as they now stand. Its own keep their links to its messages.
std::vector<Attachment> walkItemsToAdd(WalkTest whole, const WalkTest& own) {
    std::vector<Attachment> attachments = whole.takeAttachments();
    std::erase_if(attachments, [&](const Attachment& each) {
        const PointKey key = keyFromJson(each.json["key"]);
        const WalkItem* had = own.find(key);
        const WalkItem* now = whole.find(key);
        return had && had->state() == now->state() && had->judged == now->judged && had->note == now->note &&
               had->photos == now->photos;
    });
    return attachments;
}

Result<std::vector<Attachment>> whatSessionLacks(SessionReader& session, const JobFolder& job,
                                                 const SiteStanding& standing) {
    std::vector<Attachment> all;
    const auto add = [&](const std::vector<Attachment>& more) { all.insert(all.end(), more.begin(), more.end()); };
    return readPaperwork(session)
        .and_then([&](const Paperwork& kept) {
            return job.paperworkFor(standing.site, kept).map([&](Paperwork work) {
                work.points = work.points.forSite(standing.site.unitId, standing.site.name);
                add(work.attachmentsSince(kept));
            });
        })
        .and_then([&] { return readWalkTest(session); })
        .and_then([&](const WalkTest& own) {
            return walkTestOf(standing).map([&](WalkTest whole) { add(walkItemsToAdd(std::move(whole), own)); });
        })
        .and_then([&] { return readKeptDefects(session); })
        .and_then([&](const DefectLog& kept) {
            return defectsOf(standing).map([&](const DefectLog& whole) {
                DefectLog log = kept;
                log.merge(whole);
                add(defectAttachments(log, kept));
                return all;
            });
        });
}

}  // namespace

Result<VisitStart> startOfVisit(const JobFolder& job, const JobSite& site) {
    return job.paperworkFor(site).and_then([&](const Paperwork& paperwork) {
        return defectsOf(standingOf(job, site)).map([&](const DefectLog& earlier) {
            VisitStart start{paperwork, paperwork.attachmentsSince({}), earlier};
            DefectLog carried;
            carried.carry(earlier, systemNow());
            std::ranges::move(defectAttachments(carried), std::back_inserter(start.attachments));
            return start;
        });
    });
}

Result<WalkTest> walkTestOf(const SiteStanding& standing) {
    std::vector<WalkTest> tests;
    for (const SiteVisit& visit : standing.visits) {
        if (visit.walk.items().empty()) continue;
        auto test = openVisit(visit).and_then([](const auto& session) { return readWalkTest(*session); });
        if (!test) return test;
        tests.push_back(std::move(*test));
    }
    WalkTest whole = joinWalkTests(std::move(tests));
    whole.move();
    return whole;
}

Result<DefectLog> defectsOf(const SiteStanding& standing) {
    DefectLog all;
    for (const SiteVisit& visit : standing.visits) {
        all.merge(visit.defects);
        if (std::ranges::all_of(visit.defects.defects, [](const Defect& each) { return each.photos.empty(); }))
            continue;
        auto kept = openVisit(visit).and_then([](const auto& session) { return readKeptDefects(*session); });
        if (!kept) return kept;
        DefectLog withPhotos = visit.defects;
        for (Defect& defect : withPhotos.defects) {
            if (const Defect* stored = kept->find(defect.id)) defect.photos = stored->photos;
        }
        all.merge(withPhotos);
    }
    return all;
}

Result<> saveSiteSession(const JobFolder& job, const SiteStanding& standing, const QString& target) {
    const auto visit = std::ranges::find(standing.visits, standing.session, &SiteVisit::session);
    if (visit == standing.visits.end()) return failure(Tr::tr("%1 has no session.").arg(standing.site.name));
    const QTemporaryDir scratch;
    if (!scratch.isValid()) return failure(cannotWrite(QDir::tempPath(), scratch.errorString()));
    const QString draft = scratch.filePath("site");
    const auto copyTo = [](const QString& path) { return [path](const auto& from) { return from->saveCopy(path); }; };
    // In two statements, so that the draft's reader has gone before it is written.
    const auto lacking = openVisit(*visit)
                             .and_then(copyTo(draft))
                             .and_then([&] { return SessionReader::open(draft); })
                             .and_then([&](const auto& copy) { return whatSessionLacks(*copy, job, standing); });
    if (!lacking) return failure(lacking.error());
    const Entry entry{.attachments = *lacking};
    return amendSession(draft, {&entry, 1})
        .and_then([&] { return SessionReader::open(draft); })
        .and_then(copyTo(target));
}

}  // namespace fsuscope::commission
