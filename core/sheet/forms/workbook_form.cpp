#include <algorithm>

#include "core/sheet/books/refusal.h"
#include "core/sheet/books/relations.h"
#include "core/sheet/forms/fillers.h"
#include "core/sheet/forms/form_sheet.h"

namespace fsuscope::sheet {
namespace {

/// In a header or a footer, & begins a code.
QString escapeInMargin(QString text) {
    return text.replace('&', "&&");
}

void shiftText(pugi::xml_node node, const RowShifts& shifts, bool spreads = false) {
    node.text() = shiftReferences(QString::fromUtf8(node.text().get()), shifts, {}, spreads).toUtf8().constData();
}

/// Whatever names cells, other than the cells: formats by condition, lists of choices, links, filters and the like.
void shiftRanges(pugi::xml_node node, const RowShifts& shifts, int depth = 0) {
    const auto is = [&](std::string_view name) { return named(node.name(), name); };
    if (is("sheetData") || is("mergeCells") || is("sheetViews")) return;
    for (const char* name : {"ref", "sqref", "location"}) {
        if (pugi::xml_attribute range = node.attribute(name))
            range = shiftReferences(range.value(), shifts, {}, name == std::string_view("sqref")).toUtf8().constData();
    }
    if (!node.text().empty() && (is("f") || is("formula") || is("formula1") || is("formula2") || is("sqref")))
        shiftText(node, shifts, is("sqref"));
    for (const pugi::xml_node child : node.children()) shiftRanges(child, shifts, deeper(depth));
}

/// A picture keeps its size, unless it reaches across rows that repeat. A drawing counts rows from 0.
void shiftDrawing(pugi::xml_node drawing, const RowShift& shift) {
    for (const pugi::xml_node corner : outermost(drawing, {"from", "to"})) {
        pugi::xml_text row = one(corner, "row").text();
        if (row) row = shift.first(static_cast<int>(std::min<qint64>(row.as_uint(), kMostRows)) + 1) - 1;
    }
}

void fillAround(FormParts& parts, const QString& name, const RowShifts& shifts, Placeholders& placeholders) {
    const pugi::xml_node sheet = parts.open(name);
    const RowShift shift = shifts.value({});
    shiftRanges(sheet, shifts);
    for (const pugi::xml_node pageEnd : all(one(sheet, "rowBreaks"), "brk"))
        pageEnd.attribute("id") = shift.last(static_cast<int>(countOf(pageEnd, "id", 0, 0)));
    for (const pugi::xml_node margin : one(sheet, "headerFooter").children())
        placeholders.fill({margin}, 0, escapeInMargin);
    const Relations relations(parts.package(), name);
    for (const QString& other : relations.allOfType("table") + relations.allOfType("comments"))
        shiftRanges(parts.open(other), shifts);
    for (const QString& drawing : relations.allOfType("drawing")) {
        shiftDrawing(parts.open(drawing), shift);
        fillParagraphs(parts.open(drawing), placeholders);
        for (const QString& chart : Relations(parts.package(), drawing).allOfType("chart"))
            shiftRanges(parts.open(chart), shifts);
    }
}

/// Excel calls a workbook damaged if this list of its formulas is out of date, and makes one where there is none.
void dropCalculationOrder(FormParts& parts, const QString& main, const Relations& relations) {
    const auto dropFrom = [&](const QString& part, const char* attribute, const char* ending) {
        pugi::xml_node list = parts.open(part);
        list.remove_child(list.find_child([&](pugi::xml_node n) { return valueOf(n, attribute).endsWith(ending); }));
    };
    for (const QString& name : relations.allOfType("calcChain")) parts.remove(name);
    dropFrom(Relations::listOf(main), "Type", "/calcChain");
    dropFrom("[Content_Types].xml", "ContentType", "calcChain+xml");
    if (pugi::xml_node settings = one(parts.open(main), "calcPr")) {
        settings.remove_attribute("fullCalcOnLoad");
        settings.append_attribute("fullCalcOnLoad") = "1";
    }
}

}  // namespace

void fillWorkbook(FormParts& parts, const QString& main, Placeholders& placeholders) {
    const pugi::xml_node root = parts.open(main);
    const Relations relations(parts.package(), main);
    const pugi::xml_document strings = parts.package().part(relations.ofType("sharedStrings", "sharedStrings.xml"));
    const pugi::xml_document styles = parts.package().part(relations.ofType("styles", "styles.xml"));
    FormBook book{placeholders, all(strings.document_element(), "si"),
                  all(one(styles.document_element(), "cellXfs"), "xf"),
                  all(one(styles.document_element(), "fonts"), "font")};
    std::map<QString, FormSheet> sheets;
    RowShifts shifts;
    for (const pugi::xml_node entry : all(one(root, "sheets"), "sheet")) {
        const QString part = Package::keyOf(relations.withId(valueOf(entry, "id")));
        if (!parts.open(part) || sheets.contains(part)) throw Refusal::damaged();
        shifts[valueOf(entry, "name").toLower()] =
            sheets.try_emplace(part, parts.open(part), book).first->second.shift();
    }
    for (const pugi::xml_node name : all(one(root, "definedNames"), "definedName")) shiftText(name, shifts);
    for (auto& [part, sheet] : sheets) {
        shifts[{}] = sheet.shift();
        sheet.fill(shifts);
        fillAround(parts, part, shifts, placeholders);
    }
    dropCalculationOrder(parts, main, relations);
}

}  // namespace fsuscope::sheet
