#include "core/lessons/explanation.h"

#include "core/base/tr.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/dialect.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::lessons {
namespace {

using binterface::Operation;

const char* purposeOf(Operation operation) {
    switch (operation) {
        case Operation::Login:
            return QT_TRANSLATE_NOOP(
                "Tr", "The unit introduces itself to its SC. Until that is accepted, its reports do not count.");
        case Operation::ReportAlarms:
            return QT_TRANSLATE_NOOP(
                "Tr",
                "The unit reports that alarms have begun or ended. It sends them again until they are acknowledged.");
        case Operation::ReportData:
            return QT_TRANSLATE_NOOP(
                "Tr", "The unit pushes values that have changed. An empty report only shows that it is alive.");
        case Operation::ReportDevices:
            return QT_TRANSLATE_NOOP("Tr", "The unit reports that its devices' configuration has changed.");
        case Operation::ReportHistory:
            return QT_TRANSLATE_NOOP("Tr", "The unit sends values that it stored while it could not report.");
        case Operation::ReportPastAlarms:
            return QT_TRANSLATE_NOOP("Tr", "The unit sends alarms that it stored while it could not report.");
        case Operation::Logout: return QT_TRANSLATE_NOOP("Tr", "The unit leaves its SC.");
        case Operation::ReadData:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for present values. Repeating this is called polling.");
        case Operation::ReadThresholds: return QT_TRANSLATE_NOOP("Tr", "The SC asks at which values alarms begin.");
        case Operation::ReadStorageRules:
            return QT_TRANSLATE_NOOP("Tr",
                                     "The SC asks how often, and after how much change, the unit stores each value.");
        case Operation::ReadDevices:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks which devices and points the unit has.");
        case Operation::ReadStatus:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for the unit's own load. This is also its heartbeat.");
        case Operation::ReadLoginInfo:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for the unit's addresses and registration.");
        case Operation::ReadFileAccount:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for the user name and password of the unit's file service.");
        case Operation::ReadControls:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for the state of controls, set values and limits.");
        case Operation::ReadAlarms:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks which alarms stand, to catch up with any that it missed.");
        case Operation::ReadHistory:
            return QT_TRANSLATE_NOOP("Tr", "The SC asks for stored values from a stretch of time.");
        case Operation::SetPoints:
            return QT_TRANSLATE_NOOP("Tr", "The SC switches a control or sets a value. This acts on real equipment.");
        case Operation::SetThresholds:
            return QT_TRANSLATE_NOOP("Tr", "The SC changes the values at which alarms begin.");
        case Operation::SetStorageRules: return QT_TRANSLATE_NOOP("Tr", "The SC changes when the unit stores values.");
        case Operation::SetDevices: return QT_TRANSLATE_NOOP("Tr", "The SC replaces a device's configuration.");
        case Operation::SetClock: return QT_TRANSLATE_NOOP("Tr", "The SC sets the unit's clock.");
        case Operation::SetHeartbeat:
            return QT_TRANSLATE_NOOP("Tr", "The SC tells the unit how often to expect a heartbeat.");
        case Operation::SetLoginInfo:
            return QT_TRANSLATE_NOOP("Tr", "The SC changes the user name and password with which the unit logs in.");
        case Operation::SetFileAccount:
            return QT_TRANSLATE_NOOP("Tr", "The SC changes the user name and password of the unit's file service.");
        case Operation::SetAllowList:
            return QT_TRANSLATE_NOOP("Tr", "The SC sets the addresses from which the unit takes requests.");
        case Operation::SetCollector:
            return QT_TRANSLATE_NOOP("Tr", "The SC tells the unit to which address it should report.");
        case Operation::SetRegistration:
            return QT_TRANSLATE_NOOP("Tr", "The SC changes the unit's registration, which includes its addresses.");
        case Operation::Reboot:
            return QT_TRANSLATE_NOOP("Tr", "The SC restarts the unit. It watches nothing until it is back.");
    }
    return "";
}

}  // namespace

QString purposeOf(const MessageSummary& message) {
    if (message.isFrame()) return frames::protocolNamed(message.protocol).purposeOf(message.name);
    const binterface::MessageSpec* spec = specOf(message);
    if (!spec) return Tr::tr("This is HTTP, with no B-interface message in it.");
    const QString purpose = Tr::tr(purposeOf(spec->operation));
    return message.name == spec->fullName(false) ? purpose
                                                 : Tr::tr("The answer to %1. %2").arg(spec->fullName(false), purpose);
}

QString partyOf(const MessageSummary& message) {
    return frames::protocolNamed(message.protocol).party();
}

}  // namespace fsuscope::lessons
