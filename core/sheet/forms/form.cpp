#include "core/sheet/forms/form.h"

#include "core/sheet/books/refusal.h"
#include "core/sheet/books/relations.h"
#include "core/sheet/forms/fillers.h"

namespace fsuscope::sheet {
namespace {

FilledForm fillPackage(const QByteArray& form, const FormValues& values) {
    const Refusal foreign{
        Tr::tr("it is not a .docx or .xlsx file; open it in Word, Excel or WPS, and save it as one with no password")};
    if (form.size() > kLargestForm) throw Refusal::tooLarge();
    if (!form.startsWith("PK\x03\x04")) throw foreign;
    FormParts parts(form);
    const QString main = Relations(parts.package(), {}).ofType("officeDocument", {});
    // A template, or a file with macros, would not open under the name that we give it.
    const QByteArray types = parts.package().bytesOf("[Content_Types].xml");
    const bool isDocument = types.contains("wordprocessingml.document.main+xml");
    if (!isDocument && !types.contains("spreadsheetml.sheet.main+xml")) throw foreign;
    if (!named(parts.open(main).name(), isDocument ? "document" : "workbook")) throw Refusal::damaged();
    Placeholders placeholders(values);
    (isDocument ? fillDocument : fillWorkbook)(parts, main, placeholders);
    placeholders.finish();
    return {isDocument ? FormKind::Document : FormKind::Workbook, parts.pack()};
}

}  // namespace

Result<FilledForm> fillForm(const QByteArray& form, const FormValues& values) {
    try {
        return fillPackage(form, values);
    } catch (const Refusal& refusal) {
        return failure(refusal.cause);
    }
}

}  // namespace fsuscope::sheet
