#pragma once

#include <QJsonArray>
#include <QString>
#include <memory>
#include <optional>
#include <vector>

namespace fsuscope {

/// What a field means, whatever a dialect calls it.
enum class Role : quint8 {
    Unknown,
    // The unit
    UnitId,
    UserName,
    Password,
    HashAlgorithm,
    Address,
    AddressFamily,
    Mac,
    Version,
    Cpu,
    Memory,
    Disk,
    Interval,
    SiteId,
    SiteName,
    RoomId,
    RoomName,
    // Replies and times
    Result,
    Cause,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
    // Devices
    DeviceId,
    DeviceName,
    DeviceType,
    DeviceSubType,
    Model,
    Brand,
    RatedCapacity,
    InServiceSince,
    Description,
    Remark,
    Count,
    // Points
    SignalId,
    SignalNumber,
    SignalName,
    Type,
    Value,
    SetValue,
    Status,
    Time,
    Threshold,
    Level,
    AlarmCode,
    AbsoluteChange,
    RelativeChange,
    StorageInterval,
    StorageReference,
    // Alarms
    Serial,
    Flag,
    // A second ID of the unit or a device, which requests repeat
    UnitCode,
    DeviceCode,
    // A measured point's own limits, and when it is reported
    VeryHighLimit,
    HighLimit,
    LowLimit,
    VeryLowLimit,
    Deadband,
    ReportInterval,
    // Registration
    Port,
    Collector,  ///< The address to which the unit reports.
    Rights,
    Detail,  ///< Specified and shown, but used for nothing.
    From,
    To,
    // How the unit writes
    Edition,  ///< Present where it speaks the later of two editions that share a dialect.
    Element,  ///< Its name for the item's element, where that is not the table's. Empty for one with no name.
};

inline constexpr Role kLimitRoles[] = {Role::VeryLowLimit, Role::LowLimit, Role::HighLimit, Role::VeryHighLimit};

/// Whether it is one of a measured point's four limits.
constexpr bool isLimit(Role role) {
    return role >= Role::VeryHighLimit && role <= Role::VeryLowLimit;
}
constexpr bool isUpperLimit(Role role) {
    return role == Role::VeryHighLimit || role == Role::HighLimit;
}
QString limitLabel(Role role);

/// The role's name in session files. These never change.
QString roleName(Role role);
Role roleFromName(const QString& name);

/// The fields of one item as the unit sent them, so that a write can send back what the user did not touch.
class Fields {
public:
    /// A field as the unit wrote it, where its text does not tell.
    struct Own {
        QString markup{};     ///< With its escapes and damaged bytes, and with masks for its secrets.
        QString before{};     ///< The known field or item that it stands before. Empty at the end.
        bool masked = false;  ///< It holds a secret, so only `clear` may be sent.
        QString clear{};      ///< The markup with its secrets. It is never stored or shown.
    };

    struct Entry {
        Role role = Role::Unknown;
        /// With secrets masked, but for a message's own Role::Password. An unknown element's is its XML in one form,
        /// whatever white space, quotes and order of attributes the unit used.
        QString text{};
        /// The unit's name for the field, where that is not the specification's. An element's is in brackets. An
        /// unknown field's is its path, and no other has it: Ver, Signals/Ver, <Comm>, and <Comm>2 for a second.
        QString spelling{};
        std::shared_ptr<const Own> own{};

        bool isElement() const { return spelling.contains('<'); }
        /// It holds one of our masks, and the secret is not at hand.
        bool lacksSecret() const;
        bool operator==(const Entry& other) const {
            return role == other.role && text == other.text && spelling == other.spelling;
        }
    };

    Fields() = default;
    Fields(std::initializer_list<Entry> entries) : entries_(entries) {}

    const Entry* find(Role role) const;
    const Entry* findUnknown(const QString& spelling) const;
    /// Empty where the field is absent or NULL.
    QString text(Role role) const;
    std::optional<double> number(Role role) const;

    void set(Role role, const QString& text);
    void setIfAbsent(Role role, const QString& text);
    void add(Entry entry) { entries_.push_back(std::move(entry)); }
    /// In place of the same field, or at the end.
    void put(Entry entry);
    void removeUnknown(const QString& spelling);
    /// Drops the clear text of secrets. Only the write that follows a read needs it.
    void forgetSecrets();
    /// Marks the unknown fields from the `first` on as those of an inner element: "Signals/Ver".
    void nestUnknown(size_t first, const QString& element);
    void reserve(size_t count) { entries_.reserve(count); }
    const std::vector<Entry>& entries() const { return entries_; }
    Entry& at(size_t index) { return entries_.at(index); }

    QJsonArray toJson() const;
    static Fields fromJson(const QJsonArray& json);

    bool operator==(const Fields&) const = default;

private:
    std::vector<Entry> entries_;
};

/// Firmware writes four zeros for a point that has none.
bool hasLimits(const Fields& fields);

}  // namespace fsuscope
