#pragma once

#include <QByteArray>

#include "core/base/result.h"

namespace fsuscope::unitfiles {

struct PictureFacts {
    QString format{};  ///< "jpeg" or "png".
    int width = 0;
    int height = 0;
    bool complete = false;  ///< Has its end marker, which a picture still being written lacks.
};

/// From its headers, without decoding it.
Result<PictureFacts> describePicture(const QByteArray& bytes);

}  // namespace fsuscope::unitfiles
