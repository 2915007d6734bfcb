#pragma once

#include "core/link/files/file_link.h"
#include "core/link/files/transfer_progress.h"

namespace fsuscope {

struct FileCopy {
    RemoteEntry remote{};
    QString local{};
};

/// A file, or a folder and all below it, with a safe local name for each. What is left out goes into `notes`.
FileResult<std::vector<FileCopy>> walk(FileLink& link, const FileCopy& root, Findings& notes);

/// A file has its name only once it is whole. Until then it is NAME.TAG.part, which a later download of the same file
/// goes on with; `source` tells one unit's file from another's. Gives the files that are now here. Those that failed
/// are errors in `notes`.
FileResult<std::vector<FileCopy>> download(FileLink& link, const std::vector<FileCopy>& copies, const QString& source,
                                           TransferProgress& progress, Findings& notes);

/// For what is small enough to hold.
FileResult<QByteArray> readRemote(FileLink& link, const RemoteEntry& file, qint64 mostBytes);

}  // namespace fsuscope
