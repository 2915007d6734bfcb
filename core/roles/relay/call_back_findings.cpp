#include "core/roles/relay/call_back_findings.h"

namespace fsuscope::finding {

const FindingKind kRelayScWrite{Chapter::BInterface,
                                "relay.sc-write",
                                Severity::Info,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "The real SC sent the unit a write, %1. Outcome: %2."),
                                QT_TRANSLATE_NOOP("Tr", "Its writes pass our lock. The journal shows what it wrote.")};
const FindingKind kRelaySteeredPast{
    Chapter::BInterface,
    "relay.steered-past",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC's %1 tells the unit to report to %2, which is past us."),
    QT_TRANSLATE_NOOP("Tr",
                      "We will not see the alarms that go there. To test them, relay with SCIP and SET_IP rewritten "
                      "(--rewrite-steering), and make the unit log in again.")};
const FindingKind kRelayRewritten{
    Chapter::BInterface,
    "relay.rewritten",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC told the unit to report to %1. As you chose, we changed that to %2."),
    QT_TRANSLATE_NOOP("Tr", "When you hand the unit back, see that it has the SC's address again.")};
const FindingKind kRelayNotRewritten{
    Chapter::BInterface,
    "relay.not-rewritten",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr", "The address in the real SC's %1 could not be rewritten, so the message was passed on as it came."),
    QT_TRANSLATE_NOOP("Tr", "If the message has a token, give the password, so that we can sign it again.")};
const FindingKind kRelayLoginNamesUnit{
    Chapter::BInterface,
    "relay.login-names-unit",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "The unit's LOGIN gives its own address as %1. An SC that goes by that field calls the unit "
                      "there, and we do not see it."),
    QT_TRANSLATE_NOOP(
        "Tr", "If no call from the SC comes through us, ask its operator whether the site's data is being refreshed.")};
const FindingKind kRelayNoCallBackPort{
    Chapter::BInterface,
    "relay.no-call-back-port",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "We cannot take the real SC's calls at %1. %2"),
    QT_TRANSLATE_NOOP(
        "Tr", "Free that port, or give the one that the SC calls (--sc-call-port). Reports are relayed all the same.")};
const FindingKind kRelayNotTheSc{
    Chapter::BInterface,
    "relay.not-the-sc",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "A call for the unit from %1 was not passed on: that is not the real SC's address."),
    QT_TRANSLATE_NOOP("Tr", "Only the SC that you named may call the unit through us.")};
const FindingKind kRelayCallNotPassed{
    Chapter::BInterface,
    "relay.call-not-passed",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC's %1 was not passed to the unit: %2."),
    QT_TRANSLATE_NOOP("Tr", "The SC got no answer from the unit, and may show the site as offline.")};

}  // namespace fsuscope::finding
