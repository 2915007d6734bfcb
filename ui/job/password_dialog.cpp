#include "ui/job/password_dialog.h"

#include "ui/common/dialogs.h"
#include "ui/job/open_job.h"

namespace fsuscope::ui {

void askForJobPassword(QWidget* parent, OpenJob& job, const commission::JobSite& site, bool forAll,
                       const std::function<void()>& then) {
    const QString id = site.unitId;
    auto* dialog = new ActionDialog(parent, "jobPassword",
                                    Tr::tr("Password for %1").arg(id.isEmpty() ? job.folder().name() : site.name),
                                    then ? Tr::tr("Go on") : Tr::tr("Save"));
    QLineEdit* password = makeEdit("password", Text::tr("Empty, if the unit asks for none"));
    password->setEchoMode(QLineEdit::Password);
    bindAccessibleName(password, Text::tr("Password"));
    QCheckBox* all =
        makeCheckBox(Text::tr("Use it for all the job's sites that have none of their own"), "forAll", forAll);
    QCheckBox* keep = makeCheckBox(Text::tr("Keep in the keychain"), "keep",
                                   job.passwords().isInKeychain(id) || job.passwords().isInKeychain({}));
    for (QWidget* part : std::initializer_list<QWidget*>{password, all, keep}) dialog->body()->addWidget(part);
    dialog->body()->addWidget(
        makeParagraph(Tr::tr("It is the B interface's password. It is never put into the job's folder."), Look::Muted));
    all->setHidden(id.isEmpty());
    // Nothing is written to a unit here, so Enter may take the action.
    QObject::connect(password, &QLineEdit::returnPressed, dialog, &QDialog::accept);
    password->setFocus();
    dialog->ask([=, &job] {
        if (!job.isOpen()) return;
        if (all->isChecked() && !id.isEmpty()) job.passwords().forget(id);
        job.setPassword(all->isChecked() ? QString() : id, password->text(), keep->isChecked());
        if (then) then();
    });
}

}  // namespace fsuscope::ui
