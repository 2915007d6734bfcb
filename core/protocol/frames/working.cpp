#include "core/protocol/frames/working.h"

#include "core/base/tr.h"
#include "core/protocol/frames/frame.h"

namespace fsuscope::frames {

unsigned Working::fold(std::string_view bytes, unsigned value, const char* sign, int size,
                       const std::function<unsigned(unsigned, char)>& step) {
    constexpr size_t kStepsAtEachEnd = 40;
    for (size_t at = 0; at < bytes.size(); ++at) {
        const unsigned before = std::exchange(value, step(value, bytes[at]));
        if (at < kStepsAtEachEnd || at + kStepsAtEachEnd >= bytes.size()) {
            steps << QString("%1  %2 %3 %4 → %5")
                         .arg(at + 1, 4)
                         .arg(hexOf(before, size), QString::fromUtf8(sign), hexOf(byteAt(bytes, at), 1),
                              hexOf(value, size));
        } else if (at == kStepsAtEachEnd) {
            steps << "   …";
        }
    }
    return value;
}

unsigned Working::foldCrc16(std::string_view bytes, unsigned start) {
    return fold(bytes, start, "⊕", 2, [](unsigned crc, char byte) { return crc16({&byte, 1}, crc); });
}

void Working::conclude(const QString& computed, const QString& carried) {
    result = computed;
    steps << (carried.compare(result, Qt::CaseInsensitive) == 0
                  ? Tr::tr("The result is %1, as in the frame.").arg(result)
                  : Tr::tr("The result is %1, but the frame has %2.").arg(result, carried));
}

}  // namespace fsuscope::frames
