#pragma once

#include "core/protocol/cinterface/message.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope::cinterface {

// The frame of 5.1.2: Header, Length, SerialsNo and PK_Type, the content, and a CRC.
inline constexpr std::string_view kHeader = "\x5A\x6B\x7C\x7E";
inline constexpr size_t kHead = 16;
inline constexpr size_t kOverhead = 18;
inline constexpr size_t kLongestFrame = 65536;

/// Low byte first. What is not there reads as zeros.
quint32 longAt(std::string_view bytes, size_t at);
QByteArray longBytes(quint32 number, int size = 4);

/// `frame` includes the place of its CRC.
unsigned crcOf(std::string_view frame, Crc variant);
/// By which variant a whole frame's CRC holds.
std::optional<Crc> crcVariantOf(std::string_view frame);

/// `final` says that no more bytes will follow these. Of a frame with an impossible Length, it takes only the head.
frames::Cut measure(std::string_view bytes, bool final);

QByteArray wrap(int code, quint32 serial, const QByteArray& content, Crc variant);
/// The one after `serial`, which must never look like a header.
quint32 nextSerial(quint32 serial);

/// The passwords in a frame, whole or not, and the CRC over them.
std::vector<ByteRange> findSecrets(std::string_view frame);

/// The same in bytes that belong to no frame, where they look like what is left of a LOGIN or a MODIFY_PA.
std::vector<ByteRange> findSecretsInRemains(std::string_view bytes);

}  // namespace fsuscope::cinterface
