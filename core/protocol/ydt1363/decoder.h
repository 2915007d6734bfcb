#pragma once

#include "core/protocol/ydt1363/commands.h"

namespace fsuscope::ydt1363 {

/// One frame, as measure() cut it. Its ranges name `view`. Its values include VER, ADR, CID1, and CID2 or RTN.
frames::Decoded decode(const QByteArray& bytes, const frames::Context& context = {}, View view = View::Wire);

/// What a door record says, without its time.
QString describeRecord(const QVariantMap& record, frames::DoorVendor vendor);

/// The passwords and PINs in any bytes, whole frames or not, and the CHKSUM over each. In order.
/// `request` is what a reply among them answers, if that is known.
std::vector<ByteRange> findSecrets(std::string_view bytes, const QByteArray& request = {});

}  // namespace fsuscope::ydt1363
