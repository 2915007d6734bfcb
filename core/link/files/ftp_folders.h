#pragma once

#include <QSet>

#include "core/link/files/ftp_listing.h"

namespace fsuscope {

/// What FtpFolders asks of a connection.
class FtpCommands {
public:
    struct Listed {
        QByteArray text{};
        QByteArray refusal{};  ///< The reply, where the folder was entered and the command then refused.
    };
    struct Stated {
        std::optional<qint64> size{};
        std::optional<WallTime> utc{};

        /// What follows 213, in answer to SIZE or MDTM.
        void take(const QByteArray& value);
    };

    virtual ~FtpCommands() = default;

    /// Enters the folder, and sends MLSD, LIST or NLST.
    virtual FileResult<Listed> askListing(const char* verb, const RemotePath& folder) = 0;
    // These two fail only with the connection.
    virtual FileResult<bool> canEnter(const RemotePath& path) = 0;
    virtual FileResult<Stated> askSizeAndTime(const RemotePath& path) = 0;

    virtual const QByteArray& lastReply() const = 0;
    virtual bool isVsftpd() const = 0;
};

/// FTP has one code, 550, for what is missing and what is forbidden. Only the words tell them apart.
bool saysForbidden(const QByteArray& reply);

/// Finds out what a server's folders hold, by whichever of MLSD, LIST and NLST works there.
class FtpFolders {
public:
    explicit FtpFolders(FtpCommands& server) : server_(server) {}

    FileResult<std::vector<RemoteEntry>> list(const RemotePath& folder) { return entriesOf(folder, {}); }
    FileResult<std::optional<RemoteEntry>> find(const RemotePath& path);

private:
    /// With `only`, no other entry is given, or asked about.
    FileResult<std::vector<RemoteEntry>> entriesOf(const RemotePath& folder, const QByteArray& only);
    FileResult<FtpCommands::Listed> askLongListing(const RemotePath& folder);
    Finding whyNotEntered(const RemotePath& folder, const Finding& problem);
    FileResult<> confirmEmpty(const RemotePath& folder);
    FileResult<std::vector<RemoteEntry>> namesBeyond(const FtpListing& listing, const RemotePath& folder,
                                                     const QByteArray& refusal);
    FileResult<> addUnlistedFolders(const QByteArrayList& unread, const RemotePath& folder, QSet<QByteArray>& known,
                                    std::vector<RemoteEntry>& added);
    FileResult<bool> entersAnything();
    FileResult<bool> isFolder(const RemotePath& path);
    FileResult<> settleZone(FtpListing& listing);
    FileResult<> complete(RemoteEntry& entry, bool kindKnown);

    FtpCommands& server_;
    bool hasFacts_ = true;  ///< Until MLSD is refused.
    std::optional<bool> entersAnything_;
    std::optional<qint64> secondsEast_;  ///< Of the times in LIST.
};

}  // namespace fsuscope
