#include "core/commission/forms/site_form.h"

#include <QDir>
#include <QFileInfo>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/commission/forms/form_names.h"

namespace fsuscope::commission {
namespace {

Result<sheet::FilledForm> fillFormFile(const QString& form, const ReportFacts& facts) {
    const auto refusal = [&](const QString& cause) {
        return Tr::tr("The form %1 cannot be filled in: %2.").arg(QDir::toNativeSeparators(form), cause);
    };
    if (QFileInfo(form).size() > sheet::kLargestForm) return failure(refusal(Tr::tr("it is too large")));
    return readWholeFile(form).and_then(
        [&](const QByteArray& bytes) { return sheet::fillForm(bytes, formValuesOf(facts)).map_error(refusal); });
}

Result<> checkEnding(const sheet::FilledForm& form, const QString& path) {
    const QString ending = form.kind == sheet::FormKind::Document ? "docx" : "xlsx";
    if (QFileInfo(path).suffix().toLower() == ending) return {};
    return failure(
        Tr::tr("This form's name must end in .%1, and %2 does not.").arg(ending, QDir::toNativeSeparators(path)));
}

Result<> saveForm(const sheet::FilledForm& form, const QString& path) {
    return checkEnding(form, path).and_then([&] { return writeWholeFile(path, form.bytes); });
}

}  // namespace

Result<> checkForm(const QString& form) {
    return fillFormFile(form, {}).and_then([&](const sheet::FilledForm& filled) { return checkEnding(filled, form); });
}

Result<> writeForm(SessionReader& session, const ReportOptions& options, const QString& form, const QString& path) {
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(form))
        return failure(Tr::tr("The filled form would replace the blank one. Give it another name."));
    return gatherReportFacts(session, options)
        .and_then([&](const ReportFacts& facts) {
            const LanguageScope scope(options.language);
            const ZoneScope zone(session.zone());
            return fillFormFile(form, facts);
        })
        .and_then([&](const sheet::FilledForm& filled) { return saveForm(filled, path); });
}

Result<> saveExampleForm(const QString& path) {
    return readWholeFile(":/forms/example.docx").and_then([&](const QByteArray& bytes) {
        return saveForm({sheet::FormKind::Document, bytes}, path);
    });
}

}  // namespace fsuscope::commission
