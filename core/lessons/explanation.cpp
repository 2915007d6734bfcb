#include "core/lessons/explanation.h"

#include "core/base/tr.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/dialect.h"
#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::lessons {
namespace {

using binterface::Operation;
using frames::Protocol;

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

QString purposeOfFrame(Protocol protocol) {
    switch (protocol) {
        case Protocol::LineMonitor:
            return Tr::tr(
                "A 5AA5 packet between a line monitor and its master. A reply repeats the packet's type and frame "
                "number.");
        case Protocol::CInterface: return Tr::tr("A frame of the C interface, between two SCs.");
        case Protocol::Tunnel:
            return Tr::tr(
                "The unit passes serial bytes between its SC and a door controller, without reading them. With no "
                "payload, this is its heartbeat.");
        case Protocol::Ydt1363:
            return Tr::tr(
                "A YD/T 1363.3 frame on a serial bus. The host asks one address, and only that device answers. Each "
                "byte travels as two hex digits.");
        default: return Tr::tr("These bytes are in none of the protocols that we know.");
    }
}

}  // namespace

QString purposeOf(const MessageSummary& message) {
    if (frames::protocolFromName(message.protocol) == Protocol::CInterface) {
        for (const auto& spec : cinterface::messageSpecs()) {
            if (message.name == spec.name) return Tr::tr(spec.label);
        }
    }
    if (message.isFrame()) return purposeOfFrame(frames::protocolFromName(message.protocol));
    const binterface::MessageSpec* spec = specOf(message);
    if (!spec) return Tr::tr("This is HTTP, with no B-interface message in it.");
    const QString purpose = Tr::tr(purposeOf(spec->operation));
    return message.name == spec->fullName(false) ? purpose
                                                 : Tr::tr("The answer to %1. %2").arg(spec->fullName(false), purpose);
}

QString partyOf(const MessageSummary& message) {
    switch (frames::protocolFromName(message.protocol)) {
        case Protocol::BInterface: return "FSU";
        case Protocol::LineMonitor: return Tr::tr("Line monitor");
        case Protocol::CInterface: return Tr::tr("Lower SC");
        case Protocol::Unknown: return Tr::tr("Unknown");
        default: return Tr::tr("Serial device");
    }
}

}  // namespace fsuscope::lessons
