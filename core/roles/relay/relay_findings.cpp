#include "core/roles/relay/relay_findings.h"

namespace fsuscope::finding {

const FindingKind kScCertificatePinned{Chapter::BInterface,
                                       "tls.sc-pinned",
                                       Severity::Info,
                                       "",
                                       QT_TRANSLATE_NOOP("Tr", "The certificate of the SC at %1 is now pinned: %2."),
                                       QT_TRANSLATE_NOOP("Tr", "Another certificate at that address will be refused.")};
const FindingKind kScCertificateChanged{
    Chapter::BInterface,
    "tls.sc-changed",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP(
        "Tr",
        "The SC at %1 shows another certificate than before, so nothing was sent to it. It was %2, and is now %3."),
    QT_TRANSLATE_NOOP("Tr",
                      "Ask the SC's operator. If the certificate was renewed, trust the new one (--sc-replaced).")};
const FindingKind kScPinUnsaved{
    Chapter::BInterface,
    "tls.sc-pin-unsaved",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The certificate of the SC at %1 is pinned for this run only. %2"),
    QT_TRANSLATE_NOOP("Tr", "Make room on the disk, so that the next run can save it.")};
const FindingKind kUnitPinUnsaved{Chapter::BInterface,
                                  "tls.pin-unsaved",
                                  Severity::Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The unit's certificate is pinned for this run only. %1"),
                                  QT_TRANSLATE_NOOP("Tr", "Make room on the disk, so that the next run can save it.")};
const FindingKind kTokenAbsent{Chapter::BInterface,
                               "token.absent",
                               Severity::Error,
                               "4.5 §4.2",
                               QT_TRANSLATE_NOOP("Tr", "%1 has no token. It was passed on all the same."),
                               QT_TRANSLATE_NOOP("Tr", "Turn on authentication in the unit.")};
const FindingKind kRelayUnreachable{
    Chapter::BInterface,
    "relay.sc-unreachable",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC at %1 cannot be reached: %2."),
    QT_TRANSLATE_NOOP("Tr", "The unit got no answer either. Check the SC's address, and this computer's route to it.")};
const FindingKind kRelayCutShort{
    Chapter::BInterface,
    "relay.answer-cut-short",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The answer of the real SC at %1 broke off."),
    QT_TRANSLATE_NOOP("Tr", "The unit got as much of it as we did. Look in the SC's log at that time.")};
const FindingKind kRelayLoop{
    Chapter::BInterface,
    "relay.loop",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "A request that we passed to %1 came back to us, and was not passed on again."),
    QT_TRANSLATE_NOOP("Tr", "That address leads to this relay. Give the real SC's own.")};
const FindingKind kRelayStranger{
    Chapter::BInterface,
    "relay.stranger",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A request from %1 was not passed on: it is not from unit %2."),
    QT_TRANSLATE_NOOP("Tr", "A relay serves one unit. Point any other back at the real SC.")};
const FindingKind kRelayUnknownCaller{
    Chapter::BInterface,
    "relay.unknown-caller",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A request from %1 was not passed on: nothing shows that it is the unit's."),
    QT_TRANSLATE_NOOP("Tr", "If that is the unit, give its address (--fsu). All that it sends is then passed on.")};
const FindingKind kRelayMethod{
    Chapter::BInterface,
    "relay.method",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A %1 request from %2 was not passed on."),
    QT_TRANSLATE_NOOP("Tr", "The B interface does not use that method, and the relay is no proxy.")};
const FindingKind kRelayTooMany{
    Chapter::BInterface,
    "relay.too-many",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "A request was not passed on, because %1 are waiting for the real SC already."),
    QT_TRANSLATE_NOOP("Tr", "Find out why the SC does not answer, and why the unit does not wait for it.")};
const FindingKind kRelayBeforeLogin{
    Chapter::BInterface,
    "relay.before-login",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr", "%1 was passed on, but is not shown, because it names no unit and none has logged in through us yet."),
    QT_TRANSLATE_NOOP("Tr", "Give the unit's FSUID (--id), or make it log in again.")};
const FindingKind kRelayRedirected{
    Chapter::BInterface,
    "relay.redirected",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC answered with a redirection to %1, which was passed to the unit."),
    QT_TRANSLATE_NOOP("Tr", "A unit that follows it goes past us. If the SC has moved, relay to its new address.")};
const FindingKind kRelayStopped{
    Chapter::BInterface,
    "relay.stopped",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The relay stopped before the real SC had answered %1."),
    QT_TRANSLATE_NOOP("Tr", "The unit got no answer. The SC may have taken the request all the same.")};

}  // namespace fsuscope::finding
