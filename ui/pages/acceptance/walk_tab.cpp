#include "core/analysis/conventions.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/acceptance/walk_dialogs.h"

#include <QApplication>
#include <QHeaderView>
#include <QShortcut>
#include <QtMath>
#include "ui/session/point_menu.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

class WalkTab : public QWidget {
public:
    explicit WalkTab(SessionHandle& session, Commissioning& work, Notices& notices, Navigator& navigator)
        : session_(session), work_(work), notices_(notices) {
        QTableView* view = table_->view();
        view->setWordWrap(true);
        for (QWidget* tool : std::initializer_list<QWidget*>{start_, afresh_, add_, summary_})
            table_->addTool(tool, TablePanel::Place::Start);

        const auto marker = [this](const Text& label, const char* name, WalkState state) {
            return markers_.emplace_back(makeButton(label, name, this, [this, state] {
                work_.editWalk([&](WalkTest& walk) {
                    for (const PointKey& key : chosen()) walk.mark(key, state);
                });
            }));
        };
        QHBoxLayout* actions = makeRow({test_, nullptr, marker(Text::tr("Pass"), "walkPass", WalkState::Passed),
                                        marker(Text::tr("Fail"), "walkFail", WalkState::Failed),
                                        marker(Text::tr("Not applicable"), "walkSkip", WalkState::NotApplicable),
                                        marker(Text::tr("Test again"), "walkAgain", WalkState::Waiting), note_});
        followAppearance(this, &WalkTab::enlarge);
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(table_, 1);
        column->addLayout(actions);

        connect(table_, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);
        connect(&navigator, &Navigator::testWanted, this, &WalkTab::testPoint);
        PointMenu(session, navigator).offerOn(*table_, [this](const std::vector<int>&) {
            return PointMenu::Target{chosen()};
        });
        connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &WalkTab::showState);
        connect(view, &QTableView::doubleClicked, test_, &QPushButton::click);
        for (const Qt::Key enter : {Qt::Key_Return, Qt::Key_Enter}) {
            // Not for a sensor, whose verdict a stray Enter would clear.
            const auto measure = [this] {
                if (onlyChosen() && onlyChosen()->measured) test_->click();
            };
            new QShortcut(enter, view, this, measure, Qt::WidgetShortcut);
        }
        connect(&work_, &Commissioning::walkChanged, this, &WalkTab::refresh);
        connect(&session_, &SessionHandle::statusChanged, this, &WalkTab::showState);
        connect(&session_, &SessionHandle::updated, this, [this] {
            if (isVisible()) refresh();
        });
        refresh();
    }

protected:
    void showEvent(QShowEvent*) override { refresh(); }

private:
    /// The list is read from across the room, so its text and buttons are large.
    void enlarge() {
        QFont large = QApplication::font();
        large.setPointSizeF(large.pointSizeF() * 1.35);
        QTableView* view = table_->view();
        view->setFont(large);
        QFont usual;
        usual.setPointSizeF(QApplication::font().pointSizeF());
        view->horizontalHeader()->setFont(usual);
        view->setIconSize({zoomed(24), zoomed(24)});
        view->verticalHeader()->setDefaultSectionSize(2 * QFontMetrics(large).height() + 6);
        for (QPushButton* button : markers_) button->setMinimumSize(zoomed(96), zoomed(38));
        for (QPushButton* button : {test_, note_}) button->setMinimumSize(zoomed(180), zoomed(38));
    }

    TableCell cell(size_t row, int column) const {
        const Site& site = session_.site();
        const WalkItem& item = work_.walk().items().at(row);
        const WalkState state = item.state();
        const bool awaited = work_.walk().expected() == item.key;
        const Point* point = site.pointLike(item.key);
        constexpr std::array kIcons{Icon::Waiting, Icon::Bell, Icon::Check, Icon::Cross, Icon::Info};
        TableCell cell;
        if (column == 0)
            cell = {.value = walkStateLabel(state),
                    .color = color(toneOf(state)),
                    .icon = kIcons.at(static_cast<size_t>(state))};
        if (column == 0 && awaited && state == WalkState::Waiting) cell.text = Tr::tr("Trip it now");
        if (column == 1) cell = {.value = pointLabel(site, item.key), .toolTip = item.key.toString()};
        if (column == 2 && point && point->latest)
            cell = {
                (site.valueText(item.key, *point->latest) + ' ' + (item.measured ? site.unitOf(item.key) : QString()))
                    .trimmed()};
        if (column == 3) {
            QStringList parts{item.outcome(site), item.note.simplified(),
                              item.photos.empty() ? QString() : Tr::tr("photos: %1").arg(item.photos.size())};
            parts.removeAll(QString());
            cell = {.value = parts.join(Tr::tr("; ")), .toolTip = parts.join('\n')};
        }
        if (column == 4) cell = messageLink(item.began ? item.began->message : 0);
        if (awaited) cell.background = tint(color(Tone::Accent));
        return cell;
    }

    std::vector<PointKey> chosen() const {
        std::vector<PointKey> keys;
        for (const int row : table_->selectedRows())
            keys.push_back(work_.walk().items().at(static_cast<size_t>(row)).key);
        return keys;
    }

    const WalkItem* onlyChosen() const { return chosen().size() == 1 ? work_.walk().find(chosen().front()) : nullptr; }

    void refresh() {
        model_->setRowCount(work_.walk().items().size());
        model_->allChanged();
        showState();
    }

    void showState() {
        const WalkTest& walk = work_.walk();
        const WalkItem* item = onlyChosen();
        const bool resumes = !work_.resumable().items().empty();
        bindText(start_, resumes ? Text::tr("Resume the walk test") : Text::tr("Start the walk test"));
        start_->setVisible(!work_.walking());
        start_->setEnabled(session_.isLive() && !session_.site().points().empty());
        afresh_->setVisible(session_.isLive() && resumes);
        add_->setVisible(work_.walking());
        bindText(summary_, resumes ? Text([this] { return work_.resumable().summary(); }) : Text());
        bindText(test_, item && item->measured                 ? Text::tr("Type the meter's reading…")
                        : item && walk.expected() == item->key ? Text::tr("Stop waiting for it")
                                                               : Text::tr("I am testing this one"));
        test_->setEnabled(item && work_.walking());
        note_->setEnabled(item != nullptr);
        for (QPushButton* button : markers_) button->setEnabled(!table_->selectedRows().empty());
        table_->setEmptyText(emptyText(
            session_,
            work_.walking() ? Text::tr("None of this unit's points is a known sensor. Add the points to test.")
            : resumes && session_.isLive()
                ? Text::tr("Resume the walk test to bring the earlier results into this visit and its report.")
            : session_.isLive() ? Text::tr("Start, then walk round and trip each smoke, water, door and mains sensor. "
                                           "Each ticks itself off as its alarm begins and ends.")
                                : Text::tr("This session has no walk test.")));
    }

    void begin(
        bool afresh, const std::function<void()>& then = [] {}) {
        QStringList warnings;
        if (afresh) warnings << Tr::tr("The results so far are set aside.");
        if (session_.profile().mode != Mode::BeSc)
            warnings << Tr::tr("The real centre gets every alarm that you raise. Warn it before you begin.");
        if (session_.profile().mode == Mode::Watch) {
            warnings << Tr::tr(
                            "We only poll this unit, so hold each sensor tripped for %1 or more. Its reporting is not "
                            "tested.")
                            .arg(formatDuration(qCeil(session_.profile().pollSeconds) + 1));
        }
        const auto start = [this, afresh, then] {
            work_.startWalk(afresh);
            if (work_.walking()) then();
        };
        if (warnings.isEmpty()) return start();
        confirm(this, Tr::tr("Walk test"), warnings.join("\n\n"), Tr::tr("Begin"), start);
    }

    void testPoint(const PointKey& key) {
        if (!work_.walking()) return begin(false, [this, key] { testPoint(key); });
        work_.editWalk([&](WalkTest& walk) { walk.addPoint(session_.site(), key); });
        const WalkItem* item = work_.walk().find(key);
        if (!item) return;
        table_->view()->clearSelection();
        table_->reveal(static_cast<int>(item - work_.walk().items().data()));
        table_->view()->selectRow(table_->view()->currentIndex().row());
        // A verdict that stands is cleared only by the button, with the verdict in sight.
        if (item->measured || (item->state() == WalkState::Waiting && work_.walk().expected() != item->key)) test();
    }

    /// In the order on show, going round to the top.
    void measureNext(const PointKey& measured) {
        const QAbstractItemModel& shown = *table_->view()->model();
        const int from = table_->view()->currentIndex().row();
        for (int step = 1; step <= shown.rowCount(); ++step) {
            const int row = (from + step) % shown.rowCount();
            const WalkItem& item = work_.walk().items().at(static_cast<size_t>(table_->modelRow(shown.index(row, 0))));
            if (!item.measured || item.state() != WalkState::Waiting || item.key == measured) continue;
            table_->view()->clearSelection();
            table_->view()->selectRow(row);
            return test();
        }
    }

    void test() {
        const WalkItem* item = onlyChosen();
        if (!item) return;
        const PointKey key = item->key;
        if (item->measured)
            return askForReading(this, session_, work_, notices_, key, [this, key] { measureNext(key); });
        work_.editWalk([&](WalkTest& walk) {
            if (walk.expected() == key) return walk.expect({});
            walk.mark(key, WalkState::Waiting);
            walk.expect(key);
        });
    }

    SessionHandle& session_;
    Commissioning& work_;
    Notices& notices_;
    ComputedModel* model_ = new ComputedModel(this,
                                              {{Text::tr("Verdict"), 160},
                                               {Text::tr("Point"), 340},
                                               {Text::tr("Now"), 110},
                                               {Text::tr("What was found"), 300, true},
                                               {Text::tr("Message"), 80}},
                                              0, std::bind_front(&WalkTab::cell, this));
    TablePanel* table_ = new TablePanel(model_, "walk");
    QPushButton* start_ = primary(makeButton({}, "startWalk", this, [this] { begin(false); }));
    QPushButton* afresh_ = makeButton(Text::tr("Start afresh"), "walkAfresh", this, [this] { begin(true); });
    QPushButton* add_ =
        makeButton(Text::tr("Add points…"), "walkAdd", this, [this] { choosePointToWalk(this, session_, work_); });
    QLabel* summary_ = makeLabel({}, Look::Heading, "walkSummary");
    QPushButton* test_ = primary(makeButton({}, "walkTest", this, [this] { test(); }));
    QPushButton* note_ = makeButton(Text::tr("Note and photos…"), "walkNote", this,
                                    [this] { editNoteAndPhotos(this, session_, work_, chosen().at(0)); });
    std::vector<QPushButton*> markers_;
};

}  // namespace

QWidget* makeWalkTab(SessionHandle& session, Commissioning& work, Notices& notices, Navigator& navigator) {
    return new WalkTab(session, work, notices, navigator);
}

}  // namespace fsuscope::ui
