#pragma once

#include <unordered_map>

#include "core/link/files/sftp_packet.h"
#include "core/link/files/ssh_channel.h"

namespace fsuscope::sftp {

/// Every server takes this much in one read or write.
inline constexpr qint64 kChunkBytes = 32L * 1024;
inline constexpr int kChunksInFlight = 160;

/// Any number of requests in flight. libssh 0.10's own client overlaps only reads, so on a slow link it would wait
/// for each open, close and write.
class Requests {
public:
    using Answered = std::function<void(const FileResult<Reply*>&)>;

    Requests(const FileServer& server, FileLink::Cancelled cancelled) : channel_(server, std::move(cancelled)) {}

    FileResult<> open();
    bool usable() const { return !fault_; }
    bool canReplace() const { return canReplace_; }

    /// `answered` gets a reply of the `expected` type, null for the end of a file or folder, or a refusal that names
    /// `path`. It may ask again.
    void ask(Request request, Type expected, const RemotePath& path, Answered answered);
    /// Until all are answered. It fails only with the connection.
    FileResult<> wait();
    /// Asks and waits.
    FileResult<> call(Request request, Type expected, const RemotePath& path,
                      const std::function<void(Reply&)>& read = {});

private:
    struct Pending {
        Type expected;
        RemotePath path;
        Answered answered;
    };

    SshChannel channel_;
    std::unordered_map<quint32, Pending> pending_;
    quint32 lastId_ = 0;
    bool canReplace_ = false;
    std::optional<Finding> fault_;
};

/// Several files at once, and several parts of each.
FileResult<> fetchAll(Requests& requests, std::span<const FileLink::Fetch> files);

}  // namespace fsuscope::sftp
