#pragma once

#include "core/link/files/file_link.h"

struct ssh_session_struct;
struct ssh_channel_struct;

namespace fsuscope {

/// An SSH connection's SFTP subsystem, as packets each way.
class SshChannel {
public:
    /// How much may be on its way to us. libssh opens its window as wide as the read that is asked of it.
    static constexpr size_t kWindowBytes = 6UL * 1024 * 1024;

    SshChannel(FileServer server, FileLink::Cancelled cancelled);
    SshChannel(const SshChannel&) = delete;
    ~SshChannel();

    /// Connects, checks the host key, logs in and starts the subsystem.
    FileResult<> open();

    /// Only queues the packet. It is sent while receive() waits.
    void send(const QByteArray& packet) { outgoing_ += packet; }
    /// The next packet, without its length. It is good until the next call.
    FileResult<std::string_view> receive();

private:
    void configure();
    FileResult<> connect();
    FileResult<> checkHostKey();
    FileResult<> logIn();
    FileResult<int> offerKey();
    FileResult<int> answerPrompts();
    /// Repeats a call of libssh's for as long as it gives `again`.
    FileResult<int> await(int again, const std::function<int()>& call);
    FileResult<> exchange();
    tl::unexpected<Finding> lost(const QString& cause = {}) const;
    tl::unexpected<Finding> timedOut() const;

    FileServer server_;
    FileLink::Cancelled cancelled_;
    ssh_session_struct* session_;
    ssh_channel_struct* channel_ = nullptr;
    QByteArray outgoing_;
    QByteArray incoming_;
    size_t begin_ = 0;
    size_t end_ = 0;
    bool spoke_ = false;
};

}  // namespace fsuscope
