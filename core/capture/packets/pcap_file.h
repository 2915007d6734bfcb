#pragma once

#include "core/capture/input.h"
#include "core/capture/stream.h"

namespace fsuscope::capture {

struct Packet {
    int linkType = 1;
    QByteArray bytes{};
    Origin origin{};
};

bool startsLikePcap(const QByteArray& head);
/// pcap and pcapng, in either byte order. A file that is cut short or damaged is read as far as it goes.
Result<> readPcap(Input& input, const std::function<void(const Packet&)>& visit, const Sink& sink);

}  // namespace fsuscope::capture
