#include "core/capture/text/dump_rows.h"

#include <QRegularExpression>

namespace fsuscope::capture {

bool DumpRows::read(const QString& text) {
    if (readTsharkDetail(text)) return true;
    if (const auto row = dump_.read(text)) {
        addRow(*row, {});
        return true;
    }
    if (readStampedRow(text)) return true;
    endDump();
    return readTsharkLine(text);
}

/// A dump each of whose rows is a record of a log.
bool DumpRows::readStampedRow(const QString& text) {
    static const QRegularExpression offset(R"((?<=[\s\]|])\|?(0x)?0[0-9A-Fa-f]{3,7}(:|\|| {2}))");
    static const QRegularExpression spacedBytes(R"( [0-9A-Fa-f]{2,4} [0-9A-Fa-f]{2,4} [0-9A-Fa-f]{2})");
    const qsizetype start = text.indexOf(offset);
    if (start <= 0) return false;
    // A frame's text, with blanks for what a device does not measure, can look like an offset and a byte.
    if (text.left(start).contains('~') || (log_.texts.anyOpen() && !text.contains(spacedBytes))) return false;
    const LogLine prefix = readLogLine(text.left(start));
    const auto row = prefix.stamped() ? stampedDump_.read(text.mid(start)) : std::nullopt;
    if (row) addRow(*row, prefix);
    return row.has_value();
}

/// The tree of tshark -V quotes a packet in shreds, which are not what was sent. Only its time, and the dump of a
/// payload that tshark does not know, are of use.
bool DumpRows::readTsharkDetail(const QString& text) {
    static const QRegularExpression frame(R"(^Frame \d+: (?:Packet, )?\d+ bytes on wire)");
    static const QRegularExpression epoch(R"(^ +Epoch (?:Arrival )?Time: (\d+\.\d+))");
    static const QRegularExpression data(R"(^Data \(\d+ bytes?\)$)");
    static const QRegularExpression row(R"(^[0-9a-f]{4}  [0-9a-f]{2} )");
    const bool opens = text.startsWith(u"Frame ") && text.contains(frame);
    if (!opens && (!inDetails_ || text.contains(row))) return false;
    endDump();
    inDetails_ = !text.isEmpty() || beforeData_;
    inSources_ = false;
    beforeData_ = text.contains(data);
    if (opens || beforeData_) announced_ = opens ? Announced::Packet : Announced::Nothing;
    if (const auto time = epoch.match(text); time.hasMatch()) log_.head(readLogLine('[' + time.captured(1) + ']'));
    return true;
}

/// A packet's summary quotes it, and after the frame come copies of what was reassembled or unpacked from it.
bool DumpRows::readTsharkLine(const QString& text) {
    static const QRegularExpression summary(
        R"(^\s*\d+\s+([-\d:., /]*\d\.\d{3,9}Z?)\s+\S+\s+(?:→|->)\s+\S+\s+\S+\s+\d+ )");
    static const QRegularExpression source(R"(^([A-Z][^():]*) \(\d+ bytes?\):$)");
    if (const auto match = summary.match(text); match.hasMatch()) {
        log_.head(readLogLine(match.captured(1)));
        announced_ = Announced::Packet;
        inSources_ = false;
        return true;
    }
    const QString name = text.endsWith(u"):") ? source.match(text).captured(1) : QString();
    const bool frame = name == u"Frame" || name == u"Packet";
    inSources_ = (inSources_ && !name.isEmpty()) || frame || (inSources_ && text.isEmpty());
    if (inSources_ && !name.isEmpty() && !frame) announced_ = Announced::Copy;
    return inSources_;
}

void DumpRows::addRow(const HexDump::Line& row, const LogLine& prefix) {
    constexpr qsizetype kLargestPacket = 70'000;
    if (row.startsDump) endDump();
    if (bytes_.isEmpty() && !row.bytes.isEmpty()) origin_ = log_.follow(prefix, prefix.text.size());
    bytes_.chop(row.padding);
    if (bytes_.size() > kLargestPacket && announced_ != Announced::Copy) log_.addBytes(bytes_, origin_);
    if (bytes_.size() > kLargestPacket) bytes_.clear();
    bytes_ += row.bytes;
}

void DumpRows::endDump() {
    constexpr int kEthernetLink = 1;
    if (bytes_.isEmpty()) return;
    const QByteArray bytes = std::exchange(bytes_, {});
    const Announced announced = std::exchange(announced_, Announced::Nothing);
    if (announced == Announced::Copy) return;
    const auto link = linkTypeOfDump(bytes);
    if (!link && announced == Announced::Nothing) return log_.addBytes(bytes, origin_);
    if (!packets_) packets_.emplace(log_.sink);
    packets_->add(
        {link.value_or(kEthernetLink), bytes, {.at = origin_.at, .timing = origin_.timing, .place = origin_.place}});
}

void DumpRows::finish() {
    endDump();
    if (packets_) packets_->finish();
}

}  // namespace fsuscope::capture
