#pragma once

#include "core/analysis/paperwork.h"
#include "core/commission/acceptance.h"
#include "core/commission/walk_run.h"
#include "ui/session/defect_keeper.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// A session's acceptance run and walk test. They go on whichever page is in sight, and outlive the pages.
class Commissioning : public QObject {
    Q_OBJECT
public:
    Commissioning(SessionHandle& session, QString dataFolder, std::function<void()> sound);

    const commission::Paperwork& paperwork() const { return paperwork_; }
    /// The session keeps the change.
    void editPaperwork(const std::function<void(commission::Paperwork&)>& edit);
    /// The points that are ticked for the chart become those of the report.
    void keepCharted();

    /// Nothing unless a run is under way.
    const std::optional<JobProgress>& progress() const { return progress_; }
    void run(const commission::AcceptanceOptions& options);
    void cancel();

    const commission::WalkTest& walk() const { return walk_.test(); }
    /// Whether alarms are ticking the walk test's checklist.
    bool walking() const { return walk_.hasBegun() && session_.isLive(); }
    /// This session's walk test, or else the unit's last one. Empty if there is nothing to resume.
    const commission::WalkTest& resumable() const { return walk_.resumable(); }
    /// The walk test to resume, where a job knows better than this computer does.
    void goOnFrom(commission::WalkTest earlier);
    void startWalk(bool afresh);
    void editWalk(const std::function<void(commission::WalkTest&)>& edit);

    /// The session keeps that its report was saved there, and that the engineer has handed the unit back.
    void noteReport(const QString& file);
    void noteHandBack();

    DefectKeeper& defects() { return defects_; }

signals:
    void progressed();
    void runEnded();
    void walkChanged();
    void visitChanged();
    /// The paperwork has been read from the session, or changed.
    void paperworkChanged();

private:
    void readStored();
    void see(const SiteUpdate& update);
    void findEarlierWalk();
    void walkMissingSensors();
    void keep(const std::vector<Attachment>& attachments);

    SessionHandle& session_;
    QString dataFolder_;
    std::function<void()> sound_;
    std::optional<JobProgress> progress_;
    commission::Paperwork paperwork_;
    commission::WalkRun walk_;
    DefectKeeper defects_{session_, dataFolder_};
    JobId run_ = JobId::None;
    bool sought_ = false;
    bool walkGiven_ = false;
};

}  // namespace fsuscope::ui
