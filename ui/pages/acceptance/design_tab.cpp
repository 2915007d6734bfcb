#include "ui/pages/acceptance/design_tab.h"

#include "core/analysis/design/design_comparison.h"
#include "core/analysis/design/unit_points.h"
#include "core/base/tr.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_filter.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/commissioning.h"
#include "ui/session/notices.h"
#include "ui/session/point_menu.h"
#include "ui/session/services.h"
#include "ui/session/session_widgets.h"

#include <QDir>

namespace fsuscope::ui {
namespace {

using namespace commission;

class DesignTab : public QWidget {
public:
    DesignTab(SessionHandle& session, Commissioning& work, const Services& services, Notices& notices,
              Navigator& navigator)
        : session_(session), work_(work), services_(services), notices_(notices) {
        setObjectName("designTab");
        for (QWidget* tool : {choose_, drop_, export_}) table_->addTool(tool, TablePanel::Place::Start);
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(summary_);
        column->addWidget(table_, 1);
        PointMenu(session, navigator).offerOn(*table_, std::bind_front(&DesignTab::pointsIn, this));

        connect(&work_, &Commissioning::paperworkChanged, this, &DesignTab::compare);
        connect(&work_, &Commissioning::progressed, this, &DesignTab::compare);
        connect(&session_, &SessionHandle::statusChanged, this, &DesignTab::showState);
        connect(&session_, &SessionHandle::updated, this, [this](const SiteUpdate& update) {
            const size_t points = session_.site().points().size();
            unitChanged_ = std::exchange(points_, points) != points || update.changesSettings() || unitChanged_;
        });
        // The comparison goes by the file, which has a read only once it is saved.
        connect(&session_, &SessionHandle::saved, this, [this] {
            if (std::exchange(unitChanged_, false)) compare();
        });
        showState();
        onAppearanceChange(this, &DesignTab::compare);
    }

protected:
    void showEvent(QShowEvent*) override { compare(); }

private:
    static std::vector<TableColumn> columns() {
        const auto header = [](int column) {
            return Text([column] { return DesignDifference::headers().at(column); });
        };
        return {{header(0), 130}, {header(1), 130}, {header(2), 150}, {header(3), 150}, {header(4), 140, true},
                {header(5), 150}, {header(6), 110}, {header(7), 70},  {header(8), 70}};
    }

    TableCell cell(size_t row, int column) const {
        const DesignDifference& difference = compared_->differences[row];
        const sheet::Cell value = difference.row().at(static_cast<size_t>(column));
        if (column > 0) return {.value = value, .toolTip = sheet::textOf(value)};
        return {.value = value,
                .order = static_cast<int>(difference.kind),
                .color = color(difference.tone()),
                .icon = difference.tone() == Tone::Bad ? Icon::Cross : Icon::Warning};
    }

    PointMenu::Target pointsIn(const std::vector<int>& rows) const {
        PointMenu::Target target;
        for (const int row : rows) {
            const PointKey& key = compared_->differences[static_cast<size_t>(row)].key;
            if (session_.site().point(key)) target.points.push_back(key);
        }
        return target;
    }

    void compare() {
        if (!work_.paperwork().points.isGiven()) return present({});
        showState();
        if (!isVisible() || work_.progress()) return;
        const auto job = [paperwork = work_.paperwork(), folder = services_.dataFolder](SessionReader& file) {
            return compareWithDesign(file, paperwork, folder);
        };
        session_.query(this, job, [this](DesignComparison compared) {
            if (work_.paperwork().points.isGiven()) present(std::move(compared));
        });
    }

    void present(std::optional<DesignComparison> compared) {
        const size_t rows = compared ? compared->differences.size() : 0;
        model_->setRowCount(std::min(rows, compared_ ? compared_->differences.size() : 0));
        compared_ = std::move(compared);
        model_->setRowCount(rows);
        model_->allChanged();
        showState();
    }

    Tone tone() const {
        if (!compared_->differences.empty()) return compared_->differences.front().tone();
        return compared_->isWhole() ? Tone::Good : Tone::Warning;
    }

    void showState() {
        const PointList& list = work_.paperwork().points;
        bindText(choose_, list.isGiven() ? Text::tr("Choose another list…") : Text::tr("Choose the point list…"));
        choose_->setEnabled(!session_.isEmpty());
        drop_->setVisible(list.isGiven());
        export_->setEnabled(!session_.isEmpty());
        summary_->setVisible(compared_.has_value());
        if (compared_) {
            const QStringList said{Tr::tr("Compared with %1.").arg(list.name), compared_->summary()};
            summary_->setText(joinSentences(said + compared_->remarks));
            setTextColor(summary_, tone());
        }
        table_->setEmptyText(emptyText(
            session_, !list.isGiven() ? Text::tr("Choose the design's point list, to see which points the unit lacks, "
                                                 "has extra, or has under another name or type.")
                      : !compared_    ? Text::tr("Reading the unit…")
                                      : Text(compared_->summary())));
    }

    void use(const PointList& list) {
        work_.editPaperwork([&](Paperwork& paperwork) { paperwork.points = list; });
    }

    void load(const QString& path) {
        const auto list = std::make_shared<PointList>();
        const auto read = [list, path](Progress&) {
            return readPointList(path).map([&](PointList whole) { *list = std::move(whole); });
        };
        runLongTask(this, Tr::tr("Point list"), read, [this, list] { use(*list); });
    }

    void save(const QString& path) {
        const auto job = [path, folder = services_.dataFolder](SessionReader& file) {
            return pointListOfUnit(file, folder).and_then([&](const UnitPointList& list) {
                return sheet::writeTable(path, list.headers, list.rows, OutputGuard::confirmed()).map([&] {
                    return list.caveat;
                });
            });
        };
        session_.query(this, job, [this, path](const QString& caveat) {
            const QString saved = Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path));
            notices_.answer(
                {"done", caveat.isEmpty() ? Severity::Info : Severity::Warning, (saved + "  " + caveat).trimmed()});
        });
    }

    SessionHandle& session_;
    Commissioning& work_;
    const Services& services_;
    Notices& notices_;
    std::optional<DesignComparison> compared_;
    size_t points_ = 0;
    bool unitChanged_ = false;
    ComputedModel* model_ = new ComputedModel(this, columns(), 0, std::bind_front(&DesignTab::cell, this));
    TablePanel* table_ = new TablePanel(model_, "design");
    QLabel* summary_ = makeParagraph({}, Look::Plain, "designSummary");
    QPushButton* choose_ = primary(makeButton({}, "choosePoints", this, [this] {
        chooseFileToOpen(this, tablesToOpen(), std::bind_front(&DesignTab::load, this));
    }));
    QPushButton* drop_ = makeButton(Text::tr("Remove the list"), "dropPoints", this, [this] { use({}); });
    QPushButton* export_ = makeButton(Text::tr("Save the unit's points as a list…"), "exportPoints", this, [this] {
        chooseFileToSave(this, Tr::tr("points-%1").arg(session_.site().unit().id), tableFilters(),
                         std::bind_front(&DesignTab::save, this));
    });
};

}  // namespace

QWidget* makeDesignTab(SessionHandle& session, Commissioning& work, const Services& services, Notices& notices,
                       Navigator& navigator) {
    return new DesignTab(session, work, services, notices, navigator);
}

}  // namespace fsuscope::ui
