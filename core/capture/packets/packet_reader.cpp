#include "core/capture/packets/packet_reader.h"

#include "core/base/findings/frames.h"

namespace fsuscope::capture {
namespace {

using frames::byteAt;

constexpr size_t kMostFragmented = 256;
constexpr Instant kFragmentLifeMs = 60'000;
enum Link {
    Null = 0,
    Ethernet = 1,
    Raw12 = 12,
    Raw14 = 14,
    Raw = 101,
    Loop = 108,
    Cooked = 113,
    Ipv4 = 228,
    Ipv6 = 229,
    Cooked2 = 276
};
enum EtherType {
    IpV4 = 0x0800,
    IpV6 = 0x86DD,
    Vlan = 0x8100,
    ProviderVlan = 0x88A8,
    OldProviderVlan = 0x9100,
    PppSession = 0x8864
};

unsigned word(std::string_view bytes, size_t at) {
    return at + 2 <= bytes.size() ? frames::wordAt(bytes, at, true) : 0;
}

std::string_view from(std::string_view bytes, size_t at) {
    return bytes.substr(std::min(at, bytes.size()));
}

/// The IP packet after an EtherType, or no bytes where it is something else.
std::string_view afterEtherType(unsigned type, std::string_view rest) {
    while (type == Vlan || type == ProviderVlan || type == OldProviderVlan) {
        type = word(rest, 2);
        rest = from(rest, 4);
    }
    if (type == PppSession && (word(rest, 6) == 0x21 || word(rest, 6) == 0x57)) return from(rest, 8);
    return type == IpV4 || type == IpV6 ? rest : std::string_view();
}

std::optional<std::string_view> ipPacketIn(int linkType, std::string_view bytes) {
    switch (linkType) {
        case Ethernet: return afterEtherType(word(bytes, 12), from(bytes, 14));
        case Cooked: return afterEtherType(word(bytes, 14), from(bytes, 16));
        case Cooked2: return afterEtherType(word(bytes, 0), from(bytes, 20));
        case Null:
        case Loop: return from(bytes, 4);
        case Raw12:
        case Raw14:
        case Raw:
        case Ipv4:
        case Ipv6: return bytes;
        default: return std::nullopt;
    }
}

}  // namespace

std::optional<int> linkTypeOfDump(const QByteArray& bytes) {
    for (const int link : {Ethernet, Raw, Null, Cooked}) {
        const std::string_view ip = *ipPacketIn(link, asView(bytes));
        if (ip.size() < 28) continue;
        const bool four = byteAt(ip, 0) == 0x45;
        const size_t size = four ? word(ip, 2) : 40 + word(ip, 4);
        const unsigned transport = byteAt(ip, four ? 9 : 6);
        const bool fits = size == ip.size() || (size < ip.size() && bytes.size() <= 64);  // Short frames are padded.
        if ((four || byteAt(ip, 0) >> 4 == 6) && fits && (transport == Datagram::Tcp || transport == Datagram::Udp))
            return link;
    }
    return std::nullopt;
}

void PacketReader::add(const Packet& packet) {
    last_ = packet.origin;
    const auto ip = ipPacketIn(packet.linkType, asView(packet.bytes));
    if (!ip && !unknownLinks_.contains(packet.linkType)) {
        unknownLinks_.insert(packet.linkType);
        sink_.finding(makeFinding(finding::kCaptureLinkType, {QString::number(packet.linkType)}), packet.origin);
    }
    if (!ip || ip->size() < 20) return;
    if (byteAt(*ip, 0) >> 4 == 4) readIpv4(*ip, packet.origin);
    if (byteAt(*ip, 0) >> 4 == 6 && ip->size() >= 40) readIpv6(*ip, packet.origin);
}

void PacketReader::readIpv4(std::string_view bytes, const Origin& origin) {
    const size_t head = (byteAt(bytes, 0) & 0xF) * 4;
    // A card that cuts segments itself leaves the length at 0 in the capture.
    const size_t size = word(bytes, 2) ? word(bytes, 2) : bytes.size();
    if (head < 20 || size < head) return;
    const std::string_view payload = from(bytes.substr(0, size), head);
    const Datagram datagram{bytes.substr(12, 4), bytes.substr(16, 4), byteAt(bytes, 9), payload,
                            size - head - payload.size()};
    const unsigned placing = word(bytes, 6) & 0x3FFF;
    if (placing == 0) return flows_.add(datagram, origin);
    addFragment(datagram, {bytes.substr(4, 2), (placing & 0x1FFF) * size_t{8}, (placing & 0x2000) != 0}, origin);
}

void PacketReader::readIpv6(std::string_view bytes, const Origin& origin) {
    enum Extension { HopByHop = 0, Routing = 43, Fragmented = 44, Authentication = 51, Destination = 60 };
    const size_t size = word(bytes, 4) ? word(bytes, 4) : bytes.size() - 40;
    Datagram datagram{bytes.substr(8, 16), bytes.substr(24, 16), byteAt(bytes, 6), bytes.substr(40, size)};
    datagram.uncaptured = size - datagram.payload.size();
    while (datagram.payload.size() >= 8) {
        const std::string_view header = datagram.payload;
        const unsigned kind = datagram.transport;
        if (kind != HopByHop && kind != Routing && kind != Fragmented && kind != Authentication && kind != Destination)
            break;
        const size_t units = byteAt(header, 1);
        datagram.transport = byteAt(header, 0);
        datagram.payload = from(header, kind == Fragmented       ? 8
                                        : kind == Authentication ? 4 * (units + 2)
                                                                 : 8 * (units + 1));
        if (kind == Fragmented)
            return addFragment(datagram, {header.substr(4, 4), word(header, 2) & 0xFFF8, (word(header, 2) & 1) != 0},
                               origin);
    }
    flows_.add(datagram, origin);
}

void PacketReader::addFragment(Datagram datagram, Fragment fragment, const Origin& origin) {
    if (datagram.transport != Datagram::Tcp && datagram.transport != Datagram::Udp) return;
    // An ID comes round again, so what waits too long is given up.
    lostDatagrams_ += static_cast<qint64>(
        std::erase_if(fragments_, [&](const auto& each) { return origin.at - each.second.lastAt > kFragmentLifeMs; }));
    if (fragments_.size() >= kMostFragmented) {
        fragments_.erase(
            std::ranges::min_element(fragments_, {}, [](const auto& each) { return each.second.lastPlace; }));
        ++lostDatagrams_;
    }
    const std::string key = std::string(datagram.source).append(datagram.destination).append(fragment.id);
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
    flows_.add(datagram, origin);
}

void PacketReader::finish() {
    flows_.finish(last_);
    lostDatagrams_ += std::ssize(fragments_);
    if (lostDatagrams_ > 0)
        sink_.finding(makeFinding(finding::kCaptureFragmentsLost, {QString::number(lostDatagrams_)}), last_);
}

}  // namespace fsuscope::capture
