#include "ui/review/review_dialog.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QProgressBar>
#include <algorithm>

#include "core/writes/plan.h"
#include "core/writes/risks.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/review/change_model.h"

namespace fsuscope::ui {
namespace {

QString allThatTheLockGuards(const Session& session) {
    QStringList names;
    if (!session.site().unit().id.isEmpty() || session.files().state != FilesStatus::State::Closed)
        names << session.unitName();
    if (session.instruments().door.channel.open) names << Tr::tr("the door controller");
    if (session.instruments().lines.channel.open) names << Tr::tr("the line monitors");
    if (session.instruments().upper.open())
        names << Tr::tr("the lower SC at %1").arg(session.instruments().upper.server);
    return names.join(Tr::tr(", "));
}

class ReviewDialog : public ActionDialog {
public:
    ReviewDialog(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan)
        : ActionDialog(parent->window(), "review", title, Tr::tr("Send")),
          workspace_(workspace),
          session_(workspace.session()),
          model_(new ChangeModel(session_.site(), false, this)),
          table_(new TablePanel(model_, "changes")),
          status_(makeParagraph({}, Look::Plain, "status")),
          notes_(makeParagraph({}, Look::Muted, "notes")),
          busy_(new QProgressBar),
          sure_(new QCheckBox),
          unlock_(makeButton(Tr::tr("Unlock writes…"), "unlock", this, [this] { confirmUnlock(this, session_); })),
          stop_(makeButton(Tr::tr("Stop sending"), "stop", this,
                           [this] { session_.command([](MiniSc& sc) { sc.lock().setOpen(false); }); })) {
        model_->setPlan(plan);
        table_->view()->sortByColumn(0, Qt::AscendingOrder);
        busy_->setRange(0, 0);
        sure_->setObjectName("sure");
        for (QWidget* part : std::initializer_list<QWidget*>{status_, busy_, table_, notes_, sure_})
            body()->addWidget(part, part == table_);
        buttons()->insertWidget(0, unlock_);
        buttons()->insertWidget(0, stop_);
        for (const int values : {4, 5})
            table_->view()->horizontalHeader()->setSectionResizeMode(values, QHeaderView::ResizeToContents);
        resize(1120, plan.size() > 3 ? 560 : 400);
        connect(sure_, &QCheckBox::toggled, this, &ReviewDialog::refresh);
        connect(&session_, &Session::statusChanged, this, &ReviewDialog::refresh);
        connect(&session_, &Session::updated, this, &ReviewDialog::follow);
        connect(table_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &ReviewDialog::showNotes);
        enter(Phase::Reading, Tr::tr("Reading the unit afresh…"));
        session_.command([plan, done = session_.reply<PlanResult>(this, [this](PlanResult r) {
            reviewed(std::move(r));
        })](MiniSc& sc) { sc.desk().review(plan, done); });
    }

    void accept() override {
        if (!actionButton()->isEnabled()) return;
        const Plan plan = model_->plan();
        enter(Phase::Sending, Tr::tr("Sending, and reading back…"));
        // The outcome matters even if this dialog has been closed by then.
        const auto done = session_.reply<PlanResult>(
            &session_, [self = QPointer(this), &workspace = workspace_, plan](PlanResult result) {
                workspace.settle(plan, result.plan);
                if (self && self->isVisible()) return self->sent(std::move(result));
                const bool fine =
                    !result.problem && !result.drifted &&
                    countIn(result.plan, ChangeState::Verified) + countIn(result.plan, ChangeState::Accepted) ==
                        countIn(plan, ChangeState::Planned);
                fine ? workspace.report(summaryOf(result.plan))
                     : workspace.fail(summaryOf(result.plan) + ' ' + troubleWith(result));
            });
        session_.command([plan, done](MiniSc& sc) { sc.desk().apply(plan, {}, done); });
    }

private:
    enum class Phase { Reading, Deciding, Sending, Over };

    static QString troubleWith(const PlanResult& result) {
        if (result.drifted) return Tr::tr("The unit changed meanwhile, so nothing was written.");
        return result.problem ? result.problem->text() + ' ' + result.problem->advice() : QString();
    }

    void reviewed(PlanResult result, const QString& preface = {}) {
        risky_ = noteRisks(result.plan, session_.site(), result.ourAddress) > 0 || result.drifted;
        model_->setPlan(result.plan);
        sure_->setChecked(false);
        sure_->setText(Tr::tr("I have read the warnings, and these changes are as I mean them"));
        if (result.problem)
            return enter(Phase::Over, Tr::tr("Nothing was written.") + ' ' + troubleWith({{}, result.problem}), true);
        if (countIn(result.plan, ChangeState::Planned) == 0) {
            workspace_.settle({}, result.plan);
            return enter(Phase::Over, Tr::tr("There is nothing to change."));
        }
        enter(Phase::Deciding,
              (preface + ' ' + Tr::tr("To be sent to %1.").arg(session_.unitName()) + ' ' + summaryOf(result.plan))
                  .trimmed(),
              result.drifted);
    }

    void sent(PlanResult result) {
        if (result.drifted) return reviewed(result, troubleWith(result));
        model_->setPlan(result.plan);
        const auto failed = [](const Change& change) { return change.state >= ChangeState::Refused; };
        enter(Phase::Over, summaryOf(result.plan) + ' ' + troubleWith(result),
              result.problem || std::ranges::any_of(result.plan, failed));
    }

    void follow(const SiteUpdate& update) {
        if (phase_ != Phase::Sending || update.changes.empty()) return;
        std::map<std::tuple<Subject, PointKey, Role>, const Change*> news;
        for (const Change& change : update.changes) news[{change.subject, change.key, change.role}] = &change;
        Plan plan = model_->plan();
        for (Change& change : plan) {
            const auto found = news.find({change.subject, change.key, change.role});
            // Unknown is what the journal says while a reply is awaited.
            if (found != news.end() && found->second->state != ChangeState::Unknown) change = *found->second;
        }
        model_->setPlan(std::move(plan));
        showNotes();
    }

    void enter(Phase phase, const QString& words, bool trouble = false) {
        phase_ = phase;
        status_->setText(words);
        setTextColor(status_, color(trouble ? Tone::Bad : Tone::Text));
        showNotes();
        refresh();
    }

    /// The selected rows' notes in full, or with none selected, the first few that there are.
    void showNotes() {
        const std::vector<int> selected = table_->selectedRows();
        QStringList warnings;
        QStringList others;
        for (int row = 0; const Change& change : model_->plan()) {
            const bool wanted = selected.empty() || std::ranges::count(selected, row) > 0;
            ++row;
            for (const Finding& finding : wanted ? change.notes : Findings()) {
                const QString name = change.key.signal.isEmpty() ? QString() : session_.site().pointName(change.key);
                if (finding.severity() == Severity::Info) others << finding.text();
                if (finding.severity() != Severity::Info)
                    warnings << (name.isEmpty() ? finding.text() : Tr::tr("%1: %2").arg(name, finding.text())) + ' ' +
                                    finding.advice();
            }
        }
        QStringList lines = warnings + others;
        lines.removeDuplicates();
        notes_->setText(lines.mid(0, 4).join('\n') + (lines.size() > 4 ? "\n…" : ""));
        notes_->setHidden(lines.isEmpty());
        setTextColor(notes_, color(warnings.isEmpty() ? Tone::Muted : Tone::Warning));
    }

    void refresh() {
        const bool deciding = phase_ == Phase::Deciding;
        const bool unlocked = session_.status().unlocked;
        busy_->setVisible(phase_ == Phase::Reading || phase_ == Phase::Sending);
        sure_->setVisible(deciding && risky_);
        unlock_->setVisible(deciding && !unlocked);
        stop_->setVisible(phase_ == Phase::Sending && unlocked && model_->plan().size() > 1);
        actionButton()->setVisible(phase_ <= Phase::Deciding);
        actionButton()->setEnabled(deciding && unlocked && (!risky_ || sure_->isChecked()));
        cancelButton()->setText(phase_ <= Phase::Deciding ? Tr::tr("Cancel") : Tr::tr("Close"));
    }

    Workspace& workspace_;
    Session& session_;
    ChangeModel* model_;
    TablePanel* table_;
    QLabel* status_;
    QLabel* notes_;
    QProgressBar* busy_;
    QCheckBox* sure_;
    QPushButton* unlock_;
    QPushButton* stop_;
    Phase phase_ = Phase::Reading;
    bool risky_ = false;
};

}  // namespace

void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark) {
    if (!workspace.session().isLive()) return workspace.fail(Tr::tr("Connect to the unit first."));
    auto* dialog = new ReviewDialog(parent, workspace, title, plan);
    if (!remark.isEmpty()) dialog->body()->insertWidget(1, makeParagraph(remark, Look::Muted, "remark"));
    dialog->ask({});
}

std::function<void()> obeyLock(ActionDialog* dialog, Session& session, std::function<bool()> ready) {
    QPushButton* unlock =
        makeButton(Tr::tr("Unlock writes…"), "unlock", dialog, [dialog, &session] { confirmUnlock(dialog, session); });
    dialog->buttons()->insertWidget(0, unlock);
    const auto refresh = [dialog, unlock, &session, ready = std::move(ready)] {
        const bool wanted = !ready || ready();
        unlock->setVisible(wanted && !session.status().unlocked);
        dialog->actionButton()->setEnabled(wanted && session.status().unlocked);
    };
    QObject::connect(&session, &Session::statusChanged, dialog, refresh);
    refresh();
    return refresh;
}

void confirmUnlock(QWidget* parent, Session& session) {
    confirm(parent, Tr::tr("Unlock writes to %1?").arg(allThatTheLockGuards(session)),
            Tr::tr("The equipment is live. Each write is still shown to you before it is sent. The lock closes again "
                   "after 15 minutes without one."),
            Tr::tr("Unlock"), [&session] { session.command([](MiniSc& sc) { sc.lock().setOpen(true); }); });
}

}  // namespace fsuscope::ui
