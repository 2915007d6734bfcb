#include "core/protocol/linemonitor/findings.h"

namespace fsuscope::finding {

const FindingKind kLineNoLayout{
    Chapter::Frames,
    "line.no-layout",
    Severity::Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "We know no layout of %1 bytes for packet %2 of the %3 edition."),
    QT_TRANSLATE_NOOP("Tr", "Its content is shown as bytes, and no value was taken. Ask the vendor for the layout.")};
const FindingKind kLineLayoutAssumed{
    Chapter::Frames,
    "line.layout-assumed",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "We do not know this packet's layout in the 2015 edition. It was read as in the 2014 draft, "
                      "whose length fits."),
    QT_TRANSLATE_NOOP("Tr", "Compare its values with the device's own before you rely on them.")};
const FindingKind kLineWideRadiation{
    Chapter::Frames,
    "line.wide-radiation",
    Severity::Info,
    "Q/GDW 242-2010 C",
    QT_TRANSLATE_NOOP("Tr", "Radiation_Intensity has 4 bytes, where the text gives it 2."),
    QT_TRANSLATE_NOOP("Tr", "It was read as it was sent.")};
const FindingKind kLineFloatHours{
    Chapter::Frames,
    "line.float-hours",
    Severity::Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The working hours are floats, where other devices send integers."),
    QT_TRANSLATE_NOOP("Tr", "It was read as it was sent.")};
const FindingKind kLineRequestFlag{
    Chapter::Frames,
    "line.request-flag",
    Severity::Warning,
    "Q/GDW 1242 C5-1",
    QT_TRANSLATE_NOOP("Tr", "B1 has a Request_Flag, which the text does not give it."),
    QT_TRANSLATE_NOOP(
        "Tr", "It was read with the flag. A peer that follows the text will take each setting for the one after it.")};
const FindingKind kLineEditionUnknown{Chapter::Frames,
                                      "line.edition-unknown",
                                      Severity::Error,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr",
                                                        "Nothing was sent: device %1 has not shown its edition yet, "
                                                        "and the editions give the same codes to different commands."),
                                      QT_TRANSLATE_NOOP("Tr", "Wait for its heartbeat.")};
const FindingKind kLineNotInEdition{
    Chapter::Frames,
    "line.not-in-edition",
    Severity::Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Nothing was sent: device %1 is of the %2 edition, which has no such command."),
    QT_TRANSLATE_NOOP(
        "Tr", "Choose among the commands of that edition. In 2010 and 2015, the debug mode is a kind of reset.")};
const FindingKind kLineUnconfirmed{
    Chapter::Frames,
    "line.unconfirmed",
    Severity::Info,
    "Q/GDW 242-2010 C",
    QT_TRANSLATE_NOOP("Tr", "It was sent. The 2010 edition has no reply to it, and no way to read it back."),
    QT_TRANSLATE_NOOP("Tr", "Take a photo to see whether it worked.")};

}  // namespace fsuscope::finding
