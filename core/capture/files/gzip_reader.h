#pragma once

#include "core/capture/input.h"

namespace fsuscope::capture {

/// Through zlib, because libarchive does not check a gzip file's CRC: damage to the file would be put down to the
/// devices in it.
Input::Reader gzipReader(Input::Reader source);

}  // namespace fsuscope::capture
