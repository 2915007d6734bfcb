#pragma once

#include <vector>

#include "core/link/files/file_link.h"

namespace fsuscope {

struct FtpListing {
    std::vector<RemoteEntry> entries{};
    QByteArrayList unread{};  ///< Lines in no form that we know.
    /// The entries whose time of day came with no zone, by index. Their `modified` takes it as local time.
    std::vector<std::pair<size_t, WallTime>> zoneless{};
};

/// The answer to MLSD (RFC 3659), or to LIST in the style of Unix, DOS or VxWorks. A link is marked, and its kind left
/// to the caller.
FileResult<FtpListing> parseFtpListing(const QByteArray& text, const RemotePath& folder, Instant now);

}  // namespace fsuscope
