#include "core/sim/sftp_server.h"

#include <libssh/server.h>

#include <QDeadlineTimer>
#include <QDir>
#include <QTcpSocket>
#include <QThread>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/sim/sftp_service.h"

namespace fsuscope::sim {
namespace {

constexpr size_t kMostConnections = 16;
constexpr int kLoginWithinMs = 30'000;

Result<ssh_key> hostKey(const QString& file) {
    ssh_key key = nullptr;
    if (!file.isEmpty() && QFile::exists(file)) {
        const auto text = readWholeFile(file);
        if (text && ssh_pki_import_privkey_base64(text->constData(), "", nullptr, nullptr, &key) == SSH_OK) return key;
        return failure(
            Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(file), Tr::tr("it is not a private key")));
    }
    char* text = nullptr;
    if (ssh_pki_generate(SSH_KEYTYPE_ED25519, 0, &key) != SSH_OK ||
        ssh_pki_export_privkey_base64(key, nullptr, nullptr, nullptr, &text) != SSH_OK)
        return failure(Tr::tr("A host key could not be made."));
    const auto kept = file.isEmpty() ? Result<>() : writeWholeFile(file, text, true);
    ssh_string_free_char(text);
    if (!kept) ssh_key_free(key);
    return kept.map([&] { return key; });
}

}  // namespace

SftpServer::SftpServer(QString root) : root_(std::move(root)), bind_(ssh_bind_new()) {}

SftpServer::~SftpServer() {
    down_ = true;
    for (const auto& thread : threads_) thread->wait();
    ssh_bind_free(bind_);
}

Result<> SftpServer::open(const QString& bind, quint16 port, const QString& keyFile) {
    return hostKey(keyFile).and_then([&](ssh_key key) -> Result<> {
        const bool no = false;
        ssh_bind_options_set(bind_, SSH_BIND_OPTIONS_PROCESS_CONFIG, &no);
        ssh_bind_options_set(bind_, SSH_BIND_OPTIONS_IMPORT_KEY, key);  // libssh takes ownership of the key.
        if (listen(bind.isEmpty() ? QHostAddress::Any : QHostAddress(bind), port)) return {};
        return failure(Tr::tr("Cannot serve SFTP on %1: %2").arg(authorityOf(bind, port), errorString()));
    });
}

void SftpServer::setAccount(const QString& user, const QString& password) {
    const std::scoped_lock lock(accountMutex_);
    user_ = user;
    password_ = password;
}

bool SftpServer::admits(const char* user, const char* password) {
    const std::scoped_lock lock(accountMutex_);
    return user_ == QString::fromUtf8(user) && password_ == QString::fromUtf8(password);
}

void SftpServer::incomingConnection(qintptr socket) {
    threads_.remove_if([](const auto& thread) { return thread->wait(0); });
    ssh_session session = ssh_new();
    const int yes = 1;
    ssh_options_set(session, SSH_OPTIONS_NODELAY, &yes);
    if (down_ || threads_.size() >= kMostConnections ||
        ssh_bind_accept_fd(bind_, session, static_cast<socket_t>(socket)) != SSH_OK) {
        // The temporary closes it.
        if (ssh_get_fd(session) == SSH_INVALID_SOCKET) QTcpSocket().setSocketDescriptor(socket);
        return ssh_free(session);
    }
    threads_
        .emplace_back(QThread::create([this, session] {
            serve(session);
            ssh_disconnect(session);
            ssh_free(session);
        }))
        ->start();
}

void SftpServer::serve(ssh_session session) {
    const QDeadlineTimer deadline(kLoginWithinMs);
    const auto waits = [&] {
        QThread::msleep(1);
        return !down_ && !deadline.hasExpired();
    };
    ssh_set_blocking(session, 0);
    ssh_set_auth_methods(session, SSH_AUTH_METHOD_PASSWORD);
    int exchanged = SSH_AGAIN;
    while (exchanged == SSH_AGAIN && waits()) exchanged = ssh_handle_key_exchange(session);

    bool loggedIn = false;
    ssh_channel channel = nullptr;
    while (exchanged == SSH_OK && ssh_is_connected(session) && waits()) {
        const std::unique_ptr<ssh_message_struct, void (*)(ssh_message)> held(ssh_message_get(session),
                                                                              ssh_message_free);
        ssh_message message = held.get();
        if (!message) continue;
        const auto is = [&](int type, int subtype) {
            return ssh_message_type(message) == type && ssh_message_subtype(message) == subtype;
        };
        QT_WARNING_PUSH
        QT_WARNING_DISABLE_DEPRECATED  // Its callbacks would hide this short sequence, and the SFTP side has none in
                                       // 0.10.
            const bool admitted = is(SSH_REQUEST_AUTH, SSH_AUTH_METHOD_PASSWORD) &&
                                  admits(ssh_message_auth_user(message), ssh_message_auth_password(message));
        QT_WARNING_POP
        if (admitted) {
            loggedIn = ssh_message_auth_reply_success(message, 0) == SSH_OK;
        } else if (loggedIn && !channel && is(SSH_REQUEST_CHANNEL_OPEN, SSH_CHANNEL_SESSION)) {
            channel = ssh_message_channel_request_open_reply_accept(message);
        } else if (channel && is(SSH_REQUEST_CHANNEL, SSH_CHANNEL_REQUEST_SUBSYSTEM) &&
                   qstrcmp(ssh_message_channel_request_subsystem(message), "sftp") == 0) {
            ssh_message_channel_request_reply_success(message);
            return serveSftp(session, channel, root_, down_);
        } else {
            ssh_message_reply_default(message);
        }
    }
}

}  // namespace fsuscope::sim
