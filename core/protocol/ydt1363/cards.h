#pragma once

#include <QSet>

#include "core/protocol/ydt1363/envelope.h"

/// Where door card numbers lie in YD/T 1363.3 traffic. What cannot be read is taken to hold one.
namespace fsuscope::ydt1363 {

struct Cards {
    std::vector<ByteRange> ranges{};  ///< With the CHKSUM over them, from which digits could be worked out.
    QSet<QByteArray> numbers{};       ///< Those that were read as such, in upper case.
};

/// In any bytes, whole frames or not. `request` is what a reply among them answers, if that is known.
Cards findCards(std::string_view bytes, const QByteArray& request = {});

/// For a piece of a stream, where it is too early to tell: all that follows the head of a door's frame, and all digits
/// whose head is lost.
std::vector<ByteRange> findDoorData(std::string_view bytes);

}  // namespace fsuscope::ydt1363
