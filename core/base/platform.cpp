#include "core/base/platform.h"

#include <openssl/crypto.h>
#include <QDir>
#include <QStandardPaths>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <string>

#include "core/base/stay_awake.h"
#include "core/base/terminal.h"

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#include <mutex>
#include <thread>
#else
#include <fcntl.h>
#include <linux/magic.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/vfs.h>
#include <termios.h>
#include <unistd.h>
#include <QCoreApplication>
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#endif

namespace fsuscope::platform {
namespace {

std::atomic<bool> interruptSeen = false;  ///< Of any kind but Ctrl+C.
std::atomic<bool> ctrlCSeen = false;

std::filesystem::path nativePath(const QString& path) {
#ifdef Q_OS_WIN
    return path.toStdWString();
#else
    return QFile::encodeName(path).toStdString();
#endif
}

QString readTerminalLine() {
#ifdef Q_OS_WIN
    // Read as bytes, Chinese arrives in the console's code page, or under UTF-8 as zeros.
    std::array<wchar_t, 1024> line{};
    DWORD size = 0;
    ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), line.data(), line.size(), &size, nullptr);
    return QString::fromWCharArray(line.data(), size).section('\r', 0, 0);
#else
    std::string line;
    std::getline(std::cin, line);
    return QString::fromStdString(line);
#endif
}

/// False where standard input is not a terminal.
bool setEcho(bool on) {
#ifdef Q_OS_WIN
    const HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    if (!GetConsoleMode(input, &mode)) return false;
    return SetConsoleMode(input, on ? mode | ENABLE_ECHO_INPUT : mode & ~DWORD(ENABLE_ECHO_INPUT));
#else
    termios mode{};
    if (tcgetattr(STDIN_FILENO, &mode) != 0) return false;
    mode.c_lflag = on ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t(ECHO);
    return tcsetattr(STDIN_FILENO, TCSANOW, &mode) == 0;
#endif
}

#ifdef Q_OS_WIN
/// Windows ends the process as soon as the handler of a closing returns, so this waits for the program's own exit.
void interruptAndWait() {
    interruptSeen = true;
    Sleep(INFINITE);
}

BOOL WINAPI onConsoleEvent(DWORD event) {
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) interruptAndWait();
    ctrlCSeen = true;
    return TRUE;
}

LRESULT CALLBACK onWindowMessage(HWND window, UINT message, WPARAM ending, LPARAM reason) {
    if (message == WM_ENDSESSION && ending) interruptAndWait();
    return DefWindowProcW(window, message, ending, reason);
}

/// A program that has loaded user32.dll, as Qt does, hears of a log-off or a shutdown only through a window.
void watchForSessionEnd() {
    WNDCLASSW kind{};
    kind.lpfnWndProc = onWindowMessage;
    kind.hInstance = GetModuleHandleW(nullptr);
    kind.lpszClassName = L"FsuScopeSessionEnd";
    RegisterClassW(&kind);
    if (!CreateWindowExW(0, kind.lpszClassName, L"FSU Scope", 0, 0, 0, 0, 0, nullptr, nullptr, kind.hInstance, nullptr))
        return;
    for (MSG message{}; GetMessageW(&message, nullptr, 0, 0) > 0;) DispatchMessageW(&message);
}
#else
/// A standard stream that was closed would give its number to the next socket, which would then get what we print.
void occupyClosedStreams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
    }
}
#endif

}  // namespace

QString dataFolder() {
    const QString chosen = qEnvironmentVariable("FSUSCOPE_DATA_DIR");
    if (!chosen.isEmpty()) return QDir(chosen).absolutePath();
    const QDir beside(QCoreApplication::applicationDirPath());
    if (beside.exists("portable.txt")) return beside.filePath("data");
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/fsuscope";
}

void prepareProcess() {
    // A thread that Qt has waited for may still be freeing its part of OpenSSL's state while the process exits.
    OPENSSL_init_crypto(OPENSSL_INIT_NO_ATEXIT, nullptr);
    // From 3.4, MariaDB's client library refuses a server with no TLS or a certificate of its own making, as an SC's
    // database has. Qt 6.4 cannot pass it the option, and the environment is safe to change only before threads start.
    qputenv("MARIADB_TLS_DISABLE_PEER_VERIFICATION", "1");
#ifdef Q_OS_WIN
    // The console outlives us, and the next program expects its own code page, which in China is GBK.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8)) {
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(before);
        });
    }
    // Or each CRLF of a table on standard output would gain a second CR.
    if (const int out = _fileno(stdout); out >= 0) _setmode(out, _O_BINARY);
#else
    occupyClosedStreams();
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    // Each site that a job checks takes about ten descriptors, and the usual soft limit is 1,024.
    if (rlimit files{}; getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
#endif
}

void catchInterrupts() {
#ifdef Q_OS_WIN
    // There signal() holds for one Ctrl+C only, and a second would end a write check before it has restored.
    static std::once_flag once;
    std::call_once(once, [] {
        SetConsoleCtrlHandler(onConsoleEvent, TRUE);
        std::thread(watchForSessionEnd).detach();
    });
#else
    const auto note = [](int number) { (number == SIGINT ? ctrlCSeen : interruptSeen) = true; };
    for (const int number : {SIGINT, SIGTERM}) std::signal(number, note);
    // Under nohup the run is meant to outlive its terminal.
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) std::signal(SIGHUP, note);
#endif
}

bool interrupted() {
    return interruptSeen || ctrlCSeen;
}

bool takeCtrlC() {
    return !interruptSeen && ctrlCSeen.exchange(false);
}

bool atTerminal() {
#ifdef Q_OS_WIN
    // Not _isatty(), which takes NUL for a terminal.
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) &&
           GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode);
#else
    return isatty(STDIN_FILENO) && isatty(STDERR_FILENO);
#endif
}

#ifdef Q_OS_WIN
// A request of its own, and not the thread's execution state, which one tab would clear for all.
struct StayAwake::Hold {
    HANDLE request = INVALID_HANDLE_VALUE;

    ~Hold() {
        if (request != INVALID_HANDLE_VALUE) CloseHandle(request);
    }
};

StayAwake::StayAwake(const QString& why, std::function<void(const QString&)> refused) : hold_(new Hold) {
    std::wstring text = why.toStdWString();
    REASON_CONTEXT reason{};
    reason.Version = POWER_REQUEST_CONTEXT_VERSION;
    reason.Flags = POWER_REQUEST_CONTEXT_SIMPLE_STRING;
    reason.Reason.SimpleReasonString = text.data();
    hold_->request = PowerCreateRequest(&reason);
    // With Modern Standby, a laptop goes to sleep when its screen goes off.
    if (hold_->request == INVALID_HANDLE_VALUE || !PowerSetRequest(hold_->request, PowerRequestSystemRequired) ||
        !PowerSetRequest(hold_->request, PowerRequestDisplayRequired))
        refused(qt_error_string());
}
#else
// The lock is the descriptor in logind's reply, and lasts as long as the reply does.
struct StayAwake::Hold : QDBusPendingCallWatcher {
    using QDBusPendingCallWatcher::QDBusPendingCallWatcher;
};

StayAwake::StayAwake(const QString& why, std::function<void(const QString&)> refused) {
    const QDBusConnection bus = QDBusConnection::systemBus();
    if (!bus.isConnected()) {
        refused(bus.lastError().message());
        return;
    }
    QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                                       "org.freedesktop.login1.Manager", "Inhibit");
    call.setArguments({QString("sleep:idle:handle-lid-switch"), QString("FSU Scope"), why, QString("block")});
    hold_ = std::make_unique<Hold>(bus.asyncCall(call));
    QObject::connect(hold_.get(), &Hold::finished, [refused = std::move(refused)](QDBusPendingCallWatcher* answer) {
        if (answer->isError()) refused(answer->error().message());
    });
}
#endif

StayAwake::~StayAwake() = default;

void spoilBadSerialBytes(qintptr port) {
#ifdef Q_OS_WIN
    const auto handle = reinterpret_cast<HANDLE>(port);
    DCB state{};
    state.DCBlength = sizeof state;
    if (!GetCommState(handle, &state)) return;
    state.fParity = TRUE;
    state.fErrorChar = TRUE;
    state.ErrorChar = 0;
    SetCommState(handle, &state);
#else
    termios mode{};
    if (tcgetattr(static_cast<int>(port), &mode) != 0) return;
    mode.c_iflag = (mode.c_iflag | INPCK) & ~tcflag_t(IGNPAR | PARMRK);
    tcsetattr(static_cast<int>(port), TCSANOW, &mode);
#endif
}

std::optional<QString> askSecret(const QString& prompt) {
    if (!setEcho(false)) return std::nullopt;
    std::fputs(prompt.toUtf8().constData(), stderr);
    const QString line = readTerminalLine();
    setEcho(true);
    std::fputs("\n", stderr);
    return line;
}

Result<QByteArray> readStandardInput(qsizetype most) {
    QByteArray bytes(most, Qt::Uninitialized);
#ifdef Q_OS_WIN
    _setmode(0, _O_BINARY);
    const qsizetype size = _read(0, bytes.data(), static_cast<unsigned>(most));
#else
    const qsizetype size = ::read(STDIN_FILENO, bytes.data(), static_cast<size_t>(most));
#endif
    if (size < 0) return failure(qt_error_string(errno));
    return bytes.left(size);
}

Result<> replaceFile(const QString& from, const QString& to) {
    std::error_code error;
    std::filesystem::rename(nativePath(from), nativePath(to), error);
    if (error) return failure(QString::fromLocal8Bit(error.message().c_str()));
    return {};
}

bool sameFile(const QString& a, const QString& b) {
    std::error_code error;
    return std::filesystem::equivalent(nativePath(a), nativePath(b), error);
}

#ifdef Q_OS_WIN
TcpWatch::TcpWatch(qintptr) {}
TcpWatch::~TcpWatch() = default;

bool TcpWatch::wasReset() const {
    return false;
}

bool TcpWatch::sentAgain() const {
    return false;
}
#else
TcpWatch::TcpWatch(qintptr socket) : copy_(fcntl(static_cast<int>(socket), F_DUPFD_CLOEXEC, 0)) {}

TcpWatch::~TcpWatch() {
    if (copy_ >= 0) close(copy_);
}

// After a FIN the connection is half open, and still has a peer.
bool TcpWatch::wasReset() const {
    sockaddr_storage peer{};
    socklen_t size = sizeof peer;
    return getpeername(copy_, reinterpret_cast<sockaddr*>(&peer), &size) != 0 && errno == ENOTCONN;
}

bool TcpWatch::sentAgain() const {
    tcp_info info{};
    socklen_t size = sizeof info;
    return getsockopt(copy_, IPPROTO_TCP, TCP_INFO, &info, &size) == 0 && info.tcpi_total_retrans > 0;
}
#endif

bool isOnShare(const QString& path) {
    const std::filesystem::path folder = nativePath(QDir::toNativeSeparators(QFileInfo(path).absolutePath()));
#ifdef Q_OS_WIN
    std::array<wchar_t, 1024> volume{};
    return GetVolumePathNameW(folder.c_str(), volume.data(), volume.size()) &&
           GetDriveTypeW(volume.data()) == DRIVE_REMOTE;
#else
    // FUSE is how a desktop mounts a share, and 9P how a virtual machine sees its host's folders.
    constexpr quint32 kVirtualBox = 0x786F4256;
    constexpr quint32 kShared[] = {NFS_SUPER_MAGIC,  SMB_SUPER_MAGIC,  CIFS_SUPER_MAGIC, SMB2_SUPER_MAGIC,
                                   FUSE_SUPER_MAGIC, CEPH_SUPER_MAGIC, AFS_FS_MAGIC,     AFS_SUPER_MAGIC,
                                   V9FS_MAGIC,       kVirtualBox};
    struct statfs system {};
    return statfs(folder.c_str(), &system) == 0 && std::ranges::count(kShared, static_cast<quint32>(system.f_type)) > 0;
#endif
}

void needNoDisplay() {
    // Windows always has one, and its offscreen plugin finds no fonts.
#ifndef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

}  // namespace fsuscope::platform
