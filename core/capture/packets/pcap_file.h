#pragma once

#include "core/capture/input.h"
#include "core/capture/stream.h"

namespace fsuscope::capture {

struct Packet {
    int linkType = 1;
    QByteArray bytes{};
    Origin origin{};
    double withinMs = 0;  ///< The part of its time that is finer than the origin's, from 0 to 1.
};

bool startsLikePcap(const QByteArray& head);

/// Gives the next packet, or none at the end.
using NextPacket = std::function<std::optional<Packet>()>;
/// pcap and pcapng, in either byte order. A file that is cut short or damaged is read as far as it goes. The input and
/// the sink must outlive the result.
Result<NextPacket> openPcap(Input& input, const Sink& sink);
Result<> readPcap(Input& input, const std::function<void(const Packet&)>& visit, const Sink& sink);

}  // namespace fsuscope::capture
