#pragma once

#include <bit>
#include <vector>

#include "core/base/result.h"
#include "core/base/time.h"
#include "core/site/model.h"

/// The C interface of China Mobile, version 4.0, between an upper SC and a lower one.
namespace fsuscope::cinterface {

enum Code {
    Login = 101,
    LoginAck,
    Logout,
    LogoutAck,
    SetDataMode = 401,
    DataAck,
    SetAlarmMode = 501,
    AlarmModeAck,
    SendAlarm,
    SendAlarmAck,
    SyncAlarm,
    SyncAlarmAck,
    SetPoint = 1001,
    SetPointAck,
    ModifyPassword = 1101,
    ModifyPasswordAck,
    Heartbeat = 1201,
    HeartbeatAck,
    TimeCheck = 1301,
    TimeCheckAck,
};

/// A reply's code follows its request's.
constexpr bool isReply(int code) {
    return code % 2 == 0;
}

// The enumerations of 5.1.7. A field holds a plain number, since a peer may send any.
enum Right { NoRight, MayRead, MayWrite };
enum NodeType { AlarmNode, DoNode, AoNode, AiNode, DiNode, DeviceNode, RoomNode, SiteNode, AreaNode };
enum DataMode { Once, OnChange, Timed, Stop };
enum State { NormalState, LeastSevere = 4, OperationEvent, InvalidState };

NodeType nodeTypeOf(PointType type, bool alarmPoint);
PointType pointTypeOf(int nodeType);

/// TID: a site, a device or a point.
struct Tid {
    int type = AlarmNode;
    QString site{};
    QString device{};
    QString signal{};
    QString number{};

    /// With the type that its filled parts imply.
    static Tid of(const QString& site, const PointKey& key = {}, PointType type = PointType::Unknown);
    /// Reads SITE, SITE/DEVICE or SITE/DEVICE/SIGNAL[.NUMBER]. With a `site`, the text starts at the device.
    static Result<Tid> parse(const QString& typed, const QString& site = {});

    /// Without the parts that its type says to ignore. Peers may leave the type empty.
    Tid scope() const;
    bool covers(const Tid& point) const;
    PointKey key() const { return {device, signal, PointKey::normalNumber(number)}; }
    QString toString() const;

    bool operator==(const Tid&) const = default;
};

/// TA or TD. Nothing on the wire says which.
struct Value {
    Tid id{};
    quint32 bits = 0;
    int status = NormalState;

    static quint32 bitsOf(double value, PointType type);
    int asInteger() const { return std::bit_cast<qint32>(bits); }
    float asFloat() const { return std::bit_cast<float>(bits); }

    bool operator==(const Value&) const = default;
};

/// TAlarm.
struct AlarmItem {
    QString sc{};
    QString serial{};
    Tid id{};
    QString code{};  ///< NMAlarmID, in the longer layout only.
    QString time{};
    int level = 0;
    int flag = 0;
    float value = 0;
    QString text{};

    bool operator==(const AlarmItem&) const = default;
};

/// Any of the twenty. Its code says which members travel.
struct Message {
    int code = 0;
    quint32 serial = 0;
    QString user{};
    QString password{};
    QString newPassword{};
    int right = NoRight;
    int terminal = 0;
    int group = 0;
    int mode = 0;
    int seconds = 0;
    int result = 0;
    WallTime::Parts time{};
    std::vector<Value> values{};
    std::vector<AlarmItem> alarms{};
    std::vector<Tid> ids{};
};

enum class Crc { Modbus, Arc, Zero };
enum class Charset { Gbk, Utf8 };

/// Indexed by the enumerations, for options and records.
QStringList crcNames();
QStringList charsetNames();
QString crcLabel(Crc crc);
QString charsetLabel(Charset charset);

/// What the specification leaves open, and peers do in more ways than one.
struct WireFormat {
    Crc crc = Crc::Modbus;
    Charset charset = Charset::Gbk;
    char padding = ' ';
    bool longAlarms = false;    ///< 197 bytes, with an NMAlarmID.
    bool countsIds = false;     ///< SET_DYN_ACCESS_MODE has a Cnt before its Ids.
    bool echoesAlarms = false;  ///< SEND_ALARM_ACK repeats them.
};

}  // namespace fsuscope::cinterface
