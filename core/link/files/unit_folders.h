#pragma once

#include <map>

#include "core/link/files/file_link.h"

namespace fsuscope {

/// The six folders of 4.5 §5.6.
enum class UnitFolder { Config, Measurement, Alarm, Pictures, Logs, Upgrade };
using UnitFolders = std::map<UnitFolder, RemotePath>;

/// As the specification spells it.
QString folderName(UnitFolder folder);

/// Those that the unit has, in any letter case: beside the login folder, at the root, or in the login folder.
FileResult<UnitFolders> findUnitFolders(FileLink& link);

FileResult<RemotePath> findUnitFolder(FileLink& link, UnitFolder folder);

/// The path as the server has it, from one as a user types it. Empty or "/~" is the login folder. Where a part does not
/// exist as typed, it may be in GBK or another letter case, and the first may be one of the six. The last part need
/// not exist, and with `exactName`, its case must be right.
FileResult<RemotePath> locate(FileLink& link, const RemotePath& typed, bool exactName);

}  // namespace fsuscope
