#pragma once

#include <QJsonObject>

#include "core/base/result.h"
#include "core/link/files/remote_entry.h"

namespace fsuscope {

/// What a profile keeps about a unit's file service. Whatever is empty is worked out from the unit.
struct FileSettings {
    QString scheme{};  ///< "sftp" or "ftp".
    QString host{};
    int port = 0;
    QString user{};
    QString keyFile{};
    bool oldAlgorithms = false;
    bool activeFtp = false;

    bool isFtp() const { return scheme == u"ftp"; }
    int portOrDefault() const { return port > 0 ? port : isFtp() ? 21 : 22; }
    QString authority() const;
    QString url() const;

    QJsonObject toJson() const;
    static FileSettings fromJson(const QJsonObject& json);
    bool operator==(const FileSettings&) const = default;
};

/// All that one connection needs.
struct FileServer {
    FileSettings settings{};
    QString password{};  ///< With a key, its passphrase.
    QString hostKey{};   ///< The pinned fingerprint. No password goes to a server that shows another.
    int timeoutMs = 15'000;

    bool operator==(const FileServer&) const = default;
};

struct FileUrl {
    FileSettings settings{};
    RemotePath path{};  ///< Empty for the login folder.
};

/// sftp://user@host:port/path or ftp://…. It refuses one that holds a password.
Result<FileUrl> parseFileUrl(const QString& typed);
/// For a form: its host may have been typed with a port, or as a whole address.
Result<FileSettings> withTypedAddress(FileSettings typed);

}  // namespace fsuscope
