#pragma once

#include "core/analysis/paperwork.h"
#include "core/analysis/walk_test.h"
#include "core/commission/acceptance.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// A session's acceptance run and walk test. They go on whichever page is in sight, and outlive the pages.
class Commissioning : public QObject {
    Q_OBJECT
public:
    struct Progress {
        int done = 0;
        int all = 0;
        QString doing{};
    };

    Commissioning(SessionHandle& session, QString dataFolder, std::function<void()> sound);

    const commission::Paperwork& paperwork() const { return paperwork_; }
    /// The session keeps the change.
    void editPaperwork(const std::function<void(commission::Paperwork&)>& edit);
    /// The points that are ticked for the chart become those of the report.
    void keepCharted();

    /// Nothing unless a run is under way.
    const std::optional<Progress>& progress() const { return progress_; }
    void run(const commission::AcceptanceOptions& options);
    void cancel();

    const commission::WalkTest& walk() const { return walk_; }
    /// Whether alarms tick it.
    bool walking() const { return walking_ && session_.isLive(); }
    /// This session's, or else the unit's last one. Empty where there is nothing to go on with.
    const commission::WalkTest& resumable() const { return walk_.items().empty() ? earlier_ : walk_; }
    void startWalk(bool afresh);
    void editWalk(const std::function<void(commission::WalkTest&)>& edit);

signals:
    void progressed();
    void runEnded();
    void walkChanged();
    /// It has been read from the session, or changed.
    void paperworkChanged();

private:
    void see(const SiteUpdate& update);
    void findEarlierWalk();
    void keep(const std::vector<Attachment>& attachments);

    SessionHandle& session_;
    QString dataFolder_;
    std::function<void()> sound_;
    std::optional<Progress> progress_;
    commission::Paperwork paperwork_;
    commission::WalkTest walk_;
    commission::WalkTest earlier_;
    bool walking_ = false;
    bool sought_ = false;
};

}  // namespace fsuscope::ui
