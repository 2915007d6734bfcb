#include "core/protocol/linemonitor/packets.h"

#include "core/protocol/linemonitor/tables.h"

namespace fsuscope::linemonitor {
namespace {

constexpr frames::Choice kFrameTypes[] = {
    {0x01, QT_TRANSLATE_NOOP("Tr", "Monitoring data")}, {0x02, QT_TRANSLATE_NOOP("Tr", "Reply to data")},
    {0x03, QT_TRANSLATE_NOOP("Tr", "Control command")}, {0x04, QT_TRANSLATE_NOOP("Tr", "Reply to control")},
    {0x05, QT_TRANSLATE_NOOP("Tr", "Image data")},      {0x06, QT_TRANSLATE_NOOP("Tr", "Reply to image data")},
    {0x07, QT_TRANSLATE_NOOP("Tr", "Image control")},   {0x08, QT_TRANSLATE_NOOP("Tr", "Reply to image control")},
    {0x09, QT_TRANSLATE_NOOP("Tr", "Working state")},   {0x0A, QT_TRANSLATE_NOOP("Tr", "Reply to working state")},
};
constexpr frames::Choice kFrameTypes2010[] = {kFrameTypes[0],
                                              kFrameTypes[1],
                                              kFrameTypes[2],
                                              kFrameTypes[3],
                                              kFrameTypes[4],
                                              {0x06, kFrameTypes[6].label},
                                              {0x07, kFrameTypes[8].label},
                                              {0x08, kFrameTypes[9].label},
                                              {0x09, QT_TRANSLATE_NOOP("Tr", "Between systems")}};

const Packet* firstWith(int Packet::*member, int value, LineEdition edition) {
    const auto all = packets(edition);
    const auto found = std::ranges::find(all, value, member);
    return found == all.end() ? nullptr : &*found;
}

}  // namespace

QString editionName(LineEdition edition) {
    return QString::number(static_cast<int>(edition));
}

std::optional<LineEdition> lineEditionNamed(const QString& name) {
    const auto* found = std::ranges::find(kLineEditions, name, editionName);
    return found == std::end(kLineEditions) ? std::nullopt : std::optional(*found);
}

frames::Layout Packet::layout(bool isReply, const frames::Options& options) const {
    if (isReply) return reply;
    return code == Camera && options.cameraTableOrder ? tables::kCameraByRow : request;
}

int Packet::wireType(bool isReply) const {
    if (edition != LineEdition::Of2010 || frameType < Image) return frameType + isReply;
    return frameType == Status ? 7 + isReply : frameType == Image ? 5 : 6;
}

std::span<const Packet> packets(LineEdition edition) {
    if (edition == LineEdition::Of2014) return tables::kPackets;
    return edition == LineEdition::Of2010 ? tables::packetsOf2010() : tables::packetsOf2015();
}

const Packet* findPacket(int code, LineEdition edition) {
    return firstWith(&Packet::code, code, edition);
}

const Packet* packetOfKind(int kind, LineEdition edition) {
    return firstWith(&Packet::kind, kind, edition);
}

const Packet& flaggedImageSettings() {
    return *std::ranges::find_if(tables::kPackets,
                                 [](const Packet& each) { return each.code == ImageSettings && each.variant; });
}

frames::Choices frameTypes(LineEdition edition) {
    return edition == LineEdition::Of2010 ? frames::Choices(kFrameTypes2010) : kFrameTypes;
}

}  // namespace fsuscope::linemonitor
