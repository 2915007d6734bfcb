#include "core/base/findings/writes.h"

namespace fsuscope::finding {

using enum Chapter;
using enum Severity;

const FindingKind kWriteUnrecorded{Writes,
                                   "write.unrecorded",
                                   Error,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "%1 was not sent, because it could not be recorded first."),
                                   QT_TRANSLATE_NOOP("Tr", "Free some disk space. Saving resumes by itself.")};
const FindingKind kWriteLocked{Writes,
                               "write.locked",
                               Error,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "%1 was not sent: writes are locked."),
                               QT_TRANSLATE_NOOP("Tr", "Unlock writes first.")};
const FindingKind kWriteUnsupported{Writes,
                                    "write.unsupported",
                                    Error,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "%1 has no such request."),
                                    QT_TRANSLATE_NOOP("Tr", "Check the edition, or ask the vendor.")};
const FindingKind kChangeSiteLacks{Writes,
                                   "change.site-lacks",
                                   Info,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "The site has no such point or device."),
                                   QT_TRANSLATE_NOOP("Tr", "It was left out.")};
const FindingKind kChangeAlready{Writes,
                                 "change.already",
                                 Info,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "The unit has this value already."),
                                 QT_TRANSLATE_NOOP("Tr", "It was left out.")};
const FindingKind kChangeIrreversible{Writes,
                                      "change.irreversible",
                                      Info,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "This cannot be reverted or restored."),
                                      QT_TRANSLATE_NOOP("Tr", "Note down what you may need later.")};
const FindingKind kChangeAdmitsAll{Writes,
                                   "change.admits-all",
                                   Warning,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "An empty white list admits everyone."),
                                   QT_TRANSLATE_NOOP("Tr", "To restrict access, list the addresses.")};
const FindingKind kChangeUnitChanged{
    Writes,
    "change.unit-changed",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The unit has changed meanwhile: it was \"%1\" and is now \"%2\"."),
    QT_TRANSLATE_NOOP("Tr", "Find out who changed it, and review again.")};
const FindingKind kChangeSignalsChanged{
    Writes,
    "change.signals-changed",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The device had %1 signals, and now reads with %2."),
    QT_TRANSLATE_NOOP("Tr", "It is sent whole, so a signal that was not read would be lost. Read it again.")};
const FindingKind kChangeUnchecked{
    Writes,
    "change.unchecked",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "There is no present reading, so this may raise or clear the alarm."),
    QT_TRANSLATE_NOOP("Tr", "Check its values and alarms.")};
const FindingKind kChangeUnlisted{Writes,
                                  "change.unlisted",
                                  Info,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The unit's data does not list this point."),
                                  QT_TRANSLATE_NOOP("Tr", "Some units leave controls out. Check the IDs.")};
const FindingKind kChangeNoDevice{Writes,
                                  "change.no-device",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The unit's data does not list this device."),
                                  QT_TRANSLATE_NOOP("Tr", "Check the IDs.")};
const FindingKind kChangeMayDropSignals{
    Writes,
    "change.may-drop-signals",
    Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr",
        "The unit reports %1, which its configuration of this device leaves out. The device goes back without them."),
    QT_TRANSLATE_NOOP("Tr", "Read the configuration again. If they are still missing, ask the vendor first.")};
const FindingKind kChangeSilences{Writes,
                                  "change.silences",
                                  Warning,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "This switches the alarm off."),
                                  QT_TRANSLATE_NOOP("Tr", "Tell the SC first, if that is meant.")};
const FindingKind kChangeRaw{Writes,
                             "change.raw",
                             Info,
                             "",
                             QT_TRANSLATE_NOOP("Tr", "It is sent as typed, and its values are not checked."),
                             QT_TRANSLATE_NOOP("Tr", "Read them over once more.")};
const FindingKind kChangeImplausible{Writes,
                                     "change.implausible",
                                     Warning,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "%1 is outside the plausible range, %2 to %3."),
                                     QT_TRANSLATE_NOOP("Tr", "Look for a slipped decimal point.")};
const FindingKind kChangeRaises{Writes,
                                "change.raises",
                                Warning,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "At the present reading, %1, this raises the alarm."),
                                QT_TRANSLATE_NOOP("Tr", "Tell the SC first, if that is meant.")};
const FindingKind kChangeClears{Writes,
                                "change.clears",
                                Warning,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "At the present reading, %1, this clears the alarm."),
                                QT_TRANSLATE_NOOP("Tr", "Tell the SC first, if that is meant.")};
const FindingKind kChangeCrosses{
    Writes,
    "change.crosses",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The threshold passes the present reading, %1, which raises or clears an alarm."),
    QT_TRANSLATE_NOOP("Tr", "Tell the SC first, if that is meant.")};
const FindingKind kChangeRealScCredentials{
    Writes,
    "change.real-sc-credentials",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The real SC must be given the new credentials too, or it loses the unit."),
    QT_TRANSLATE_NOOP("Tr", "Agree the change with the SC first.")};
const FindingKind kChangeRealScListed{
    Writes,
    "change.real-sc-listed",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The list replaces the old one, which cannot be read. The real SC must be on it."),
    QT_TRANSLATE_NOOP("Tr", "Agree the change with the SC first.")};
const FindingKind kChangeShutsUsOut{
    Writes,
    "change.shuts-us-out",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "This computer, %1, is not on the list and will be shut out."),
    QT_TRANSLATE_NOOP("Tr", "Add its address, unless you are leaving.")};
const FindingKind kChangeEmptyRead{
    Writes,
    "change.empty-read",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Not sent: the unit gave nothing for %1, and writing could wipe what it has."),
    QT_TRANSLATE_NOOP("Tr", "Check the unit's configuration.")};
const FindingKind kChangeBothAmounts{Writes,
                                     "change.both-amounts",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "%1 would have both an absolute and a relative change."),
                                     QT_TRANSLATE_NOOP("Tr", "Set one of them to NULL.")};
const FindingKind kChangeWhichPoint{
    Writes,
    "change.which-point",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Signal %1 on device %2 has several points, or none with that number."),
    QT_TRANSLATE_NOOP("Tr", "Give its number, as in 006101.002.")};
const FindingKind kChangeNotAControl{Writes,
                                     "change.not-a-control",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "%1 is not a control or a set value."),
                                     QT_TRANSLATE_NOOP("Tr", "Only DO and AO points can be written.")};
const FindingKind kChangeNotSent{Writes,
                                 "change.not-sent",
                                 Error,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "It was not sent."),
                                 QT_TRANSLATE_NOOP("Tr", "Mend the cause, and apply it again.")};
const FindingKind kChangeListedFailed{Writes,
                                      "change.listed-failed",
                                      Error,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "The unit lists it as failed."),
                                      QT_TRANSLATE_NOOP("Tr", "Check the value against the unit's manual.")};
const FindingKind kChangeReads{Writes,
                               "change.reads",
                               Info,
                               "",
                               QT_TRANSLATE_NOOP("Tr", "It now reads \"%1\"."),
                               QT_TRANSLATE_NOOP("Tr", "Compare it with what was sent.")};
const FindingKind kChangeSideEffect{Writes,
                                    "change.side-effect",
                                    Error,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "%1 now reads \"%2\", although it was to stay \"%3\"."),
                                    QT_TRANSLATE_NOOP("Tr", "Check the item, and restore it if need be.")};
const FindingKind kChangeNotReadBack{Writes,
                                     "change.not-read-back",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "The unit took it, but did not give it back when asked."),
                                     QT_TRANSLATE_NOOP("Tr", "Read it again before going on.")};
const FindingKind kChangeResent{Writes,
                                "change.resent",
                                Info,
                                "",
                                QT_TRANSLATE_NOOP("Tr", "It was sent a second time, as the specification says."),
                                QT_TRANSLATE_NOOP("Tr", "It will not be sent again.")};
const FindingKind kChangeNewKeyWorks{
    Writes,
    "change.new-key-works",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "No reply came, but the unit goes by the new credentials."),
    QT_TRANSLATE_NOOP("Tr", "Use them from now on.")};
const FindingKind kChangeRestarting{Writes,
                                    "change.restarting",
                                    Info,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "The unit has gone away to restart."),
                                    QT_TRANSLATE_NOOP("Tr", "Wait until it is online.")};
const FindingKind kChangeReturned{Writes,
                                  "change.returned",
                                  Info,
                                  "",
                                  QT_TRANSLATE_NOOP("Tr", "The unit was back after %1 s."),
                                  QT_TRANSLATE_NOOP("Tr", "Check its values and alarms.")};
const FindingKind kChangeNeverLeft{Writes,
                                   "change.never-left",
                                   Warning,
                                   "",
                                   QT_TRANSLATE_NOOP("Tr", "The unit kept answering, so it may not have restarted."),
                                   QT_TRANSLATE_NOOP("Tr", "Look at its log.")};
const FindingKind kChangeNotReturned{Writes,
                                     "change.not-returned",
                                     Error,
                                     "",
                                     QT_TRANSLATE_NOOP("Tr", "The unit had not come back after %1 s."),
                                     QT_TRANSLATE_NOOP("Tr", "Look at its lights and its cable.")};
const FindingKind kWriteUnconfirmed{
    Writes,
    "write.unconfirmed",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "Nothing was written: the warnings need a second confirmation."),
    QT_TRANSLATE_NOOP("Tr", "Read them, and confirm if they are as you mean.")};
const FindingKind kWriteMoved{
    Writes,
    "write.moved",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr",
                      "It was not sent: the link, the address or the device at it is not the one that was reviewed."),
    QT_TRANSLATE_NOOP("Tr", "Check what you are connected to, and review again.")};
const FindingKind kWriteUnidentified{
    Writes,
    "write.unidentified",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "It was not sent: nothing shows that the unit at this address is the one named."),
    QT_TRANSLATE_NOOP("Tr", "Check what you are connected to, and review again.")};
const FindingKind kWriteSnapshotLacks{Writes,
                                      "write.snapshot-lacks",
                                      Warning,
                                      "",
                                      QT_TRANSLATE_NOOP("Tr", "The snapshot leaves out what did not come whole: %1."),
                                      QT_TRANSLATE_NOOP("Tr", "A restore leaves those as they are.")};
const FindingKind kChangeUnidentified{
    Writes,
    "change.unidentified",
    Warning,
    "",
    QT_TRANSLATE_NOOP(
        "Tr", "The unit's identity is not confirmed: neither its replies nor a LOGIN from its address carry an ID."),
    QT_TRANSLATE_NOOP("Tr", "Make sure by its label or its cable that it is the one you mean.")};
const FindingKind kChangeRemoves{Writes,
                                 "change.removes",
                                 Warning,
                                 "",
                                 QT_TRANSLATE_NOOP("Tr", "This removes %1 from the device."),
                                 QT_TRANSLATE_NOOP("Tr", "Check that it is meant to go.")};
const FindingKind kChangeCarriesSetValue{
    Writes,
    "change.carries-set-value",
    Info,
    "",
    QT_TRANSLATE_NOOP("Tr", "The point's set value, %1, is sent with it, and is read back too."),
    QT_TRANSLATE_NOOP("Tr", "For a unit that alters it, the profile can leave it out.")};
const FindingKind kChangeOtherPoint{Writes,
                                    "change.other-point",
                                    Error,
                                    "",
                                    QT_TRANSLATE_NOOP("Tr", "The answer is about another point, %1."),
                                    QT_TRANSLATE_NOOP("Tr", "Look at both points before sending anything more.")};
const FindingKind kChangePartLost{
    Writes,
    "change.part-lost",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 was sent with the vendor's own %2, and reads back without it."),
    QT_TRANSLATE_NOOP("Tr", "Ask the vendor whether the unit still has it.")};
const FindingKind kChangeInvalid{
    Writes, "change.invalid", Error, "", "%1", QT_TRANSLATE_NOOP("Tr", "Nothing was written.")};
const FindingKind kChangeFileUnread{
    Writes,
    "change.file-unread",
    Warning,
    "",
    QT_TRANSLATE_NOOP("Tr", "The file has its name and size, and the unit does not let it be read back."),
    QT_TRANSLATE_NOOP("Tr", "Check it on the unit before relying on it.")};
const FindingKind kChangeModeLost{
    Writes,
    "change.mode-lost",
    Error,
    "",
    QT_TRANSLATE_NOOP("Tr", "%1 was not replaced: the unit would not give the new file its mode, %2."),
    QT_TRANSLATE_NOOP("Tr", "Use an account that may change modes. The new file keeps its .tmp name.")};

}  // namespace fsuscope::finding
