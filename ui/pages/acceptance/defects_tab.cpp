#include "core/base/text.h"
#include "ui/common/table_panel.h"
#include "ui/common/throttle.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/acceptance/defect_dialog.h"

namespace fsuscope::ui {
namespace {

using commission::Defect;

constexpr int kRejudgeDefectsMs = 2000;

class DefectsTab : public QWidget {
public:
    explicit DefectsTab(Commissioning& work) : work_(work), keeper_(work.defects()) {
        setObjectName("defectsTab");
        table_->addTool(
            primary(makeButton(Text::tr("Add a defect…"), "addDefect", this, [this] { addDefect(this, keeper_); })),
            TablePanel::Place::Start);
        table_->addTool(closedToo_);
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(table_, 1);
        column->addLayout(makeRow({edit_, nullptr, close_, reopen_}));

        QTableView* view = table_->view();
        connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &DefectsTab::showState);
        connect(view, &QTableView::doubleClicked, edit_, &QPushButton::click);
        connect(closedToo_, &QCheckBox::toggled, this, &DefectsTab::refresh);
        connect(&keeper_, &DefectKeeper::changed, this, &DefectsTab::refresh);
        connect(&work_, &Commissioning::paperworkChanged, this, throttled(this, kRejudgeDefectsMs, [this] {
            if (isVisible()) judge();
        }));
        refresh();
    }

protected:
    void showEvent(QShowEvent*) override { judge(); }

private:
    enum Column { State, What, Found, Owner, Due, Remarks, FoundOn, Source };

    void judge() { keeper_.judge(work_.paperwork(), DefectKeeper::Results::Shown); }

    /// A button, and the same in the table's menu.
    QPushButton* offer(const Text& label, const char* name, const std::function<void()>& act) {
        QPushButton* button = makeButton(label, name, this, act);
        actions_.emplace_back(button, makeAction(table_->view(), label, {}, this, act));
        return button;
    }

    static TableCell textCell(const QString& text) {
        return {.value = text, .text = singleLine(text), .toolTip = text};
    }

    static TableCell dueCell(const Defect& defect) {
        if (!defect.isOpen() || !defect.due.value.isValid() || defect.due.value >= QDate::currentDate())
            return {defect.dueText()};
        return {
            .value = defect.dueText(), .color = color(Tone::Bad), .icon = Icon::Warning, .toolTip = Tr::tr("Overdue")};
    }

    static TableCell remarksCell(const Defect& defect) {
        QStringList parts{defect.photos.empty() ? QString() : Tr::tr("photos: %1").arg(defect.photos.size()),
                          defect.note.value};
        parts.removeAll(QString());
        return textCell(parts.join(Tr::tr("; ")));
    }

    TableCell cell(size_t row, int column) const {
        if (row >= rows_.size()) return {};
        const Defect& defect = rows_[row];
        switch (column) {
            case State:
                return {.value = defect.stateLabel(),
                        .color = color(defect.tone()),
                        .icon = defect.isOpen() ? Icon::Cross : Icon::Check};
            case What: return textCell(defect.title());
            case Found: return textCell(defect.text());
            case Owner: return textCell(defect.owner.value);
            case Due: return dueCell(defect);
            case Remarks: return remarksCell(defect);
            case FoundOn: return {defect.foundText()};
            default: return {defect.sourceLabel()};
        }
    }

    commission::Defects chosen() const {
        commission::Defects defects;
        for (const int row : table_->selectedRows()) defects.push_back(rows_.at(static_cast<size_t>(row)));
        return defects;
    }

    void refresh() {
        commission::Defects rows = keeper_.log().defects;
        if (!closedToo_->isChecked()) rows = openDefects(std::move(rows));
        // The selection must not slide on to another defect.
        if (!std::ranges::equal(rows, rows_, {}, &Defect::id, &Defect::id)) table_->view()->clearSelection();
        rows_ = std::move(rows);
        model_->setRowCount(rows_.size());
        model_->allChanged();
        showState();
    }

    void showState() {
        const commission::Defects defects = chosen();
        edit_->setEnabled(!defects.empty());
        close_->setEnabled(std::ranges::any_of(defects, &Defect::isOpen));
        reopen_->setEnabled(!std::ranges::all_of(defects, &Defect::isOpen));
        for (const auto& [button, action] : actions_) action->setEnabled(button->isEnabled());
        const auto open = std::ranges::count_if(keeper_.log().defects, &Defect::isOpen);
        bindProperty(this, "windowTitle", open == 0 ? Text::tr("Defects") : Text::tr("Defects (%1)").arg(open));
        table_->setEmptyText(keeper_.isJudged()
                                 ? Text::tr("No defect is open. What fails in the checks or the walk test appears here "
                                            "by itself, and is carried to the next visit.")
                                 : Text::tr("Reading…"));
    }

    void mark(bool open) {
        commission::Defects defects = chosen();
        for (Defect& defect : defects) {
            if (defect.isOpen() != open) defect.mark(open, systemNow());
        }
        keeper_.put(defects);
    }

    Commissioning& work_;
    DefectKeeper& keeper_;
    commission::Defects rows_;
    ComputedModel* model_ = new ComputedModel(this,
                                              {{Text::tr("State"), 110},
                                               {Text::tr("Defect"), 260},
                                               {Text::tr("What was found"), 220, true},
                                               {Text::tr("Owner"), 90},
                                               {Text::tr("Due by"), 116},
                                               {Text::tr("Remarks"), 150},
                                               {Text::tr("Found on"), 96},
                                               {Text::tr("Source"), 100}},
                                              0, std::bind_front(&DefectsTab::cell, this));
    TablePanel* table_ = new TablePanel(model_, "defects");
    QCheckBox* closedToo_ = makeCheckBox(Text::tr("Show the closed ones"), "closedDefects");
    std::vector<std::pair<QPushButton*, QAction*>> actions_;
    QPushButton* edit_ =
        offer(Text::tr("Owner, date and photos…"), "editDefect", [this] { editDefects(this, keeper_, chosen()); });
    QPushButton* close_ = offer(Text::tr("Close it by hand"), "closeDefect", [this] { mark(false); });
    QPushButton* reopen_ = offer(Text::tr("Open it again"), "reopenDefect", [this] { mark(true); });
};

}  // namespace

QWidget* makeDefectsTab(Commissioning& work) {
    return new DefectsTab(work);
}

}  // namespace fsuscope::ui
