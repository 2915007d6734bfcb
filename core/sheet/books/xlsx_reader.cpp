#include "core/sheet/books/cells.h"
#include "core/sheet/books/formats.h"
#include "core/sheet/books/grid_builder.h"
#include "core/sheet/books/refusal.h"
#include "core/sheet/books/relations.h"

namespace fsuscope::sheet {
namespace {

/// Plain or in runs, without the phonetic guides.
QString richText(pugi::xml_node item) {
    QString text = QString::fromUtf8(one(item, "t").text().get());
    for (const pugi::xml_node run : all(item, "r")) text += QString::fromUtf8(one(run, "t").text().get());
    return text.replace("_x000D_", "\r");
}

/// A library that cannot calculate stores 0 for each formula, and marks the workbook or the sheet like this.
bool awaitsCalculation(pugi::xml_node settings) {
    const bool manual = std::string_view(settings.attribute("calcMode").value()) == "manual";
    return settings.attribute("fullCalcOnLoad").as_bool() || !settings.attribute("calcCompleted").as_bool(true) ||
           (manual && !settings.attribute("calcOnSave").as_bool(true));
}

class XlsxReader {
public:
    explicit XlsxReader(Package& package) : package_(package) {}

    std::vector<Grid> read() {
        const QString name = Relations(package_, {}).ofType("officeDocument", "xl/workbook.xml");
        if (name.endsWith(".bin")) throw Refusal{Tr::tr("it is a binary .xlsb workbook; save it as .xlsx")};
        const pugi::xml_document document = package_.part(name);
        const pugi::xml_node book = document.document_element();
        if (!named(book.name(), "workbook")) throw Refusal::foreign();
        from1904_ = one(book, "workbookPr").attribute("date1904").as_bool();
        uncalculated_ = awaitsCalculation(one(book, "calcPr"));
        // LibreOffice keeps those zeros when it saves such a workbook, and drops the mark.
        doubtsZeros_ = valueOf(one(book, "fileVersion"), "appName") == u"Calc";
        const Relations relations(package_, name);
        readStrings(package_.part(relations.ofType("sharedStrings", "sharedStrings.xml")).document_element());
        readStyles(package_.part(relations.ofType("styles", "styles.xml")).document_element());
        for (const pugi::xml_node sheet : all(one(book, "sheets"), "sheet")) {
            builder_.beginSheet(valueOf(sheet, "name"), valueOf(sheet, "state").contains("idden"));
            readSheet(package_.part(relations.withId(valueOf(sheet, "id"))).document_element());
            builder_.endSheet();
        }
        return builder_.take();
    }

private:
    void readStrings(pugi::xml_node strings) {
        for (const pugi::xml_node item : all(strings, "si")) strings_ << richText(item);
    }

    void readStyles(pugi::xml_node styles) {
        for (const pugi::xml_node format : all(one(styles, "numFmts"), "numFmt"))
            styles_.defineFormat(format.attribute("numFmtId").as_int(), valueOf(format, "formatCode"));
        for (const pugi::xml_node style : all(one(styles, "cellXfs"), "xf"))
            styles_.addStyle(style.attribute("numFmtId").as_int());
    }

    QString sharedString(const QString& stored) const {
        bool isIndex = false;
        const qsizetype index = stored.toUInt(&isIndex);
        if (!stored.isEmpty() && (!isIndex || index >= strings_.size())) throw Refusal::damaged();
        return isIndex ? strings_[index] : QString();
    }

    SourceCell cellOf(pugi::xml_node node, bool uncalculated) const {
        const std::string_view type = node.attribute("t").value();
        const QString stored = QString::fromUtf8(one(node, "v").text().get());
        // Only a text result can be empty.
        const bool hasResult = type == "inlineStr" || (type == "str" ? !one(node, "v").empty() : !stored.isEmpty());
        const bool doubtful = doubtsZeros_ && stored == "0" && (type.empty() || type == "n");
        if (const pugi::xml_node formula = one(node, "f"); formula && (uncalculated || !hasResult || doubtful))
            return uncalculatedCell(QString::fromUtf8(formula.text().get()));
        if (type == "inlineStr") return {richText(one(node, "is"))};
        if (type == "s") return {sharedString(stored)};
        if (type == "b") return truthCell(stored == "1");
        if (type == "e") return errorCell(stored);
        if (type == "str" || type == "d") return {stored};
        return numberCell(stored, styles_.shown(node.attribute("s").as_uint()), from1904_);
    }

    void readSheet(pugi::xml_node sheet) {
        if (!sheet) throw Refusal::damaged();
        const bool uncalculated = uncalculated_ || awaitsCalculation(one(sheet, "sheetCalcPr"));
        int row = 0;
        for (const pugi::xml_node rowNode : all(one(sheet, "sheetData"), "row")) {
            row = qBound(1, rowNode.attribute("r").as_int(row + 1), 1 << 24);
            if (rowNode.attribute("hidden").as_bool()) builder_.noteHiddenRow();
            int column = -1;
            for (const pugi::xml_node node : all(rowNode, "c")) {
                const int given = placeOf(QString(node.attribute("r").value())).first;
                column = given >= 0 ? given : column + 1;
                builder_.put(column, row, cellOf(node, uncalculated));
                if (const pugi::xml_node formula = one(node, "f"); valueOf(formula, "t") == u"array")
                    builder_.addArray(rangeOf(valueOf(formula, "ref")));
            }
        }
        for (const pugi::xml_node range : all(one(sheet, "mergeCells"), "mergeCell"))
            builder_.merge(rangeOf(valueOf(range, "ref")));
    }

    Package& package_;
    GridBuilder builder_;
    bool from1904_ = false;
    bool uncalculated_ = false;
    bool doubtsZeros_ = false;
    QStringList strings_;
    NumberStyles styles_;
};

}  // namespace

std::vector<Grid> readXlsx(Package& package) {
    return XlsxReader(package).read();
}

}  // namespace fsuscope::sheet
