#include "core/base/findings/logins.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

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

}  // namespace fsuscope::finding
