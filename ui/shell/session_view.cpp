#include "ui/shell/session_view.h"

#include <QLineEdit>
#include <QTabWidget>

#include "ui/common/containers.h"
#include "ui/common/dialog_owner.h"
#include "ui/common/tab_order.h"
#include "ui/shell/leaving.h"
#include "ui/shell/meaning_dialog.h"
#include "ui/shell/page_list.h"
#include "ui/shell/replay_bar.h"
#include "ui/shell/session_banners.h"
#include "ui/shell/session_tabs.h"
#include "ui/shell/status_strip.h"

namespace fsuscope::ui {
namespace {

QList<QLineEdit*> searchBoxesOn(const QWidget& page) {
    QList<QLineEdit*> boxes = page.findChildren<QLineEdit*>();
    boxes.removeIf([](const QLineEdit* box) { return !box->property("search").toBool(); });
    return boxes;
}

/// Gives what makes a new page of the same kind show the same tab and search for the same.
std::function<void(QWidget&)> choicesOn(const QWidget& page) {
    const auto* tabs = page.findChild<QTabWidget*>();
    QHash<QString, QString> searches;
    for (const QLineEdit* box : searchBoxesOn(page)) searches[box->objectName()] = box->text();
    return [tab = tabs ? tabs->currentIndex() : 0, searches](QWidget& next) {
        if (auto* nextTabs = next.findChild<QTabWidget*>()) nextTabs->setCurrentIndex(tab);
        for (QLineEdit* box : searchBoxesOn(next)) box->setText(searches.value(box->objectName()));
    };
}

}  // namespace

SessionView::SessionView(SessionTabs& tabs, std::unique_ptr<SessionHandle> session, Draft draft)
    : QWidget(&tabs),
      session_(std::move(session)),
      commissioning_(*session_, tabs.services().dataFolder, tabs.services().soundAlarm),
      profiles_(tabs.services(), *session_, notices_, std::move(draft)),
      opener_(tabs, *this),
      review_(*session_, notices_, profiles_),
      context_{*this,     tabs.services(), *session_, commissioning_, notices_,  navigator_,
               profiles_, opener_,         review_,   shownFile_,     analysis_, tabs.job()},
      recordedHere_(session_->isRecording()) {
    const ZoneScope zone(session_->zone());
    ownDialogs(this);
    layOut();
    connect(list_, &PageList::chosen, this, &SessionView::showPage);
    connect(&navigator_, &Navigator::pageWanted, this, &SessionView::showPage);
    connect(&navigator_, &Navigator::connectionWanted, this, [this, &tabs](const std::optional<Profile>& profile) {
        // A live tab's form is locked to its unit, so the next unit gets a tab of its own.
        SessionView& view = session_->isLive() ? tabs.openBlank() : *this;
        if (profile) view.profiles_.use(*profile);
        view.navigator_.show(pages::kConnect);
    });
    connect(&navigator_, &Navigator::meaningWanted, this,
            [this, &tabs](const std::vector<PointKey>& points) { askForMeaning(tabs, *this, points); });
    connect(session_.get(), &SessionHandle::unitAboutToChange, this, &SessionView::dropUnitPages);
    connect(session_.get(), &SessionHandle::unitChanged, this, [this] { showPage(current_); });
    banners_ = new SessionBanners(context_);
    guardRelay(this, *session_, notices_);
    for (const Page* page : pages::kAll) {
        if (page->attend) page->attend(context_);
    }
}

// Pages and dialogs refer to the members, which would otherwise be destroyed before them.
SessionView::~SessionView() {
    while (!children().isEmpty()) delete children().last();
}

SessionView* SessionView::around(QObject* object) {
    for (; object; object = object->parent()) {
        if (auto* view = dynamic_cast<SessionView*>(object)) return view;
    }
    return nullptr;
}

void SessionView::layOut() {
    auto* bar = new BannerBar;
    connect(&notices_, &Notices::posted, bar, &BannerBar::post);
    connect(&notices_, &Notices::withdrawn, bar, &BannerBar::withdraw);
    QVBoxLayout* content = makeColumn(nullptr);
    content->setSpacing(0);
    content->addWidget(bar);
    if (session_->replay()) content->addWidget(makeReplayBar(*session_));
    content->addWidget(stack_ = new QStackedWidget, 1);
    QHBoxLayout* row = makeRow({list_ = new PageList(*session_)});
    row->setSpacing(0);
    row->addLayout(content, 1);
    QVBoxLayout* column = makeColumn(this);
    column->setSpacing(0);
    column->addWidget(new StatusStrip(*session_, commissioning_));
    column->addLayout(row, 1);
}

void SessionView::showPage(const Page* page) {
    const ZoneScope zone(session_->zone());
    if (!built_.contains(page)) {
        QWidget* widget = page->make(context_);
        widget->setObjectName(QString(page->id) + "Page");
        bindAccessibleName(widget, page->title());
        addScrollingPage(stack_, widget);
        built_[page] = stack_->widget(stack_->count() - 1);
        if (const auto restore = std::exchange(choices_[page], {})) restore(*widget);
        widget->show();  // A layout would show it only later, and the caller may want to focus something on it now.
    }
    current_ = page;
    list_->mark(*page);
    stack_->setCurrentWidget(built_[page]);
}

// Pages hold indexes into a site that only ever grows, which another unit's site is not.
void SessionView::dropUnitPages() {
    std::erase_if(built_, [this](const auto& built) {
        const auto& [page, widget] = built;
        if (page->spansUnits) return false;
        choices_[page] = choicesOn(*widget);
        delete widget;
        return true;
    });
}

void SessionView::focusSearch() {
    QWidgetList boxes = tabStops(stack_);
    boxes.removeIf([](const QWidget* stop) { return !stop->property("search").toBool(); });
    if (!boxes.isEmpty()) boxes[(boxes.indexOf(focusWidget()) + 1) % boxes.size()]->setFocus(Qt::ShortcutFocusReason);
}

}  // namespace fsuscope::ui
