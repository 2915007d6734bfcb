#pragma once

#include "core/protocol/linemonitor/packets.h"

/// The frame around a packet's content (C.2.4).
namespace fsuscope::linemonitor {

inline constexpr size_t kIdSize = 17;
/// Up to and with Packet_Type, which is as far as the editions agree.
inline constexpr size_t kCommonHead = 23;
inline constexpr size_t kHead = 24;
inline constexpr size_t kOverhead = 27;
inline constexpr size_t kOverhead2010 = 25;
inline constexpr size_t kLongestContent = 1417;
inline constexpr char kTail = '\x96';

/// By which rule a frame's CRC holds.
enum class CrcRule { None, Specified, LowFirst, WithSync, WithSyncLowFirst, WithoutNumber };
/// `frame` runs from the sync to the end of the CRC.
CrcRule crcRuleOf(std::string_view frame);

bool startsWithSync(std::string_view bytes);
/// `final` says that no more bytes will follow these.
frames::Cut measure(std::string_view bytes, bool final);

struct Header {
    QByteArray id{};  ///< As on the wire, or shorter.
    int frameType = 0;
    int code = 0;
    int number = 0;
    bool syncSwapped = false;
    CrcRule crc = CrcRule::Specified;
    bool numbered = true;  ///< The 2010 edition has no Frame_No, and no tail.
};

/// The frame as that edition's text has it.
Header headerOf(LineEdition edition, const QByteArray& id);

QByteArray encode(const Header& header, const QByteArray& content);
/// A packet in its edition's frame, with the frame type that it has in that direction.
Result<QByteArray> encode(const Packet& packet, bool isReply, const QByteArray& id, int number,
                          const QVariantMap& values, const frames::Options& options = {});

}  // namespace fsuscope::linemonitor
