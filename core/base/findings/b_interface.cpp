#include "core/base/findings/b_interface.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kHttpBareLf{BInterface,
                              "http.bare-lf",
                              Warning,
                              "RFC 9112 2.2",
                              QT_TRANSLATE_NOOP("Tr", "HTTP lines end in a bare LF."),
                              QT_TRANSLATE_NOOP("Tr", "It was read. Ask the vendor to end lines with CR LF.")};
const FindingKind kHttpNoReason{BInterface,
                                "http.no-reason",
                                Info,
                                "RFC 9112 4",
                                QT_TRANSLATE_NOOP("Tr", "The HTTP status line stops after its code."),
                                QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kHttpMalformed{
    BInterface,
    "http.malformed",
    Error,
    "RFC 9112",
    QT_TRANSLATE_NOOP("Tr", "This is not valid HTTP: %1."),
    QT_TRANSLATE_NOOP("Tr", "Check that the port is the B interface's, and whether it uses HTTP or HTTPS.")};
const FindingKind kHttpHeadTooLarge{
    BInterface,
    "http.head-too-large",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The HTTP head is larger than %1 bytes, so it was refused."),
    QT_TRANSLATE_NOOP("Tr", "Check what is sending to this port.")};
const FindingKind kHttpBodyTooLarge{
    BInterface,
    "http.body-too-large",
    Error,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "The HTTP body is larger than %1 bytes, so it was refused."),
    QT_TRANSLATE_NOOP("Tr", "The sender must split its data into messages of 1 MB or less.")};
const FindingKind kHttpNoLength{
    BInterface,
    "http.no-length",
    Error,
    "RFC 9112 6.3",
    QT_TRANSLATE_NOOP("Tr", "The request has no Content-Length, so its body cannot be read."),
    QT_TRANSLATE_NOOP("Tr", "Ask the vendor to send Content-Length.")};
const FindingKind kHttpTruncated{BInterface,
                                 "http.truncated",
                                 Warning,
                                 "RFC 9112 8",
                                 QT_TRANSLATE_NOOP("Tr", "The connection ended before the message was complete."),
                                 QT_TRANSLATE_NOOP("Tr", "Check the cable, and whether the unit restarted.")};
const FindingKind kHttpStatus{BInterface,
                              "http.status",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "The answer was HTTP %1."),
                              QT_TRANSLATE_NOOP("Tr", "Check the port and path of the unit's service.")};
const FindingKind kHttpContentEncoding{
    BInterface,
    "http.content-encoding",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The body is compressed with %1, which FSU Scope could not unpack."),
    QT_TRANSLATE_NOOP("Tr", "The message may well be sound. Set the sender to gzip, or to no compression.")};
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
const FindingKind kSecretMaskNotSent{
    BInterface,
    "secret.mask-not-sent",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "Not sent: %1 holds asterisks in place of a password, and the unit has none there to keep."),
    QT_TRANSLATE_NOOP("Tr", "A session never holds passwords. Enter it on the unit's own page, or in a raw request.")};
const FindingKind kSecretMaskInRequest{
    BInterface,
    "secret.mask-in-request",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Not sent: the request holds asterisks in place of a password."),
    QT_TRANSLATE_NOOP("Tr", "Text copied from a session is masked. Type the real password in their place.")};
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
const FindingKind kMessageNotSupported{
    BInterface,
    "message.not-supported",
    Warning,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "The unit does not support %2. It answered: \"%1\""),
    QT_TRANSLATE_NOOP("Tr", "Nothing was done. Check the edition, or ask the vendor.")};
const FindingKind kMessageNotBInterface{
    BInterface,
    "message.not-b-interface",
    Error,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "This is not a B-interface message: it has no Request or Response with a name."),
    QT_TRANSLATE_NOOP("Tr", "Check the port and path of the unit's service.")};
const FindingKind kMessageOtherDialect{BInterface,
                                       "message.other-dialect",
                                       Error,
                                       "",
                                       QT_TRANSLATE_NOOP("Tr", "%1 is in a dialect that this program does not speak."),
                                       QT_TRANSLATE_NOOP("Tr", "Check which operator's protocol the unit is set to.")};
const FindingKind kMessageUnknown{BInterface,
                                  "message.unknown",
                                  Error,
                                  "4.5 §5.4",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is not a message of %2."),
                                  QT_TRANSLATE_NOOP("Tr", "Check the edition, or ask the vendor.")};
const FindingKind kMessageNameSpelling{BInterface,
                                       "message.name-spelling",
                                       Info,
                                       "4.5 §5.4",
                                       QT_TRANSLATE_NOOP("Tr", "The message name is written \"%1\"."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read as %2.")};
const FindingKind kMessageTooLarge{BInterface,
                                   "message.too-large",
                                   Warning,
                                   "4.5 §5.1",
                                   QT_TRANSLATE_NOOP("Tr", "The message is %1 bytes; the limit is 1 MB."),
                                   QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kMessageTooManyItems{BInterface,
                                       "message.too-many-items",
                                       Warning,
                                       "4.5 §5.1",
                                       QT_TRANSLATE_NOOP("Tr", "The message holds %1 items; the limit is 1,000."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kMessageUnexpected{BInterface,
                                     "message.unexpected",
                                     Error,
                                     "4.5 §5.4",
                                     QT_TRANSLATE_NOOP("Tr", "%1 is not a request that a unit sends to an SC."),
                                     QT_TRANSLATE_NOOP("Tr", "Check that the sender has the right address.")};
const FindingKind kMessageWrongReply{
    BInterface,
    "message.wrong-reply",
    Error,
    "4.5 §5.3",
    QT_TRANSLATE_NOOP("Tr", "%1 was answered with %2."),
    QT_TRANSLATE_NOOP("Tr", "The reply was not used. Send both messages to the vendor.")};
const FindingKind kFieldMissing{BInterface,
                                "field.missing",
                                Warning,
                                "4.5 §5.5",
                                QT_TRANSLATE_NOOP("Tr", "%1 is missing from %2."),
                                QT_TRANSLATE_NOOP("Tr", "The rest was read.")};
const FindingKind kFieldUnknown{BInterface,
                                "field.unknown",
                                Info,
                                "4.5 §5.5",
                                QT_TRANSLATE_NOOP("Tr", "%1 is not in the specification."),
                                QT_TRANSLATE_NOOP("Tr", "It is kept with the message.")};
const FindingKind kFieldSpelling{BInterface,
                                 "field.spelling",
                                 Info,
                                 "4.5 §5.5",
                                 QT_TRANSLATE_NOOP("Tr", "%2 is written %1."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kFieldMisplaced{BInterface,
                                  "field.misplaced",
                                  Warning,
                                  "4.5 §5.5",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is not where the specification puts it."),
                                  QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kFieldTooLong{BInterface,
                                "field.too-long",
                                Warning,
                                "4.5 §5.2",
                                QT_TRANSLATE_NOOP("Tr", "%1 is %2 bytes; the limit is %3."),
                                QT_TRANSLATE_NOOP("Tr", "It was read whole. Another SC may cut it.")};
const FindingKind kFieldNotNumber{BInterface,
                                  "field.not-number",
                                  Warning,
                                  "4.5 §5.2",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", which is not a number."),
                                  QT_TRANSLATE_NOOP("Tr", "It is kept as text.")};
const FindingKind kFieldBadTime{BInterface,
                                "field.bad-time",
                                Warning,
                                "4.5 §5.2",
                                QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", not YYYY-MM-DD hh:mm:ss."),
                                QT_TRANSLATE_NOOP("Tr", "Where it cannot be read, the time of arrival is used.")};
const FindingKind kFieldBadChoice{BInterface,
                                  "field.bad-choice",
                                  Warning,
                                  "4.5 §5.2",
                                  QT_TRANSLATE_NOOP("Tr", "%1 is \"%2\", which is none of its defined values."),
                                  QT_TRANSLATE_NOOP("Tr", "Ask the vendor what it means.")};
const FindingKind kDataVanished{BInterface,
                                "data.vanished",
                                Warning,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "It has stopped giving a value for %1."),
                                QT_TRANSLATE_NOOP("Tr", "Check the device and its cable.")};
const FindingKind kFieldCount{BInterface,
                              "field.count",
                              Warning,
                              "4.5 §5.5.16",
                              QT_TRANSLATE_NOOP("Tr", "Count says %1, but there are %2."),
                              QT_TRANSLATE_NOOP("Tr", "All that were there were read.")};
const FindingKind kItemNoId{BInterface,
                            "item.no-id",
                            Error,
                            "4.5 §5.2",
                            QT_TRANSLATE_NOOP("Tr", "An item has no device or signal ID, so it belongs to no point."),
                            QT_TRANSLATE_NOOP("Tr", "It is in this message only. Check the unit's configuration.")};
const FindingKind kPointTypeZero{BInterface,
                                 "point.type-zero",
                                 Info,
                                 "4.5 §5.2",
                                 QT_TRANSLATE_NOOP("Tr", "Type 0 is not in the specification."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read as an alarm point.")};
const FindingKind kPointSingleNumbered{
    BInterface,
    "point.single-numbered",
    Info,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "%1 is its signal's only point, but is numbered 001 instead of 000."),
    QT_TRANSLATE_NOOP("Tr", "The unit's numbering is kept.")};
const FindingKind kPointNumberUnpadded{BInterface,
                                       "point.number-unpadded",
                                       Info,
                                       "4.5 §5.2",
                                       QT_TRANSLATE_NOOP("Tr", "SignalNumber \"%1\" does not have three digits."),
                                       QT_TRANSLATE_NOOP("Tr", "It was read as %2.")};
const FindingKind kResultRefused{
    BInterface,
    "result.refused",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "%1 came with Result %2, and FailureCause \"%3\"."),
    QT_TRANSLATE_NOOP("Tr", "Go by the cause. If it says nothing, check the FSUID, the user name and the password.")};
const FindingKind kResultVendorNumbering{
    BInterface,
    "result.vendor-numbering",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "Result %1 does not have its specified meaning here."),
    QT_TRANSLATE_NOOP(
        "Tr", "One firmware uses 2 for illegal access, 3 bad token, 4 no data, 5 not configured and 6 not logged in.")};
const FindingKind kResultAmbiguous{
    BInterface,
    "result.ambiguous",
    Warning,
    "4.5 §5.2",
    QT_TRANSLATE_NOOP("Tr", "Result 4 means \"not logged in\", but one firmware sends it for \"no data\"."),
    QT_TRANSLATE_NOOP("Tr", "The last values are kept. See whether FailureCause tells which.")};
const FindingKind kResultNotInEdition{BInterface,
                                      "result.not-in-edition",
                                      Warning,
                                      "4.0 §5.3",
                                      QT_TRANSLATE_NOOP("Tr", "Result %1 is not defined in this edition."),
                                      QT_TRANSLATE_NOOP("Tr", "It was read as in edition 4.5.")};
const FindingKind kSecretPlain{
    BInterface,
    "secret.plain",
    Info,
    "4.5 §5.5.8",
    QT_TRANSLATE_NOOP("Tr", "%1 carries a password in plain text."),
    QT_TRANSLATE_NOOP("Tr", "It is masked in the session. Anyone on the network can read it, unless HTTPS is used.")};
const FindingKind kLoginWeakHash{
    BInterface,
    "login.weak-hash",
    Info,
    "4.5 §5.5.1",
    QT_TRANSLATE_NOOP("Tr", "The password is hashed with MD5, which this edition advises against."),
    QT_TRANSLATE_NOOP("Tr", "Set the unit to SHA-256 or SM3.")};
const FindingKind kLoginHashCase{BInterface,
                                 "login.hash-case",
                                 Info,
                                 "4.5 §5.5.1",
                                 QT_TRANSLATE_NOOP("Tr", "The password hash is in lower case."),
                                 QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kLoginNoId{BInterface,
                             "login.no-id",
                             Error,
                             "4.5 §5.5.1",
                             QT_TRANSLATE_NOOP("Tr", "A LOGIN from %1 has no FSUID, and was refused."),
                             QT_TRANSLATE_NOOP("Tr", "Set the FSUID in the unit.")};
const FindingKind kLoginWrongUser{
    BInterface,
    "login.wrong-user",
    Error,
    "4.5 §5.5.1",
    QT_TRANSLATE_NOOP("Tr", "Unit %1 was refused: it logs in as \"%2\", not \"%3\"."),
    QT_TRANSLATE_NOOP("Tr", "Make the user names agree. A unit tries only three more times, a minute apart.")};
const FindingKind kLoginWrongPassword{
    BInterface,
    "login.wrong-password",
    Error,
    "4.5 §5.5.1",
    QT_TRANSLATE_NOOP("Tr", "Unit %1 was refused: its password is not ours."),
    QT_TRANSLATE_NOOP("Tr", "Make the passwords agree. A unit tries only three more times, a minute apart.")};
const FindingKind kLoginUnknownAlgorithm{
    BInterface,
    "login.unknown-algorithm",
    Error,
    "4.5 §5.5.1",
    QT_TRANSLATE_NOOP("Tr", "Unit %1 was refused: AlgType \"%2\" is not a known hash."),
    QT_TRANSLATE_NOOP("Tr", "Set the unit to SHA-256 or SM3.")};
const FindingKind kLoginUnchecked{
    BInterface,
    "login.unchecked",
    Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr", "Unit %1 was let in although its credentials are not ours, because any credentials are accepted."),
    QT_TRANSLATE_NOOP("Tr", "Type the unit's user name and password to check them.")};
const FindingKind kLoginSecondUnit{
    BInterface,
    "login.second-unit",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Another unit, %1 at %2, is calling. It was refused, and is not part of this session."),
    QT_TRANSLATE_NOOP("Tr", "To work on it, start a session for it.")};
const FindingKind kLoginMoved{
    BInterface,
    "login.moved",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Unit %1 logged in from %2; before, it was at %3."),
    QT_TRANSLATE_NOOP("Tr", "We now call it there. If it has not moved, two units share one FSUID.")};
const FindingKind kReportUnregistered{
    BInterface,
    "report.unregistered",
    Warning,
    "4.5 §5.1",
    QT_TRANSLATE_NOOP("Tr", "%1 from unit \"%2\" at %3 was refused: it has not logged in from there."),
    QT_TRANSLATE_NOOP("Tr", "Wait for its LOGIN, or name the unit in the profile.")};
const FindingKind kTokenMissing{
    BInterface,
    "token.missing",
    Error,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "%1 was refused: it has no token."),
    QT_TRANSLATE_NOOP("Tr", "Turn on authentication in the unit, or accept any credentials.")};
const FindingKind kTokenWrong{
    BInterface,
    "token.wrong",
    Error,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "%1 was refused: its token was not made with our password."),
    QT_TRANSLATE_NOOP("Tr", "Check the password, and that nothing on the way changes the body.")};
const FindingKind kTokenHexForm{
    BInterface,
    "token.hex-form",
    Info,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "The token is computed over the MD5 as hex text, not as bytes."),
    QT_TRANSLATE_NOOP("Tr", "We sign in the same form.")};
const FindingKind kTokenAppid{
    BInterface,
    "token.appid",
    Warning,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "The token's appid is \"%1\", which is neither the user name nor the FSUID."),
    QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kTokenReplyUnsigned{BInterface,
                                      "token.reply-unsigned",
                                      Info,
                                      "4.5 §4.2",
                                      QT_TRANSLATE_NOOP("Tr", "The reply has no token."),
                                      QT_TRANSLATE_NOOP("Tr", "It was read; a strict SC may not accept it.")};
const FindingKind kTokenReplyWrong{
    BInterface,
    "token.reply-wrong",
    Warning,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr", "The reply's token was not made with our password."),
    QT_TRANSLATE_NOOP("Tr", "Check the password, and that nothing on the way changes the body.")};
const FindingKind kTokenNoKey{
    BInterface,
    "token.no-key",
    Warning,
    "4.5 §4.2",
    QT_TRANSLATE_NOOP("Tr",
                      "We do not have the unit's password, so there is no key to sign with. Our requests go unsigned."),
    QT_TRANSLATE_NOOP("Tr", "The unit may refuse them. Type its password to sign them.")};
const FindingKind kReplyOtherUnit{BInterface,
                                  "reply.other-unit",
                                  Error,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The reply is from unit %1, not %2. Its data was not used."),
                                  QT_TRANSLATE_NOOP("Tr", "Check the address and the FSUID.")};
const FindingKind kReplySlow{BInterface,
                             "reply.slow",
                             Warning,
                             "4.5 §5.1",
                             QT_TRANSLATE_NOOP("Tr", "%1 took %2 s to answer; the limit is 10 s."),
                             QT_TRANSLATE_NOOP("Tr", "We ask less often. Look at the unit's CPU load.")};
const FindingKind kAlarmResent{
    BInterface,
    "alarm.resent",
    Info,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "Alarm %1 was sent again."),
    QT_TRANSLATE_NOOP("Tr", "It is counted once. The unit may have missed our acknowledgement.")};
const FindingKind kAlarmEndRefused{
    BInterface,
    "alarm.end-refused",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The SC refused the END of alarm %1."),
    QT_TRANSLATE_NOOP("Tr", "Unless the unit sends it again, the alarm still stands at the SC. Check it there.")};
const FindingKind kAlarmEndUnanswered{
    BInterface,
    "alarm.end-unanswered",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "No answer from the SC follows the END of alarm %1."),
    QT_TRANSLATE_NOOP("Tr", "Unless the unit sends it again, the alarm may still stand at the SC. Check it there.")};
const FindingKind kAlarmEndOtherSerial{
    BInterface,
    "alarm.end-other-serial",
    Warning,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The alarm began with serial %1, and its END has serial %2."),
    QT_TRANSLATE_NOOP("Tr", "An SC that pairs by serial keeps the alarm standing. Ask the vendor to use one serial.")};
const FindingKind kAlarmEndTime{
    BInterface,
    "alarm.end-time",
    Info,
    "4.5 §5.5.2",
    QT_TRANSLATE_NOOP("Tr", "The END of alarm %1 has a time no later than its BEGIN's."),
    QT_TRANSLATE_NOOP("Tr", "The alarm's length is taken from when the two reports arrived.")};
const FindingKind kClockOffset{BInterface,
                               "clock.offset",
                               Warning,
                               "4.5 §5.5.12",
                               QT_TRANSLATE_NOOP("Tr", "The unit's clock differs from this computer's by %1 s."),
                               QT_TRANSLATE_NOOP("Tr", "If this computer's clock is right, set the unit's.")};
const FindingKind kLinkUnreachable{
    BInterface,
    "link.unreachable",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Cannot connect to %1: %2."),
    QT_TRANSLATE_NOOP("Tr", "Check the cable, this computer's address, and the unit's address and port.")};
const FindingKind kLinkTimeout{BInterface,
                               "link.timeout",
                               Error,
                               "4.5 §5.1",
                               QT_TRANSLATE_NOOP("Tr", "%1 did not answer within %2 s."),
                               QT_TRANSLATE_NOOP("Tr", "The unit may be busy with another SC, or restarting.")};
const FindingKind kLinkClosed{
    BInterface,
    "link.closed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 closed the connection without a reply."),
    QT_TRANSLATE_NOOP("Tr", "Check whether it uses HTTP or HTTPS, and that this computer is on its white list.")};
const FindingKind kLinkTls{
    BInterface,
    "link.tls",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "TLS with %1 failed: %2."),
    QT_TRANSLATE_NOOP(
        "Tr", "Check whether it uses HTTP or HTTPS. Old firmware may need old TLS allowed (--old-algorithms).")};
const FindingKind kTlsPinned{
    BInterface,
    "tls.pinned",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit's certificate was seen for the first time, and is now pinned: %1"),
    QT_TRANSLATE_NOOP("Tr", "From now on, a different one is refused.")};
const FindingKind kTlsChanged{
    BInterface,
    "tls.changed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The certificate of unit %1 has changed, so nothing was sent. It was %2 and is now %3."),
    QT_TRANSLATE_NOOP("Tr", "Go on only if the unit was replaced or reinstalled.")};
const FindingKind kTlsUnusable{BInterface,
                               "tls.unusable",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "HTTPS cannot be used. %1"),
                               QT_TRANSLATE_NOOP("Tr", "Mend the file, then connect again.")};
const FindingKind kLinkNoUnit{BInterface,
                              "link.no-unit",
                              Error,
                              "",
                              QT_TRANSLATE_NOOP("Tr", "Nothing was sent: the unit has not been reached yet."),
                              QT_TRANSLATE_NOOP("Tr", "Wait until it is online.")};
const FindingKind kSessionWriteFailed{
    BInterface,
    "session.write-failed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "The session cannot be saved: %1. Alarms are not being acknowledged, and writes are not sent."),
    QT_TRANSLATE_NOOP("Tr", "Free some disk space. Saving resumes by itself.")};
const FindingKind kSessionDataLost{BInterface,
                                   "session.data-lost",
                                   Error,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "%1 messages were not saved while the disk was full."),
                                   QT_TRANSLATE_NOOP("Tr", "Their alarms and configurations were kept.")};
const FindingKind kComputerSlept{
    BInterface,
    "computer.slept",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This computer slept, or its clock was put forward, from %1 to %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "Nothing was recorded in between, and writes are locked again. A unit may have kept that time's "
                      "data in its history.")};
const FindingKind kComputerClockBack{
    BInterface,
    "computer.clock-back",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This computer's clock was set back from %1 to %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "All is kept, and messages stay in their order, but times from before and after overlap. Writes "
                      "are locked again.")};

}  // namespace fsuscope::finding
