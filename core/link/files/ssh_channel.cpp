#include "core/link/files/ssh_channel.h"

#include <libssh/libssh.h>

#include <QDeadlineTimer>
#include <QDir>
#include <QScopeGuard>
#include <QThread>
#include <QtEndian>
#include <cstring>

#include "core/base/findings/files.h"
#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/link/files/ssh_algorithms.h"

namespace fsuscope {
namespace {

constexpr size_t kLongestPacket = 1024UL * 1024;

}  // namespace

SshChannel::SshChannel(FileServer server, FileLink::Cancelled cancelled)
    : server_(std::move(server)), cancelled_(std::move(cancelled)), session_(ssh_new()) {}

SshChannel::~SshChannel() {
    ssh_disconnect(session_);  // It frees the channel.
    ssh_free(session_);
}

tl::unexpected<Finding> SshChannel::lost(const QString& cause) const {
    const QString said = QString::fromLocal8Bit(ssh_get_error(session_));
    return fileFault(finding::kFilesLinkLost,
                     {server_.settings.authority(), !cause.isEmpty() ? cause
                                                    : said.isEmpty() ? Tr::tr("it closed the connection")
                                                                     : said});
}

tl::unexpected<Finding> SshChannel::timedOut() const {
    return lost(Tr::tr("nothing came for %1").arg(formatDuration((server_.timeoutMs + 999) / 1000)));
}

FileResult<int> SshChannel::await(int again, const std::function<int()>& call) {
    for (const QDeadlineTimer deadline(server_.timeoutMs); !deadline.hasExpired(); QThread::msleep(1)) {
        if (const int outcome = call(); outcome != again) return outcome;
        if (cancelled_()) return fileFault(finding::kFilesCancelled);
    }
    return timedOut();
}

void SshChannel::configure() {
    const FileSettings& settings = server_.settings;
    const int port = settings.portOrDefault();
    const int yes = 1;
    const bool no = false;
    ssh_options_set(session_, SSH_OPTIONS_HOST, settings.host.toUtf8().constData());
    ssh_options_set(session_, SSH_OPTIONS_PORT, &port);
    if (!settings.user.isEmpty()) ssh_options_set(session_, SSH_OPTIONS_USER, settings.user.toUtf8().constData());
    ssh_options_set(session_, SSH_OPTIONS_PROCESS_CONFIG, &no);  // The user's proxies and keys are for other hosts.
    ssh_options_set(session_, SSH_OPTIONS_NODELAY, &yes);
    ssh::offerAlgorithms(session_, settings.oldAlgorithms);
    ssh_set_blocking(session_, 0);
}

FileResult<> SshChannel::connect() {
    const QString where = server_.settings.authority();
    const auto connected = await(SSH_AGAIN, [this] { return ssh_connect(session_); });
    if (connected == SSH_OK) return {};
    if (!connected && !isLinkFault(connected.error())) return tl::unexpected(connected.error());

    if (!connected) return fileFault(finding::kFilesUnreachable, {where, connected.error().arguments.last()});

    // When the server hangs up at once, libssh tells only of the socket. So we ask the server what it offers.
    const QString cause = QString::fromLocal8Bit(ssh_get_error(session_));
    const char* heard = ssh_get_serverbanner(session_);
    const QByteArray banner = heard ? heard : "";
    ssh_disconnect(session_);  // It may take one caller at a time.
    ssh::Greeting greeting = ssh::askGreeting(server_, cancelled_);
    if (cancelled_()) return fileFault(finding::kFilesCancelled);
    if (const auto mismatch = ssh::mismatchOf(greeting, cause, server_.settings.oldAlgorithms))
        return tl::unexpected(*mismatch);
    if (greeting.banner.isEmpty()) greeting.banner = banner;
    if (!greeting.banner.startsWith("SSH-")) return fileFault(finding::kFilesUnreachable, {where, cause});
    return fileFault(finding::kFilesHungUp, {where, shownPath(greeting.banner.left(80)), cause});
}

FileResult<> SshChannel::checkHostKey() {
    ssh_key key = nullptr;
    unsigned char* hash = nullptr;
    size_t length = 0;
    const auto release = qScopeGuard([&] {
        ssh_clean_pubkey_hash(&hash);
        ssh_key_free(key);
    });
    if (ssh_get_server_publickey(session_, &key) != SSH_OK ||
        ssh_get_publickey_hash(key, SSH_PUBLICKEY_HASH_SHA256, &hash, &length) != SSH_OK)
        return lost();
    const QString shown = "SHA256:" + QByteArray(reinterpret_cast<const char*>(hash), static_cast<qsizetype>(length))
                                          .toBase64(QByteArray::OmitTrailingEquals);
    if (server_.hostKey.isEmpty()) return fileFault(finding::kFilesHostKeyNew, {shown});
    if (server_.hostKey != shown) return fileFault(finding::kFilesHostKeyChanged, {shown, server_.hostKey});
    return {};
}

FileResult<int> SshChannel::offerKey() {
    const auto text = readWholeFile(server_.settings.keyFile);
    if (!text) return fileFault(finding::kFilesLocal, {text.error()});
    ssh_key key = nullptr;
    const auto release = qScopeGuard([&] { ssh_key_free(key); });
    // A passphrase that is not null keeps OpenSSL from asking on the terminal.
    if (ssh_pki_import_privkey_base64(text->trimmed().replace("\r\n", "\n").append('\n').constData(),
                                      server_.password.toUtf8().constData(), nullptr, nullptr, &key) != SSH_OK)
        return fileFault(finding::kFilesBadKey, {QDir::toNativeSeparators(server_.settings.keyFile)});
    return await(SSH_AUTH_AGAIN, [&] { return ssh_userauth_publickey(session_, nullptr, key); });
}

FileResult<int> SshChannel::answerPrompts() {
    const auto ask = [this] {
        return await(SSH_AUTH_AGAIN, [this] { return ssh_userauth_kbdint(session_, nullptr, nullptr); });
    };
    auto outcome = ask();
    for (int round = 0; outcome == SSH_AUTH_INFO && round < 3; ++round) {
        for (int i = 0; i < ssh_userauth_kbdint_getnprompts(session_); ++i)
            ssh_userauth_kbdint_setanswer(session_, static_cast<unsigned>(i), server_.password.toUtf8().constData());
        outcome = ask();
    }
    return outcome;
}

// One way is tried, once: units lock an account after a few failures.
FileResult<> SshChannel::logIn() {
    const FileSettings& settings = server_.settings;
    auto outcome = await(SSH_AUTH_AGAIN, [this] { return ssh_userauth_none(session_, nullptr); });
    if (outcome == SSH_AUTH_DENIED || outcome == SSH_AUTH_PARTIAL) {
        const auto offered = static_cast<unsigned>(ssh_userauth_list(session_, nullptr));
        const QByteArray password = server_.password.toUtf8();
        if (!settings.keyFile.isEmpty()) {
            outcome = offerKey();
        } else if (offered & SSH_AUTH_METHOD_PASSWORD) {
            outcome =
                await(SSH_AUTH_AGAIN, [&] { return ssh_userauth_password(session_, nullptr, password.constData()); });
        } else if (offered & SSH_AUTH_METHOD_INTERACTIVE) {
            outcome = answerPrompts();
        } else {
            return fileFault(finding::kFilesKeyNeeded);
        }
    }
    if (!outcome) return tl::unexpected(outcome.error());
    if (*outcome == SSH_AUTH_SUCCESS) return {};
    if (*outcome == SSH_AUTH_ERROR) return lost();
    return fileFault(settings.keyFile.isEmpty() ? finding::kFilesWrongPassword : finding::kFilesKeyRefused,
                     {settings.user});
}

FileResult<> SshChannel::open() {
    configure();
    if (auto in = connect().and_then([this] { return checkHostKey(); }).and_then([this] { return logIn(); }); !in)
        return in;
    channel_ = ssh_channel_new(session_);
    if (!channel_) return lost();
    auto started = await(SSH_AGAIN, [this] { return ssh_channel_open_session(channel_); });
    if (started == SSH_OK)
        started = await(SSH_AGAIN, [this] { return ssh_channel_request_subsystem(channel_, "sftp"); });
    if (!started) return tl::unexpected(started.error());
    if (*started != SSH_OK) return ssh_is_connected(session_) ? fileFault(finding::kFilesNoSftp) : lost();
    incoming_ = QByteArray(kWindowBytes + 2 * kLongestPacket, Qt::Uninitialized);
    return {};
}

FileResult<> SshChannel::exchange() {
    std::memmove(incoming_.data(), incoming_.constData() + begin_, end_ - begin_);
    end_ -= std::exchange(begin_, 0);
    for (QDeadlineTimer deadline(server_.timeoutMs); !deadline.hasExpired();) {
        if (cancelled_()) return fileFault(finding::kFilesCancelled);
        const auto room = static_cast<uint32_t>(std::min<qint64>(outgoing_.size(), ssh_channel_window_size(channel_)));
        if (const int written = room > 0 ? ssh_channel_write(channel_, outgoing_.constData(), room) : 0; written > 0)
            outgoing_.remove(0, written);
        const int read =
            ssh_channel_read_timeout(channel_, incoming_.data() + end_, kWindowBytes, 0, outgoing_.isEmpty() ? 50 : 2);
        if (read > 0) {
            end_ += static_cast<size_t>(read);
            return {};
        }
        if (!ssh_is_connected(session_)) return lost();
        // Dropbear grants the subsystem before it finds that there is no program for it.
        if (read == SSH_ERROR || ssh_channel_is_eof(channel_) || ssh_channel_is_closed(channel_))
            return spoke_ ? lost(Tr::tr("it closed the connection")) : fileFault(finding::kFilesNoSftp);
    }
    return timedOut();
}

FileResult<std::string_view> SshChannel::receive() {
    for (;;) {
        if (end_ - begin_ >= 4) {
            const size_t length = qFromBigEndian<quint32>(incoming_.constData() + begin_);
            if (length == 0 || length > kLongestPacket)  // At the start, it is a login script's greeting.
                return fileFault(spoke_ ? finding::kFilesGarbled : finding::kFilesNoSftp);
            if (end_ - begin_ >= 4 + length) {
                spoke_ = true;
                begin_ += 4 + length;
                return std::string_view(incoming_.constData() + begin_ - length, length);
            }
        }
        if (const auto more = exchange(); !more) return tl::unexpected(more.error());
    }
}

}  // namespace fsuscope
