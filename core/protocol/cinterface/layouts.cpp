#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {
namespace {

using frames::Choice;
using Text = Walker::Text;

constexpr Choice kRights[] = {{NoRight, QT_TRANSLATE_NOOP("Tr", "No rights")},
                              {MayRead, QT_TRANSLATE_NOOP("Tr", "May read")},
                              {MayWrite, QT_TRANSLATE_NOOP("Tr", "May read and write")}};
constexpr Choice kResults[] = {{0, QT_TRANSLATE_NOOP("Tr", "Failure")}, {1, QT_TRANSLATE_NOOP("Tr", "Success")}};
constexpr Choice kNodeTypes[] = {
    {AlarmNode, QT_TRANSLATE_NOOP("Tr", "Alarm")},        {DoNode, QT_TRANSLATE_NOOP("Tr", "DO, a control")},
    {AoNode, QT_TRANSLATE_NOOP("Tr", "AO, a set value")}, {AiNode, QT_TRANSLATE_NOOP("Tr", "AI, a measured value")},
    {DiNode, QT_TRANSLATE_NOOP("Tr", "DI, a state")},     {DeviceNode, QT_TRANSLATE_NOOP("Tr", "Device")},
    {RoomNode, QT_TRANSLATE_NOOP("Tr", "Room")},          {SiteNode, QT_TRANSLATE_NOOP("Tr", "Site")},
    {AreaNode, QT_TRANSLATE_NOOP("Tr", "Area")}};
constexpr Choice kDataModes[] = {{Once, QT_TRANSLATE_NOOP("Tr", "Once")},
                                 {OnChange, QT_TRANSLATE_NOOP("Tr", "On change")},
                                 {Timed, QT_TRANSLATE_NOOP("Tr", "At an interval")},
                                 {Stop, QT_TRANSLATE_NOOP("Tr", "Send no more")}};
constexpr Choice kAlarmModes[] = {{0, QT_TRANSLATE_NOOP("Tr", "No alarms")},
                                  {1, QT_TRANSLATE_NOOP("Tr", "Level 1 only")},
                                  {2, QT_TRANSLATE_NOOP("Tr", "Levels 1 and 2")},
                                  {3, QT_TRANSLATE_NOOP("Tr", "Levels 1 to 3")},
                                  {4, QT_TRANSLATE_NOOP("Tr", "All levels")}};
constexpr Choice kStates[] = {
    {NormalState, QT_TRANSLATE_NOOP("Tr", "Normal")},  {1, QT_TRANSLATE_NOOP("Tr", "Level 1 alarm")},
    {2, QT_TRANSLATE_NOOP("Tr", "Level 2 alarm")},     {3, QT_TRANSLATE_NOOP("Tr", "Level 3 alarm")},
    {4, QT_TRANSLATE_NOOP("Tr", "Level 4 alarm")},     {OperationEvent, QT_TRANSLATE_NOOP("Tr", "Operation event")},
    {InvalidState, QT_TRANSLATE_NOOP("Tr", "Invalid")}};
constexpr Choice kAlarmFlags[] = {{0, QT_TRANSLATE_NOOP("Tr", "Alarm begins")},
                                  {1, QT_TRANSLATE_NOOP("Tr", "Alarm ends")}};

void point(Walker& w, Tid& id) {
    w.text("SiteID", QT_TRANSLATE_NOOP("Tr", "Site"), id.site, kSiteIdSize);
    w.text("DeviceID", QT_TRANSLATE_NOOP("Tr", "Device"), id.device, kDeviceIdSize);
    w.text("SignalID", QT_TRANSLATE_NOOP("Tr", "Signal"), id.signal, kSignalIdSize);
    w.text("SignalNumber", QT_TRANSLATE_NOOP("Tr", "Its number among its kind"), id.number, kNumberSize);
}

void item(Walker& w, const char* name, Tid& id, const WireFormat&) {
    w.record(name, QT_TRANSLATE_NOOP("Tr", "A site, a device or a point"), [&] {
        w.whole("Type", QT_TRANSLATE_NOOP("Tr", "Type"), id.type, kNodeTypes);
        point(w, id);
    });
}

void item(Walker& w, const char* name, Value& value, const WireFormat&) {
    w.record(name, QT_TRANSLATE_NOOP("Tr", "A point's value"), [&] {
        point(w, value.id);
        w.reading("Value", QT_TRANSLATE_NOOP("Tr", "Value"), value);
        w.whole("Status", QT_TRANSLATE_NOOP("Tr", "Status"), value.status, kStates);
    });
}

void item(Walker& w, const char* name, AlarmItem& alarm, const WireFormat& format) {
    w.record(name, QT_TRANSLATE_NOOP("Tr", "Alarm"), [&] {
        w.text("SCID", QT_TRANSLATE_NOOP("Tr", "The lower SC"), alarm.sc, kScIdSize);
        w.text("SerialNo", QT_TRANSLATE_NOOP("Tr", "The alarm's serial number"), alarm.serial, 10);
        point(w, alarm.id);
        if (format.longAlarms)
            w.text("NMAlarmID", QT_TRANSLATE_NOOP("Tr", "Its code in network management"), alarm.code,
                   kLongAlarmSize - kAlarmSize, Text::Words);
        w.text("AlarmTime", QT_TRANSLATE_NOOP("Tr", "Time"), alarm.time, kTimeSize);
        w.whole("AlarmLevel", QT_TRANSLATE_NOOP("Tr", "Level"), alarm.level, kStates);
        w.whole("AlarmFlag", QT_TRANSLATE_NOOP("Tr", "Event"), alarm.flag, kAlarmFlags);
        w.real("EventValue", QT_TRANSLATE_NOOP("Tr", "The value that raised it"), alarm.value);
        w.text("AlarmDesc", QT_TRANSLATE_NOOP("Tr", "Description"), alarm.text, kDescriptionSize, Text::Words);
    });
}

struct ListNames {
    const char* count;
    const char* list;
    const char* item;
};

template <typename Item>
void list(Walker& w, const ListNames& names, std::vector<Item>& items, int each, const WireFormat& format) {
    items.resize(w.count(names.count, items.size(), each));
    if (items.empty()) return;
    w.record(names.list, QT_TRANSLATE_NOOP("Tr", "The list"), [&] {
        for (Item& one : items) item(w, names.item, one, format);
    });
}

template <typename Item>
void single(Walker& w, std::vector<Item>& items, const WireFormat& format) {
    items.resize(1);
    item(w, "Value", items.front(), format);
}

void terminal(Walker& w, Message& m) {
    w.whole("TerminalID", QT_TRANSLATE_NOOP("Tr", "The upper SC's terminal"), m.terminal);
}

void group(Walker& w, Message& m) {
    w.whole("GroupID", QT_TRANSLATE_NOOP("Tr", "The subscription's number"), m.group);
}

void nothing(Walker&, Message&, const WireFormat&) {}

void result(Walker& w, Message& m, const WireFormat&) {
    w.whole("Result", QT_TRANSLATE_NOOP("Tr", "Result"), m.result, kResults);
}

void login(Walker& w, Message& m, const WireFormat&) {
    w.text("UserName", QT_TRANSLATE_NOOP("Tr", "User name"), m.user, kCredentialSize);
    w.text("PassWord", QT_TRANSLATE_NOOP("Tr", "Password"), m.password, kCredentialSize, Text::Secret);
}

void loginAck(Walker& w, Message& m, const WireFormat&) {
    w.whole("RightLevel", QT_TRANSLATE_NOOP("Tr", "Rights"), m.right, kRights);
}

void setDataMode(Walker& w, Message& m, const WireFormat& format) {
    terminal(w, m);
    group(w, m);
    w.whole("Mode", QT_TRANSLATE_NOOP("Tr", "When to send"), m.mode, kDataModes);
    w.whole("PollingTime", QT_TRANSLATE_NOOP("Tr", "Interval (s)"), m.seconds);
    list(w, {format.countsIds ? "Cnt" : nullptr, "Ids", "TID"}, m.ids, kTidSize, format);
}

void dataAck(Walker& w, Message& m, const WireFormat& format) {
    terminal(w, m);
    group(w, m);
    result(w, m, format);
    list(w, {"Cnt1", "Values1", "TA/TD"}, m.values, kValueSize, format);
    list(w, {"Cnt2", "Values2", "TID"}, m.ids, kTidSize, format);
}

void setAlarmMode(Walker& w, Message& m, const WireFormat& format) {
    group(w, m);
    w.whole("Mode", QT_TRANSLATE_NOOP("Tr", "Which alarms to send"), m.mode, kAlarmModes);
    list(w, {"Cnt", "Ids", "TID"}, m.ids, kTidSize, format);
}

void alarmModeAck(Walker& w, Message& m, const WireFormat& format) {
    group(w, m);
    result(w, m, format);
}

void sendAlarm(Walker& w, Message& m, const WireFormat& format) {
    list(w, {"Cnt", "Values", "TAlarm"}, m.alarms, format.longAlarms ? kLongAlarmSize : kAlarmSize, format);
}

void sendAlarmAck(Walker& w, Message& m, const WireFormat& format) {
    if (format.echoesAlarms) sendAlarm(w, m, format);
}

void setPoint(Walker& w, Message& m, const WireFormat& format) {
    single(w, m.values, format);
}

void setPointAck(Walker& w, Message& m, const WireFormat& format) {
    single(w, m.ids, format);
    result(w, m, format);
}

void modifyPassword(Walker& w, Message& m, const WireFormat&) {
    w.text("UserName", QT_TRANSLATE_NOOP("Tr", "User name"), m.user, kCredentialSize);
    w.text("OldPassWord", QT_TRANSLATE_NOOP("Tr", "Password"), m.password, kCredentialSize, Text::Secret);
    w.text("NewPassWord", QT_TRANSLATE_NOOP("Tr", "New password"), m.newPassword, kCredentialSize, Text::Secret);
}

void timeCheck(Walker& w, Message& m, const WireFormat&) {
    w.record("Time", QT_TRANSLATE_NOOP("Tr", "The upper SC's time"), [&] {
        w.whole("Years", QT_TRANSLATE_NOOP("Tr", "Year"), m.time.year, {}, 2);
        w.whole("Month", QT_TRANSLATE_NOOP("Tr", "Month"), m.time.month, {}, 1);
        w.whole("Day", QT_TRANSLATE_NOOP("Tr", "Day"), m.time.day, {}, 1);
        w.whole("Hour", QT_TRANSLATE_NOOP("Tr", "Hour"), m.time.hour, {}, 1);
        w.whole("Minute", QT_TRANSLATE_NOOP("Tr", "Minute"), m.time.minute, {}, 1);
        w.whole("Second", QT_TRANSLATE_NOOP("Tr", "Second"), m.time.second, {}, 1);
    });
}

constexpr MessageSpec kMessages[] = {
    // 5.1.9
    {Login, "LOGIN", QT_TRANSLATE_NOOP("Tr", "The upper SC logs in."), login},
    {LoginAck, "LOGIN_ACK",
     QT_TRANSLATE_NOOP("Tr", "The lower SC says what the user may do. With no rights, the login has failed."),
     loginAck},
    {Logout, "LOGOUT", QT_TRANSLATE_NOOP("Tr", "The upper SC logs out."), nothing},
    {LogoutAck, "LOGOUT_ACK",
     QT_TRANSLATE_NOOP("Tr", "The lower SC confirms the logout, and the upper SC then disconnects."), nothing},
    {SetDataMode, "SET_DYN_ACCESS_MODE",
     QT_TRANSLATE_NOOP("Tr", "The upper SC asks for values: once, on change, at an interval, or no more."),
     setDataMode},
    {DataAck, "DYN_ACCESS_MODE_ACK",
     QT_TRANSLATE_NOOP("Tr", "The lower SC sends values, and lists the IDs that it does not know."), dataAck},
    {SetAlarmMode, "SET_ALARM_MODE", QT_TRANSLATE_NOOP("Tr", "The upper SC says down to which level it wants alarms."),
     setAlarmMode},
    {AlarmModeAck, "ALARM_MODE_ACK", QT_TRANSLATE_NOOP("Tr", "The lower SC says whether it took the alarm mode."),
     alarmModeAck},
    {SendAlarm, "SEND_ALARM", QT_TRANSLATE_NOOP("Tr", "The lower SC reports that alarms have begun or ended."),
     sendAlarm},
    {SendAlarmAck, "SEND_ALARM_ACK", QT_TRANSLATE_NOOP("Tr", "The upper SC confirms that it has the alarms."),
     sendAlarmAck},
    {SyncAlarm, "SYNC_ALARM",
     QT_TRANSLATE_NOOP("Tr", "The upper SC has the lower SC rewrite its table of active alarms."), nothing},
    {SyncAlarmAck, "SYNC_ALARM_ACK",
     QT_TRANSLATE_NOOP("Tr", "The lower SC says whether it rewrote its table of active alarms."), result},
    {SetPoint, "SET_POINT", QT_TRANSLATE_NOOP("Tr", "The upper SC sends a control or a set value."), setPoint},
    {SetPointAck, "SET_POINT_ACK", QT_TRANSLATE_NOOP("Tr", "The lower SC says whether the point was written."),
     setPointAck},
    {ModifyPassword, "MODIFY_PA", QT_TRANSLATE_NOOP("Tr", "The upper SC changes its password."), modifyPassword},
    {ModifyPasswordAck, "MODIFY_PA_ACK", QT_TRANSLATE_NOOP("Tr", "The lower SC says whether the password was changed."),
     result},
    {Heartbeat, "HEART_BEAT",
     QT_TRANSLATE_NOOP("Tr", "After a silence, either SC asks whether the other is still there."), nothing},
    {HeartbeatAck, "HEART_BEAT_ACK", QT_TRANSLATE_NOOP("Tr", "The other SC is still there."), nothing},
    {TimeCheck, "TIME_CHECK", QT_TRANSLATE_NOOP("Tr", "The upper SC sets the lower SC's clock."), timeCheck},
    {TimeCheckAck, "TIME_CHECK_ACK", QT_TRANSLATE_NOOP("Tr", "The lower SC says whether it set its clock."), result},
};

/// Walks one item of each list.
class NameCollector : public Walker {
public:
    void whole(const char* name, const char*, int&, frames::Choices, int) override { names << name; }
    void real(const char* name, const char*, float&) override { names << name; }
    void reading(const char* name, const char*, Value&) override { names << name; }
    void text(const char* name, const char*, QString&, int, Text) override { names << name; }
    void record(const char* name, const char*, const std::function<void()>& members) override {
        names << name;
        members();
    }
    size_t count(const char* name, size_t, int) override {
        if (name) names << name;
        return 1;
    }

    QStringList names;
};

}  // namespace

QStringList contentNames() {
    NameCollector collector;
    for (const MessageSpec& spec : messageSpecs()) {
        Message message;
        spec.content(collector, message, {.longAlarms = true});
    }
    return collector.names;
}

std::span<const MessageSpec> messageSpecs() {
    return kMessages;
}

const MessageSpec* findSpec(int code) {
    const auto found = std::ranges::find(kMessages, code, &MessageSpec::code);
    return found == std::end(kMessages) ? nullptr : found;
}

QString nameOf(int code) {
    const MessageSpec* spec = findSpec(code);
    return spec ? spec->name : QString::number(code);
}

frames::Choices rights() {
    return kRights;
}
frames::Choices results() {
    return kResults;
}
frames::Choices nodeTypes() {
    return kNodeTypes;
}
frames::Choices dataModes() {
    return kDataModes;
}
frames::Choices alarmModes() {
    return kAlarmModes;
}
frames::Choices states() {
    return kStates;
}
frames::Choices alarmFlags() {
    return kAlarmFlags;
}

}  // namespace fsuscope::cinterface
