#pragma once

#include <QTabWidget>
#include <map>

#include "ui/shell/session_view.h"

namespace fsuscope::ui {

/// How to make a session, and where its tab goes.
struct Opening {
    /// When the new tab replaces the one that asked for it. Otherwise it opens beside it.
    enum class Replace {
        IfBlank,  ///< That has no session, and shows no file.
        IfIdle,   ///< That has no session, or recorded one that has ended.
        Always,   ///< The new session is the same traffic, read again.
    };

    QString key;  ///< While one opening is under way, another with the same key is dropped: it is a double click.
    Replace replace;
    std::function<void(SessionHandle&, SessionHandle::Done)> begin;
    /// Given the new tab, of which it must show a page.
    std::function<void(SessionView&)> then;
};

/// The open sessions, a tab for each. There is always one, and the tab bar shows from the second on.
///
/// The current tab's time zone is the one in force. A timer of another tab fires under that tab's zone, and a tab that
/// shows a dialog is the current one.
class SessionTabs : public QTabWidget {
    Q_OBJECT

public:
    explicit SessionTabs(const Services& services);
    ~SessionTabs() override;

    const Services& services() const { return services_; }
    OpenJob& job() const { return *job_; }
    SessionView& current() const { return *static_cast<SessionView*>(currentWidget()); }
    std::vector<SessionView*> views() const;

    /// A failure is shown in `from`, and leaves all as it was.
    void open(SessionView& from, const Opening& opening);
    /// A tab with no session and nothing typed, in front. The caller must show a page of it.
    SessionView& openBlank();
    /// It stays behind while another tab shows a dialog.
    void bringForward(SessionView& view);
    /// Ends its session first, with the questions that leaving asks.
    void closeTab(SessionView& view);
    /// The next tab, or with -1 the previous.
    void step(int by) { setCurrentIndex((currentIndex() + by + count()) % count()); }

signals:
    /// Another tab is the current one.
    void switched();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::unique_ptr<SessionHandle> makeSession() const;
    SessionView& add(std::unique_ptr<SessionHandle> session, Draft draft, int index);
    void adopt(std::unique_ptr<SessionHandle> session, SessionView* from, const Opening& opening);
    void remove(SessionView& view);
    void labelAll();
    void label(SessionView& view);
    void followCurrent();
    void followJob();
    SessionView* viewWithDialog() const;

    std::optional<ZoneScope> zone_;  ///< The current tab's.
    const Services& services_;
    std::unique_ptr<OpenJob> job_;
    std::map<QString, std::unique_ptr<SessionHandle>> coming_;
};

}  // namespace fsuscope::ui
