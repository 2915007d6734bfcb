#include "core/protocol/binterface/findings.h"

namespace fsuscope::finding {

const FindingKind kHttpRefused{
    Chapter::BInterface,
    "http.refused",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The answer was HTTP %1, with these words: \"%2\""),
    QT_TRANSLATE_NOOP("Tr",
                      "Go by those words. Some firmware refuses every request until it has registered with an SC.")};
const FindingKind kSoapLiteralPrefix{
    Chapter::BInterface,
    "soap.literal-prefix",
    Severity::Warning,
    "XML Namespaces §4",
    QT_TRANSLATE_NOOP("Tr", "The unit was found to refuse a request written %1, and to answer one written %2."),
    QT_TRANSLATE_NOOP("Tr",
                      "We write what it takes. Another SC may not: ask the vendor to go by the namespace, not by its "
                      "prefix. After an upgrade, click Forget under More settings to have it tried again.")};
const FindingKind kRequestTrial{
    Chapter::BInterface,
    "request.trial",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "This read was one of several, sent to learn the unit's habits."),
    QT_TRANSLATE_NOOP("Tr", "The checks do not count its failure against the unit.")};
const FindingKind kPortOther{Chapter::BInterface,
                             "port.other",
                             Severity::Info,
                             "",
                             QT_TRANSLATE_NOOP("Tr", "The unit's service was found on port %2, not on port %1."),
                             QT_TRANSLATE_NOOP("Tr", "We call it there. The real SC must be given that port too.")};
const FindingKind kLinkNoCallBack{
    Chapter::BInterface,
    "link.no-call-back",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit calls us from %1, but its own service answers on neither port %2 nor %3."),
    QT_TRANSLATE_NOOP("Tr",
                      "Look up its port in the unit's settings. Give it with \"Change address\" or \"Call back on\" on "
                      "the Connect page, or with --call-back-port.")};
const FindingKind kPointOtherQuantity{
    Chapter::BInterface,
    "point.other-quantity",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "Point %1 is sent in %2, but the dictionary has its code in %3."),
    QT_TRANSLATE_NOOP("Tr",
                      "It is shown by its code, as the unit sends it. Import the unit's own dictionary to name it.")};

}  // namespace fsuscope::finding
