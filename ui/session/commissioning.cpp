#include "ui/session/commissioning.h"

#include "core/commission/walk_store.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

}  // namespace

Commissioning::Commissioning(SessionHandle& session, QString dataFolder, std::function<void()> sound)
    : session_(session), dataFolder_(std::move(dataFolder)), sound_(std::move(sound)) {
    connect(&session, &SessionHandle::updated, this, &Commissioning::see);
    connect(&session, &SessionHandle::statusChanged, this, [this] {
        if (!session_.isLive() && std::exchange(progress_, {})) emit progressed();
    });
    // Looking at a stored session's charts must not change its report.
    connect(&session, &SessionHandle::chartedChanged, this, [this] {
        if (session_.isRecording()) keepCharted();
    });
    if (session.isRecording()) return;
    session.query(this, readPaperwork, [this](Paperwork stored) {
        paperwork_ = std::move(stored);
        for (const PointKey& key : std::vector(paperwork_.charted)) session_.setCharted(key, true);
        emit paperworkChanged();
    });
    session.query(this, readWalkTest, [this](WalkTest stored) {
        walk_ = std::move(stored);
        emit walkChanged();
    });
}

void Commissioning::run(const AcceptanceOptions& options) {
    if (progress_ || !session_.isLive()) return;
    progress_ = Progress{};
    emit progressed();
    // The session outlives its mini-SC, and may outlive us.
    const auto report = [self = QPointer(this)](int done, int all, const QString& doing) {
        if (!self || !self->progress_) return;
        self->progress_ = {done, all, doing};
        emit self->progressed();
    };
    const auto ended = session_.reply<bool>(this, [this](bool) {
        progress_.reset();
        emit progressed();
        emit runEnded();
    });
    session_.command([=, site = session_.site(), session = &session_](MiniSc& sc) {
        const auto* run = new Acceptance(sc, site, options);
        connect(run, &Acceptance::progressed, session, report);
        connect(run, &Acceptance::finished, run, ended);
    });
}

void Commissioning::cancel() {
    session_.command([](MiniSc& sc) {
        for (Acceptance* run : sc.findChildren<Acceptance*>()) run->cancel();
    });
}

void Commissioning::findEarlierWalk() {
    session_.query(
        this,
        [folder = dataFolder_, id = session_.site().unit().id](SessionReader&) { return earlierWalkTest(folder, id); },
        [this](WalkTest earlier) {
            earlier_ = std::move(earlier);
            emit walkChanged();
        });
}

void Commissioning::see(const SiteUpdate& update) {
    const Site& site = session_.site();
    if (session_.isLive() && !site.unit().id.isEmpty() && !std::exchange(sought_, true)) findEarlierWalk();
    if (!walking() || update.alarms.empty()) return;
    bool ticked = false;
    editWalk([&](WalkTest& walk) {
        for (const Alarm& alarm : update.alarms) {
            for (const PointKey& key : walk.take(site, alarm))
                ticked = ticked || walk.find(key)->state() != WalkState::Waiting;
        }
    });
    if (ticked && sound_) sound_();
}

void Commissioning::startWalk(bool afresh) {
    if (!session_.isLive()) return;
    walking_ = true;
    editWalk([&](WalkTest& walk) {
        if (!afresh && walk.items().empty()) walk = std::exchange(earlier_, {});
        for (size_t index = 0; afresh && index < walk.items().size(); ++index)
            walk.mark(PointKey(walk.items()[index].key), WalkState::Waiting);
        walk.addPoints(session_.site());
        walk.start(session_.site(), systemNow(), session_.profile().mode == Mode::BeSc);
    });
    if (const auto noted = rememberWalkTest(dataFolder_, session_.site().unit().id, session_.path()); !noted)
        emit session_.failed(noted.error());
}

void Commissioning::editWalk(const std::function<void(WalkTest&)>& edit) {
    edit(walk_);
    emit walkChanged();
    keep(walk_.takeAttachments());
}

void Commissioning::editPaperwork(const std::function<void(Paperwork&)>& edit) {
    const Paperwork before = paperwork_;
    edit(paperwork_);
    if (paperwork_ == before) return;
    keep(paperwork_.attachmentsSince(before));
    emit paperworkChanged();
}

void Commissioning::keepCharted() {
    editPaperwork([this](Paperwork& work) { work.charted = session_.charted(); });
}

void Commissioning::keep(const std::vector<Attachment>& attachments) {
    if (!attachments.empty()) session_.keep({.attachments = attachments});
}

}  // namespace fsuscope::ui
