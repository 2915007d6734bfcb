#pragma once

#include <QSet>
#include <map>

#include "core/capture/packets/flows.h"
#include "core/capture/packets/layers.h"
#include "core/capture/packets/pcap_file.h"

namespace fsuscope::capture {

/// The link type of bytes that are a whole Ethernet or IP packet, as in a dump copied from Wireshark or tcpdump.
std::optional<int> linkTypeOfDump(const QByteArray& bytes);

/// Takes the link, IP and tunnel layers off packets, joins fragments, and counts what it cannot read.
class PacketReader {
public:
    explicit PacketReader(const Sink& sink) : sink_(sink), flows_(sink) {}

    void add(const Packet& packet);
    void finish();

private:
    struct Fragments {
        std::map<size_t, QByteArray> pieces{};
        std::optional<size_t> size{};
        qint64 lastPlace = 0;
        Instant lastAt = 0;
    };
    struct Fragment {
        std::string_view id;
        size_t offset;
        bool more;
    };

    struct Unread {
        qint64 packets = 0;
        QString from{};  ///< Of the first, as is the next.
        QString to{};
    };

    void read(Layer layer, Datagram outer, int depth);
    void readIpv4(std::string_view bytes, const Route& route, int depth);
    void readIpv6(std::string_view bytes, const Route& route, int depth);
    void readPayload(Datagram datagram, int depth);
    void addFragment(Datagram datagram, Fragment fragment, int depth);
    void countUnread(const Layer& layer, const Datagram& outer);
    void reportUnread() const;

    const Sink& sink_;
    Flows flows_;
    std::map<std::string, Fragments> fragments_;
    qint64 lostDatagrams_ = 0;
    std::map<std::pair<Layer::Kind, QString>, Unread> unread_;
    qint64 tooDeep_ = 0;
    QSet<int> unknownLinks_;
    Origin last_;
};

}  // namespace fsuscope::capture
