#pragma once

#include "core/link/files/file_link.h"
#include "core/link/files/tally.h"

namespace fsuscope {

/// Sends it as PATH.tmp, checks the size, and only then gives it its name. It goes on with a PATH.tmp that proves to be
/// the file's beginning. With `readBack`, every byte is compared before the rename.
FileResult<> upload(FileLink& link, const QString& local, const RemotePath& path, bool readBack, Tally& tally);

/// These two look afterwards whether it was done. A rename never replaces a file.
FileResult<> renameRemote(FileLink& link, const RemotePath& from, const RemotePath& to);
FileResult<> removeRemote(FileLink& link, const RemotePath& path);

}  // namespace fsuscope
