#include "core/protocol/passthrough/door_cards.h"

#include <QRegularExpression>

#include "core/protocol/frames/registry.h"
#include "core/protocol/passthrough/protocol.h"
#include "core/protocol/ydt1363/cards.h"
#include "core/protocol/ydt1363/protocol.h"

namespace fsuscope::passthrough {

DoorCards::DoorCards(const QStringList& devices) : hasDoors_(!devices.filter(QRegularExpression("80:..")).isEmpty()) {}

bool DoorCards::areIn(const frames::FrameProtocol& protocol) {
    return &protocol == &passthrough::protocol() || &protocol == &ydt1363::protocol() ||
           &protocol == &frames::unknownProtocol();
}

std::vector<ByteRange> DoorCards::find(const frames::FrameProtocol& protocol, const QByteArray& wire,
                                       const QByteArray& request) {
    // Where no door was ever heard, stray digits are something else's.
    static const QRegularExpression doorHead("~[[:xdigit:]]{4}8[[:xdigit:]]{7}");
    hasDoors_ = hasDoors_ || QString::fromLatin1(wire).contains(doorHead);
    if (!hasDoors_) return {};
    const Unpacked tunnel = &protocol == &passthrough::protocol() ? unpack(wire) : Unpacked();
    if (tunnel.fields.empty()) return findInFrames(wire, request);
    const QByteArray text = wire.mid(tunnel.payloadInWire.offset, tunnel.payloadInWire.length);
    if (!holdsOneFrame(tunnel.frame.payload)) return findInFragment(text, tunnel);
    return placedInWire(findInFrames(text, request), tunnel.payloadInWire.offset);
}

std::vector<ByteRange> DoorCards::findInFrames(const QByteArray& text, const QByteArray& request) {
    ydt1363::Cards cards = ydt1363::findCards(asView(text), innerOf(request));
    numbers_ += cards.numbers;
    return placedInWire(cards.ranges, 0);
}

/// All of a door's data goes. The frame that the fragments make is a message of its own, which keeps all but its card.
std::vector<ByteRange> DoorCards::findInFragment(const QByteArray& text, const Unpacked& tunnel) {
    const Frame& frame = tunnel.frame;
    QByteArray& held = unfinished_[frame.port.within(frames::idText(frame.unitId)) + '/' + QString::number(frame.kind)];
    const QByteArray stream = held + text;
    // Another device's binary data may go through the same tunnel.
    const bool binary = held.isEmpty() && !isFrameText(text);
    std::vector<ByteRange> ranges =
        placedInWire(binary ? ydt1363::findCards(asView(stream)).ranges : ydt1363::findDoorData(asView(stream)),
                     tunnel.payloadInWire.offset, held.size());
    const qsizetype start = stream.lastIndexOf('~');
    held = start > stream.lastIndexOf('\r') ? stream.mid(start, ydt1363::kHead) : QByteArray();
    return ranges;
}

QString DoorCards::maskTyped(const QString& typed) {
    const bool characters = typed.startsWith('~');
    frames::MaskedFrame frame{characters ? typed.toLatin1() + '\r' : QByteArray::fromHex(typed.toLatin1())};
    std::vector<ByteRange> ranges = findInFrames(frame.wire, {});
    if (ranges.empty()) return typed;
    if (frame.wire.startsWith('\xFF')) ranges.push_back(unpack(frame.wire).checkInWire);
    ydt1363::protocol().mask(frame, ranges);
    return characters ? QString::fromLatin1(frame.wire.trimmed()) : frames::spacedHex(frame.wire);
}

}  // namespace fsuscope::passthrough
