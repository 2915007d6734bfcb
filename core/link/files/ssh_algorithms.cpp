#include "core/link/files/ssh_algorithms.h"

#include <libssh/libssh.h>

#include <QDeadlineTimer>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QTcpSocket>
#include <QtEndian>
#include <algorithm>

namespace fsuscope::ssh {
namespace {

constexpr int kGreetingMs = 3000;
constexpr qsizetype kLongestGreeting = 64L * 1024;
constexpr char kKexInit = 20;

struct Algorithms {
    ssh_options_e option;
    const char* current;
    const char* old;
};

constexpr char kCiphers[] =
    "aes128-gcm@openssh.com,aes256-gcm@openssh.com,chacha20-poly1305@openssh.com,aes128-ctr,aes192-ctr,aes256-ctr";
constexpr char kOldCiphers[] = ",aes128-cbc,aes192-cbc,aes256-cbc,3des-cbc";
constexpr char kMacs[] = "hmac-sha2-256-etm@openssh.com,hmac-sha2-512-etm@openssh.com,hmac-sha2-256,hmac-sha2-512";
constexpr char kOldMacs[] = ",hmac-sha1-etm@openssh.com,hmac-sha1";
constexpr char kKeys[] =
    "ssh-ed25519,ecdsa-sha2-nistp256,ecdsa-sha2-nistp384,ecdsa-sha2-nistp521,rsa-sha2-512,rsa-sha2-256";

// Whole lists, since libssh 0.10 has no "+ssh-rsa". The old ones come last, so allowing them changes no pinned key.
// They are in the order of KEXINIT.
constexpr Algorithms kAlgorithms[] = {
    {SSH_OPTIONS_KEY_EXCHANGE,
     "curve25519-sha256,curve25519-sha256@libssh.org,ecdh-sha2-nistp256,ecdh-sha2-nistp384,ecdh-sha2-nistp521,"
     "diffie-hellman-group14-sha256,diffie-hellman-group16-sha512,diffie-hellman-group18-sha512,"
     "diffie-hellman-group-exchange-sha256",
     ",diffie-hellman-group14-sha1,diffie-hellman-group-exchange-sha1,diffie-hellman-group1-sha1"},
    {SSH_OPTIONS_HOSTKEYS, kKeys, ",ssh-rsa,ssh-dss"},
    {SSH_OPTIONS_CIPHERS_C_S, kCiphers, kOldCiphers},
    {SSH_OPTIONS_CIPHERS_S_C, kCiphers, kOldCiphers},
    {SSH_OPTIONS_HMAC_C_S, kMacs, kOldMacs},
    {SSH_OPTIONS_HMAC_S_C, kMacs, kOldMacs},
};

/// libssh is built without ssh-dss by default, and refuses a list that has nothing which it knows.
QByteArrayList namesOf(const Algorithms& kind, bool oldToo) {
    QByteArrayList names = (QByteArray(kind.current) + (oldToo ? kind.old : "")).split(',');
    const std::unique_ptr<ssh_session_struct, decltype(&ssh_free)> trial(ssh_new(), ssh_free);
    names.removeIf(
        [&](const QByteArray& name) { return ssh_options_set(trial.get(), kind.option, name.constData()) != SSH_OK; });
    return names;
}

QByteArray firstShared(const QByteArrayList& ours, const QByteArrayList& theirs) {
    const auto found = std::ranges::find_first_of(ours, theirs);
    return found == ours.end() ? QByteArray() : *found;
}

/// The server's names, of each kind in which it has none of ours.
QByteArrayList unmatched(const QList<QByteArrayList>& offers, bool oldToo) {
    QByteArrayList lacking;
    QByteArrayList agreed;
    for (qsizetype i = 0; i < offers.size(); ++i) {
        agreed << firstShared(namesOf(kAlgorithms[i], oldToo), offers[i]);
        // GCM and ChaCha20, which are the ciphers with an @, need no MAC.
        if (!agreed[i].isEmpty() || (i >= 4 && agreed[i - 2].contains('@'))) continue;
        if (!lacking.contains(offers[i].join(','))) lacking << offers[i].join(',');
    }
    return lacking;
}

}  // namespace

void offerAlgorithms(ssh_session_struct* session, bool oldToo) {
    for (const Algorithms& kind : kAlgorithms) {
        const QByteArray list = namesOf(kind, oldToo).join(',');
        ssh_options_set(session, kind.option, list.constData());
        if (kind.option == SSH_OPTIONS_HOSTKEYS)
            ssh_options_set(session, SSH_OPTIONS_PUBLICKEY_ACCEPTED_TYPES, list.constData());
    }
}

Greeting parseGreeting(const QByteArray& bytes) {
    const qsizetype begin = ('\n' + bytes).indexOf("\nSSH-");  // Other lines may come first.
    const qsizetype end = begin < 0 ? -1 : bytes.indexOf('\n', begin);
    if (end < 0) return {};
    const QByteArray banner = bytes.mid(begin, end - begin).trimmed();
    // The packet's length, its padding's length, its type and a cookie, and then the lists.
    QByteArrayView rest = QByteArrayView(bytes).sliced(end + 1);
    if (rest.size() < 22 || rest[5] != kKexInit) return {banner};
    rest = rest.sliced(22);
    QList<QByteArrayList> offers;
    while (offers.size() < std::ssize(kAlgorithms)) {
        const qint64 size = rest.size() < 4 ? 0 : qFromBigEndian<quint32>(rest.data());
        if (rest.size() < 4 + size) return {banner};
        offers << rest.sliced(4, size).toByteArray().split(',');
        rest = rest.sliced(4 + size);
    }
    return {banner, offers};
}

Greeting askGreeting(const FileServer& server, const FileLink::Cancelled& cancelled) {
    const QDeadlineTimer deadline(std::min(server.timeoutMs, kGreetingMs));
    QTcpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(server.settings.host, static_cast<quint16>(server.settings.portOrDefault()));
    if (!socket.waitForConnected(static_cast<int>(deadline.remainingTime()))) return {};
    socket.write("SSH-2.0-FSUScope\r\n");
    QByteArray bytes;
    Greeting greeting;
    while (greeting.offers.isEmpty() && socket.state() == QAbstractSocket::ConnectedState &&
           bytes.size() < kLongestGreeting && !deadline.hasExpired() && !cancelled()) {
        socket.waitForReadyRead(50);
        greeting = parseGreeting(bytes += socket.read(kLongestGreeting));
    }
    return greeting;
}

std::optional<Finding> mismatchOf(const Greeting& greeting, const QString& error, bool oldToo) {
    const auto naming = [](const FindingKind& kind, const QByteArrayList& names) {
        return makeFinding(kind, {shownPath(names.join("; ").left(1000))});
    };
    if (!greeting.offers.isEmpty()) {
        if (const auto lacking = unmatched(greeting.offers, true); !lacking.isEmpty())
            return naming(finding::kFilesNoAlgorithm, lacking);
        const auto old = unmatched(greeting.offers, oldToo);
        return old.isEmpty() ? std::nullopt : std::optional(naming(finding::kFilesOldAlgorithms, old));
    }
    static const QRegularExpression mismatch(R"(no match for method .*server \[([^\]]*)\])");
    const auto match = mismatch.match(error);
    if (!match.hasMatch()) return std::nullopt;
    const QByteArray theirs = match.captured(1).toUtf8();
    const bool helps = !oldToo && std::ranges::any_of(kAlgorithms, [&](const Algorithms& kind) {
        return !firstShared(namesOf(kind, true), theirs.split(',')).isEmpty();
    });
    return naming(helps ? finding::kFilesOldAlgorithms : finding::kFilesNoAlgorithm, {theirs});
}

}  // namespace fsuscope::ssh
