#include "core/protocol/frames/protocols.h"

#include "core/base/tr.h"
#include "core/protocol/cinterface/decoder.h"
#include "core/protocol/linemonitor/decoder.h"
#include "core/protocol/passthrough/tunnel.h"
#include "core/protocol/ydt1363/decoder.h"

namespace fsuscope::frames {
namespace {

QHash<QString, const char*> allLabels() {
    QHash<QString, const char*> labels{{"TunnelHeartbeat", QT_TRANSLATE_NOOP("Tr", "Tunnel heartbeat")},
                                       {"TunnelDown", QT_TRANSLATE_NOOP("Tr", "Tunnel data, down")},
                                       {"TunnelUp", QT_TRANSLATE_NOOP("Tr", "Tunnel data, up")},
                                       {"Request", QT_TRANSLATE_NOOP("Tr", "Request")},
                                       {"Reply", QT_TRANSLATE_NOOP("Tr", "Reply")},
                                       {"Skipped", QT_TRANSLATE_NOOP("Tr", "Skipped bytes")},
                                       {"Unknown", QT_TRANSLATE_NOOP("Tr", "Unknown packet")}};
    for (const auto& packet : linemonitor::foreignPackets()) labels[packet.name] = packet.label;
    for (const auto& packet : linemonitor::packets()) labels[packet.name] = packet.label;
    for (const auto table : {ydt1363::doorCommands(), ydt1363::commonCommands()}) {
        for (const auto& command : table) labels[command.name] = command.label;
    }
    return labels;
}

Bilingual translatable(const char* label) {
    return {.source = label};
}

void addPoints(Dictionary& dictionary, Layout layout, const char* owner, bool numbered) {
    for (const Field& field : layout) {
        numbered = numbered || field.name == std::string_view("Unit_No");
        addPoints(dictionary, field.members(), owner, true);
        if (!field.measured) continue;
        SignalEntry entry{.name = translatable(field.label),
                          .unit = QString::fromUtf8(field.unit),
                          .numbered = numbered,
                          .owner = translatable(owner)};
        for (const Choice& state : field.choices) entry.states[state.code] = translatable(state.label);
        dictionary.addSignal(field.name, entry);
    }
}

}  // namespace

Decoded decode(Protocol protocol, const QByteArray& wire, const Context& context) {
    switch (protocol) {
        case Protocol::LineMonitor: return linemonitor::decode(wire, context);
        case Protocol::Tunnel: return passthrough::decode(wire, context);
        case Protocol::Ydt1363:
            return ydt1363::decode(wire, {context.options, {}, context.isReply, passthrough::innerOf(context.request)});
        case Protocol::CInterface: return cinterface::decode(wire);
        case Protocol::Unknown:
        case Protocol::BInterface: break;
    }
    return {.name = "Skipped", .summary = spacedHex(wire.left(24)) + (wire.size() > 24 ? " …" : "")};
}

QString labelOfType(const QString& name) {
    static const QHash<QString, const char*> labels = allLabels();
    if (const char* label = labels.value(name)) return Tr::tr(label);
    const char* asked = name.endsWith("Reply") ? labels.value(name.chopped(5)) : nullptr;
    return asked ? Tr::tr("%1 (reply)").arg(Tr::tr(asked)) : name;
}

const Dictionary& dictionary() {
    static const Dictionary all = [] {
        Dictionary built;
        for (const auto& packet : linemonitor::packets())
            addPoints(built, packet.request, QT_TRANSLATE_NOOP("Tr", "Line monitor"), false);
        for (const auto& command : ydt1363::commonCommands())
            addPoints(built, command.reply,
                      command.deviceClass == 0x40 ? QT_TRANSLATE_NOOP("Tr", "AC distribution")
                                                  : QT_TRANSLATE_NOOP("Tr", "Rectifier"),
                      false);
        return built;
    }();
    return all;
}

}  // namespace fsuscope::frames
