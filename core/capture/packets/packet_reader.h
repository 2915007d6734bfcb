#pragma once

#include <QSet>
#include <map>

#include "core/capture/packets/flows.h"
#include "core/capture/packets/pcap_file.h"

namespace fsuscope::capture {

/// The link type of bytes that are a whole Ethernet or IP packet, as in a dump copied from Wireshark or tcpdump.
std::optional<int> linkTypeOfDump(const QByteArray& bytes);

/// Takes the link and IP layers off packets, and joins fragments.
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

    void readIpv4(std::string_view bytes, const Origin& origin);
    void readIpv6(std::string_view bytes, const Origin& origin);
    void addFragment(Datagram datagram, Fragment fragment, const Origin& origin);

    const Sink& sink_;
    Flows flows_;
    std::map<std::string, Fragments> fragments_;
    qint64 lostDatagrams_ = 0;
    QSet<int> unknownLinks_;
    Origin last_;
};

}  // namespace fsuscope::capture
