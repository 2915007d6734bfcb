#include "ui/session/commissioning.h"

#include "core/analysis/design/missing_sensors.h"
#include "core/commission/visit.h"
#include "core/commission/walk_store.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

}  // namespace

Commissioning::Commissioning(SessionHandle& session, QString dataFolder, std::function<void()> sound)
    : session_(session),
      dataFolder_(std::move(dataFolder)),
      sound_(std::move(sound)),
      walk_({dataFolder_, session.path(), std::bind_front(&Commissioning::keep, this)}) {
    connect(&session, &SessionHandle::jobProgressed, this, [this](JobId job, const JobProgress& now) {
        if (job != run_ || !progress_) return;
        progress_ = now;
        emit progressed();
    });
    connect(&session, &SessionHandle::updated, this, &Commissioning::see);
    connect(this, &Commissioning::runEnded, this, [this] { defects_.judge(paperwork_, DefectKeeper::Results::Kept); });
    connect(&session, &SessionHandle::statusChanged, this, [this] {
        if (!session_.isLive() && std::exchange(progress_, {})) emit progressed();
    });
    connect(this, &Commissioning::runEnded, this, [this] {
        if (paperwork_.points.isGiven()) walkMissingSensors();
    });
    // Looking at a stored session's charts must not change its report.
    connect(&session, &SessionHandle::chartedChanged, this, [this] {
        if (session_.isRecording()) keepCharted();
    });
    connect(&session, &SessionHandle::unitChanged, this, [this] {
        // The next unit's report must not get this one's remarks, even while its own are being read.
        paperwork_.remarks.clear();
        paperwork_.siteName.clear();
        paperwork_.siteAddress.clear();
        paperwork_.charted.clear();
        paperwork_.battery = {};
        walk_.test() = {};
        readStored();
    });
    if (!session.isRecording()) readStored();
}

void Commissioning::readStored() {
    session_.query(this, readPaperwork, [this](Paperwork stored) {
        paperwork_ = std::move(stored);
        if (const std::vector<PointKey> kept = paperwork_.charted; !kept.empty()) {
            session_.setAllCharted(session_.charted(), false);
            session_.setAllCharted(kept, true);
        }
        emit paperworkChanged();
    });
    session_.query(this, readWalkTest, [this](WalkTest stored) {
        walk_.test() = std::move(stored);
        defects_.takeWalk(walk(), DefectKeeper::Results::Shown);
        emit walkChanged();
    });
}

void Commissioning::run(const AcceptanceOptions& options) {
    if (progress_ || !session_.isLive()) return;
    progress_.emplace();
    emit progressed();
    run_ = command::runAcceptance(session_, options, {this, [this](bool) {
                                                          progress_.reset();
                                                          emit progressed();
                                                          emit runEnded();
                                                      }});
}

void Commissioning::cancel() {
    session_.cancel(run_);
}

void Commissioning::findEarlierWalk() {
    session_.query(
        this,
        [folder = dataFolder_, id = session_.site().unit().id](SessionReader&) { return earlierWalkTest(folder, id); },
        [this](WalkTest earlier) {
            if (walkGiven_) return;
            walk_.setEarlier(std::move(earlier));
            emit walkChanged();
        });
}

void Commissioning::goOnFrom(WalkTest earlier) {
    walkGiven_ = true;
    walk_.setEarlier(std::move(earlier));
    emit walkChanged();
}

void Commissioning::walkMissingSensors() {
    if (!walking()) return;
    const auto compare = [paperwork = paperwork_, folder = dataFolder_](SessionReader& file) {
        return paperwork.points.isGiven() ? compareWithDesign(file, paperwork, folder) : DesignComparison();
    };
    session_.query(this, compare, [this](const DesignComparison& compared) {
        editWalk([&](WalkTest& walk) { listMissingSensors(walk, session_.site(), compared); });
    });
}

void Commissioning::see(const SiteUpdate& update) {
    const Site& site = session_.site();
    if (session_.isLive() && !site.unit().id.isEmpty() && !std::exchange(sought_, true)) findEarlierWalk();
    if (!walking() || (update.alarms.empty() && update.answered.empty())) return;
    const bool ticked = std::ranges::any_of(walk_.see(site, update), [this](const PointKey& key) {
        return walk().find(key)->state() != WalkState::Waiting;
    });
    emit walkChanged();
    defects_.takeWalk(walk(), DefectKeeper::Results::Kept);
    if (ticked && sound_) sound_();
}

void Commissioning::startWalk(bool afresh) {
    if (!session_.isLive()) return;
    walk_.begin(session_.site(), systemNow(), session_.profile().listens(), afresh);
    walk_.save();
    emit walkChanged();
    defects_.takeWalk(walk(), DefectKeeper::Results::Kept);
    if (paperwork_.points.isGiven()) walkMissingSensors();
    if (const Result<> noted = walk_.remember(session_.site()); !noted) emit session_.failed(noted.error());
}

void Commissioning::editWalk(const std::function<void(WalkTest&)>& edit) {
    edit(walk_.test());
    defects_.takeWalk(walk(), DefectKeeper::Results::Kept);
    emit walkChanged();
    walk_.save();
}

void Commissioning::editPaperwork(const std::function<void(Paperwork&)>& edit) {
    const Paperwork before = paperwork_;
    edit(paperwork_);
    if (paperwork_ == before) return;
    keep(paperwork_.attachmentsSince(before));
    if (paperwork_.points != before.points) walkMissingSensors();
    emit paperworkChanged();
}

void Commissioning::keepCharted() {
    editPaperwork([this](Paperwork& work) { work.charted = session_.charted(); });
}

void Commissioning::noteReport(const QString& file) {
    session_.query(
        this, [file](SessionReader& stored) { return reportMark(stored, file, systemNow()); },
        [this](const Attachment& mark) {
            keep({mark});
            emit visitChanged();
        });
}

void Commissioning::noteHandBack() {
    keep({handBackMark(systemNow())});
    emit visitChanged();
}

void Commissioning::keep(const std::vector<Attachment>& attachments) {
    if (!attachments.empty()) session_.keep({.attachments = attachments});
}

}  // namespace fsuscope::ui
