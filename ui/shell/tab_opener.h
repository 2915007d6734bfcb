#pragma once

#include "ui/session/session_opener.h"

namespace fsuscope::ui {

class SessionTabs;
class SessionView;

/// Makes each kind of session for one tab, and hands it to the window's tabs.
class TabOpener : public SessionOpener {
public:
    TabOpener(SessionTabs& tabs, SessionView& view) : tabs_(tabs), view_(view) {}

    void connectTo(const Draft& typed) override;
    void connectDraft() override;
    void offerDraft(const Draft& draft, const Text& advice) override;
    void startDemoAs(Mode mode, const QString& dialect, const std::shared_ptr<const sim::Scenario>& scenario) override;
    void startFileSession(const Profile& profile, WhenRecording then) override;
    void record(const Page& page, WhenRecording then) override;
    void startReplay() override;
    void openFiles(const QStringList& paths) override;
    void chooseFile() override;
    void openTraffic(TrafficSource source) override;
    void chooseReading() override;
    void useModels(const devices::Assignments& models) override;
    void leave(Ask ask, std::function<void()> then) override;

private:
    using Begin = std::function<void(SessionHandle&, SessionHandle::Done)>;

    /// Opens a tab at that page for a session that records.
    void startRecording(const Page& page, Begin begin, std::function<void(const PageContext&)> then = {});
    /// `place` says where the session goes. It is asked only if the session does begin.
    void startConnection(const Draft& draft, const std::function<Result<QString>()>& place,
                         const std::function<void(const PageContext&)>& then);
    void connectInJob(const Draft& draft);
    QString newSessionFile(const QString& name) const;
    void replayFrom(const QString& stored);
    void showRemodelled(const QString& copy);
    void stop(std::function<void()> then);

    SessionTabs& tabs_;
    SessionView& view_;
};

}  // namespace fsuscope::ui
