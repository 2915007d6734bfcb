#include "core/sheet/books/book_reader.h"

#include <QRegularExpression>

#include "core/base/text.h"
#include "core/sheet/books/compound_file.h"
#include "core/sheet/books/formats.h"
#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

enum class Container { None, Zip, Compound, BareRecords, Xml, WebPage };

Container containerOf(const QByteArray& bytes) {
    static const QRegularExpression firstRecord(R"(^\x09[\x00\x02\x04\x08][\x04-\x10]\x00)");
    static const QRegularExpression xml(R"(^\s*(?><\?.*?>\s*|<!--.*?-->\s*)*<(\w+:)?(Workbook|document)\s)",
                                        QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression page(
        R"(^\s*(MIME-Version:|(?=<).*<(html|head|meta|style|body|table)[\s>]))",
        QRegularExpression::DotMatchesEverythingOption | QRegularExpression::CaseInsensitiveOption);
    if (bytes.startsWith("PK\x03\x04")) return Container::Zip;
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) return Container::Compound;
    if (QString::fromLatin1(bytes.left(4)).contains(firstRecord)) return Container::BareRecords;
    const QString head = textOfFile(bytes.left(4096));
    return head.contains(xml) ? Container::Xml : head.contains(page) ? Container::WebPage : Container::None;
}

std::vector<Grid> readZipped(const QByteArray& bytes) {
    Package package(bytes);
    if (package.bytesOf("META-INF/manifest.xml").contains("encryption-data")) throw Refusal::encrypted();
    if (!package.has("content.xml")) return readXlsx(package);
    return readOds(package.part("content.xml", Spaces::All).document_element(),
                   package.part("styles.xml").document_element());
}

std::vector<Grid> readCompound(const QByteArray& bytes) {
    const CompoundFile file(bytes);
    // An .xlsx with a password is wrapped like this.
    if (file.has("EncryptedPackage")) throw Refusal::encrypted();
    if (!file.has("Workbook") && !file.has("Book")) throw Refusal::foreign();
    return readXls(file.stream(file.has("Workbook") ? "Workbook" : "Book"));
}

std::vector<Grid> readFlat(const QByteArray& bytes) {
    const pugi::xml_document document = XmlParser().parse(decodeText(bytes).utf8, Spaces::All, pugi::encoding_utf8);
    const pugi::xml_node root = document.document_element();
    return named(root.name(), "Workbook") ? readXml2003(root) : readOds(root, root);
}

}  // namespace

bool isWorkbook(const QByteArray& bytes) {
    return containerOf(bytes) != Container::None;
}

Result<std::vector<Grid>> parseWorkbook(const QByteArray& bytes) {
    try {
        switch (containerOf(bytes)) {
            case Container::Zip: return readZipped(bytes);
            case Container::Compound: return readCompound(bytes);
            case Container::Xml: return readFlat(bytes);
            case Container::BareRecords: return failure(Refusal::tooOld().cause);
            case Container::WebPage:
                return failure(
                    Tr::tr("it is a web page (HTML), not a workbook; open it in Excel or WPS and save it as .xlsx"));
            case Container::None: break;
        }
        return failure(Refusal::foreign().cause);
    } catch (const Refusal& refusal) {
        return failure(refusal.cause);
    }
}

}  // namespace fsuscope::sheet
