#pragma once

#include <QIODevice>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "core/base/finding.h"
#include "core/base/findings/files.h"
#include "core/link/files/file_server.h"
#include "core/link/files/findings.h"

namespace fsuscope {

template <typename T = void>
using FileResult = tl::expected<T, Finding>;

inline tl::unexpected<Finding> fileFault(const FindingId& id, QStringList arguments = {}) {
    return tl::unexpected(makeFinding(id, std::move(arguments)));
}

/// Whether the server could not be reached, or was lost, as opposed to refusing.
inline bool isLinkFault(const Finding& problem) {
    return problem.id == finding::kFilesUnreachable || problem.id == finding::kFilesLinkLost ||
           problem.id == finding::kFilesNoDataLink || problem.id == finding::kFilesHungUp;
}

/// A logged-in SFTP or FTP connection. Every call blocks, so use it from a thread of its own.
class FileLink {
public:
    /// Asked while waiting. Once it says yes, the call fails and the connection is given up.
    using Cancelled = std::function<bool()>;

    struct Fetch {
        RemotePath path{};
        qint64 offset = 0;
        qint64 size = 0;  ///< As listed. It is read to its end even if that is elsewhere.
        std::function<FileResult<>(std::string_view)> take{};  ///< Given the bytes in order.
        std::function<void(const FileResult<>&)> done{};
    };

    static FileResult<std::unique_ptr<FileLink>> open(const FileServer& server, Cancelled cancelled);
    virtual ~FileLink() = default;

    virtual bool usable() const = 0;
    /// The login folder.
    virtual const RemotePath& home() const = 0;
    /// Without "." and "..". A link has the kind and size of what it leads to.
    virtual FileResult<std::vector<RemoteEntry>> list(const RemotePath& folder) = 0;
    /// Nothing where there is no such file.
    virtual FileResult<std::optional<RemoteEntry>> find(const RemotePath& path) = 0;
    /// One file's failure goes to its `done`. The call itself fails only with the connection.
    virtual FileResult<> fetch(std::span<const Fetch> files) = 0;
    /// From the device's position to its end, at that same offset. At 0 it replaces the file.
    virtual FileResult<> store(const RemotePath& path, QIODevice& from, const std::function<void(qint64)>& sent) = 0;
    /// Some servers replace `to`, and others refuse.
    virtual FileResult<> rename(const RemotePath& from, const RemotePath& to) = 0;
    /// Only for a link whose entries have a mode.
    virtual FileResult<> setMode(const RemotePath& path, quint32) {
        return fileFault(finding::kFilesRefused, {shownPath(path)});
    }
    /// A file, a link or an empty folder.
    virtual FileResult<> remove(const RemoteEntry& entry) = 0;
};

FileResult<std::unique_ptr<FileLink>> openSftp(const FileServer& server, FileLink::Cancelled cancelled);
FileResult<std::unique_ptr<FileLink>> openFtp(const FileServer& server, FileLink::Cancelled cancelled);

inline FileResult<std::unique_ptr<FileLink>> FileLink::open(const FileServer& server, Cancelled cancelled) {
    return (server.settings.isFtp() ? openFtp : openSftp)(server, std::move(cancelled));
}

}  // namespace fsuscope
