#pragma once

#include <QByteArray>

#include "core/base/time.h"

namespace fsuscope::sim {

/// A pcap file of the three hours before `now`: a line monitor's data, with a waveform, a track and a photo that loses
/// a piece, and an SC that reads and opens a door through an FSU's tunnel. One frame in it is damaged.
QByteArray demoCapture(Instant now);

}  // namespace fsuscope::sim
