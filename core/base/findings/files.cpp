#include "core/base/findings/files.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kFilesUnreachable{
    Files,
    "files.unreachable",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Cannot reach the file service at %1: %2."),
    QT_TRANSLATE_NOOP("Tr", "Check the cable, the address and the port, and whether it is SFTP or FTP.")};
const FindingKind kFilesLinkLost{Files,
                                 "files.link-lost",
                                 Error,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The connection to %1 was lost: %2."),
                                 QT_TRANSLATE_NOOP("Tr", "Check the cable. A transfer can be resumed.")};
const FindingKind kFilesNoDataLink{
    Files,
    "files.no-data-link",
    Error,
    "RFC 959 3.2",
    QT_TRANSLATE_NOOP("Tr", "FTP logged in, but its data connection failed: %1."),
    QT_TRANSLATE_NOOP("Tr", "Switch between passive and active mode, and check the firewall.")};
const FindingKind kFilesGarbled{Files,
                                "files.garbled",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "The server's answer is not valid SFTP."),
                                QT_TRANSLATE_NOOP("Tr", "Connect again. If it stays, tell the vendor.")};
const FindingKind kFilesNoSftp{Files,
                               "files.no-sftp",
                               Error,
                               "4.5 §5.6",
                               QT_TRANSLATE_NOOP("Tr", "The login worked, but the unit has no SFTP subsystem."),
                               QT_TRANSLATE_NOOP("Tr", "Try FTP, or ask the vendor to turn SFTP on.")};
const FindingKind kFilesWrongPassword{
    Files,
    "files.wrong-password",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit refused the user name \"%1\" or its password."),
    QT_TRANSLATE_NOOP("Tr", "The file service has credentials of its own, which GET_FTP gives.")};
const FindingKind kFilesKeyRefused{
    Files,
    "files.key-refused",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit refused this key for user \"%1\"."),
    QT_TRANSLATE_NOOP("Tr", "Check that its public key is on the unit, or use the password.")};
const FindingKind kFilesKeyNeeded{Files,
                                  "files.key-needed",
                                  Error,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The unit takes no password, only a key."),
                                  QT_TRANSLATE_NOOP("Tr", "Choose a private key file.")};
const FindingKind kFilesBadKey{
    Files,
    "files.bad-key",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 is not a private key, or its passphrase is wrong."),
    QT_TRANSLATE_NOOP("Tr", "Use an OpenSSH or PEM key, and give its passphrase as the password.")};
const FindingKind kFilesHostKeyNew{
    Files,
    "files.host-key-new",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This unit's host key is not known yet. Its fingerprint is %1."),
    QT_TRANSLATE_NOOP("Tr", "No password has been sent. Accept the key if this is the unit that you mean.")};
const FindingKind kFilesHostKeyChanged{
    Files,
    "files.host-key-changed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The host key has changed. It is now %1, and was %2."),
    QT_TRANSLATE_NOOP("Tr", "No password has been sent. Go on only if the unit was replaced or reinstalled.")};
const FindingKind kFilesOldAlgorithms{
    Files,
    "files.old-algorithms",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit offers only old, weak SSH algorithms: %1."),
    QT_TRANSLATE_NOOP("Tr", "Allow old algorithms for this unit, if you trust the network.")};
const FindingKind kFilesNoAlgorithm{Files,
                                    "files.no-algorithm",
                                    Error,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "The unit offers no SSH algorithm that we have: %1."),
                                    QT_TRANSLATE_NOOP("Tr", "Try FTP, or ask the vendor for newer firmware.")};
const FindingKind kFilesNoAddress{Files,
                                  "files.no-address",
                                  Error,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The file service's address is not known."),
                                  QT_TRANSLATE_NOOP("Tr", "Type it, or connect to the unit first.")};
const FindingKind kFilesNoAccount{
    Files,
    "files.no-account",
    Error,
    "4.5 §5.5.10",
    QT_TRANSLATE_NOOP("Tr", "There is no user name and password for the file service. %1"),
    QT_TRANSLATE_NOOP("Tr", "Type them.")};
const FindingKind kFilesNotOpen{Files,
                                "files.not-open",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "The file service is not connected."),
                                QT_TRANSLATE_NOOP("Tr", "Connect to it first.")};
const FindingKind kFilesCancelled{Files,
                                  "files.cancelled",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "It was cancelled."),
                                  QT_TRANSLATE_NOOP("Tr", "It can be resumed.")};
const FindingKind kFilesNotFound{Files,
                                 "files.not-found",
                                 Error,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "%1 is not on the unit."),
                                 QT_TRANSLATE_NOOP("Tr", "List its folder again.")};
const FindingKind kFilesRefused{Files,
                                "files.refused",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "The unit refused %1: %2"),
                                QT_TRANSLATE_NOOP("Tr", "Check this user's rights, and the unit's free space.")};
const FindingKind kFilesExists{Files,
                               "files.exists",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "%1 is there already."),
                               QT_TRANSLATE_NOOP("Tr", "Choose another name.")};
const FindingKind kFilesNotEmpty{Files,
                                 "files.not-empty",
                                 Error,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The folder %1 is not empty."),
                                 QT_TRANSLATE_NOOP("Tr", "Delete its files first.")};
const FindingKind kFilesUnchanged{
    Files,
    "files.unchanged",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit said yes, but its listing does not show the change to %1."),
    QT_TRANSLATE_NOOP("Tr", "List its folder again.")};
const FindingKind kFilesBadName{Files,
                                "files.bad-name",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "FTP cannot carry the name %1: it holds a control character."),
                                QT_TRANSLATE_NOOP("Tr", "Choose another name.")};
const FindingKind kFilesCannotResume{Files,
                                     "files.cannot-resume",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "The unit cannot resume %1."),
                                     QT_TRANSLATE_NOOP("Tr", "It is fetched again from its beginning.")};
const FindingKind kFilesWrongSize{
    Files,
    "files.wrong-size",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 came to %2 bytes, and should have %3."),
    QT_TRANSLATE_NOOP("Tr", "The file may have changed, or the disk be full. Try again.")};
const FindingKind kFilesDiffers{
    Files,
    "files.differs",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 reads back differently from what was sent."),
    QT_TRANSLATE_NOOP("Tr", "It keeps its .tmp name, so the unit will not use it. Try again.")};
const FindingKind kFilesTooMany{Files,
                                "files.too-many",
                                Error,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "%1 has too many files, or is too deep."),
                                QT_TRANSLATE_NOOP("Tr", "Choose a folder further down.")};
const FindingKind kFilesTooLarge{Files,
                                 "files.too-large",
                                 Warning,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "%1 is too large to preview."),
                                 QT_TRANSLATE_NOOP("Tr", "Open it, or download it.")};
const FindingKind kFilesLocal{Files, "files.local", Error,
                              "",    "%1",          QT_TRANSLATE_NOOP("Tr", "Nothing on the unit was harmed.")};
const FindingKind kFilesUnfinished{Files,
                                   "files.unfinished",
                                   Info,
                                   "4.5 §5.1",
                                   QT_TRANSLATE_NOOP("Tr", "%1 is unfinished, and was left out."),
                                   QT_TRANSLATE_NOOP("Tr", "It gets its name once the unit has written it.")};
const FindingKind kFilesLeftOut{Files,
                                "files.left-out",
                                Info,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "%1 is not a plain file or folder, and was left out."),
                                QT_TRANSLATE_NOOP("Tr", "If it is a link to a folder, download it by itself.")};
const FindingKind kFilesRenamed{Files,
                                "files.renamed",
                                Info,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "%1 was saved as %2."),
                                QT_TRANSLATE_NOOP("Tr", "Its own name is not allowed on Windows, or is taken.")};
const FindingKind kFilesNoFolder{Files,
                                 "files.no-folder",
                                 Error,
                                 "4.5 §5.6",
                                 QT_TRANSLATE_NOOP("Tr", "The unit has no %1 folder that this user can see."),
                                 QT_TRANSLATE_NOOP("Tr", "Ask the vendor to let this user out of the login folder.")};
const FindingKind kFilesGapsFilled{
    Files,
    "files.gaps-filled",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "Samples added: %1. Files read: %2. Samples that the session had already: %3."),
    QT_TRANSLATE_NOOP("Tr", "They show on the Chart page.")};
const FindingKind kFilesNotBundled{Files,
                                   "files.not-bundled",
                                   Info,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "Files of %1 left out as old, large or private: %2."),
                                   QT_TRANSLATE_NOOP("Tr", "Download them by themselves if they are needed.")};
const FindingKind kFilesBundleLacks{Files,
                                    "files.bundle-lacks",
                                    Warning,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "The bundle is incomplete. %1"),
                                    QT_TRANSLATE_NOOP("Tr", "The rest was saved.")};
const FindingKind kFilesOtherUpgrades{
    Files,
    "files.other-upgrades",
    Warning,
    "4.5 §5.6.4",
    QT_TRANSLATE_NOOP("Tr", "The upgrade folder also holds: %1."),
    QT_TRANSLATE_NOOP("Tr", "The unit may install those too. Delete what does not belong.")};
const FindingKind kFilesUpgraded{Files,
                                 "files.upgraded",
                                 Info,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The unit is back. Its version was %1, and is now %2."),
                                 QT_TRANSLATE_NOOP("Tr", "Check its values and alarms.")};
const FindingKind kFilesSameVersion{
    Files,
    "files.same-version",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit is back, and its version is still %1."),
    QT_TRANSLATE_NOOP("Tr", "That is right for a configuration file. Otherwise look at its log.")};
const FindingKind kFilesVersionUnread{Files,
                                      "files.version-unread",
                                      Warning,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "The unit's version after the reboot is not known."),
                                      QT_TRANSLATE_NOOP("Tr", "Look at it on the Connect page once the unit is back.")};
const FindingKind kUnitfileBadLine{Files, "unitfile.bad-line",
                                   Error, "4.5 §5.6",
                                   "%1",  QT_TRANSLATE_NOOP("Tr", "The line was left out, and the rest was read.")};
const FindingKind kUnitfileNoLevel{Files,
                                   "unitfile.no-level",
                                   Warning,
                                   "4.5 §5.6.3",
                                   QT_TRANSLATE_NOOP("Tr", "\"%1\" is not an alarm level."),
                                   QT_TRANSLATE_NOOP("Tr", "The alarm was read without one.")};
const FindingKind kUnitfilePartlyRead{Files,
                                      "unitfile.partly-read",
                                      Warning,
                                      "4.5 §5.6.5",
                                      QT_TRANSLATE_NOOP("Tr", "%1 was not read whole. %2"),
                                      QT_TRANSLATE_NOOP("Tr", "Open the file to see all its bad lines.")};

}  // namespace fsuscope::finding
