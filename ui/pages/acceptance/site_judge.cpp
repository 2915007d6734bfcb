#include "ui/pages/acceptance/site_judge.h"

#include <QEvent>

#include "core/analysis/checks.h"
#include "core/base/findings/files.h"
#include "core/commission/walk_store.h"
#include "core/store/session_export.h"
#include "ui/common/appearance.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

Result<JudgedSite> judgedFrom(SessionReader& file, const Evidence& e, const WalkTest& walk, bool needsRun) {
    const Checks checks = runChecks(e);
    return visitSteps(file, e, checks, walk).map([&](const VisitSteps& steps) {
        if (needsRun && !e.run) return JudgedSite{.steps = steps};
        const auto problem = e.run && e.run->files ? e.run->files->problem : std::nullopt;
        return JudgedSite{checks, conclude(e, checks, walk), remediesFor(checks, e.dialect), steps,
                          problem && problem->id == finding::kFilesHostKeyNew ? problem : std::nullopt};
    });
}

}  // namespace

SiteJudge::SiteJudge(SessionHandle& session, Commissioning& work, QString dataFolder)
    : session_(session), work_(work), dataFolder_(std::move(dataFolder)) {
    connect(&work_, &Commissioning::runEnded, this, [this] {
        runEnded_ = true;
        judge();
    });
    for (const auto changed :
         {&Commissioning::paperworkChanged, &Commissioning::walkChanged, &Commissioning::visitChanged})
        connect(&work_, changed, this, &SiteJudge::judgeIfInSight);
    connect(&work_.defects(), &DefectKeeper::changed, this, &SiteJudge::judgeIfInSight);
    connect(&session_, &SessionHandle::updated, this, &SiteJudge::notice);
    connect(&session_, &SessionHandle::statusChanged, this, [this] { notice({}); });
    onAppearanceChange(this, &SiteJudge::judgeIfInSight);  // A check is translated when it is judged.
}

void SiteJudge::serve(QWidget* page) {
    setParent(page_ = page);
    page->installEventFilter(this);
}

bool SiteJudge::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Show) judgeIfInSight();
    return false;
}

// Readings come all the time, and bear on no step. The first points and thresholds do, as do writes and the end.
void SiteJudge::notice(const SiteUpdate& update) {
    const Site& site = session_.site();
    const std::array<size_t, 3> now{site.points().size(), site.settings().thresholds.size(), session_.isLive()};
    if (std::exchange(seen_, now) != now || !update.changes.empty()) judgeIfInSight();
}

void SiteJudge::judgeIfInSight() {
    if (page_ && page_->isVisible() && !work_.progress()) judge();
}

void SiteJudge::judge() {
    if (session_.isEmpty()) return;
    again_ = busy_;
    if (std::exchange(busy_, true)) return;
    const auto job = [folder = dataFolder_, paperwork = work_.paperwork(),
                      needsRun = session_.isLive()](SessionReader& file) {
        return namesOf(file, folder)
            .and_then([&](const Dictionary& names) { return gatherEvidence(file, names, paperwork); })
            .and_then([&](const Evidence& e) {
                return readWalkTest(file).and_then(
                    [&](const WalkTest& walk) { return judgedFrom(file, e, walk, needsRun); });
            });
    };
    const auto show = [this, afterRun = std::exchange(runEnded_, false)](const Result<JudgedSite>& site) {
        busy_ = false;
        // A run that has begun meanwhile may have left half of its evidence.
        if (site && !work_.progress()) emit judged(*site, afterRun);
        if (!site) emit session_.failed(site.error());
        if (again_) judge();
    };
    // Whoever asked may not have handed its change to the session yet.
    QTimer::singleShot(0, this,
                       [=, this] { session_.whenSaved(this, [=, this] { session_.attempt(this, job, show); }); });
}

}  // namespace fsuscope::ui
