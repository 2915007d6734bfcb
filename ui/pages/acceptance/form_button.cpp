#include "ui/pages/acceptance/form_button.h"

#include <QFileInfo>
#include <QMenu>

#include "core/base/tr.h"
#include "core/commission/forms/site_form.h"
#include "core/link/files/remote_entry.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {
namespace {

void chooseFilledName(QWidget* parent, const QString& form, const QString& siteName, const PathChosen& chosen) {
    const auto check = [form](Progress&) { return commission::checkForm(form); };
    runLongTask(parent, Tr::tr("Operator's form"), check, [=] {
        const QString ending = QFileInfo(form).suffix().toLower();
        const QString stem = safeLocalName(siteName + ' ' + QFileInfo(form).completeBaseName());
        chooseFileToSave(parent, stem + '.' + ending, {ending.toUpper() + " (*." + ending + ')'}, chosen);
    });
}

}  // namespace

QPushButton* makeFormButton(QWidget* parent, std::function<QString()> siteName,
                            std::function<void(const QString& form, const QString& path)> chosen,
                            std::function<void(const QString& path)> exampleSaved) {
    QPushButton* button = makeButton(Text::tr("Operator's form"), "operatorsForm", parent, [] {});
    auto* menu = new QMenu(button);
    const auto add = [&](const Text& text, const char* name, std::function<void()> act) {
        makeAction(menu, text, {}, parent, std::move(act))->setObjectName(name);
    };
    add(Text::tr("Fill in a form…"), "fillForm", [=] {
        chooseFileToOpen(parent, Tr::tr("Forms") + " (*.docx *.xlsx)", [=](const QString& form) {
            chooseFilledName(parent, form, siteName(), std::bind_front(chosen, form));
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
