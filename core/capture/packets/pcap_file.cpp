#include "core/capture/packets/pcap_file.h"

#include <QtEndian>
#include <cmath>
#include <memory>

#include "core/base/findings/captures.h"
#include "core/base/tr.h"

namespace fsuscope::capture {
namespace {

constexpr quint32 kMicroseconds = 0xA1B2C3D4;
constexpr quint32 kNanoseconds = 0xA1B23C4D;
constexpr quint32 kModified = 0xA1B2CD34;
constexpr quint32 kByteOrder = 0x1A2B3C4D;
constexpr quint32 kLargestRecord = 16 * 1024 * 1024;
constexpr double kLatestMs = 2.5e14;  // The year 9892.
enum Block : quint32 { Interface = 1, OldPacket = 2, SimplePacket = 3, EnhancedPacket = 6, Section = 0x0A0D0D0A };

quint32 numberAt(const QByteArray& bytes, qsizetype at, bool highFirst) {
    if (at + 4 > bytes.size()) return 0;
    return highFirst ? qFromBigEndian<quint32>(bytes.constData() + at)
                     : qFromLittleEndian<quint32>(bytes.constData() + at);
}

bool isPcapMagic(quint32 magic) {
    return magic == kMicroseconds || magic == kNanoseconds || magic == kModified;
}

class PcapReader {
public:
    PcapReader(Input& input, const Sink& sink, const QByteArray& head)
        : input_(input), sink_(sink), inBlocks_(numberAt(head, 0, false) == Section) {
        if (inBlocks_) return;
        highFirst_ = !isPcapMagic(numberAt(head, 0, false));
        magic_ = number(head, 0);
        sources_.push_back({static_cast<int>(number(head, 20) & 0xFFFF)});
        recordHead_ = recordHeadIn(head);
        input_.take(24);
    }

    std::optional<Packet> next() {
        while (!packet_ && !ended_) inBlocks_ ? takeBlock() : takeRecord();
        return std::exchange(packet_, std::nullopt);
    }

private:
    struct Source {
        int linkType = 0;
        double ticksPerMs = 1000;
        double offsetMs = 0;
    };

    quint32 number(const QByteArray& bytes, qsizetype at) const { return numberAt(bytes, at, highFirst_); }
    int half(const QByteArray& bytes, qsizetype at) const {
        return static_cast<int>(highFirst_ ? number(bytes, at) >> 16 : number(bytes, at) & 0xFFFF);
    }

    void stop(const FindingId& why) {
        ended_ = true;
        if (!input_.cancelled()) sink_.finding(makeFinding(why, {QString::number(last_.place)}), last_);
    }

    void pass(int linkType, QByteArray bytes, std::optional<double> ms, double withinMs = 0) {
        ++last_.place;
        const bool timed = ms && *ms >= 0 && *ms < kLatestMs;
        last_.timing = timed ? Timing::Exact : Timing::None;
        if (timed) last_.at = static_cast<Instant>(*ms);
        packet_ = Packet{linkType, std::move(bytes), last_, withinMs};
    }

    /// How many records in a row make sense, if each has a head of this size.
    int soundRecordsIn(const QByteArray& file, qsizetype head) const {
        constexpr qint64 kYear = qint64{365} * 86400;
        int sound = 0;
        for (qsizetype at = 24; at + head <= file.size(); at += head + number(file, at + 8), ++sound) {
            const quint32 size = number(file, at + 8);
            if (size == 0 || size > number(file, at + 12) || number(file, at + 12) > kLargestRecord ||
                std::abs(qint64{number(file, at)} - number(file, 24)) > kYear)
                break;
        }
        return sound;
    }

    /// The tcpdumps of Nokia, Red Hat 6.1 and SuSE 6.3 have longer heads under the same magic numbers.
    qsizetype recordHeadIn(const QByteArray& file) const {
        const qsizetype usual = magic_ == kModified ? 24 : 16;
        if (soundRecordsIn(file, usual) != 1) return usual;
        return std::ranges::max({usual, usual + 4, usual + 8}, {},
                                [&](qsizetype head) { return soundRecordsIn(file, head); });
    }

    void takeRecord() {
        const QByteArray record = input_.take(recordHead_);
        ended_ = record.isEmpty();
        if (ended_) return;
        if (record.size() < recordHead_) return stop(finding::kCaptureCutShort);
        const quint32 size = number(record, 8);
        if (size > kLargestRecord) return stop(finding::kCaptureDamaged);
        const QByteArray bytes = input_.take(size);
        const quint32 ticksPerMs = magic_ == kNanoseconds ? 1'000'000 : 1000;
        const quint32 ms = number(record, 4) / ticksPerMs;
        pass(sources_.front().linkType, bytes, 1000.0 * number(record, 0) + ms,
             static_cast<double>(number(record, 4) % ticksPerMs) / ticksPerMs);
        if (bytes.size() < size) stop(finding::kCaptureCutShort);
    }

    void takeBlock() {
        QByteArray block = input_.take(12);
        ended_ = block.isEmpty();
        if (ended_) return;
        if (block.size() < 12) return stop(finding::kCaptureCutShort);
        if (number(block, 0) == Section) {
            highFirst_ = numberAt(block, 8, true) == kByteOrder;
            sources_.clear();
        }
        const quint32 size = number(block, 4);
        if (size < 12 || size % 4 != 0 || size > kLargestRecord) return stop(finding::kCaptureDamaged);
        block += input_.take(size - 12);
        const bool whole = block.size() == size;
        if (whole && number(block, size - 4) != size) return stop(finding::kCaptureDamaged);
        if (!readBlock(block.left(size - 4)) && whole) return stop(finding::kCaptureDamaged);
        if (!whole) stop(finding::kCaptureCutShort);
    }

    bool readBlock(const QByteArray& block) {
        const quint32 type = number(block, 0);
        if (type == Interface) sources_.push_back(sourceIn(block));
        if (type != SimplePacket && type != OldPacket && type != EnhancedPacket) return true;
        const size_t index = type == SimplePacket ? 0
                             : type == OldPacket  ? static_cast<size_t>(half(block, 8))
                                                  : number(block, 8);
        if (index >= sources_.size() || block.size() < (type == SimplePacket ? 12 : 28)) return false;
        const Source& source = sources_[index];
        if (type == SimplePacket) {
            pass(source.linkType, block.mid(12, number(block, 8)), std::nullopt);
        } else {
            // Nanoseconds since 1970 do not fit a double, so whole ticks are divided as integers.
            const quint64 ticks = quint64{number(block, 12)} << 32 | number(block, 16);
            const bool divides = source.ticksPerMs >= 1 && source.ticksPerMs < 1e18 &&
                                 source.ticksPerMs == std::floor(source.ticksPerMs);
            const quint64 wholeMs = divides ? ticks / static_cast<quint64>(source.ticksPerMs) : 0;
            const double ms = divides ? static_cast<double>(wholeMs) : static_cast<double>(ticks) / source.ticksPerMs;
            const double withinMs =
                divides ? static_cast<double>(ticks % static_cast<quint64>(source.ticksPerMs)) / source.ticksPerMs
                        : ms - std::floor(ms);
            pass(source.linkType, block.mid(28, number(block, 20)), ms + source.offsetMs, withinMs);
        }
        return true;
    }

    Source sourceIn(const QByteArray& block) const {
        constexpr int kResolution = 9;
        constexpr int kOffset = 14;
        Source source{half(block, 8)};
        for (qsizetype at = 16; at + 8 <= block.size();) {
            const int code = half(block, at);
            const int size = static_cast<int>(highFirst_ ? number(block, at) & 0xFFFF : number(block, at) >> 16);
            const auto first = static_cast<uchar>(block[at + 4]);
            if (code == kResolution) source.ticksPerMs = std::pow(first & 0x80 ? 2.0 : 10.0, first & 0x7F) / 1000;
            if (code == kOffset)
                source.offsetMs = 1000.0 * static_cast<qint32>(number(block, at + (highFirst_ ? 8 : 4)));
            at += 4 + (size + 3) / 4 * 4;
        }
        return source;
    }

    Input& input_;
    const Sink& sink_;
    bool inBlocks_;
    bool highFirst_ = false;
    bool ended_ = false;
    quint32 magic_ = 0;
    qsizetype recordHead_ = 0;
    std::optional<Packet> packet_;
    std::vector<Source> sources_;
    Origin last_;
};

}  // namespace

bool startsLikePcap(const QByteArray& head) {
    const auto either = [&](qsizetype at, const auto& fits) {
        return fits(numberAt(head, at, false)) || fits(numberAt(head, at, true));
    };
    return either(0, isPcapMagic) ||
           (numberAt(head, 0, false) == Section && either(8, [](quint32 mark) { return mark == kByteOrder; }));
}

Result<NextPacket> openPcap(Input& input, const Sink& sink) {
    const QByteArray head = input.head([](const QByteArray& bytes) { return bytes.size() >= 24; });
    if (head.size() < 24) return failure(Tr::tr("the capture ends within its header"));
    return [reader = std::make_shared<PcapReader>(input, sink, head)] { return reader->next(); };
}

Result<> readPcap(Input& input, const std::function<void(const Packet&)>& visit, const Sink& sink) {
    return openPcap(input, sink).map([&](const NextPacket& next) {
        while (const std::optional<Packet> packet = next()) visit(*packet);
    });
}

}  // namespace fsuscope::capture
