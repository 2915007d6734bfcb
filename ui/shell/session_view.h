#pragma once

#include <QStackedWidget>
#include <map>

#include "ui/review/review_dialog.h"
#include "ui/session/commissioning.h"
#include "ui/session/navigator.h"
#include "ui/session/session_analysis.h"
#include "ui/session/shown_file.h"
#include "ui/shell/tab_opener.h"

namespace fsuscope::ui {

class PageList;
class SessionBanners;

/// One tab: a session with its strip, banners, pages and dialogs. It keeps the same session for as long as it lives.
class SessionView : public QWidget {
public:
    SessionView(SessionTabs& tabs, std::unique_ptr<SessionHandle> session, Draft draft);
    ~SessionView() override;

    /// The tab that the object belongs to, or null.
    static SessionView* around(QObject* object);

    const PageContext& context() const { return context_; }
    SessionHandle& session() const { return *session_; }
    const SessionBanners& banners() const { return *banners_; }
    const Page& currentPage() const { return *current_; }
    /// Goes to the page's search box, or from there to its next.
    void focusSearch();

    /// What the session was imported from in this tab, if it was.
    const std::optional<TrafficSource>& source() const { return source_; }
    void setSource(TrafficSource source) { source_ = std::move(source); }
    /// True if its session was recorded in this tab and has ended.
    bool hasEnded() const { return recordedHere_ && !session_->isRecording(); }

protected:
    void showEvent(QShowEvent*) override { emit navigator_.cameForward(); }

private:
    void layOut();
    void showPage(const Page* page);
    void dropUnitPages();

    std::unique_ptr<SessionHandle> session_;
    Commissioning commissioning_;
    Notices notices_;
    Navigator navigator_;
    Profiles profiles_;
    TabOpener opener_;
    WriteReview review_;
    ShownFile shownFile_;
    SessionAnalysis analysis_{*session_};
    PageContext context_;

    std::optional<TrafficSource> source_;
    bool recordedHere_;
    SessionBanners* banners_ = nullptr;
    PageList* list_ = nullptr;
    QStackedWidget* stack_ = nullptr;
    std::map<const Page*, QWidget*> built_;                         ///< Each one's widget in the stack.
    std::map<const Page*, std::function<void(QWidget&)>> choices_;  ///< Restores what was chosen on a dropped page.
    const Page* current_ = &pages::kStart;
};

}  // namespace fsuscope::ui
