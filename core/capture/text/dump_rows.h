#pragma once

#include "core/capture/packets/packet_reader.h"
#include "core/capture/text/hex_dump.h"
#include "core/capture/text/log.h"

namespace fsuscope::capture {

/// Joins the rows of each hex dump. One that is a whole packet is read as a packet.
class DumpRows {
public:
    explicit DumpRows(Log& log) : log_(log) {}

    /// False where the line is none of its own, which ends the dump.
    bool read(const QString& text);
    void endDump();
    void finish();

private:
    /// What tshark has said of the next dump.
    enum class Announced { Nothing, Packet, Copy };

    bool readStampedRow(const QString& text);
    bool readTsharkDetail(const QString& text);
    bool readTsharkLine(const QString& text);
    void addRow(const HexDump::Line& row, const LogLine& prefix);

    Log& log_;
    HexDump dump_;
    HexDump stampedDump_;
    QByteArray bytes_;
    Origin origin_;
    Announced announced_ = Announced::Nothing;
    bool inDetails_ = false;
    bool beforeData_ = false;
    bool inSources_ = false;
    std::optional<PacketReader> packets_;
};

}  // namespace fsuscope::capture
