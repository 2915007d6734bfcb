#include "ui/session/defect_keeper.h"

#include "core/commission/defects/defect_memory.h"
#include "core/commission/defects/defect_store.h"
#include "core/commission/defects/sightings.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

using commission::DefectLog;

DefectKeeper::DefectKeeper(SessionHandle& session, QString dataFolder)
    : session_(session), dataFolder_(std::move(dataFolder)) {
    connect(&session, &SessionHandle::updated, this, &DefectKeeper::recall);
    connect(&session, &SessionHandle::unitChanged, this, [this] {
        kept_ = {};
        ofChecks_.clear();
        ofWalk_.clear();
        read_ = judged_ = false;
        show();
        readKept();
    });
    // A job's defects are among what a new session is opened with.
    session.whenSaved(this, [this] { readKept(); });
    recall();
}

void DefectKeeper::readKept() {
    const auto read = [](SessionReader& file) { return commission::readKeptDefects(file); };
    session_.query(this, read, [this, unit = session_.chosenUnit()](DefectLog kept) {
        if (unit != session_.chosenUnit()) return;
        kept_ = std::move(kept);
        read_ = true;
        show();
        for (const auto& change : std::exchange(waiting_, {})) change();
    });
}

void DefectKeeper::recall() {
    const QString unit = session_.site().unit().id;
    // Each demo is a new site, though its FSUID is the same.
    if (!session_.isLive() || session_.isDemo() || unit.isEmpty() || std::exchange(recalled_, true)) return;
    session_.query(
        this, [folder = dataFolder_, unit](SessionReader&) { return commission::recallDefects(folder, unit); },
        [this](const DefectLog& earlier) { carry(earlier); });
}

void DefectKeeper::carry(const DefectLog& earlier) {
    if (!read_) return waiting_.push_back([this, earlier] { carry(earlier); });
    if (earlier.defects.empty() && earlier.passes.empty()) return;
    DefectLog log = kept_;
    log.carry(earlier, began_);
    keep(std::move(log));
}

void DefectKeeper::put(const commission::Defects& defects) {
    if (!read_) return waiting_.push_back([this, defects] { put(defects); });
    DefectLog log = shown_;
    log.merge({.defects = defects});
    keep(std::move(log));
    remember();
}

void DefectKeeper::judge(const commission::Paperwork& paperwork, Results results) {
    const auto read = [paperwork](SessionReader& file) { return commission::readSightings(file, paperwork); };
    session_.query(this, read, [this, results, unit = session_.chosenUnit()](std::vector<commission::Sighting> seen) {
        if (unit != session_.chosenUnit()) return;
        ofChecks_ = std::move(seen);
        judged_ = true;
        show();
        if (results == Results::Shown || !read_) return;
        keep(shown_);
        remember();
    });
}

void DefectKeeper::takeWalk(const commission::WalkTest& walk, Results results) {
    ofWalk_ = sightingsOf(walk, session_.site(), session_.span().from);
    if (results == Results::Shown || !read_) return show();
    // From what is shown, so that a failure outlasts the clearing of its result.
    DefectLog log = shown_;
    log.see(ofWalk_);
    if (log == kept_) return;
    keep(std::move(log));
    remember();
}

void DefectKeeper::keep(DefectLog log) {
    if (auto changes = defectAttachments(log, kept_); !changes.empty())
        session_.keep({.attachments = std::move(changes)});
    kept_ = std::move(log);
    show();
}

void DefectKeeper::remember() {
    if (session_.isDemo()) return;
    const auto write = [folder = dataFolder_, unit = session_.site().unit().id, log = kept_](SessionReader&) {
        return rememberDefects(folder, unit, log).map([] { return true; });
    };
    session_.query(this, write, [](bool) {});
}

void DefectKeeper::show() {
    shown_ = kept_;
    shown_.see(ofChecks_);
    shown_.see(ofWalk_);
    emit changed();
}

}  // namespace fsuscope::ui
