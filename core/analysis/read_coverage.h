#pragma once

#include "core/analysis/traffic_counts.h"
#include "core/protocol/binterface/decoder.h"

#include <set>

namespace fsuscope::commission {

Result<binterface::Decoded> decodeStored(SessionReader& session, qint64 message);

/// Those that the unit lists or has configured.
std::set<QString> listedDevices(const Evidence& evidence);

/// Fills `evidence.reads`, by what each request asked for and how it fared.
Result<> findCoverage(SessionReader& session, const NotedMessages& noted, Evidence& evidence);

}  // namespace fsuscope::commission
