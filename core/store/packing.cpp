#include "core/store/packing.h"

#include <zstd.h>

#include <bit>
#include <cmath>
#include <memory>
#include <stdexcept>

namespace fsuscope::store {
namespace {

constexpr unsigned long long kLargestBlob = 256ULL * 1024 * 1024;
constexpr double kScale = 1000;

enum Flag : quint8 { QualityBits = 3, Scaled = 4, Exact = 8, HasText = 16, HasSampledAt = 32 };

[[noreturn]] void damaged() {
    throw std::runtime_error("a stored block is damaged");
}

/// The columns of the reading before. Differences wrap, so that no stored number can overflow.
struct Previous {
    quint64 point = 0, at = 0, message = 0, scaled = 0, sampledAt = 0;
};

void putNumber(QByteArray& out, quint64 number) {
    for (; number >= 0x80; number >>= 7) out += static_cast<char>(number | 0x80);
    out += static_cast<char>(number);
}

void putDifference(QByteArray& out, quint64& previous, qint64 value) {
    const auto difference = static_cast<qint64>(static_cast<quint64>(value) - previous);
    putNumber(out, (static_cast<quint64>(difference) << 1) ^ static_cast<quint64>(difference >> 63));
    previous = static_cast<quint64>(value);
}

class Cursor {
public:
    explicit Cursor(QByteArray bytes) : bytes_(std::move(bytes)) {}

    bool atEnd() const { return at_ == bytes_.size(); }

    quint64 number() {
        quint64 value = 0;
        for (int shift = 0; shift < 64 && !atEnd(); shift += 7) {
            const auto byte = static_cast<uchar>(bytes_.at(at_++));
            value |= quint64(byte & 0x7F) << shift;
            if (byte < 0x80) return value;
        }
        damaged();
    }

    qint64 difference(quint64& previous) {
        const quint64 zigzag = number();
        previous += (zigzag >> 1) ^ (0 - (zigzag & 1));
        return static_cast<qint64>(previous);
    }

    QString text() {
        const quint64 size = number();
        if (size > static_cast<quint64>(bytes_.size() - at_)) damaged();
        const qsizetype start = std::exchange(at_, at_ + static_cast<qsizetype>(size));
        return QString::fromUtf8(bytes_.constData() + start, at_ - start);
    }

private:
    QByteArray bytes_;
    qsizetype at_ = 0;
};

}  // namespace

QByteArray compress(const QByteArray& bytes) {
    thread_local const std::unique_ptr<ZSTD_CCtx, size_t (*)(ZSTD_CCtx*)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    const auto size = static_cast<size_t>(bytes.size());
    QByteArray packed(static_cast<qsizetype>(ZSTD_compressBound(size)), Qt::Uninitialized);
    // SQLite does not notice damage within a blob, which would come back as other values.
    ZSTD_CCtx_setParameter(context.get(), ZSTD_c_checksumFlag, 1);
    const size_t written =
        ZSTD_compress2(context.get(), packed.data(), static_cast<size_t>(packed.size()), bytes.constData(), size);
    if (ZSTD_isError(written)) throw std::runtime_error(ZSTD_getErrorName(written));
    packed.truncate(static_cast<qsizetype>(written));
    return packed;
}

QByteArray decompress(const QByteArray& packed) {
    thread_local const std::unique_ptr<ZSTD_DCtx, size_t (*)(ZSTD_DCtx*)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    const auto packedSize = static_cast<size_t>(packed.size());
    const unsigned long long size = ZSTD_getFrameContentSize(packed.constData(), packedSize);
    if (size > kLargestBlob) damaged();
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (ZSTD_decompressDCtx(context.get(), bytes.data(), size, packed.constData(), packedSize) != size) damaged();
    return bytes;
}

QByteArray packReadings(const std::vector<PointReading>& readings) {
    QByteArray out;
    Previous previous;
    for (const auto& [point, reading] : readings) {
        const double value = reading.value.value_or(0);
        const qint64 scaled = std::abs(value) < 1e12 ? std::llround(value * kScale) : 0;
        const bool fits = static_cast<double>(scaled) / kScale == value;
        out += static_cast<char>(static_cast<int>(reading.quality) |
                                 (!reading.value ? 0
                                  : fits         ? int(Scaled)
                                                 : int(Exact)) |
                                 (reading.text.isEmpty() ? 0 : int(HasText)) |
                                 (reading.sampledAt ? int(HasSampledAt) : 0));
        putDifference(out, previous.point, point);
        putDifference(out, previous.at, reading.at);
        putDifference(out, previous.message, reading.message);
        if (reading.value && fits) putDifference(out, previous.scaled, scaled);
        if (reading.value && !fits) putNumber(out, std::bit_cast<quint64>(value));
        if (reading.sampledAt) putDifference(out, previous.sampledAt, reading.sampledAt->seconds);
        if (!reading.text.isEmpty()) {
            const QByteArray text = reading.text.toUtf8();
            putNumber(out, static_cast<quint64>(text.size()));
            out += text;
        }
    }
    return compress(out);
}

std::vector<PointReading> unpackReadings(const QByteArray& packed) {
    std::vector<PointReading> readings;
    Previous previous;
    for (Cursor in(decompress(packed)); !in.atEnd();) {
        const quint64 flags = in.number();
        auto& [point, reading] = readings.emplace_back();
        reading.quality = static_cast<Quality>(flags & QualityBits);
        point = in.difference(previous.point);
        reading.at = in.difference(previous.at);
        reading.message = in.difference(previous.message);
        if (flags & Scaled) reading.value = static_cast<double>(in.difference(previous.scaled)) / kScale;
        if (flags & Exact) reading.value = std::bit_cast<double>(in.number());
        if (flags & HasSampledAt) reading.sampledAt = WallTime{in.difference(previous.sampledAt)};
        if (flags & HasText) reading.text = in.text();
    }
    return readings;
}

}  // namespace fsuscope::store
