#include "core/protocol/frames/frame.h"

#include <array>

#include "core/base/text.h"

namespace fsuscope::frames {
namespace {

constexpr auto kCrcTable = [] {
    std::array<quint16, 256> table{};
    for (unsigned byte = 0; byte < table.size(); ++byte) {
        unsigned crc = byte;
        for (int bit = 0; bit < 8; ++bit) crc = crc & 1 ? crc >> 1 ^ 0xA001 : crc >> 1;
        table[byte] = static_cast<quint16>(crc);
    }
    return table;
}();

}  // namespace

unsigned crc16(std::string_view bytes, unsigned crc) {
    for (const char byte : bytes) crc = crc >> 8 ^ kCrcTable[(crc ^ static_cast<uchar>(byte)) & 0xFF];
    return crc;
}

QString hexOf(qint64 number, int bytes) {
    return QString::number(number, 16).toUpper().rightJustified(2 * bytes, '0');
}

QString spacedHex(const QByteArray& bytes) {
    return QString::fromLatin1(bytes.toHex(' ').toUpper());
}

QString idText(const QByteArray& bytes) {
    const std::string_view text = trimmed(asView(bytes));
    const bool printable = std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; });
    return printable ? asString(text) : QString::fromLatin1(bytes.toHex().toUpper());
}

FieldNode codeNode(const char* name, qint64 code, const QString& meaning, ByteRange range, int bytes) {
    return {name, static_cast<double>(code), meaning, range, {}, "0x" + hexOf(code, bytes)};
}

}  // namespace fsuscope::frames
