#include "ui/shell/hand_back_dialog.h"

#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/station/hand_back.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {

void confirmHandBack(QWidget* parent, Session& session, std::function<void()> goOn) {
    const auto list = [&session] {
        return handBackFor(session.site(), session.status().caller, session.profile().realSc);
    };
    const bool redirected = !redirections(session.site(), session.profile().realSc).isEmpty();
    if ((session.profile().mode != Mode::BeSc && !redirected) || !list()) return goOn();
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
    for (QWidget* part : std::initializer_list<QWidget*>{restore, heading, alarms}) dialog->body()->addWidget(part);

    const auto fill = [=] {
        const HandBack now = *list();
        restore->setText("1. " + now.restore);
        heading->setText("2. " + now.alarmsHeading);
        alarms->setPlainText(now.alarmLines.join('\n'));
        alarms->setHidden(now.alarms.empty());
    };
    fill();
    // Alarms go on being acknowledged while the list is open.
    QObject::connect(&session, &Session::updated, dialog, [fill](const SiteUpdate& update) {
        if (!update.alarms.empty()) fill();
    });
    dialog->buttons()->insertWidget(
        0, makeButton(Tr::tr("Copy"), "copy", dialog, [list] { QApplication::clipboard()->setText(list()->text()); }));
    dialog->buttons()->insertWidget(
        1, makeButton(Tr::tr("Save…"), "save", dialog, [dialog, list] {
            chooseFileToSave(dialog, "hand-back", {Tr::tr("Text") + " (*.txt)"}, [dialog, list](const QString& path) {
                if (const auto saved = writeWholeFile(path, "\xEF\xBB\xBF" + list()->text().toUtf8() + '\n'); !saved)
                    tell(dialog, Tr::tr("Save"), saved.error());
            });
        }));
    dialog->ask(std::move(goOn));
}

}  // namespace fsuscope::ui
