#include "ui/review/delivery_review.h"

#include <QProgressBar>

#include "core/commission/delivery/findings.h"
#include "core/writes/plan.h"
#include "ui/common/table_panel.h"
#include "ui/review/change_model.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/delivery_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

class DeliveryReview : public ActionDialog {
public:
    DeliveryReview(QWidget* parent, SessionHandle& session, QString sc, WriteDone ended)
        : ActionDialog(parent, "deliveryReview", Tr::tr("Deliver alarms to the real SC"), Tr::tr("Send")),
          session_(session),
          sc_(std::move(sc)),
          ended_(std::move(ended)),
          model_(new ChangeModel(session.site(), false, this)),
          status_(makeParagraph({}, Look::Plain, "status")),
          warnings_(makeParagraph({}, Look::Plain, "notes")),
          busy_(new QProgressBar),
          gate_(new WriteGate(this, session)) {
        auto* table = new TablePanel(model_, "changes");
        for (const int ofSettings : {3, 4}) table->view()->hideColumn(ofSettings);
        table->view()->setColumnWidth(5, 190);
        busy_->setRange(0, 0);
        setTextColor(warnings_, color(Tone::Warning));
        for (QWidget* part : std::initializer_list<QWidget*>{status_, busy_, table, warnings_, gate_})
            body()->addWidget(part, part == table);
        resize(1000, 460);
        connect(&session, &SessionHandle::found, this, [this](const Finding& found) {
            if (found.id == finding::kDeliveryLoggedIn) warn(found.text() + ' ' + found.advice());
        });
        enter(Phase::Reading, Tr::tr("Reading the session…"));
        warn({});
    }

    void present(Write reviewed) {
        reviewed_ = std::move(reviewed);
        model_->setPlan(reviewed_.plan);
        gate_->present(reviewed_);
        warn(warningsOf(reviewed_));
        if (reviewed_.problem)
            return enter(Phase::Over, Tr::tr("Nothing was sent.") + ' ' + problemOf(reviewed_), true);
        if (!reviewed_.hasPlanned()) return enter(Phase::Over, Tr::tr("No alarm is left to deliver."));
        const QString news =
            reviewed_.drifted ? Tr::tr("The alarms changed meanwhile, so nothing was sent.") : QString();
        const QString question =
            Tr::tr("To be sent to the real SC at %1, in this order, in the name of %2.").arg(sc_, session_.unitName());
        enter(Phase::Deciding, (news + ' ' + question).trimmed(), reviewed_.drifted);
    }

    void accept() override {
        if (!actionButton()->isEnabled()) return;
        const Consent consent = gate_->consent();
        enter(Phase::Sending, Tr::tr("Sending…"));
        warn({});
        command::applyWrite(session_, reviewed_, consent, {this, [this](Write result) { sent(std::move(result)); }});
    }

    /// While it sends, closing stops after the present alarm, so that its answer is not lost.
    void reject() override {
        phase_ == Phase::Sending&& session_.isRecording() ? command::lockWrites(session_) : ActionDialog::reject();
    }

private:
    enum class Phase { Reading, Deciding, Sending, Over };

    static QString problemOf(const Write& write) {
        return write.problem ? write.problem->text() + ' ' + write.problem->advice() : QString();
    }

    void sent(Write result) {
        if (result.drifted) return present(std::move(result));
        model_->setPlan(result.plan);
        const bool trouble = result.problem || countIn(result.plan, ChangeState::Accepted) <
                                                   countIn(reviewed_.plan, ChangeState::Planned);
        enter(Phase::Over, summaryOf(result.plan) + ' ' + problemOf(result), trouble);
        ended_(std::move(result));
    }

    void warn(const QString& words) {
        warnings_->setText(words);
        warnings_->setHidden(words.isEmpty());
    }

    void enter(Phase phase, const QString& words, bool trouble = false) {
        phase_ = phase;
        status_->setText(words);
        setTextColor(status_, color(trouble ? Tone::Bad : Tone::Text));
        busy_->setVisible(phase == Phase::Reading || phase == Phase::Sending);
        gate_->setReady(phase == Phase::Deciding);
        actionButton()->setVisible(phase <= Phase::Deciding);
        cancelButton()->setText(phase == Phase::Sending ? Tr::tr("Stop sending")
                                : phase == Phase::Over  ? Tr::tr("Close")
                                                        : Tr::tr("Cancel"));
    }

    SessionHandle& session_;
    QString sc_;
    WriteDone ended_;
    ChangeModel* model_;
    QLabel* status_;
    QLabel* warnings_;
    QProgressBar* busy_;
    WriteGate* gate_;
    Phase phase_ = Phase::Reading;
    Write reviewed_;
};

}  // namespace

void offerDelivery(QWidget* parent, SessionHandle& session, const std::vector<commission::OwedAlarm>& picked,
                   const commission::DeliveryTarget& target, WriteDone ended) {
    auto* dialog = new DeliveryReview(parent, session, target.sc.toString(QUrl::RemoveUserInfo), std::move(ended));
    command::reviewDelivery(session, picked, target,
                            {dialog, [dialog](Write fresh) { dialog->present(std::move(fresh)); }});
    dialog->ask({});
}

}  // namespace fsuscope::ui
