#include <curl/curl.h>

#include <QScopeGuard>
#include <algorithm>
#include <array>

#include "core/base/findings/files.h"
#include "core/link/files/file_link.h"
#include "core/link/files/ftp_folders.h"

namespace fsuscope {
namespace {

constexpr int kPollMs = 5;

/// A line break would end the command, and begin one of the text's own.
bool fitsInCommand(const QByteArray& text) {
    return std::ranges::none_of(text, [](char c) { return static_cast<unsigned char>(c) < ' '; });
}

class FtpLink : public FileLink, FtpCommands {
public:
    FtpLink(FileServer server, Cancelled cancelled) : server_(std::move(server)), cancelled_(std::move(cancelled)) {
        [[maybe_unused]] static const CURLcode once = curl_global_init(CURL_GLOBAL_DEFAULT);
        curl_ = curl_easy_init();
        connections_ = curl_multi_init();
    }
    FtpLink(const FtpLink&) = delete;
    ~FtpLink() override {
        curl_multi_cleanup(connections_);
        curl_easy_cleanup(curl_);
    }

    FileResult<> start() {
        if (!fitsInCommand((server_.settings.user + server_.password).toUtf8()))
            return fileFault(finding::kFilesWrongPassword, {server_.settings.user});
        return command({}, {}).map([this] {
            const char* entry = nullptr;
            curl_easy_getinfo(curl_, CURLINFO_FTP_ENTRY_PATH, &entry);
            home_ = entry && entry[0] == '/' ? entry : "/";
        });
    }

    bool usable() const override { return usable_; }
    const RemotePath& home() const override { return home_; }

    FileResult<std::vector<RemoteEntry>> list(const RemotePath& folder) override { return folders_.list(folder); }
    FileResult<std::optional<RemoteEntry>> find(const RemotePath& path) override { return folders_.find(path); }

    FileResult<> fetch(std::span<const Fetch> files) override {
        for (const Fetch& file : files) {
            auto outcome = fetchOne(file);
            if (!usable_) return outcome;
            file.done(outcome);
        }
        return {};
    }

    FileResult<> store(const RemotePath& path, QIODevice& from, const std::function<void(qint64)>& sent) override {
        prepare(path);
        set(CURLOPT_UPLOAD, 1L);
        set(CURLOPT_APPEND, from.pos() > 0 ? 1L : 0L);
        give_ = [&](char* buffer, qint64 room) {
            const qint64 count = std::max(0LL, from.read(buffer, room));
            sent(count);
            return count;
        };
        return perform(path);
    }

    FileResult<> rename(const RemotePath& from, const RemotePath& to) override {
        return command({"RNFR " + from, "RNTO " + to}, from);
    }

    FileResult<> remove(const RemoteEntry& entry) override {
        return command({(entry.directory && !entry.link ? "RMD " : "DELE ") + entry.path}, entry.path);
    }

private:
    template <typename Value>
    void set(CURLoption option, Value value) {
        curl_easy_setopt(curl_, option, value);
    }

    void prepare(const RemotePath& path) {
        const long seconds = std::max(1, (server_.timeoutMs + 999) / 1000);
        curl_easy_reset(curl_);  // The connection stays.
        set(CURLOPT_URL,
            ("ftp://" + server_.settings.authority().toUtf8() + '/' + path.toPercentEncoding("/")).constData());
        set(CURLOPT_PATH_AS_IS, 1L);
        set(CURLOPT_PROXY, "");
        set(CURLOPT_NOSIGNAL, 1L);
        if (!server_.settings.user.isEmpty()) set(CURLOPT_USERNAME, server_.settings.user.toUtf8().constData());
        if (!server_.settings.user.isEmpty()) set(CURLOPT_PASSWORD, server_.password.toUtf8().constData());
        if (server_.settings.activeFtp) set(CURLOPT_FTPPORT, "-");
        set(CURLOPT_FTP_SKIP_PASV_IP, 1L);  // Behind NAT a unit names an address that we cannot reach.
        set(CURLOPT_FTP_FILEMETHOD, static_cast<long>(CURLFTPMETHOD_SINGLECWD));
        for (const CURLoption limit : {CURLOPT_CONNECTTIMEOUT, CURLOPT_SERVER_RESPONSE_TIMEOUT, CURLOPT_LOW_SPEED_TIME})
            set(limit, seconds);
        set(CURLOPT_ACCEPTTIMEOUT_MS, seconds * 1000);
        set(CURLOPT_LOW_SPEED_LIMIT, 1L);
        set(CURLOPT_ERRORBUFFER, error_.data());
        set(CURLOPT_NOPROGRESS, 0L);
        set(CURLOPT_XFERINFOFUNCTION, &FtpLink::onProgress);
        set(CURLOPT_WRITEFUNCTION, &FtpLink::onData);
        set(CURLOPT_READFUNCTION, &FtpLink::onRoom);
        set(CURLOPT_HEADERFUNCTION, &FtpLink::onReply);
        for (const CURLoption context : {CURLOPT_XFERINFODATA, CURLOPT_WRITEDATA, CURLOPT_READDATA, CURLOPT_HEADERDATA})
            set(context, this);
        take_ = [](std::string_view) { return FileResult<>(); };
        taken_ = {};
        reply_.clear();
        stated_ = {};
    }

    static int onProgress(void* self, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
        return static_cast<FtpLink*>(self)->cancelled_() ? 1 : 0;
    }

    static size_t onData(char* bytes, size_t, size_t count, void* self) {
        auto& link = *static_cast<FtpLink*>(self);
        link.taken_ = link.take_({bytes, count});
        return link.taken_ ? count : 0;
    }

    static size_t onRoom(char* buffer, size_t, size_t room, void* self) {
        return static_cast<size_t>(static_cast<FtpLink*>(self)->give_(buffer, static_cast<qint64>(room)));
    }

    static size_t onReply(char* line, size_t, size_t count, void* self) {
        auto& link = *static_cast<FtpLink*>(self);
        link.reply_ = QByteArray(line, static_cast<qsizetype>(count)).trimmed();
        if (link.reply_.startsWith("213 ")) link.stated_.take(link.reply_.mid(4).trimmed());
        // Its greeting can be changed, and these words cannot.
        if (link.reply_.startsWith("220 (vsFTPd") || link.reply_ == "150 Here comes the directory listing.")
            link.vsftpd_ = true;
        return count;
    }

    /// Not curl_easy_perform, which in 7.88 sleeps for a second whenever the answer to EPSV or PASV comes at once.
    CURLcode transfer() {
        curl_multi_add_handle(connections_, curl_);
        int count = 0;
        while (curl_multi_perform(connections_, &count) == CURLM_OK && count > 0)
            curl_multi_poll(connections_, nullptr, 0, kPollMs, nullptr);
        const CURLMsg* ended = curl_multi_info_read(connections_, &count);
        const CURLcode code = ended ? ended->data.result : CURLE_FAILED_INIT;
        curl_multi_remove_handle(connections_, curl_);
        return code;
    }

    FileResult<> perform(const RemotePath& path) {
        if (!fitsInCommand(path)) return fileFault(finding::kFilesBadName, {shownPath(path)});
        error_[0] = '\0';
        const CURLcode code = code_ = transfer();
        if (code == CURLE_OK || !taken_) return taken_;
        const Finding fault = faultOf(code, shownPath(path)).value();
        usable_ = !isLinkFault(fault) && code != CURLE_ABORTED_BY_CALLBACK;
        return tl::unexpected(fault);
    }

    tl::unexpected<Finding> faultOf(CURLcode code, const QString& path) const {
        const QString where = server_.settings.authority();
        const QString cause = QString::fromLocal8Bit(error_[0] ? error_.data() : curl_easy_strerror(code));
        const bool awaitedData = reply_.startsWith("227") || reply_.startsWith("229") || reply_.startsWith("425");
        if (code == CURLE_ABORTED_BY_CALLBACK) return fileFault(finding::kFilesCancelled);
        if (code == CURLE_LOGIN_DENIED) return fileFault(finding::kFilesWrongPassword, {server_.settings.user});
        if (home_.isEmpty())
            return fileFault(finding::kFilesUnreachable, {where, reply_.isEmpty() ? cause : shownPath(reply_)});
        switch (awaitedData ? CURLE_FTP_PORT_FAILED : code) {
            case CURLE_FTP_PORT_FAILED:
            case CURLE_FTP_ACCEPT_FAILED:
            case CURLE_FTP_ACCEPT_TIMEOUT:
            case CURLE_FTP_WEIRD_PASV_REPLY: return fileFault(finding::kFilesNoDataLink, {cause});
            case CURLE_REMOTE_ACCESS_DENIED:
            case CURLE_REMOTE_FILE_NOT_FOUND:
                // A file whose size was just given is there.
                if (!saysForbidden(reply_) && !stated_.size) return fileFault(finding::kFilesNotFound, {path});
                break;
            default: break;
        }
        const bool refused = reply_.startsWith('5') || reply_.startsWith("45");
        return refused ? fileFault(finding::kFilesRefused, {path, shownPath(reply_)})
                       : fileFault(finding::kFilesLinkLost, {where, cause});
    }

    FileResult<> command(const QByteArrayList& lines, const RemotePath& path) {
        if (!fitsInCommand(lines.join())) return fileFault(finding::kFilesBadName, {shownPath(path)});
        curl_slist* quoted = nullptr;
        const auto release = qScopeGuard([&] { curl_slist_free_all(quoted); });
        for (const QByteArray& line : lines) quoted = curl_slist_append(quoted, line.constData());

        prepare({});
        set(CURLOPT_NOBODY, 1L);
        set(CURLOPT_QUOTE, quoted);
        return perform(path);
    }

    /// Left to itself, curl stops at what SIZE said, although the file may have grown. Told to ignore that, it sends
    /// neither SIZE nor REST, so we do, and take the size as the least that must come.
    FileResult<> fetchOne(const Fetch& file) {
        curl_slist* askSize = curl_slist_append(nullptr, ("*SIZE " + file.path).constData());  // With *, it may fail.
        curl_slist* goOn = curl_slist_append(nullptr, ("REST " + QByteArray::number(file.offset)).constData());
        const auto release = qScopeGuard([&] {
            curl_slist_free_all(askSize);
            curl_slist_free_all(goOn);
        });
        prepare(file.path);
        set(CURLOPT_IGNORE_CONTENT_LENGTH, 1L);
        set(CURLOPT_QUOTE, askSize);
        if (file.offset > 0) set(CURLOPT_PREQUOTE, goOn);
        qint64 end = file.offset;
        take_ = [&](std::string_view bytes) {
            end += std::ssize(bytes);
            return file.take(bytes);
        };
        const auto outcome = perform(file.path);
        const QString shown = shownPath(file.path);
        const bool shrunk = stated_.size && *stated_.size < file.offset;
        if (usable_ && (shrunk || (file.offset > 0 && code_ == CURLE_QUOTE_ERROR)))
            return fileFault(finding::kFilesCannotResume, {shown});
        if (!outcome || end >= stated_.size.value_or(0)) return outcome;
        return fileFault(finding::kFilesWrongSize,
                         {shown, QString::number(end), QString::number(stated_.size.value_or(0))});
    }

    FileResult<Listed> askListing(const char* verb, const RemotePath& folder) override {
        QByteArray text;
        prepare(joinPath(folder, {}));
        set(CURLOPT_CUSTOMREQUEST, verb);
        take_ = [&](std::string_view bytes) -> FileResult<> {
            if (text.append(bytes.data(), std::ssize(bytes)).size() > ListingSize::kMostBytes)
                return fileFault(finding::kFilesTooMany, {shownPath(folder)});
            return {};
        };
        const auto listed = perform(folder);
        const bool entered = usable_ && taken_ && code_ != CURLE_REMOTE_ACCESS_DENIED && !reply_.isEmpty();
        if (!listed && !entered) return tl::unexpected(listed.error());
        // curl takes 450 for an empty folder, and vsftpd says "226 Transfer done (but failed to open directory)".
        const bool refused = !listed || reply_.startsWith("450") || reply_.contains("failed to open");
        return Listed{text, refused ? reply_ : QByteArray()};
    }

    FileResult<bool> canEnter(const RemotePath& path) override {
        prepare(joinPath(path, {}));
        set(CURLOPT_NOBODY, 1L);  // Only change into the folder, without listing it.
        const auto entered = perform(path);
        if (!usable_) return tl::unexpected(entered.error());
        return entered.has_value();
    }

    FileResult<Stated> askSizeAndTime(const RemotePath& path) override {
        stated_ = {};
        // With *, a command may fail. Some servers give no size in ASCII mode.
        const auto asked = command({"*TYPE I", "*SIZE " + path, "*MDTM " + path}, path);
        if (!usable_) return tl::unexpected(asked.error());
        return stated_;
    }

    const QByteArray& lastReply() const override { return reply_; }
    bool isVsftpd() const override { return vsftpd_; }

    FileServer server_;
    Cancelled cancelled_;
    CURL* curl_;
    CURLM* connections_;
    RemotePath home_;
    bool usable_ = true;
    bool vsftpd_ = false;
    FtpFolders folders_{*this};
    std::array<char, CURL_ERROR_SIZE> error_{};
    QByteArray reply_;
    CURLcode code_ = CURLE_OK;
    Stated stated_;
    std::function<FileResult<>(std::string_view)> take_;
    std::function<qint64(char*, qint64)> give_;
    FileResult<> taken_;
};

}  // namespace

FileResult<std::unique_ptr<FileLink>> openFtp(const FileServer& server, FileLink::Cancelled cancelled) {
    auto link = std::make_unique<FtpLink>(server, std::move(cancelled));
    return link->start().map([&]() -> std::unique_ptr<FileLink> { return std::move(link); });
}

}  // namespace fsuscope
