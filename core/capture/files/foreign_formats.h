#pragma once

#include <QByteArray>

#include "core/base/result.h"

namespace fsuscope::capture {

/// Fails, with the format's name and what to do, for a file that would be misread as a log or as raw bytes.
Result<> refuseForeignFormat(const QByteArray& head);

}  // namespace fsuscope::capture
