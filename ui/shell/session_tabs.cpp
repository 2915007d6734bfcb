#include "ui/shell/session_tabs.h"

#include <QApplication>
#include <QDialog>
#include <QFileInfo>
#include <QTabBar>
#include <QToolButton>
#include <algorithm>

#include "core/base/text.h"
#include "ui/job/open_job.h"
#include "ui/session/recent_sessions.h"
#include "ui/shell/dictionary_file.h"
#include "ui/shell/link_look.h"
#include "ui/shell/reading_dialog.h"
#include "ui/shell/session_banners.h"

namespace fsuscope::ui {
namespace {

bool givesWay(const SessionView& view, Opening::Replace replace) {
    const bool empty = view.session().isEmpty();
    switch (replace) {
        case Opening::Replace::IfBlank: return empty && view.context().shownFile.file().name.isEmpty();
        case Opening::Replace::IfIdle: return empty || view.hasEnded();
        case Opening::Replace::Always: break;
    }
    return !view.session().isRecording();
}

/// The unit's name while it records, and otherwise the file's.
QString nameOf(const SessionView& view) {
    const SessionHandle& session = view.session();
    if (view.source()) return view.source()->name;
    if (session.isEmpty()) return pages::kStart.title().toString();
    if (session.isRecording()) {
        for (const QString& name : {view.context().commissioning.paperwork().siteName, session.site().siteName(),
                                    session.profile().name, session.unitName()}) {
            if (!name.isEmpty()) return singleLine(name);
        }
    }
    return QFileInfo(session.path()).completeBaseName();
}

/// Two units of one site have the same name, and then their IDs tell them apart.
QString nameAmong(const std::vector<SessionView*>& all, const SessionView& view) {
    const QString name = nameOf(view);
    const QString& id = view.session().site().unit().id;
    const bool shared = std::ranges::any_of(all, [&](const SessionView* other) {
        return nameOf(*other) == name && other->session().site().unit().id != id;
    });
    return shared ? singleLine(name + ' ' + id).trimmed() : name;
}

}  // namespace

SessionTabs::SessionTabs(const Services& services) : services_(services), job_(std::make_unique<OpenJob>(services)) {
    tabBar()->setObjectName("sessionTabs");
    tabBar()->setDrawBase(false);
    // First in the window, it would get the focus whenever a page loses it, and an arrow key would then change the
    // unit.
    tabBar()->setFocusPolicy(Qt::NoFocus);
    setTabBarAutoHide(true);
    setMovable(true);
    add(makeSession(), {}, 0).context().navigator.show(pages::kStart);
    connect(this, &QTabWidget::currentChanged, this, &SessionTabs::followCurrent);
    followCurrent();
    qApp->installEventFilter(this);
    followJob();
}

void SessionTabs::followJob() {
    connect(job_.get(), &OpenJob::noticed, this, [this](const Notice& notice) {
        Notices& notices = current().context().notices;
        notices.withdraw(notice.key);  // Even one with the same words, which the user has closed.
        notices.post(notice);
    });
    connect(job_.get(), &OpenJob::switched, this, [this] {
        for (SessionView* view : views()) view->context().notices.withdraw("job");
        if (job_->isOpen()) current().context().navigator.show(pages::kStart);
    });
    job_->restore();
}

SessionTabs::~SessionTabs() {
    qApp->removeEventFilter(this);
    const QSignalBlocker noneIsCurrent(this);
    qDeleteAll(views());
}

std::vector<SessionView*> SessionTabs::views() const {
    std::vector<SessionView*> all;
    for (int index = 0; index < count(); ++index) all.push_back(static_cast<SessionView*>(widget(index)));
    return all;
}

std::unique_ptr<SessionHandle> SessionTabs::makeSession() const {
    auto session = std::make_unique<SessionHandle>();
    session->setFrameOptions(chosenFrameOptions(services_.settings));
    return session;
}

void SessionTabs::open(SessionView& from, const Opening& opening) {
    if (coming_.contains(opening.key)) return;
    SessionHandle& session = *(coming_[opening.key] = makeSession());
    opening.begin(session, [this, opening, asker = QPointer(&from)](const Result<>& begun) {
        std::unique_ptr<SessionHandle> made = std::move(coming_.extract(opening.key).mapped());
        // At once, so that the tab is there before the session's first news.
        if (begun) return adopt(std::move(made), asker, opening);
        // The failed session is still on the call stack, so it is deleted later.
        made->setParent(this);
        made.release()->deleteLater();
        (asker ? *asker : current()).context().notices.fail(begun.error());
    });
}

SessionView& SessionTabs::openBlank() {
    SessionView& view = add(makeSession(), {}, count());
    bringForward(view);
    return view;
}

void SessionTabs::adopt(std::unique_ptr<SessionHandle> session, SessionView* from, const Opening& opening) {
    if (!session->replay()) addRecentSession(services_, session->path());
    const bool replaces = from && givesWay(*from, opening.replace);
    Draft draft = (from ? *from : current()).context().profiles.draft();
    draft.filesPassword.clear();  // It belongs to one unit, and the new session may be another's.
    SessionView& view = add(std::move(session), std::move(draft), replaces ? indexOf(from) : count());
    if (replaces) {
        if (from == &current()) setCurrentWidget(&view);
        remove(*from);
    }
    bringForward(view);
    const ZoneScope zone(view.session().zone());
    showImportedNames(view.context());
    opening.then(view);
    labelAll();
}

SessionView& SessionTabs::add(std::unique_ptr<SessionHandle> session, Draft draft, int index) {
    auto* view = new SessionView(*this, std::move(session), std::move(draft));
    auto* close = new QToolButton;
    close->setObjectName("closeTab");
    close->setText("×");
    close->setAutoRaise(true);
    close->setFocusPolicy(Qt::NoFocus);
    connect(close, &QToolButton::clicked, view, [this, view] { closeTab(*view); });
    tabBar()->setTabButton(insertTab(index, view, {}), QTabBar::RightSide, close);

    const auto relabel = [this] { labelAll(); };
    for (const auto changed :
         {&SessionHandle::statusChanged, &SessionHandle::instrumentsChanged, &SessionHandle::filesChanged})
        connect(&view->session(), changed, view, relabel);
    connect(&view->session(), &SessionHandle::updated, view, [relabel](const SiteUpdate& update) {
        if (update.unit || !update.devices.empty()) relabel();
    });
    connect(&view->banners(), &SessionBanners::troubleChanged, view, relabel);
    connect(&view->context().commissioning, &Commissioning::paperworkChanged, view, relabel);
    followAppearance(view, relabel);
    return *view;
}

void SessionTabs::labelAll() {
    for (SessionView* view : views()) label(*view);
}

void SessionTabs::label(SessionView& view) {
    const SessionHandle& session = view.session();
    const int index = indexOf(&view);
    const LinkLook link = linkLookOf(session);
    QString text = fontMetrics().elidedText(nameAmong(views(), view), Qt::ElideMiddle, zoomed(190));
    if (session.isRecording()) text += " · " + link.text;
    setTabText(index, text.replace('&', "&&"));
    setTabIcon(index, view.banners().inTrouble() ? icon(Icon::Warning, Tone::Bad) : icon(link.icon, link.tone));
    setTabToolTip(index, plainToolTip(QDir::toNativeSeparators(session.path())));
    tabBar()->tabButton(index, QTabBar::RightSide)->setAccessibleName(Tr::tr("Close the tab"));
}

void SessionTabs::closeTab(SessionView& view) {
    view.context().opener.leave(SessionOpener::Ask::First, [this, closing = QPointer(&view)] {
        // Later, because the tab is still handling the event that calls this.
        QTimer::singleShot(0, this, [this, closing] {
            if (!closing) return;
            if (count() == 1)
                add(makeSession(), closing->context().profiles.draft(), 0).context().navigator.show(pages::kStart);
            remove(*closing);
        });
    });
}

void SessionTabs::remove(SessionView& view) {
    removeTab(indexOf(&view));
    delete &view;
    labelAll();
}

SessionView* SessionTabs::viewWithDialog() const {
    for (QWidget* window : QApplication::topLevelWidgets()) {
        SessionView* view =
            window->isVisible() && qobject_cast<QDialog*>(window) ? SessionView::around(window) : nullptr;
        if (view && indexOf(view) >= 0) return view;
    }
    return nullptr;
}

void SessionTabs::bringForward(SessionView& view) {
    if (!viewWithDialog()) setCurrentWidget(&view);
}

void SessionTabs::followCurrent() {
    zone_.emplace(current().session().zone());
    emit switched();
}

bool SessionTabs::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Timer || type == QEvent::MetaCall) {
        const SessionView* view = count() > 1 ? SessionView::around(watched) : nullptr;
        if (!view || view == currentWidget()) return false;
        const ZoneScope zone(view->session().zone());
        watched->event(event);
        return true;
    }
    if ((type == QEvent::Show || type == QEvent::Hide) && qobject_cast<QDialog*>(watched)) {
        SessionView* view = type == QEvent::Show ? SessionView::around(watched) : viewWithDialog();
        if (view && indexOf(view) >= 0) setCurrentWidget(view);
    }
    return false;
}

}  // namespace fsuscope::ui
