#include "core/sim/door_controller.h"

#include "core/protocol/ydt1363/decoder.h"

namespace fsuscope::sim {
namespace {

enum Return {
    Done = 0x00,
    BadChecksum = 0x02,
    BadCommand = 0x04,
    BadData = 0x06,
    NoPermission = 0x07,
    WrongPassword = 0xE0,
    Empty = 0xE4,
    NoSuchItem = 0xE5
};
constexpr Instant kPermissionMs = 240'000;
constexpr Instant kOpenMs = 5000;
constexpr Instant kHourMs = 3'600'000;

}  // namespace

DoorController::DoorController(int address, QString password, Instant now)
    : address_(address), password_(std::move(password)) {
    for (int i = 1; i <= 3; ++i) {
        users_.push_back({{"Card", "00A1B2C30" + QString::number(i)},
                          {"UserID", "0000100" + QString::number(i)},
                          {"PIN", QString::number(2468 + 1111 * i)},
                          {"Expiry", i == 3 ? "2024-06-30" : "2035-12-31"},
                          {"Rights", i == 1 ? "C0" : "40"}});
    }
    const std::pair<const char*, int> past[] = {{"00A1B2C301", 0}, {"0000000000", 3}, {"007E57CA2D", 8},
                                                {"00A1B2C303", 9}, {"0000001002", 1}, {"0000000000", 3},
                                                {"00A1B2C302", 0}};
    for (Instant at = now - 20 * kHourMs; const auto& [source, remark] : past)
        log(source, remark, at += 2 * kHourMs + 437'000);
    loadPointer_ = 4;
}

void DoorController::log(const QString& source, int remark, Instant at) {
    records_.resize(std::max(records_.size(), static_cast<size_t>(savePointer_) + 1));
    records_[static_cast<size_t>(savePointer_)] = {
        {"Source", source}, {"Time", clock(at).toString()}, {"Remark", remark}};
    savePointer_ = (savePointer_ + 1) % kCapacity;
}

std::optional<QByteArray> DoorController::answer(const QByteArray& request, Instant now) {
    const auto frame = ydt1363::parse(asView(request));
    if (!frame || !frame->isDoor() || frame->address != address_ || frame->looksLikeReply()) return std::nullopt;
    const ydt1363::Command* command = ydt1363::findCommand(*frame);
    const frames::Parsed asked = command ? frames::read(command->request, {frame->info.mid(2)}) : frames::Parsed();
    Reply reply;
    if (!ydt1363::isIntact(asView(request))) {
        reply.first = BadChecksum;
    } else if (!command || command->groupAndType == 0) {
        reply.first = BadCommand;
    } else if (!asked.fits() || !asked.findings.empty()) {
        reply.first = BadData;
    } else if (command->name == std::string_view("GetPermission")) {
        const bool right = frame->info.mid(2) == QByteArray::fromHex(password_.toLatin1());
        permittedUntil_ = right ? now + kPermissionMs : 0;
        reply.first = right ? Done : WrongPassword;
    } else {
        reply = frame->code == 0x4A ? read(command->name, asked.values, now) : change(command->name, asked.values, now);
    }
    const QByteArray info =
        reply.first == Done ? frames::write(command->reply, reply.second).value_or(QByteArray()) : QByteArray();
    return ydt1363::encode({frame->version, address_, frame->deviceClass, reply.first, info});
}

DoorController::Reply DoorController::change(const QString& command, const QVariantMap& asked, Instant now) {
    if (now >= permittedUntil_) return {NoPermission, {}};
    permittedUntil_ = command == u"ReleasePermission" ? 0 : now + kPermissionMs;
    if (command == u"SetTime") {
        clockOffset_ = WallTime::parse(asked["Time"].toString())->seconds - WallTime::local(now).seconds;
    } else if (command == u"OpenDoor") {
        ++openings_;
        openUntil_ = now + kOpenMs;
        log(asked.value("Operator", "0000000000").toString(), 2, now);
    } else if (command != u"ReleasePermission") {
        return {BadCommand, {}};
    }
    return {};
}

DoorController::Reply DoorController::recordAt(int position) const {
    return position < std::ssize(records_) ? Reply{Done, records_[static_cast<size_t>(position)]}
                                           : Reply{NoSuchItem, {}};
}

DoorController::Reply DoorController::read(const QString& command, const QVariantMap& asked, Instant now) {
    const bool open = now < openUntil_;
    const bool wrapped = std::ssize(records_) == kCapacity;
    if (command == u"ReadTime") return {Done, {{"Time", clock(now).toString()}}};
    if (command == u"ReadStatus") return {Done, {{"WorkStatus", open ? 0x0E : 0x0C}, {"LineStatus", open ? 0x08 : 0}}};
    if (command == u"ReadUserCount") return {Done, {{"Count", static_cast<int>(users_.size())}}};
    if (command == u"ReadLogState")
        return {Done,
                {{"SavePointer", savePointer_},
                 {"LoadPointer", loadPointer_},
                 {"Flag", wrapped ? "80" : "00"},
                 {"Capacity", kCapacity}}};
    if (command == u"ReadRecordAt") return recordAt(asked["Position"].toInt());
    if (command == u"ReadNewestRecord") return recordAt((savePointer_ + kCapacity - 1) % kCapacity);
    if (command == u"ReadNextRecord")
        return loadPointer_ == savePointer_ ? Reply{Empty, {}}
                                            : recordAt(std::exchange(loadPointer_, (loadPointer_ + 1) % kCapacity));
    if (!command.startsWith(u"ReadUser")) return {BadCommand, {}};
    for (int position = 0; const QVariantMap& user : users_) {
        if (asked.value("Position", -1) == position++ || asked["UserID"] == user["UserID"] ||
            asked["Card"] == user["Card"])
            return {Done, user};
    }
    return {NoSuchItem, {}};
}

}  // namespace fsuscope::sim
