#pragma once

#include <QString>
#include <optional>
#include <string_view>

/// The headers that lie around an IP packet, and between one IP packet and another inside it.
namespace fsuscope::capture {

struct Layer {
    enum Kind {
        Ethernet,
        Vlan,
        Pppoe,
        Ppp,
        Mpls,
        Ip,
        Gre,
        L2tpOverUdp,
        L2tpOverIp,
        Vxlan,
        Housekeeping,  ///< ARP, a tunnel's own control messages and the like, which carry nobody's data.
        Encrypted,
        Unknown
    };

    Kind kind = Unknown;
    std::string_view bytes{};
    /// The tunnel or session that the header before this layer named, or 0. The way back may have another.
    quint64 tunnel = 0;
    QString name{};  ///< Of what is encrypted or unknown.
};

enum IpProtocol { kTcp = 6, kUdp = 17 };

/// Nothing where we do not know the link type.
std::optional<Layer> layerOfLink(int linkType, std::string_view bytes);
/// What an IP packet carries. Nothing for TCP, and for UDP that is no tunnel.
std::optional<Layer> layerInIp(unsigned protocol, std::string_view payload);
/// Takes off a header of any kind before Housekeeping but Ip.
Layer layerInside(const Layer& outer);

/// High byte first, and 0 beyond the end.
unsigned networkWord(std::string_view bytes, size_t at);
/// No bytes beyond the end.
std::string_view bytesFrom(std::string_view bytes, size_t at);

}  // namespace fsuscope::capture
