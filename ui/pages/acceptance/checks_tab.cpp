#include "core/base/tr.h"
#include "core/writes/actions.h"
#include "ui/common/check_view.h"
#include "ui/common/containers.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/pages/acceptance/acceptance_page.h"
#include "ui/pages/acceptance/site_judge.h"
#include "ui/pages/configure/template_use.h"
#include "ui/review/host_key.h"
#include "ui/review/write_gate.h"

#include <QComboBox>
#include <QFileInfo>
#include <QProgressBar>
#include <QTextBrowser>
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

using namespace commission;
using commission::Verdict;

constexpr int kFullWatchMs = 360'000;

class ChecksTab : public QWidget {
public:
    ChecksTab(SessionHandle& session, Commissioning& work, SiteJudge& judge, const TemplateUse& thresholds,
              WriteReview& review, Profiles& profiles, Notices& notices, Navigator& navigator)
        : session_(session),
          work_(work),
          judge_(judge),
          thresholds_(thresholds),
          review_(review),
          profiles_(profiles),
          notices_(notices),
          navigator_(navigator) {
        watch_->setObjectName("watch");
        addItem(watch_, Text::tr("One pass"), 0);
        addItem(watch_, Text::tr("And watch for 6 min"), kFullWatchMs);
        writes_->setObjectName("writeChecks");
        addItems(writes_, {Text::tr("Read only"), Text::tr("Also set a threshold"), Text::tr("Also provoke an alarm")});
        setZoomedWidth(progress_, 140);
        progress_->setTextVisible(false);
        details_->setObjectName("checkDetails");
        bindPlaceholder(details_, Text::tr("Choose a check to see its reason, and what to do."));
        for (Chip* chip : chips_) table_->addTool(chip, TablePanel::Place::Start);

        QSplitter* splitter =
            makeSplitter("checksSplit", Qt::Vertical, {{table_, 440}, {wrap(makeRow({details_, remedy_})), 130}});
        remedy_->parentWidget()->layout()->setAlignment(remedy_, Qt::AlignTop);
        QVBoxLayout* column = makeColumn(this);
        column->addLayout(
            makeRow({run_, watch_, writes_, template_, lastTemplate_, nullptr, doing_, progress_, cancel_}));
        QHBoxLayout* answer = makeRow({result_});
        answer->addWidget(conclusion_, 1);
        column->addLayout(answer);
        column->addWidget(splitter, 1);

        connect(table_, &TablePanel::messageWanted, &navigator, &Navigator::showMessage);
        connect(table_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &ChecksTab::showDetails);
        connect(&session_, &SessionHandle::statusChanged, this, &ChecksTab::showState);
        connect(&work_, &Commissioning::progressed, this, &ChecksTab::showState);
        connect(&work_, &Commissioning::paperworkChanged, this, &ChecksTab::showState);
        connect(&judge_, &SiteJudge::judged, this, [this](const JudgedSite& site, bool afterRun) {
            present(site);
            if (afterRun && site.newHostKey) offerToTrust(*site.newHostKey);
        });
        showState();
        present({});
    }

private:
    TableCell cell(size_t row, int column) const {
        const Check& check = checks_[row];

        switch (column) {
            case 0:
                return {.value = check.label(),
                        .order = rankOf(check),
                        .color = color(check.tone()),
                        .icon = iconOf(check.verdict),
                        .bold = check.verdict == Verdict::Fail};
            case 1: return {check.title};
            case 2:
                return {.value = (QStringList(check.text) + check.details).join("  "),
                        .text = (check.text + "  " + check.details.mid(0, 3).join(Tr::tr("; "))),
                        .color = color(check.tone() == Tone::Muted ? Tone::Muted : Tone::Text)};
            default: return messageLink(check.message);
        }
    }

    void showState() {
        const auto& progress = work_.progress();
        bindText(run_,
                 session_.isLive() || session_.isEmpty() ? Text::tr("Run the checks") : Text::tr("Check this session"));
        // Or the focus would pass to the write lock, where the next Space would act.
        if (progress && (run_->hasFocus() || remedy_->hasFocus())) table_->view()->setFocus();
        run_->setEnabled(!session_.isEmpty() && !progress);
        for (QWidget* live : {watch_, writes_}) {
            live->setVisible(session_.isLive());
            live->setEnabled(!progress);
        }
        const QString& table = thresholds_.name();
        bindText(template_, table.isEmpty()
                                ? Text::tr("Threshold template…")
                                : Text::tr("Stop comparing with %1").arg(table.right(24).replace('&', "&&")));
        template_->setEnabled(!session_.isEmpty());
        const QString last = table.isEmpty() && !progress ? QFileInfo(thresholds_.lastFile()).fileName() : QString();
        bindText(lastTemplate_, Text::tr("Use %1 again").arg(last.right(24).replace('&', "&&")));
        lastTemplate_->setVisible(!last.isEmpty() && session_.isLive());
        showRemedy();
        progress_->setVisible(progress.has_value());
        cancel_->setVisible(progress.has_value());
        doing_->setText(progress ? progress->doing : QString());
        if (!progress) return;
        progress_->setRange(0, progress->all);
        progress_->setValue(progress->done);
    }

    AcceptanceOptions readOnlyRun(bool trustsHostKey) const {
        const QString& password = profiles_.draft().filesPassword;
        return {.files = session_.profile().files,
                .filesPassword = password.isEmpty() ? std::nullopt : std::optional(password),
                .trustsNewHostKey = trustsHostKey};
    }

    void start(bool trustsHostKey) {
        if (!session_.isLive()) return judge_.judge();
        AcceptanceOptions options = readOnlyRun(trustsHostKey);
        options.watchMs = watch_->currentData().toInt();
        options.writes = writes_->currentIndex() > 0;
        options.provokes = writes_->currentIndex() > 1;
        if (!options.writes) return work_.run(options);
        auto* dialog =
            new ActionDialog(this, "confirmWriteChecks", Text::tr("Write checks"), Text::tr("Run the checks"));
        dialog->body()->addWidget(makeParagraph(
            Text::tr("One upper limit on humidity or temperature at %1 is lowered by 1, and then restored.")
                .arg((session_.site().siteName() + ' ' + session_.site().unit().id).trimmed())));
        if (options.provokes)
            dialog->body()->addWidget(makeParagraph(
                Text::tr("In between, it is set below the reading. That raises a real alarm, and whatever "
                         "is linked to it will act. Warn the centre first.")));
        obeyLock(dialog, session_);
        dialog->ask([this, options] {
            writes_->setCurrentIndex(0);
            work_.run(options);
        });
    }

    const Check* chosenCheck() const {
        const std::vector<int> rows = table_->selectedRows();
        return rows.empty() ? nullptr : &checks_[static_cast<size_t>(rows.front())];
    }

    std::optional<Remedy> chosenRemedy() const {
        const Check* check = chosenCheck();
        return check && remedies_.contains(check->id) ? std::optional(remedies_[check->id]) : std::nullopt;
    }

    void showRemedy() {
        const auto remedy = session_.isLive() ? chosenRemedy() : std::nullopt;
        if (remedy) bindText(remedy_, Text::of(remedyLabel, *remedy) + "…");
        remedy_->setVisible(remedy.has_value());
        remedy_->setEnabled(!work_.progress());
    }

    /// Only another run shows whether the remedy worked.
    void mend(Remedy remedy) {
        const auto checkAgain = [self = QPointer(this)] {
            if (self) self->work_.run(self->readOnlyRun(self->session_.isDemo()));
        };
        switch (remedy) {
            case Remedy::SetClock:
                return review_.offer(this, remedyLabel(remedy), {actions::syncClock()}, chosenCheck()->advice,
                                     checkAgain);
            case Remedy::Restart:
                return review_.offer(
                    this, remedyLabel(remedy), {actions::reboot()},
                    Tr::tr("The site is not monitored while the unit restarts. We watch until it is back."),
                    checkAgain);
            case Remedy::ApplyTemplate: return thresholds_.apply(this, checkAgain);
            case Remedy::EditThresholds: return navigator_.editThreshold({});
        }
    }

    void offerToTrust(const Finding& hostKey) {
        const auto trust = [self = QPointer(this)] {
            if (!self) return;
            self->notices_.report(Text::tr("The host key is pinned."));
            acceptHostKey(self->session_, self->notices_, self, [self] { self->start(false); });
        };
        notices_.answer({"done", Severity::Warning,
                         Text::tr("The file checks were left out. %1").arg(Text::of(&Finding::text, hostKey)),
                         Text::tr("Trust it and check again"), trust});
    }

    void showConclusion(const Conclusion& conclusion) {
        constexpr std::array kIcons{Icon::Check, Icon::Warning, Icon::Cross};
        result_->set(conclusion.label(), kIcons.at(static_cast<size_t>(conclusion.result)), conclusion.tone(), true);
        conclusion_->setText(conclusion.reasons);
        result_->setVisible(!checks_.empty());
        conclusion_->setVisible(!checks_.empty());
    }

    void present(const JudgedSite& judged) {
        const Check chosen = chosenCheck() ? *chosenCheck() : Check();
        remedies_ = judged.remedies;
        Checks checks = judged.checks;
        sortByConcern(checks);
        model_->setRowCount(std::min(checks.size(), checks_.size()));
        checks_ = std::move(checks);
        model_->setRowCount(checks_.size());
        model_->allChanged();
        showConclusion(judged.conclusion);
        for (size_t index = 0; index < chips_.size(); ++index) {
            const auto verdict = static_cast<Verdict>(index);
            const qsizetype count = countOf(checks_, verdict);
            chips_[index]->set(verdictLabel(verdict) + ' ' + QString::number(count), iconOf(verdict),
                               count > 0 ? toneOf(verdict) : Tone::Muted, count > 0);
            chips_[index]->setVisible(!checks_.empty());
        }
        table_->setEmptyText(emptyText(
            session_,
            Text::tr(
                "Run the checks to learn whether this site is right. They only read, unless you choose otherwise.")));
        chooseAgain(chosen);
        showDetails();
    }

    /// Checks move as verdicts change. One that has been mended is not followed down, away from what still fails.
    void chooseAgain(const Check& before) {
        const auto now = std::ranges::find(checks_, before.id, &Check::id);
        if (now == checks_.end() || now->verdict != before.verdict) return table_->view()->selectRow(0);
        if (chosenCheck() != &*now) table_->reveal(static_cast<int>(now - checks_.begin()));
    }

    void showDetails() {
        const QString html = chosenCheck() ? checkHtml(*chosenCheck()) : QString();
        // Setting it anew would scroll a long list back to its top.
        if (std::exchange(shownDetails_, html) != html) details_->setHtml(html);
        showRemedy();
    }

    SessionHandle& session_;
    Commissioning& work_;
    SiteJudge& judge_;
    TemplateUse thresholds_;
    WriteReview& review_;
    Profiles& profiles_;
    Notices& notices_;
    Navigator& navigator_;
    Checks checks_;
    QHash<QString, Remedy> remedies_;
    QString shownDetails_;
    ComputedModel* model_ = new ComputedModel(this,
                                              {{Text::tr("Verdict"), 150},
                                               {Text::tr("Check"), 250},
                                               {Text::tr("What was found"), 400, true},
                                               {Text::tr("Message"), 80}},
                                              0, std::bind_front(&ChecksTab::cell, this));
    TablePanel* table_ = new TablePanel(model_, "checks");
    Chip* result_ = new Chip("result");
    QLabel* conclusion_ = makeParagraph({}, Look::Plain, "conclusion");
    QTextBrowser* details_ = new QTextBrowser;
    QPushButton* run_ = primary(makeButton({}, "runChecks", this, [this] { start(session_.isDemo()); }));
    QComboBox* watch_ = new QComboBox;
    QComboBox* writes_ = new QComboBox;
    QPushButton* template_ = makeButton({}, "thresholdTemplate", this, [this] {
        thresholds_.name().isEmpty() ? thresholds_.choose(this) : thresholds_.drop();
    });
    QPushButton* lastTemplate_ =
        makeButton({}, "lastTemplate", this, [this] { thresholds_.take(this, thresholds_.lastFile()); });
    QPushButton* remedy_ = primary(makeButton({}, "remedy", this, [this] { mend(chosenRemedy().value()); }));
    QLabel* doing_ = makeLabel({}, Look::Muted);
    QProgressBar* progress_ = new QProgressBar;
    QPushButton* cancel_ = makeButton(Text::tr("Cancel"), "cancelChecks", this, [this] { work_.cancel(); });
    std::array<Chip*, 4> chips_{new Chip("passCount"), new Chip("warnCount"), new Chip("failCount"),
                                new Chip("skippedCount")};
};

}  // namespace

QWidget* makeChecksTab(SessionHandle& session, Commissioning& work, SiteJudge& judge, const TemplateUse& thresholds,
                       WriteReview& review, Profiles& profiles, Notices& notices, Navigator& navigator) {
    return new ChecksTab(session, work, judge, thresholds, review, profiles, notices, navigator);
}

}  // namespace fsuscope::ui
