#include "core/sim/sftp_service.h"

#define WITH_SERVER
#include <libssh/sftp.h>

#include <QDateTime>
#include <QDir>
#include <list>

#include "core/base/platform.h"
#include "core/sim/file_service.h"

namespace fsuscope::sim {
namespace {

constexpr uint32_t kLongestRead = 255 * 1024;
constexpr qsizetype kNamesAtOnce = 100;

sftp_attributes_struct attributesOf(const QFileInfo& file) {
    sftp_attributes_struct attributes{};
    attributes.flags = SSH_FILEXFER_ATTR_SIZE | SSH_FILEXFER_ATTR_PERMISSIONS | SSH_FILEXFER_ATTR_ACMODTIME;
    attributes.size = static_cast<uint64_t>(file.size());
    attributes.permissions = file.isDir() ? SSH_S_IFDIR | 0755 : SSH_S_IFREG | 0644;
    attributes.atime = attributes.mtime = static_cast<uint32_t>(file.lastModified().toSecsSinceEpoch());
    return attributes;
}

class Service {
public:
    Service(sftp_session sftp, QString root) : sftp_(sftp), root_(std::move(root)) {}

    void answer(sftp_client_message request) {
        request_ = request;
        Open* open = request->handle ? static_cast<Open*>(sftp_handle(sftp_, request->handle)) : nullptr;
        if (request->handle) return open ? useHandle(*open) : status(false);
        const QFileInfo file(local(request->filename));
        switch (request->type) {
            case SSH_FXP_REALPATH:
                return void(sftp_reply_name(request, visible(request->filename).toUtf8().constData(), &kept(file)));
            case SSH_FXP_OPEN:
            case SSH_FXP_OPENDIR: return openHandle(file);
            case SSH_FXP_MKDIR: return status(QDir().mkdir(file.filePath()));
            default: break;
        }
        if (!file.exists()) return missing();
        switch (request->type) {
            case SSH_FXP_STAT:
            case SSH_FXP_LSTAT: return void(sftp_reply_attr(request, &kept(file)));
            case SSH_FXP_SETSTAT: return status(true);
            case SSH_FXP_REMOVE: return status(QFile::remove(file.filePath()));
            case SSH_FXP_RMDIR: return status(visible(request->filename) != u"/" && QDir().rmdir(file.filePath()));
            case SSH_FXP_RENAME:
                return status(QDir().rename(file.filePath(), local(sftp_client_message_get_data(request))));
            default: break;
        }
        if (request->type == SSH_FXP_EXTENDED && qstrcmp(request->submessage, "posix-rename@openssh.com") == 0)
            return status(
                platform::replaceFile(file.filePath(), local(sftp_client_message_get_data(request))).has_value());
        sftp_reply_status(request, SSH_FX_OP_UNSUPPORTED, "Not supported");
    }

private:
    struct Open {
        QFile file;
        QFileInfoList names;
    };

    /// The path relative to the served root, which no path can leave.
    static QString visible(const char* path) { return confinedPath(QString::fromUtf8(path)); }
    QString local(const char* path) const { return root_ + visible(path); }
    sftp_attributes_struct& kept(const QFileInfo& file) { return attributes_ = attributesOf(file); }
    void status(bool done) const {
        sftp_reply_status(request_, done ? SSH_FX_OK : SSH_FX_FAILURE, done ? "Success" : "Failure");
    }
    void missing() const { sftp_reply_status(request_, SSH_FX_NO_SUCH_FILE, "No such file"); }
    void ended() const { sftp_reply_status(request_, SSH_FX_EOF, "End of file"); }

    void openHandle(const QFileInfo& file) {
        const bool folder = request_->type == SSH_FXP_OPENDIR;
        const uint32_t flags = folder ? 0 : request_->flags;
        if (flags & SSH_FXF_CREAT ? !file.dir().exists() : !file.exists() || file.isDir() != folder) return missing();
        Open& open = open_.emplace_back();
        open.file.setFileName(file.filePath());
        if (folder)
            open.names = QDir(file.filePath()).entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
        QIODevice::OpenMode mode =
            (flags & SSH_FXF_WRITE ? QIODevice::ReadWrite : QIODevice::ReadOnly) | QIODevice::Unbuffered;
        mode.setFlag(QIODevice::Truncate, (flags & SSH_FXF_TRUNC) != 0);
        ssh_string handle = folder || open.file.open(mode) ? sftp_handle_alloc(sftp_, &open) : nullptr;
        if (!handle) {
            open_.pop_back();
            return status(false);
        }
        sftp_reply_handle(request_, handle);
        ssh_string_free(handle);
    }

    void useHandle(Open& open) {
        const auto seek = [&] { return open.file.isOpen() && open.file.seek(static_cast<qint64>(request_->offset)); };
        if (request_->type == SSH_FXP_READ) {
            const QByteArray bytes = seek() ? open.file.read(std::min(request_->len, kLongestRead)) : QByteArray();
            bytes.isEmpty() ? ended()
                            : void(sftp_reply_data(request_, bytes.constData(), static_cast<int>(bytes.size())));
        } else if (request_->type == SSH_FXP_WRITE) {
            const auto length = static_cast<qint64>(ssh_string_len(request_->data));
            status(seek() &&
                   open.file.write(static_cast<const char*>(ssh_string_data(request_->data)), length) == length);
        } else if (request_->type == SSH_FXP_READDIR) {
            if (open.names.isEmpty()) return ended();
            for (qsizetype i = 0; i < kNamesAtOnce && !open.names.isEmpty(); ++i) {
                const QFileInfo file = open.names.takeFirst();
                sftp_reply_names_add(request_, file.fileName().toUtf8().constData(),
                                     longNameOf(file).toUtf8().constData(), &kept(file));
            }
            sftp_reply_names(request_);
        } else if (request_->type == SSH_FXP_FSTAT) {
            sftp_reply_attr(request_, &kept(QFileInfo(open.file)));
        } else {
            if (request_->type == SSH_FXP_CLOSE) {
                sftp_handle_remove(sftp_, &open);
                open_.remove_if([&](const Open& each) { return &each == &open; });
            }
            status(true);
        }
    }

    sftp_session sftp_;
    QString root_;
    sftp_client_message request_ = nullptr;
    sftp_attributes_struct attributes_{};
    std::list<Open> open_;
};

}  // namespace

void serveSftp(ssh_session session, ssh_channel channel, const QString& root, const std::atomic<bool>& stop) {
    const auto requested = [&] {
        int waiting = 0;
        while (!stop && ssh_is_connected(session) && (waiting == 0 || waiting == SSH_AGAIN))
            waiting = ssh_channel_poll_timeout(channel, 50, 0);
        return waiting > 0;
    };
    const long seconds = 5;
    ssh_options_set(session, SSH_OPTIONS_TIMEOUT, &seconds);
    ssh_set_blocking(session, 1);
    sftp_session sftp = sftp_server_new(session, channel);
    if (sftp && requested() && sftp_server_init(sftp) == SSH_OK) {
        Service service(sftp, root);
        while (sftp_client_message request = requested() ? sftp_get_client_message(sftp) : nullptr) {
            service.answer(request);
            sftp_client_message_free(request);
        }
    }
    sftp_server_free(sftp);
}

}  // namespace fsuscope::sim
