#include "core/sheet/books/book_reader.h"
#include "core/sheet/forms/form.h"
#include "core/sheet/forms/form_parts.h"
#include "tests/fuzz/targets.h"

#include <QtEndian>

namespace fsuscope::test {
namespace {

void readGrids(const QByteArray& bytes) {
    const auto grids = sheet::parseWorkbook(bytes);
    if (!grids) return require(!grids.error().isEmpty(), "a failure has a cause");
    for (const sheet::Grid& grid : *grids)
        require(grid.rows.empty() || grid.rows.begin()->first > 0, "rows count from 1");
}

QByteArrayList readable(const QByteArrayList& seeds) {
    for (const QByteArray& seed : seeds) require(sheet::parseWorkbook(seed).has_value(), "the seed is a workbook");
    return seeds;
}

/// A compound file of one table sector, one directory sector, and as much of the stream as that table can hold.
QByteArray compoundFileOf(const QByteArray& records) {
    constexpr int kSector = 512;
    constexpr int kDirectory = 2 * kSector;
    constexpr int kEnd = -2;
    QByteArray stream = records.left(120 * kSector);
    const auto sectors = static_cast<int>(stream.size() / kSector + 1);
    QByteArray file = QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(3 * kSector, '\0');
    const auto set = [&](int at, int value) { qToLittleEndian<qint32>(value, file.data() + at); };
    for (const auto& [at, value] : {std::pair(30, 9), {44, 1}, {48, 1}, {60, kEnd}, {68, kEnd}}) set(at, value);
    for (int i = 1; i < sectors + 2; ++i) set(kSector + i * 4, i == 1 || i == sectors + 1 ? kEnd : i + 1);
    set(kDirectory + 76, 1);
    file.replace(kDirectory + 128, 8, QByteArray("B\0o\0o\0k\0", 8));
    for (const auto& [at, value] : {std::pair(68, -1), {72, -1}, {116, 2}, {120, sectors * kSector}})
        set(kDirectory + 128 + at, value);
    return file + stream.leftJustified(sectors * kSector, '\0');
}

QByteArray xlsRecordSeed() {
    return QByteArray::fromHex(
        "0908 0400 0006 0500  8500 0900 4e000000 0000 010041  1e04 0700 a400 0200003025  e000 0400 0000a400"
        "fc00 0c00 01000000 01000000 020000 49  3c00 0300 014400  2200 0200 0100  c101 0100 00  0a00 0000"
        "0908 0400 0006 1000  fd00 0a00 000000000000 00000000  bd00 1200 01000000 0000 9e000000 0000 0100f03f 0100"
        "0600 1000 020000000000 000000000000ffff 0000  0702 0400 01000078  0502 0800 020001000000 0701"
        "0802 0e00 000000000000000000000000 2000  e500 0a00 0100 0100020000000000  0a00 0000");
}

QByteArrayList odsSeeds() {
    return readable({R"(<o:document x=""><automatic-styles><style name="h"><table-properties display="false"/></style>)"
                     R"(</automatic-styles><body><spreadsheet><table name="A" style-name="h"><table-row-group>)"
                     R"(<table-row number-rows-repeated="2" visibility="filter"><table-cell number-rows-spanned="2">)"
                     R"(<p>I<s c="2"/><span>D</span></p></table-cell><covered-table-cell number-columns-repeated="3"/>)"
                     R"(<table-cell formula="of:=1" number-matrix-rows-spanned="2" value-type="percentage" value="0"/>)"
                     R"(<table-cell value-type="date" date-value="2026-03-04T05:06:07"/></table-row></table-row-group>)"
                     R"(</table></spreadsheet></body></o:document>)"});
}

QByteArrayList xml2003Seeds() {
    return readable({R"(<Workbook x=""><Styles><Style ID="p" Parent="q"><NumberFormat Format="0%"/></Style></Styles>)"
                     R"(<Worksheet Name="A"><Table><Column Index="2" Span="1" StyleID="p"/><Row Index="2" Span="1">)"
                     R"(<Cell MergeAcross="1" MergeDown="1"><Data Type="String"><B>I</B>D</Data></Cell></Row><Row>)"
                     R"(<Cell Index="3" Formula="=1" ArrayRange="RC:R[1]C[1]"><Data Type="Number">0</Data></Cell>)"
                     R"(<Cell><Data Type="DateTime">2026-03-04T05:06:07.000</Data></Cell></Row></Table></Worksheet>)"
                     R"(</Workbook>)"});
}

Result<sheet::FilledForm> fillWithAnything(const sheet::NamedParts& parts) {
    return sheet::fillForm(sheet::zipOf(parts), [](const QString& name) {
        return name.contains('.') ? sheet::FormValue{{1.5, QString("<&\n"), {}}, name.section('.', 0, 0)}
                                  : sheet::FormValue{{QString("_x0041_ {{a}}")}};
    });
}

QByteArray relationTo(const QByteArray& type, const QByteArray& target) {
    return R"(<r><Relationship Id="1" Type="/)" + type + R"(" Target=")" + target + R"("/></r>)";
}

Result<sheet::FilledForm> fillDocumentOf(const QByteArray& xml) {
    return fillWithAnything({{"[Content_Types].xml", "<t>wordprocessingml.document.main+xml</t>"},
                             {"_rels/.rels", relationTo("officeDocument", "d.xml")},
                             {"d.xml", xml}});
}

Result<sheet::FilledForm> fillSheetOf(const QByteArray& xml) {
    return fillWithAnything({{"[Content_Types].xml", "<t>spreadsheetml.sheet.main+xml</t>"},
                             {"_rels/.rels", relationTo("officeDocument", "b.xml")},
                             {"b.xml", R"(<workbook><sheets><sheet name="A" id="1"/></sheets></workbook>)"},
                             {"_rels/b.xml.rels", relationTo("worksheet", "s.xml")},
                             {"sharedStrings.xml", "<sst><si><r><t>{{l.</t></r><r><t>b}}</t></r></si></sst>"},
                             {"styles.xml", R"(<s><cellXfs><xf><alignment wrapText="1"/></xf></cellXfs></s>)"},
                             {"s.xml", xml}});
}

FuzzTarget formTarget(const char* name, Result<sheet::FilledForm> (*fill)(const QByteArray&), const QByteArray& seed) {
    return {name,
            [fill](const QByteArray& xml) {
                const auto filled = fill(xml);
                require(filled ? filled->bytes.startsWith("PK") : !filled.error().isEmpty(), "a package, or a cause");
            },
            [fill, seed] {
                require(fill(seed).has_value(), "the seed is a form");
                return QByteArrayList{seed};
            }};
}

constexpr char kDocumentForm[] =
    R"(<w:document><w:tbl><w:tr paraId="1"><w:tc><w:tcPr><w:vMerge w:val="restart"/></w:tcPr><w:p><w:t>x</w:t></w:p>)"
    R"(</w:tc><w:tc><w:p><w:bookmarkStart/><w:r><w:t>{{l</w:t></w:r><w:r><w:t>.a}}</w:t><w:p><w:t>{{a}}</w:t></w:p>)"
    R"(</w:r></w:p></w:tc></w:tr></w:tbl></w:document>)";
constexpr char kSheetForm[] =
    R"(<worksheet><cols><col min="1" max="2" width="3"/></cols><sheetData><row r="2"><c r="A2" t="s"><v>0</v></c>)"
    R"(<c><f t="shared" si="0" ref="B2:B4">SUM('A'!$A2:A$3,1:2,B:B)+1</f></c></row><row r="4"><c t="inlineStr"><is>)"
    R"(<t>{{a}}</t></is></c><c><f t="shared" si="0"/></c></row></sheetData><mergeCells><mergeCell ref="A2:A3"/>)"
    R"(</mergeCells><dataValidation sqref="A2 B4"><formula1>A4</formula1></dataValidation><headerFooter><oddHeader>)"
    R"({{a}}</oddHeader></headerFooter><rowBreaks><brk id="3"/></rowBreaks></worksheet>)";

}  // namespace

std::vector<FuzzTarget> workbookTargets() {
    return {{"xls", [](const QByteArray& records) { readGrids(compoundFileOf(records)); },
             [] { return QByteArrayList{xlsRecordSeed()}; }},
            {"compound-file", readGrids, [] { return readable({compoundFileOf(xlsRecordSeed())}); }},
            {"ods", readGrids, odsSeeds},
            {"xml-2003", readGrids, xml2003Seeds},
            formTarget("docx-form", fillDocumentOf, kDocumentForm),
            formTarget("xlsx-form", fillSheetOf, kSheetForm)};
}

}  // namespace fsuscope::test
