#include "core/commission/delivery/findings.h"

namespace fsuscope::finding {

const FindingKind kDeliveryWalkTest{Chapter::Writes,
                                    "delivery.walk-test",
                                    Severity::Info,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "It was raised in the walk test."),
                                    QT_TRANSLATE_NOOP("Tr", "It is sent only if you pick it.")};
const FindingKind kDeliveryDuringWalk{
    Chapter::Writes,
    "delivery.during-walk",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It began during the walk test, which may have raised it."),
    QT_TRANSLATE_NOOP("Tr", "It is sent only if you pick it.")};
const FindingKind kDeliveryOutlastedWalk{
    Chapter::Writes,
    "delivery.outlasted-walk",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It began during the walk test, but is not on the checklist and still stands."),
    QT_TRANSLATE_NOOP("Tr", "If the test raised it, leave it out.")};
const FindingKind kDeliveryWriteCheck{Chapter::Writes,
                                      "delivery.write-check",
                                      Severity::Info,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "It was raised by the write check."),
                                      QT_TRANSLATE_NOOP("Tr", "It is sent only if you pick it.")};
const FindingKind kDeliveryRefusedLive{Chapter::Writes,
                                       "delivery.refused-live",
                                       Severity::Info,
                                       "",
                                       QT_TRANSLATE_NOOP("Tr", "The SC refused it when the unit sent it."),
                                       QT_TRANSLATE_NOOP("Tr", "It is sent only if you pick it.")};
const FindingKind kDeliveryUnanswered{
    Chapter::Writes,
    "delivery.unanswered",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The SC did not answer the unit's report, so the unit may still send it again."),
    QT_TRANSLATE_NOOP("Tr", "While the relay runs and the SC is back, give the unit a few minutes first.")};
const FindingKind kDeliveryBeganEarlier{
    Chapter::Writes,
    "delivery.began-earlier",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It began before the unit reported to us, so only its END is sent."),
    QT_TRANSLATE_NOOP("Tr", "Without the END, it would stay active at the SC.")};
const FindingKind kDeliveryMayRepeat{
    Chapter::Writes,
    "delivery.may-repeat",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "It was sent before and no answer was recorded, so the SC may have it already."),
    QT_TRANSLATE_NOOP("Tr", "Ask the SC's operator before you send it again.")};
const FindingKind kDeliveryNoEnd{
    Chapter::Writes,
    "delivery.no-end",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It has ended, and the unit sent us no END. Its BEGIN alone would stay active at the SC."),
    QT_TRANSLATE_NOOP("Tr", "Tell the SC's operator of it.")};
const FindingKind kDeliveryEndAtSc{
    Chapter::Writes,
    "delivery.end-at-sc",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The SC has its END already. Its BEGIN alone would stay active there."),
    QT_TRANSLATE_NOOP("Tr", "Tell the SC's operator of it.")};
const FindingKind kDeliveryNoBegin{
    Chapter::Writes,
    "delivery.no-begin",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit sent us no BEGIN for it, and the SC has none either."),
    QT_TRANSLATE_NOOP("Tr", "Tell the SC's operator of it.")};
const FindingKind kDeliveryUnreadable{Chapter::Writes,
                                      "delivery.unreadable",
                                      Severity::Error,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "The session cannot give what the unit sent: %1"),
                                      QT_TRANSLATE_NOOP("Tr", "Tell the SC's operator of it.")};
const FindingKind kDeliveryUnsigned{
    Chapter::Writes,
    "delivery.unsigned",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit signs its reports. With no password, these go without a token."),
    QT_TRANSLATE_NOOP("Tr", "Give the unit's password, or the SC will probably refuse them.")};
const FindingKind kDeliveryNoPassword{
    Chapter::Writes,
    "delivery.no-password",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "A LOGIN needs the unit's password, which sessions do not keep."),
    QT_TRANSLATE_NOOP("Tr", "Give the password, and try again.")};
const FindingKind kDeliveryLoginRefused{Chapter::Writes,
                                        "delivery.login-refused",
                                        Severity::Error,
                                        "",
                                        QT_TRANSLATE_NOOP("Tr", "The SC did not accept our LOGIN: %1"),
                                        QT_TRANSLATE_NOOP("Tr", "Check the user name and the password.")};
const FindingKind kDeliveryLoggedIn{
    Chapter::Writes,
    "delivery.logged-in",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr",
        "We logged in at the SC as unit %1. An SC that calls back where a LOGIN came from now calls this computer."),
    QT_TRANSLATE_NOOP("Tr",
                      "If the unit is back at the SC already, make it log in again, and ask the SC's operator whether "
                      "it is online.")};
const FindingKind kDeliveryRefused{Chapter::Writes,
                                   "delivery.refused",
                                   Severity::Error,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "The SC refused it: %1"),
                                   QT_TRANSLATE_NOOP("Tr", "It stays on the list, and can be sent again.")};
const FindingKind kDeliveryMayWantLogin{
    Chapter::Writes,
    "delivery.may-want-login",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "This dialect cannot say \"not logged in\", so the SC may want a LOGIN first."),
    QT_TRANSLATE_NOOP("Tr", "Try again with --login, or with \"Log in first\" ticked.")};
const FindingKind kDeliveryUnclear{
    Chapter::Writes,
    "delivery.unclear",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "No clear answer came, so the SC may or may not have it: %1"),
    QT_TRANSLATE_NOOP("Tr", "Ask the SC's operator. It is not sent again unless you pick it.")};
const FindingKind kDeliveryUnreachable{
    Chapter::Writes,
    "delivery.unreachable",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The SC at %1 could not be reached, so nothing more was sent."),
    QT_TRANSLATE_NOOP("Tr", "Check its address, and that this computer is on its network.")};
const FindingKind kDeliveryBeginNotTaken{
    Chapter::Writes,
    "delivery.begin-not-taken",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "It was not sent, since the SC did not accept its BEGIN."),
    QT_TRANSLATE_NOOP("Tr", "It stays on the list, and can be sent again.")};
const FindingKind kDeliveryOvertaken{Chapter::Writes,
                                     "delivery.overtaken",
                                     Severity::Info,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "The SC has accepted it from the unit meanwhile."),
                                     QT_TRANSLATE_NOOP("Tr", "Nothing is left to do.")};
const FindingKind kDeliveryBusy{Chapter::Writes,
                                "delivery.busy",
                                Severity::Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "Another delivery is still running."),
                                QT_TRANSLATE_NOOP("Tr", "Wait for it to end.")};
const FindingKind kDeliveryToOurselves{Chapter::Writes,
                                       "delivery.to-ourselves",
                                       Severity::Error,
                                       "",
                                       QT_TRANSLATE_NOOP("Tr", "%1 is this program, not the real SC."),
                                       QT_TRANSLATE_NOOP("Tr", "Give the real SC's address.")};

}  // namespace fsuscope::finding
