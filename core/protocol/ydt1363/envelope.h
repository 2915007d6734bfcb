#pragma once

#include "core/protocol/frames/frame.h"

/// YD/T 1363.3, the serial protocol of door controllers, rectifiers, batteries and air conditioners.
namespace fsuscope::ydt1363 {

/// SOI, and VER to LENGTH as hex digits.
inline constexpr size_t kHead = 13;
inline constexpr size_t kOverhead = 18;
inline constexpr size_t kLongestInfo = 4095;

struct Frame {
    int version = 0x10;
    int address = 1;
    int deviceClass = 0x80;  ///< CID1.
    int code = 0;            ///< CID2, or in a reply RTN.
    QByteArray info{};       ///< As bytes, not as their digits.

    /// One controller answers 80 with 84.
    bool isDoor() const { return deviceClass >> 4 == 8; }
    /// "80:01". A request and its reply have the same.
    QString device() const;
    /// Commands start at 41, and return codes are below that or among the vendors' E0 to EF.
    bool looksLikeReply() const { return code < 0x40 || code >> 4 == 0xE; }
};

/// LENGTH for this many characters of INFO.
unsigned lengthWord(size_t characters);
/// CHKSUM over the characters from VER to the end of INFO.
unsigned checksum(std::string_view characters);

/// INFO is cut at what LENGTH can count.
QByteArray encode(const Frame& frame);
/// From a frame or its beginning, without any check. What is not a hex digit reads as a space's 20, or else as 0.
std::optional<Frame> parse(std::string_view bytes);
/// The size that a frame with this beginning says it has, if its LCHKSUM holds.
std::optional<size_t> declaredSize(std::string_view bytes);
/// Whether the bytes are exactly one frame, with both checksums right.
bool isIntact(std::string_view bytes);

frames::Cut measure(std::string_view bytes, bool final);

}  // namespace fsuscope::ydt1363
