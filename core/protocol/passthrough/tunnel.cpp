#include "core/protocol/passthrough/tunnel.h"

#include "core/base/findings/door.h"
#include "core/base/tr.h"
#include "core/protocol/dlt645/decoder.h"
#include "core/protocol/dlt645/protocol.h"
#include "core/protocol/dlt645/secrets.h"
#include "core/protocol/frames/carried.h"
#include "core/protocol/modbus/decoder.h"
#include "core/protocol/modbus/dissector.h"
#include "core/protocol/modbus/protocol.h"
#include "core/protocol/ydt1363/decoder.h"
#include "core/protocol/ydt1363/protocol.h"

namespace fsuscope::passthrough {
namespace {

using namespace frames;

constexpr char kStart = '\xFF';
constexpr char kEnd = '\xFE';
constexpr char kEscape = '\xFD';
constexpr size_t kUnitIdSize = 20;
constexpr size_t kScSize = 8;
constexpr size_t kFlagAt = 33;
/// How far from its place RtnFlag is looked for, in a frame whose addresses have a byte too many or too few.
constexpr std::array kShifts{0, 1, -1, 2, -2, 3, -3};
constexpr size_t kLookedAt = kFlagAt + 3 + 3;
constexpr size_t kLongestWire = 2 * (0xFFFF + 40);

/// The bytes without their escapes, from the start byte to before the end byte.
struct Plain {
    std::string bytes{};
    std::vector<qint64> origins{};  ///< In the wire, of each byte and of the end.
    std::optional<qint64> badEscape{};

    ByteRange rangeOf(size_t at, size_t size) const {
        const qint64 from = origins[std::min(at, bytes.size())];
        return {View::Wire, from, origins[std::min(at + size, bytes.size())] - from};
    }
};

Plain unescape(std::string_view wire) {
    Plain plain;
    for (size_t at = 0; at < wire.size(); ++at) {
        plain.origins.push_back(static_cast<qint64>(at));
        const bool escaped = wire[at] == kEscape && at + 1 < wire.size() && byteAt(wire, at + 1) <= 2;
        if (wire[at] == kEscape && !escaped && !plain.badEscape) plain.badEscape = static_cast<qint64>(at);
        plain.bytes += escaped ? static_cast<char>(0xFF - byteAt(wire, ++at)) : wire[at];
    }
    plain.origins.push_back(std::ssize(wire));
    return plain;
}

bool knownFlag(unsigned flag) {
    return flag == Frame::Up || flag == Frame::Down || flag == Frame::Heartbeat;
}

bool knownCommand(unsigned word) {
    return word == 1 || word == 2 || word == 0x100 || word == 0x200;
}

/// Where RtnFlag is. It and CommType are all that marks a frame as one of these.
std::optional<size_t> findFlag(std::string_view bytes) {
    std::optional<size_t> found;
    for (const int shift : kShifts) {
        const size_t at = kFlagAt + static_cast<size_t>(shift);
        if (at + 3 > bytes.size()) continue;
        const unsigned command = wordAt(bytes, at + 1, false);
        if (!knownFlag(byteAt(bytes, at)) || !knownCommand(command)) continue;
        if (wordAt(bytes, at - 2, command > 0xFF) == bytes.size() - at - 1) return at;
        if (!found && (shift == 0 || byteAt(bytes, at) != Frame::Up)) found = at;
    }
    if (found || bytes.size() < kFlagAt + 4) return found;
    // A flag or command that we do not know, in a frame whose length is right.
    const size_t length = bytes.size() - kFlagAt - 1;
    const bool fits = wordAt(bytes, kFlagAt - 2, false) == length || wordAt(bytes, kFlagAt - 2, true) == length;
    return fits ? std::optional(kFlagAt) : std::nullopt;
}

/// A stray FF must not hold up the frame of another protocol that follows it.
bool startsAnotherFrame(std::string_view addresses) {
    for (size_t at = addresses.find('~'); at != std::string_view::npos; at = addresses.find('~', at + 1)) {
        if (ydt1363::parse(addresses.substr(at))) return true;
    }
    return addresses.find("\xA5\x5A") != std::string_view::npos;
}

/// FF may be a glitch before a frame of a bus, or the first byte of a Modbus TCP transaction's number.
bool startsBusFrame(std::string_view bytes) {
    return modbus::measure(bytes, true).intact || modbus::measure(bytes.substr(1), true).intact ||
           dlt645::measure(bytes.substr(1), true).intact;
}

Decoded decodeCarried(const FrameProtocol& protocol, const QByteArray& payload, const Context& context) {
    if (&protocol == &modbus::protocol()) return modbus::decode(payload, context, View::Payload);
    if (&protocol == &dlt645::protocol()) return dlt645::decode(payload, View::Payload);
    return ydt1363::decode(payload, context, View::Payload);
}

/// A meter's bytes may be escaped, so each range is traced through the escapes.
std::vector<ByteRange> findMeterSecrets(const QByteArray& wire, ByteRange part, const QByteArray& before) {
    const Plain plain =
        unescape(asView(wire).substr(static_cast<size_t>(part.offset), static_cast<size_t>(part.length)));
    std::vector<ByteRange> secrets =
        placedInWire(dlt645::findSecrets(before.toStdString() + plain.bytes), 0, before.size());
    for (ByteRange& secret : secrets) {
        secret = plain.rangeOf(static_cast<size_t>(secret.offset), static_cast<size_t>(secret.length));
        secret.offset += part.offset;
    }
    return secrets;
}

char xorOf(std::string_view bytes) {
    char check = 0;
    for (const char byte : bytes) check = static_cast<char>(check ^ byte);
    return check;
}

class Unpacker {
public:
    explicit Unpacker(std::string_view wire)
        : wire_(wire),
          ended_(wire.ends_with(kEnd)),
          plain_(unescape(wire.substr(0, wire.size() - ended_))),
          bytes_(plain_.bytes) {}

    Unpacked run() {
        const auto flagAt = findFlag(bytes_);
        if (!flagAt) {
            note(out_.findings, finding::kTunnelCutShort);
            return std::move(out_);
        }
        if (*flagAt != kFlagAt) {
            note(out_.findings, finding::kTunnelMisaligned,
                 {QString::number(*flagAt - 5), QString::number(kFlagAt - 5)}, plain_.rangeOf(1, *flagAt - 5));
        }
        if (plain_.badEscape) note(out_.findings, finding::kTunnelEscape, {}, {View::Wire, *plain_.badEscape, 2});
        if (!ended_) note(out_.findings, finding::kTunnelCutShort);
        readHead(*flagAt);
        readRest(*flagAt);
        out_.intact =
            std::ranges::none_of(out_.findings, [](const Finding& f) { return f.severity() == Severity::Error; });
        return std::move(out_);
    }

private:
    QByteArray part(size_t at, size_t size) const {
        return QByteArray::fromStdString(std::string(bytes_.substr(at, size)));
    }
    void addCode(const char* name, size_t at, const QString& meaning) {
        out_.fields.push_back(codeNode(name, byteAt(bytes_, at), meaning, plain_.rangeOf(at, 1)));
    }

    void addLength(const char* name, size_t at, size_t actual, const QString& meaning) {
        const unsigned declared = wordAt(bytes_, at, out_.frame.highFirst);
        out_.fields.push_back({name, static_cast<double>(declared), meaning, plain_.rangeOf(at, 2)});
        if (ended_ && declared != actual)
            note(out_.findings, finding::kTunnelLength, {name, QString::number(declared), QString::number(actual)},
                 plain_.rangeOf(at, 2));
    }

    void readHead(size_t flagAt) {
        Frame& frame = out_.frame;
        const unsigned flag = byteAt(bytes_, flagAt);
        frame.kind = knownFlag(flag) ? static_cast<Frame::Kind>(flag) : Frame::Up;
        frame.highFirst = byteAt(bytes_, flagAt + 1) == 0 && byteAt(bytes_, flagAt + 2) != 0;
        frame.port.type = static_cast<int>(byteAt(bytes_, flagAt - 4));
        frame.port.address = static_cast<int>(byteAt(bytes_, flagAt - 3));
        const bool down = frame.kind == Frame::Down;
        const size_t idSize = flagAt - 5 - kScSize;
        const size_t idAt = down ? 1 : 1 + kScSize;
        const size_t scAt = down ? 1 + idSize : 1;
        frame.unitId = part(idAt, idSize);

        addCode("P_header", 0, Tr::tr("Start of frame"));
        const FieldNode unit{down ? "P_dest_addr" : "P_src_addr", idText(frame.unitId), "FSUID",
                             plain_.rangeOf(idAt, idSize)};
        const FieldNode sc{down                      ? "P_src_addr"
                           : frame.kind == Frame::Up ? "P_dest_addr"
                                                     : "P_addr",
                           QString::fromLatin1(part(scAt, kScSize).toHex().toUpper()), Tr::tr("The SC's address"),
                           plain_.rangeOf(scAt, kScSize)};
        out_.fields.push_back(down ? unit : sc);
        out_.fields.push_back(down ? sc : unit);
        addCode("P_subDevType", flagAt - 4,
                QStringList{Tr::tr("Serial device"), Tr::tr("USB device"), Tr::tr("Network device")}.value(
                    frame.port.type - 1));
        addCode("P_subDev_addr", flagAt - 3,
                Tr::tr("Read as serial port %1, bus address %2")
                    .arg(frame.port.address & 0xF)
                    .arg(frame.port.address >> 4));
    }

    void readRest(size_t flagAt) {
        Frame& frame = out_.frame;
        const bool heartbeat = frame.kind == Frame::Heartbeat;
        const size_t checkAt = std::max(flagAt + 3, bytes_.size() - ended_);
        addLength("P_pLen", flagAt - 2, checkAt - flagAt, Tr::tr("Bytes from RtnFlag to the end of the data"));
        addCode("RtnFlag", flagAt,
                heartbeat                   ? Tr::tr("Heartbeat")
                : frame.kind == Frame::Down ? Tr::tr("From the SC")
                                            : Tr::tr("From the FSU"));
        const unsigned command = wordAt(bytes_, flagAt + 1, frame.highFirst);
        const ByteRange commandRange = plain_.rangeOf(flagAt + 1, 2);
        out_.fields.push_back(
            codeNode(heartbeat ? "CommandType" : "CommType", command,
                     QStringList{Tr::tr("Serial data"), Tr::tr("Heartbeat")}.value(static_cast<int>(command) - 1),
                     commandRange, 2));
        if (frame.highFirst) note(out_.findings, finding::kTunnelHighFirst, {}, commandRange);
        if (!knownFlag(byteAt(bytes_, flagAt)) || command != (heartbeat ? 2U : 1U))
            note(out_.findings, finding::kTunnelCommand, {hexOf(byteAt(bytes_, flagAt), 1), hexOf(command, 2)},
                 plain_.rangeOf(flagAt, 3));

        if (const size_t dataAt = flagAt + 5; !heartbeat && checkAt >= dataAt) {
            addLength("DataLength", flagAt + 3, checkAt - dataAt, Tr::tr("Bytes of data"));
            frame.payload = part(dataAt, checkAt - dataAt);
            out_.payloadInWire = plain_.rangeOf(dataAt, checkAt - dataAt);
            out_.fields.push_back(
                {"Data", spacedHex(frame.payload), Tr::tr("What is passed through"), out_.payloadInWire});
        }
        if (!ended_) return;
        if (checkAt >= bytes_.size()) return note(out_.findings, finding::kTunnelCutShort);
        addCheck(checkAt);
        out_.fields.push_back(
            codeNode("P_tailer", 0xFE, Tr::tr("End of frame"), {View::Wire, std::ssize(wire_) - 1, 1}));
    }

    void addCheck(size_t at) {
        out_.checkInWire = plain_.rangeOf(at, 1);
        const QString right = hexOf(static_cast<uchar>(xorOf(bytes_.substr(1, at - 1))), 1);
        const QString sent = hexOf(byteAt(bytes_, at), 1);
        if (sent != right && bytes_[at] == '*' && out_.frame.payload.contains('*'))
            return out_.fields.push_back(
                {"P_verify", "*", Tr::tr("Masked, since it covers a secret"), out_.checkInWire});
        addCode("P_verify", at, sent == right ? Tr::tr("Correct") : Tr::tr("Expected %1").arg(right));
        if (sent != right) note(out_.findings, finding::kTunnelXor, {sent, right}, out_.checkInWire);
    }

    std::string_view wire_;
    bool ended_;
    Plain plain_;
    std::string_view bytes_;
    Unpacked out_;
};

}  // namespace

QByteArray encode(const Frame& frame) {
    const auto word = [&](qsizetype number) { return wordBytes(static_cast<unsigned>(number), frame.highFirst); };
    const QByteArray id = frame.highFirst ? frame.unitId.rightJustified(kUnitIdSize, '\0', true)
                                          : frame.unitId.leftJustified(kUnitIdSize, '\0', true);
    const QByteArray sc(kScSize, '\0');
    const QByteArray command =
        static_cast<char>(frame.kind) +
        (frame.kind == Frame::Heartbeat ? word(2) : word(1) + word(frame.payload.size()) + frame.payload);
    QByteArray plain = (frame.kind == Frame::Down ? id + sc : sc + id) + static_cast<char>(frame.port.type) +
                       static_cast<char>(frame.port.address) + word(command.size()) + command;
    plain += xorOf(asView(plain));
    QByteArray wire(1, kStart);
    for (const char byte : plain) {
        if (static_cast<uchar>(byte) >= 0xFD) wire += kEscape;
        wire += static_cast<uchar>(byte) >= 0xFD ? static_cast<char>(0xFF - static_cast<uchar>(byte)) : byte;
    }
    return wire + kEnd;
}

Cut measure(std::string_view bytes, bool final) {
    if (startsBusFrame(bytes)) return {};
    bytes = bytes.substr(0, kLongestWire);
    const size_t stop = bytes.find_first_of("\xFE\xFF", 1);
    const bool ended = stop != std::string_view::npos && bytes[stop] == kEnd;
    const std::string_view inside = bytes.substr(0, stop);
    const std::string head = unescape(inside.substr(0, 2 * kLookedAt)).bytes;
    if (startsAnotherFrame(std::string_view(head).substr(0, kFlagAt - 4))) return {};
    const bool open = stop == std::string_view::npos && !final;
    if (open && head.size() <= kLookedAt) return {Cut::NeedMore};

    // Noise is told from a frame by its first bytes alone, so that nothing waits long for an end that may not come.
    const auto marked = [&](int shift) {
        const size_t at = kFlagAt + static_cast<size_t>(shift);
        if (at + 3 > head.size()) return false;
        const bool flag = knownFlag(byteAt(head, at));
        const bool command = knownCommand(wordAt(head, at + 1, false));
        return (flag && command) || (shift == 0 && (flag || command) && byteAt(head, at - 4) - 1 < 3);
    };
    if (std::ranges::none_of(kShifts, marked)) return {};
    if (open) return {bytes.size() < kLongestWire ? Cut::NeedMore : Cut::No};
    if (!findFlag(unescape(inside).bytes)) return {};
    const size_t size = inside.size() + ended;
    return {Cut::Yes, size, Unpacker(bytes.substr(0, size)).run().intact};
}

QByteArray Unpacked::payloadIn(const QByteArray& maskedWire) const {
    return withoutEscapes(maskedWire.mid(payloadInWire.offset, payloadInWire.length));
}

Unpacked unpack(const QByteArray& wire) {
    return Unpacker(asView(wire)).run();
}

bool holdsOneFrame(const QByteArray& payload) {
    return payload.startsWith('~') && payload.endsWith('\r') &&
           ydt1363::measure(asView(payload), true).size == asView(payload).size();
}

const FrameProtocol* carriedIn(const QByteArray& payload) {
    const auto whole = [&](const Cut& cut) { return cut.verdict == Cut::Yes && cut.size == asView(payload).size(); };
    if (holdsOneFrame(payload)) return &ydt1363::protocol();
    if (whole(dlt645::measure(asView(payload), true))) return &dlt645::protocol();
    const Cut found = modbus::measure(asView(payload), true);
    return whole(found) || (!found.intact && modbus::isShapedLikeRead(payload)) ? &modbus::protocol() : nullptr;
}

bool isFrameText(const QByteArray& payload) {
    return std::ranges::all_of(payload, [](char c) { return hexDigit(c) >= 0 || QByteArrayView("~\r *").contains(c); });
}

QByteArray innerOf(const QByteArray& wire) {
    return wire.startsWith(kStart) && !modbus::measure(asView(wire), true).intact ? unpack(wire).frame.payload : wire;
}

Decoded describe(Unpacked outer, const Context& context) {
    const Frame& frame = outer.frame;
    const QString unit = idText(frame.unitId);
    Decoded out;
    if (const FrameProtocol* carried = carriedIn(frame.payload)) {
        const bool isReply = context.isReply.value_or(frame.kind != Frame::Down);
        out = decodeCarried(*carried, frame.payload, {context.options, {}, isReply, innerOf(context.request)});
        std::ranges::find(outer.fields, QString("Data"), &FieldNode::name)->children = std::move(out.fields);
        placeDevice(out, frame.port.within(unit));
    } else {
        out.name = frame.kind == Frame::Heartbeat ? "TunnelHeartbeat"
                   : frame.kind == Frame::Down    ? "TunnelDown"
                                                  : "TunnelUp";
        out.device = unit;
        out.intact = true;
        if (auto begun = ydt1363::parse(asView(frame.payload))) out.addLayer(std::move(*begun));
        const bool part = isFrameText(frame.payload);
        out.summary = frame.kind == Frame::Heartbeat ? Tr::tr("The tunnel is alive")
                      : part ? Tr::tr("%1 characters of serial frames").arg(frame.payload.size())
                             : Tr::tr("%1 bytes, left raw").arg(frame.payload.size());
    }
    out.fromDevice = frame.kind != Frame::Down;
    out.intact = out.intact && outer.intact;
    if (!out.intact) out.samples.clear();
    out.findings.insert(out.findings.begin(), outer.findings.begin(), outer.findings.end());
    out.fields = std::move(outer.fields);
    out.payload = frame.payload;
    out.addLayer(std::move(outer));
    return out;
}

std::vector<ByteRange> findSecrets(const QByteArray& wire, const Unpacked& outer, const QByteArray& request,
                                   const QByteArray& before) {
    // In a frame too damaged to show its payload, that may be anywhere.
    const ByteRange part = outer.payloadInWire.length > 0 ? outer.payloadInWire : ByteRange{View::Wire, 0, wire.size()};
    const QByteArray text = before + wire.mid(part.offset, part.length);
    std::vector<ByteRange> secrets =
        placedInWire(ydt1363::findSecrets(asView(text), innerOf(request)), part.offset, before.size());
    std::ranges::copy(findMeterSecrets(wire, part, before), std::back_inserter(secrets));
    return secrets;
}

std::vector<ByteRange> placedInWire(const std::vector<ByteRange>& ranges, qint64 offset, qint64 before) {
    std::vector<ByteRange> inWire;
    for (const ByteRange& range : ranges) {
        const qint64 from = std::max(range.offset, before);
        if (range.end() > from) inWire.push_back({View::Wire, from - before + offset, range.end() - from});
    }
    return inWire;
}

QByteArray withoutEscapes(const QByteArray& wire) {
    return QByteArray::fromStdString(unescape(wire.toStdString()).bytes);
}

}  // namespace fsuscope::passthrough
