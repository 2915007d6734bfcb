#pragma once

#include "core/protocol/frames/layout.h"

/// Transmission-line monitors: appendix C of Q/GDW 1242, in its draft of March 2014, and in the
/// editions of 2010 and 2015.
namespace fsuscope::linemonitor {

enum class LineEdition { Of2010 = 2010, Of2014 = 2014, Of2015 = 2015 };
inline constexpr LineEdition kLineEditions[] = {LineEdition::Of2014, LineEdition::Of2010, LineEdition::Of2015};
/// The year, as sessions store it.
QString editionName(LineEdition edition);
std::optional<LineEdition> lineEditionNamed(const QString& name);

/// Table C8-1. A reply's type is its request's plus one. The 2010 edition numbers the last two otherwise.
enum FrameType { Data = 1, Control = 3, Image = 5, ImageControl = 7, Status = 9 };

/// The kinds of packet that are more than a layout to us. A kind is the packet's code in table C8-2 of the 2014 draft,
/// or above FF where the draft has no such packet.
enum PacketKind {
    Waveform = 0x04,
    Track = 0x0A,
    History = 0xA2,
    Identity = 0xA5,
    DeviceReset = 0xA6,
    ModelParameters = 0xA7,
    ImageSettings = 0xB1,
    TakePhoto = 0xB3,
    UploadRequest = 0xB4,
    ImagePiece = 0xB5,
    ImageEnd = 0xB6,
    Complement = 0xB7,
    Camera = 0xB8,
    Heartbeat = 0xC1,
    Fault = 0xC2,
    DeviceClock = 0x100,
    AlarmLimits,
    InformationQuery,
    WakeTime,
    DeviceInformation,
    WorkingState,
    ReadOnly,  ///< Any that we decode and never send.
};

inline constexpr int kSuccess = 0xFF;
inline constexpr int kAllData = 0xFF;

struct Packet {
    int code;
    const char* name;  ///< In JSON records. A reply's has "Reply" after it.
    const char* label;
    FrameType frameType;
    frames::Layout request;  ///< Empty where no source has it.
    frames::Layout reply;    ///< Empty too where the edition has no reply.
    int kind = code;
    LineEdition edition = LineEdition::Of2014;
    bool variant = false;                 ///< Another form of the packet before it, which is read where only it fits.
    const FindingKind* remark = nullptr;  ///< What to say of a frame that is read with it.

    frames::Layout layout(bool isReply, const frames::Options& options) const;
    /// Its Frame_Type.
    int wireType(bool isReply) const;

    constexpr Packet asVariant(const FindingKind* departure = nullptr) const {
        Packet other = *this;
        other.variant = true;
        other.remark = departure;
        return other;
    }
};

std::span<const Packet> packets(LineEdition edition = LineEdition::Of2014);
const Packet* findPacket(int code, LineEdition edition = LineEdition::Of2014);
const Packet* packetOfKind(int kind, LineEdition edition);
/// B1 with a Request_Flag, which the 2014 draft does not give it and some devices and masters do.
const Packet& flaggedImageSettings();
frames::Choices frameTypes(LineEdition edition);

}  // namespace fsuscope::linemonitor
