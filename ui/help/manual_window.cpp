#include "ui/help/manual_window.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/help/manual_view.h"

#include <QListWidget>

#include <QShortcut>

namespace fsuscope::ui {
namespace {

QUrl addressOf(const QString& page) {
    return QString("qrc:/docs/manual/%1/%2.md").arg(currentLanguage() == Language::Chinese ? "zh" : "en", page);
}

QListWidget* makeContents(ManualView* view) {
    auto* list = new QListWidget;
    list->setObjectName("manualPages");
    setZoomedWidth(list, 180);
    for (const auto& [page, title] : {std::pair("commissioning", Text::tr("Commissioning a site")),
                                      {"relay", Text::tr("Relaying to the real SC")},
                                      {"jobs", Text::tr("A job of many sites")},
                                      {"point-list", Text::tr("Point list check")},
                                      {"forms", Text::tr("Filling in an operator's form")},
                                      {"overview", Text::tr("The site at a glance")},
                                      {"chart", Text::tr("Reading a chart")},
                                      {"discharge", Text::tr("Testing the batteries")},
                                      {"diagnosing", Text::tr("Diagnosing a unit")},
                                      {"bus", Text::tr("The RS-485 bus")},
                                      {"incidents", Text::tr("Finding what happened")},
                                      {"teaching", Text::tr("Teaching a class")},
                                      {"keys", Text::tr("Keys")},
                                      {"checks", Text::tr("Checks")},
                                      {"findings", Text::tr("Findings")},
                                      {"commands", Text::tr("Commands")},
                                      {"filters", Text::tr("Filters")},
                                      {"licences", Text::tr("Licences")}}) {
        QListWidgetItem* item = addItem(list, title);
        followAppearance(list, [item, name = page] {
            item->setData(Qt::UserRole, addressOf(name));
            item->setSizeHint({0, zoomed(32)});
        });
    }
    QObject::connect(list, &QListWidget::currentItemChanged, view, [view](const QListWidgetItem* item) {
        if (item) view->open(item->data(Qt::UserRole).toUrl());
    });
    QObject::connect(view, &ManualView::opened, list, [list](const QUrl& address) {
        const QSignalBlocker quiet(list);
        list->setCurrentIndex(
            list->model()->match(list->model()->index(0, 0), Qt::UserRole, address, 1, Qt::MatchExactly).value(0));
    });
    onAppearanceChange(list, [list, view] {
        view->showAgain(list->currentItem() ? list->currentItem()->data(Qt::UserRole).toUrl() : view->page());
    });
    return list;
}

QLineEdit* makeFinder(ManualView* view, QLabel* verdict) {
    QLineEdit* box = makeSearchBox("search", Text::tr("Find on this page"));
    setZoomedWidth(box, 240);
    const auto findNext = [view, box, verdict] {
        const bool further = view->find(box->text());
        if (!further) view->moveCursor(QTextCursor::Start);
        verdict->setVisible(!further && !box->text().isEmpty() && !view->find(box->text()));
    };
    QObject::connect(box, &QLineEdit::returnPressed, view, findNext);
    QObject::connect(box, &QLineEdit::textChanged, view, [view, findNext] {
        view->moveCursor(QTextCursor::Start);
        findNext();
    });
    verdict->hide();
    return box;
}

QDialog* makeManual(QWidget* window) {
    auto* dialog = new ActionDialog(window, "manual", Text::tr("Manual"), {});
    dialog->findChild<QWidget*>("heading")->hide();
    dialog->setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* view = new ManualView;
    dialog->body()->addLayout(makeRow({makeContents(view), view}));

    QPushButton* back = makeButton(Text::tr("Back"), "back", view, [view] { view->goBack(); });
    back->setEnabled(false);
    QObject::connect(view, &ManualView::opened, back, [back, view] { back->setEnabled(view->canGoBack()); });
    QLabel* verdict = makeLabel(Text::tr("Nothing matches the search."), Look::Muted, "notFound");
    QLineEdit* finder = makeFinder(view, verdict);
    dialog->buttons()->insertLayout(0, makeRow({back, finder, verdict}));
    new QShortcut(QKeySequence::Find, dialog, finder, [finder] { finder->setFocus(Qt::ShortcutFocusReason); });
    dialog->resize(QSize(zoomed(1060), zoomed(680)).boundedTo(window->size() * 0.92));
    view->setFocus();
    return dialog;
}

}  // namespace

void showManual(QWidget* window, const QString& page) {
    auto* dialog = window->findChild<QDialog*>("manual");
    if (!dialog || !dialog->isVisible()) {
        delete dialog;
        dialog = makeManual(window);
    }
    dialog->show();
    dialog->findChild<ManualView*>()->open(addressOf(page));
    dialog->raise();
    dialog->activateWindow();
}

}  // namespace fsuscope::ui
