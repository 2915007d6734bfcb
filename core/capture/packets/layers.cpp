#include "core/capture/packets/layers.h"

#include <algorithm>
#include <vector>

#include "core/protocol/frames/cutter.h"

namespace fsuscope::capture {
namespace {

using Bytes = std::string_view;

unsigned octet(Bytes bytes, size_t at) {
    return at < bytes.size() ? frames::byteAt(bytes, at) : 0;
}

Layer named(Layer::Kind kind, QString name) {
    return {.kind = kind, .name = std::move(name)};
}

Layer unknownCode(const char* field, unsigned code) {
    return named(Layer::Unknown, QString("%1 0x%2").arg(field, frames::hexOf(code, 2)));
}

/// `mask` picks the ID from among bits that change from packet to packet.
Layer within(Bytes id, Layer layer, quint32 mask = 0xFFFFFFFF) {
    quint32 number = 0;
    for (const char byte : id) number = number << 8 | static_cast<uchar>(byte);
    layer.tunnel = id.empty() ? 0 : quint64{number & mask} + 1;
    return layer;
}

Layer ofEtherType(unsigned type, Bytes rest, const char* field = "EtherType") {
    constexpr unsigned kLongestLength = 1500;  // Up to here it is a length, as in STP and CDP.
    switch (type) {
        case 0x0800:
        case 0x86DD: return {Layer::Ip, rest};
        case 0x8100:
        case 0x88A8:
        case 0x9100: return {Layer::Vlan, rest};
        case 0x8864: return {Layer::Pppoe, rest};
        case 0x8847:
        case 0x8848: return {Layer::Mpls, rest};
        case 0x880B: return {Layer::Ppp, rest};
        case 0x6558: return {Layer::Ethernet, rest};
        case 0x88E5: return named(Layer::Encrypted, "MACsec");
        case 0x0806:  // ARP
        case 0x8035:  // RARP
        case 0x8808:  // Flow control
        case 0x8809:  // LACP
        case 0x8863:  // PPPoE discovery
        case 0x888E:  // 802.1X
        case 0x88CC:  // LLDP
        case 0x88F7:  // PTP
        case 0x9000: return {Layer::Housekeeping};
        default: return type <= kLongestLength ? Layer{Layer::Housekeeping} : unknownCode(field, type);
    }
}

/// RFC 1661 §2. The address and control bytes, and the protocol's first byte, may each be left out.
Layer insidePpp(Bytes bytes) {
    if (bytes.starts_with("\xFF\x03")) bytes.remove_prefix(2);
    const bool shortened = octet(bytes, 0) & 1;
    const unsigned protocol = shortened ? octet(bytes, 0) : networkWord(bytes, 0);
    const Bytes rest = bytesFrom(bytes, shortened ? 1 : 2);
    if (protocol == 0x21 || protocol == 0x57) return {Layer::Ip, rest};
    if (protocol == 0x281 || protocol == 0x283) return {Layer::Mpls, rest};
    if (protocol == 0x53) return named(Layer::Encrypted, "PPP ECP");
    // RFC 3078 §3.1: MPPE shares its protocol with compression, and sets this bit.
    if (protocol == 0xFD && octet(rest, 0) & 0x10) return named(Layer::Encrypted, "MPPE");
    return protocol >= 0x8000 || bytes.empty() ? Layer{Layer::Housekeeping} : unknownCode("PPP", protocol);
}

/// Whether these could be an IP header and its packet, less what a capture cut off and with a frame's padding.
bool startsLikeIp(Bytes bytes) {
    constexpr size_t kMostPadding = 32;
    const unsigned first = octet(bytes, 0);
    const bool four = first >= 0x45 && first <= 0x4F && networkWord(bytes, 2) >= 20 && !(octet(bytes, 6) & 0x80);
    const size_t size = four ? networkWord(bytes, 2) : 40 + networkWord(bytes, 4);
    return (four || first >> 4 == 6) && bytes.size() >= 20 && size + kMostPadding >= bytes.size();
}

/// How well the bytes bear out that they are this layer: 3 for a whole IP packet inside, down to 0 for not at all.
int evidenceFor(Layer layer) {
    if (layer.kind == Layer::Ethernet && networkWord(layer.bytes, 12) < 0x0600) return 0;
    const bool marked = layer.kind == Layer::Ethernet || layer.bytes.starts_with("\xFF\x03");
    for (int headers = 0; headers < 6 && layer.kind < Layer::Mpls; ++headers) layer = layerInside(layer);
    if (layer.kind != Layer::Ip) return marked && layer.kind != Layer::Unknown ? 1 : 0;
    if (!startsLikeIp(layer.bytes)) return 0;
    const bool four = octet(layer.bytes, 0) >> 4 == 4;
    const size_t size = four ? networkWord(layer.bytes, 2) : 40 + networkWord(layer.bytes, 4);
    return size > layer.bytes.size() ? 1 + marked : 3;
}

/// A pseudowire's ends agree on its content when it is set up, and its packets do not say.
Layer likeliestOf(const std::vector<Layer>& candidates, const char* tunnel) {
    const auto best = std::ranges::max_element(candidates, {}, evidenceFor);
    return evidenceFor(*best) > 0 ? *best : named(Layer::Unknown, tunnel);
}

/// RFC 3032 and RFC 4448. The last label says whose network it is; those before it only lead there.
Layer insideMpls(Bytes bytes) {
    while (bytes.size() >= 4 && !(octet(bytes, 2) & 1)) bytes.remove_prefix(4);
    const Bytes rest = bytesFrom(bytes, 4);
    const Bytes afterControlWord = bytesFrom(rest, 4);
    return within(bytes.substr(0, 3),
                  likeliestOf({{Layer::Ip, rest},
                               {Layer::Ethernet, afterControlWord},
                               {Layer::Ethernet, rest},
                               {Layer::Ppp, afterControlWord}},
                              "MPLS"),
                  0xFFFFF0);
}

Layer insideErspan(Bytes bytes) {
    constexpr quint32 kSession = 0x3FF;
    const Bytes id = bytes.substr(0, 4);
    const unsigned version = octet(bytes, 0) >> 4;
    if (version == 1) return within(id, {Layer::Ethernet, bytesFrom(bytes, 8)}, kSession);
    const unsigned last = networkWord(bytes, 10);
    const unsigned frameType = last >> 10 & 0x1F;
    if (version != 2 || (frameType != 0 && frameType != 2)) return named(Layer::Unknown, "ERSPAN");
    return within(id, {frameType == 0 ? Layer::Ethernet : Layer::Ip, bytesFrom(bytes, last & 1 ? 20 : 12)}, kSession);
}

/// RFC 2784 and RFC 2890; version 1 is PPTP's, of RFC 2637.
Layer insideGre(Bytes bytes) {
    enum Flag { Checksum = 0x8000, Routing = 0x4000, Key = 0x2000, Sequence = 0x1000, Acknowledgement = 0x80 };
    const unsigned flags = networkWord(bytes, 0);
    const unsigned type = networkWord(bytes, 2);
    const unsigned version = flags & 7;
    if (flags & Routing || version > 1) return named(Layer::Unknown, "GRE");
    const Bytes keyed = bytesFrom(bytes, flags & Checksum ? 8 : 4);
    const Bytes key = keyed.substr(0, flags & Key ? 4 : 0);
    const Bytes rest =
        bytesFrom(keyed, key.size() + (flags & Sequence ? 4 : 0) + (version == 1 && flags & Acknowledgement ? 4 : 0));
    if (type == 0x88BE && !(flags & Sequence)) return {Layer::Ethernet, rest};  // ERSPAN type I has no header.
    if (type == 0x88BE || type == 0x22EB) return insideErspan(rest);
    return within(version == 1 ? bytesFrom(key, 2) : key, ofEtherType(type, rest, "GRE"));
}

/// RFC 3931 §4.1: a session's ID, a cookie of 0, 4 or 8 bytes, and a sublayer of 0 or 4.
Layer insideL2tp3(Bytes bytes) {
    const Bytes session = bytes.substr(0, 4);
    if (session.find_first_not_of('\0') == Bytes::npos) return {Layer::Housekeeping};
    std::vector<Layer> candidates;
    for (const Layer::Kind kind : {Layer::Ethernet, Layer::Ppp, Layer::Ip}) {
        for (const size_t head : {4U, 8U, 12U, 16U}) candidates.push_back({kind, bytesFrom(bytes, head)});
    }
    return within(session, likeliestOf(candidates, "L2TPv3"));
}

/// 0 where it is no L2TP header: RFC 2661 §3.1 leaves these bits clear.
unsigned l2tpVersionOf(Bytes bytes) {
    const unsigned flags = networkWord(bytes, 0);
    return bytes.size() < 6 || flags & 0x34F0 ? 0 : flags & 0xF;
}

Layer insideL2tp(Bytes bytes) {
    enum Flag { Control = 0x8000, Length = 0x4000, Sequence = 0x0800, Offset = 0x0200 };
    const unsigned flags = networkWord(bytes, 0);
    if (flags & Control) return {Layer::Housekeeping};
    if (l2tpVersionOf(bytes) == 3) return insideL2tp3(bytesFrom(bytes, 4));
    const Bytes ids = bytesFrom(bytes, flags & Length ? 4 : 2);
    const Bytes rest = bytesFrom(ids, flags & Sequence ? 8 : 4);
    return within(ids.substr(0, 4), {Layer::Ppp, flags & Offset ? bytesFrom(rest, 2 + networkWord(rest, 0)) : rest});
}

bool holdsFrameOfOurs(Bytes bytes) {
    return std::ranges::any_of(frames::Cutter().feed({bytes.data(), std::ssize(bytes)}), &frames::Piece::intact);
}

/// A device may use any port, a tunnel's too, so a port is believed only where the bytes agree.
std::optional<Layer> layerInUdp(Bytes datagram) {
    const auto uses = [&](unsigned port) {
        return networkWord(datagram, 0) == port || networkWord(datagram, 2) == port;
    };
    const Bytes data = bytesFrom(datagram, 8);
    const unsigned l2tp = l2tpVersionOf(data);
    // Either end may move to another port, and NAT moves the other.
    if ((l2tp == 2 || l2tp == 3) && (uses(1701) || evidenceFor(insideL2tp(data)) == 3))
        return Layer{Layer::L2tpOverUdp, data};
    if (uses(4789) && octet(data, 0) == 0x08) return Layer{Layer::Vxlan, data};
    if (uses(6635) && insideMpls(data).kind != Layer::Unknown) return Layer{Layer::Mpls, data};
    if (uses(4754) && evidenceFor(insideGre(data)) > 1) return Layer{Layer::Gre, data};
    if (uses(4500)) {  // RFC 3948 §2: a keep-alive, IKE, or ESP.
        if (data == "\xFF" || data.starts_with(Bytes("\0\0\0\0", 4))) return Layer{Layer::Housekeeping};
        if (data.size() >= 16 && !holdsFrameOfOurs(data)) return named(Layer::Encrypted, "IPsec ESP");
    }
    if (data.starts_with(Bytes("\4\0\0\0", 4)) && data.size() >= 32 && data.size() % 16 == 0 && !holdsFrameOfOurs(data))
        return named(Layer::Encrypted, "WireGuard");
    return std::nullopt;
}

}  // namespace

unsigned networkWord(std::string_view bytes, size_t at) {
    return at + 2 <= bytes.size() ? frames::wordAt(bytes, at, true) : 0;
}

std::string_view bytesFrom(std::string_view bytes, size_t at) {
    return bytes.substr(std::min(at, bytes.size()));
}

std::optional<Layer> layerOfLink(int linkType, std::string_view bytes) {
    switch (linkType) {
        case 1: return Layer{Layer::Ethernet, bytes};
        case 113: return ofEtherType(networkWord(bytes, 14), bytesFrom(bytes, 16));  // Linux cooked
        case 276: return ofEtherType(networkWord(bytes, 0), bytesFrom(bytes, 20));   // Linux cooked, version 2
        case 104: return ofEtherType(networkWord(bytes, 2), bytesFrom(bytes, 4));    // Cisco HDLC
        case 9:
        case 50: return Layer{Layer::Ppp, bytes};
        case 204: return Layer{Layer::Ppp, bytesFrom(bytes, 1)};  // After a byte for the direction
        case 51: return Layer{Layer::Pppoe, bytes};
        case 219: return Layer{Layer::Mpls, bytes};
        case 0:
        case 108: return Layer{Layer::Ip, bytesFrom(bytes, 4)};  // Loopback
        case 12:
        case 14:
        case 101:
        case 228:
        case 229: return Layer{Layer::Ip, bytes};
        default: return std::nullopt;
    }
}

std::optional<Layer> layerInIp(unsigned protocol, std::string_view payload) {
    switch (protocol) {
        case kTcp: return std::nullopt;
        case kUdp: return layerInUdp(payload);
        case 4:
        case 41: return Layer{Layer::Ip, payload};
        case 47: return Layer{Layer::Gre, payload};
        case 97: return Layer{Layer::Ethernet, bytesFrom(payload, 2)};  // EtherIP
        case 115: return Layer{Layer::L2tpOverIp, payload};
        case 137: return Layer{Layer::Mpls, payload};
        case 50: return named(Layer::Encrypted, "IPsec ESP");
        case 1:    // ICMP
        case 2:    // IGMP
        case 58:   // ICMPv6
        case 59:   // No next header
        case 89:   // OSPF
        case 103:  // PIM
        case 112:  // VRRP
            return Layer{Layer::Housekeeping};
        default: return named(Layer::Unknown, "IP proto " + QString::number(protocol));
    }
}

Layer layerInside(const Layer& outer) {
    const Bytes bytes = outer.bytes;
    switch (outer.kind) {
        case Layer::Ethernet: return ofEtherType(networkWord(bytes, 12), bytesFrom(bytes, 14));
        case Layer::Vlan: return ofEtherType(networkWord(bytes, 2), bytesFrom(bytes, 4));
        case Layer::Pppoe: return within(bytesFrom(bytes, 2).substr(0, 2), {Layer::Ppp, bytesFrom(bytes, 6)});
        case Layer::Ppp: return insidePpp(bytes);
        case Layer::Mpls: return insideMpls(bytes);
        case Layer::Gre: return insideGre(bytes);
        case Layer::L2tpOverUdp: return insideL2tp(bytes);
        case Layer::L2tpOverIp: return insideL2tp3(bytes);
        case Layer::Vxlan: return within(bytesFrom(bytes, 4).substr(0, 3), {Layer::Ethernet, bytesFrom(bytes, 8)});
        default: return outer;
    }
}

}  // namespace fsuscope::capture
