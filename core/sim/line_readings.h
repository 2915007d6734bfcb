#pragma once

#include "core/protocol/linemonitor/packets.h"

/// What the simulated line monitor measures. The values are invented, and drift with the time.
namespace fsuscope::sim {

inline constexpr char kLineMonitorId[] = "SIM00000000000001";
inline constexpr char kLineComponentId[] = "SIMTOWER000000017";

/// The contents of the packets in which it sends one kind of data, or its heartbeat, at a Unix time.
/// A waveform or a track takes several.
std::vector<QVariantMap> lineReadings(const linemonitor::Packet& packet, qint64 time);

/// The demo photo, in the pieces in which it is sent.
QByteArrayList linePhotoPieces();

}  // namespace fsuscope::sim
