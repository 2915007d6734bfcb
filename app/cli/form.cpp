#include <QDir>

#include "app/cli/site_visit.h"
#include "app/cli/stored_input.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/commission/forms/form_names.h"
#include "core/commission/forms/site_form.h"

namespace fsuscope::cli {
namespace {

struct FormArguments : ReportArguments {
    QString form{};
    QString session{};
    QString unitId{};
    QString out{};
};

int concludeForm(const Result<>& saved, const QString& path, const Output& output) {
    if (!saved) return Output::fail(BadUsage, saved.error());
    const QString shown = QDir::toNativeSeparators(path);
    output.result(JsonRecord("form").text("file", shown), Tr::tr("Saved %1").arg(shown));
    return Done;
}

Result<> fillSiteForm(const FormArguments& a) {
    return openSession(a.session, a.unitId).and_then([&](const std::shared_ptr<SessionReader>& session) {
        sayWhichUnit(*session);
        return a.paperworkFor(a.session, a.unitId).and_then([&](const GivenPaperwork& paperwork) {
            return commission::writeForm(*session, {currentLanguage(), paperwork.whole, platform::dataFolder()}, a.form,
                                         a.out);
        });
    });
}

int printFormNames(const Output& output) {
    for (const auto& [english, chinese] : commission::formNames()) {
        output.result(JsonRecord("placeholder").text("english", english).text("chinese", chinese),
                      QString("{{%1}}").arg(english).leftJustified(24) + "{{" + chinese + "}}");
    }
    Output::say(Tr::tr("For one check, write {{Result:ID}} or {{Found:ID}}, such as {{Result:clock-offset}}."));
    return Done;
}

}  // namespace

std::vector<Command> formCommands() {
    const auto a = std::make_shared<FormArguments>();
    const Option out{"--out", &a->out, "FILE", Tr::tr("The file to write"), true};
    const std::vector<Option> own{
        {"form", &a->form, "FILE", Tr::tr("A .docx or .xlsx with placeholders such as {{Site}}"), true},
        {"session", &a->session, "SESSION", Tr::tr("The session"), true},
        out,
        unitOption(&a->unitId)};
    return {{"form", Tr::tr("Fill in an operator's own form"), {}, {}},
            {"form fill", Tr::tr("Fill in a form from a site's session"), own + a->namingOptions(),
             [a](const Output& output) { return concludeForm(fillSiteForm(*a), a->out, output); }},
            {"form names", Tr::tr("List the placeholders that a form may have"), {}, printFormNames},
            {"form example", Tr::tr("Save a form to start from"), {out}, [a](const Output& output) {
                 return concludeForm(commission::saveExampleForm(a->out), a->out, output);
             }}};
}

}  // namespace fsuscope::cli
