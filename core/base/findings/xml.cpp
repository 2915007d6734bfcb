#include "core/base/findings/xml.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kTextGbkDeclaredUtf8{
    BInterface,
    "text.gbk-declared-utf8",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The text is GBK, although it is declared or required to be UTF-8."),
    QT_TRANSLATE_NOOP("Tr", "It was read as GBK. Another SC may show it garbled; ask the vendor for UTF-8.")};
const FindingKind kTextGbk{
    BInterface,
    "text.gbk",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The text is GBK, not UTF-8."),
    QT_TRANSLATE_NOOP("Tr", "It was read as GBK. Another SC may show it garbled; ask the vendor for UTF-8.")};
const FindingKind kTextUtf8DeclaredGbk{
    BInterface,
    "text.utf8-declared-gbk",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The text is UTF-8, although it is declared to be GBK."),
    QT_TRANSLATE_NOOP("Tr", "It was read as UTF-8. Ask the vendor to correct the declaration.")};
const FindingKind kTextUtf16{BInterface,
                             "text.utf16",
                             Warning,
                             "4.5 §5.1",
                             QT_TRANSLATE_NOOP("Tr", "The text is UTF-16, not UTF-8."),
                             QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kTextDamaged{
    BInterface,
    "text.damaged",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "Some bytes are neither UTF-8 nor GBK."),
    QT_TRANSLATE_NOOP("Tr", "They show as �. The unit may have cut a name in mid-character.")};
const FindingKind kTextDoubleEncoded{
    BInterface,
    "text.double-encoded",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The text of %1 was encoded twice."),
    QT_TRANSLATE_NOOP("Tr", "It was mended here. With gSOAP, the vendor must set SOAP_C_UTFSTRING.")};
const FindingKind kTextUnwritable{
    BInterface,
    "text.unwritable",
    Error,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "Not sent: the unit's encoding, %2, has no character \"%1\"."),
    QT_TRANSLATE_NOOP("Tr", "Write the text without it. If the unit takes UTF-8, set that as its text encoding.")};
const FindingKind kXmlMalformed{
    BInterface,
    "xml.malformed",
    Error,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The XML is not well-formed: %1."),
    QT_TRANSLATE_NOOP("Tr", "Look at the marked bytes, and send the message to the vendor.")};
const FindingKind kXmlUnescaped{BInterface,
                                "xml.unescaped",
                                Warning,
                                "XML 1.0 §2.4",
                                QT_TRANSLATE_NOOP("Tr", "Some text holds a \"<\" that is not escaped."),
                                QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kXmlTooDeep{BInterface,
                              "xml.too-deep",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "The XML is nested more than %1 deep, so it was refused."),
                              QT_TRANSLATE_NOOP("Tr", "Check what is sending to this port.")};
const FindingKind kXmlTooManyNodes{
    BInterface,
    "xml.too-many-nodes",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The XML has more than %1 nodes, so it was refused."),
    QT_TRANSLATE_NOOP("Tr", "The sender must split its data into messages of 1 MB or less.")};
const FindingKind kXmlDoctype{BInterface,
                              "xml.doctype",
                              Warning,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "The XML has a DOCTYPE."),
                              QT_TRANSLATE_NOOP("Tr", "It was ignored, and its entities were not expanded.")};
const FindingKind kSoapFault{BInterface,
                             "soap.fault",
                             Error,
                             "SOAP 1.1 §4.4",
                             QT_TRANSLATE_NOOP("Tr", "The answer was a SOAP Fault: %1"),
                             QT_TRANSLATE_NOOP("Tr", "Check the edition: a wrong namespace or path gives this.")};
const FindingKind kSoapNamespace{BInterface,
                                 "soap.namespace",
                                 Warning,
                                 "4.0 §5.2",
                                 QT_TRANSLATE_NOOP("Tr", "The SOAP namespace is \"%1\", not \"%2\"."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kSoapUndeclaredPrefix{BInterface,
                                        "soap.undeclared-prefix",
                                        Warning,
                                        "XML Namespaces §5",
                                        QT_TRANSLATE_NOOP("Tr", "The prefix \"%1\" is not declared."),
                                        QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kSoapRawPayload{
    BInterface,
    "soap.raw-payload",
    Warning,
    "4.0 §5.2",
    QT_TRANSLATE_NOOP("Tr", "The message stands in the SOAP part as elements, not as a string."),
    QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kSoapNotInEdition{
    BInterface,
    "soap.not-in-edition",
    Info,
    "4.5 §4.1",
    QT_TRANSLATE_NOOP("Tr", "The message is wrapped in SOAP, which this edition dropped."),
    QT_TRANSLATE_NOOP("Tr", "It was read, and we answer in the same way.")};

}  // namespace fsuscope::finding
