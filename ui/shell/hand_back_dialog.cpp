#include "ui/shell/hand_back_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/commission/hand_back.h"
#include "core/commission/visit.h"
#include "ui/common/dialogs.h"
#include "ui/common/throttle.h"
#include "ui/review/delivery_dialog.h"
#include "ui/session/commands/hand_back_commands.h"

namespace fsuscope::ui {
namespace {

/// Relaying goes on behind the dialog, which shows what is seen of the unit meanwhile.
void followRelayedUnit(ActionDialog* dialog, SessionHandle& session, QCheckBox* done) {
    QLabel* warning = makeParagraph(relayStopWarning(), Look::Plain, "cutOff");
    QLabel* seen = makeParagraph({}, Look::Heading, "whereabouts");
    dialog->body()->insertWidget(0, warning);
    dialog->body()->insertWidget(dialog->body()->indexOf(done), seen);
    dialog->setMinimumWidth(900);  // Each alarm's line has the SC's two answers too.
    dialog->cancelButton()->setText(Tr::tr("Go on relaying"));
    const auto show = [=](const commission::Whereabouts& now) {
        seen->setText(now.text());
        warning->setHidden(now.left());
        if (now.left()) done->setChecked(false);
        done->setHidden(now.left());
        dialog->actionButton()->setText(now.left() ? Tr::tr("Stop relaying") : Tr::tr("Stop anyway"));
    };
    show({});
    command::setHandingBack(session, true);
    auto* look = new QTimer(dialog);
    QObject::connect(look, &QTimer::timeout, dialog, [=, &session] {
        command::readWhereabouts(session, {dialog, show});
    });
    look->start(250);
    QObject::connect(dialog, &QDialog::rejected, &session, [&session] { command::setHandingBack(session, false); });
}

}  // namespace

void confirmHandBack(QWidget* parent, SessionHandle& session, std::function<void()> goOn) {
    const auto list = [&session](size_t mostLines = HandBack::kAll) {
        return handBackOwed(session.site(), session.profile(), session.status(), mostLines);
    };
    if (!list(0)) return goOn();
    if (std::ranges::any_of(parent->findChildren<QDialog*>("handBack"), &QWidget::isVisible)) return;
    auto* dialog =
        new ActionDialog(parent, "handBack", Tr::tr("Hand the unit back to the real SC"), Tr::tr("Disconnect"));
    dialog->setMinimumWidth(700);
    dialog->cancelButton()->setText(Tr::tr("Stay connected"));
    QLabel* restore = makeParagraph({}, Look::Plain, "restore");
    QLabel* heading = makeParagraph({});
    auto* alarms = new QPlainTextEdit;
    alarms->setObjectName("handBackAlarms");
    alarms->setReadOnly(true);
    QCheckBox* done = makeCheckBox(Tr::tr("I have set the SC address back"), "handedBack");
    for (QWidget* part : std::initializer_list<QWidget*>{restore, heading, alarms, done})
        dialog->body()->addWidget(part);
    if (session.isLive() && session.profile().mode == Mode::Relay) followRelayedUnit(dialog, session, done);

    const auto fill = [=] {
        constexpr size_t kMostShown = 200;
        const HandBack now = list(kMostShown).value_or(HandBack());
        restore->setText("1. " + now.restore);
        heading->setText("2. " + now.alarmsHeading +
                         (now.alarms.size() > kMostShown
                              ? ' ' + Tr::tr("The first %1 are shown. Copy and Save take them all.").arg(kMostShown)
                              : QString()));
        alarms->setPlainText(now.alarmLines.join('\n'));
        alarms->setHidden(now.alarms.empty());
    };
    fill();
    // Alarms go on coming while the list is open.
    QObject::connect(
        &session, &SessionHandle::updated, dialog, [soon = throttled(dialog, 300, fill)](const SiteUpdate& update) {
            if (!update.alarms.empty() || !update.answered.empty() || !update.changes.empty() || update.unit) soon();
        });
    dialog->buttons()->insertWidget(0, makeButton(Tr::tr("Copy"), "copy", dialog, [list] {
                                        QApplication::clipboard()->setText(list().value_or(HandBack()).text());
                                    }));
    dialog->buttons()->insertWidget(
        1, makeButton(Tr::tr("Save…"), "save", dialog, [dialog, list] {
            chooseFileToSave(dialog, "hand-back", {Tr::tr("Text") + " (*.txt)"}, [dialog, list](const QString& path) {
                if (const auto saved =
                        writeWholeFile(path, "\xEF\xBB\xBF" + list().value_or(HandBack()).text().toUtf8() + '\n');
                    !saved)
                    tell(dialog, Tr::tr("Save"), saved.error());
            });
        }));
    dialog->buttons()->insertWidget(2, makeDeliverButton(session));
    dialog->ask([&session, done, goOn = std::move(goOn)] {
        if (done->isChecked()) session.keep({.attachments = {commission::handBackMark(systemNow())}});
        goOn();
    });
}

}  // namespace fsuscope::ui
