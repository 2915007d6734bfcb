#include "core/link/files/findings.h"

namespace fsuscope::finding {

const FindingKind kFilesHungUp{
    Chapter::Files,
    "files.hung-up",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "The SSH server at %1 (%2) answered, and broke off before the login: %3."),
    QT_TRANSLATE_NOOP("Tr",
                      "The link works. Close other connections to the unit and try again. If it is an old one, allow "
                      "old algorithms (--old-algorithms).")};
const FindingKind kFilesListingUnread{
    Chapter::Files,
    "files.listing-unread",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "We cannot read the listing of %1, and NLST did not give its names. One line is: %2"),
    QT_TRANSLATE_NOOP("Tr", "The folder may well have files. Use SFTP if the unit has it, or another FTP program.")};

}  // namespace fsuscope::finding
