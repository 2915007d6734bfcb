#include "ui/pages/files/upgrade_dialog.h"

#include <QDir>
#include <QFormLayout>
#include <QProgressBar>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/roles/files/upgrade.h"
#include "ui/common/dialog_owner.h"
#include "ui/common/widgets.h"
#include "ui/pages/files/browse.h"
#include "ui/review/write_gate.h"
#include "ui/session/commands/file_commands.h"
#include "ui/session/commands/write_commands.h"

namespace fsuscope::ui {
namespace {

constexpr int kRebootWaitMs = 600'000;

class UpgradeDialog : public ActionDialog {
public:
    UpgradeDialog(QWidget* parent, SessionHandle& session, Notices& notices, const QString& file)
        : ActionDialog(dialogOwner(parent), "upgradeDialog", Text::tr("Upgrade %1").arg(session.unitName()),
                       Text::tr("Upload and verify")),
          session_(session),
          notices_(notices),
          file_(file),
          before_(makeParagraph("…", Look::Plain, "before")),
          after_(makeParagraph("–", Look::Plain, "after")),
          status_(makeParagraph({}, Look::Plain, "status")),
          bar_(new QProgressBar) {
        setMinimumSize(640, 330);
        bar_->setTextVisible(false);
        auto* form = new QFormLayout;
        addRow(form, Text::tr("File"),
               makeParagraph(singleLine(QFileInfo(file).fileName()) + "  " + formatSize(QFileInfo(file).size())));
        addRow(form, Text::tr("Version before"), before_);
        addRow(form, Text::tr("Version after"), after_);
        body()->addLayout(form);
        body()->addWidget(status_);
        body()->addWidget(bar_);
        body()->addStretch();
        gate_ = obeyLock(this, session_);
        enter(Step::Checking, Tr::tr("Reading the unit afresh…"));
        command::reviewUpgrade(
            session_, file,
            {this, [this](const Write& reviewed) {
                 present(
                     Step::Chosen, reviewed,
                     Tr::tr("The file goes into the unit's upgrade folder, and every byte is read back. You are asked "
                            "again before the reboot."));
             }});
        connect(&session_, &SessionHandle::transfersChanged, this, &UpgradeDialog::showProgress);
        command::readVersion(session_, {this, [this](const QString& version) { before_->setText(shown(version)); }});
    }

    void accept() override {
        if (!actionButton()->isEnabled()) return;
        step_ == Step::Chosen ? upload() : reboot();
    }

    void reject() override {
        if (step_ == Step::Verified) notices_.report(uploadedOnly());
        ActionDialog::reject();
    }

private:
    enum class Step { Checking, Chosen, Uploading, Verified, Rebooting, Over };

    static QString shown(const QString& version) {
        return version.isEmpty() ? Tr::tr("Not known") : singleLine(version);
    }
    static Text uploadedOnly() {
        return Text::tr(
            "The upgrade is on the unit, which installs it at its next restart. To prevent that, delete it there.");
    }

    void present(Step step, const Write& reviewed, const QString& words) {
        if (reviewed.problem) return enter(Step::Over, withAdvice(*reviewed.problem), Tone::Bad);
        gate_->present(reviewed_ = reviewed);
        const QString warnings = warningsOf(reviewed);
        enter(step, (words + "\n\n" + warnings).trimmed(), warnings.isEmpty() ? Tone::Text : Tone::Warning);
    }

    // The outcomes matter even if this dialog has been closed by then.
    void upload() {
        const Consent consent = gate_->consent();
        enter(Step::Uploading, Tr::tr("Uploading, and reading back…"));
        const Callback<Transfer> done{
            &session_, [self = QPointer(this), &notices = notices_](const Transfer& transfer) {
                if (self && self->isVisible()) return self->uploaded(transfer);
                transfer.problem ? notices.fail(withAdvice(*transfer.problem)) : notices.report(uploadedOnly());
            }};
        command::uploadUpgrade(session_, file_, consent, done);
    }

    void uploaded(const Transfer& transfer) {
        if (transfer.problem) return enter(Step::Chosen, withAdvice(*transfer.problem), Tone::Bad);
        const Callback<Write> done{
            this, [this](const Write& reviewed) {
                present(
                    Step::Verified, reviewed,
                    Tr::tr(
                        "The file is on the unit, and reads back the same. Reboot the unit to install it? The site is "
                        "not monitored until it is back."));
            }};
        command::reviewWrite(session_, restartAfter(transfer), done);
    }

    void reboot() {
        const WriteOptions options{.consent = gate_->consent(), .rebootWaitMs = kRebootWaitMs};
        enter(Step::Rebooting, Tr::tr("Waiting for the unit to come back. Do not cut its power."));
        const Callback<Restarted> done{
            &session_, [self = QPointer(this), &notices = notices_](const Restarted& restarted) {
                const Finding outcome = restarted.outcome();
                if (!self || !self->isVisible())
                    return notices.answer({"done", outcome.severity(), withAdvice(outcome)});
                self->before_->setText(shown(restarted.before));
                self->after_->setText(shown(restarted.after));
                self->enter(Step::Over, withAdvice(outcome),
                            outcome.severity() == Severity::Info ? Tone::Good : toneOf(outcome.severity()));
            }};
        command::restartForUpgrade(session_, reviewed_, options, done);
    }

    void enter(Step step, const Text& words, Tone tone = Tone::Text) {
        step_ = step;
        bindText(status_, words);
        setTextColor(status_, tone);
        bar_->setRange(0, 0);
        bar_->setVisible(step == Step::Checking || step == Step::Uploading || step == Step::Rebooting);
        actionButton()->setText(step < Step::Verified ? Tr::tr("Upload and verify") : Tr::tr("Reboot the unit"));
        actionButton()->setVisible(step < Step::Rebooting);
        cancelButton()->setText(step <= Step::Chosen     ? Tr::tr("Cancel")
                                : step == Step::Verified ? Tr::tr("Not now")
                                                         : Tr::tr("Close"));
        cancelButton()->setFocus();
        gate_->setReady(step == Step::Chosen || step == Step::Verified);
    }

    void showProgress() {
        for (const Transfer& transfer : session_.transfers()) {
            if (step_ != Step::Uploading || transfer.local != file_ || transfer.ended() || transfer.totalBytes == 0)
                continue;
            bar_->setRange(0, 100);
            bar_->setValue(static_cast<int>(100 * transfer.bytes / transfer.totalBytes));
        }
    }

    SessionHandle& session_;
    Notices& notices_;
    QString file_;
    QLabel* before_;
    QLabel* after_;
    QLabel* status_;
    QProgressBar* bar_;
    WriteGate* gate_ = nullptr;
    Write reviewed_;
    Step step_ = Step::Checking;
};

}  // namespace

void chooseUpgrade(QWidget* parent, SessionHandle& session, Notices& notices) {
    chooseFilesToOpen(parent, [parent, &session, &notices](const QStringList& files) {
        if (files.size() != 1 || QFileInfo(files.first()).size() == 0)
            return notices.fail(Text::tr("Choose one upgrade file that is not empty."));
        (new UpgradeDialog(parent, session, notices, files.first()))->ask({});
    });
}

}  // namespace fsuscope::ui
