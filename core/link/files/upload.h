#pragma once

#include "core/link/files/file_link.h"
#include "core/link/files/transfer_progress.h"

namespace fsuscope {

/// What came of changing a remote file, as far as looking afterwards showed.
struct FileChange {
    enum class Done {
        No,
        Perhaps,
        Unread,     ///< The server says so, and does not let the file be read.
        Otherwise,  ///< The server says so, and shows something else.
        Yes,
    };

    Done done = Done::No;
    std::optional<Finding> why{};
};

/// Sends it as PATH.tmp, reads every byte back, gives it the mode of the file that it replaces, and only then its name.
/// It goes on with a PATH.tmp that proves to be the file's beginning. Where the server does not let it be read, it gets
/// its name by its size alone, unless it `mustBeRead`.
FileChange upload(FileLink& link, const QString& local, const RemotePath& path, bool mustBeRead,
                  TransferProgress& progress);

/// A rename never replaces a file.
FileChange renameRemote(FileLink& link, const RemotePath& from, const RemotePath& to);
FileChange removeRemote(FileLink& link, const RemotePath& path);

}  // namespace fsuscope
