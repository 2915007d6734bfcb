#include "core/capture/packets/packet_reader.h"

#include "core/base/findings/captures.h"
#include "core/capture/packets/findings.h"

namespace fsuscope::capture {
namespace {

using frames::byteAt;

constexpr size_t kMostFragmented = 256;
constexpr Instant kFragmentLifeMs = 60'000;
constexpr int kMostLayers = 32;
constexpr size_t kMostUnreadKinds = 20;
enum Extension { HopByHop = 0, Routing = 43, Fragmented = 44, Authentication = 51, Destination = 60 };

bool isExtension(unsigned protocol) {
    return protocol == HopByHop || protocol == Routing || protocol == Fragmented || protocol == Authentication ||
           protocol == Destination;
}

size_t hashOf(std::string_view bytes) {
    return qHash(QByteArrayView(bytes.data(), std::ssize(bytes)));
}

/// The route of what this datagram carries.
Route routeInside(const Datagram& outer) {
    const auto end = [&](std::string_view address, size_t portAt) {
        return qHashMulti(1, hashOf(address), outer.transport == kUdp ? networkWord(outer.payload, portAt) : 0);
    };
    return {qHashMulti(outer.route.ends, end(outer.source, 0) + end(outer.destination, 2)), outer.route.ids};
}

bool isWholeIpPacket(std::string_view ip, bool padded) {
    if (ip.size() < 28) return false;
    const bool four = byteAt(ip, 0) == 0x45;
    const size_t size = four ? networkWord(ip, 2) : 40 + networkWord(ip, 4);
    const std::optional<Layer> inner = layerInIp(byteAt(ip, four ? 9 : 6), {});
    return (four || byteAt(ip, 0) >> 4 == 6) && (size == ip.size() || (size < ip.size() && padded)) &&
           (!inner || inner->kind < Layer::Housekeeping);
}

}  // namespace

std::optional<int> linkTypeOfDump(const QByteArray& bytes) {
    enum Link { Null = 0, Ethernet = 1, Raw = 101, Cooked = 113 };
    for (const int link : {Ethernet, Raw, Null, Cooked}) {
        Layer layer = layerOfLink(link, asView(bytes)).value_or(Layer());
        for (int depth = 0; depth < kMostLayers && layer.kind < Layer::Ip; ++depth) layer = layerInside(layer);
        if (layer.kind == Layer::Ip && isWholeIpPacket(layer.bytes, bytes.size() <= 64)) return link;
    }
    return std::nullopt;
}

void PacketReader::add(const Packet& packet) {
    last_ = packet.origin;
    if (const auto layer = layerOfLink(packet.linkType, asView(packet.bytes))) return read(*layer, {}, 0);
    if (unknownLinks_.contains(packet.linkType)) return;
    unknownLinks_.insert(packet.linkType);
    sink_.finding(makeFinding(finding::kCaptureLinkType, {QString::number(packet.linkType)}), packet.origin);
}

/// `outer` has the addresses of the IP packet around the layer, if any, and the route so far.
void PacketReader::read(Layer layer, Datagram outer, int depth) {
    for (; layer.kind != Layer::Ip && layer.kind < Layer::Housekeeping && depth < kMostLayers; ++depth) {
        layer = layerInside(layer);
        if (layer.tunnel != 0) outer.route.ids = qHashMulti(outer.route.ids, layer.tunnel);
    }
    if (depth >= kMostLayers) {
        ++tooDeep_;
    } else if (layer.kind == Layer::Ip && layer.bytes.size() >= 20) {
        const unsigned version = byteAt(layer.bytes, 0) >> 4;
        if (version == 4) readIpv4(layer.bytes, outer.route, depth + 1);
        if (version == 6 && layer.bytes.size() >= 40) readIpv6(layer.bytes, outer.route, depth + 1);
        if (version != 4 && version != 6) countUnread({.name = "IPv" + QString::number(version)}, outer);
    } else if (layer.kind > Layer::Housekeeping) {
        countUnread(layer, outer);
    }
}

void PacketReader::readIpv4(std::string_view bytes, const Route& route, int depth) {
    const size_t head = (byteAt(bytes, 0) & 0xF) * 4;
    // A card that cuts segments itself leaves the length at 0 in the capture.
    const size_t size = networkWord(bytes, 2) ? networkWord(bytes, 2) : bytes.size();
    if (head < 20 || size < head) return;
    const std::string_view payload = bytesFrom(bytes.substr(0, size), head);
    const Datagram datagram{
        bytes.substr(12, 4), bytes.substr(16, 4), byteAt(bytes, 9), payload, size - head - payload.size(), route};
    const unsigned placing = networkWord(bytes, 6) & 0x3FFF;
    if (placing == 0) return readPayload(datagram, depth);
    addFragment(datagram, {bytes.substr(4, 2), (placing & 0x1FFF) * size_t{8}, (placing & 0x2000) != 0}, depth);
}

void PacketReader::readIpv6(std::string_view bytes, const Route& route, int depth) {
    const size_t size = networkWord(bytes, 4) ? networkWord(bytes, 4) : bytes.size() - 40;
    const std::string_view payload = bytes.substr(40, size);
    readPayload({bytes.substr(8, 16), bytes.substr(24, 16), byteAt(bytes, 6), payload, size - payload.size(), route},
                depth);
}

void PacketReader::readPayload(Datagram datagram, int depth) {
    for (; isExtension(datagram.transport) && datagram.payload.size() >= 8 && depth < kMostLayers; ++depth) {
        const std::string_view header = datagram.payload;
        const unsigned kind = std::exchange(datagram.transport, byteAt(header, 0));
        const size_t units = byteAt(header, 1);
        datagram.payload = bytesFrom(header, kind == Fragmented       ? 8
                                             : kind == Authentication ? 4 * (units + 2)
                                                                      : 8 * (units + 1));
        const unsigned placing = networkWord(header, 2);
        if (kind == Fragmented)
            return addFragment(datagram, {header.substr(4, 4), placing & 0xFFF8, (placing & 1) != 0}, depth + 1);
    }
    const std::optional<Layer> inner = layerInIp(datagram.transport, datagram.payload);
    if (!inner) return flows_.add(datagram, last_);
    datagram.route = routeInside(datagram);
    read(*inner, datagram, depth);
}

void PacketReader::addFragment(Datagram datagram, Fragment fragment, int depth) {
    if (const auto inner = layerInIp(datagram.transport, {}); inner && inner->kind == Layer::Housekeeping) return;
    const Origin& origin = last_;
    // An ID comes round again, so what waits too long is given up.
    lostDatagrams_ += static_cast<qint64>(
        std::erase_if(fragments_, [&](const auto& each) { return origin.at - each.second.lastAt > kFragmentLifeMs; }));
    if (fragments_.size() >= kMostFragmented) {
        fragments_.erase(
            std::ranges::min_element(fragments_, {}, [](const auto& each) { return each.second.lastPlace; }));
        ++lostDatagrams_;
    }
    const std::string key = std::string(datagram.source).append(datagram.destination).append(fragment.id) +
                            std::to_string(qHashMulti(datagram.transport, datagram.route.ends, datagram.route.ids));
    Fragments& all = fragments_[key];
    all.lastPlace = origin.place;
    all.lastAt = origin.at;
    all.pieces[fragment.offset] = QByteArray(datagram.payload.data(), std::ssize(datagram.payload));
    if (!fragment.more) all.size = fragment.offset + datagram.payload.size() + datagram.uncaptured;
    if (!all.size) return;
    QByteArray whole;
    for (const auto& [offset, bytes] : all.pieces) {
        if (offset > asView(whole).size()) return;
        whole += bytes.mid(whole.size() - static_cast<qsizetype>(offset));
    }
    if (asView(whole).size() < *all.size) return;
    fragments_.erase(key);
    datagram.payload = asView(whole);
    readPayload(datagram, depth);
}

void PacketReader::countUnread(const Layer& layer, const Datagram& outer) {
    std::pair kind{layer.kind, layer.name};
    if (layer.kind == Layer::Unknown && unread_.size() >= kMostUnreadKinds && !unread_.contains(kind))
        kind.second = QString::fromUtf8("…");
    Unread& unread = unread_[kind];
    if (unread.packets++ == 0) unread = {1, hostText(outer.source), hostText(outer.destination)};
}

void PacketReader::reportUnread() const {
    for (const auto& [kind, unread] : unread_) {
        const QString count = QString::number(unread.packets);
        sink_.finding(kind.first == Layer::Encrypted
                          ? makeFinding(finding::kCaptureEncryptedPackets, {count, kind.second, unread.from, unread.to})
                          : makeFinding(finding::kCaptureUnknownPackets, {count, kind.second}),
                      last_);
    }
    if (tooDeep_ == 0) return;
    sink_.finding(
        makeFinding(finding::kCaptureNestedTooDeep, {QString::number(tooDeep_), QString::number(kMostLayers)}), last_);
}

void PacketReader::finish() {
    flows_.finish(last_);
    reportUnread();
    lostDatagrams_ += std::ssize(fragments_);
    if (lostDatagrams_ > 0)
        sink_.finding(makeFinding(finding::kCaptureFragmentsLost, {QString::number(lostDatagrams_)}), last_);
}

}  // namespace fsuscope::capture
