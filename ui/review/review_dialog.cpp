#include "ui/review/review_dialog.h"

#include <QHeaderView>
#include <QProgressBar>
#include <algorithm>

#include "core/analysis/conventions.h"
#include "core/base/findings/writes.h"
#include "core/writes/plan.h"
#include "ui/common/dialog_owner.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/review/change_model.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

/// After a plan has been sent: its edits are no longer staged, and new credentials are ours from now on.
void settle(SessionHandle& session, Profiles& profiles, const Plan& sent, const Plan& done) {
    session.edit([&](Staging& staging) { staging.settle(done); });
    if (sent.size() == 1 && sent[0].subject == Subject::Login && done[0].state == ChangeState::Accepted)
        profiles.amendLogin(sent[0].after, sent[0].secret);
}

class ReviewDialog : public ActionDialog {
public:
    ReviewDialog(QWidget* parent, SessionHandle& session, Notices& notices, Profiles& profiles, const QString& title,
                 const Plan& plan, std::function<void()> settled)
        : ActionDialog(dialogOwner(parent), "review", title, Tr::tr("Send")),
          session_(session),
          notices_(notices),
          profiles_(profiles),
          settled_(std::move(settled)),
          model_(new ChangeModel(session_.site(), false, this)),
          table_(new TablePanel(model_, "changes")),
          status_(makeParagraph({}, Look::Plain, "status")),
          notes_(makeParagraph({}, Look::Muted, "notes")),
          busy_(new QProgressBar),
          gate_(new WriteGate(this, session_)),
          stop_(makeButton(Tr::tr("Stop sending"), "stop", this, [this] { command::lockWrites(session_); })) {
        model_->setPlan(plan);
        table_->view()->sortByColumn(0, Qt::AscendingOrder);
        busy_->setRange(0, 0);
        for (QWidget* part : std::initializer_list<QWidget*>{status_, busy_, table_, notes_, gate_})
            body()->addWidget(part, part == table_);
        buttons()->insertWidget(0, stop_);
        for (const int values : {4, 5})
            table_->view()->horizontalHeader()->setSectionResizeMode(values, QHeaderView::ResizeToContents);
        resize(1120, plan.size() > 3 ? 560 : 400);
        connect(&session_, &SessionHandle::statusChanged, this, &ReviewDialog::refresh);
        connect(&session_, &SessionHandle::updated, this, &ReviewDialog::follow);
        connect(table_->view()->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                &ReviewDialog::showNotes);
        enter(Phase::Reading, Tr::tr("Reading the unit afresh…"));
        command::reviewWrite(session_, {plan}, {this, [this](Write fresh) { reviewed(std::move(fresh)); }});
    }

    void accept() override {
        if (!actionButton()->isEnabled()) return;
        const Plan plan = reviewed_.plan;
        const Consent consent = gate_->consent();
        enter(Phase::Sending, Tr::tr("Sending, and reading back…"));
        // The outcome matters even if this dialog has been closed by then.
        const auto ended = [self = QPointer(this), &session = session_, &notices = notices_, &profiles = profiles_,
                            plan, settled = settled_](Write result) {
            settle(session, profiles, plan, result.plan);
            const qsizetype taken =
                countIn(result.plan, ChangeState::Verified) + countIn(result.plan, ChangeState::Accepted);
            if (taken > 0 && settled) settled();
            if (self && self->isVisible()) return self->sent(std::move(result));
            const bool fine = !result.problem && !result.drifted && taken == countIn(plan, ChangeState::Planned);
            fine ? notices.report(summaryOf(result.plan))
                 : notices.fail(summaryOf(result.plan) + ' ' + troubleWith(result));
        };
        command::applyWrite(session_, reviewed_, consent, {&session_, ended});
    }

private:
    enum class Phase { Reading, Deciding, Sending, Over };

    static QString troubleWith(const Write& result) {
        if (result.drifted) return Tr::tr("The unit changed meanwhile, so nothing was written.");
        return result.problem ? result.problem->text() + ' ' + result.problem->advice() : QString();
    }

    void reviewed(Write result, const QString& preface = {}) {
        reviewed_ = result;
        model_->setPlan(result.plan);
        gate_->present(result);
        if (result.problem)
            return enter(Phase::Over, Tr::tr("Nothing was written.") + ' ' + troubleWith({.problem = result.problem}),
                         true);
        if (countIn(result.plan, ChangeState::Planned) == 0) {
            settle(session_, profiles_, {}, result.plan);
            if (settled_) settled_();
            return enter(Phase::Over, Tr::tr("There is nothing to change."));
        }
        enter(Phase::Deciding,
              (preface + ' ' + Tr::tr("To be sent to %1.").arg(session_.unitName()) + ' ' + summaryOf(result.plan))
                  .trimmed(),
              result.drifted);
    }

    void sent(Write result) {
        if (result.drifted) return reviewed(result, troubleWith(result));
        model_->setPlan(result.plan);
        const auto failed = [](const Change& change) { return change.state >= ChangeState::Refused; };
        enter(Phase::Over, summaryOf(result.plan) + ' ' + troubleWith(result),
              result.problem || std::ranges::any_of(result.plan, failed));
    }

    void follow(const SiteUpdate& update) {
        if (phase_ != Phase::Sending || update.changes.empty()) return;
        std::map<std::tuple<Subject, PointKey, Role, QString>, const Change*> news;
        for (const Change& change : update.changes)
            if (!isBySc(change)) news[{change.subject, change.key, change.role, change.part()}] = &change;
        Plan plan = model_->plan();
        for (Change& change : plan) {
            const auto found = news.find({change.subject, change.key, change.role, change.part()});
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
            for (const Finding& finding : wanted ? change.allNotes() : Findings()) {
                const bool ofAll = change.key.device.isEmpty() || finding.id == finding::kChangeUnidentified;
                const QString name = ofAll ? QString() : commission::pointLabel(session_.site(), change.key);
                if (finding.severity() == Severity::Info) others << finding.text();
                if (finding.severity() != Severity::Info)
                    warnings << (name.isEmpty() ? finding.text() : Tr::tr("%1: %2").arg(name, finding.text())) + ' ' +
                                    finding.advice();
            }
        }
        QStringList lines = warnings + others;
        lines.removeDuplicates();
        notes_->setText(lines.mid(0, 4).join('\n') +
                        (lines.size() > 4
                             ? '\n' + Tr::tr("%1 more. Select a row to read its notes.").arg(lines.size() - 4)
                             : QString()));
        notes_->setHidden(lines.isEmpty());
        setTextColor(notes_, color(warnings.isEmpty() ? Tone::Muted : Tone::Warning));
    }

    void refresh() {
        const bool unlocked = session_.isUnlocked();
        busy_->setVisible(phase_ == Phase::Reading || phase_ == Phase::Sending);
        gate_->setReady(phase_ == Phase::Deciding);
        stop_->setVisible(phase_ == Phase::Sending && unlocked && model_->plan().size() > 1);
        actionButton()->setVisible(phase_ <= Phase::Deciding);
        cancelButton()->setText(phase_ <= Phase::Deciding ? Tr::tr("Cancel") : Tr::tr("Close"));
    }

    SessionHandle& session_;
    Notices& notices_;
    Profiles& profiles_;
    std::function<void()> settled_;
    ChangeModel* model_;
    TablePanel* table_;
    QLabel* status_;
    QLabel* notes_;
    QProgressBar* busy_;
    WriteGate* gate_;
    QPushButton* stop_;
    Phase phase_ = Phase::Reading;
    Write reviewed_;
};

}  // namespace

void WriteReview::offer(QWidget* parent, const QString& title, const Plan& plan, const QString& remark,
                        std::function<void()> settled) {
    if (!session_.isLive()) return notices_.fail(Text::tr("Connect to the unit first."));
    auto* dialog = new ReviewDialog(parent, session_, notices_, profiles_, title, plan, std::move(settled));
    if (!remark.isEmpty()) dialog->body()->insertWidget(1, makeParagraph(remark, Look::Muted, "remark"));
    dialog->ask({});
}

}  // namespace fsuscope::ui
