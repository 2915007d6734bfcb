#pragma once

#include "core/protocol/cinterface/reader.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope::cinterface {

inline constexpr QStringView kOurEdition = u"4.0";

/// The samples and alarms are those of an intact frame from the lower SC.
frames::Decoded describe(const Received& received, const TypeLookup& types = {});
frames::Decoded decode(const QByteArray& wire);

/// What a message says, in a line. It never holds a password.
QString summaryOf(const Message& message, const TypeLookup& types = {});

}  // namespace fsuscope::cinterface
