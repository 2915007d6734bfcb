#pragma once

#include <QString>
#include <atomic>

struct ssh_channel_struct;
struct ssh_session_struct;

namespace fsuscope::sim {

/// Answers SFTP requests from the files under `root`, until the client goes or `stop` is set.
void serveSftp(ssh_session_struct* session, ssh_channel_struct* channel, const QString& root,
               const std::atomic<bool>& stop);

}  // namespace fsuscope::sim
