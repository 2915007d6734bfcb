#pragma once

#include "core/sheet/forms/form_parts.h"
#include "core/sheet/forms/placeholders.h"

/// One for each kind of form. `main` names the part that the package points to. Each throws a Refusal.
namespace fsuscope::sheet {

void fillDocument(FormParts& parts, const QString& main, Placeholders& placeholders);
void fillWorkbook(FormParts& parts, const QString& main, Placeholders& placeholders);
/// The paragraphs and tables below `parent`. A workbook's text boxes are made of them too.
void fillParagraphs(pugi::xml_node parent, Placeholders& placeholders);

}  // namespace fsuscope::sheet
