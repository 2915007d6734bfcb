#include "ui/pages/start/job_panel.h"

#include <QDesktopServices>
#include <QDir>
#include <QMenu>
#include <QProgressBar>
#include <algorithm>

#include "core/base/text.h"
#include "core/store/schema.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/throttle.h"
#include "ui/job/job_actions.h"
#include "ui/job/job_dialogs.h"
#include "ui/job/job_visit.h"
#include "ui/job/open_job.h"
#include "ui/job/password_dialog.h"
#include "ui/pages/start/site_table.h"
#include "ui/session/session_opener.h"

namespace fsuscope::ui {
namespace {

using commission::SiteState;

enum class SitesShown { All, NotPassed, NotVisited, WithDefects };

bool isAmong(SitesShown shown, const SiteRow& row) {
    switch (shown) {
        case SitesShown::NotPassed: return row.state != SiteState::Passed;
        case SitesShown::NotVisited: return row.lastVisit == 0;
        case SitesShown::WithDefects: return !row.openDefects.isEmpty();
        case SitesShown::All: break;
    }
    return true;
}

QString tallyOfSites(const std::vector<SiteRow>& rows) {
    using enum SiteState;
    QStringList parts{Tr::tr("Sites: %1").arg(rows.size())};
    for (const SiteState state : {Passed, Failed, Incomplete, Unreachable, NotVisited}) {
        if (const auto count = std::ranges::count(rows, std::optional(state), &SiteRow::state))
            parts << Tr::tr("%1: %2").arg(siteStateLabel(state), QString::number(count));
    }
    qsizetype defects = 0;
    for (const SiteRow& row : rows) defects += row.openDefects.size();
    if (defects > 0) parts << Tr::tr("%1: %2").arg(Tr::tr("Open defects"), QString::number(defects));
    return parts.join("  ·  ");
}

class JobPanel : public QWidget {
public:
    explicit JobPanel(const PageContext& tab)
        : tab_(tab), job_(tab.job), sites_(new TablePanel(new JobSiteModel(this, tab.job), "jobSites")) {
        setObjectName("jobPanel");
        QVBoxLayout* column = makeColumn(this, 16);
        column->addLayout(makeHeading());
        column->addWidget(tally_);
        column->addWidget(running_ = makeProgressRow());
        column->addSpacing(4);
        column->addWidget(sites_, 1);
        addTools();
        addSiteActions();
        connect(sites_->view(), &QTableView::activated, visit_, &QPushButton::click);
        connect(sites_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this, &JobPanel::showState);
        connect(&job_, &OpenJob::changed, this, &JobPanel::showState);
        connect(&job_, &OpenJob::progressed, this, throttled(this, 200, [this] { showState(); }));
        connect(&job_, &OpenJob::switched, sites_->view(), &QTableView::clearSelection);
        // The selection is by row, so it would pass to another site.
        connect(sites_->view()->model(), &QAbstractItemModel::rowsRemoved, sites_->view(), &QTableView::clearSelection);
        followAppearance(this, &JobPanel::showState);
    }

protected:
    void showEvent(QShowEvent*) override { job_.refresh(); }

private:
    QLayout* makeHeading() {
        check_ = makeButton(Text::tr("Check all…"), "checkAll", this, [this] { askToCheckSites(this, job_, {}); });
        name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        QHBoxLayout* row = makeRow(
            {name_, check_,
             makeButton(Text::tr("Summary…"), "jobSummary", this,
                        [this] { saveJobSummary(this, job_, tab_.services); }),
             makeButton(Text::tr("Hand over…"), "handOver", this, [this] { handJobOver(this, job_, tab_.services); }),
             makeJobMenu()});
        row->setStretch(0, 1);
        return row;
    }

    QAction* addNamed(QWidget* owner, const Text& label, const char* name, std::function<void()> act) {
        QAction* action = makeAction(owner, label, {}, this, std::move(act));
        action->setObjectName(name);
        return action;
    }

    QWidget* makeJobMenu() {
        auto* menu = new QMenu(this);
        const auto add = [this](const QStringList& paths) { addSessionsToJob(this, job_, paths); };
        addNamed(menu, Text::tr("Change the job…"), "changeJob", [this] { askToChangeJob(this, job_, tab_.services); });
        addNamed(menu, Text::tr("Add a site…"), "addSite", [this] { askToChangeSite(this, job_, {}); });
        addNamed(menu, Text::tr("Set the job's password…"), "setJobPassword",
                 [this] { askForJobPassword(this, job_, {}, true, {}); });
        menu->addSeparator();
        addNamed(menu, Text::tr("Add sessions…"), "addSessions", [this, add] {
            chooseFilesToOpen(this, add, Tr::tr("FSU Scope sessions") + " (*" + store::kSessionSuffix + ')');
        });
        addNamed(menu, Text::tr("Add a colleague's folder…"), "addSessionFolder", [this, add] {
            chooseFolder(this, Tr::tr("Add sessions"), {}, [add](const QString& folder) { add({folder}); });
        });
        menu->addSeparator();
        addNamed(menu, Text::tr("Show the job's folder"), "showJobFolder",
                 [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(job_.folder().path())); });
        addNamed(menu, Text::tr("Close the job"), "closeThisJob", [this] { job_.close(); });
        QPushButton* button = makeButton(Text::tr("Manage"), "manageJob", this, [] {});
        button->setMenu(menu);
        return button;
    }

    QWidget* makeProgressRow() {
        bar_->setTextVisible(false);
        bindAccessibleName(bar_, Text::tr("Check the sites"));
        return wrap(makeRow(
            {bar_, done_, makeButton(Text::tr("Cancel"), "cancelCheck", this, [this] { job_.cancelCheck(); })}));
    }

    void addTools() {
        visit_ = primary(makeButton(Text::tr("Connect to the site"), "visitSite", this, [this] {
            if (const auto row = chosen()) visitSite(tab_, row->site);
        }));
        sites_->addTool(visit_, TablePanel::Place::Start);
        sites_->addTool(
            makeButton(Text::tr("Wait for a login…"), "awaitLogin", this, [this] { prepareVisit(tab_, {}); }),
            TablePanel::Place::Start);
        auto* shown = new QComboBox;
        shown->setObjectName("sitesShown");
        bindAccessibleName(shown, Text::tr("State"));
        addItems(shown, {Text::tr("All sites"), Text::tr("Not passed yet"), Text::tr("Never reached"),
                         Text::tr("With open defects")});  // In the order of SitesShown.
        connect(shown, &QComboBox::currentIndexChanged, this, [this](int index) {
            sites_->setRowFilter([this, index](int row) {
                return row < std::ssize(job_.rows()) &&
                       isAmong(static_cast<SitesShown>(index), job_.rows()[static_cast<size_t>(row)]);
            });
        });
        sites_->addTool(shown);
        sites_->setEmptyText(Text::tr("No site is of this kind."));
    }

    void addSiteActions() {
        const auto add = [this](const Text& label, const char* name, const std::function<void(const SiteRow&)>& act) {
            return forOneSite_.emplace_back(addNamed(sites_->view(), label, name, [this, act] {
                if (const auto row = chosen()) act(*row);
            }));
        };
        add(Text::tr("Connect to the site"), "visit", [this](const SiteRow& row) { visitSite(tab_, row.site); });
        add(Text::tr("Connect with other settings…"), "prepareVisit",
            [this](const SiteRow& row) { prepareVisit(tab_, row.site); });
        open_ = add(Text::tr("Open its session"), "openSiteSession",
                    [this](const SiteRow& row) { tab_.opener.openFile(row.session); });
        checkChosen_ = addNamed(sites_->view(), Text::tr("Check the selected sites…"), "checkChosen", [this] {
            if (const QStringList ids = chosenIds(); !ids.isEmpty()) askToCheckSites(this, job_, ids);
        });
        add(Text::tr("Change the site…"), "changeSite",
            [this](const SiteRow& row) { askToChangeSite(this, job_, row.site); });
        add(Text::tr("Set its password…"), "setSitePassword",
            [this](const SiteRow& row) { askForJobPassword(this, job_, row.site, false, {}); });
        remove_ = addNamed(sites_->view(), Text::tr("Remove from the job…"), "removeSites", [this] {
            if (const QStringList ids = chosenIds(); !ids.isEmpty()) askToRemoveSites(this, job_, ids);
        });
    }

    QStringList chosenIds() const {
        QStringList ids;
        for (const int row : sites_->selectedRows()) ids << job_.rows().at(static_cast<size_t>(row)).site.unitId;
        return ids;
    }

    /// Nothing unless exactly one is selected.
    std::optional<SiteRow> chosen() const {
        const std::vector<int> rows = sites_->selectedRows();
        if (rows.size() != 1 || rows.front() < 0 || rows.front() >= std::ssize(job_.rows())) return std::nullopt;
        return job_.rows()[static_cast<size_t>(rows.front())];
    }

    void showState() {
        if (!job_.isOpen()) return;
        name_->setText(singleLine(job_.folder().name()));
        name_->setToolTip(plainToolTip(QDir::toNativeSeparators(job_.folder().path())));
        tally_->setText(tallyOfSites(job_.rows()));
        const std::optional<JobProgress> progress = job_.checkProgress();
        running_->setVisible(progress.has_value());
        if (progress) {
            bar_->setRange(0, progress->all);
            bar_->setValue(progress->done);
            done_->setText(QString("%1 / %2").arg(progress->done).arg(progress->all));
        }
        const std::optional<SiteRow> row = chosen();
        visit_->setEnabled(row.has_value());
        for (QAction* action : forOneSite_) action->setEnabled(row.has_value());
        open_->setEnabled(row && !row->session.isEmpty());
        check_->setEnabled(!progress);
        checkChosen_->setEnabled(!progress && sites_->view()->selectionModel()->hasSelection());
        remove_->setEnabled(checkChosen_->isEnabled());
    }

    const PageContext& tab_;
    OpenJob& job_;
    TablePanel* sites_;
    QLabel* name_ = makeLabel({}, Look::Title, "jobName");
    QLabel* tally_ = makeParagraph({}, Look::Muted, "jobTally");
    QProgressBar* bar_ = new QProgressBar;
    QLabel* done_ = makeLabel({}, Look::Muted, "sitesDone");
    QWidget* running_ = nullptr;
    QPushButton* visit_ = nullptr;
    QPushButton* check_ = nullptr;
    QAction* remove_ = nullptr;
    QAction* open_ = nullptr;
    QAction* checkChosen_ = nullptr;
    std::vector<QAction*> forOneSite_;
};

}  // namespace

QWidget* makeJobPanel(const PageContext& tab) {
    return new JobPanel(tab);
}

}  // namespace fsuscope::ui
