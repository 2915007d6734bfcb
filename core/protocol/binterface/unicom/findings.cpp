#include "core/protocol/binterface/unicom/findings.h"

namespace fsuscope::finding {

const FindingKind kLaterEdition{
    Chapter::Dialects,
    "message.later-edition",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit speaks Unicom's V%1, which departs from the published text."),
    QT_TRANSLATE_NOOP("Tr",
                      "Requests follow it: Year in SET_TIME, Signal in SET_DODATA, and DeviceList in GET_ALARM.")};
const FindingKind kLoadAsFractions{
    Chapter::Dialects,
    "field.load-as-fractions",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "CPU and memory use come as fractions of 1."),
    QT_TRANSLATE_NOOP("Tr", "They are shown as percentages. An SC may show them 100 times too small.")};
const FindingKind kXmlEndTag{
    Chapter::Dialects,
    "xml.end-tag",
    Severity::Warning,
    "XML 1.0 §3",
    QT_TRANSLATE_NOOP("Tr", "An end tag is spelt otherwise than its start tag, as in <Value>…</Values>."),
    QT_TRANSLATE_NOOP("Tr", "It was read. Unicom's own sample has this slip, but an SC may not accept it.")};
const FindingKind kChangeKeepsSetValue{
    Chapter::Dialects,
    "change.keeps-set-value",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The point's set value, %1, is not sent, and is read back too."),
    QT_TRANSLATE_NOOP("Tr", "V3.0 firmware would apply it to the output, cut to a whole number.")};
const FindingKind kChangeMayBeCut{
    Chapter::Dialects,
    "change.may-be-cut",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "Some V3.0 firmware cuts a set value to a whole number, so %1 may become %2."),
    QT_TRANSLATE_NOOP("Tr", "The read-back shows what it took.")};

}  // namespace fsuscope::finding
