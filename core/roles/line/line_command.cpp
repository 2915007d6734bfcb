#include "core/roles/line/line_command.h"

#include "core/base/findings/line.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/roles/line/model_parameters.h"

namespace fsuscope {
namespace {

using namespace linemonitor;
using frames::Field;

constexpr int kNoPanTilt = 255;
constexpr int kUpgradeMode = 1;

struct Slot {
    const Field* field;
    QString name;
    QString label;
};

/// Every field that these values make the packet have, with a group's members once for each of its count.
std::vector<Slot> slotsOf(frames::Layout layout, const QVariantMap& values) {
    std::vector<Slot> all;
    for (const Field& field : layout) {
        if (LineCommand::isAutomatic(field)) continue;
        all.push_back({&field, field.name, Tr::tr(field.label)});
        for (int i = 1; field.type == frames::Type::Counted && i <= std::min(255, values.value(field.name).toInt());
             ++i) {
            for (const Field& member : field.members())
                all.push_back(
                    {&member, member.name + QString::number(i), Tr::tr(member.label) + ' ' + QString::number(i)});
        }
    }
    return all;
}

bool isNamedList(const Packet& packet) {
    return packet.kind == ModelParameters || packet.kind == AlarmLimits;
}

/// Whether the device may be out of reach afterwards.
bool mayLoseContact(const LineCommand& command, const Plan& plan) {
    static const QStringList addresses{"IP",         "Subnet_mask", "Gateway",     "DNS_Server",
                                       "IP_Address", "Port",        "Domain_Name", "NEW_CMD_ID"};
    const Packet& packet = *command.packet;
    const bool upgrades = packet.kind == DeviceReset && packet.edition != LineEdition::Of2014 &&
                          command.values.value("Reset_Mode").toInt() == kUpgradeMode;
    return upgrades || packet.kind == WakeTime ||
           std::ranges::any_of(plan, [](const Change& c) { return addresses.contains(c.key.signal); });
}

QString wordsFor(const Field& field, const QVariant& value, const frames::Options& options) {
    if (!value.isValid()) return "?";
    if (field.type == frames::Type::Epoch) return options.timeOf(value.toLongLong()).toString();
    const QString words =
        value.typeId() == QMetaType::Double ? frames::labelIn(field.choices, value.toInt()) : QString();
    return words.isEmpty() ? (value.toString() + ' ' + QString::fromUtf8(field.unit)).trimmed() : words;
}

const Field* selectionOf(const Packet& packet) {
    const auto found = std::ranges::find(packet.request, frames::Type::Flags, &Field::type);
    return found == packet.request.end() ? nullptr : &*found;
}

int bitOf(const Packet& packet, const Field& field) {
    const Field* selection = selectionOf(packet);
    for (const frames::Choice& bit : selection ? selection->choices : frames::Choices()) {
        if (bit.label == std::string_view(field.label)) return 1 << bit.code;
    }
    return 0;
}

/// The values as the device will read them, so that "05" and 5 compare equal.
QVariantMap asRead(frames::Layout layout, const QVariantMap& values, const frames::Options& options) {
    return frames::read(layout, {frames::write(layout, values).value()}, options).values;
}

Change settingChange(const QString& device, const QString& name, const QVariant& before, const QVariant& after) {
    return {.subject = Subject::LineSetting,
            .key = {device, name},
            .before = before.isValid() ? std::optional(before.toString()) : std::nullopt,
            .after = after.toString()};
}

Result<LinePlan> planModel(LineCommand command, const std::optional<QVariantMap>& now, const frames::Options& options) {
    const Packet& packet = *command.packet;
    const frames::Layout row = packet.request.back().members();
    const auto list = model::merged(command.values, now, row.back().type == frames::Type::Typed);
    if (!list) return failure(list.error());
    command.values = *list;
    command.values["Request_Set_Flag"] = 1;
    if (const Result<> given = checkGiven(command, options); !given) return failure(given.error());
    const QVariantMap old = model::byName(*now);
    const QVariantMap sent = command.settingsSent(options);
    QVariantMap both = old;
    both.insert(sent);
    LinePlan write{command};
    for (const Field& field : packet.request) {
        if (LineCommand::selects(packet, field))
            write.lines << Tr::tr("%1: %2").arg(
                Tr::tr(field.label),
                wordsFor(field, asRead(packet.request, command.values, options)[field.name], options));
    }
    for (const QString& name : both.keys()) {
        if (old.value(name) == sent.value(name)) continue;
        Change& change =
            write.plan.emplace_back(settingChange(command.device, name, old.value(name), sent.value(name)));
        if (!sent.contains(name) && !name.contains(' ')) note(change.notes, finding::kChangeRemoves, {name});
        write.lines << Tr::tr("%1: %2").arg(name, change.before.value_or("–") + " → " + change.after);
    }
    return write;
}

}  // namespace

std::vector<const Packet*> LineCommand::packets(LineEdition edition) {
    std::vector<const Packet*> commands;
    for (const Packet& packet : linemonitor::packets(edition)) {
        if ((packet.frameType == Control || packet.frameType == ImageControl) && packet.kind != Complement &&
            packet.kind != ReadOnly && !packet.variant)
            commands.push_back(&packet);
    }
    return commands;
}

bool LineCommand::isSetting(const Packet& packet) {
    return packet.kind != InformationQuery && packet.request.front().name == std::string_view("Request_Set_Flag");
}

bool LineCommand::selects(const Packet& packet, const Field& field) {
    return isSetting(packet) &&
           (field.name == std::string_view("Request_Type") || field.name == std::string_view("Channel_No"));
}

bool LineCommand::isAutomatic(const Field& field) {
    const std::string_view name = field.name;
    return name == "Request_Set_Flag" || name == "Reserved" || name == "Clocktime_Stamp" ||
           field.type == frames::Type::Flags;
}

bool LineCommand::isWrite() const {
    if (isSetting(*packet)) return values.value("Request_Set_Flag").toString() != u"0";
    // A photo at a preset turns the camera there.
    if (packet->kind == TakePhoto) return values.value("Presetting_No").toInt() != kNoPanTilt;
    return packet->kind != History && packet->kind != InformationQuery;
}

LineCommand LineCommand::query() const {
    LineCommand asked{device, packet, {{"Request_Set_Flag", 0}}};
    int bits = 0;
    for (const Field& field : packet->request) {
        if (selects(*packet, field)) asked.values[field.name] = values.value(field.name);
        bits |= bitOf(*packet, field);
    }
    if (bits) asked.values["Request_Flag"] = bits;
    return asked;
}

QVariantMap LineCommand::settingsIn(const QVariantMap& reply, const frames::Options& options) const {
    if (isNamedList(*packet)) return model::byName(reply);
    QVariantMap settings;
    for (const Slot& slot : slotsOf(packet->layout(false, options), reply)) {
        if (!selects(*packet, *slot.field)) settings[slot.name] = reply.value(slot.name);
    }
    if (packet->kind == Identity && !reply.contains("NEW_CMD_ID")) settings["NEW_CMD_ID"] = device;
    return settings;
}

QVariantMap LineCommand::settingsSent(const frames::Options& options) const {
    return settingsIn(asRead(packet->layout(false, options), values, options), options);
}

Result<> checkGiven(const LineCommand& command, const frames::Options& options) {
    const Packet& packet = *command.packet;
    const frames::Layout layout = packet.layout(false, options);
    const bool query = LineCommand::isSetting(packet) && !command.isWrite();
    QStringList known;
    QStringList lacking;
    for (const Slot& slot : slotsOf(layout, command.values)) {
        known << slot.name;
        const bool needed = (slot.field->type != frames::Type::Epoch || packet.kind != History) &&
                            (!query || LineCommand::selects(packet, *slot.field));
        if (needed && !command.values.value(slot.name).isValid()) lacking << slot.name;
    }
    for (const QString& name : command.values.keys()) {
        if (!known.contains(name) && name != u"Request_Set_Flag" && name != u"Request_Flag")
            return failure(Tr::tr("%1 has no field \"%2\". It has: %3").arg(packet.name, name, known.join(", ")));
    }
    if (!lacking.isEmpty()) return failure(Tr::tr("%1 needs a value for: %2").arg(packet.name, lacking.join(", ")));
    return frames::write(layout, command.values).map([](const QByteArray&) {});
}

Result<LinePlan> planLineWrite(LineCommand command, const std::optional<QVariantMap>& now,
                               const frames::Options& options) {
    // A device whose B1 reply has a Request_Flag reads one in the setting too.
    if (command.packet == findPacket(ImageSettings) && now && now->contains("Request_Flag"))
        command.packet = &flaggedImageSettings();
    const Packet& packet = *command.packet;
    if (isNamedList(packet)) return planModel(std::move(command), now, options);
    const frames::Layout layout = packet.layout(false, options);
    const bool setting = LineCommand::isSetting(packet);
    QVariantMap old = now.value_or(QVariantMap());
    if (packet.kind == Identity) old["NEW_CMD_ID"] = command.device;
    QVariantMap& values = command.values;
    for (int pass = 0; pass < 2; ++pass) {  // The first pass may set a group's count.
        for (const Slot& slot : slotsOf(layout, values)) {
            if (!values.contains(slot.name) && old.contains(slot.name)) values[slot.name] = old[slot.name];
        }
    }
    if (setting) values["Request_Set_Flag"] = 1;
    if (const Result<> given = checkGiven(command, options); !given) return failure(given.error());
    const QVariantMap sent = asRead(layout, values, options);

    LinePlan write;
    QStringList all;
    int bits = 0;
    for (const Slot& slot : slotsOf(layout, sent)) {
        const QVariant before = old.value(slot.name);
        const QVariant after = sent[slot.name];
        const bool context = !setting || LineCommand::selects(packet, *slot.field);
        all << slot.name + '=' + after.toString();
        if (context) write.lines << Tr::tr("%1: %2").arg(slot.label, wordsFor(*slot.field, after, options));
        if (context || before == after) continue;
        bits |= bitOf(packet, *slot.field);
        write.lines << Tr::tr("%1: %2").arg(
            slot.label, wordsFor(*slot.field, before, options) + " → " + wordsFor(*slot.field, after, options));
        write.plan.push_back(settingChange(command.device, slot.name, before, after));
    }
    if (!setting)
        write.plan.push_back(
            {.subject = Subject::LineAction, .key = {command.device, packet.name}, .after = all.join(' ')});
    if (selectionOf(packet) && !values.contains("Request_Flag")) values["Request_Flag"] = bits;
    if (mayLoseContact(command, write.plan))
        write.plan.front().notes.push_back(makeFinding(finding::kLineMayLoseContact));
    write.command = std::move(command);
    return write;
}

}  // namespace fsuscope
