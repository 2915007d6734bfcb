#include "core/capture/packets/pcap_file.h"

#include <QtEndian>
#include <cmath>

#include "core/base/findings/frames.h"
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

class Reader {
public:
    Reader(Input& input, const std::function<void(const Packet&)>& visit, const Sink& sink)
        : input_(input), visit_(visit), sink_(sink) {}

    Result<> run() {
        const QByteArray head = input_.head([](const QByteArray& bytes) { return bytes.size() >= 24; }).left(24);
        if (head.size() < 24) return failure(Tr::tr("the capture ends within its header"));
        numberAt(head, 0, false) == Section ? readBlocks() : readRecords();
        return {};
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

    void stop(const FindingId& why) const {
        if (!input_.cancelled()) sink_.finding(makeFinding(why, {QString::number(last_.place)}), last_);
    }

    void pass(int linkType, QByteArray bytes, std::optional<double> ms) {
        ++last_.place;
        const bool timed = ms && *ms >= 0 && *ms < kLatestMs;
        last_.timing = timed ? Timing::Exact : Timing::None;
        if (timed) last_.at = static_cast<Instant>(*ms);
        visit_({linkType, std::move(bytes), last_});
    }

    void readRecords() {
        const QByteArray head = input_.take(24);
        highFirst_ = !isPcapMagic(numberAt(head, 0, false));
        const quint32 magic = number(head, 0);
        const qsizetype headSize = magic == kModified ? 24 : 16;
        for (QByteArray record = input_.take(headSize); !record.isEmpty(); record = input_.take(headSize)) {
            if (record.size() < headSize) return stop(finding::kCaptureCutShort);
            const quint32 size = number(record, 8);
            if (size > kLargestRecord) return stop(finding::kCaptureDamaged);
            const QByteArray bytes = input_.take(size);
            const quint32 ms = number(record, 4) / (magic == kNanoseconds ? 1'000'000 : 1000);
            pass(static_cast<int>(number(head, 20) & 0xFFFF), bytes, 1000.0 * number(record, 0) + ms);
            if (bytes.size() < size) return stop(finding::kCaptureCutShort);
        }
    }

    void readBlocks() {
        for (QByteArray block = input_.take(12); !block.isEmpty(); block = input_.take(12)) {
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
            if (!whole) return stop(finding::kCaptureCutShort);
        }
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
            pass(source.linkType, block.mid(28, number(block, 20)), ms + source.offsetMs);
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
    const std::function<void(const Packet&)>& visit_;
    const Sink& sink_;
    bool highFirst_ = false;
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

Result<> readPcap(Input& input, const std::function<void(const Packet&)>& visit, const Sink& sink) {
    return Reader(input, visit, sink).run();
}

}  // namespace fsuscope::capture
