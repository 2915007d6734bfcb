#pragma once

#include <QByteArray>

#include "core/base/result.h"

namespace fsuscope::unitfiles {

struct PictureFacts {
    QString format{};  ///< "jpeg" or "png".
    int width = 0;
    int height = 0;
    bool complete = false;  ///< It has its end marker. One that the unit was still writing has none.
};

/// From its headers, without decoding it.
Result<PictureFacts> describePicture(const QByteArray& bytes);

}  // namespace fsuscope::unitfiles
