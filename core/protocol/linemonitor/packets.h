#pragma once

#include "core/protocol/frames/layout.h"

/// Transmission-line monitors: appendix C of Q/GDW 1242, in its draft of March 2014.
namespace fsuscope::linemonitor {

/// Table C8-1. A reply's type is its request's plus one.
enum FrameType { Data = 1, Control = 3, Image = 5, ImageControl = 7, Status = 9 };

/// The codes of table C8-2 that are more than a layout to us.
enum Code {
    Waveform = 0x04,
    Track = 0x0A,
    History = 0xA2,
    Identity = 0xA5,
    TakePhoto = 0xB3,
    UploadRequest = 0xB4,
    ImagePiece = 0xB5,
    ImageEnd = 0xB6,
    Complement = 0xB7,
    Camera = 0xB8,
    Heartbeat = 0xC1,
    Fault = 0xC2,
    ForeignUploadRequest = 0xCC,  ///< B4, as the 2010 and 2015 editions number it.
};

inline constexpr int kSuccess = 0xFF;

struct Packet {
    int code;
    const char* name;  ///< In JSON records. A reply's has "Reply" after it.
    const char* label;
    FrameType frameType;
    frames::Layout request;
    frames::Layout reply;

    frames::Layout layout(bool isReply, const frames::Options& options) const;
};

std::span<const Packet> packets();
const Packet* findPacket(int code);
frames::Choices frameTypes();

/// A packet of the 2010 or the 2015 edition, which we name and do not read.
struct ForeignPacket {
    int code;
    const char* name;
    const char* label;
};
std::span<const ForeignPacket> foreignPackets();

}  // namespace fsuscope::linemonitor
