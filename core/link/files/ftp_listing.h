#pragma once

#include <vector>

#include "core/link/files/file_link.h"

namespace fsuscope {

/// The answer to MLSD (RFC 3659), or to LIST in the Unix or DOS style. LIST's times have no zone, and are taken as
/// this computer's. A link is marked, and its kind left to the caller.
FileResult<std::vector<RemoteEntry>> parseFtpListing(const QByteArray& text, const RemotePath& folder, Instant now);

}  // namespace fsuscope
