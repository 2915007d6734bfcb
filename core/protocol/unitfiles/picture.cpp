#include "core/protocol/unitfiles/picture.h"

#include <QtEndian>

#include "core/base/tr.h"

namespace fsuscope::unitfiles {

Result<PictureFacts> describePicture(const QByteArray& bytes) {
    const auto word = [&](qsizetype at) -> int { return qFromBigEndian<quint16>(bytes.constData() + at); };
    if (bytes.startsWith("\x89PNG") && bytes.size() >= 24)
        return PictureFacts{"png", qFromBigEndian<qint32>(bytes.constData() + 16),
                            qFromBigEndian<qint32>(bytes.constData() + 20), bytes.contains("IEND")};
    // ITU T.81 B.1.1: segments with a length each. C0 to CF begin a frame, but for three that are tables.
    for (qsizetype at = 2; bytes.startsWith("\xFF\xD8") && at + 9 <= bytes.size() && bytes[at] == '\xFF';) {
        const int marker = word(at) & 0xFF;
        if (marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC)
            return PictureFacts{"jpeg", word(at + 7), word(at + 5), bytes.indexOf("\xFF\xD9", at) > 0};
        at += marker == 0xFF ? 1 : 2 + word(at + 2);
    }
    return failure(Tr::tr("It is not a picture that can be shown, or it is damaged."));
}

}  // namespace fsuscope::unitfiles
