#include "core/base/tr.h"
#include "core/commission/comparison.h"
#include "core/writes/plan.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/review/review_dialog.h"
#include "ui/session/commands/unit_commands.h"

#include <QFileInfo>
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

using namespace commission;

class CompareTab : public QWidget {
public:
    explicit CompareTab(SessionHandle& session, const Services& services, Notices& notices, WriteReview& review)
        : session_(session), services_(services), notices_(notices), review_(review) {
        choose_->setEnabled(!session_.isEmpty());
        table_->addTool(choose_, TablePanel::Place::Start);
        table_->addTool(plan_, TablePanel::Place::Start);
        QVBoxLayout* column = makeColumn(this);
        column->addWidget(table_, 1);
        column->addWidget(remarks_);
        connect(&session_, &SessionHandle::updated, this, [this](const SiteUpdate& update) {
            if (!now_ || !update.changesSettings()) return;
            now_->site.apply(
                {.devices = update.devices, .thresholds = update.thresholds, .storageRules = update.storageRules});
            compare();
        });
        connect(&session_, &SessionHandle::statusChanged, this, &CompareTab::showState);
        showState();
        onAppearanceChange(this, &CompareTab::translate);
    }

private:
    /// The same rows in other words, so the selection stays.
    void translate() {
        if (before_ && now_) comparison_ = compareSites(*before_, *now_);
        showState();
    }

    static std::vector<TableColumn> columns() {
        const auto header = [](int column) { return Text([column] { return Delta::headers().at(column); }); };
        return {{header(0), 100}, {header(1), 260, true}, {header(2), 140},
                {header(3), 170}, {header(4), 170},       {header(5), 230}};
    }

    void load(const QString& path) {
        const auto site = std::make_shared<SiteReading>();
        const auto read = [site, path, unit = session_.site().unit().id](Progress&) {
            return SessionReader::open(path)
                .and_then([&](const auto& file) {
                    // A session of one unit is taken whatever its FSUID: this unit may have replaced that one.
                    const bool several = file->units().value_or(std::vector<UnitInfo>()).size() > 1;
                    return file->chooseUnit(several ? unit : QString()).and_then([&] {
                        return readingOf(*file, {}, Stale::Keep);
                    });
                })
                .map([&](SiteReading stored) { *site = std::move(stored); });
        };
        runLongTask(this, Tr::tr("Compare"), read, [this, site, path] {
            before_ = site;
            name_ = QFileInfo(path).fileName();
            now_.reset();
            model_->setRowCount(0);
            showState();
            const auto show = [this](SiteReading now) {
                now_ = std::move(now);
                compare();
            };
            if (!session_.isLive() || !session_.dialect())
                return session_.query(
                    this, [](SessionReader& file) { return readingOf(file, {}, Stale::Drop); }, show);
            const Callback<FreshSite> done{this, [this, show](const FreshSite& now) {
                                               if (now) return show(*now);
                                               before_.reset();
                                               showState();
                                               notices_.fail(now.error().problem->text());
                                           }};
            command::readForComparison(session_, done);
        });
    }

    void compare() {
        if (!before_) return;
        model_->setRowCount(0);
        comparison_ = compareSites(*before_, *now_);
        model_->setRowCount(comparison_.deltas.size());
        showState();
    }

    void showState() {
        const bool shown = before_ && now_;
        plan_->setEnabled(shown && session_.isLive() &&
                          !restorePlan(now_->site.settings(), before_->site.settings()).empty());
        remarks_->setText(shown ? (QStringList(Tr::tr("Compared with %1.").arg(name_)) + comparison_.remarks).join("  ")
                                : QString());
        remarks_->setVisible(shown);
        setTextColor(remarks_, shown && comparison_.incomplete ? Tone::Warning : Tone::Muted);
        table_->setEmptyText(
            emptyText(session_, before_ && !now_ ? Text::tr("Reading the unit…")
                                : !shown ? Text::tr("Choose an earlier session of this site, to see which devices, "
                                                    "points, thresholds and firmware have changed since.")
                                         : comparison_.sameness()));
    }

    SessionHandle& session_;
    const Services& services_;
    Notices& notices_;
    WriteReview& review_;
    std::shared_ptr<const SiteReading> before_;
    QString name_;
    std::optional<SiteReading> now_;
    Comparison comparison_;
    ComputedModel* model_ = new ComputedModel(this, columns(), 0, [this](size_t row, int column) {
        return TableCell{comparison_.deltas[row].row().at(static_cast<size_t>(column))};
    });
    TablePanel* table_ = new TablePanel(model_, "deltas");
    QLabel* remarks_ = makeParagraph({}, Look::Muted, "compared");
    QPushButton* choose_ = primary(makeButton(Text::tr("Compare with a session…"), "chooseEarlier", this, [this] {
        chooseFileToOpen(this, Tr::tr("Sessions (*.fsus)"), std::bind_front(&CompareTab::load, this),
                         services_.sessionFolder());
    }));
    QPushButton* plan_ = makeButton(Text::tr("Bring the earlier settings back…"), "planFromComparison", this, [this] {
        review_.offer(this, Tr::tr("Bring the earlier settings back"),
                      restorePlan(now_->site.settings(), before_->site.settings()),
                      Tr::tr("From %1, of unit %2.").arg(name_, before_->site.unit().id));
    });
};

}  // namespace

QWidget* makeCompareTab(SessionHandle& session, const Services& services, Notices& notices, WriteReview& review) {
    return new CompareTab(session, services, notices, review);
}

}  // namespace fsuscope::ui
