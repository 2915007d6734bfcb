#include "ui/pages/acceptance/form_button.h"

#include <QFileInfo>
#include <QMenu>

#include "core/base/tr.h"
#include "core/commission/forms/site_form.h"
#include "core/link/files/remote_entry.h"
#include "ui/common/dialogs.h"
#include "ui/job/open_job.h"

namespace fsuscope::ui {
namespace {

/// `formName` is what the user calls the form, which a job keeps under another name.
void chooseFilledName(QWidget* parent, const QString& form, const QString& formName, const QString& siteName,
                      const PathChosen& chosen) {
    const auto check = [form](Progress&) { return commission::checkForm(form); };
    runLongTask(parent, Tr::tr("Operator's form"), check, [=] {
        const QString ending = QFileInfo(form).suffix().toLower();
        const QString stem = safeLocalName(siteName + ' ' + QFileInfo(formName).completeBaseName());
        chooseFileToSave(parent, stem + '.' + ending, {ending.toUpper() + " (*." + ending + ')'}, chosen);
    });
}

}  // namespace

QPushButton* makeFormButton(QWidget* parent, const OpenJob& job, std::function<QString()> siteName,
                            std::function<void(const QString& form, const QString& path)> chosen,
                            std::function<void(const QString& path)> exampleSaved) {
    QPushButton* button = makeButton(Text::tr("Operator's form"), "operatorsForm", parent, [] {});
    auto* menu = new QMenu(button);
    const auto add = [&](const Text& text, const char* name, std::function<void()> act) {
        QAction* action = makeAction(menu, text, {}, parent, std::move(act));
        action->setObjectName(name);
        return action;
    };
    constexpr auto kForm = commission::JobFile::Form;
    QAction* ofJob = add(Text::tr("Fill in the job's form…"), "fillJobForm", [=, &job] {
        const QString form = job.folder().file(kForm);
        chooseFilledName(parent, form, job.folder().fileName(kForm), siteName(), std::bind_front(chosen, form));
    });
    const auto followJob = [ofJob, &job] { ofJob->setVisible(job.isOpen() && !job.folder().file(kForm).isEmpty()); };
    for (const auto change : {&OpenJob::changed, &OpenJob::switched}) QObject::connect(&job, change, ofJob, followJob);
    followJob();
    add(Text::tr("Fill in a form…"), "fillForm", [=] {
        chooseFileToOpen(parent, Tr::tr("Forms") + " (*.docx *.xlsx)", [=](const QString& form) {
            chooseFilledName(parent, form, form, siteName(), std::bind_front(chosen, form));
        });
    });
    add(Text::tr("Save an example form…"), "saveExampleForm", [=] {
        chooseFileToSave(parent, Tr::tr("Acceptance form") + ".docx", {"DOCX (*.docx)"}, [=](const QString& path) {
            runLongTask(
                parent, Tr::tr("Operator's form"), [path](Progress&) { return commission::saveExampleForm(path); },
                std::bind_front(exampleSaved, path));
        });
    });
    button->setMenu(menu);
    return button;
}

}  // namespace fsuscope::ui
