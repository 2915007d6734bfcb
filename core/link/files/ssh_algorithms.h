#pragma once

#include "core/link/files/file_link.h"

struct ssh_session_struct;

/// Which algorithms we offer, and why none was agreed on.
namespace fsuscope::ssh {

/// Only those that this build of libssh has.
void offerAlgorithms(ssh_session_struct* session, bool oldToo);

/// What a server says before anything is encrypted (RFC 4253 §4.2 and §7.1).
struct Greeting {
    QByteArray banner{};
    QList<QByteArrayList> offers{};  ///< Key exchange, host keys, then ciphers and MACs each way. All six or none.
};

/// As much as those bytes hold.
Greeting parseGreeting(const QByteArray& bytes);
/// Over a connection of its own, which never gets as far as a login.
Greeting askGreeting(const FileServer& server, const FileLink::Cancelled& cancelled);

/// By the server's offers, or failing those by libssh's `error`. Old algorithms are advised only where they would help.
std::optional<Finding> mismatchOf(const Greeting& greeting, const QString& error, bool oldToo);

}  // namespace fsuscope::ssh
